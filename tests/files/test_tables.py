import csv
import io
from datetime import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.errors import InputError
from grader.files.decoding import decode
from grader.files.spreadsheet import guard, unguard, write_csv
from grader.files.tables import parse_table
from tests.collect.classroom import workbook

KNOWN = {"id", "name", "1a"}.__contains__
CELLS = [("007", "Müller, Zoé", "0101"), ("008", "Sam", "1; 0")]


def table(data):
    return parse_table(data.encode() if isinstance(data, str) else data, "t.csv", KNOWN)


def saved(delimiter=",", newline="\n"):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, lineterminator=newline).writerows([("ID", "Name", "1(a)"), *CELLS])
    return text.getvalue()


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "mac_roman"]
)
@pytest.mark.parametrize(("delimiter", "newline"), [(",", "\n"), (";", "\r\n"), ("\t", "\r"), (":", "\n")])
def test_encodings_and_dialects(encoding, delimiter, newline):
    read = table(saved(delimiter, newline).encode(encoding))
    assert read.keys == ("id", "name", "1a")
    assert [(row.line, row.cells) for row in read.rows] == [(2, CELLS[0]), (3, CELLS[1])]


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("cp1252", "Zoé D’Exemple, Søren Åberg, x³ – ½"),
        ("cp1250", "Jiří Dvořák, Łukasz Wójcik"),
        ("cp1254", "Çağla Yılmaz"),
        ("cp850", "Zoé Müller, María"),
        ("cp1251", "Иван Пример, Анна Примерова"),
        ("cp932", "山田 太郎, さくら"),
        ("gbk", "示例 小明, 王伟, 李娜"),
    ],
)
def test_a_code_page_is_inferred_and_never_silently(encoding, names):
    text = "id,name\n" + "".join(f"{i},{name},s{i}@example.edu\n" for i, name in enumerate(names.split(", ")))
    decoded = decode(text.encode(encoding), "class.csv")
    assert decoded.text == text
    assert "class.csv is not UTF-8" in decoded.note


def test_mixed_encodings_and_binary_files_are_refused():
    with pytest.raises(InputError, match=r"a\.csv:3: .*another encoding"):
        decode("id\nZoé\n".encode() + "Jürgen\n".encode("cp1252"), "a.csv")
    with pytest.raises(InputError, match="not a text file"):
        decode(bytes(range(256)), "a.csv")


@pytest.mark.parametrize("above", ["Week 4; all, sections\n\n", "sep=,\n,,\n", '"Name of\ncourse",NET 101\n'])
def test_titles_empty_rows_and_repeated_headers(above):
    read = table(above + saved() + ",,\n\nID,Name,1(a)\n009\n")
    assert [(row.line, row.cells) for row in read.rows] == [
        (4, CELLS[0]),
        (5, CELLS[1]),
        (9, ("009", "", "")),
    ]


def test_quotes():
    assert table('id, name\n7, "Sample, Sam"\n8,"Al" Example\n').rows[0].cells == ("7", "Sample, Sam")
    for text in ('id,name\n6,Al\n7,"Sam\n8,Al\n', 'id,name\n6,Al\n7,"Sam\n8,"Al"\n', 'id,name\n6,Al\n7,"Sam'):
        with pytest.raises(InputError, match=r"t\.csv:3: a quotation mark"):
            table(text)


def test_workbook_cells_keep_their_digits():
    values = [101101, 101101110001, 1011001110001110, 0.1, "0012", True, datetime(2026, 2, 9, 21, 5)]
    read = table(workbook([["Title"], [], ["id", "1a"], *([1, value] for value in values)], [["other"]]))
    texts = ["101101", "101101110001", "1.01100111000111E+15", "0.1", "0012", "TRUE", "2026-02-09 21:05:00"]
    assert [row.cells[1] for row in read.rows] == texts
    assert read.rows[0].line == 4


def test_a_vector_that_became_a_formula_or_an_error_is_not_its_sum_or_blank():
    read = table(workbook([["id", "1a"], [1, "=-1+1-3"], [2, "#NAME?"]]))
    assert [row.cells[1] for row in read.rows] == ["-1 +1 -3", "#NAME?"]


def test_workbooks_that_are_refused():
    with pytest.raises(InputError, match="could both be the table"):
        table(workbook([["id", "1a"], [1, 2]], [["id", "1a"], [3, 4]]))
    with pytest.raises(InputError, match="limit of 20,000,000 cells"):
        table(workbook([["id"], *[[]] * 2000, {16000: "far"}]))
    with pytest.raises(InputError, match="damaged"):
        table(workbook([["id"]])[:500])


@given(st.text("'=+-@\t\r 1.a\"", max_size=6))
def test_the_guard_is_undone_exactly(text):
    assert unguard(guard(text)) == text


def test_no_text_becomes_a_formula_and_numbers_stay_numbers():
    texts = ["=SUM(A1)", "+1", "-1 +1 -3", "@x", "\t=1", " =1", '="0101"']
    (row,) = csv.reader(io.StringIO(write_csv([[*texts, -2, 0.5, "-3", None]]).decode("utf-8-sig")))
    assert row == [*("'" + text for text in texts), "-2", "0.5", "-3", ""]
    assert table(write_csv([["id", "1a"], ["7", "-1 +1 -3"]])).rows[0].cells == ("7", "-1 +1 -3")
