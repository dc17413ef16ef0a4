"""Folders, zips and plain tables."""

from dataclasses import replace
from datetime import datetime, timezone

import pytest

from grader import limits
from grader.collect.collecting import collect, read_sheet
from grader.errors import InputError
from tests.collect.classroom import (
    ANSWERS,
    EXPECTED,
    JURGEN,
    LINES,
    ROW,
    SAMS,
    ZOE,
    hand_in,
    listed,
    marked,
    sheet,
    workbook,
    write,
    zipped,
)


def test_a_folder_with_zips_and_clutter(tmp_path):
    inner = zipped({"b.txt": sheet(JURGEN), "__MACOSX/._b.txt": b"\0\5"})
    files = {
        "a.txt": sheet(ZOE),
        "deep/outer.zip": zipped({"inner.zip": inner}),
        ".DS_Store": b"\0",
        "~$a.docx": b"1",
    }
    for name, content in {
        **files,
        "grades.csv": "id,status,raw,penalty,score,1a\n0012345,graded,1,0,1,1",
    }.items():
        write(tmp_path / name, content)
    collected = collect([tmp_path, tmp_path / "a.txt"], EXPECTED)
    assert [(s.source, s.answers, s.submitted, s.from_table) for s in collected.submissions] == [
        (str(tmp_path / "a.txt"), ANSWERS, None, False),
        (f"{tmp_path / 'deep' / 'outer.zip'}/inner.zip/b.txt", ANSWERS, None, False),
    ]
    assert collected.review == []


@pytest.mark.parametrize(
    ("name", "content", "wanted"),
    [
        ("a.txt", sheet(ZOE, code="ZZZZ-ZZZZ"), ("other-assignment", ZOE.id)),
        ("a.txt", sheet(ZOE, code="oldx-code"), ("earlier-issue", ZOE.id)),
        ("a.txt", sheet(ZOE, "1a:\n1b:\n"), ("blank", ZOE.id)),
        ("a.txt", sheet(ZOE, "The codeword is 0101, I think."), ("no-answers", ZOE.id)),
        ("a.txt", "student: 999\n" + LINES, ("unknown-student", "")),
        ("a.txt", "student: 999\nname: Zoé D'Exemple\n" + LINES, ("unknown-student", "")),
        ("a.txt", LINES, ("unknown-student", "")),
        ("0012345.jpg", b"\xff\xd8\xff\xe0", ("scan", ZOE.id)),
        ("hw4_0012345.pdf", b"nonsense", ("corrupt", ZOE.id)),
        ("a.zip", zipped({"a.txt": LINES})[:40], ("corrupt", "")),
        ("a.csv", "x,y\n1,2\n", ("corrupt", "")),
    ],
    ids=range(11),
)
def test_trouble_is_listed_and_stops_nobody(tmp_path, name, content, wanted):
    collected = hand_in(tmp_path, {name: content, "good.txt": sheet(JURGEN)})
    assert listed(collected) == [(*wanted, True)]
    assert collected.review[0].source.startswith(str(tmp_path / name))
    assert marked(collected) == {JURGEN.id: ANSWERS}


@pytest.mark.parametrize(
    "who", ["12345", "ZDEXEMPLE", "zdexemple@Example.edu", "d'exemple, zoe", "0012345 (Zoé)", "12345.0"]
)
def test_a_unique_match_is_accepted(tmp_path, who):
    assert marked(hand_in(tmp_path, {"a.txt": f"student: {who}\n{LINES}"})) == {ZOE.id: ANSWERS}


def test_doubt_about_the_student_lists_all_whom_it_may_concern(tmp_path):
    collected = hand_in(tmp_path, {"a.txt": f"student: Sam Sample\n{LINES}", "b.txt": sheet(SAMS[1])})
    assert listed(collected) == [
        ("ambiguous-student", SAMS[0].id, True),
        ("ambiguous-student", SAMS[1].id, True),
    ]
    collected = hand_in(tmp_path, {"0012346.txt": sheet(ZOE)})
    assert (collected.submissions, {item.kind for item in collected.review}) == ([], {"conflict"})


def test_a_files_name_stands_in_for_a_missing_id(tmp_path):
    collected = hand_in(tmp_path, {"0012345.txt": LINES, "hw_4_2_final.txt": sheet(JURGEN)})
    assert (marked(collected), collected.review) == ({ZOE.id: ANSWERS, JURGEN.id: ANSWERS}, [])
    assert "1 sheet with no ID" in collected.notes[0]


def test_a_missing_path_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"nowhere: there is no such file"):
        collect([tmp_path / "nowhere"], EXPECTED)
    with pytest.raises(InputError, match="no such file"):
        read_sheet(tmp_path / "nowhere")


@pytest.mark.parametrize(
    ("limit", "value", "words"),
    [
        ("FILE_BYTES", limits.MB, "limit of 1 MB"),
        ("ARCHIVE_BYTES", limits.MB, "unpacked size is over the limit of 1 MB"),
        ("ARCHIVE_MEMBERS", 2, "limit of 2 files"),
        ("ARCHIVE_DEPTH", 1, "nested past the limit of 1"),
    ],
)
def test_a_refusal_names_the_limit(tmp_path, monkeypatch, limit, value, words):
    monkeypatch.setattr(limits, limit, value)
    inner = zipped({"a.txt": b" " * (limits.MB + 1), "b.txt": sheet(JURGEN)})
    collected = hand_in(tmp_path, {"all.zip": zipped({"inner.zip": inner, "z.txt": sheet(ZOE)})})
    (item,) = collected.review
    assert item.kind == "too-large" and words in item.reason
    assert ZOE.id in marked(collected)


def test_members_are_never_written_to_disk(tmp_path):
    collected = hand_in(tmp_path / "in", {"all.zip": zipped({"../../out.txt": sheet(ZOE)})})
    assert marked(collected) == {ZOE.id: ANSWERS}
    assert [path.name for path in tmp_path.rglob("*")] == ["in", "all.zip"]


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("t.csv", f"id,name,1a,1b,2a\n0012345,Zoé D'Exemple,{ROW}\n0012346,,,,\n"),
        ("t.csv", f"Week 4\n\nStudent ID,Q1a,1(b),Q2,1a score\n12345,{ROW},2\n".replace(",", ";")),
        ("t.csv", f"Email,1A: Which word?,1b (2 points),Which polynomial? (2a)\nzdexemple@example.edu,{ROW}"),
        ("t.txt", f"student,1a,1b,2a\nZoe D'Exemple,{ROW}\n".replace(",", "\t").encode("utf-16")),
        ("t.xlsx", workbook([["id", *ANSWERS], [12345, *ANSWERS.values()]])),
        ("t.csv", f"SID,Email,Role,1a,1b,2a\n0012345,,Student,{ROW}"),
    ],
    ids=range(6),
)
def test_response_tables(tmp_path, name, content):
    collected = hand_in(tmp_path, {name: content})
    assert (marked(collected), collected.review) == ({ZOE.id: ANSWERS}, [])
    assert collected.submissions[0].from_table


def test_bad_rows_stop_nobody(tmp_path):
    rows = [
        f"0012345,,{ROW}",
        f"0012346,,1,{ROW}",
        f"0450001,Zoé D'Exemple,{ROW}",
        f"9,Jürgen Müller-Beispiel,{ROW}",
    ]
    collected = hand_in(tmp_path, {"t.csv": "\n".join(["id,name,1a,1b,2a", *rows])})
    assert marked(collected) == {ZOE.id: ANSWERS}
    found = {(item.source[-1], item.kind) for item in collected.review}
    assert found == {("3", "corrupt"), ("4", "conflict"), ("5", "unknown-student")}


def test_columns_without_parts_and_parts_without_columns(tmp_path):
    assert listed(hand_in(tmp_path, {"t.csv": "id,1a,1b\n12345,0,1"})) == [("missing-column", "", False)]
    assert listed(hand_in(tmp_path, {"t.csv": f"id,1a,1b,2a,9z\n12345,{ROW},1"})) == [
        ("unknown-label", "", False)
    ]


def test_numbered_questions_are_not_guessed_to_be_parts(tmp_path):
    files = {"t.csv": f"id,Q1,Q2,Q3\n12345,{ROW}"}
    with pytest.raises(InputError, match=r"t\.csv:1: no column is named after a part.* 2 'Q1', 3 'Q2'"):
        hand_in(tmp_path, files)
    assert listed(collect([tmp_path], EXPECTED)) == [("unknown-column", ZOE.id, True)]
    assert marked(hand_in(tmp_path, files, columns={"q1": "1a", "3": "1B", "Q3": "2"})) == {ZOE.id: ANSWERS}
    with pytest.raises(InputError, match="'7c', which is no part"):
        hand_in(tmp_path, files, columns={"Q1": "7c"})
    with pytest.raises(InputError, match="no table has a question column 'Q9'"):
        hand_in(tmp_path, files, columns={"Q1": "1a", "Q9": "1b"})


def test_an_ambiguous_time_stays_unknown_unless_the_due_date_settles_it(tmp_path):
    files = {"t.csv": f"id,submitted,1a,1b,2a\n12345,2/9/2026 10:00,{ROW}"}
    collected = hand_in(tmp_path, files)
    assert (collected.submissions[0].submitted, listed(collected)) == (
        None,
        [("unknown-time", ZOE.id, False)],
    )
    due = datetime(2026, 9, 2, 10, tzinfo=timezone.utc)
    collected = hand_in(tmp_path, files, replace(EXPECTED, near=due))
    assert collected.submissions[0].submitted == due and "day-first" in collected.notes[0]


def test_a_time_typed_into_a_sheet_is_not_the_submission_time(tmp_path):
    collected = hand_in(tmp_path, {"a.txt": sheet(ZOE, "date: 2026-02-01 10:00\n" + LINES)})
    assert collected.submissions[0].submitted is None
