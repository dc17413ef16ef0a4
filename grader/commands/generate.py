"""`generate`: from an assignment and a roster to a run folder with each student's handout."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass
from pathlib import Path

from grader.collect.roster import read_roster
from grader.collect.roster_changes import merge_roster
from grader.errors import InputError, Place, some, suggest
from grader.html.prose import markdown_html
from grader.loading.assignment_file import read_assignment
from grader.pdf.engines import check_engine, choose_engine
from grader.pdf.fast import TESTED_WITH
from grader.pdf.glyphs import missing_glyphs
from grader.pdf.printer import fast_path_is_tested
from grader.records import Student
from grader.run.folder import RunFolder
from grader.run.issued import Issued
from grader.run.issuing import Issue, coinciding
from grader.run.key_file import write_key
from grader.run.names import ATTEMPTS, DECISIONS, EARLIER, HANDOUTS, KEY, MARKS, OWN_FILES, SHEETS, SOLUTIONS
from grader.run.printing import StudentPages, page_text, paper_for
from grader.workers import Progress, Workers

FORMATS = ("pdf", "html", "none")


@dataclass(frozen=True)
class Generated:
    folder: Path
    students: Sequence[Student]
    added: Sequence[Student]
    reissued: bool
    made: Mapping[str, int]  # files written by this run, by folder
    notes: Sequence[str]
    warnings: Sequence[str]


def generate(
    assignment: str | os.PathLike[str],
    roster: str | os.PathLike[str],
    out: str | os.PathLike[str],
    *,
    format: str = "pdf",
    solutions: bool = False,
    jobs: int | None = None,
    reissue: bool = False,
    reuse: bool = True,
    engine: str | None = None,
    executor: Executor | None = None,
    progress: Progress | None = None,
) -> Generated:
    """Issue the homework into `out`. Running it again adds new students and finishes what is missing.

    `engine` is "weasyprint" or "browser". By default the browser prints only if Pango is missing.
    Raises `InputError`, with the folder untouched, if the input is refused.
    """
    if format not in FORMATS:
        raise InputError(f"no format named '{format}'. {suggest(format, FORMATS)}")
    if solutions and format == "none":
        raise InputError("solutions need a format. Use --format pdf or --format html.")
    check_engine(engine)
    folder = RunFolder(out)
    with folder.locked(create=True), Workers(jobs, executor, progress) as workers:
        old = _already_issued(folder)
        loaded = read_assignment(Path(assignment), old.assignment.policy.timezone if old else None)
        if format == "html" and loaded.assignment.hand_in == "paper":
            raise InputError(
                "handouts for paper must be PDFs, because scans are read by the place of each cell on the "
                "page. Leave out --format html, or remove `hand_in: paper`.",
                Place(str(assignment)),
            )
        listed = read_roster(Path(roster))
        if old:
            listed = merge_roster(old.students, listed)
        students = listed.students
        markdown_html(loaded.assignment.instructions, loaded.instructions)  # to report a fault with its line
        issue = Issue(loaded, Path(assignment), folder.path, old, reissue)
        warnings = [*loaded.warnings, *_try_one_student(issue, students, format, solutions, engine)]
        issued, keys = issue.carry_out(students, workers)
        if groups := coinciding(issued):
            warnings.append(
                f"{sum(map(len, groups))} students have exactly the same numbers as another student "
                f"(for example, {some(groups[0])}: identical handouts). "
                "Add a problem, `set` fewer values, or make a size larger."
            )

        if old and old.code != issued.code:
            warnings += _set_aside(folder, old)
        if issued != old:
            folder.save_issued(issued)
        if issued.earlier_codes and folder.results(issued) is None:
            for name in set(MARKS) - {ATTEMPTS, DECISIONS}:
                (folder.path / name).unlink(missing_ok=True)
        write_key(folder, issued, keys)
        pages = StudentPages(folder, issued, reuse, engine)
        solution_format = format if solutions else pages.format_of(SOLUTIONS) if format != "none" else None
        for student in students:
            pages.want(SHEETS, "txt", student)
            if format != "none":
                pages.want(HANDOUTS, format, student)
            if solution_format == format:
                pages.want(SOLUTIONS, format, student)
        made = pages.run(workers)
        added = [student for student in students if not old or student.id not in old.givens]
        notes = [*listed.notes, *(f"Changed: {change}." for change in issue.changes), *pages.engine().notes]
        return Generated(
            folder.path, students, added, issue.reissued, made, notes, warnings + workers.warnings
        )


def _already_issued(folder: RunFolder) -> Issued | None:
    if folder.exists:
        return folder.issued()
    if traces := [name for name in (KEY, SHEETS, HANDOUTS, *MARKS) if (folder.path / name).exists()]:
        raise InputError(
            f"this folder has {traces[0]} but no issued.json, which records each student's numbers. "
            "New handouts might not match those that students have, so nothing was changed. "
            "Restore issued.json from a backup, or choose another --out.",
            Place(str(folder.path)),
        )
    return None


def _try_one_student(
    issue: Issue, students: Sequence[Student], format: str, solutions: bool, engine: str | None
) -> list[str]:
    """Make one student's pages in memory, so that a fault in a problem shows before anything is written."""
    assignment = issue.plan.assignment
    paper = paper_for(assignment, "", students[0], issue.sample(students[0]))
    for kind in (SHEETS, *[HANDOUTS] * (format != "none"), *[SOLUTIONS] * solutions):
        page_text(kind, paper)
    warnings = issue.warnings()
    if format == "pdf":
        chosen = choose_engine(engine)
        if cause := chosen.obstacle:
            raise InputError(cause + "\nUntil then, --format html works." * (assignment.hand_in != "paper"))
        if not (chosen.browser or fast_path_is_tested()):
            warnings.append(
                "Layouts are not reused with this release of WeasyPrint, so printing is slow. "
                f"For speed, run: pip install weasyprint=={TESTED_WITH[-1]}"
            )
        texts = [assignment.title, assignment.course, assignment.instructions]
        texts += [student.name + student.id for student in students]
        if missing := missing_glyphs("".join(sorted(set("".join(texts))))):
            affected = [s.id for s in students if set(missing) & set(s.name + s.id)]
            warnings.append(
                f"No installed font has the characters {' '.join(missing[:12])}, so they print as boxes "
                f"({some(affected) or 'in the heading'}). Install Noto Sans CJK, "
                "or the Noto font for that script "
                "(Debian: fonts-noto-cjk, fonts-noto-core), then delete those handouts and run this again."
            )
    return warnings


def _set_aside(folder: RunFolder, old: Issued) -> list[str]:
    """Copy what belongs to the replaced issue into a run folder of its own."""
    kept = f"{EARLIER}/{old.code}"
    for name in OWN_FILES:
        if (folder.path / name).is_file():
            folder.write(f"{kept}/{name}", (folder.path / name).read_bytes())
    return [
        "The questions have changed, so send everyone the new handouts, and check any overrides. "
        f"Old sheets will go to review. You can still grade them in {folder.path / kept}, with the old marks."
    ]
