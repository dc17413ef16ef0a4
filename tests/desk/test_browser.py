"""The review page in Chromium, by keyboard."""

from dataclasses import replace

from PIL import Image
from playwright.sync_api import expect

from grader.run.folder import RunFolder
from tests.course import RIGHT
from tests.desk.browsing import opened, shows
from tests.desk.desks import PROOFS, graded
from tests.report.test_page import MARKUP


def test_an_evening_by_keyboard(browser, tmp_path):
    hedge = RIGHT | {"2a": "011 or 110", "2b": "1001110"}
    sheets = {"s1": hedge | {"3c": MARKUP}, "s2": hedge | {"3c": "It is plain."}, "s3": {"1a": "2 or 3"}}
    course = graded(tmp_path, sheets, PROOFS)
    course.grade(course.sheet("nobody", RIGHT))
    with opened(browser, course) as tab:
        keys = tab.keyboard
        shows(tab, left="7 left", kind="unknown-student", answer="1b: 0xA4F")
        keys.press("Enter")
        shows(tab, error="Choose a student")
        keys.type("student 4")
        shows(tab, matches="no work yet", score="10 of 18 so far")
        keys.press("Enter")

        shows(tab, left="7 left", who="1a · Sample Student 3", answer="2 or 3", question="Problem 1")
        keys.press("Enter")

        shows(tab, who="2a · Sample Student 1", together="1 equal answer")
        keys.type("110")
        shows(tab, others="1 of 1 · Follows through")
        keys.press("Enter")
        shows(tab, left="4 left", who="3c")
        keys.press("Control+z")
        shows(tab, left="6 left", who="2a · Sample Student 1")
        keys.press("Alt+e")
        keys.type("011")
        keys.press("Enter")
        shows(tab, left="5 left", who="2a · Sample Student 2")
        keys.press("Tab")
        keys.type("9")
        shows(tab, score="worth 3 points")
        keys.press("Backspace")
        keys.type("1.5")
        keys.press("Enter")

        shows(tab, who="3c · Sample Student 3", answer="(blank)", together="Sample Student 4")
        keys.type("0")
        keys.press("Enter")
        shows(tab, who="3c · Sample Student 1", answer=MARKUP)
        keys.type("1")
        keys.press("Tab")
        keys.type(MARKUP)
        keys.press("Enter")
        shows(tab, who="3c · Sample Student 2", comments=MARKUP)
        assert tab.locator("#mine").count() == 0
        keys.press("Alt+1")
        keys.press("Enter")
        shows(tab, end="Nothing is left")
        tab.click("#finish")
        shows(tab, end="You can close")
    assert course.scores() == {"s1": "10", "s2": "8.5", "s3": "0", "s4": "10"}
    assert course.grade().students[1].parts["3c"].comment == MARKUP


def test_a_picture_is_never_settled_unseen(browser, tmp_path):
    course = graded(tmp_path, {"s1": RIGHT, "s2": RIGHT})
    folder = RunFolder(course.run)
    issued = folder.issued()
    inbox = folder.inbox(issued)
    doubts = {"2a": "a digit is not clear.", "2b": "the page is missing."}
    inbox.submissions = [
        replace(
            work,
            answers=RIGHT | {"2b": ""},
            doubts=doubts,
            missing=["2b"],
            pictures={"2a": f"pictures/{work.student_id}.png"},
        )
        for work in inbox.submissions
    ]
    folder.save_inbox(issued, inbox)
    (course.run / "pictures").mkdir()
    Image.new("L", (120, 40)).save(course.run / "pictures/s1.png")
    with opened(browser, course) as tab:
        shows(tab, who="Student 1", kind="handwriting", parts="3 of 3")
        expect(tab.locator("#picture")).to_have_js_property("naturalWidth", 120)
        expect(tab.locator("#together")).to_be_hidden()
        tab.keyboard.press("Enter")
        shows(tab, who="Student 2")
        tab.keyboard.press("Enter")
        shows(tab, error="picture has not loaded", left="3 left")
        tab.keyboard.press("ArrowDown")
        shows(tab, who="2b · Sample Student 1", kind="missing-page")
        tab.keyboard.press("Enter")
        shows(tab, error="Give points or answers")
        tab.keyboard.press("Alt+l")
        shows(tab, left="2 left")
    assert course.scores() == {"s1": "9", "s2": "", "s3": "", "s4": ""}
