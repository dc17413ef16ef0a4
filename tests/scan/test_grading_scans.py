"""`grade` on scans and photos: whose page is whose, and what is listed."""

import io
import struct
import sys
import zipfile
import zlib

import pikepdf
import pytest
from PIL import Image, ImageDraw

from grader import limits
from tests.course import Course, kinds, snapshot
from tests.scan.conftest import RIGHT

WHITE = Image.new("L", (1700, 2200), 255)


def shows(course, item):
    with Image.open(course.run / item.picture) as picture:
        return picture.getextrema()[0] < 150


def without_codes(image):
    pen = ImageDraw.Draw(image)
    pen.rectangle((0, 0, 1700, 200), 255)
    pen.rectangle((0, 2000, 1700, 2200), 255)
    return image


def test_a_copier_pdf_in_any_order_and_any_way_up(quiz, monkeypatch):
    wrong = RIGHT | {"2a_is_yes": "", "2a_is_no": "x"}
    pages = quiz.page("s2", 2, wrong).rotate(180), WHITE, quiz.page("s1", 1).rotate(90, expand=True)
    scan = quiz.scan("class.pdf", *pages, quiz.page("s2", 1), quiz.page("s1", 2))
    monkeypatch.setattr(limits, "SHEET_BYTES", 1000)
    monkeypatch.setattr(limits, "FILE_BYTES", 100_000)  # a scan may be larger
    steps = []
    result = quiz.grade(scan, progress=lambda *step: steps.append(step))
    assert quiz.scores() == {"s1": "8", "s2": "6"}
    assert kinds(result) == []
    assert ("Reading pages", 5, 5) in steps


def test_a_missing_page_holds_the_score_back_until_it_comes(quiz):
    first = quiz.scan("photos/IMG_1.jpg", quiz.page("s1", 1))
    assert kinds(quiz.grade(first)) == [("s1", "2a", "missing-page"), ("s1", "2b", "missing-page")]
    assert (quiz.rows()["s1"]["status"], quiz.scores()["s1"]) == ("pending", "")
    quiz.scan("photos/s2.png", quiz.page("s1", 2))  # the codes count, and not the name
    assert kinds(quiz.grade(first.parent)) == []
    assert quiz.scores() == {"s1": "8", "s2": ""}
    before = snapshot(quiz.run)
    quiz.grade(first)
    assert snapshot(quiz.run) == before


def test_a_doubtful_answer_has_no_mark_until_a_person_has_read_it(quiz):
    texts = RIGHT | {"1c": "101 1111", "2b": "12"}
    result = quiz.grade(quiz.scan("s.tif", quiz.page("s1", 1, texts), quiz.page("s1", 2, texts)))
    assert kinds(result) == [("s1", "1c", "handwriting"), ("s1", "2b", "handwriting")]
    assert all(shows(quiz, item) for item in result.review)
    assert "[handwritten" not in (quiz.run / "report.html").read_text("utf-8")
    for item, meant in zip(result.review, ("10101111", "1/2"), strict=True):
        assert quiz.scores()["s1"] == ""
        quiz.decide(item.id, decision=f"answer {meant}")
        quiz.grade()
    assert quiz.scores()["s1"] == "10"


def test_a_faint_page_is_listed_and_scanning_it_again_settles_it(quiz):
    result = quiz.grade(quiz.scan("a.pdf", quiz.page("s1", 1, darkness=0.16), quiz.page("s1", 2)))
    assert kinds(result)[0] == ("s1", "", "faint-page")
    assert shows(quiz, result.review[0])
    assert quiz.scores()["s1"] == ""
    assert kinds(quiz.grade(quiz.scan("b.pdf", quiz.page("s1", 1)))) == []
    assert quiz.scores()["s1"] == "8"


def test_a_repeated_page_is_listed_with_each_answer_that_differs(quiz):
    pages = quiz.page("s1", 1), quiz.page("s1", 2), quiz.page("s1", 1, RIGHT | {"1c": "00101111"})
    result = quiz.grade(quiz.scan("a.pdf", *pages))
    assert kinds(result) == [("s1", "", "repeated-page"), ("s1", "1c", "handwriting")]
    assert all(shows(quiz, item) for item in result.review)


def test_a_page_without_codes_can_be_given_to_a_student(quiz):
    result = quiz.grade(quiz.scan("a.pdf", quiz.page("s1", 1), without_codes(quiz.page("s1", 2))))
    stray = result.review[0]
    assert (stray.kind, stray.student_id, stray.page) == ("unplaced-page", "", 2)
    assert shows(quiz, stray)
    quiz.decide("unplaced-page", decision="s1")
    assert {(i.student_id, i.picture) for i in quiz.grade().review} == {("s1", stray.picture)}


def test_the_codes_of_a_page_underneath_do_not_take_the_answers(quiz):
    desk = Image.new("L", (1900, 2500), 90)
    desk.paste(quiz.page("s2", 1, {}), (100, 30))
    desk.paste(quiz.page("s1", 1), (100, 250))
    quiz.grade(quiz.scan("photo.jpg", desk))
    assert [(row["status"], row["1b"]) for row in quiz.rows().values()] == [("pending", "2"), ("missing", "")]


def test_photos_in_a_download_are_checked_against_who_handed_them_in(quiz):
    with zipfile.ZipFile(quiz.folder / "moodle.zip", "w") as archive:
        for owner, student, number in ((1, "s1", 1), (1, "s1", 2), (2, "s1", 1)):
            photo = quiz.scan("photo.jpg", quiz.page(student, number))
            archive.write(photo, f"Sample Student {owner}_10{owner}_assignsubmission_file/{number}.jpg")
    result = quiz.grade(quiz.folder / "moodle.zip")
    assert kinds(result) == [("s2", "", "conflict")]
    assert shows(quiz, result.review[0])
    assert quiz.scores() == {"s1": "8", "s2": ""}


def test_an_unused_handout_gets_no_zero(quiz):
    result = quiz.grade(quiz.scan("a.pdf", quiz.page("s1", 1, {}), quiz.page("s1", 2, {})))
    assert kinds(result) == [("s1", "", "blank")]
    assert quiz.scores()["s1"] == ""


def test_pictures_that_cannot_be_read_are_listed(quiz, monkeypatch):
    monkeypatch.setitem(sys.modules, "pi_heif", None)
    small = io.BytesIO()
    Image.new("L", (1, 1)).save(small, "PNG")
    header = b"IHDR" + struct.pack(">II", 9000, 9000) + small.getvalue()[24:29]
    huge = small.getvalue()[:12] + header + struct.pack(">I", zlib.crc32(header)) + small.getvalue()[33:]
    cut = quiz.scan("in/b.jpg", WHITE).read_bytes()[:100]
    for name, data in (("a.png", huge), ("b.jpg", cut), ("c.heic", b"\0\0\0\x18ftypheic" + bytes(40))):
        (quiz.folder / "in" / name).write_bytes(data)
    large, damaged, heic = quiz.grade(quiz.folder / "in").review
    assert (large.kind, damaged.kind) == ("too-large", "corrupt")
    assert "70 million pixels" in large.reason
    assert "pip install pi-heif" in heic.reason


def inked(handout, label, out):
    """An upright stroke in a field's first cell, as a tablet saves it."""
    with pikepdf.open(handout) as pdf:
        page = next(p for p in pdf.pages if any(a.get("/T") == label for a in p.Annots))
        left, bottom, _, top = map(float, next(a for a in page.Annots if a.get("/T") == label).Rect)
        rect, stroke = [left, bottom, left + 18, top], [left + 9, bottom + 4, left + 9.5, top - 4]
        look = pdf.make_stream("1.2 w {} {} m {} {} l S".format(*stroke).encode(), BBox=rect)
        look.Subtype = pikepdf.Name.Form
        ink = pikepdf.Dictionary(Subtype=pikepdf.Name.Ink, Rect=rect, InkList=[stroke], AP={"/N": look}, F=4)
        page.Annots.append(pdf.make_indirect(ink))
        pdf.save(out)
    return out


@pytest.mark.parametrize("on_paper", [True, False])
def test_ink_from_a_tablet_is_cut_out(quiz, tmp_path, on_paper):
    course = quiz if on_paper else Course(tmp_path / "screen", students=1)
    if not on_paper:
        course.generate(format="pdf")
    result = course.grade(inked(course.run / "handouts/s1.pdf", "1a", tmp_path / "tablet.pdf"))
    (item,) = (item for item in result.review if item.kind == "handwriting")
    assert (item.student_id, item.label) == ("s1", "1a")
    assert item.answer == "1" if on_paper else item.answer.startswith("[handwritten")
    assert shows(course, item)
    course.decide("handwriting", decision="answer 2")
    course.grade()
    assert course.scores()["s1"] == "2"
