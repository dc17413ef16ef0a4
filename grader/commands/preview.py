"""`preview`: one variant's handout and worked solution in one file."""

from __future__ import annotations

import io
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from grader.commands.solve import solve
from grader.errors import InputError
from grader.html import pages
from grader.html.paper import Heading, Paper, Question
from grader.loading.plugins import Paths
from grader.pdf.engines import choose_engine
from grader.pdf.printer import Printer
from grader.problems.variant import Variant
from grader.records import Student
from grader.run.files import write_atomic


def sample_paper(variant: Variant, paper: str = "letter") -> Paper:
    labels = variant.problem.labels(1)
    question = Question(1, variant, labels, {name: variant.problem.parts[name].points for name in labels})
    heading = Heading(f"Preview: {variant.problem.id}", "PREVIEW", paper=paper)
    return Paper(heading, Student("0000", "Sample Student"), [question])


def _printed(texts: list[str], browser: str | None) -> list[bytes]:
    if not browser:
        return list(map(Printer(reuse=False).pdf, texts))
    from grader.pdf.browser.session import BrowserPrinter

    with BrowserPrinter(browser) as printer:
        return list(map(printer.pdf, texts))


def preview(
    problem: str | os.PathLike[str],
    out: str | os.PathLike[str] | None = None,
    *,
    values: Mapping[str, Any] | None = None,
    seed: int | str = 0,
    paper: str = "letter",
    plugins: Paths = (),
    warnings: list[str] | None = None,
    engine: str | None = None,
) -> Path:
    """Write the PDF, by default to `<id>.pdf` in the current folder, and return its path.

    Any warnings, such as a guessed code page, are added to `warnings`.
    """
    import pikepdf

    solved = solve(problem, values, seed=seed, plugins=plugins)
    if warnings is not None:
        warnings += solved.warnings
    variant = solved.variant
    path = Path(out or f"{variant.problem.id}.pdf")
    if path.is_dir():
        path /= f"{variant.problem.id}.pdf"
    sample = sample_paper(variant, paper)
    texts = [pages.handout_html(sample), pages.solution_html(sample)]
    chosen = choose_engine(engine)
    if cause := chosen.obstacle:
        raise InputError(f"{cause}\nUntil then, `grader solve` shows the problem and its working.")
    if warnings is not None:
        warnings += chosen.notes
    handout, solution = (pikepdf.open(io.BytesIO(pdf)) for pdf in _printed(texts, chosen.browser))
    handout.pages.extend(solution.pages)
    joined = io.BytesIO()
    handout.save(joined, deterministic_id=True)
    write_atomic(path, joined.getvalue())
    return path
