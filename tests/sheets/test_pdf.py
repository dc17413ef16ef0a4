"""Real handouts, filled with pypdf and saved again with PDFium, and read with pikepdf."""

import io
from concurrent.futures import BrokenExecutor, Executor, ProcessPoolExecutor

import pypdf
import pypdfium2
import pytest
from pypdf.annotations import FreeText
from pypdf.generic import ArrayObject, DictionaryObject, NameObject, TextStringObject

import grader
from grader.collect.collecting import Expected, collect, read_sheet
from grader.records import Student
from grader.sheets.carriers import parse_sheet
from grader.workers import Workers
from tests.collect.classroom import listed, marked, write, zipped

ANSWERS = {"1a": "α^3 – x²", "1b": "0101", "2a": "", "2b": "", "2c": ""}
FULL = {label: text or "1" for label, text in ANSWERS.items()}


@pytest.fixture(scope="module")
def blank(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pdf")
    assignment = write(folder / "hw.yaml", "title: T\nseed: s\nproblems: [crc-encode, hamming-decode]\n")
    grader.generate(
        assignment, write(folder / "class.csv", "id,name\n007,Zoé Example\n"), folder / "run", jobs=1
    )
    return folder / "run" / "handouts" / "007.pdf"


@pytest.fixture(scope="module")
def expected(blank):
    return Expected([Student("007", "Zoé Example")], list(ANSWERS), read_sheet(blank).assignment)


def filled(blank, answers=ANSWERS, edit=None):
    writer = pypdf.PdfWriter(clone_from=blank)
    writer.update_page_form_field_values(None, answers, auto_regenerate=False)
    for field in writer.root_object["/AcroForm"]["/Fields"]:  # the hidden fields are on no page
        if field["/T"] in answers:
            field.get_object()[NameObject("/V")] = TextStringObject(answers[field["/T"]])
    if edit:
        edit(writer)
    buffer = io.BytesIO()
    writer.write(buffer)
    return buffer.getvalue()


def widgets(writer):
    return [item.get_object() for page in writer.pages for item in page.get("/Annots", [])]


def through_pdfium(data):
    document = pypdfium2.PdfDocument(data)
    document.init_forms()
    buffer = io.BytesIO()
    document.save(buffer)
    return buffer.getvalue()


def drop_the_form(writer):
    del writer.root_object["/AcroForm"]


def drop_hidden_fields(writer):
    for widget in [*widgets(writer), *(f.get_object() for f in writer.root_object["/AcroForm"]["/Fields"])]:
        if widget["/T"] in ("student", "assignment"):
            widget.pop("/V", None)


def move_names_to_parents(writer):
    for widget in widgets(writer):
        parent = DictionaryObject({NameObject(key): widget.pop(key) for key in ("/T", "/V")})
        widget[NameObject("/Parent")] = writer._add_object(parent)


def keep_stale_fields(writer):
    stale = DictionaryObject(
        {NameObject("/T"): TextStringObject("1b"), NameObject("/V"): TextStringObject("")}
    )
    writer.root_object["/AcroForm"][NameObject("/Fields")] = ArrayObject([writer._add_object(stale)])


def restrict(writer):
    writer.encrypt("", "owner")


@pytest.mark.parametrize(
    "edit", [None, drop_the_form, drop_hidden_fields, move_names_to_parents, keep_stale_fields, restrict]
)
def test_ways_of_saving(blank, expected, tmp_path, edit):
    collected = collect([write(tmp_path / "a.pdf", filled(blank, edit=edit))], expected)
    assert (marked(collected), collected.review) == ({"007": ANSWERS}, [])


def test_saved_by_another_viewer(blank):
    sheet = parse_sheet(through_pdfium(filled(blank)), "a.pdf", None)
    assert sheet.answers == ANSWERS
    assert '"1a"' in sheet.forms


def test_grids(blank):
    def add_grids(writer):
        cells = {"3a_r1_c1": "1", "3a_r1_c2": "", "3a_r10_c1": "0", "3a_r10_c2": "a", "3a_r2_c1": " a^2 "}
        for name, value in {**cells, "3a_r2_c2": "5", "4a_r1_c1": "", "4a_r1_c2": ""}.items():
            field = {NameObject("/T"): TextStringObject(name), NameObject("/V"): TextStringObject(value)}
            writer.root_object["/AcroForm"]["/Fields"].append(writer._add_object(DictionaryObject(field)))

    answers = parse_sheet(filled(blank, edit=add_grids), "a.pdf", None).answers
    assert (answers["3a"], answers["4a"]) == ("1, _; a^2, 5; 0, a", "")


def type_on_top(writer):
    writer.add_annotation(0, FreeText(text="0110", rect=(5, 400, 50, 420)))


def lose_values(writer):
    for widget in widgets(writer):
        if widget["/T"] == "1b":
            widget[NameObject("/V")] = TextStringObject("")


@pytest.mark.parametrize(
    ("make", "wanted"),
    [
        (lambda pdf: pdf.read_bytes(), ("blank", "007", True)),
        (lambda pdf: filled(pdf, {}, type_on_top), ("annotated", "007", True)),
        (lambda pdf: filled(pdf, FULL, type_on_top), ("annotated", "007", False)),
        (lambda pdf: filled(pdf, FULL, lose_values), ("annotated", "007", False)),
        (lambda pdf: filled(pdf, {**ANSWERS, "assignment": "OTHER"}), ("other-assignment", "007", True)),
        (lambda pdf: filled(pdf)[:-200], ("corrupt", "007", True)),
        (lambda pdf: filled(pdf, edit=lambda writer: writer.encrypt("secret")), ("corrupt", "", True)),
        (lambda pdf: b"%PDF-1.7 and no more", ("corrupt", "", True)),
    ],
    ids=["unfilled", "on top", "partly on top", "drawn only", "other", "cut", "password", "junk"],
)
def test_what_goes_to_review(blank, expected, tmp_path, make, wanted):
    collected = collect([write(tmp_path / "a.pdf", make(blank))], expected)
    assert listed(collected) == [wanted]
    assert len(collected.submissions) == (not wanted[2])


class Broken(Executor):
    def submit(self, *args, **kwargs):
        raise BrokenExecutor


def test_an_executor_changes_nothing(blank, expected, tmp_path):
    files = dict.fromkeys((f"{n:02}.pdf" for n in range(30)), filled(blank))
    path = write(tmp_path / "all.zip", zipped({**files, "07.pdf": b"%PDF-", "08.txt": "student: 7\n1a: 1"}))
    alone = collect([path], expected)
    assert (len(alone.submissions), len(alone.review)) == (30, 1)
    with ProcessPoolExecutor(1) as executor:
        assert collect([path], expected, workers=Workers(executor=executor)) == alone
    assert collect([path], expected, workers=Workers(executor=Broken())) == alone
