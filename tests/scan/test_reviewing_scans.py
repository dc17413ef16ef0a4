"""Scans on the review page."""

import io

from PIL import Image
from playwright.sync_api import expect

from tests.course import Course
from tests.desk.browsing import opened, shows
from tests.desk.desks import served
from tests.scan.conftest import RIGHT
from tests.scan.test_grading_scans import inked, without_codes


def test_an_evening_with_scans_by_keyboard(browser, quiz):
    texts = RIGHT | {"1c": "101 1111", "2b": "12"}
    strays = (without_codes(quiz.page("s2", 1)).rotate(90, expand=True), without_codes(quiz.page("s2", 2)))
    quiz.grade(quiz.scan("a.tif", quiz.page("s1", 1, texts), quiz.page("s1", 2, texts), *strays))
    with opened(browser, quiz) as tab:
        keys, pages = tab.keyboard, tab.locator("#pages img")

        def enter(key="Enter"):
            for page in pages.all():
                expect(page).not_to_have_js_property("naturalWidth", 0)
            keys.press(key)

        shows(tab, who="a.tif, page 3", advice="Nothing has been read from 1 student")
        expect(pages).to_have_js_property("naturalWidth", 1100)
        keys.press("Alt+r")
        expect(pages).to_have_js_property("naturalWidth", 850)
        keys.type("s2")
        enter()
        shows(tab, who="Student 2", advice="shown again with 1a, 1b, 1c, 2a, 2b")
        enter()
        shows(tab, who="a.tif, page 4")
        keys.type("s2")
        enter()
        shows(tab, who="Student 2")
        enter()

        shows(tab, who="1a · Sample Student 2", kind="missing-page", paper="2 whole pages")
        expect(pages.first).to_have_js_property("naturalWidth", 850)  # still the right way up
        keys.press("PageDown")
        expect(pages.last).to_be_in_viewport()
        keys.type("2")
        keys.press("Enter")
        shows(tab, who="1b · Sample Student 2", parts="Key 101001001111")  # in binary, as on the paper
        keys.press("Alt+k")
        keys.press("Enter")

        shows(tab, who="1c · Sample Student 1", kind="handwriting")
        expect(pages).to_be_hidden()
        keys.press("Alt+p")
        expect(pages).to_be_in_viewport()
        keys.type("10101111")
        keys.press("Enter")
        for label in ("1c", "2a"):
            shows(tab, who=f"{label} · Sample Student 2")
            keys.press("Alt+k")
            keys.press("Enter")

        shows(tab, who="2b · Sample Student 1", parts="No mark yet")
        expect(tab.locator("[data-answer]")).to_have_value("")
        expect(tab.locator("#picture")).not_to_have_js_property("naturalWidth", 0)
        keys.press("Enter")
        shows(tab, error="Give points or answers")
        keys.press("Tab")
        keys.type("1")
        keys.press("Enter")
        shows(tab, who="2b · Sample Student 2")
        source = pages.last.get_attribute("src")
        pages.last.evaluate("page => page.removeAttribute('src')")
        expect(pages.last).to_have_js_property("naturalWidth", 0)
        keys.press("Alt+l")
        shows(tab, error="picture has not loaded")
        pages.last.evaluate("(page, source) => (page.src = source)", source)
        enter("Alt+l")
        shows(tab, left="0 left")
    assert quiz.scores() == {"s1": "9", "s2": "8"}
    quiz.grade(feedback=True, format="html")
    feedback = (quiz.run / "feedback/s1.html").read_text("utf-8")
    assert "You wrote" in feedback and "handwritten" not in feedback


def test_a_second_scan_is_shown_with_what_is_known_from_the_first(quiz):
    boxed = RIGHT | {"2b": "12"}
    quiz.grade(quiz.scan("a.tif", without_codes(quiz.page("s1", 1)), quiz.page("s1", 2, boxed)))
    with served(quiz) as page:
        [stray], [box] = page.ids("unplaced-page"), page.ids("handwriting")
        assert "missing for Sample Student 1 (s1): 1a, 1b, 1c." in page.ask(f"items/{stray}")["advice"]
        page.decide(box, answers={"2b": "2/4"})
        quiz.grade(quiz.scan("b.tif", quiz.page("s1", 1), quiz.page("s1", 2, boxed)))
        [box] = page.ids("handwriting")
        assert page.ask(f"items/{stray}")["advice"].startswith("No scanned handout lacks any answers now.")
        assert page.ask(f"items/{box}")["earlier"] == "2/4"


def test_a_repeated_page_shows_both_copies_and_a_faint_answer_is_cut_out(quiz):
    quiz.grade(quiz.scan("a.pdf", quiz.page("s1", 1), quiz.page("s1", 1), quiz.page("s2", 1, darkness=0.16)))
    with served(quiz) as page:
        repeated = page.ask(f"items/{page.ids('repeated-page')[0]}")
        assert [one["caption"][-13:] for one in repeated["pages"]] == ["a.pdf, page 1", "a.pdf, page 2"]
        assert [button["word"] for button in repeated["buttons"]] == ["ok"]
        faint = page.ids("handwriting")[-1]
        cut, whole = (
            Image.open(io.BytesIO(page.request(f"items/{faint}/{path}").data))
            for path in ("picture", "pages/0/0")
        )
        assert cut.height < cut.width and whole.width < whole.height
        assert page.request(f"items/{faint}/pages/1/0").status == 404


def test_a_handout_with_blank_boxes_is_shown_whole_and_can_be_given_zero(quiz):
    scan = quiz.scan("a.tif", quiz.page("s1", 1, {}), quiz.page("s1", 2, {}))
    quiz.grade(scan)
    with served(quiz) as page:
        [blank] = page.ids()
        assert [one["needed"] for one in page.ask(f"items/{blank}")["pages"]] == [True, True]
        assert page.decide(blank, word="use")["items"] == []
    assert (quiz.grade(scan).review, quiz.scores()["s1"]) == ([], "0")


def test_ink_from_a_tablet_is_shown_with_its_page(tmp_path):
    course = Course(tmp_path, students=1)
    course.generate(format="pdf")
    course.grade(inked(course.run / "handouts/s1.pdf", "1a", tmp_path / "tablet.pdf"))
    with served(course) as page:
        item = page.ask(f"items/{page.ids('handwriting')[0]}")
    assert item["picture"]
    assert [one["caption"] for one in item["pages"]] == ["Also from this student: tablet.pdf, page 1"]
