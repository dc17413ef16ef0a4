"""Each system's documented import rules, applied to an export. Each gives the grades it would record."""

import csv
import io
import re
import zipfile


def rows_of(data: bytes, delimiters: str = ",;\t") -> list[list[str]]:
    text = data.decode("utf-16" if data.startswith(b"\xff\xfe") else "utf-8-sig")
    delimiter = max(delimiters, key=text.splitlines()[0].count)
    rows = list(csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, strict=True))
    assert len({len(row) for row in rows}) == 1
    assert not any(cell[:1] in "=+-@" and cell not in ("", "-") for row in rows for cell in row)
    return rows


def score(text: str) -> float:
    assert re.fullmatch(r"\d+([.,]\d+)?", text)
    return float(text.replace(",", "."))


def canvas(data: bytes) -> dict:
    header, *rows = rows_of(data, ",;")
    start = "Student,ID,(SIS Login ID,|SIS User ID,SIS Login ID,(Integration ID,)?(Root Account,)?)?Section"
    assert re.fullmatch(start, ",".join(header[:-1]))
    people = (row for row in rows if "Points Possible" not in row[0])
    return {row[1] or row[2]: row[-1] if row[-1] == "EX" else score(row[-1]) for row in people}


def moodle_worksheet(data: bytes) -> dict:
    header, *rows = rows_of(data)
    grades = {}
    for row in (dict(zip(header, row, strict=True)) for row in rows):
        assert row["Last modified (grade)"] and "<" not in row["Feedback comments"]
        assert score(row["Grade"]) <= score(row["Maximum Grade"])
        grades[re.fullmatch(r"Participant (\d+)", row["Identifier"])[1]] = score(row["Grade"])
    return grades


def moodle_gradebook(data: bytes) -> dict:
    header, *rows = rows_of(data)
    assert "Last downloaded from this course" not in header
    (grade,) = (i for i, title in enumerate(header) if title.endswith("(Real)"))
    assert all(score(row[grade]) <= 100 for row in rows)
    return {row[header.index("ID number")]: score(row[grade]) for row in rows}


def moodle_feedback(data: bytes) -> dict:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    pattern = r"[^_./~][^_/]*_(\d+)_assignsubmission_file_[^/]+"
    return {re.fullmatch(pattern, name)[1]: content for name, content in files.items()}


def blackboard(data: bytes) -> dict:
    header, *rows = rows_of(data, ",\t")
    if not data.startswith(b"\xff\xfe"):
        assert data.decode("utf-8-sig").startswith('"' + '","'.join(header) + '"')
    (grade,) = (i for i, title in enumerate(header) if re.search(r"\|\d+$", title))
    assert header[grade + 1 :] == ["Grading Notes", "Notes Format", "Feedback to Learner", "Feedback Format"]
    assert all(row[-1] == "SMART_TEXT" and "<" not in row[-2] for row in rows)
    return {row[header.index("Username")]: score(row[grade]) for row in rows}


def brightspace(data: bytes) -> dict:
    (*keys, item, end), *rows = rows_of(data)
    assert keys and set(keys) <= {"OrgDefinedId", "Username"}
    assert item.endswith(" Points Grade") and end == "End-of-Line Indicator"
    assert all(row[-1] == "#" for row in rows)
    return {row[0].lstrip("#"): score(row[-2]) for row in rows}


def canvas_comments(data: bytes) -> dict:
    """Re-Upload Submissions: the files, by user and attachment."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {
            tuple(word for word in name.split("_") if word.isdigit())[:2]: archive.read(name)
            for name in archive.namelist()
            if not name.startswith("._") and not name.split("_")[-1].startswith("link")
        }
