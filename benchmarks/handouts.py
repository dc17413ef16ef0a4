"""CPU time for one handout: `grader generate`, plain WeasyPrint and Typst, side by side.

    python benchmarks/handouts.py [--students 300] [--rounds 3] [--problems ID ...] [--paper]

Our figure is the whole command, start-up and workers included. The others are warm: their start-up and the
making of their input are left out. Each round measures all of them, and the medians are printed.
"""

from __future__ import annotations

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import typst
import weasyprint
from typst_page import typst_source

SIX = ["cdma-decode", "hamming-decode", "crc-encode", "syndrome-decode", "rs-decode", "viterbi-hard"]
OURS, PLAIN, TYPST = "grader generate", "plain WeasyPrint", "Typst, compiler reused"
SAMPLE = 6  # pages that WeasyPrint lays out in a round
TYPST_SAMPLE = 50


def name_of(index: int) -> str:
    """One name in twenty is CJK, each with other characters, and three in twenty have accents."""
    if index % 20 == 7:
        return "".join([chr(0x4E00 + (index * step) % 5000) for step in (7, 11, 13)])
    family = ("Dvořák", "Nguyễn", "Müller-Øre")[index % 20] if index % 20 < 3 else "Example"
    return f"{('Al', 'Sample', 'Placeholder')[index % 3]} {family} {index}"


def generate(folder: Path, students: int, *options: str) -> tuple[float, Path]:
    """Run the command into a new folder, and return its CPU ms a student."""
    out = Path(tempfile.mkdtemp(dir=folder)) / "run"
    roster = out.with_name("roster.csv")
    rows = [f"s{index},{name_of(index)},s{index}@example.edu\n" for index in range(students)]
    roster.write_text("id,name,email\n" + "".join(rows), encoding="utf-8")
    command = ["generate", str(folder / "hw.yaml"), "--roster", str(roster), "--out", str(out), "--jobs", "2"]
    before = os.times()
    subprocess.run([sys.executable, "-m", "grader", *command, *options], check=True, capture_output=True)
    after = os.times()
    seconds = after.children_user + after.children_system - before.children_user - before.children_system
    return seconds * 1000 / students, out


def each(work: Callable[[Any], object], items: Sequence[Any]) -> float:
    """CPU ms for each item but the first, which warms up."""
    work(items[0])
    start = time.process_time()
    for item in items[1:]:
        work(item)
    return (time.process_time() - start) * 1000 / (len(items) - 1)


def measure(
    folder: Path, students: int, rounds: int, with_typst: bool, on_paper: bool
) -> dict[str, list[float]]:
    handouts = generate(folder, students, "--format", "html")[1] / "handouts"
    if on_paper:  # WeasyPrint is still timed on the pages above, which have fewer fields and no codes.
        with (folder / "hw.yaml").open("a", encoding="utf-8") as assignment:
            assignment.write("hand_in: paper\n")
    pages = [handouts / f"s{index}.html" for index in range(students)]
    times = defaultdict(list)
    for turn in range(rounds):
        sample = (pages * 2)[turn * SAMPLE % students :][: SAMPLE + 1]
        times[OURS].append(generate(folder, students)[0])
        times[PLAIN].append(each(lambda page: weasyprint.HTML(page).write_pdf(), sample))
        if with_typst:
            sources = [typst_source(page.read_text(encoding="utf-8")) for page in pages[: TYPST_SAMPLE + 1]]
            times[TYPST].append(each(typst.Compiler(font_paths=[handouts / "fonts"]).compile, sources))
        if turn == 0:
            tagged = {"pdf_variant": "pdf/ua-1", "pdf_forms": True}
            times[f"{PLAIN}, tagged and fillable"].append(
                each(lambda page: weasyprint.HTML(page).write_pdf(**tagged), sample)  # noqa: B023
            )
            times[f"{OURS} --no-reuse (20 students)"].append(generate(folder, 20, "--no-reuse")[0])
    return times


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--students", type=int, default=300)
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--problems", nargs="+", default=SIX, help="Typst is run only on the default six")
    parser.add_argument("--paper", action="store_true", help="time handouts with `hand_in: paper`")
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        assignment = (
            f"title: Homework 4\ncourse: NET 101\nseed: bench\nproblems: [{', '.join(given.problems)}]\n"
        )
        (folder / "hw.yaml").write_text(assignment, encoding="utf-8")
        with_typst = given.problems == SIX and not given.paper
        times = measure(folder, given.students, given.rounds, with_typst, given.paper)

    median = {name: statistics.median(values) for name, values in times.items()}
    print(f"Handouts: {given.students} students, {len(given.problems)} problems")
    print(f"{'':44}{'CPU ms each':>12}{'times ours':>12}   rounds")
    for name, value in sorted(median.items(), key=lambda item: item[1]):
        rounds = " ".join([f"{one:.1f}" for one in times[name]])
        print(f"{name:44}{value:12.1f}{value / median[OURS]:12.1f}   {rounds}")
    if TYPST in median:
        for target, met in (
            (f"at most 1/20 of {PLAIN}", median[OURS] * 20 <= median[PLAIN]),
            ("ahead of Typst", median[OURS] < median[TYPST]),
        ):
            print(f"Target, {target}: {'met' if met else 'MISSED'}")


if __name__ == "__main__":
    main()
