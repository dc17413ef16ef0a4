"""A row of review.csv says whose work it is about, and where to look."""

from grader.records import Kind, ReviewItem, Source, Student, StudentResult
from grader.run.results import Results
from grader.run.review_file import review_rows


def test_a_row_has_the_students_name_and_the_page():
    student = StudentResult(Student("s1", "Sample Student 1"), "review", None, None, None, 10, {})
    items = [
        ReviewItem(Kind.ANNOTATED, "Look.", Source("a.pdf"), "s1", page=2),
        ReviewItem(Kind.SCAN, "Look.", Source("b.png")),
    ]
    header, *rows = review_rows(Results([student], items))
    shown = [(row[header.index("name")], row[header.index("source")]) for row in rows]
    assert shown == [("Sample Student 1", "a.pdf, page 2"), ("", "b.png")]
