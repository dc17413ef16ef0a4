import io

import docx
import pytest
from docx.oxml import parse_xml

from grader.sheets.carriers import parse_sheet
from grader.sheets.labels import Labels
from tests.collect.classroom import LABELS, zipped

WANTED = {"1a": "x³ + x¹² + 1", "1b": "1011₂\n0 1", "2a": "α"}


def read(data, name="sheet"):
    return parse_sheet(data.encode() if isinstance(data, str) else data, name, Labels(LABELS))


def saved(document):
    buffer = io.BytesIO()
    document.save(buffer)
    return buffer.getvalue()


def test_word():
    document = docx.Document()
    document.add_paragraph("Student: 007")
    line = document.add_paragraph("1a: x")
    for text, style in [("3", "superscript"), (" + x", ""), ("1", "superscript"), ("2", "superscript")]:
        setattr(line.add_run(text).font, style or "bold", True)
    line.add_run(" + x").font.strike = True
    line.add_run(" + 1")
    line = document.add_paragraph("1b: 1011")
    line.add_run("2").font.subscript = True
    line.add_run("\n0 1")
    cells = document.add_table(1, 2).rows[0].cells
    cells[0].text, cells[1].text = "2a", "α"
    sheet = read(saved(document))
    assert (sheet.student, sheet.answers, sheet.problems) == ("007", WANTED, [])


def test_word_equations_and_tracked_changes():
    document = docx.Document()
    spaces = (
        'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" '
        'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
    )
    run = "<m:r><m:t>{}</m:t></m:r>".format
    power = f"<m:sSup><m:e>{run('2')}</m:e><m:sup>{run('n-1')}</m:sup></m:sSup>"
    fraction = f"<m:f><m:num>{run('n+1')}</m:num><m:den>{run('2')}</m:den></m:f>"
    for label, xml in [
        ("1a", f"<m:oMath {spaces}>{power}</m:oMath>"),
        ("1b", f"<m:oMath {spaces}>{fraction}</m:oMath>"),
        ("2a", f"<w:del {spaces}><w:r><w:delText>0101</w:delText></w:r></w:del>"),
    ]:
        document.add_paragraph(f"{label}: ")._p.append(parse_xml(xml))
    assert read(saved(document)).answers == {"1a": "2^(n-1)", "1b": "(n+1)/2", "2a": ""}


@pytest.mark.parametrize(
    "body",
    [
        r"1a: x{\super 3} + x{\super 12}{\strike  + x} + 1\par 1b: 1011{\sub 2}\line 0 1\par 2a: \u945?\par",
        "1a: x\\super 3\\nosupersub  + x\\up6 12\\up0  + 1\\\n"
        "1b: 1011\\sub 2\\plain\\\n0 1\\\n2a: \\uc0\\u945 ",
        r"1a: x{\super 3} + x{\super 12} + 1\par 1b: 1011{\sub 2}\par 0 1\par"
        r"\trowd\cellx9 2a\cell \u945?\cell\row",
    ],
)
def test_rtf(body):
    sheet = read(r"{\rtf1\ansi\ansicpg1252{\fonttbl{\f0 Arial;}}{\stylesheet{\super Note;}}\f0 " + body + "}")
    assert (sheet.answers, sheet.problems) == (WANTED, [])


def test_html():
    sheet = read(
        "<html><head><title>Homework</title><style>p {}</style></head><body>\n"
        "<p>1a:&nbsp;x<sup>3</sup> + x"
        '<span style="vertical-align: super">12</span><s> + x</s> + 1</p>'
        "\n<div>1b: 1011<sub>2</sub><br>0 1</div>"
        "<table><tr><td><p>2a</p></td>\n<td><p>&alpha;</p></td></tr></table></body></html>"
    )
    assert (sheet.answers, sheet.problems) == (WANTED, [])


def test_html_lists_equations_and_pictures():
    sheet = read('<ol><li><ol><li>01</li><li><img data-equation-content="x^3"></li></ol></li><li>7</li></ol>')
    assert sheet.answers == {"1a": "01", "1b": "x^3", "2a": "7"}
    assert read('<p><img src="photo.jpg"></p>').refusal.kind == "scan"
    assert read("1a: <1,0,1>\n1b: <a^3, 1>").answers == {"1a": "<1,0,1>", "1b": "<a^3, 1>"}


def test_open_document():
    content = (
        '<o:document-content xmlns:o="o" xmlns:t="t" xmlns:s="s"><o:automatic-styles>'
        '<s:style s:name="T1"><s:text-properties s:text-position="super 58%"/></s:style>'
        '<s:style s:name="T2"><s:text-properties s:text-position="-33% 58%"/></s:style>'
        "</o:automatic-styles>"
        '<o:body><o:text><t:p>1a: x<t:span t:style-name="T1">3</t:span> + x'
        '<t:span t:style-name="T1">12</t:span><t:s/>+ 1</t:p>'
        '<t:p>1b: 1011<t:span t:style-name="T2">2</t:span>'
        "<t:line-break/>0 1</t:p><t:p>2a: α</t:p></o:text></o:body></o:document-content>"
    )
    assert read(zipped({"mimetype": "", "content.xml": content})).answers == WANTED


@pytest.mark.parametrize(
    ("data", "kind"),
    [
        (b"", "corrupt"),
        (rb"{\rtf1\uc 1a: 0}", "corrupt"),
        (bytes(range(256)), "corrupt"),
        (b"\xff\xd8\xff\xe0 photo", "scan"),
        (b"\0\0\0\x18ftypheic", "scan"),
        (b"II+\0\x08\0 a BigTIFF", "scan"),
        (b"\xd0\xcf\x11\xe0 an old Word file", "unsupported"),
        (zipped({"word/document.xml": "<open"}), "corrupt"),
        (zipped({"word/document.xml": '<!DOCTYPE d [<!ENTITY a "1a: 1">]><d>&a;</d>'}), "corrupt"),
    ],
    ids=range(9),
)
def test_files_that_cannot_be_read(data, kind):
    assert read(data).refusal.kind == kind


def test_an_answer_that_depends_on_an_inferred_code_page_is_listed():
    sheet = read("1a: x³ + 1".encode("cp1252"))
    assert (sheet.answers["1a"], [problem.kind for problem in sheet.problems]) == ("x³ + 1", ["encoding"])
    assert read("# Zoé\n1a: 01".encode("cp1252")).problems == []


@pytest.mark.parametrize(
    "data",
    [
        rb"{\rtf1 " + rb"\par " * 50 + b"}",
        b"<p>" * 50,
        zipped({"word/document.xml": f"<document>{'<p/>' * 50}</document>"}),
    ],
    ids=["rtf", "html", "docx"],
)
def test_too_many_elements_are_refused(data, monkeypatch):
    monkeypatch.setattr("grader.limits.DOCUMENT_ELEMENTS", 40)
    assert parse_sheet(data, "a", None).refusal.kind == "too-large"


def test_a_picture_does_not_count_as_text():
    data = rb"{\rtf1 1a: 5\par {\pict " + b"0a1b\n" * 600_000 + rb"}1b: 6}"
    assert parse_sheet(data, "a.rtf", None).answers == {"1a": "5", "1b": "6"}
    assert parse_sheet(data.replace(b"0a1b", b"text"), "a.rtf", None).refusal.kind == "too-large"


@pytest.mark.parametrize("lettered", ['type="a"', 'style="list-style-type: lower-alpha"'])
def test_a_lettered_html_list_gives_parts_and_not_problems(lettered):
    sheet = read(f"<p>Problem 1</p><ol {lettered}><li>01</li><li>10</li></ol>")
    assert (sheet.answers, sheet.problems) == ({"1a": "01", "1b": "10"}, [])


def test_mathml_with_a_structure_is_not_read_as_its_digits():
    sheet = read(
        "<p>1a: <math><mfrac><mn>1</mn><mn>2</mn></mfrac></math></p><p>1b: <math><mn>5</mn></math></p>"
    )
    assert sheet.answers == {"1a": "\ufffd12", "1b": "5"}


def test_a_binomial_coefficient_in_word_is_not_a_fraction():
    pair = "<f><fPr><type val='noBar'/></fPr><num><t>7</t></num><den><t>2</t></den></f>"
    xml = f"<document><p><t>1a: </t><d><e>{pair}</e></d></p></document>"
    assert read(zipped({"word/document.xml": xml})).answers == {"1a": "(C(7,2))"}
