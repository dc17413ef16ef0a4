"""What the module of each system provides. The defaults describe a plain table and a plain folder."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import ClassVar, NamedTuple

from grader.errors import InputError
from grader.files.spreadsheet import Dialect
from grader.files.tables import Row, Table
from grader.lms.cells import number
from grader.records import Source, Student, StudentResult
from grader.sheets.identity import Clues
from grader.sheets.labels import split_label
from grader.sheets.people import Columns, column_indexes, is_staff, person_columns, read_clues
from grader.sheets.responses import Layout, Question

TIME_HEADERS = (
    *("submitted", "submittedat", "submittedon", "submittedtime", "submitteddate", "timesubmitted"),
    *("datesubmitted", "submissiontime", "submissiondate", "timestamp"),
)


@dataclass(frozen=True, slots=True)
class Origin:
    """What the name of a downloaded file says. Files with one `user` and `stamp` are one attempt."""

    user: str  # the system's key for the owner
    readings: tuple[Clues, ...]  # who that is; where the name can be cut in several ways, the likeliest first
    stamp: str = ""
    time: str = ""
    attempt: int | None = None
    late: bool = False
    typed: bool = False  # the system made the file, around text that was typed into a box
    receipt: bool = False  # it says more of the attempt than the file names do, and may hold no work
    group: str = ""  # why the file is refused, if the name is a group's


class Handin(NamedTuple):
    """What a system's table says of one student's upload."""

    user: str
    clues: Clues
    source: Source  # the row
    time: str
    due: str  # an extension, or the student's own due date
    late: bool | None  # the system's verdict, if it gives one
    late_by: int | None  # seconds, by the system's own count
    draft: bool
    arrived: bool  # there is work, if only a draft or an earlier attempt
    absent: str  # what to say if there is work, but none of its files is given
    refusal: str  # why it cannot be marked, if it is a group's


class GradeColumn(NamedTuple):
    position: int
    title: str
    maximum: float | None


class Grade(NamedTuple):
    row: Row
    points: float
    text: str  # as it is uploaded
    comment: str  # escaped for HTML
    source: str  # of the work that was marked


class System:
    name: ClassVar[str] = "plain"
    title: ClassVar[str] = "plain"
    headers: ClassVar[tuple[str, ...]] = (*TIME_HEADERS, "attempt")  # squashed; they help to find the header
    download: ClassVar[str] = ""  # where the gradebook comes from
    excused: ClassVar[str] = ""  # the grade that excuses a student
    return_needs: ClassVar[str] = ""  # what it takes to place a student's file in the feedback zip
    untimed: ClassVar[str] = (  # the warning for work with no time, when the assignment has a late policy
        "Some of this work came with no time of submission, so it counts as on time. Give the LMS's download "
        "as it is, or set the days late in overrides.csv."
    )
    deducts: ClassVar[str] = ""  # where the system's own late policy is set, if it has one
    groups_thousands: ClassVar[bool] = True  # whether it may write a thousand as 1,000
    loose_names: ClassVar[bool] = False  # whether a file could be named as in its download by chance

    def recognises(self, table: Table) -> bool:
        return False

    def identity(self, table: Table) -> Columns:
        """The columns that say who each row is about."""
        return person_columns(table)

    def student(self, clues: dict[str, str]) -> dict[str, str] | None:
        """The clues without what the system adds, or None if the row is not a student's."""
        return None if is_staff(clues.pop("role", "")) else clues

    def people(self, table: Table) -> Iterator[tuple[Row, dict[str, str] | None]]:
        columns = self.identity(table)
        return ((row, self.student(read_clues(row, columns))) for row in table.rows)

    def layout(self, table: Table) -> Layout | None:
        """How to read the table's answers, or None if it is not a table of responses."""
        return None

    def origin(self, name: str) -> Origin | None:
        """The owner of a file, if its path is one from this system's download."""
        return None

    def unwrap(self, origin: Origin, data: bytes, source: str) -> tuple[Origin, bytes | None]:
        """What a `typed` file adds to its origin, and the student's work in it, if any."""
        return origin, data

    def handins(self, table: Table, source: Source) -> list[Handin]:
        """What the table says of each student's upload, if it is a grading worksheet."""
        return []

    def refusal(self, table: Table) -> str:
        """Why the table is refused, if its assignment takes group submissions."""
        return ""

    def unmatched(self, table: Table) -> str:
        """Why the table's rows may fit nobody on the roster, if the system has a reason of its own."""
        return ""

    def unknown(self, origin: Origin) -> str:
        """Why a file's owner may not be found on the roster, if the system has a reason of its own."""
        return ""

    def maybe_group(self, origin: Origin, owner: Student) -> str:
        """Why a file that was marked for `owner` may be the work of their group."""
        return ""

    def with_work(self, table: Table, column: GradeColumn) -> set[int]:
        """The lines of a gradebook that show a grade above 0, an excusal, or work that waits for a grade."""
        cells = ((row.line, row.cells[column.position]) for row in table.rows)
        return {line for line, cell in cells if cell not in ("", "-", "N/A") and number(cell) != 0}

    def grade_columns(self, table: Table) -> list[GradeColumn]:
        return []

    def blank_gradebook(self, students: Sequence[Student], title: str, maximum: float) -> Table:
        """What the system's download would be, from the identifiers at hand."""
        raise InputError(f"{self.title} needs its own file to fill in. {self.ask_for_gradebook()}")

    def ask_for_gradebook(self) -> str:
        return f"Download it ({self.download}) and give it with --gradebook."

    def upload(self, table: Table, column: GradeColumn, grades: Sequence[Grade]) -> list[list[str]]:
        """The rows of the import file, with its header."""
        raise NotImplementedError

    def dialect(self, downloaded: Dialect) -> Dialect:
        """The download's dialect, as far as the import accepts it. A code page is replaced by UTF-8."""
        if downloaded.encoding.startswith("utf"):
            return downloaded
        return replace(downloaded, encoding="utf-8", bom=True)

    def cautions(self, table: Table, column: GradeColumn, grades: Sequence[Grade]) -> Iterable[str]:
        """What the import will refuse or skip."""
        return []

    def above_maximum(self, table: Table) -> str:
        """What the import does to a grade above the column's maximum, unless it takes it as it is."""
        return ""

    def return_cautions(self, returned: Sequence[tuple[StudentResult, str]]) -> list[str]:
        """What will go wrong with these students' files, each with its name, in the feedback zip."""
        return []

    def return_path(self, result: StudentResult, clues: Clues, file: str) -> str | None:
        """Where a student's file goes in the feedback zip, or None if their key is not known."""
        raise InputError(f"{self.title} has no bulk upload of files. Mail them with `grader send`.")


class Plain(System):
    """A table that the instructor made."""

    def layout(self, table: Table) -> Layout | None:
        time, attempt = table.column(*TIME_HEADERS), table.column("attempt")
        taken = {time, attempt, *column_indexes(self.identity(table))}
        questions = [Question(i, title) for i, title in enumerate(table.header.cells) if i not in taken]
        return Layout(questions, time=time, attempt=attempt) if questions else None


def is_label(key: str) -> bool:
    """Whether a squashed header is a lettered label, or a number with a word before it."""
    return len(key) < 14 and not key.isdigit() and split_label(key) is not None


def numbered_questions(table: Table, heading: re.Pattern[str], word: str) -> list[Question]:
    """Columns such as "Response 2", each with the column "Question 2" if there is one."""
    return [
        Question(i, f"{word} {match[1]}", table.column(f"question{match[1]}"))
        for i, key in enumerate(table.keys)
        if (match := heading.fullmatch(key))
    ]


def made_table(header: Sequence[str], rows: Sequence[Sequence[str]], dialect: Dialect) -> Table:
    numbered = [Row(line, tuple(cells)) for line, cells in enumerate(rows, 2)]
    return Table("the roster", Row(1, tuple(header)), numbered, dialect)


def student_number(student: Student) -> str:
    """A plain roster's ID is taken for the student number; one that stands in for a missing number is not."""
    stand_in = student.id == student.email or student.id in student.identifiers.values()
    return student.identifiers.get("number") or ("" if stand_in else student.id)


def narrowed(
    table: Table, keep: Sequence[int], column: GradeColumn, grades: Sequence[Grade]
) -> list[list[str]]:
    """The header and the graded rows, with only the `keep` columns and then the grade."""
    rows = [
        (table.header, table.header.cells[column.position]),
        *((grade.row, grade.text) for grade in grades),
    ]
    return [[*(row.cells[index] for index in keep), last] for row, last in rows]
