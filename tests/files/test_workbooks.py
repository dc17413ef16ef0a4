import io
from datetime import datetime
from pathlib import Path

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.comments import Comment
from openpyxl.styles import Font
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from grader import limits
from grader.errors import InputError
from grader.files.bounds import TooLarge
from grader.files.tables import parse_table, parse_tables
from tests.collect.classroom import workbook, zipped

KNOWN = {"id", "name", "1a", "1b", "problem1a", "problem1b"}.__contains__


def cells(data):
    return [row.cells for row in parse_table(data, "t", KNOWN).rows]


def edited(change, *sheets):
    book = openpyxl.load_workbook(io.BytesIO(workbook(*sheets)))
    change(book)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def ods(*rows, start="", styles=""):
    body = "".join(f'<t:table-row t:number-rows-repeated="{n}">{row}</t:table-row>' for row, n in rows)
    start += '<o:document xmlns:o="office" xmlns:t="table" xmlns:text="text">'
    return zipped({"content.xml": f'{start}{styles}<t:table t:name="S">{body}</t:table></o:document>'})


def cell(text="", attributes="", repeats=1):
    inside = text and f"<text:p>{text}</text:p>"
    return f'<t:table-cell t:number-columns-repeated="{repeats}" {attributes}>{inside}</t:table-cell>'


@pytest.mark.parametrize(
    ("value", "format", "text"),
    [
        (12345, "0000000", "0012345"),
        (123456789, "0000", "123456789"),
        (12345678, "000\\-00\\-0000", "012-34-5678"),
        (12345, '"s0"000000', "s0012345"),
        (12345, "#,##0.00", "12345"),
        (12345, "0.00E+00", "12345"),
        (2.5, "00", "2.5"),
        (0.07, "0%", "7%"),
        (7, '0 "days"', "7"),
    ],
)
def test_a_number_keeps_the_zeros_that_its_format_shows(value, format, text):
    data = edited(lambda book: setattr(book.active["A2"], "number_format", format), [["id"], [value]])
    assert cells(data) == [(text,)]


def test_dates_counted_from_1904():
    rows = [["id"], [datetime(2026, 2, 9, 21, 5)]]
    assert cells(edited(lambda book: setattr(book, "epoch", CALENDAR_MAC_1904), rows)) == [
        ("2026-02-09 21:05:00",)
    ]


def test_xls():
    data = (Path(__file__).parent.parent / "data/workbooks/excel-97.xls").read_bytes()
    assert cells(data) == [("0012345", "Zoé", "2026-02-09 21:05:00")]


def test_ods():
    note = "<t:table-cell><o:annotation><text:p>or 6</text:p></o:annotation></t:table-cell>"
    data = ods(
        (cell("id") + cell("1a") + cell("1b") + note, 1),
        (cell(repeats=1024), 3),
        (cell("0012345", 'o:value="12345"') + cell("0,13", 'o:value="0.125"', 2), 1),
        (cell("1<text:s/>0</text:p><text:p>0 1") + cell("-3", 'o:value="-3" t:formula="of:=-1+1-3"'), 2),
        (cell(repeats=1024), 1_048_000),
    )
    table = parse_table(data, "t", KNOWN)
    twice = ("1 0\n0 1", "-1 +1 -3", "")
    assert [row[:2] for row in table.rows] == [(5, ("0012345", "0.125", "0.125")), (6, twice), (7, twice)]
    assert "comment" in table.unread[0]


def test_a_far_cell_is_one_more_row():
    data = edited(lambda book: book.active.cell(1_048_576, 19, "x"), [["id", "1a"], [1002, 11]])
    table = parse_table(data, "t", KNOWN)
    assert [row.line for row in table.rows] == [2, 1_048_576]
    assert "'x' in column 19, which has no heading" in table.spill(table.rows[1])


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (ods((cell("id"), 1), (cell(), 1_048_574), (cell(repeats=79) + cell("x"), 1)), "20,000,000 cells"),
        (ods((cell("x"), 10**7)), "500,000 rows"),
        (ods((cell("x", repeats=10**9), 1)), "16,384 columns"),
        (ods((cell("x", repeats=1000), 11_000)), "10,000,000 filled cells"),
        (ods((cell("x" * 10**5), 10**4)), "characters"),
        (b"id,1a" + b"," * 20_000 + b"\n1,2\n", "16,384 columns"),
        (b"id,1a" + b"\n" * 1_200_000 + b"1,2\n", "lines"),
    ],
    ids=range(7),
)
def test_limits(data, words):
    with pytest.raises(TooLarge, match=words):
        cells(data)


def test_a_csv_is_measured_before_it_is_parsed_and_its_empty_end_is_free(monkeypatch):
    monkeypatch.setattr(limits, "TABLE_CELLS", 50)
    assert cells(b"id,1a\n1,2\n" + b",,,\n" * 100) == [("1", "2")]
    with pytest.raises(TooLarge):
        cells(b'id,1a\n"' + b",,,\n" * 100 + b"1,2")


def test_xml_entities_are_not_expanded():
    with pytest.raises(InputError, match="XML entity"):
        cells(ods((cell("&a;"), 1), start='<!DOCTYPE d [<!ENTITY a "x">]>'))


def test_every_sheet_is_read_or_named():
    def change(book):
        book["Sheet3"].sheet_state = "hidden"
        book.active["B2"].comment = Comment("or 6", "Ada")

    first = [["id", "1a"], [1, 2]]
    data = edited(change, first, [["1a", "id"], [4, 3]], [["my answers"]], [["id", "1a"], [5, 6]], first)
    tables = parse_tables(data, "t", KNOWN)
    assert [(t.name, t.rows[0].cells) for t in tables] == [("t", ("1", "2")), ("t[Sheet1]", ("4", "3"))]
    hidden, headless, comment = tables[0].unread
    assert "'Sheet3' is hidden" in hidden and "'Sheet2' has no known" in headless and "comment" in comment


@pytest.mark.parametrize(
    ("upper", "lower", "headings"),
    [
        (["id", "name", "Problem 1"], [None, None, "1a", "1b"], ("1a", "1b")),
        (["id", "name", "Problem 1"], ["id", "name", "1a", "1b"], ("1a", "1b")),
        (["id", "name", "Problem 1"], [None, None, "a", "b"], ("Problem 1 a", "Problem 1 b")),
        ([None, None, "Problem 1"], ["id", "name", "a", "b"], ("Problem 1 a", "Problem 1 b")),
    ],
)
def test_a_header_of_two_rows(upper, lower, headings):
    table = parse_table(workbook([upper, lower, [7, "Ada", 6, 1]]), "t", KNOWN)
    assert table.header.cells == ("id", "name", *headings)
    assert [row.cells for row in table.rows] == [("7", "Ada", "6", "1")]


def test_a_first_row_without_its_id_is_no_header():
    assert cells(b"id,1a,1b\n,5,6,7\n") == [("", "5", "6", "7")]


def test_a_second_header_may_order_the_columns_differently():
    table = parse_table(b"id,1a,1b\n1,a,b\n1b,ID,name,1a\nd,2,Bo,c\n", "t", KNOWN)
    assert table.keys == ("id", "1a", "1b", "name")
    assert [row.cells for row in table.rows] == [("1", "a", "b", ""), ("2", "c", "d", "Bo")]


XLSB = Path(__file__).parents[1] / "data/workbooks/answers.xlsb"  # written by pyxlsbwriter


def test_xlsb():
    assert cells(XLSB.read_bytes()) == [("1002", "0101", "2026-02-16 21:05:00"), ("Zoë", "0.125", "")]


def test_an_xlsb_is_measured_before_the_library_opens_it(monkeypatch):
    monkeypatch.setattr(limits, "TABLE_CELLS", 8)
    monkeypatch.setattr("python_calamine.CalamineWorkbook", None)
    with pytest.raises(TooLarge):
        cells(XLSB.read_bytes())


def test_xlsx_text_in_runs_without_its_reading_aid_and_cells_without_an_address():
    runs = "<r><t>0</t></r><r><rPr><b/></rPr><t>1_x000A_1</t></r><rPh><t>aid</t></rPh>"
    rows = [("<t>id</t>", "<t>1a</t>"), ("<t>7</t>", runs)]
    xml = "".join(
        "<row>" + "".join(f'<c t="inlineStr"><is>{s}</is></c>' for s in row) + "</row>" for row in rows
    )
    files = {
        "xl/workbook.xml": '<workbook><sheet name="S" id="a"/></workbook>',
        "xl/_rels/workbook.xml.rels": '<a><Relationship Id="a" Type="sheet" Target="s.xml"/></a>',
        "xl/s.xml": f"<worksheet><sheetData>{xml}</sheetData></worksheet>",
    }
    assert cells(zipped(files)) == [("7", "01\n1")]


def test_one_row_is_limited_since_it_is_held_in_memory(monkeypatch):
    monkeypatch.setattr(limits, "DOCUMENT_ELEMENTS", 5)
    assert len(cells(ods((cell("id"), 1), *[(cell("7"), 1)] * 9))) == 9
    with pytest.raises(TooLarge):
        cells(ods((cell("id") * 3, 1)))


def test_formatting_inside_a_cell_keeps_its_meaning():
    def write(book):
        raised, struck = InlineFont(vertAlign="superscript"), InlineFont(strike=True)
        book.active["B2"] = CellRichText("x", TextBlock(raised, "3"), "+1")
        book.active["C2"] = CellRichText(TextBlock(struck, "5"), TextBlock(InlineFont(strike=False), "7"))

    assert cells(edited(write, [["id", "1a", "1b"], ["s1"]])) == [("s1", "x³+1", "7")]

    styles = (
        '<o:style o:name="up"><o:text-properties o:text-position="super 58%"/></o:style>'
        '<o:style o:name="out"><o:text-properties o:text-line-through-style="solid"/></o:style>'
    )
    span = '<text:span text:style-name="{}">{}</text:span>'.format
    row = cell("s1") + cell(f"x{span('up', 3)}+1") + cell(f"{span('out', 5)}7")
    assert cells(ods((cell("id") + cell("1a") + cell("1b"), 1), (row, 1), styles=styles)) == [
        ("s1", "x³+1", "7")
    ]


def with_struck_cells(book):
    for address in ("B2", "C4", "A5", "B5", "C5"):  # C4 is empty
        book.active[address].font = Font(strike=True)
    book.active["B3"].font = Font(bold=True, strike=False)


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
def test_a_cell_that_is_struck_out_is_read_and_its_row_is_named(suffix):
    """The XLS and ODS files are LibreOffice's copies of the XLSX."""
    rows = [["id", "1a", "1b"], ["s1", 5, "x"], ["s2", 6, "y"], ["s3", 7], ["s4", 8, "z"]]
    copy = XLSB.with_name(f"struck.{suffix}")
    table = parse_table(
        edited(with_struck_cells, rows) if suffix == "xlsx" else copy.read_bytes(), "t", KNOWN
    )
    assert [row.cells[1] for row in table.rows] == ["5", "6", "7", "8"]
    [note] = table.unread
    assert "struck-out cells in rows 2, 5." in note


def test_an_ods_cell_is_struck_out_by_its_column_unless_it_has_its_own_style():
    styles = (
        '<o:style o:name="out"><o:text-properties o:text-line-through-style="solid"/></o:style>'
        '<t:table-column t:number-columns-repeated="2"/><t:table-column t:default-cell-style-name="out"/>'
    )
    own = 't:style-name="Default"'
    rows = (cell("id") + cell("1a") + cell("1b", own), cell("7", repeats=2), cell("8", repeats=3))
    [note] = parse_table(ods(*((row, 1) for row in rows), styles=styles), "t", KNOWN).unread
    assert "in row 3." in note
