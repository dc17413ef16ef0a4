"""The columns of a table that say who a row is about."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping

from grader.files.folding import fold
from grader.files.tables import Row, Table

Columns = Mapping[str, tuple[int, ...]]  # kind of clue -> the columns that spell it, in order

_HEADERS = {  # squashed, the most telling first
    "id": "id",
    "number": "studentid studentnumber studentno studentnum studentidnumber sid idnumber idno sisuserid "
    "sisid orgdefinedid matriculationnumber matrikelnummer matrikelnr registrationnumber rollnumber rollno "
    "candidatenumber universityid emplid idnummer numerodidentification numerodetudiant numerodeid",
    "username": "username sisloginid loginid login netid userid anmeldename nomdutilisateur nombredeusuario",
    "email": "email emailaddress mail studentemail emailid emailadresse adressedecourriel courriel "
    "direcciondecorreo correo",
    "name": "name fullname studentname displayname vollstandigername nomcomplet nombrecompleto",
    "first": "firstname givenname givennames forename forenames first vorname prenom nombre",
    "last": "lastname surname familyname last nachname nomdefamille nom apellidos apellido",
    "student": "student",
    "role": "role",
}
_KEYS = {kind: tuple(keys.split()) for kind, keys in _HEADERS.items()}
PERSON_HEADERS = frozenset(key for keys in _KEYS.values() for key in keys)
_STAFF = re.compile(
    r"instructor|teacher|assistant|professor|lecturer|tutor|\b(ta|reader|grader|observer|staff)\b"
)


def person_columns(table: Table, among: Collection[int] | None = None) -> dict[str, tuple[int, ...]]:
    """The identity columns, by the usual headers. A `Student` column is an ID unless it holds names."""
    keys = {key: i for i, key in reversed(list(enumerate(table.keys))) if among is None or i in among}
    found: dict[str, tuple[int, ...]] = {
        kind: (keys[key],) for kind, known in _KEYS.items() for key in reversed(known) if key in keys
    }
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


def read_clues(row: Row, columns: Columns) -> dict[str, str]:
    """The row's values by kind, without those that are empty."""
    values = (
        (kind, " ".join(word for index in indexes for word in row.cells[index].split()))
        for kind, indexes in columns.items()
    )
    return {kind: value for kind, value in values if value}


def is_staff(role: str) -> bool:
    return _STAFF.search(fold(role)) is not None
