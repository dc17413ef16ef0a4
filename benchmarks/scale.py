"""Whole commands as a class grows: wall time, and the memory of all their processes together. Linux only."""

from __future__ import annotations

import csv
import io
import statistics
import subprocess
import sys
import tempfile
import time
import zipfile
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress
from pathlib import Path

import pikepdf

from grader.authoring import Stream
from grader.marking import pretend
from grader.marking.fairness import key_leaves, key_texts
from grader.run.folder import RunFolder

PROBLEMS = "cdma-decode, hamming-decode, crc-encode, syndrome-decode, rs-decode, viterbi-hard"
ROUNDS = 3  # of each `grade`; the median is printed
SLIPS = 0.25  # the share of problems in which a student slips in the first part and carries it through


def _megabytes(pid: int) -> float:
    """The proportional set size of a process and its children, which counts shared pages once."""
    with suppress(OSError, StopIteration):
        lines = Path(f"/proc/{pid}/smaps_rollup").read_text().splitlines()
        own = int(next(line for line in lines if line.startswith("Pss:")).split()[1]) / 1024
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
        return own + sum(_megabytes(int(child)) for child in children)
    return 0.0


def timed(*arguments: object) -> tuple[float, float]:
    """Seconds and peak megabytes of one command."""
    start, peak = time.perf_counter(), 0.0
    command = [sys.executable, "-m", "grader", *map(str, arguments)]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process, ThreadPoolExecutor(1) as waiter:
        ended = waiter.submit(lambda: (process.wait(), time.perf_counter()))
        while wait([ended], timeout=0.25).not_done:
            peak = max(peak, _megabytes(process.pid))
    status, end = ended.result()
    assert status == 0, command
    return end - start, peak


def scripts(run: Path) -> dict[str, dict[str, str]]:
    issued, stream = RunFolder(run).issued(), Stream("class")
    sample = [issued.assignment.variants(givens) for givens in list(issued.givens.values())[:30]]
    seen = [key_leaves(variants) for variants in zip(*sample, strict=True)]
    found: dict[str, dict[str, str]] = {}
    for student, givens in issued.givens.items():
        answers = found[student] = {}
        for item, variant, leaves in zip(
            issued.assignment.items, issued.assignment.variants(givens), seen, strict=True
        ):
            texts, first = key_texts(variant), next(iter(variant.keys))
            if stream.uniform() < SLIPS:
                slip = pretend.slipped(variant.keys[first], leaves[first], stream)
                line = pretend.carried(variant, first, slip) or {first: slip}
                texts |= {name: pretend.written(variant.forms[name], value) for name, value in line.items()}
            answers |= {label: texts.get(name, "My own words.") for name, label in item.asked.items()}
    return found


def text_sheet(run: Path, student: str, answers: dict[str, str]) -> bytes:
    text = (run / "answer-sheets" / f"{student}.txt").read_text("utf-8")
    for label, answer in answers.items():
        text = text.replace(f"\n{label}: ", f"\n{label}: {answer}")
    return text.encode()


def filled_pdf(run: Path, student: str, answers: dict[str, str]) -> bytes:
    saved = io.BytesIO()
    with pikepdf.open(run / "handouts" / f"{student}.pdf") as pdf:
        for field in pdf.Root.AcroForm.Fields:
            if str(field.T) in answers:
                field.V = pikepdf.String(answers[str(field.T)])
        pdf.save(saved)
    return saved.getvalue()


def week(folder: Path, size: int) -> dict[str, tuple[float, float]]:
    folder.mkdir()
    (folder / "hw.yaml").write_text(f"title: Homework\nseed: benchmark\nproblems: [{PROBLEMS}]\n")
    rows = "".join(f"{100000 + n},Sample Student {n},s{n}@example.edu\n" for n in range(size))
    (folder / "roster.csv").write_text("id,name,email\n" + rows)
    run = folder / "run"
    generate = ("generate", folder / "hw.yaml", "--roster", folder / "roster.csv", "--out", run)
    found = {"generate": timed(*generate), "generate again": timed(*generate)}
    answers = scripts(run)
    carriers = [("text", "txt", text_sheet), *[("PDFs", "pdf", filled_pdf)] * (size <= 1000)]
    for name, suffix, carrier in carriers:
        with zipfile.ZipFile(folder / f"{name}.zip", "w", zipfile.ZIP_DEFLATED) as archive:
            for student, own in answers.items():
                archive.writestr(f"{student}.{suffix}", carrier(run, student, own))
        rounds = []
        for _ in range(ROUNDS):
            for earlier in ("attempts.json", "results.json"):
                (run / earlier).unlink(missing_ok=True)
            rounds.append(timed("grade", run, folder / f"{name}.zip"))
        found[f"grade {name}, with report"] = sorted(rounds)[ROUNDS // 2]
        with (run / "grades.csv").open(encoding="utf-8-sig") as grades:
            assert [row["status"] for row in csv.DictReader(grades)] == ["graded"] * size
    return found


def main(sizes: list[int]) -> None:
    def help_time() -> float:
        start = time.perf_counter()
        subprocess.run([sys.executable, "-m", "grader", "--help"], stdout=subprocess.DEVNULL, check=True)
        return time.perf_counter() - start

    print(f"grader --help: {statistics.median(help_time() for _ in range(9)):.2f} s")
    print(f"{'students':>8}  {'command':26} {'seconds':>8} {'a second':>9} {'MB':>5}  growth")
    before: dict[str, tuple[float, float]] = {}
    with tempfile.TemporaryDirectory() as scratch:
        for size in sizes:
            found = week(Path(scratch, str(size)), size)
            for name, (seconds, peak) in found.items():
                growth = f"{seconds / before[name][0]:5.1f}x" if name in before else ""
                print(
                    f"{size:8,}  {name:26} {seconds:8.1f} {size / seconds:9,.0f} {peak:5.0f}  {growth}",
                    flush=True,
                )
            before = found


if __name__ == "__main__":
    main([int(size) for size in sys.argv[1:]] or [30, 1000, 10000])
