"""The columns of a table that say who a row is about."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping

from grader.files.folding import fold, squash
from grader.files.tables import Row, Table

Columns = Mapping[str, tuple[int, ...]]  # kind of clue -> the columns that spell it, in order

_HEADERS = {  # squashed, the most reliable first
    "id": "id",
    "number": "studentid studentnumber studentno studentnum studentidnumber sid idnumber idno sisuserid "
    "sisid orgdefinedid matriculationnumber matrikelnummer matrikelnr registrationnumber rollnumber rollno "
    "candidatenumber universityid emplid idnummer numerodidentification numerodetudiant numerodeid "
    "numeroetudiant matricule matricula matricola numerodematricula numerodimatricola studentnummer "
    "studentennummer opiskelijanumero numeralbumu nralbumu numerindeksu ogrencino ogrencinumarasi "
    "学号 學號 学籍番号 学生番号 학번",
    "username": "username sisloginid loginid login netid userid anmeldename nomdutilisateur nombredeusuario",
    "email": "email emailaddress mail studentemail emailid emailadresse adressedecourriel courriel "
    "direcciondecorreo correo",
    "name": "name fullname studentname displayname vollstandigername nomcomplet nombrecompleto "
    "nomecompleto naam namn navn 姓名 氏名 이름 фио",
    "first": "firstname givenname givennames forename forenames first vorname prenom nombre nome "
    "voornaam imie имя",
    "last": "lastname surname familyname last nachname nomdefamille nom apellidos apellido "
    "cognome sobrenome achternaam nazwisko фамилия",
    "student": "student",
    "role": "role",
}
_KEYS = {kind: tuple(map(squash, keys.split())) for kind, keys in _HEADERS.items()}
PERSON_HEADERS = frozenset(key for keys in _KEYS.values() for key in keys)
_EMAIL = re.compile(r"[^@\s]+@[^@\s]+\.\w+")
_STAFF = re.compile(
    r"instructor|teacher|assistant|professor|lecturer|tutor|designer|\b(ta|reader|grader|observer|staff)\b"
)


def person_columns(table: Table, among: Collection[int] | None = None) -> dict[str, tuple[int, ...]]:
    """The identity columns, by the usual headers. If none is an ID, any column of emails is used.

    A `Student` column is an ID unless it holds names.
    """
    keys = {key: i for i, key in reversed(list(enumerate(table.keys))) if among is None or i in among}
    found: dict[str, tuple[int, ...]] = {
        kind: (keys[key],) for kind, known in _KEYS.items() for key in reversed(known) if key in keys
    }
    if found.keys() <= {"name", "first", "last"} and "@" not in "".join(table.header.cells):
        free = (i for i in range(len(table.keys)) if among is None or i in among)
        if (email := next((i for i in free if holds_emails(table, i)), None)) is not None:
            found["email"] = (email,)
    first, last = found.pop("first", ()), found.pop("last", ())
    if first and last:
        found["name"] = first + last
    elif "name" in found:  # "Name" beside "Surname" is a first name, and the other way round
        (name,) = found["name"]
        if table.keys[name] == "name":
            found["name"] = (*first, name, *last)
    elif first or last:
        found["name"] = first + last
    if student := found.pop("student", None):
        has_id = "id" in found or "number" in found
        holds_names = any(" " in row.cells[student[0]] for row in table.rows[:20])
        found.setdefault("name" if has_id or (holds_names and "name" not in found) else "id", student)
    return found


def column_indexes(columns: Columns) -> list[int]:
    return sorted(index for indexes in columns.values() for index in indexes)


def holds_emails(table: Table, column: int) -> bool:
    """Whether a column holds an address for each person. One that repeats may be a tutor's."""
    cells = [cell for row in table.rows[:200] if (cell := row.cells[column])]
    return bool(cells) and all(map(_EMAIL.fullmatch, cells)) and 2 * len(set(cells)) > len(cells)


def read_clues(row: Row, columns: Columns) -> dict[str, str]:
    """The row's values by kind, without those that are empty."""
    values = (
        (kind, " ".join(word for index in indexes for word in row.cells[index].split()))
        for kind, indexes in columns.items()
    )
    return {kind: value for kind, value in values if value}


def is_staff(role: str) -> bool:
    return _STAFF.search(fold(role)) is not None
