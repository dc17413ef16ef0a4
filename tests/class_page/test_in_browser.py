"""The class page as a student uses it."""

import html
import json
import re

import pytest

import grader
from grader.run.folder import RunFolder
from tests.course import PINNED, RIGHT, Course

MARKUP = '</script><b id=mine>"&amp;'
ROSTER = """\
id,name,email
00123,"</script><b id=mine>""&amp;",Zoé.Straße@example.edu
s2,Sample Two,shared@example.edu
s3,Sample Three,SHARED@example.edu
"""
TABLE = """\
title: A table
statement: Fill it in.
parts:
  rows: {ask: The rows., type: table, items: {type: bits, length: 2}, length: 2, width: 2,
    answer: "[['01', '10'], ['11', '00']]", or: uncorrectable}
  matrix: {ask: The matrix., type: matrix, answer: "['110', '011']"}
  why: {ask: Explain., type: manual}
"""


def exported(course):
    course.generate()
    course.page = course.folder / "homework.html"
    grader.export(course.run, "page", course.page, jobs=1)
    return course


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    assignment = PINNED.replace("Homework 1", json.dumps(MARKUP)) + "  - ./table.yaml\nhand_in: paper\n"
    course = Course(tmp_path_factory.mktemp("class"), assignment)
    course.write("roster.csv", ROSTER)
    course.write("table.yaml", TABLE)
    return exported(course)


def enter(tab, identifier, page=None):
    if page:
        tab.goto(page.as_uri())
    tab.get_by_label("Your student number or email").fill(identifier)
    tab.get_by_label("Your student number or email").press("Enter")
    tab.locator("#work:visible, #refusal:not(:empty)").first.wait_for()
    return tab.locator("#handout .student").inner_text().split()[-1] if tab.is_visible("#work") else None


def box(tab, name):
    return tab.locator(f'[name="{name}"]')


def hand_in(tab, course):
    with tab.expect_download() as download:
        tab.get_by_role("button", name="Save my answers").click()
    download.value.save_as(sheet := course.folder / "in" / download.value.suggested_filename)
    return sheet


def test_from_opening_the_file_to_the_mark(tab, course):
    assert enter(tab, "123", course.page) == "00123"
    assert (tab.title(), tab.locator("#mine").count()) == (MARKUP, 0)
    assert MARKUP in tab.inner_text("#handout .student")
    for text in [
        *RIGHT.values(),
        "01",
        "10",
        "11",
        "00",
        "",
        "1 1 0\n0 1 1",
        "My reason\n1a: 7\n# x\nThanks",
    ]:
        tab.keyboard.press("Tab")
        if text:
            tab.keyboard.insert_text(text)
    assert tab.get_by_role("textbox", name=re.compile("^2b ")).input_value() == RIGHT["2b"]
    sheet = hand_in(tab, course)
    assert grader.validate(sheet).readings[-1].typed == "My reason\n| 1a: 7\n| # x\n| Thanks"
    assert [item.kind for item in course.grade(sheet).review] == ["manual"]
    row = course.rows()["00123"]
    assert [float(row[label]) for label in [*RIGHT, "3a", "3b"]] == [2, 2, 2, 3, 1, 1, 1]


def test_a_word_takes_the_place_of_a_table(tab, course):
    enter(tab, "s2", course.page)
    box(tab, "3a_r1_c1").fill("011")
    assert tab.inner_text("#fault-3a") == "Row 1, column 1: This has 3 bits, but there should be 2."
    box(tab, "3a").select_option("uncorrectable")
    assert "\n3a: uncorrectable\n" in hand_in(tab, course).read_text("utf-8")
    assert tab.inner_text("#fault-3a") == ""


def test_identifiers_as_students_type_them(tab, course):
    tab.goto(course.page.as_uri())
    for typed in (" 0 123", "١٢３\u200b", "<ZOE.STRASSE@Example.edu>"):
        assert enter(tab, typed) == "00123"
        tab.click("#close")
    for typed in ("shared@example.edu", "1230", "", "Sample Two"):
        assert enter(tab, typed) is None
        assert "opens no homework" in tab.get_by_role("alert").inner_text()


def test_typing_is_kept_apart_by_student_and_issue(tab, course, tmp_path):
    enter(tab, "s2", course.page)
    box(tab, "2a").fill("01")
    assert tab.inner_text("#fault-2a") == "This has 2 bits, but there should be 3."
    enter(tab, "s3", course.page)
    assert box(tab, "2a").input_value() == ""
    enter(tab, "s2", exported(Course(tmp_path)).page)
    assert box(tab, "2a").input_value() == ""
    grader.export(course.run, "page", course.page, jobs=1)
    enter(tab, "S2", course.page)
    assert (box(tab, "2a").input_value(), box(tab, "2a").get_attribute("aria-invalid")) == ("01", "true")
    tab.click("#erase")
    assert tab.evaluate("localStorage.length") == 1
    tab.click("#erase")
    assert (tab.evaluate("localStorage.length"), tab.inner_html("#handout")) == (0, "")


def test_in_a_frame_without_scripts_storage_or_downloads(tab, course):
    def framed(allowed):
        frame = f'<iframe sandbox="{allowed}" src="{html.escape(course.page.name)}" height=700></iframe>'
        tab.goto(course.write("lms.html", frame).as_uri())
        return tab.frames[1]

    assert "needs JavaScript" in framed("").inner_text("body")
    frame = framed("allow-scripts")
    assert enter(frame, "s2") == "s2"
    assert "cannot keep your typing" in frame.inner_text("#keeping")
    box(frame, "1a").fill("2")
    frame.click("#save")
    assert "use Copy" in frame.inner_text("#status")
    assert "Not answered: 1b, 1c" in frame.inner_text("#status")
    assert "\n1a: 2\n" in frame.get_by_label("Your answer sheet").input_value()


def test_plain_http_says_what_to_do(tab, course):
    tab.route("**/*", lambda route: route.fulfill(path=course.page))
    tab.goto("http://lms.invalid/homework.html")
    assert re.search("https. Download this file", tab.inner_text("body"))
    assert not tab.is_visible("#login")


def test_copy_and_print_hold_the_whole_answer(tab, course):
    tab.context.grant_permissions(["clipboard-read", "clipboard-write"])
    enter(tab, "s2", course.page)
    box(tab, "1c").fill("10" * 60)
    tab.get_by_role("button", name="Copy").click()
    tab.get_by_text("are copied").wait_for()
    assert tab.evaluate("navigator.clipboard.readText()") == hand_in(tab, course).read_text("utf-8")
    tab.emulate_media(media="print")
    assert "10" * 60 in tab.inner_text("body")
    assert "Save my answers" not in tab.inner_text("body")


def test_every_problem_of_the_bank_fits_a_phone_and_takes_its_key(tab, tmp_path):
    problems = ", ".join(problem.id for problem in grader.list())
    course = exported(Course(tmp_path, f"title: All\nseed: s\nproblems: [{problems}]\n", 1))
    enter(tab, "s1", course.page)
    assert tab.evaluate("document.documentElement.scrollWidth") == 360
    assert tab.locator("#handout svg:not([role=img] > svg, [role=img])").count() == 0
    issued = RunFolder(course.run).issued()
    typed = {}
    for item, variant in zip(
        issued.assignment.items, issued.assignment.variants(issued.givens["s1"]), strict=True
    ):
        for name, label in item.labels.items():
            form, value = variant.forms[name], variant.keys[name]
            if form.name == "manual":
                continue
            if form.grid() and form.show(value) not in form.words:
                for r, row in enumerate(value, 1):
                    for c, cell in enumerate(row):
                        typed[f"{label}_r{r}_c{c + 1}"] = form.plain.column(c).show(cell)
            else:
                typed[label] = form.show(value)
    tab.evaluate(
        """typed => Object.entries(typed).forEach(([name, value]) => {
            const [box] = document.getElementsByName(name);
            box.value = value;
            box.dispatchEvent(new Event("input", {bubbles: true}));
        })""",
        typed,
    )
    assert tab.locator(".fault:not(:empty)").all_inner_texts() == []
    course.grade(hand_in(tab, course))
    (result,) = json.loads((course.run / "results.json").read_text("utf-8"))["students"]
    assert {part["outcome"] for part in result["parts"].values()} - {"blank", "manual"} == {"correct"}
    assert {label for label, part in result["parts"].items() if part["outcome"] == "correct"} == {
        name.split("_")[0] for name in typed
    }
