"""Handouts for paper: their codes, their map, filling them on screen, and joining them for the printer."""

import io
import json
import shutil
from dataclasses import replace
from unittest.mock import patch

import pikepdf
import pypdf
import pypdfium2
import pytest
import zxingcpp

import grader
from grader.errors import InputError
from grader.html.pages import handout_html
from grader.paper.codes import read_code
from grader.pdf import plain
from grader.pdf.joining import joined_for_printing
from grader.pdf.overprint import printing_of
from grader.pdf.printer import Printer
from grader.run import page_cache
from grader.run.folder import RunFolder
from grader.sheets.pdf.reading import parse_pdf
from tests.course import PINNED, RIGHT, Course, kinds
from tests.html.papers import own_problem, paper
from tests.paper.handouts import ON_PAPER, filled
from tests.pdf.reading import assert_same, pixels

QUIZ = PINNED + "  - {use: crc-check, set: {received: 1001011, generator: 1101}}\nhand_in: paper\n"
ANSWERS = RIGHT | {"1b": "101001001111", "3a": "000", "3b_is_no": "x"}
SCALE = 2


@pytest.fixture(scope="module")
def issued_once(tmp_path_factory):
    course = Course(tmp_path_factory.mktemp("paper"), QUIZ)
    course.write("roster.csv", "id,name\ns1,Zed Sample\ns2,éva Sample\ns3,Fay Sample\n")
    course.generate(format="pdf")
    return course


@pytest.fixture
def course(issued_once, tmp_path):
    course = Course(tmp_path, QUIZ)
    shutil.copytree(issued_once.folder, tmp_path, dirs_exist_ok=True)
    return course


def handout(course, student="s1"):
    return (course.run / "handouts" / f"{student}.pdf").read_bytes()


def page_map(course):
    folder = RunFolder(course.run)
    return folder.page_map(folder.issued())


def pictures(pdf):
    return [page.render(scale=SCALE, grayscale=True).to_pil() for page in pypdfium2.PdfDocument(pdf)]


def codes_on(picture):
    """Each code, with where its top left corner is in points."""
    return [
        (read_code(found.text), (found.position.top_left.x / SCALE, found.position.top_left.y / SCALE))
        for found in zxingcpp.read_barcodes(picture)
    ]


def test_the_codes_and_the_cells_are_where_the_map_says(course):
    pdf = handout(course, "s2")
    printed = page_map(course).pages_of("s2")
    for number, (picture, page) in enumerate(zip(pictures(pdf), printed, strict=True), 1):
        codes = codes_on(picture)
        assert sorted(code.corner for code, _ in codes) == [0, 1, 2, 3]
        for code, corner in codes:
            assert page_map(course).find(code) == ("s2", number, len(printed), page.layout)
            assert corner == pytest.approx(page.layout.codes[code.corner][:2], abs=1)
        for cell in (cell for field in page.layout.fields for cell in field.cell_rects()):
            left, top, right, bottom = (round(edge * SCALE) for edge in cell)
            assert picture.crop((left + 3, top + 3, right - 3, bottom - 3)).getextrema() == (255, 255)
            for x in (left, right):
                assert picture.crop((x - 1, top + 9, x + 2, top + 10)).getextrema()[0] < 160


def test_rows_are_comb_fields_named_by_their_labels(course):
    fields = pypdf.PdfReader(io.BytesIO(handout(course))).get_fields()
    widgets = {name: field.indirect_reference.get_object() for name, field in fields.items()}
    cells = {name: widget["/MaxLen"] for name, widget in widgets.items() if widget.get("/Ff", 0) & 1 << 24}
    rows = {"1a": 4, "1b": 12, "1c": 8, "2a": 3, "2b": 7, "3a": 3}
    assert cells == rows | {f"{name}_again": count for name, count in rows.items()}
    ticks = [name for name in widgets if widgets[name]["/FT"] == "/Btn"]
    assert ticks == [*(f"1{part}_is_uncorrectable" for part in "abc"), "3b_is_yes", "3b_is_no"]


def test_both_ways_of_printing_agree():
    html = handout_html(paper(["secded-decode", "bit-stuffing"], heading=replace(ON_PAPER, paper="a4")))
    with patch.object(plain, "pdf", side_effect=AssertionError):
        reused = Printer().pdf(html)
    full = Printer(reuse=False).pdf(html)
    assert_same(reused, full)
    assert printing_of(reused) == printing_of(full) != []


def test_a_handout_filled_on_screen_is_marked(course):
    changes = {
        "s1": {},
        "s2": {"1c": "11111111", "1c_again": RIGHT["1c"], "2a": "", "2a_again": RIGHT["2a"]},
        "s3": {"3b_is_yes": "x"},
    }
    (course.folder / "in").mkdir()
    for student, change in changes.items():
        (course.folder / "in" / f"{student}.pdf").write_bytes(
            filled(handout(course, student), ANSWERS | change)
        )
    result = course.grade(course.folder / "in")
    assert [student.score == student.max for student in result.students] == [True, True, False]
    assert kinds(result) == [("s3", "3b", "unreadable")]


def test_a_viewer_that_rewrites_the_pages_adds_nothing_to_review(course):
    with pikepdf.open(io.BytesIO(filled(handout(course), ANSWERS))) as pdf:
        for page in pdf.pages:
            page.Contents.write(
                page.Contents.read_bytes().replace(b"/Artifact<</Type/Layout>>BDC", b"/P BMC")
            )
        pdf.save(course.folder / "s1.pdf")
    result = course.grade(course.folder / "s1.pdf")
    assert (result.students[0].score, kinds(result)) == (result.students[0].max, [])


def test_the_text_of_a_flattened_handout_is_not_taken_for_a_table(course):
    with pikepdf.open(io.BytesIO(filled(handout(course), ANSWERS))) as pdf:
        pdf.generate_appearance_streams()
        pdf.flatten_annotations()
        pdf.save(flat := io.BytesIO())
    sheet = parse_pdf(flat.getvalue(), "s1.pdf", None)
    assert (sheet.student, sheet.answers, sheet.refusal.kind) == ("s1", {}, "flattened")


def test_a_problem_with_only_tick_boxes_prints(tmp_path):
    problem = own_problem(tmp_path, "Text.", part="{ask: Is it, type: yesno, answer: 'True'}")
    ((_, layout),) = printing_of(Printer().pdf(handout_html(paper([problem], heading=ON_PAPER))))
    assert [(field.name, field.kind) for field in layout.fields] == [
        ("1a_is_yes", "tick"),
        ("1a_is_no", "tick"),
    ]


def test_the_number_of_cells_is_the_same_for_the_whole_class(tmp_path):
    course = Course(tmp_path, "title: Quiz\nseed: a secret\nhand_in: paper\nproblems: [own.yaml]\n", 6)
    course.write(
        "own.yaml",
        "title: Own\nparams: {n: {type: integer, draw: 'random_integer(2, 12)'}}\nstatement: Take {{ n }}.\n"
        "parts:\n  power: {ask: Power, type: integer, answer: '10 ** n'}\n"
        "  word: {ask: Word, type: bits, tell_size: false, answer: \"'10' * n\"}\n",
    )
    course.generate(format="pdf")
    keys = course.rows("key.csv")
    for label in ("1a", "1b"):
        lengths = {len(key[label].replace(" ", "")) for key in keys.values()}
        fields = [
            field for s in keys for page in page_map(course).pages_of(s) for field in page.layout.fields
        ]
        (cells,) = {field.cells for field in fields if field.name == label}
        assert len(lengths) > 2
        assert cells > max(lengths)


def test_an_earlier_printing_stays_in_the_map(course):
    (old, _), *_ = codes_on(pictures(handout(course))[0])
    before = page_map(course).find(old)
    course.edit("roster.csv", "Zed Sample", "Zed Sample " * 20)  # A longer name moves the cells down.
    course.generate(format="pdf")
    (new, _), *_ = codes_on(pictures(handout(course))[0])
    after = page_map(course)
    assert after.find(old) == before != after.find(new) == after.pages_of("s1")[0]


def test_a_lost_map_is_made_again(course):
    stored = (course.run / "page-map.json").read_bytes()
    (course.run / "page-map.json").unlink()
    with pytest.raises(InputError, match="Run `grader generate`"):
        grader.export(course.run, "print", course.folder / "class.pdf")
    course.generate(format="pdf")
    assert (course.run / "page-map.json").read_bytes() == stored
    assert len(json.loads(stored)["layouts"]) == len(page_map(course).pages_of("s1"))


def test_an_interrupted_run_has_mapped_the_handouts_that_it_wrote(course):
    shutil.rmtree(course.run / "handouts")
    (course.run / "page-map.json").unlink()
    write = page_cache.PageCache.write

    def until_the_third(cache, name, *more):
        if name == "handouts/s3.pdf":
            raise KeyboardInterrupt
        write(cache, name, *more)

    with patch.object(page_cache.PageCache, "write", until_the_third), pytest.raises(KeyboardInterrupt):
        course.generate(format="pdf")
    assert page_map(course).pages_of("s2")


def test_a_reissue_sets_the_map_aside(course):
    (old, _), *_ = codes_on(pictures(handout(course))[0])
    course.edit("hw.yaml", "0xE4F", "0xA4E")
    course.generate(format="pdf", reissue=True)
    assert page_map(course).find(old) is None
    (earlier,) = map(RunFolder, (course.run / "earlier").iterdir())
    assert earlier.page_map(earlier.issued()).find(old).student == "s1"


def test_html_is_refused(tmp_path):
    course = Course(tmp_path, QUIZ)
    with pytest.raises(InputError, match="must be PDFs"):
        course.generate(format="html")
    assert not course.run.exists()


def test_the_class_is_joined_in_name_order_on_new_sheets(course):
    exported = grader.export(course.run, "print", course.folder / "class.pdf")
    joined = (course.folder / "class.pdf").read_bytes()
    expected = []
    for student in ("s2", "s3", "s1"):
        pages = pixels(handout(course, student), 1)
        expected += pages + [b"\xff" * len(pages[0])] * (len(pages) % 2)
    assert pixels(joined, 1) == expected
    assert (exported.rows, exported.warnings) == (3, [])
    assert len(joined) < 1.5 * len(handout(course))
    with pikepdf.open(io.BytesIO(joined), attempt_recovery=False) as pdf:
        assert "/AcroForm" not in pdf.Root


def test_a_blank_page_follows_an_odd_number_of_pages(tmp_path):
    for count in (1, 2, 3):
        with pikepdf.new() as pdf:
            for _ in range(count):
                pdf.add_blank_page().Contents = pdf.make_stream(b"0 0 9 9 re f")
            pdf.save(tmp_path / f"{count}.pdf")
    joined = b"".join(joined_for_printing(sorted(tmp_path.iterdir())))
    assert [0 in page for page in pixels(joined, 1)] == [True, False, True, True, True, True, True, False]


def test_the_class_is_not_joined_while_a_handout_is_missing(course):
    (course.run / "handouts" / "s3.pdf").unlink()
    with pytest.raises(InputError, match="Fay Sample"):
        grader.export(course.run, "print", course.folder / "class.pdf")
