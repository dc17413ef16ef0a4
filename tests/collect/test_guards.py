"""Each of these checks stands between a student and a mark that is lost or given to another."""

from dataclasses import replace

import pytest

from grader.records import Student
from tests.collect.classroom import (
    ANSWERS,
    EXPECTED,
    JURGEN,
    LINES,
    ROW,
    ZOE,
    hand_in,
    listed,
    marked,
    sheet,
    workbook,
    zipped,
)

HEADER = ["id", *ANSWERS]


def download(tmp_path, files):
    return hand_in(tmp_path, {"all.zip": zipped(files)})


@pytest.mark.parametrize(
    ("name", "student"),
    [
        ("müllerbeispieljürgen_4101_1_a.txt", f"student: {ZOE.id}\n"),  # his name, with her account
        ("dexemplezoé_4101_1_a.txt", "student: 9999999\n"),  # it may be a classmate's sheet, mistyped
        ("dexemplezoé_4999_1_a.txt", f"student: {ZOE.id}\n"),  # her name, with another account
    ],
)
def test_an_owner_in_doubt_is_a_conflict(tmp_path, name, student):
    collected = download(tmp_path, {name: student + LINES})
    assert marked(collected) == {} and {item.kind for item in collected.review} == {"conflict"}


def test_every_sheet_of_a_workbook_is_marked_or_listed(tmp_path):
    sections = [[HEADER, [student.id, *ANSWERS.values()]] for student in (ZOE, JURGEN)]
    collected = hand_in(tmp_path, {"a.xlsx": workbook(*sections, [["1a", "1b"], ["0", "1"]])})
    assert marked(collected) == {ZOE.id: ANSWERS, JURGEN.id: ANSWERS}
    assert listed(collected) == [("unread", "", True)]


def test_a_blank_in_a_later_file_of_the_attempt_erases_no_answer(tmp_path):
    files = {"dexemplezoé_4101_1_a.txt": "1a: 01\n1b:", "dexemplezoé_4101_2_b.txt": "1a:\n1b: 10"}
    assert marked(download(tmp_path, files)) == {ZOE.id: {"1a": "01", "1b": "10"}}


def test_a_canvas_attempt_is_as_new_as_its_newest_file(tmp_path):
    files = {"dexemplezoé_4101_7_a.txt": "1a: 01", "dexemplezoé_4101_9_b.txt": "1b: 10"}
    assert [work.attempt for work in download(tmp_path, files).submissions] == [9]


def test_a_student_on_the_roster_is_never_taken_for_the_test_student(tmp_path):
    expected = replace(EXPECTED, students=[Student("7", "Test Student", identifiers={"canvas": "4101"})])
    collected = hand_in(tmp_path, {"all.zip": zipped({"studenttest_4101_1_a.txt": LINES})}, expected)
    assert marked(collected) == {"7": ANSWERS}


def test_a_students_own_index_page_is_read(tmp_path):
    assert marked(download(tmp_path, {"Zoé DExemple_7_assignsubmission_file/index.html": LINES})) == {
        ZOE.id: ANSWERS
    }


def test_an_extension_that_cannot_be_read_is_listed(tmp_path):
    worksheet = (
        "Identifier,Full name,Status,Grade,Maximum Grade,Last modified (submission)\n"
        "Participant 7,Zoé D'Exemple,Submitted - Extension until: 31 Feb 2026 9:05,,10,2026-02-09 21:05\n"
    )
    files = {"all.zip": zipped({"Zoé DExemple_7_assignsubmission_file/a.txt": LINES}), "w.csv": worksheet}
    assert listed(hand_in(tmp_path, files)) == [("extension", ZOE.id, False)]


def test_a_row_above_the_header_is_listed(tmp_path):
    collected = hand_in(tmp_path, {"a.csv": f"{ZOE.id},{ROW}\n{','.join(HEADER)}\n{JURGEN.id},{ROW}\n"})
    assert (list(marked(collected)), listed(collected)) == ([JURGEN.id], [("unread", ZOE.id, True)])


def test_a_classmates_sheet_pasted_into_a_row_is_a_conflict(tmp_path):
    collected = hand_in(tmp_path, {"a.csv": f'id,Paste it\n{ZOE.id},"{sheet(JURGEN)}"\n'})
    assert (marked(collected), listed(collected)) == ({}, [("conflict", ZOE.id, True)])


def test_the_rows_of_a_form_are_in_the_order_of_arrival(tmp_path):
    row = f"2026-02-09 21:05,{ZOE.email},{ROW}\n"
    collected = hand_in(tmp_path, {"a.csv": f"Timestamp,Email,1a,1b,2a\n{row}{row}"})
    assert [work.attempt for work in collected.submissions] == [1, 2]


@pytest.mark.parametrize(("heading", "cell"), [("attempt", "1"), ("submitted", "2026-02-09 21:05")])
def test_a_table_with_attempts_or_times_is_not_the_key(tmp_path, heading, cell):
    expected = replace(EXPECTED, students=[ZOE], key=lambda id: ANSWERS)
    table = f"id,name,1a,1b,2a,{heading}\n{ZOE.id},,{ROW},{cell}\n"
    assert marked(hand_in(tmp_path, {"a.csv": table}, expected)) == {ZOE.id: ANSWERS}
