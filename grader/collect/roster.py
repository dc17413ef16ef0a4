"""Reading a roster: a table of the instructor's own, or any system's export."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from grader.errors import InputError, Place, some
from grader.files.archives import read_file
from grader.files.folding import fold
from grader.files.tables import Row, Table, parse_tables
from grader.lms.base import System
from grader.lms.forms import GoogleForms
from grader.lms.systems import PLAIN, is_header, recognise
from grader.records import Student
from grader.sheets.identity import (
    describe,
    is_rounded,
)
from grader.sheets.people import Columns, column_indexes, person_columns, read_clues

_ID_FROM = ("id", "number", "username", "email", "canvas", "moodle")  # in order of preference
_ID_CHARS = 120
_ABOUT_COLUMNS = re.compile("Points Possible|Manual Posting|Muted")
_GROUPS = ("groups", "gruppen", "groupes", "grupos", "gruppi", "groepen")
_GONE = re.compile(r"drop|withdr|suspend|inactive|cancel", re.IGNORECASE)


@dataclass(frozen=True)
class Roster:
    students: list[Student]
    notes: list[str] = field(default_factory=list)
    places: dict[str, Place] = field(default_factory=dict, compare=False, repr=False)  # by ID


def read_roster(path: Path) -> Roster:
    """The students in an `id,name,email` table or in any system's export, on one sheet or on several."""
    best, *others = parse_tables(read_file(path), str(path), is_header)
    if not best.header.cells:
        raise InputError(
            "the roster is empty. Write the header id,name,email and a row for each student.", best.place()
        )
    reader = _Reader()
    reader.read(best)
    for table in others:
        if _system(table).identity(table).keys() >= _system(best).identity(best).keys():
            reader.notes.append(f"{path}: the sheet '{table.sheet}' was read too.")
            reader.read(table)
        else:
            reader.notes.append(f"{path}: the sheet '{table.sheet}' has other columns, and was not read.")
    if not reader.students:
        raise InputError("the roster is empty: it has no students. Add a row for each.", best.place())
    if reader.repeated:
        reader.notes.append(f"{path}: on several rows, and taken once: {some(reader.repeated.values())}.")
    return Roster(list(reader.students.values()), reader.notes, reader.places)


def _system(table: Table) -> System:
    """On a sign-up form, what the students typed is their identity."""
    system = recognise(table)
    return PLAIN if isinstance(system, GoogleForms) and not system.identity(table) else system


class _Reader:
    def __init__(self) -> None:
        self.students: dict[str, Student] = {}  # by ID, without case
        self.places: dict[str, Place] = {}
        self.repeated: dict[str, str] = {}
        self.notes: list[str] = []

    def read(self, table: Table) -> None:
        system = _system(table)
        columns = system.identity(table)
        _check_header(table, [columns[kind][0] for kind in _ID_FROM if kind in columns])
        notes = [*table.unread, system.refusal(table), *_cautions(table, columns)]
        # In an export, a student with no number takes the next kind of ID. A plain table must give it.
        fixed_kind = system is PLAIN and not _is_participants(table)
        skipped, before = [], len(self.students)
        for row, clues in system.people(table):
            leading = len(self.students) == before
            if clues is None or _is_remark(row, table) or (leading and _is_about_columns(row, columns)):
                if not _ABOUT_COLUMNS.search(" ".join(row.cells)):
                    skipped.append(f"line {row.line} ({_who(row, columns)})")
                continue
            if problem := table.spill(row):
                raise InputError(problem, table.place(row))
            kinds = [kind for kind in _ID_FROM if kind in (columns if fixed_kind else clues)]
            self._add(_student(clues, kinds[0] if kinds else "id", table.place(row)), table.place(row))
        if skipped:
            notes.append(f"passed over {some(skipped)}: staff, suspended, or not an enrolled student.")
        self.notes += [*table.notes, *(f"{table.name}: {note}" for note in notes if note)]

    def _add(self, new: Student, place: Place) -> None:
        """A student in two sections has two rows. They are merged if neither contradicts the other."""
        old = self.students.setdefault(new.id.casefold(), new)
        first = self.places.setdefault(old.id, place)
        if old is new:
            return
        ours, theirs = ({"name": s.name, "email": s.email, **s.identifiers} for s in (old, new))
        in_both = (kind for kind in ours if ours[kind] and theirs.get(kind))
        clashes = [kind for kind in in_both if fold(ours[kind]) != fold(theirs[kind])]
        if clashes or old.id != new.id:
            where = f"line {first.line}" if first.file == place.file else str(first)
            other = f", with another {clashes[0]}" if clashes else ""
            raise InputError(
                f"duplicate ID '{new.id}': it is also on {where}{other}. Give each student their own ID.",
                place,
            )
        merged = Student(
            old.id, old.name or new.name, old.email or new.email, {**new.identifiers, **old.identifiers}
        )
        self.students[old.id.casefold()] = merged
        self.repeated[old.id] = describe(merged)


def _who(row: Row, columns: Columns) -> str:
    return (read_clues(row, columns).get("name") or next(filter(None, row.cells)))[:40]


def _is_participants(table: Table) -> bool:
    """Moodle's list of participants: two names, the site's identity fields, and the groups."""
    return table.keys[-1] in _GROUPS and len(person_columns(table).get("name", ())) == 2


def _cautions(table: Table, columns: Columns) -> Iterator[str]:
    """Where the class may have been read too large or too small."""
    if _is_participants(table) and "role" not in columns:
        yield (
            "Moodle's list of participants includes teachers and suspended students, and does not mark them. "
            "Everyone in it gets a handout. Delete their rows, or use the file from Grades > Export."
        )
    status = table.column("status", "enrollmentstatus", "enrolmentstatus", "registrationstatus")
    if gone := [_who(row, columns) for row in table.rows if _GONE.search(row.get(status))]:
        yield f"these seem to have left, but get a handout unless you delete their rows: {some(gone)}."
    if above := [str(row.line) for row in table.above if len(read_clues(row, columns)) >= len(columns) > 0]:
        yield f"passed over line {some(above)}, above the header. Move any student below the header."


def _is_about_columns(row: Row, columns: Columns) -> bool:
    """A row such as Google Classroom's `Date` or `Points`: a word for a last name, and no other identity."""
    filled = [index for index in column_indexes(columns) if row.cells[index]]
    return len(columns.get("name", ())) == 2 and 0 in columns["name"] and filled == [0]


def _check_header(table: Table, id_columns: list[int]) -> None:
    if not id_columns:
        raise InputError(
            f"the roster has no ID column: its header is '{','.join(table.header.cells)[:80]}'. Start it "
            "with the line id,name,email, or give an LMS export as downloaded.",
            table.place(),
        )
    same = [i for i, key in enumerate(table.keys) if key == table.keys[id_columns[0]]]
    if any(len({row.cells[i] for i in same}) > 1 for row in table.rows):
        raise InputError(
            f"two columns are headed '{table.header.cells[same[0]]}'. Remove one.", table.place()
        )


def _is_remark(row: Row, table: Table) -> bool:
    """A comment, a rule or a footer, such as "Total: 31 students"."""
    first = row.cells[0]
    if first.startswith("# ") or not any(map(str.isalnum, "".join(row.cells))):
        return True
    alone = len(table.keys) > 1 and not any(row.cells[1:])
    counts = not any(map(str.isalpha, "".join(row.cells[1:])))
    return bool(
        (counts and re.match(r"total\b", first, re.IGNORECASE))
        or (alone and re.search(r"^#\D|^```|: |[a-z]{3} .*\d|\d [a-z]{3}", first))
    )


def _student(clues: dict[str, str], id_kind: str, place: Place) -> Student:
    id = clues.get(id_kind, "")
    if re.fullmatch(r"'\d+|\d+\.0", id):  # a spreadsheet's marks for text and for a number
        id = clues[id_kind] = id.lstrip("'").removesuffix(".0")
    if not id:
        raise InputError("this student has no ID. Fill it in, or remove the row.", place)
    if is_rounded(id):
        raise InputError(
            f"a spreadsheet has rounded the ID to '{id}'. Export the roster again, and do not save it.",
            place,
        )
    if len(id) > _ID_CHARS or not id.isprintable():
        raise InputError(
            f"an ID must be printable text of at most {_ID_CHARS} characters. Correct it.", place
        )
    if "@" in clues.get("name", "") and "@" not in clues.get("email", "@"):
        raise InputError("the name and the email seem to be in each other's columns. Check the row.", place)
    others = {kind: value for kind, value in clues.items() if kind not in ("id", "name", "email")}
    return Student(id, clues.get("name", ""), clues.get("email", ""), others)
