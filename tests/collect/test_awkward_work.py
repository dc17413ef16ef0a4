"""Sheets and tables as people leave them: nothing is lost unlisted, and nothing is listed needlessly."""

import io
import textwrap
from dataclasses import replace
from datetime import datetime, timezone

import docx
import pikepdf
import pytest
from docx.oxml import parse_xml

from grader.sheets.labels import split_label
from tests.collect.classroom import (
    ANSWERS,
    CODE,
    EXPECTED,
    JURGEN,
    LINES,
    ROW,
    ZOE,
    hand_in,
    listed,
    marked,
    sheet,
    zipped,
)

QUESTION = "# Find the normalised correlation of the received signal with each sequence. [8 bits, in order]"
ISSUED = "# Homework 4\n" + sheet(ZOE, "".join(f"\n{QUESTION}\n{line}\n" for line in LINES.splitlines()))
WORKSHEET = (
    "Identifier,Full name,Status,Grade,Maximum Grade,Last modified (submission),Online text\n"
    'Participant 7,Zoé D\'Exemple,Submitted for grading,,10,"9 February 2026, 9:05 PM",{}\n'
    "Participant 8,Jürgen Müller-Beispiel,No submission,,10,-,\n"
)


@pytest.mark.parametrize(
    "text",
    [
        sheet(ZOE, "1. (a) 00101101\n   (b) -1 +1 -3\n2. x^3 + 1"),
        sheet(ZOE, "1a) 00101101\nb) -1 +1 -3\n2a) x^3 + 1"),
        " ".join(ISSUED.split()),
        f"student: {ZOE.id}; " + "; ".join(LINES.splitlines()),
        "\n".join(textwrap.fill(line, 72) for line in ISSUED.splitlines()),
        sheet(ZOE) + "\nThanks,\nZoé\n",
        sheet(ZOE) + "Sent from my phone\n",
        sheet(ZOE, "Part\tQuestion\tYour answer\n" + LINES.replace(": ", "\tFind it\t")),
        f"Student: {ZOE.name}\nID: {ZOE.id}\n{LINES}",
        f"Student ID: 12345\nAssignment: Homework 4\n{ISSUED}",
        sheet(ZOE, code="Homework 4"),
        sheet(ZOE, code=CODE.replace("-", "")),
    ],
)
def test_sheets_that_need_no_review(tmp_path, text):
    collected = hand_in(tmp_path, {"a.txt": text}, replace(EXPECTED, title="Homework 4: Codes"))
    assert (marked(collected), listed(collected)) == ({ZOE.id: ANSWERS}, [])


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        (sheet(ZOE, code="Homework 3"), "other-assignment"),
        (f"Student: {JURGEN.name}\nID: {ZOE.id}\n{LINES}", "conflict"),
        (f"Student: {JURGEN.id}\n{ISSUED}", "conflict"),
    ],
)
def test_headings_that_disagree_are_not_marked(tmp_path, text, kind):
    collected = hand_in(tmp_path, {"a.txt": text}, replace(EXPECTED, title="Homework 4: Codes"))
    assert marked(collected) == {} and {item.kind for item in collected.review} == {kind}


def test_stations_within_a_lettered_answer_are_not_parts(tmp_path):
    collected = hand_in(tmp_path, {"a.txt": sheet(ZOE, "Problem 1\na) A: 1\nB: 0\nb) A: 0\nB: 1")})
    assert marked(collected) == {ZOE.id: {"1a": "A: 1\nB: 0", "1b": "A: 0\nB: 1"}}


@pytest.mark.parametrize(
    "lines", [f"{QUESTION} -1 +1\n1b:", "# 1b: -1 +1", "#1b) -1 +1", f"{QUESTION}\n-1 +1\n1b:"]
)
def test_an_answer_in_the_wrong_place_is_listed(tmp_path, lines):
    collected = hand_in(tmp_path, {"a.txt": sheet(ZOE, f"1a: 01\n{lines}\n2a: 1")})
    assert marked(collected)[ZOE.id]["1a"] == "01"
    (item,) = collected.review
    assert item.kind == "stray-text" and item.answer.endswith("-1 +1")


def test_words_automatic_numbering(tmp_path):
    space = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
    levels = "".join(
        f'<w:lvl w:ilvl="{depth}"><w:start w:val="1"/><w:numFmt w:val="{form}"/></w:lvl>'
        for depth, form in enumerate(("decimal", "lowerLetter"))
    )
    document = docx.Document()
    numbering = document.part.numbering_part.element
    numbering.insert(0, parse_xml(f'<w:abstractNum {space} w:abstractNumId="90">{levels}</w:abstractNum>'))
    numbering.append(parse_xml(f'<w:num {space} w:numId="91"><w:abstractNumId w:val="90"/></w:num>'))
    document.add_paragraph(f"student: {ZOE.id}")
    for depth, text in [(0, ""), (1, ANSWERS["1a"]), (1, ANSWERS["1b"]), (0, ANSWERS["2a"])]:
        item = parse_xml(f'<w:numPr {space}><w:ilvl w:val="{depth}"/><w:numId w:val="91"/></w:numPr>')
        document.add_paragraph(text)._p.get_or_add_pPr().append(item)
    document.save(buffer := io.BytesIO())
    collected = hand_in(tmp_path, {"a.docx": buffer.getvalue()})
    assert (marked(collected), listed(collected)) == ({ZOE.id: ANSWERS}, [])


def test_a_comment_box_neither_replaces_an_answer_nor_hides_a_missing_column(tmp_path):
    table = "id,1a,1b,Any comments?\n12345,01,-1,1b: not sure\n12346,10,+1,\n"
    collected = hand_in(tmp_path, {"t.csv": table})
    assert marked(collected)[ZOE.id] == {"1a": "01", "1b": "-1"}
    assert ("missing-column", "", False) in listed(collected)
    assert "no column is for 2a" in collected.warnings[0]


def test_an_unlabelled_variant_of_a_question_is_listed(tmp_path):
    table = f"id,1a,1b,2a,Section,Give it (B)\n12345,{ROW},A,\n12346,01,-1,,B,x+1\n"
    collected = hand_in(tmp_path, {"t.csv": table})
    assert listed(collected) == [("missing-column", "", False)]
    assert collected.warnings[0].endswith("add --column 2a=6.")
    mapped = hand_in(tmp_path, {"t.csv": table}, columns={"6": "2a"})
    assert (marked(mapped)[JURGEN.id]["2a"], listed(mapped), mapped.warnings) == ("x+1", [], [])


def test_a_row_that_is_cut_short_is_listed(tmp_path):
    collected = hand_in(tmp_path, {"t.csv": "id,1a,1b,2a\n12345,01,,\n12346,01"})
    assert listed(collected) == [("short-row", JURGEN.id, False)]


def test_a_heading_may_ask_for_the_answer():
    assert split_label("Your answer to 1(b)") == split_label("Answer for Q1b") == ("1", "b")


@pytest.mark.parametrize(
    "name", ["studenttest_4199_3_a.txt", "HW_teacher_previewuser_attempt_2026-02-09-21-05-11_a.txt"]
)
def test_the_test_students_upload_is_nobodys_work(tmp_path, name):
    collected = hand_in(
        tmp_path, {"s.zip": zipped({name: sheet(ZOE), "mullerbeispieljurgen_4102_1_a.txt": sheet(JURGEN)})}
    )
    assert (list(marked(collected)), listed(collected)) == ([JURGEN.id], [])
    assert "test student" in collected.notes[0]


@pytest.mark.parametrize(
    ("note", "count"), [("Please see the attached file.", 0), ("I meant even parity", 1), ("# 0101", 1)]
)
def test_only_a_covering_note_goes_unlisted(tmp_path, note, count):
    folder = "Zoé DExemple_7_assignsubmission"
    files = {f"{folder}_file/a.txt": LINES, f"{folder}_onlinetext/onlinetext.html": f"<p>{note}</p>"}
    collected = hand_in(tmp_path, {"s.zip": zipped(files)})
    assert (marked(collected), len(collected.review)) == ({ZOE.id: ANSWERS}, count)


def test_moodles_zip_and_worksheet_each_miss_the_other(tmp_path):
    expected = replace(EXPECTED, near=datetime(2026, 2, 9, tzinfo=timezone.utc), needs_times=True)
    archive = {"s.zip": zipped({"Zoé DExemple_7_assignsubmission_file/a.txt": LINES})}
    worksheet = {"w.csv": WORKSHEET.format("")}
    assert hand_in(tmp_path, {**archive, **worksheet}, expected).warnings == []
    assert hand_in(tmp_path, archive).warnings == []  # there is no late policy
    assert "counts as on time" in hand_in(tmp_path, archive, expected).warnings[0]
    assert "not given with it: Zoé D'Exemple." in hand_in(tmp_path, worksheet, expected).warnings[0]


@pytest.mark.parametrize(
    ("picture", "kinds"), [(b"", []), (b"99 0 0 99 72 72 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI", ["scan"])]
)
def test_a_picture_under_a_covering_note_is_listed(tmp_path, picture, kinds):
    pdf = pikepdf.new()
    page = pdf.add_blank_page()
    font = {"/Type": pikepdf.Name.Font, "/Subtype": pikepdf.Name.Type1, "/BaseFont": pikepdf.Name.Helvetica}
    page.Resources = pikepdf.Dictionary(Font={"/F": font})
    page.Contents = pdf.make_stream(b"BT /F 12 Tf 72 600 Td (Here is my working) Tj ET " + picture)
    pdf.save(saved := io.BytesIO())
    files = {"dexemplezoé_4101_1_a.txt": LINES, "dexemplezoé_4101_2_b.pdf": saved.getvalue()}
    collected = hand_in(tmp_path, {"s.zip": zipped(files)})
    assert (marked(collected), [item.kind for item in collected.review]) == ({ZOE.id: ANSWERS}, kinds)
