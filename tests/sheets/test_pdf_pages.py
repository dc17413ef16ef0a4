"""What is added to a handout's pages, and documents from other programs, is read or listed."""

import io
import zlib
from pathlib import Path

import pikepdf
import pypdfium2
import pytest
from pikepdf import Dictionary, Name

import grader
from grader import limits
from grader.sheets.carriers import parse_sheet
from grader.sheets.labels import Labels

pytestmark = pytest.mark.filterwarnings("ignore:This document has .* form widget")

DATA = Path(__file__).parent / "data"
LABELS = Labels(["1a", "1b", "2a", "2b", "2c"])
FILLED = {"1a": "011", "1b": "0101", "2a": "", "2b": "0x909", "2c": "1001"}
HELVETICA = {"/Type": Name.Font, "/Subtype": Name.Type1, "/BaseFont": Name.Helvetica}


@pytest.fixture(scope="module", params=["format 1", "current"])
def issued(request, tmp_path_factory):
    if request.param == "format 1":
        return (DATA / "handout-format-1.pdf").read_bytes()
    folder = tmp_path_factory.mktemp("pages")
    (folder / "hw.yaml").write_text("title: T\nseed: s\nproblems: [crc-encode, hamming-decode]\n")
    (folder / "class.csv").write_text("id,name\n007,Ada Placeholder\n")
    grader.generate(folder / "hw.yaml", folder / "class.csv", folder / "run", jobs=1)
    return (folder / "run" / "handouts" / "007.pdf").read_bytes()


class Handout:
    """Filled in but for 2a, whose box has its lower left corner at `x`, `y`."""

    def __init__(self, data):
        self.pdf = pikepdf.open(io.BytesIO(data))
        for page in self.pdf.pages:
            for widget in page.obj.Annots:
                if widget.T in FILLED:
                    widget.V = FILLED[str(widget.T)]
                if widget.T == "2a":
                    self.page, self.widget = page, widget
                    self.x, self.y = float(widget.Rect[0]), float(widget.Rect[1])

    def text(self, text, dx=3, dy=4, size=10, mode=0):
        return f"q BT /H {size} Tf {mode} Tr {self.x + dx} {self.y + dy} Td ({text}) Tj ET Q "

    def stroke(self, dx=5, dy=3):
        return f"q 1 0 0 1 {self.x + dx} {self.y + dy} cm 0 0 m 4 9 8 9 6 2 c S Q "

    def draw(self, content, page=None):
        page = page or self.page
        page.add_resource(Dictionary(HELVETICA), Name.Font, Name.H)
        page.contents_add(content.encode())

    def draw_beneath(self, content):
        self.page.add_resource(Dictionary(HELVETICA), Name.Font, Name.H)
        self.page.contents_add(content.encode(), prepend=True)

    def form(self, content):
        fonts = Dictionary(Font=Dictionary(H=Dictionary(HELVETICA)))
        return self.pdf.make_stream(
            content.encode(), Subtype=Name.Form, BBox=[0, 0, 612, 792], Resources=fonts
        )

    def draw_as_form(self, content):
        self.page.add_resource(self.form(content), Name.XObject, Name.Added)
        self.draw("/Added Do")

    def annotate(self, kind, rect=None, **entries):
        rect = rect or [self.x, self.y - 30, self.x + 150, self.y + 16]
        self.page.obj.Annots.append(
            self.pdf.make_indirect(Dictionary(Subtype=Name(kind), Rect=rect, **entries))
        )

    def stamp(self, content):
        self.annotate("/Stamp", [0, 0, 612, 792], F=4, AP=Dictionary(N=self.form(content)))

    def add_page(self, content):
        self.draw(content, self.pdf.add_blank_page())

    def attach(self):
        self.pdf.attachments["answers.txt"] = b"2a: 12"

    def saved(self):
        self.pdf.save(buffer := io.BytesIO())
        return buffer.getvalue()

    def read(self):
        return parse_sheet(self.saved(), "a.pdf", LABELS)


def flattened(data):
    with pypdfium2.PdfDocument(data) as document:
        document.init_forms()
        for page in document:
            pypdfium2.raw.FPDFPage_Flatten(page, pypdfium2.raw.FLAT_PRINT)
        document.save(buffer := io.BytesIO())
    return buffer.getvalue()


def listed(sheet):
    return [(item.kind, item.label, item.page) for item in sheet.problems]


PICTURE = "q 90 0 0 40 300 70 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q "
READ = {
    "nothing": (lambda h: h.draw(" "), ""),
    "text": (lambda h: h.draw(h.text("12")), "12"),
    "a power": (lambda h: h.draw(h.text("x") + h.text("3", dx=8, dy=8, size=7)), "x³"),
    "a form": (lambda h: h.draw_as_form(h.text("12")), "12"),
    "a text box": (lambda h: h.annotate("/FreeText", Contents="12"), "12"),
    "a stamp": (lambda h: h.stamp(h.text("12")), "12"),
    "a label in the margin": (lambda h: h.draw(h.text("2a: 12", dx=5 - h.x)), "12"),
    "a label beneath the page": (lambda h: h.draw_beneath(h.text("2a: 12", dx=5 - h.x)), "12"),
    "a page": (lambda h: h.add_page(h.text("2a: 12")), "12"),
    "a turned page": (lambda h: (h.draw(h.text("12")), h.page.rotate(90, relative=True)), "12"),
    "a repeated page": (lambda h: h.pdf.pages.append(h.page), ""),
    "a highlight": (lambda h: h.annotate("/Highlight"), ""),
}
LISTED = {
    "text beneath the page": (lambda h: h.draw_beneath(h.text("12", dx=-40)), "annotated"),
    "ink in the box": (lambda h: h.draw(h.stroke()), "annotated"),
    "ink beside it": (lambda h: h.draw(h.stroke(dx=5 - h.x)), "annotated"),
    "an ink annotation": (lambda h: h.annotate("/Ink"), "annotated"),
    "an ink stamp": (lambda h: h.stamp(h.stroke()), "annotated"),
    "a comment": (lambda h: h.annotate("/Text", Contents="12"), "annotated"),
    "text beside it": (lambda h: h.draw(h.text("12", dx=5 - h.x)), "annotated"),
    "a picture": (lambda h: h.draw(PICTURE), "picture"),
    "a scanned page": (lambda h: h.add_page(PICTURE + h.text("2a: 12", mode=3)), "picture"),
    "a page of words": (lambda h: h.add_page(h.text("It is twelve")), "added-page"),
    "text over text": (lambda h: h.draw(h.text("12") + h.text("47", dx=4)), "uncertain"),
    "a line through": (lambda h: h.draw(h.text("12") + f"{h.x + 3} {h.y + 7} 12 1 re f"), "uncertain"),
}


@pytest.mark.parametrize("flat", [False, True], ids=["saved", "flattened"])
@pytest.mark.parametrize("case", READ)
def test_what_is_read(issued, case, flat):
    edit, answer = READ[case]
    edit(handout := Handout(issued))
    data = handout.saved()
    # PDFium drops a text box that has no appearance when it flattens.
    sheet = parse_sheet(flattened(data) if flat and case != "a text box" else data, "a.pdf", LABELS)
    assert (sheet.student, sheet.answers, sheet.problems) == ("007", {**FILLED, "2a": answer}, [])


@pytest.mark.parametrize("case", LISTED)
def test_what_is_listed_against_the_blank_part(issued, case):
    edit, kind = LISTED[case]
    edit(handout := Handout(issued))
    page = len(handout.pdf.pages) if "page" in case else handout.page.index + 1
    sheet = handout.read()
    assert (sheet.answers, sheet.refusal) == (FILLED, None)
    assert (kind, "2a", page) in listed(sheet)


def test_an_untouched_page_is_not_interpreted(issued, monkeypatch):
    monkeypatch.setattr(limits, "PDF_MARKS", 0)
    assert Handout(issued).read().problems == []


def test_a_different_answer_beside_a_field(issued):
    handout = Handout(issued)
    handout.widget.V = "5"
    handout.draw(handout.text("2a: 12", dx=5 - handout.x))
    sheet = handout.read()
    assert (sheet.answers["2a"], [(p.kind, p.answer) for p in sheet.problems]) == (
        "5",
        [("repeated-label", "12")],
    )


def test_an_attached_file(issued):
    (handout := Handout(issued)).attach()
    assert listed(handout.read()) == [("attachment", "", None)]


@pytest.mark.parametrize(("student", "kinds"), [("007", []), ("008", ["conflict"])])
def test_two_handouts_joined_with_their_fields_renamed(issued, student, kinds):
    handout = Handout(issued)
    for name, value in (("2a+1", "12"), ("student+1", student)):
        handout.annotate("/Widget", [0, 0, 1, 1], T=name, V=value)
    sheet = handout.read()
    assert (sheet.answers["2a"], [item.kind for item in sheet.problems]) == ("12", kinds)


def test_a_scan_is_refused_with_its_pages():
    handout = Handout((DATA / "handout-format-1.pdf").read_bytes())
    handout.pdf = pikepdf.new()
    handout.add_page(PICTURE)
    handout.add_page(PICTURE)
    sheet = handout.read()
    assert (sheet.refusal.kind, sheet.picture_pages) == ("scan", (1, 2))


def test_a_page_too_large_to_read_leaves_the_fields_marked(issued):
    handout = Handout(issued)
    packed = zlib.compress(b" " * (limits.PDF_CONTENT_BYTES + 1), 1)
    handout.page.contents_add(handout.pdf.make_stream(packed, Filter=Name.FlateDecode))
    sheet = handout.read()
    assert (sheet.answers, listed(sheet)[0][:2]) == (FILLED, ("too-large", "2a"))


def test_the_limit_on_fields_is_for_the_whole_file(monkeypatch):
    monkeypatch.setattr(limits, "PDF_FIELDS", 20)
    pdf = pikepdf.new()
    for _ in range(3):
        pdf.add_blank_page().obj.Annots = [Dictionary(Subtype=Name.Widget, T="1a", V="1") for _ in range(7)]
    pdf.save(buffer := io.BytesIO())
    assert parse_sheet(buffer.getvalue(), "a.pdf", LABELS).refusal.kind == "too-large"


CODEWORDS = "00000000, 00111111, 01000011, 01111100, 10011110, 10100001, 11011101, 11100010"


@pytest.mark.parametrize(
    ("name", "answers", "uncertain"),
    [
        (
            "printed-by-cairo",
            {
                "1a": "12",
                "2b": "A sent 0, B sent 1, C sent 0, D silent",
                "5a": "6, 5, 6; 4, 6, 6; 6, 5, 6; 4, 5, 6",
                "6b": CODEWORDS,
            },
            "",
        ),
        ("printed-by-chromium", {"1a": "011", "1b": "", "2b": "0x909"}, ""),
        ("libreoffice", {"2a": "-1 1 -1 0", "3a": "α³, α⁶", "6b": CODEWORDS}, ""),
        ("chromium", {"1a": "x³+x¹² + 1", "1b": "−1 +1 office", "2a": "0101", "3b": "0 1 1"}, "1c"),
        ("typst", {"1a": "x³ + x¹² + 1", "1c": "1/2", "3a": "x³ + 1", "3d": "6", "4a": "0101"}, "2a 2b 3b"),
        (
            "latex-two-columns",
            {"1c": "1/2 and office fluff", "3c": "2.5 × 10⁻⁴", "4d": "a^3 1(1/2)", "5b": "7"},
            "2a 2b 3b 3d 4b 4c",
        ),
    ],
)
def test_files_from_other_programs(name, answers, uncertain):
    """The uncertain answers hold struck-out text, a root or a power of a power, or are at a matrix."""
    sheet = parse_sheet((DATA / f"{name}.pdf").read_bytes(), "a.pdf", None)
    assert {label: sheet.answers[label] for label in answers} == answers
    assert [(p.kind, p.label) for p in sheet.problems] == [
        ("uncertain", label) for label in uncertain.split()
    ]


def test_spaced_digits_that_start_before_the_box_are_not_read_in_part(issued):
    handout = Handout(issued)
    handout.draw("".join(handout.text(digit, dx=8 * i - 14) for i, digit in enumerate("0100")))
    sheet = handout.read()
    assert sheet.answers["2a"] == "" and ("uncertain", "2a") in [item[:2] for item in listed(sheet)]
