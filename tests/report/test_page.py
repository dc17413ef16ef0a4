from dataclasses import replace
from datetime import datetime, timezone

import pytest

from grader.marking.overrides import Overrides
from grader.records import ReviewItem
from grader.report.page import class_report
from grader.run.results import Results
from tests.report.classes import SIX, Class

MARKUP = "</script><!--<b id=mine onclick='x'>\"&amp;"


@pytest.fixture(scope="module")
def group():
    group = Class(SIX, 30)
    group.students[1] = replace(group.students[1], name="Zoé D'Exemple")
    group.students[2] = replace(group.students[2], name=MARKUP)
    return group


@pytest.fixture(scope="module")
def results(group):
    answers = group.honest(0) | {"s3": group.copy("s4"), "s1": group.keys["s1"] | {"3a": ""}}
    answers["s2"]["3a"] = MARKUP
    del answers["s5"]
    marked = group.mark(answers, {"s1": Overrides(points={"3a": 0.5}, comments={"3a": "On paper."})})
    students = list(marked.students)
    students[1] = replace(students[1], submitted=datetime(2027, 2, 9, 8, 5, tzinfo=timezone.utc))
    return Results(students, [ReviewItem("unknown-student", MARKUP, MARKUP, MARKUP), *marked.review])


@pytest.fixture(scope="module")
def html(group, results):
    return class_report(replace(group.assignment, title=MARKUP), results.students, results.review, group.keys)


@pytest.fixture(scope="module")
def tab(browser):
    with browser.new_page() as tab:
        yield tab


@pytest.fixture
def show(tab, tmp_path):
    """Opens a report, which must raise no error and fetch nothing."""
    file, faults = tmp_path / "report.html", []
    listeners = {
        "pageerror": lambda error: faults.append(error),
        "console": lambda message: faults.append(message.text),
        "request": lambda request: request.url == file.as_uri() or faults.append(request.url),
    }
    for event, listener in listeners.items():
        tab.on(event, listener)

    def open_page(text, width=1100):
        file.write_text(text, encoding="utf-8")
        tab.set_viewport_size({"width": width, "height": 800})
        tab.emulate_media(media="screen")
        tab.goto(file.as_uri())
        return tab

    yield open_page
    for event, listener in listeners.items():
        tab.remove_listener(event, listener)
    assert not faults


def visible(page):
    return page.locator("#class > tbody > tr[id]:visible > td:nth-child(2)").all_inner_texts()


def test_the_same_marks_give_the_same_page(group, results, html):
    assert (
        class_report(replace(group.assignment, title=MARKUP), results.students, results.review, group.keys)
        == html
    )


def test_search_ignores_case_accents_and_order(show, html):
    page = show(html)
    assert len(visible(page)) == 30
    for words, ids in [("EXEMPLE, zoe", ["s1"]), ("missing", ["s5"]), ("s17@", ["s17"]), ("nobody", [])]:
        page.get_by_label("Find").fill(words)
        assert visible(page) == ids
        assert page.get_by_role("status").inner_text() == f"{len(ids)} of 30"


def test_a_student_opens_from_the_keyboard(show, html, group):
    page = show(html)
    page.get_by_role("button", name="Zoé D'Exemple").press("Enter")
    assert "handed in 2027-02-09 08:05 UTC" in page.locator(".work").inner_text()
    rows = {row.split()[0]: row.split("\t") for row in page.locator(".work tbody tr").all_inner_texts()}
    assert list(rows) == group.assignment.labels
    assert rows["2b"][1:4] == [group.keys["s1"]["2b"]] * 3
    assert rows["3a"][1:4] == ["", "", group.keys["s1"]["3a"]]
    assert rows["3a"][4].startswith("0.5 / ")
    assert "set by the instructor. Comment: On paper." in rows["3a"][5]


def test_text_stays_text(show, html):
    page = show(html)
    page.locator("#review").get_by_role("link", name=MARKUP).click()
    assert page.locator("h1").inner_text() == MARKUP
    assert MARKUP in page.locator(".work code").all_inner_texts()
    assert page.locator("#review").inner_text().count(MARKUP) >= 5
    assert page.locator("#mine").count() == 0


def test_the_sections_show_the_class(show, html, results):
    page = show(html)
    assert sum(int(n or 0) for n in page.locator(".histogram span").all_inner_texts()) == 29
    mistakes = sum(part.outcome == "mistake" for r in results.students for part in r.parts.values())
    assert sum(map(int, page.locator("#mistakes td:nth-child(3)").all_text_contents())) == mistakes > 0
    assert page.locator(".flag h3").all_inner_texts() == [
        "Placeholder 3 (s3) matches the key of Placeholder 4 (s4)"
    ]
    page.locator("#class").get_by_role("button", name="Score").click()
    ranked = sorted(results.students, key=lambda r: -1 if r.score is None else r.score)
    assert visible(page) == [result.student.id for result in ranked]


def test_it_fits_a_phone(show, html):
    assert show(html, width=360).evaluate("document.documentElement.scrollWidth") == 360


def test_a_large_class_is_paged_on_screen_and_whole_in_print(show, group, results):
    many = [
        replace(r, student=replace(r.student, id=f"{r.student.id}-{n}"))
        for n in range(10)
        for r in results.students
    ]
    review = [ReviewItem("manual", "Mark this.", student_id=result.student.id) for result in many]
    page = show(class_report(group.assignment, many, review, {}))
    assert len(visible(page)) == 50
    assert "The other 100 are in review.csv" in page.locator("#review").text_content()
    page.get_by_role("button", name="Show more").click()
    assert len(visible(page)) == 200
    page.emulate_media(media="print")
    assert len(visible(page)) == 300


@pytest.mark.parametrize("students", [slice(0), slice(1), slice(5, 6)], ids=["none", "one", "one missing"])
def test_tiny_classes(show, group, results, students):
    chosen = results.students[students]
    text = show(class_report(group.assignment, chosen, [], group.keys, trial=True)).inner_text("body")
    assert ("Nobody has a score yet" in text) == (students != slice(1))
    assert "A trial" in text
    assert not {"nan", "None", "undefined"} & set(text.split())
