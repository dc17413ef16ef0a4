"""Marking again in a large class: one late file, and one decision on the review page. Nothing is printed."""

from __future__ import annotations

import os
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import grader
from benchmarks.scale import PROBLEMS, filled_pdf, scripts
from grader.desk import views
from grader.desk.choices import Choice
from grader.desk.session import Session
from grader.run import names
from grader.run.folder import RunFolder

ROUNDS = 5  # the median is printed
LATE = 3 * ROUNDS + 2
ITEMS = 300


def cpu_seconds(task: Callable[[], object]) -> float:
    def now() -> float:
        return time.process_time() + sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])

    times = []
    for _ in range(ROUNDS):
        start = now()
        task()
        times.append(now() - start)
    return statistics.median(times)


def graded_class(folder: Path, size: int) -> tuple[Path, list[Path]]:
    """The run folder, and the sheets that have not been handed in yet."""
    (folder / "hw.yaml").write_text(f"title: Homework\nseed: benchmark\nproblems: [{PROBLEMS}]\n")
    rows = "".join(f"{100000 + n},Sample Student {n}\n" for n in range(size))
    (folder / "roster.csv").write_text("id,name\n" + rows)
    run, sheets = folder / "run", []
    grader.generate(folder / "hw.yaml", folder / "roster.csv", run, format="none", jobs=1)
    for number, (student, answers) in enumerate(scripts(run).items()):
        answers |= {"2a": "5 or 7"} if number < ITEMS else {}
        sheets.append(folder / f"{student}.txt")
        lines = [f"{label}: {text}\n" for label, text in {"student": student, **answers}.items()]
        sheets[-1].write_text("".join(lines), "utf-8")
    grader.grade(run, sheets[:-LATE], jobs=1)
    return run, sheets[-LATE:]


def late_pdfs(folder: Path, sheets: list[Path]) -> list[Path]:
    """The same students' filled handouts. A student's numbers do not depend on the rest of the roster."""
    rows = "".join(f"{sheet.stem},Late Student\n" for sheet in sheets)
    (folder / "late.csv").write_text("id,name\n" + rows)
    grader.generate(folder / "hw.yaml", folder / "late.csv", folder / "late", jobs=1)
    for student, answers in scripts(folder / "late").items():
        (folder / f"{student}.pdf").write_bytes(filled_pdf(folder / "late", student, answers))
    return [sheet.with_suffix(".pdf") for sheet in sheets]


def main(size: int) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        run, late = graded_class(Path(scratch), size)
        session = Session(RunFolder(run))

        def choice() -> Choice:
            return Choice(items=[next(iter(session.open.by_id))], answers={"2a": "5"})

        def whole_class() -> None:
            (run / names.MARKED).unlink()
            grader.grade(run, jobs=1)

        command = [sys.executable, "-m", "grader", "grade", run]
        # An installed package has its bytecode. A checkout gets it from this first run.
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        pdfs = late_pdfs(Path(scratch), [late.pop() for _ in range(ROUNDS + 1)])
        subprocess.check_output([*command, late.pop(), pdfs.pop()])
        tasks: dict[str, Callable[[], object]] = {
            "showing an item": lambda: views.detail(session.open, session.open.item(choice().items[0])),
            "trying an answer": lambda: session.open.outcome(choice()),
            "saving a decision": lambda: session.decide(choice()),
            "grade() with one late file": lambda: grader.grade(run, late.pop()),
            "the same as a command": lambda: subprocess.check_output([*command, late.pop()]),
            "the command with a late PDF": lambda: subprocess.check_output([*command, pdfs.pop()]),
            "grade() marking everyone": whole_class,
        }
        for name, task in tasks.items():
            print(f"{name:28} {cpu_seconds(task):6.3f} CPU s", flush=True)


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 1000)
