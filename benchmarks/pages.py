"""CPU time for one student's pages: our commands, plain WeasyPrint and Typst, side by side.

    python -m benchmarks.pages [--students 300] [--handouts] [ASSIGNMENT ...]

An assignment is `six`, a week of a course such as `networks/hw04`, or problem IDs joined by commas.
`--handouts` measures only the handouts, for screen and for paper, and by default those of every week.
Our figures are whole commands for the whole class, start-up and workers included. The others are warm, are
given their input ready made, and are timed on a sample of the same pages.
"""

from __future__ import annotations

import argparse
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import typst
import weasyprint
import yaml

from benchmarks.scale import PROBLEMS, scripts, text_sheet
from benchmarks.typst_page import typst_source
from grader.html.pages import handout_html
from grader.resources import TEMPLATES
from grader.run.folder import RunFolder
from grader.run.printing import paper_for

ASSIGNMENTS = ["six", "networks/hw04", "coding/hw07", "information/hw05"]
EVERY_WEEK = sorted(f"{file.parent.name}/{file.stem}" for file in TEMPLATES.glob("courses/*/hw*.yaml"))
HANDOUTS, PAPER, SOLUTIONS, FEEDBACK, WEEK = "handouts", "paper", "solutions", "feedback", "week"
SAMPLE, TYPST_SAMPLE = 4, 20  # pages of each kind, after one that warms up
HTML_CLASS = 30  # the first students, whose HTML pages are the samples


def name_of(index: int) -> str:
    """One name in twenty is CJK, each with other characters, and three in twenty have accents."""
    if index % 20 == 7:
        return "".join([chr(0x4E00 + (index * step) % 5000) for step in (7, 11, 13)])
    family = ("Dvořák", "Nguyễn", "Müller-Øre")[index % 20] if index % 20 < 3 else "Example"
    return f"{('Al', 'Sample', 'Placeholder')[index % 3]} {family} {index}"


def command(*arguments: object) -> float:
    """The CPU ms of one command, with its workers."""
    before = os.times()
    words = [sys.executable, "-m", "grader", *map(str, arguments), "--jobs", "2"]
    subprocess.run(words, check=True, capture_output=True)
    after = os.times()
    return 1000 * (
        after.children_user + after.children_system - before.children_user - before.children_system
    )


def generating(folder: Path, problems: list[Any], students: int, **more: str) -> tuple[object, ...]:
    """Write an assignment and a roster. Return the command that makes `folder / "run"` from them."""
    folder.mkdir()
    assignment = {"title": "Homework 4", "course": "NET 101", "seed": "bench", "problems": problems, **more}
    (folder / "hw.yaml").write_text(yaml.safe_dump(assignment), encoding="utf-8")
    rows = [f"s{index},{name_of(index)},s{index}@example.edu\n" for index in range(students)]
    (folder / "roster.csv").write_text("id,name,email\n" + "".join(rows), encoding="utf-8")
    return "generate", folder / "hw.yaml", "--roster", folder / "roster.csv", "--out", folder / "run"


def week(folder: Path, problems: list[Any], students: int, marked: bool, *options: str) -> dict[str, float]:
    """CPU ms a student, for each command of a week. Unless it is `marked`, it ends with the handouts."""
    generate, run, inbox = generating(folder, problems, students), folder / "run", folder / "inbox"
    times = {HANDOUTS: command(*generate, *options)}
    if marked:
        inbox.mkdir()
        for student, answers in scripts(run).items():
            (inbox / f"{student}.txt").write_bytes(text_sheet(run, student, answers))
        times[FEEDBACK] = command("grade", run, inbox, "--feedback", *options)
        times[SOLUTIONS] = command(*generate, "--solutions", *options)
    assert all(len(list((run / kind).glob("s*.*"))) == students for kind in times)
    return {kind: total / students for kind, total in times.items()}


def samples(folder: Path, problems: list[Any], marked: bool) -> dict[str, list[Path]]:
    """The HTML of the first students' pages."""
    kinds = week(folder, problems, HTML_CLASS, marked, "--format", "html")
    run = folder / "run"
    pages = {kind: [run / kind / f"s{index}.html" for index in range(TYPST_SAMPLE + 1)] for kind in kinds}
    issued = RunFolder(run).issued()
    pages[PAPER] = [run / HANDOUTS / f"paper{index}.html" for index in range(SAMPLE + 1)]
    for student, path in zip(issued.students, pages[PAPER], strict=False):
        variants = issued.assignment.variants(issued.givens[student.id])
        paper = paper_for(issued.assignment, issued.code, student, variants)
        path.write_text(
            handout_html(replace(paper, heading=replace(paper.heading, hand_in="paper"))), "utf-8"
        )
    return pages


def each(work: Callable[[Any], object], items: Sequence[Any]) -> float:
    """CPU ms for each item but the first, which warms up."""
    work(items[0])
    start = time.process_time()
    for item in items[1:]:
        work(item)
    return (time.process_time() - start) * 1000 / (len(items) - 1)


def problems_of(name: str) -> list[Any]:
    if "/" in name:
        return yaml.safe_load((TEMPLATES / "courses" / f"{name}.yaml").read_text("utf-8"))["problems"]
    return (PROBLEMS if name == "six" else name).replace(" ", "").split(",")


def measure(folder: Path, name: str, students: int, marked: bool) -> None:
    problems = problems_of(name)
    pages = samples(folder / "html", problems, marked)
    ours = week(folder / "pdf", problems, students, marked)
    ours[PAPER] = command(*generating(folder / "paper", problems, students, hand_in="paper")) / students
    plain = {
        kind: each(lambda page: weasyprint.HTML(page).write_pdf(), paths[: SAMPLE + 1])
        for kind, paths in pages.items()
    }
    compiler = typst.Compiler(font_paths=[pages[HANDOUTS][0].with_name("fonts")])
    other = {
        kind: each(compiler.compile, [typst_source(path.read_text("utf-8")) for path in pages[kind]])
        for kind in pages
        if kind != PAPER
    }
    for times in (ours, plain, other) if marked else ():
        times[WEEK] = times[HANDOUTS] + times[FEEDBACK]
    for kind in (HANDOUTS, PAPER, SOLUTIONS, FEEDBACK, WEEK) if marked else (HANDOUTS, PAPER):
        cells = [
            f"{times[kind]:.0f} | {times[kind] / ours[kind]:.1f}" if kind in times else "| "
            for times in (plain, other)
        ]
        print(f"| `{name}` | {kind} | {ours[kind]:.1f} | {' | '.join(cells)} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("assignments", nargs="*")
    parser.add_argument("--handouts", action="store_true")
    parser.add_argument("--students", type=int, default=300)
    given = parser.parse_args()
    print(f"CPU ms for each of {given.students} students")
    print(
        "| Assignment | Pages | Ours | Plain WeasyPrint | Times ours | Typst | Times ours |\n"
        + "|---" * 7
        + "|"
    )
    for name in given.assignments or (["six", *EVERY_WEEK] if given.handouts else ASSIGNMENTS):
        with tempfile.TemporaryDirectory() as folder:
            measure(Path(folder), name, given.students, not given.handouts)


if __name__ == "__main__":
    main()
