import io
import json
from concurrent.futures import ThreadPoolExecutor

import pypdf
import pytest

import grader
from tests.course import DRAWN, PINNED, RIGHT, Course, snapshot


def givens(course):
    students = json.loads((course.run / "issued.json").read_text("utf-8"))["students"]
    return {student["id"]: student["givens"] for student in students}


def stamps(folder):
    return {path.name: path.stat().st_mtime_ns for path in folder.iterdir()}


def test_the_key_holds_the_published_figures_and_earns_full_marks(tmp_path):
    course = Course(tmp_path)
    course.generate()
    assert course.rows("key.csv")["s1"] == {"id": "s1", "name": "Sample Student 1", **RIGHT}
    course.grade(course.run / "key.csv")
    assert course.scores() == {"s1": "10", "s2": "10", "s3": "10"}


def test_numbers_depend_on_nobody_else_and_on_no_other_problem(tmp_path):
    first = Course(tmp_path / "a", DRAWN)
    second = Course(
        tmp_path / "b", DRAWN.replace("[cdma-decode, ", "[crc-check, cdma-encode, "), students=[9, 2]
    )
    first.generate(), second.generate()
    assert givens(first)["s2"][1:] == givens(second)["s2"][2:]


def test_a_problem_used_twice_gets_new_numbers_even_from_a_small_pool(tmp_path):
    twice = "  - {use: hamming-encode, set: {data_bits: 4}}\n" * 2
    course = Course(tmp_path, f"title: A\nproblems:\n{twice}", students=60)
    course.generate()
    assert all(first != second for first, second in givens(course).values())


def test_coinciding_handouts_get_a_warning(tmp_path):
    assert "identical handouts" in Course(tmp_path / "a").generate().warnings[0]
    assert Course(tmp_path / "b", DRAWN).generate().warnings == []


def test_a_missing_seed_is_made_once_and_differs_between_runs(tmp_path):
    first, second = (Course(tmp_path / name, DRAWN.replace("seed: a secret\n", "")) for name in "ab")
    first.generate(), second.generate()
    before = snapshot(first.run)
    first.generate()
    assert snapshot(first.run) == before
    assert givens(first) != givens(second)


def test_a_changed_roster_adds_students_and_leaves_the_others_alone(tmp_path):
    course = Course(tmp_path, DRAWN)
    course.generate(format="html")
    before, made = givens(course), stamps(course.run / "handouts")
    course.enrol([4, 3, 1])
    result = course.generate(format="html")
    assert [student.id for student in result.added] == ["s4"]
    assert result.made == {"handouts": 1, "answer-sheets": 1}
    assert {student: givens(course)[student] for student in before} == before
    assert stamps(course.run / "handouts").items() > made.items()


def test_a_lost_or_cut_short_page_is_made_again(tmp_path):
    course = Course(tmp_path, DRAWN)
    course.generate(format="html")
    before = snapshot(course.run)
    (course.run / "handouts/s1.html").unlink()
    (course.run / "handouts/s2.html").write_text("<html>")
    assert course.generate(format="html").made == {"handouts": 2}
    assert snapshot(course.run) == before


@pytest.mark.parametrize(
    ("old", "new", "words", "same_sheets"),
    [
        ("a secret", "another", "the seed would change", False),
        ("crc-encode]", "crc-check]", "crc-check would be added", False),
        ("crc-encode]", "{use: crc-encode, set: {generator: 1101}}]", "would be 1101", False),
        ("cdma-decode, hamming-decode", "hamming-decode, cdma-decode", "order", False),
        ("crc-encode]", "{use: crc-encode, points: 50}]", "would be worth", True),
        ("Homework 1", "Homework One", "title", True),
    ],
)
def test_a_changed_assignment_needs_a_reissue(tmp_path, old, new, words, same_sheets):
    course = Course(tmp_path, DRAWN)
    course.generate()
    blank = (course.run / "answer-sheets/s1.txt").read_text("utf-8")
    old_sheet = course.write("old.txt", blank.replace("2a: ", "2a: 3"))
    course.grade(old_sheet)
    course.edit("hw.yaml", old, new)
    before = snapshot(course.run)
    with pytest.raises(grader.InputError, match=f"(?s){words}.*--reissue"):
        course.generate()
    assert snapshot(course.run) == before

    assert course.generate(reissue=True).made == {"answer-sheets": 3}
    course.grade(old_sheet)
    assert course.rows()["s1"]["status"] == ("graded" if same_sheets else "review")
    if not same_sheets:
        [kept] = (course.run / "earlier").iterdir()
        assert (kept / "grades.csv").read_bytes() == before["grades.csv"]
        assert grader.grade(kept, jobs=1).students[0].status == "graded"


@pytest.mark.parametrize(
    ("name", "old", "new", "start", "words"),
    [
        ("hw.yaml", "use: hamming", "use: haming", "hw.yaml:4", "Did you mean 'hamming-decode'?"),
        ("hw.yaml", "seed:", "sead:", "hw.yaml:2", "Did you mean 'seed'?"),
        ("hw.yaml", "seed: a secret", "title: Again", "hw.yaml:2", "duplicate key"),
        ("hw.yaml", "generator:", "generater:", "hw.yaml:5", "Did you mean 'generator'?"),
        ("hw.yaml", "data: 1001", "data: 1021", "hw.yaml:5", "data cannot be '1021'"),
        ("hw.yaml", "use: crc-encode", "use: ./gone.yaml", "hw.yaml:5", "no problem file"),
        ("hw.yaml", "seed: a secret", "due: 02/03/2027", "hw.yaml:2", "2027-02-09 23:59"),
        ("hw.yaml", "seed: a secret", "timezone: America/Denvr", "hw.yaml:2", "America/Denver"),
        ("hw.yaml", "seed: a secret", "late: {per_day: 10}", "hw.yaml:2", "Write it as 10%"),
        ("hw.yaml", "seed: a secret", "late: {per_day: 10%}", "hw.yaml:2", "needs a due date"),
        ("hw.yaml", "seed: a secret", "drop: 3a", "hw.yaml:2", "no part '3a'"),
        ("hw.yaml", PINNED, "title: A\nproblems: []", "hw.yaml:2", "empty"),
        ("hw.yaml", "seed: a secret", r"instructions: Use $\frac{1}$.", "hw.yaml:2", "formula"),
        ("hw.yaml", PINNED, "", "hw.yaml:1", "not an assignment"),
        ("roster.csv", "s3,", "s1,", "roster.csv:4", "s1"),
    ],
)
def test_bad_input_makes_no_folder(tmp_path, name, old, new, start, words):
    course = Course(tmp_path)
    course.edit(name, old, new)
    with pytest.raises(grader.InputError) as caught:
        course.generate()
    assert str(caught.value).startswith(f"{tmp_path / start}: ")
    assert words in str(caught.value)
    assert not course.run.exists()


def test_no_student_id_reaches_outside_the_run_folder(tmp_path):
    course = Course(tmp_path / "course")
    ids = ["../../x", "/etc/x", "a\\b", "CON", "..", "/" * 110, "=1+1"]
    course.write("roster.csv", "id,name\n" + "".join(f"{id},Sample {n}\n" for n, id in enumerate(ids)))
    course.generate()
    outside = [path for path in tmp_path.rglob("*") if path.is_file() and course.run not in path.parents]
    assert sorted(path.name for path in outside) == ["hw.yaml", "roster.csv"]
    assert len(list((course.run / "answer-sheets").iterdir())) == len(ids)


def test_an_own_problem_is_frozen_with_its_picture(tmp_path):
    course = Course(tmp_path, "title: A\nproblems: [mine/p.yaml]")
    course.write("mine/dot.svg", '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>')
    part = "parts:\n  ones: {ask: Count, type: integer, answer: weight(word)}"
    course.write(
        "mine/p.yaml",
        f"title: P\nparams:\n  word: {{type: bits, default: 0111}}\nstatement: '![a dot](dot.svg)'\n{part}",
    )
    course.generate(format="html")
    assert "data:image/svg+xml" in (course.run / "handouts/s1.html").read_text("utf-8")
    for name in ("mine/p.yaml", "mine/dot.svg", "hw.yaml"):
        (tmp_path / name).unlink()
    course.grade(course.sheet("s1", {"1a": "3"}), feedback=True, format="html")
    assert course.scores()["s1"] == "1"
    assert "data:image/svg+xml" in (course.run / "feedback/s1.html").read_text("utf-8")


def test_the_result_is_the_same_through_any_executor(tmp_path):
    class Counting(ThreadPoolExecutor):
        tasks = 0

        def submit(self, *arguments):
            self.tasks += 1
            return super().submit(*arguments)

    alone, threaded = (Course(tmp_path / name, DRAWN, students=60) for name in "ab")
    alone.generate()
    with Counting(2) as executor:
        threaded.generate(executor=executor)
    assert executor.tasks >= 3
    assert snapshot(alone.run) == snapshot(threaded.run)


def test_real_pdfs_filled_by_another_library_get_their_marks_and_give_nothing_away(tmp_path):
    course = Course(tmp_path)
    course.generate(format="pdf")
    scripts = {"s1": RIGHT, "s2": RIGHT | {"1c": "", "2b": "no idea"}}
    (tmp_path / "in").mkdir()
    for student, answers in scripts.items():
        writer = pypdf.PdfWriter(clone_from=course.run / f"handouts/{student}.pdf")
        for page in writer.pages:
            writer.update_page_form_field_values(page, answers)
        writer.write(tmp_path / "in" / f"scan{student[1]}.pdf")
    result = course.grade(tmp_path / "in")
    assert course.scores() == {"s1": "10", "s2": "7", "s3": ""}
    assert [(item.student_id, item.label, item.kind) for item in result.review] == [
        ("s2", "2b", "unreadable")
    ]

    reader = pypdf.PdfReader(io.BytesIO((course.run / "handouts/s1.pdf").read_bytes()))
    seen = (
        "".join(page.extract_text() for page in reader.pages)
        + repr(reader.get_fields())
        + repr(reader.metadata)
    )
    seen = "".join((seen + (course.run / "answer-sheets/s1.txt").read_text("utf-8")).split())
    assert "E4F" in seen
    assert [
        secret for secret in ("asecret", "A4F", "101001001111", "10101111", "1001011") if secret in seen
    ] == []


def test_a_name_that_no_font_can_print_gets_a_warning(tmp_path):
    course = Course(tmp_path, DRAWN)
    course.write("roster.csv", "id,name\ns1,Sample Dvořák\ns2,Sample \U0010fff0\n")
    [warning] = course.generate(format="pdf").warnings
    assert "Noto" in warning and "(s2)" in warning
