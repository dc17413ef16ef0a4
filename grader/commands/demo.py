"""`demo`: a week of the sample class, from handouts to the file for the LMS."""

from __future__ import annotations

import io
import os
from pathlib import Path

from grader.collect.collecting import read_sheet
from grader.commands.export import export
from grader.commands.generate import Generated, generate
from grader.commands.grade import Graded, grade
from grader.errors import InputError, Place
from grader.pdf.printer import pdf_unavailable
from grader.resources import SAMPLE_CLASS
from grader.run.files import write_atomic
from grader.run.folder import RunFolder
from grader.workers import Progress


class Demo:
    """The folder becomes the run folder, with a copy of the sample class in `class/`."""

    def __init__(self, folder: str | os.PathLike[str], jobs: int | None = None) -> None:
        self.folder = Path(folder)
        self.jobs = jobs
        self.sample = self.folder / "class"
        if self.folder.exists() and not self.sample.is_dir() and any(self.folder.iterdir()):
            raise InputError(
                "this folder holds other files. Give the demo a new one.", Place(str(self.folder))
            )
        cause = pdf_unavailable()
        self.format = "html" if cause else "pdf"
        self.warnings = [f"The demo writes HTML pages. {cause}"] if cause else []
        for source in sorted(SAMPLE_CLASS.rglob("*.*")):
            target = self.sample / source.relative_to(SAMPLE_CLASS)
            if not target.exists():
                write_atomic(target, source.read_bytes())
        self.assignment, self.roster = self.sample / "assignment.yaml", self.sample / "roster.csv"
        self.handed_in, self.upload = self.sample / "handed-in", self.folder / "canvas-upload.csv"
        here, roster, plain = str(self.folder), str(self.roster), ["--format", "html"] * bool(cause)
        self.generate_command = [
            "grader",
            "generate",
            str(self.assignment),
            "--roster",
            roster,
            "--out",
            here,
            *plain,
        ]
        self.grade_command = ["grader", "grade", here, str(self.handed_in), "--feedback", *plain]
        self.export_command = [
            "grader",
            "export",
            here,
            "--to",
            "canvas",
            "--gradebook",
            roster,
            "--out",
            str(self.upload),
        ]

    def generate(self, progress: Progress | None = None) -> Generated:
        return generate(
            self.assignment, self.roster, self.folder, format=self.format, jobs=self.jobs, progress=progress
        )

    def hand_in(self) -> str:
        """Play the students who type into their PDFs, and say what has come in."""
        for script in sorted((self.sample / "typed-into-pdf").glob("*.txt")):
            sheet = read_sheet(script)
            pdf, text = (self.handed_in / f"{script.stem}.{suffix}" for suffix in ("pdf", "txt"))
            if self.format == "pdf":
                handout = self.folder / RunFolder.page("handouts", sheet.student, "pdf")
                write_atomic(pdf, _filled(handout, sheet.answers))
                text.unlink(missing_ok=True)
            elif not pdf.exists():
                write_atomic(text, script.read_bytes())
        pdfs = "filled PDFs, " if self.format == "pdf" else ""
        return f"{pdfs}text sheets and a table of form responses."

    def grade(self, progress: Progress | None = None) -> Graded:
        return grade(
            self.folder, self.handed_in, feedback=True, format=self.format, jobs=self.jobs, progress=progress
        )

    def export(self) -> Path:
        export(self.folder, "canvas", self.upload, gradebook=self.roster)
        return self.upload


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
