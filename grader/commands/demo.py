"""`demo`: a week of the sample class, from handouts to the file for the LMS."""

from __future__ import annotations

import io
import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from grader.collect.collecting import read_sheet
from grader.commands.export import export
from grader.commands.generate import Generated, generate
from grader.commands.grade import Graded, grade
from grader.errors import InputError, Place
from grader.pdf.engines import choose_engine
from grader.resources import SAMPLE_CLASS
from grader.run.files import write_atomic
from grader.run.folder import RunFolder
from grader.run.key_file import keys_of
from grader.run.names import HANDOUTS
from grader.workers import Progress


@dataclass(frozen=True)
class Demonstrated:
    generated: Generated
    graded: Graded
    upload: Path  # the file for Canvas
    commands: Sequence[Sequence[str]]  # the words of the three commands that do the same
    warnings: Sequence[str]
    page: Path | None = None  # the web page with every handout
    quiz: Graded | None = None  # on paper, marked from `scan`
    scan: Path | None = None  # its handwriting and its scanning are simulated


def demo(
    folder: str | os.PathLike[str] = "demo", *, jobs: int | None = None, progress: Progress | None = None
) -> Demonstrated:
    """Generate, grade and export. `folder` becomes the run folder, with the sample class in `class/`."""
    run, sample = Path(folder), Path(folder, "class")
    if run.exists() and not sample.is_dir() and any(run.iterdir()):
        raise InputError("this folder holds other files. Give the demo a new one.", Place(str(run)))
    for source in sorted(SAMPLE_CLASS.rglob("*.*")):
        target = sample / source.relative_to(SAMPLE_CLASS)
        if not target.exists():
            write_atomic(target, source.read_bytes())
    assignment, roster = sample / "assignment.yaml", sample / "roster.csv"
    handed_in, upload = sample / "handed-in", run / "canvas-upload.csv"
    cause = choose_engine().obstacle
    format, flags = ("html", ["--format", "html"]) if cause else ("pdf", [])

    generated = generate(assignment, roster, run, format=format, jobs=jobs, progress=progress)
    page = run / "homework.html"
    export(run, "page", page, jobs=jobs, progress=progress)
    _hand_in(sample / "typed-into-pdf", run, handed_in, format)
    graded = grade(run, handed_in, feedback=True, format=format, jobs=jobs, progress=progress)
    export(run, "canvas", upload, gradebook=roster)

    commands = [
        ["grader", "generate", str(assignment), "--roster", str(roster), "--out", str(run), *flags],
        ["grader", "grade", str(run), str(handed_in), "--feedback", *flags],
        ["grader", "export", str(run), "--to", "canvas", "--gradebook", str(roster), "--out", str(upload)],
    ]
    warnings = [f"The demo writes HTML pages. {cause}"] if cause else []
    if cause:
        return Demonstrated(generated, graded, upload, commands, warnings, page)
    quiz, scan = run / "quiz", sample / "simulated-scan.pdf"
    generate(sample / "quiz.yaml", roster, quiz, jobs=jobs, progress=progress)
    if not scan.exists():
        write_atomic(scan, _simulated_scan(RunFolder(quiz)))
    marked = grade(quiz, scan, jobs=jobs, progress=progress)
    return Demonstrated(generated, graded, upload, commands, warnings, page, marked, scan)


def _simulated_scan(quiz: RunFolder) -> bytes:
    """Play four students: one right, one with a wrong bit, one who corrects a row, and one who scribbles."""
    import numpy as np

    from grader.sheets.scan.simulated import Paper, copied, copier_pdf, field_texts

    issued, rng, pages = quiz.issued(), np.random.default_rng(1), []
    page_map, assignment = quiz.page_map(issued), issued.assignment
    for number, student in enumerate(issued.students[:4]):
        page = page_map.pages_of(student.id)[0]
        texts: dict[str, str] = {}
        for label, key in keys_of(assignment, assignment.variants(issued.givens[student.id])).items():
            texts |= field_texts([field for field in page.layout.fields if field.label == label], key)
        right = texts["1c"]
        wrong = "10"[int(right[0])] + right[1:]
        changes = [{}, {"1c": wrong}, {"1c": wrong, "1c_again": right}, {"1c": "?" + right[1:]}][number]
        paper = Paper(quiz.path / quiz.page(HANDOUTS, student.id, "pdf"), page, rng).fill(texts | changes)
        if "1c_again" in changes:
            paper.cross_out("1c")
        pages.append(copied(paper.image(), rng).rotate(180 * (number % 2)))
    return copier_pdf(pages)


def _hand_in(scripts: Path, run: Path, handed_in: Path, format: str) -> None:
    """Play the students who type into their PDFs. If there are no PDFs, they hand in text."""
    for script in sorted(scripts.glob("*.txt")):
        sheet = read_sheet(script)
        pdf, text = (handed_in / f"{script.stem}.{suffix}" for suffix in ("pdf", "txt"))
        if format == "pdf":
            write_atomic(pdf, _filled(run / RunFolder.page("handouts", sheet.student, "pdf"), sheet.answers))
            text.unlink(missing_ok=True)
        elif not pdf.exists():
            write_atomic(text, script.read_bytes())


def _filled(handout: Path, answers: dict[str, str]) -> bytes:
    import pikepdf

    saved = io.BytesIO()
    with pikepdf.open(handout) as pdf:
        for field in pdf.Root.AcroForm.Fields:
            if str(field.T) in answers:
                field.V = pikepdf.String(answers[str(field.T)])
        pdf.Root.AcroForm.NeedAppearances = True
        pdf.save(saved, deterministic_id=True)
    return saved.getvalue()
