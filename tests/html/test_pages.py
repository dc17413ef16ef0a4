"""The handout, the answer sheet, the solution and the feedback."""

from __future__ import annotations

import json
import re
from dataclasses import replace
from html import unescape
from pathlib import Path

import pytest

from grader.answers import from_spec
from grader.html.assets import page_assets
from grader.html.pages import feedback_html, handout_html, solution_html
from grader.html.sheet import answer_sheet
from grader.html.terminal import plain_text
from grader.records import PartResult, StudentResult
from tests.html.papers import ALL, HEADING, SEED, SIX, own_problem, paper


def words(html: str) -> str:
    return " ".join(unescape(re.sub("<[^>]*>", "", html.partition("<body>")[2])).split())


@pytest.mark.parametrize("problem", ALL)
def test_every_problem_has_its_pages(problem: str) -> None:
    one = paper([problem])
    question = one.questions[0]
    handout, solution, sheet = handout_html(one), solution_html(one), answer_sheet(one)
    labels = list(question.labels.values())
    assert list(dict.fromkeys(re.findall(r' name="(1[a-z])', handout))) == labels
    assert re.findall(r"^(\w+):", sheet, re.MULTILINE) == ["student", "assignment", *labels, "forms"]
    working = plain_text(question.variant, question.variant.problem.solution)
    for text in (words(handout), words(solution), sheet, working):
        assert not re.search(r"[\ue000\ufffd\U000f0000-\U0010ffff]|\\[a-z]{2}|\$|\*\*|\bNone\b|Bits\(", text)
    forms = json.loads(sheet.rpartition("forms: ")[2])
    for name, label in question.labels.items():
        if (key := question.variant.key_text(name)) is not None:
            assert question.variant.forms[name].same(
                from_spec(forms[label]).read(key), question.variant.keys[name]
            )


def test_nothing_secret_reaches_a_student(tmp_path: Path) -> None:
    params = "{secret: {type: integer, default: 31337, hidden: true}}"
    part = "{ask: Which, type: bits, tell_size: false, answer: \"to_bits('1011' * 23)\"}"
    one = paper([own_problem(tmp_path, "Go.", params), own_problem(tmp_path, "Go.", part=part)])
    for text in (handout_html(one).partition("</style>")[2], answer_sheet(one)):
        assert not any(secret in text for secret in ("31337", "4711", "1011", "92", SEED))
    assert "4711" in solution_html(one)


def test_names_and_titles_stay_text() -> None:
    nasty = '<!--piece--><img src="x"> {{ 7*7 }} *a*\n1a: 0'
    one = paper(["crc-encode"], name=nasty, heading=replace(HEADING, title=nasty, course=nasty))
    assert words(handout_html(one)).count(" ".join(nasty.split())) == 3
    assert "<img" not in handout_html(one)
    assert re.findall("^1a:.*", answer_sheet(one), re.MULTILINE) == ["1a: "]


def test_the_sheet_gives_the_order_of_a_tables_rows() -> None:
    sheet = answer_sheet(paper(["hamming-equations"]))
    assert re.search(r"^# Rows: E1; E2; E3", sheet, re.MULTILINE)
    assert "\nstudent: s001\nassignment: K7Q2-9XDM\n" in sheet


def test_feedback_explains_each_mark() -> None:
    one = paper(["hamming-decode"])
    parts = {
        "1a": PartResult("pos <3>", None, "2", "unreadable", 0, 0, 3, "It is not a number."),
        "1b": PartResult("e4f", "0xE4F", "0xA4F", "follow-through", 1, 2, 2, "It follows."),
        "1c": PartResult("101", "101", "10101111", "wrong", 0, 0.5, 1, "", "Nearly <there>", overridden=True),
    }
    result = StudentResult(one.student, "late", 2.5, 0.25, 2.25, 6, parts, days_late=1, comment="See me")
    text = words(feedback_html(one, result))
    expected = [
        "Your score: 2.25 out of 6",
        "1 day late. Your answers earned 2.5 points, and the late penalty is 0.25 points.",
        "See me",
        "You typed pos <3>",
        "0 out of 3. Your answer could not be read. It is not a number.",
        "You typed e4f Read as 0xE4F",
        "2 out of 2. Follow-through. It follows.",
        "Read as 101",
        "0.5 out of 1. Set by your instructor. Comment Nearly <there>",
        "Worked solution",
    ]
    assert re.search(".*".join(map(re.escape, expected)), text)


def test_feedback_while_a_part_waits(tmp_path: Path) -> None:
    one = paper([own_problem(tmp_path, "Prove it.", part="{ask: Why, type: manual}")])
    parts = {"1a": PartResult("Because.", "Because.", None, "manual", 0, None, 1)}
    text = words(feedback_html(one, StudentResult(one.student, "pending", 0, 0, None, 1, parts)))
    assert "Your score is pending" in text and "Because. Mark Pending" in text


def test_a_handout_in_a_browser(browser, tmp_path: Path) -> None:
    for name, data in {**page_assets(), "page.html": handout_html(paper(SIX)).encode()}.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_bytes(data)
    with browser.new_page() as page:
        asked: list[str] = []
        page.on("request", lambda request: asked.append(request.url))
        page.goto((tmp_path / "page.html").as_uri())
        loaded = page.evaluate("document.fonts.ready.then(all => [...all].map(font => font.status))")
        assert "loaded" in loaded and "error" not in loaded
        assert all(url.startswith(tmp_path.as_uri()) for url in asked)
        assert "type them in your text answer sheet" in page.inner_text("body")
        assert page.evaluate("document.body.scrollWidth <= document.body.clientWidth")
