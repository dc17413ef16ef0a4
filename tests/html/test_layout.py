"""Where things fall on a printed page: its direction, the first problem, and the room to work."""

import pypdfium2
import pytest

from grader.html.prose import markdown_html
from tests.course import Course

PROBLEM = """\
title: Sample
space: 6
params:
  data: {type: bits, default: 111100001010}
statement: |
  %s
parts:
  first: {ask: Invert it., type: bits, answer: invert(data)}
  second: {ask: Count its ones., type: integer, answer: weight(data), optional: yes}
"""
CM = 72 / 2.54


def course_with(folder, *statements, keys="", **options):
    entries = "".join(f"  - {{use: ./p{n}.yaml{keys}}}\n" for n in range(len(statements)))
    course = Course(folder, f"title: HW\nproblems:\n{entries}", students=1)
    for n, statement in enumerate(statements):
        course.write(f"p{n}.yaml", PROBLEM % statement.replace("\n", "\n  "))
    course.generate(**options)
    return course


def place(pdf, text):
    """The page, and the left and bottom of the text's first character."""
    for number, page in enumerate(pdf):
        if found := (letters := page.get_textpage()).search(text).get_next():
            return number, *letters.get_charbox(found[0])[:2]
    raise AssertionError(text)


def test_a_printed_handout(tmp_path):
    hebrew = "אחת {{ data }} שתיים $73 - 95$ שלוש\n\n"
    course = course_with(tmp_path, hebrew + "Line.\n\n" * 29, "Line.\n\n" * 4, "Line.\n\n" * 3, format="pdf")
    pdf = pypdfium2.PdfDocument(course.run / "handouts/s1.pdf")
    assert place(pdf, "Problem 1.")[0] == 0
    lefts = [place(pdf, text)[1] for text in ("73", "95", "1111", "1010")]
    assert lefts == sorted(lefts)
    assert lefts[0] > 300
    for number in (2, 3):
        page, _, bottom = place(pdf, f"Room to work on problem {number}")
        assert page == place(pdf, f"Problem {number}.")[0]
        assert bottom > 54 + 5.5 * CM


@pytest.mark.parametrize(
    ("markdown", "turned"),
    [("CRC הוא קוד", True), ("واحد $x + y + z$", True), ("The word קוד means code.", False)],
)
def test_a_paragraph_takes_the_direction_of_most_of_its_words(markdown, turned):
    assert markdown_html(markdown).startswith('<p dir="rtl">') == turned


def test_values_with_only_a_sign_between_them_keep_their_order():
    assert markdown_html("קוד (`7`, `4`) או `5`").count('dir="ltr"') == 2


@pytest.mark.parametrize("keys", ["", ", parts: [second]"])
def test_a_statement_knows_its_page_and_the_parts_that_are_asked(tmp_path, keys):
    statement = (
        "Take {{ data }}. {% if handout %}A blank grid.{% endif %} {% if 'second' in asked %}Ones.{% endif %}"
    )
    course = course_with(tmp_path, statement, keys=keys, format="html", solutions=True)
    course.grade(course.run / "key.csv", feedback=True, format="html")
    pages = [
        (course.run / kind / "s1.html").read_text("utf-8") for kind in ("handouts", "solutions", "feedback")
    ]
    assert ["A blank grid." in page for page in pages] == [True, False, False]
    assert ["Ones." in page for page in pages] == [bool(keys)] * 3
