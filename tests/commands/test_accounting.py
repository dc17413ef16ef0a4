"""Everything handed in is marked, or stays listed, whatever is graded later."""

import os
import sys

import pytest

from grader import workers
from grader.collect import content
from grader.run.folder import RunFolder
from grader.run.staleness import may_have_work
from tests.collect.classroom import workbook, write, zipped
from tests.course import DRAWN, HALF, RIGHT, Course, kinds, read_rows

LINES = "".join(f"{label}: {text}\n" for label, text in RIGHT.items())
ROW, HEADER = ",".join(RIGHT.values()), f"id,{','.join(RIGHT)}"


@pytest.fixture
def course(tmp_path):
    made = Course(tmp_path, students=[1001, 1002, 1003])
    made.generate()
    return made


def protected(course):
    folder = RunFolder(course.run)
    return may_have_work(folder.issued(), folder.results(folder.issued()))


def test_a_second_table_of_the_same_name_removes_no_item(course):
    first = course.grade(course.write("r.csv", f"{HEADER}\ns1001,{ROW}\ns1002,{ROW},oops\n"))
    second = course.grade(course.write("r.csv", f"{HEADER}\ns1001,{ROW}\ns1003,{ROW}\n"))
    assert kinds(second) == [("s1002", "", "corrupt")] and second.review[0].id == first.review[0].id
    assert protected(course) == {"s1002"}
    assert course.grade(course.write("r.csv", f"{HEADER}\ns1002,{ROW}\n")).review == []


def test_a_second_zip_of_the_same_name_removes_no_item(course):
    path = course.folder / "s.zip"
    course.grade(
        write(path, zipped({"a.txt": f"student: s1020\n{LINES}", "b.txt": f"student: s1001\n{LINES}"}))
    )
    (item,) = course.grade(write(path, zipped({"a.txt": f"student: s1003\n{LINES}"}))).review
    assert (item.kind, item.source.file, item.source.member) == ("unknown-student", str(path), "a.txt")
    assert protected(course) == {"s1001", "s1002", "s1003"}


def test_an_unreadable_attempt_stays_beside_a_readable_one_and_keeps_its_id_when_moved(course):
    (first,) = course.grade(write(course.folder / "a" / "s1001.png", b"\x89PNG")).review
    course.grade(course.sheet("s1001", HALF))
    (moved,) = course.grade(write(course.folder / "b" / "s1001.png", b"\x89PNG")).review
    assert (moved.id, moved.source.file) == (first.id, str(course.folder / "b" / "s1001.png"))


def test_a_table_read_again_with_its_columns_named_settles_its_items(course):
    table = course.write("r.csv", f"id,1a,1b,1c,2a,Last one\ns1001,{ROW}\n")
    assert kinds(course.grade(table)) == [("", "", "missing-column")]
    assert course.grade(table, columns={"Last one": "2b"}).review == []
    assert course.scores()["s1001"] == "10"


@pytest.mark.parametrize(
    "path",
    [
        "s1002/week 4/answers.txt",
        "hw4 Sample Student 1002 final.txt",
        "hw4_s1002.zip/work/a.txt",
        "all.zip/s1002/x/a.txt",
    ],
)
def test_any_name_on_a_path_may_identify_the_student(course, path):
    file, is_zip, member = path.partition(".zip/")
    given = (
        write(course.folder / f"{file}.zip", zipped({member: LINES})) if is_zip else course.write(path, LINES)
    )
    assert course.grade(given).review == []
    assert course.scores()["s1002"] == "10"


def test_a_folder_of_many_students_names_nobody_and_a_path_may_contradict_a_sheet(course):
    course.sheet("s1001", RIGHT, "s1003/a.txt"), course.sheet("s1002", RIGHT, "s1003/b.txt")
    course.write("s1003/c.txt", LINES)
    assert kinds(course.grade(course.folder / "s1003")) == [("", "", "unknown-student")]
    result = course.grade(course.sheet("s1001", HALF, "other/s1003/a.txt"), fresh=True)
    assert kinds(result) == [("s1001", "", "conflict"), ("s1003", "", "conflict")]


def test_every_sheet_of_a_workbook_and_a_row_above_the_header(course):
    header, row = HEADER.split(","), ROW.split(",")
    book = workbook([["s1003", *row], header, ["s1001", *row]], [header, ["s1002", *row]])
    assert kinds(course.grade(write(course.folder / "b.xlsx", book))) == [("s1003", "", "unread")]
    assert course.scores() == {"s1001": "10", "s1002": "10", "s1003": ""}


@pytest.mark.skipif(sys.platform != "linux", reason="workers are bounded on Linux only")
@pytest.mark.parametrize("fault", ["crash", "memory", "loop", "bug"])
def test_a_file_that_breaks_its_reader_is_listed_and_stops_nobody(course, monkeypatch, fault):
    def parse(data, source, labels, real=content.parse_sheet):
        if b"%PDF" in data:
            while fault == "loop":
                pass
            {"crash": lambda: os._exit(1), "memory": lambda: bytes(2**28), "bug": lambda: 1 / 0}[fault]()
        return real(data, source, labels)

    monkeypatch.setattr(content, "parse_sheet", parse)
    monkeypatch.setattr(workers, "_forkable", lambda: True)
    monkeypatch.setattr(workers, "_ITEM_SECONDS", 0.2)
    monkeypatch.setattr(workers, "_ITEM_BYTES", 2**26)
    course.sheet("s1001", RIGHT), course.write("in/s1002.pdf", "%PDF-"), course.sheet("s1003", HALF)
    result = course.grade(course.folder / "in")
    assert kinds(result) == [("s1002", "", "corrupt" if fault == "bug" else "too-large")]
    assert course.scores() == {"s1001": "10", "s1002": "", "s1003": "5"}


def as_a_spreadsheet_has_it(cell):
    return int(cell) if cell.isdigit() and len(cell) < 16 else cell


@pytest.mark.parametrize("saved", ["plain", "semicolons", "one cell changed", "workbook", "zip", "two rows"])
def test_a_copy_of_the_key_is_a_trial_however_it_was_saved(tmp_path, saved):
    course = Course(tmp_path, DRAWN, students=4)
    course.generate()
    text, rows = (course.run / "key.csv").read_text("utf-8-sig"), read_rows(course.run / "key.csv")
    cells = [
        list(rows[0]),
        *([as_a_spreadsheet_has_it(c.lstrip("'")) for c in row.values()] for row in rows[::-1]),
    ]
    name, data = {
        "plain": ("test.csv", text),
        "semicolons": ("test.txt", "\n".join(";".join(map(str, row)) for row in cells).encode("utf-16")),
        "one cell changed": ("test.csv", text.replace(rows[0]["2b"], "0")),
        "workbook": ("Book1.xlsx", workbook(cells)),
        "zip": ("a.zip", zipped({"test.csv": text})),
        "two rows": ("key - Copy.csv", "\n".join(text.splitlines()[:3])),
    }[saved]
    assert course.grade(write(tmp_path / name, data)).students[0].score
    course.grade(course.sheet("s4", {"2a": "0"}))
    assert [row["status"] for row in course.rows().values()] == ["missing", "missing", "missing", "graded"]
