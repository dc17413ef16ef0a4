"""From the files that were read to attempts: one owner, one time and one set of answers for each."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace

from grader.collect.attribution import Verdict, attribute, find_owner, named_in
from grader.collect.ledger import Ledger
from grader.collect.reading import Download, File
from grader.lms.base import Handin, Origin, System
from grader.records import Kind, ReviewItem, Source, Submission
from grader.sheets.identity import Clues, describe, some
from grader.sheets.sheet import Sheet
from grader.sheets.text_sheet import parse_text

Handins = Mapping[tuple[System, str], tuple[Handin, str]]  # by system and user; with the row's source

_COVERING_NOTE = re.compile(r"[^\d/]{0,60}(?:attach|enclos|upload|here is|here's)[^\d/]{0,60}", re.IGNORECASE)


def file_attempts(files: Sequence[File], handins: Handins, ledger: Ledger) -> None:
    groups: dict[object, list[File]] = defaultdict(list)
    for index, file in enumerate([*files, *_only_in_tables(files, handins, ledger)]):
        place = file.download
        groups[(place.system, place.batch, place.origin.user, place.origin.stamp) if place else index].append(
            file
        )
    attempts = [
        _Attempt(group, handins, ledger) for group in groups.values() if not _is_trial(group[0], ledger)
    ]
    _compare_with_worksheet([group[0].download for group in groups.values()], handins, ledger)
    accounts: dict[tuple[object, ...], set[str]] = defaultdict(set)
    for attempt in attempts:
        if attempt.account and attempt.origin:
            accounts[attempt.account].add(attempt.origin.user)
    for attempt in attempts:
        attempt.settle(shared=len(accounts.get(attempt.account, ())) > 1)


def _is_trial(file: File, ledger: Ledger) -> bool:
    """Whether the owner is the system's test student."""
    if file.download is None:
        return False
    system, readings = file.download.system, file.download.origin.readings
    if not any(clues and system.student(dict(clues)) is None for clues in readings):
        return False
    if find_owner(ledger.directory, readings)[0].outcome != "unknown":
        return False
    ledger.notes.append(f"Passed over {file.source}, which is from {system.title}'s test student.")
    return True


def _compare_with_worksheet(downloads: Sequence[Download | None], handins: Handins, ledger: Ledger) -> None:
    """Where only a worksheet gives times, either it or the files may have been forgotten."""
    present = {(place.system, place.origin.user) for place in downloads if place}
    for system in {system for system, user in present if (system, user) not in handins}:
        if system.untimed and ledger.expected.near:
            ledger.warnings.append(system.untimed)
    without = [
        handin.clues.get("name", handin.user)
        for key, (handin, _) in handins.items()
        if key not in present and handin.time.strip("- ") and not handin.draft
    ]
    if without:
        ledger.warnings.append(
            f"The worksheet shows work by {len(without)} student(s) whose files were not given with it: "
            f"{some(without)}. Give the whole zip and the worksheet in one command."
        )


def _only_in_tables(files: Sequence[File], handins: Handins, ledger: Ledger) -> list[File]:
    """Text that a table quotes, for students with no file. The file is better: it keeps the formatting."""
    present = {(file.download.system, file.download.origin.user) for file in files if file.download}
    return [
        File(
            source,
            "",
            Download(system, Origin(user, (handin.clues,)), ""),
            parse_text(handin.text, source, ledger.labels),
        )
        for (system, user), (handin, source) in handins.items()
        if handin.text and (system, user) not in present
    ]


def identity_inside(sheet: Sheet) -> dict[str, str]:
    return {kind: value for kind, value in (("id", sheet.student), ("name", sheet.name)) if value}


def _is_covering_note(refusal: ReviewItem) -> bool:
    """One line with no figures, such as "Please see the attached file"."""
    return refusal.kind == Kind.NO_ANSWERS and _COVERING_NOTE.fullmatch(refusal.answer) is not None


class _Attempt:
    def __init__(self, files: list[File], handins: Handins, ledger: Ledger) -> None:
        self.files, self.ledger = files, ledger
        self.sheets = [file.sheet for file in files if file.sheet]
        self.source = (self.sheets[0] if self.sheets else files[0]).source
        self.origins = [file.download.origin for file in files if file.download]
        self.origin = max(self.origins, key=lambda origin: origin.receipt, default=None)
        download = files[0].download
        self.handin = None
        readings: Sequence[Clues] = self.origin.readings if self.origin else ()
        if download and (row := handins.get((download.system, download.origin.user))):
            self.handin = row[0]
            readings = (row[0].clues, *readings)
        self.verdict = self._attribute(readings)
        self.account: tuple[object, ...] = ()  # the student, if nothing but a name ties them to the upload
        if download and not self.verdict.kind:
            _, clues = find_owner(ledger.directory, readings)
            if not any(
                ledger.directory.holding(kind, value) for kind, value in clues.items() if kind != "name"
            ):
                self.account = download.system, download.batch, self.verdict.students[0].id

    def _attribute(self, readings: Sequence[Clues]) -> Verdict:
        directory = self.ledger.directory
        claims = [clues for sheet in self.sheets if (clues := identity_inside(sheet))]
        if not claims and not any(readings) and (student := named_in(directory, self.files[0].name)):
            if self.sheets and self.sheets[0].filled:
                self.ledger.tallies["{} sheet(s) with no ID inside were matched by their file's name."] += 1
            return Verdict((student,))
        verdicts = [attribute(directory, readings, clues) for clues in claims or [{}]]
        if doubtful := next((verdict for verdict in verdicts if verdict.kind), None):
            return doubtful
        students = {verdict.students[0].id: verdict.students[0] for verdict in verdicts}
        stem = self.files[0].name.rpartition("/")[2].rpartition(".")[0]
        if not any(readings) and stem in directory.students and not (stem.isdigit() and len(stem) < 4):
            students.setdefault(stem, directory.students[stem])  # the name that it was issued under
        if len(students) > 1:
            names = " and ".join(map(describe, students.values()))
            reason = f"it is labelled as the work of both {names}. Find out whose it is."
            return Verdict(tuple(students.values()), Kind.CONFLICT, reason)
        return verdicts[0]

    def settle(self, shared: bool) -> None:
        """Enter the attempt in the ledger. `shared`: another account was matched to the same student."""
        ledger, verdict = self.ledger, self.verdict
        checked = [(sheet, ledger.check(sheet)) for sheet in self.sheets]
        usable = [sheet for sheet, refusal in checked if refusal is None]
        refusals = [refusal for _, refusal in checked if refusal]
        if not self.sheets:
            refusals = [
                ReviewItem(Kind.BLANK, "the attempt has no file and no text.", self.source, unmarked=True)
            ]
        if shared:
            reason = (
                f"two accounts in the download match {describe(verdict.students[0])} by name. Add the other "
                "student to the roster, or grade the right file by itself."
            )
            verdict = Verdict(verdict.students, Kind.AMBIGUOUS_STUDENT, reason)
        if verdict.kind and (usable or (self.origin and any(self.origin.readings))):
            ledger.doubt(verdict, usable[0].source if usable else self.source)
            if usable:
                return
        id = verdict.students[0].id if len(verdict.students) == 1 else ""
        for refusal in refusals:
            if not usable:
                ledger.list_item(replace(refusal, student_id=id))
            elif refusal.kind != Kind.BLANK and not _is_covering_note(refusal):
                reason = f"the attempt was marked from {usable[0].source.rpartition('/')[2]}. Beside it, "
                ledger.list_item(
                    replace(refusal, reason=reason + refusal.reason, student_id=id, unmarked=False)
                )
        if usable:
            self._accept(usable, id)

    def _accept(self, sheets: list[Sheet], id: str) -> None:
        ledger, source = self.ledger, sheets[0].source
        answers = sheets[0].answers
        for sheet in sheets[1:]:
            for label, text in sheet.answers.items():
                if text and answers.get(label) and text.split() != answers[label].split():
                    reason = (
                        f"one attempt has files with different answers to {label}: this one and "
                        f"{sheet.source.rpartition('/')[2]}. Grade the one that should count by itself."
                    )
                    ledger.list_item(ReviewItem(Kind.CONFLICT, reason, source, id, unmarked=True))
                    return
                answers[label] = answers.get(label) or text
        times = [self.origin.time, self.origin.stamp] if self.origin else []
        submitted = ledger.time([self.handin.time] if self.handin else times, source, id)
        late = any(origin.late for origin in self.origins) or bool(self.handin and self.handin.late)
        order = max((origin.attempt for origin in self.origins if origin.attempt), default=None)
        problems = [problem for sheet in sheets for problem in sheet.problems]
        if self.handin and self.handin.draft:
            reason = "this is a draft that was never submitted. It was marked; decide whether it counts."
            problems.append(ReviewItem(Kind.DRAFT, reason, source))
        ledger.accept(Submission(id, answers, Source(source), submitted, order, late or None), problems)
