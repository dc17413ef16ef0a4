"""Making the students' pages (handouts, answer sheets, solutions, feedback), each only when it is stale."""

from __future__ import annotations

import threading
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from grader.html.assets import page_assets
from grader.html.paper import Heading, Paper, Question
from grader.problems.assignment import Assignment
from grader.problems.variant import Frozen, Variant
from grader.records import Student, StudentResult
from grader.run.folder import RunFolder
from grader.run.issued import Issued
from grader.run.ledger import Ledger, digest
from grader.workers import Workers

if TYPE_CHECKING:
    from grader.pdf.printer import Printer

HANDOUTS, SHEETS, SOLUTIONS, FEEDBACK = "handouts", "answer-sheets", "solutions", "feedback"

_ONE_AT_A_TIME = threading.Lock()  # a caller's executor may run threads, and a Printer is not for sharing


@dataclass(frozen=True)
class _Order:
    """What every page of a run shares. The seed stays behind."""

    assignment: Assignment
    code: str
    reuse: bool


@dataclass(frozen=True)
class _Job:
    student: Student
    givens: Sequence[Frozen]
    pages: Sequence[tuple[str, str]]  # kind and suffix
    result: StudentResult | None


def paper_for(assignment: Assignment, code: str, student: Student, variants: Sequence[Variant]) -> Paper:
    heading = Heading(
        assignment.title,
        code,
        assignment.course,
        assignment.policy.due_text,
        assignment.instructions,
        assignment.paper,
    )
    questions = [
        Question(
            number,
            variant,
            {name: item.labels[name] for name in variant.keys},  # a correction may have removed a part
            {name: item.points[name] for name in variant.keys},
        )
        for number, (item, variant) in enumerate(zip(assignment.items, variants, strict=True), 1)
    ]
    return Paper(heading, student, questions)


def page_text(kind: str, paper: Paper, result: StudentResult | None = None) -> str:
    from grader.html import pages, sheet

    if kind == FEEDBACK:
        assert result is not None
        return pages.feedback_html(paper, result)
    writers = {HANDOUTS: pages.handout_html, SOLUTIONS: pages.solution_html, SHEETS: sheet.answer_sheet}
    return writers[kind](paper)


@cache
def _printer(reuse: bool) -> Printer:
    from grader.pdf.printer import Printer

    return Printer(reuse=reuse)


def _paper(order: _Order, job: _Job) -> Paper:
    return paper_for(order.assignment, order.code, job.student, order.assignment.variants(job.givens))


def _make(order: _Order, jobs: Sequence[_Job]) -> list[list[bytes]]:
    made = []
    for job in jobs:
        paper = _paper(order, job)
        files = []
        for kind, suffix in job.pages:
            reuse = (
                order.reuse and kind == HANDOUTS
            )  # solutions and feedback differ too much to share layouts
            with _ONE_AT_A_TIME:
                text = page_text(kind, paper, job.result)
                files.append(_printer(reuse).pdf(text) if suffix == "pdf" else text.encode())
        made.append(files)
    return made


class Press:
    """Collects the pages that are wanted, then makes those that are missing or stale."""

    def __init__(self, folder: RunFolder, issued: Issued, reuse: bool = True) -> None:
        self.folder = folder
        self.issued = issued
        self.ledger = Ledger(folder, issued)
        self._order = _Order(issued.assignment, issued.code, reuse)
        self._jobs: dict[str, _Job] = {}
        self._made_from: dict[str, str] = {}
        self._withdrawn: list[str] = []
        self._marking = ""

    def format_of(self, kind: str) -> str | None:
        """The format in which pages of this kind were made before, if any were."""
        return self.ledger.format_of(kind)

    def _inputs(self, kind: str, student: Student, result: StudentResult | None) -> str:
        givens = self.issued.givens[student.id]
        if kind in (HANDOUTS, SHEETS):  # once out, these change only with a reissue or a corrected name
            return digest(student.name, givens)
        marks = None
        if result and kind == FEEDBACK:
            moment = result.submitted and result.submitted.timestamp()
            marks = (
                result.status,
                result.raw,
                result.penalty,
                result.score,
                result.max,
                result.days_late,
                result.parts,
                moment,
                result.comment,
            )
        return digest(self._how_marked(), student.name, givens, marks)

    def current(self, kind: str, student: Student, result: StudentResult | None = None) -> Path | None:
        """The student's page of this kind, if one is up to date. A PDF is preferred."""
        made_from = self._inputs(kind, student, result)
        for suffix in ("txt",) if kind == SHEETS else ("pdf", "html"):
            name = self.folder.page(kind, student.id, suffix)
            if self.ledger.is_current(name, made_from):
                return self.folder.path / name
        return None

    def want(self, kind: str, suffix: str, student: Student, result: StudentResult | None = None) -> None:
        name = self.folder.page(kind, student.id, suffix)
        givens = self.issued.givens[student.id]
        made_from = self._inputs(kind, student, result)
        self.ledger.formats[kind] = suffix
        if self.ledger.is_current(name, made_from):
            return
        if kind in (SOLUTIONS, FEEDBACK):
            self.withdraw(kind, [student])
        self.ledger.pages.pop(name, None)
        self._made_from[name] = made_from
        job = self._jobs.get(student.id, _Job(student, givens, (), None))
        self._jobs[student.id] = _Job(student, givens, (*job.pages, (kind, suffix)), result or job.result)

    def _how_marked(self) -> str:
        if not self._marking:
            from grader.pdf.printer import fingerprint

            assignment = self.issued.assignment
            heading = (assignment.title, assignment.course, assignment.instructions, assignment.paper)
            self._marking = digest(fingerprint(), heading, assignment.policy.due_text, assignment.items)
        return self._marking

    def withdraw(self, kind: str, students: Iterable[Student]) -> None:
        self._withdrawn += [
            self.folder.page(kind, s.id, suffix) for s in students for suffix in ("pdf", "html")
        ]

    def obstacle(self) -> str | None:
        """Why the pages that are wanted cannot be made on this machine, if they cannot."""
        if not any(name.endswith(".pdf") for name in self._made_from):
            return None
        from grader.pdf.printer import pdf_unavailable

        return pdf_unavailable()

    def run(self, workers: Workers, stage: str) -> dict[str, int]:
        """Make the pages, and count them by kind."""
        jobs = list(self._jobs.values())
        wanted = {page for job in jobs for page in job.pages}
        counts = {kind: 0 for kind, _ in wanted}
        self.ledger.save()  # The formats go on record first, so a killed run still knows what to make.
        for name in self._withdrawn:
            self.ledger.remove(name)
        for kind in sorted(kind for kind, suffix in wanted if suffix == "html"):
            for name, data in page_assets().items():
                self.folder.write_if_changed(f"{kind}/{name}", data)
        batch = 4 if any(suffix == "pdf" for _, suffix in wanted) else 100
        if (HANDOUTS, "pdf") in wanted and self._order.reuse and workers.would_fork(len(jobs) > batch):
            with _ONE_AT_A_TIME:  # laid out once here, not once in each worker
                _printer(True).prepare(page_text(HANDOUTS, _paper(self._order, jobs[0])))
            workers.retire()
        for job, files in zip(jobs, workers.map(stage, _make, self._order, jobs, batch), strict=True):
            for (kind, suffix), data in zip(job.pages, files, strict=True):
                name = self.folder.page(kind, job.student.id, suffix)
                self.ledger.write(name, self._made_from[name], data)
                counts[kind] += 1
        self.ledger.save()
        return counts
