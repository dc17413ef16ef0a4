"""Making the students' pages (handouts, answer sheets, solutions, feedback), each only when it is stale."""

from __future__ import annotations

import threading
from collections.abc import Callable, Generator, Iterable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache, cached_property, partial
from pathlib import Path

from grader.errors import InputError
from grader.html.assets import page_assets
from grader.html.cells import Size, key_size
from grader.html.paper import Heading, Paper, Question
from grader.paper.page_map import PageMap
from grader.pdf.engines import Engine, choose_engine
from grader.pdf.printer import Printer
from grader.problems.assignment import Assignment
from grader.problems.variant import Frozen, Variant
from grader.records import Student, StudentResult
from grader.resources import TEMPLATES
from grader.run.folder import RunFolder
from grader.run.issued import Issued
from grader.run.names import FEEDBACK, HANDOUTS, SHEETS, SOLUTIONS
from grader.run.page_cache import SUFFIXES, PageCache, digest
from grader.run.results import Results
from grader.workers import Workers

_ONE_AT_A_TIME = threading.Lock()  # A caller's executor may use threads, which share the templates' caches.
_MOST_TABS = 4  # in which a browser prints at once


@dataclass(frozen=True)
class _Shared:
    """What a worker needs for every page of a run. The secret seed is left out."""

    assignment: Assignment
    code: str
    reuse: bool
    sizes: Mapping[str, Size] = field(default_factory=dict)  # for paper: the largest key of each part


@dataclass(frozen=True)
class _Job:
    student: Student
    givens: Sequence[Frozen]
    pages: Sequence[tuple[str, str]]  # kind and suffix
    result: StudentResult | None


def _heading(assignment: Assignment, code: str) -> Heading:
    due = assignment.policy.due_text
    title, course, instructions = assignment.title, assignment.course, assignment.instructions
    return Heading(title, code, course, due, instructions, assignment.paper, assignment.hand_in)


def paper_for(assignment: Assignment, code: str, student: Student, variants: Sequence[Variant]) -> Paper:
    questions = [
        Question(number, variant, item.asked, {name: item.points[name] for name in item.asked}, item.bonus)
        for number, (item, variant) in enumerate(zip(assignment.items, variants, strict=True), 1)
    ]
    return Paper(_heading(assignment, code), student, questions)


def page_text(
    kind: str, paper: Paper, result: StudentResult | None = None, sizes: Mapping[str, Size] | None = None
) -> str:
    from grader.html import pages, sheet

    if kind == FEEDBACK:
        assert result is not None
        return pages.feedback_html(paper, result)
    if kind == HANDOUTS:
        return pages.handout_html(paper, sizes)
    return pages.solution_html(paper) if kind == SOLUTIONS else sheet.answer_sheet(paper)


_printer = cache(Printer)


def _paper(shared: _Shared, job: _Job) -> Paper:
    return paper_for(shared.assignment, shared.code, job.student, shared.assignment.variants(job.givens))


def _make(
    shared: _Shared, jobs: Sequence[_Job], browser: Callable[[str], bytes] | None = None
) -> list[list[bytes]]:
    made = []
    for job in jobs:
        paper = _paper(shared, job)
        files = []
        for kind, suffix in job.pages:
            with _ONE_AT_A_TIME:
                text = page_text(kind, paper, job.result, shared.sizes)
            files.append((browser or _printer(shared.reuse).pdf)(text) if suffix == "pdf" else text.encode())
        made.append(files)
    return made


def _make_in_browser(
    program: str, workers: Workers, stage: str, shared: _Shared, jobs: Sequence[_Job]
) -> Generator[list[bytes], None, None]:
    """One browser prints for the whole class, so threads take the place of the workers."""
    from grader.pdf.browser.session import BrowserPrinter

    tabs = min(workers.jobs, _MOST_TABS)
    with ThreadPoolExecutor(tabs) as threads, BrowserPrinter(program) as printer:
        task = partial(_make, browser=printer.pdf)
        yield from Workers(tabs, threads, workers.progress).map(stage, task, shared, jobs, 1)


def _key_sizes(assignment: Assignment, students: Sequence[Sequence[Frozen]]) -> list[dict[str, Size]]:
    return [
        {
            label: key_size(variant.forms[name], variant.keys[name])
            for item, variant in zip(assignment.items, assignment.variants(givens), strict=True)
            for name, label in item.asked.items()
        }
        for givens in students
    ]


class StudentPages:
    """Collects the pages that are wanted, then makes those that are missing or stale."""

    def __init__(
        self, folder: RunFolder, issued: Issued, reuse: bool = True, engine: str | None = None
    ) -> None:
        self._engine_name = engine
        self.folder = folder
        self.issued = issued
        self._cache = PageCache(folder, issued)
        self._shared = _Shared(issued.assignment, issued.code, reuse)
        self._jobs: dict[str, _Job] = {}
        self._made_from: dict[str, str] = {}
        self._withdrawn: list[str] = []

    @cached_property
    def _page_map(self) -> PageMap:
        return self.folder.page_map(self.issued)

    def _is_for_paper(self, kind: str) -> bool:
        return kind == HANDOUTS and self.issued.assignment.hand_in == "paper"

    def format_of(self, kind: str) -> str | None:
        """The format in which pages of this kind were made before, if any were."""
        return self._cache.format_of(kind)

    def _inputs(self, kind: str, student: Student, result: StudentResult | None) -> str:
        givens = self.issued.givens[student.id]
        if kind in (HANDOUTS, SHEETS):  # Only a reissue or a corrected name changes these.
            return digest(student.name, givens)
        marks = None
        if result and kind == FEEDBACK:
            moment = result.submitted and result.submitted.timestamp()
            score = (result.status, result.raw, result.penalty, result.score, result.max)
            marks = (score, result.parts, moment, result.days_late, result.comment)
        return digest(self._design, student.name, givens, marks)

    def current(self, kind: str, student: Student, result: StudentResult | None = None) -> Path | None:
        """The student's page of this kind, if one is up to date. A PDF is preferred."""
        made_from = self._inputs(kind, student, result)
        for suffix in SUFFIXES[kind]:
            name = self.folder.page(kind, student.id, suffix)
            if self._cache.is_current(name, made_from):
                return self.folder.path / name
        return None

    def want(self, kind: str, suffix: str, student: Student, result: StudentResult | None = None) -> None:
        name = self.folder.page(kind, student.id, suffix)
        givens = self.issued.givens[student.id]
        made_from = self._inputs(kind, student, result)
        self._cache.formats[kind] = suffix
        unmapped = self._is_for_paper(kind) and not self._page_map.pages_of(student.id)
        if self._cache.is_current(name, made_from) and not unmapped:
            return
        if kind in (SOLUTIONS, FEEDBACK):
            self.withdraw(kind, [student])
        self._cache.pages.pop(name, None)
        self._made_from[name] = made_from
        job = self._jobs.get(student.id, _Job(student, givens, (), None))
        self._jobs[student.id] = _Job(student, givens, (*job.pages, (kind, suffix)), result or job.result)

    @cached_property
    def _design(self) -> str:
        """A digest of what the whole class's solutions and feedback depend on.

        One sample page stands for the style, the working and the figures that this assignment uses.
        """
        assignment, sample = self.issued.assignment, ""
        with suppress(InputError):
            givens = self.issued.givens[self.issued.students[0].id]
            sample = page_text(SOLUTIONS, _paper(self._shared, _Job(Student("", ""), givens, (), None)))
        return digest(
            sample, (TEMPLATES / "feedback.html").read_bytes(), assignment.items, _heading(assignment, "")
        )

    def withdraw(self, kind: str, students: Iterable[Student]) -> None:
        self._withdrawn += [
            self.folder.page(kind, s.id, suffix) for s in students for suffix in ("pdf", "html")
        ]

    def engine(self) -> Engine:
        """What prints the pages that are wanted. If none is a PDF, nothing can be in the way."""
        needed = any(name.endswith(".pdf") for name in self._made_from)
        return choose_engine(self._engine_name) if needed else Engine()

    def run(self, workers: Workers, stage: str = "Printing") -> dict[str, int]:
        """Make the pages, and count them by kind."""
        jobs = list(self._jobs.values())
        wanted = {page for job in jobs for page in job.pages}
        counts = {kind: 0 for kind, _ in wanted}
        self._cache.save()  # The formats go on record first, so a killed run still knows what to make.
        for name in self._withdrawn:
            self._cache.remove(name)
        for kind in sorted(kind for kind, suffix in wanted if suffix == "html"):
            for name, data in page_assets().items():
                self.folder.write_if_changed(f"{kind}/{name}", data)
        batch = 4 if any(suffix == "pdf" for _, suffix in wanted) else 100
        if for_paper := any(self._is_for_paper(kind) for kind, _ in wanted):
            self._shared = replace(self._shared, sizes=self._largest_keys(workers))
        browser = self.engine().browser
        printed = [kind for kind, suffix in jobs[0].pages if suffix == "pdf"] if jobs else []
        if printed and self._shared.reuse and not browser and workers.would_fork(len(jobs) > batch):
            with _ONE_AT_A_TIME:  # Lay the pages out once, before the workers fork.
                sample = _paper(self._shared, jobs[0])
                for kind in printed:
                    _printer(True).prepare(page_text(kind, sample, jobs[0].result, self._shared.sizes))
            workers.retire()
        if for_paper:  # No handout goes on record as made before the page map has it.
            self._cache.before_saving = lambda: self.folder.save_page_map(self.issued, self._page_map)
        if browser:
            made = _make_in_browser(browser, workers, stage, self._shared, jobs)
        else:
            made = (files for files in workers.map(stage, _make, self._shared, jobs, batch))
        try:
            for job, files in zip(jobs, made, strict=True):
                for (kind, suffix), data in zip(job.pages, files, strict=True):
                    self._write(kind, suffix, job.student, data)
                    counts[kind] += 1
        except (KeyboardInterrupt, InputError):
            self._cache.save()
            raise
        finally:
            made.close()
        self._cache.save()
        return counts

    def _write(self, kind: str, suffix: str, student: Student, data: bytes) -> None:
        if self._is_for_paper(kind):
            from grader.pdf.overprint import printing_of

            self._page_map.add(student.id, printing_of(data))
        name = self.folder.page(kind, student.id, suffix)
        self._cache.write(name, self._made_from[name], data)

    def _largest_keys(self, workers: Workers) -> dict[str, Size]:
        """Over the whole class, so that the number of cells tells a student nothing of their own key."""
        largest: dict[str, Size] = {}
        givens = list(self.issued.givens.values())
        for sizes in workers.map("Sizing cells", _key_sizes, self.issued.assignment, givens, 100):
            largest = {label: size | largest.get(label, size) for label, size in sizes.items()}
        return largest


def update_pages(
    folder: RunFolder,
    issued: Issued,
    results: Results,
    asked: str | None,
    workers: Workers,
    warnings: list[str],
    notes: list[str],
    engine: str | None = None,
) -> dict[str, int]:
    """Make feedback in the format `asked`, if any. Bring earlier feedback and solutions up to date."""

    def wanted(only_format: str | None = None) -> StudentPages:
        pages = StudentPages(folder, issued, engine=engine)
        solutions, feedback = pages.format_of(SOLUTIONS), asked or pages.format_of(FEEDBACK)
        for result in results.students:
            if solutions:
                pages.want(SOLUTIONS, only_format or solutions, result.student)
            if feedback and result.parts:
                pages.want(FEEDBACK, only_format or feedback, result.student, result)
            elif feedback:
                pages.withdraw(FEEDBACK, [result.student])
        return pages

    pages = wanted()
    chosen = pages.engine()
    notes += chosen.notes
    if cause := chosen.obstacle:
        warnings.append(f"Pages were written as HTML. {cause}")
        pages = wanted("html")
    workers.retire()
    return pages.run(workers)
