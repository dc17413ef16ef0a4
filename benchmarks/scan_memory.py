"""The peak memory of `grade` on one simulated scan, as the scan grows. Linux only.

python -m benchmarks.scan_memory [PAGES ...]
"""

from __future__ import annotations

import csv
import shutil
import sys
import tempfile
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

import numpy as np
from PIL import Image, TiffImagePlugin

import grader
from benchmarks.scale import timed
from grader.run.folder import RunFolder
from grader.sheets.scan.simulated import Paper, copied, copier_pdf, field_texts

ASSIGNMENT = (
    "title: Quiz\nseed: benchmark\nhand_in: paper\nproblems: [hamming-decode, crc-encode, cdma-decode]\n"
)
LEAST_PAGES = 2  # of a handout


def pages(run: Path) -> Iterator[Image.Image]:
    """Every student's, filled in with their key."""
    folder, rng = RunFolder(run), np.random.default_rng(0)
    page_map = folder.page_map(folder.issued())
    for key in csv.DictReader((run / "key.csv").read_text("utf-8-sig").splitlines()):
        for page in page_map.pages_of(key["id"]):
            paper = Paper(run / "handouts" / f"{key['id']}.pdf", page, rng)
            for label in dict.fromkeys(field.label for field in page.layout.fields):
                paper.fill(field_texts([f for f in page.layout.fields if f.label == label], key[label]))
            yield copied(paper.image(), rng)


def write_scans(run: Path, count: int, pdf: Path, tiff: Path) -> None:
    """The same pages in both, one at a time."""
    with TiffImagePlugin.AppendingTiffWriter(str(tiff), new=True) as frames:

        def also_in_tiff(page: Image.Image) -> Image.Image:
            page.copy().save(frames, "TIFF", compression="tiff_lzw")
            frames.newFrame()
            return page

        pdf.write_bytes(copier_pdf(map(also_in_tiff, islice(pages(run), count))))


def main(counts: list[int]) -> None:
    with tempfile.TemporaryDirectory() as temporary:
        top = Path(temporary)
        (top / "quiz.yaml").write_text(ASSIGNMENT, "utf-8")
        rows = "".join(f"s{n},Sample Student {n}\n" for n in range(-(-max(counts) // LEAST_PAGES)))
        (top / "roster.csv").write_text("id,name\n" + rows, "utf-8")
        grader.generate(top / "quiz.yaml", top / "roster.csv", top / "issued")
        scans = top / "scan.pdf", top / "scan.tif"
        for count in counts:
            write_scans(top / "issued", count, *scans)
            for scan in scans:
                run = shutil.copytree(top / "issued", top / f"{count}{scan.suffix}")
                folder, (_, peak) = RunFolder(run), timed("grade", run, scan)
                placed = sum(len(work.pages) for work in folder.inbox(folder.issued()).submissions)
                size = scan.stat().st_size / 1024**2
                print(
                    f"{scan.name}, {size:.0f} MB: {placed} of {count} pages placed, peak {peak:.0f} MB",
                    flush=True,
                )


if __name__ == "__main__":
    main(list(map(int, sys.argv[1:])) or [30, 300])
