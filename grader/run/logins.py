"""What a student may type to open their handout on the class page."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence

from grader.records import Student
from grader.sheets.identity import identifiers

_KINDS = ("id", "number", "username", "email")  # Students do not know an LMS's own keys for them.


def login(typed: str) -> str:
    """An identifier without case, accents, spaces or leading zeros. `login` in opening.js must agree.

    >>> login(" #00 123"), login("Zoé@Example.edu "), login("١٢３")
    ('123', 'zoe@example.edu', '123')
    """
    letters = []
    for letter in unicodedata.normalize("NFKD", typed):
        category = unicodedata.category(letter)
        if category == "Nd":
            letters.append(str(int(letter)))
        elif category == "Pd":
            letters.append("-")
        elif category[0] != "Z" and category not in ("Cc", "Cf") and not "\u0300" <= letter <= "\u036f":
            letters.append(letter)
    text = "".join(letters).upper().lower().strip("#'\"<>")
    return re.sub(r"\A0+(?=[0-9]+\Z)", "", text)


def logins(students: Sequence[Student]) -> tuple[dict[str, list[str]], list[Student]]:
    """Each student's own logins by ID, and the students who lose one because another has it too."""
    offered = {
        student.id: {login(value) for kind, value in identifiers(student) if kind in _KINDS} - {""}
        for student in students
    }
    owners = Counter(text for texts in offered.values() for text in texts)
    own = {id: sorted(text for text in texts if owners[text] == 1) for id, texts in offered.items()}
    return own, [student for student in students if len(own[student.id]) < len(offered[student.id])]
