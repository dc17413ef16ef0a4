"""A small class, and ways to hand its work in."""

import io
import zipfile
from datetime import timezone
from pathlib import Path

from grader.collect.collecting import Expected, collect
from grader.records import Student

ZOE = Student(
    "0012345", "Zoé D'Exemple", "zdexemple@example.edu", {"canvas": "4101", "username": "zdexemple"}
)
JURGEN = Student("0012346", "Jürgen Müller-Beispiel", "jmueller@example.edu", {"canvas": "4102"})
SAMS = [
    Student("0450001", "Sam Sample", "sam1@example.edu"),
    Student("0450002", "Sam Sample", "sam2@example.edu"),
]
LABELS = ["1a", "1b", "2a"]
CODE = "ABCD-EFGH"
EXPECTED = Expected([ZOE, JURGEN, *SAMS], LABELS, CODE, ["OLDX-CODE"], timezone.utc)
ANSWERS = {"1a": "00101101", "1b": "-1 +1 -3", "2a": "x^3 + 1"}
ROW = ",".join(ANSWERS.values())
LINES = "".join(f"{label}: {text}\n" for label, text in ANSWERS.items())


def sheet(student: Student, lines: str = LINES, code: str = CODE) -> str:
    return f"student: {student.id}\nassignment: {code}\n{lines}"


def zipped(files: dict) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def write(path: Path, content: str | bytes) -> Path:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def hand_in(folder: Path, files: dict, expected: Expected = EXPECTED, **options):
    """Collect files that are each named on the command line."""
    return collect([write(folder / name, content) for name, content in files.items()], expected, **options)


def listed(collected) -> list[tuple[str, str, bool]]:
    return [(item.kind, item.student_id, item.unmarked) for item in collected.review]


def marked(collected) -> dict:
    return {submission.student_id: dict(submission.answers) for submission in collected.submissions}


def workbook(*sheets: list[list]) -> bytes:
    import openpyxl

    book = openpyxl.Workbook()
    for number, rows in enumerate(sheets):
        page = book.create_sheet() if number else book.active
        for row in rows:
            page.append(row)
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()
