"""From the files that were read to attempts: one owner, one time and one set of answers for each."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from grader.collect.attribution import Verdict, attribute, find_owner, identity_inside
from grader.collect.collected import Collected, listed, marked
from grader.collect.downloads import Download
from grader.collect.expected import Expected
from grader.collect.path_names import PathNames
from grader.collect.reading import File
from grader.collect.worksheets import Worksheet
from grader.errors import count
from grader.lms.base import Handin, Origin, System
from grader.lms.systems import PLAIN
from grader.records import Kind, ReviewItem, Source, Student, Submission, short_name
from grader.sheets.identity import Clues, Directory, describe, describe_all
from grader.sheets.sheet import Sheet

_ONLY_TEXT = (Kind.STRAY_TEXT, Kind.NO_ANSWERS)
_COVERING_NOTE = re.compile(r"[^\d/]{0,60}(?:attach|enclos|upload|here is|here's)[^\d/]{0,60}", re.IGNORECASE)


@dataclass(frozen=True)
class _Upload:
    """The files of one attempt, and the worksheet's row for them."""

    files: Sequence[File]
    handin: Handin | None

    @property
    def download(self) -> Download | None:
        return self.files[0].download

    @property
    def system(self) -> System:
        return self.download.system if self.download else PLAIN

    @cached_property
    def sheets(self) -> list[Sheet]:
        return [file.sheet for file in self.files if file.sheet]

    @property
    def is_scanned(self) -> bool:
        return any(sheet.scanned or sheet.stray for sheet in self.sheets)

    @cached_property
    def origins(self) -> list[Origin]:
        return [file.download.origin for file in self.files if file.download]

    @cached_property
    def origin(self) -> Origin:
        """The one that says the most. It is empty for files that are from no download."""
        return max(self.origins, key=lambda origin: origin.receipt, default=Origin("", ()))

    @cached_property
    def readings(self) -> list[Clues]:
        """Whom the system recorded as the owner."""
        return [self.handin.clues, *self.origin.readings] if self.handin else list(self.origin.readings)


def file_attempts(
    files: Sequence[File], worksheet: Worksheet, expected: Expected, directory: Directory
) -> Iterator[Collected]:
    """One outcome for each attempt."""
    uploads = _uploads(files, worksheet)
    paths = PathNames(files, directory)
    # The codes on a page say whose it is, and a camera's file number may look like anyone's ID.
    named = [() if any(u.readings) or u.is_scanned else paths.students(u.files[0]) for u in uploads]
    verdicts = [_owner(upload, names, directory) for upload, names in zip(uploads, named, strict=True)]
    verdicts = _without_shared_names(uploads, verdicts, directory)
    in_groups = {system: handin.refusal for (system, _), handin in worksheet.items() if handin.refusal}
    by_file_name = 0
    for upload, verdict in zip(uploads, verdicts, strict=True):
        if _is_test_student(upload, directory):
            source, title = upload.files[0].source, upload.system.title
            yield Collected(notes=[f"Passed over {source}, which is from {title}'s test student."])
            continue
        if group := in_groups.get(upload.system) or next((o.group for o in upload.origins if o.group), ""):
            verdict = Verdict(verdict.students, Kind.GROUP, group)
        outcome = _outcome(upload, verdict, expected)
        if outcome.submissions and not any(upload.readings) and not any(map(identity_inside, upload.sheets)):
            by_file_name += 1
        if expected.needs_times and any(work.submitted is None for work in outcome.submissions):
            outcome.warnings.append(upload.system.untimed)
        yield outcome
    if by_file_name:
        sheets = count(by_file_name, "sheet")
        yield Collected(notes=[f"Matched {sheets} with no ID inside by the file's name."])


def _uploads(files: Sequence[File], worksheet: Worksheet) -> list[_Upload]:
    groups: dict[object, list[File]] = defaultdict(list)
    for index, file in enumerate(files):
        place = file.download
        key = (place.system, place.batch, place.origin.user, place.origin.stamp) if place else index
        groups[key].append(file)
    uploads: list[_Upload] = []
    for group in groups.values():
        place = group[0].download
        handin = worksheet.get((place.system, place.origin.user)) if place else None
        uploads += (_Upload(some, handin) for some in _apart_from_scans(group))
    return uploads


def _apart_from_scans(files: Sequence[File]) -> Iterator[list[File]]:
    """Split an upload into its typed work, each student's scanned pages, and each stray page.

    Each piece keeps all the files, for their names and receipts, but only its own sheets.
    """
    kinds = {
        index: ("pages", sheet.student) if sheet.scanned else ("stray", str(index)) if sheet.stray else None
        for index, file in enumerate(files)
        if (sheet := file.sheet)
    }
    if not any(kinds.values()):
        yield list(files)
        return
    for kind in dict.fromkeys(kinds.values()):
        some = [file if kinds.get(n) == kind else file._replace(sheet=None) for n, file in enumerate(files)]
        if kind or not all(_says_nothing(file.sheet) for file in some if file.sheet):
            yield some


def _says_nothing(sheet: Sheet) -> bool:
    """An untouched handout, the blank back of a page, or a note such as "Please see the attached file"."""
    return not sheet.filled and all(
        item.kind == Kind.BLANK or (item.kind in _ONLY_TEXT and _COVERING_NOTE.fullmatch(item.answer))
        for item in sheet.problems
    )


def _is_test_student(upload: _Upload, directory: Directory) -> bool:
    readings = upload.origin.readings
    if not any(clues and upload.system.student(dict(clues)) is None for clues in readings):
        return False
    return find_owner(directory, readings)[0].outcome == "unknown"


def _owner(upload: _Upload, named: tuple[Student, ...], directory: Directory) -> Verdict:
    """`named` are the students whom the file's path names."""
    claims = [clues for sheet in upload.sheets if (clues := identity_inside(sheet))]
    if named and not claims:
        reason = f"its path names {describe_all(named, 'and')}. Find out whose it is."
        return Verdict(named) if len(named) == 1 else Verdict(named, Kind.AMBIGUOUS_STUDENT, reason)
    verdicts = [attribute(directory, upload.readings, clues) for clues in claims or [{}]]
    if doubtful := next((verdict for verdict in verdicts if verdict.kind), None):
        if doubtful.kind == Kind.UNKNOWN_STUDENT and (reason := upload.system.unknown(upload.origin)):
            return doubtful._replace(reason=reason)
        if doubtful.kind == Kind.AMBIGUOUS_STUDENT and len(named) == 1 and named[0] in doubtful.students:
            return Verdict(named)
        return doubtful._replace(students=doubtful.students or named)
    students = {verdict.students[0].id: verdict.students[0] for verdict in verdicts}
    if not any(student.id in students for student in named):
        students |= {student.id: student for student in named}
    if len(students) > 1:
        both = describe_all(list(students.values()), "and")
        reason = f"it is labelled as the work of both {both}. Find out whose it is."
        return Verdict(tuple(students.values()), Kind.CONFLICT, reason)
    return verdicts[0]


def _without_shared_names(
    uploads: Sequence[_Upload], verdicts: Sequence[Verdict], directory: Directory
) -> list[Verdict]:
    """If two accounts match one student only by name, the uploads of both go to review."""
    accounts: dict[object, dict[int, str]] = defaultdict(dict)  # for one student: position -> user
    for position, (upload, verdict) in enumerate(zip(uploads, verdicts, strict=True)):
        if (place := upload.download) and not verdict.kind:
            _, clues = find_owner(directory, upload.readings)
            if not any(directory.holding(kind, value) for kind, value in clues.items() if kind != "name"):
                accounts[place.system, place.batch, verdict.students[0].id][position] = place.origin.user
    checked = list(verdicts)
    for users in accounts.values():
        for position in users if len(set(users.values())) > 1 else ():
            students = verdicts[position].students
            reason = (
                f"two accounts in the download match {describe(students[0])} by name. Add the other "
                "student to the roster, or grade the right file by itself."
            )
            checked[position] = Verdict(students, Kind.AMBIGUOUS_STUDENT, reason)
    return checked


def _outcome(upload: _Upload, verdict: Verdict, expected: Expected) -> Collected:
    checked = [(sheet, None if sheet.scanned else expected.refusal(sheet)) for sheet in upload.sheets]
    usable = [sheet for sheet, refusal in checked if refusal is None]
    refusals = [refusal for _, refusal in checked if refusal]
    answers, clashes = _merged(usable or upload.sheets)
    source = Source.of((usable or upload.sheets)[0].source) if upload.sheets else upload.files[0].source
    work, problems = _submission(upload, answers, source, expected)
    work = replace(
        work,
        pages=[page for sheet in usable for page in sheet.scanned],
        pictures={label: picture for sheet in usable for label, picture in sheet.pictures.items()},
        doubts={label: doubt for sheet in usable for label, doubt in sheet.doubts.items()},
    )
    picture = work.pages[0].picture if work.pages else ""
    doubts = [ReviewItem(verdict.kind, verdict.reason, picture=picture)] if verdict.kind else []
    if not usable:
        reasons = refusals or [ReviewItem(Kind.BLANK, "the attempt has no file and no text.")]
        # What else was found may be all that there is: ink, a picture or a note on a blank handout.
        found = [problem for sheet in upload.sheets for problem in sheet.problems if not problem.unmarked]
        seen = [problem for problem in found if problem.page or problem.label]
        return listed(work, verdict.students, [*(doubts if any(upload.readings) else ()), *reasons], seen)
    problems += (problem for sheet in usable for problem in sheet.problems)
    for sheet, refusal in checked:
        is_harmless = (sheet.answers or sheet.problems) and _says_nothing(sheet)
        if refusal and not is_harmless:
            reason = f"the attempt was marked from {source.name}. Beside it, {refusal.reason}"
            problems.append(replace(refusal, reason=reason, unmarked=False))
    if doubts or clashes:
        return listed(work, verdict.students, doubts or clashes[:1], problems)
    if reason := upload.system.maybe_group(upload.origin, verdict.students[0]):
        problems.append(ReviewItem(Kind.GROUP, reason))
    return marked(replace(work, student_id=verdict.students[0].id), problems)


def _merged(sheets: Sequence[Sheet]) -> tuple[dict[str, str], list[ReviewItem]]:
    """The answers of all the sheets, and an item for each part that two of them answer differently."""
    answers: dict[str, str] = {}
    clashes = []
    for sheet in sheets:
        for label, text in sheet.answers.items():
            if text and answers.get(label) and text.split() != answers[label].split():
                reason = (
                    f"one attempt has files with different answers to {label}: this one and "
                    f"{Source.of(sheet.source).name}. Grade the one that should count by itself."
                )
                clashes.append(ReviewItem(Kind.CONFLICT, reason))
            answers[label] = answers.get(label) or text
    return answers, clashes


def _submission(
    upload: _Upload, answers: dict[str, str], source: Source, expected: Expected
) -> tuple[Submission, list[ReviewItem]]:
    """The attempt with all that the system says of it, and what is doubtful in that."""
    handin, origins = upload.handin, upload.origins
    submitted, problems = expected.time(handin.time if handin else upload.origin.time)
    due, unreadable = expected.time(handin.due if handin else "")
    for item in unreadable:
        reason = "the student's own due date cannot be read, so it was not used. Put it in `points`."
        problems.append(ReviewItem(Kind.EXTENSION, reason, label="due", answer=item.answer))
    if handin and handin.draft:
        reason = "this is a draft that was never submitted. It was marked; decide whether it counts."
        problems.append(ReviewItem(Kind.DRAFT, reason))
    digests = sorted(file.digest for file in upload.files if file.sheet) or [short_name(source)]
    work = Submission(
        "",
        answers,
        source,
        submitted,
        attempt=max((origin.attempt for origin in origins if origin.attempt), default=None),
        lms_late=any(origin.late for origin in origins) or (handin.late if handin else None),
        due=due,
        late_by=handin.late_by if handin else None,
        digest=short_name(*digests, upload.origin.user),
    )
    return work, problems
