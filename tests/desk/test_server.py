"""The review page's server, used as the page uses it. The marks follow from the figures in PINNED."""

import socket
from dataclasses import replace

import pytest

import grader
from grader.desk import views
from grader.desk.choices import Choice
from grader.desk.session import Session
from grader.records import Kind, ReviewItem
from grader.run.folder import RunFolder
from tests.course import DRAWN, LATE, RIGHT, Course, call_grader, read_rows
from tests.desk.desks import PROOFS, graded, served

HEDGE = RIGHT | {"2a": "011 or 110"}  # 7 of 10


@pytest.fixture
def course(tmp_path):
    return graded(tmp_path, {"s1": HEDGE, "s2": HEDGE, "s3": RIGHT | {"1a": "2 or 3"}})


def test_a_decision_is_on_disk_at_once_survives_a_regrade_and_can_be_undone_later(course):
    with served(course) as page:
        _, first, second = page.ids()
        assert [other["id"] for other in page.ask(f"items/{first}")["equals"]] == [second]
        page.decide(first, second, answers={"2a": "011"}, comment="Give one answer.")
        assert course.scores() == {"s1": "10", "s2": "10", "s3": "8", "s4": ""}
        assert len(read_rows(course.run / "review.csv")) == 1
        grader.export(course.run, "moodle", course.folder / "out.csv")
    assert [(change.old, change.new) for change in page.result.changes] == [(7, 10), (7, 10)]
    (course.run / ".marked.json").unlink()
    assert course.grade(course.folder / "in").students[1].parts["2a"].comment == "Give one answer."
    assert course.scores()["s2"] == "10"
    with served(course) as page:
        [step] = page.ask("items")["steps"]
        assert len(page.ask(f"undo/{step['step']}", {})["items"]) == 3
        assert course.scores()["s1"] == course.scores()["s2"] == "7"
        assert "taken back already" in page.ask(f"undo/{step['step']}", {})["error"]


@pytest.mark.parametrize(
    ("choice", "message"),
    [
        ({"points": {"1a": "3"}}, "worth 2 points"),
        ({"points": {"1a": "lots"}}, "not a number"),
        ({"answers": {"1a": "2 or 4"}}, "1a: "),
        ({"answers": {"9z": "2"}}, "needs a student and a part"),
        ({"comment": "Hm."}, "settles nothing"),
        ({"student": "s4"}, "cannot be given"),
        ({"points": 3}, "not understood"),
    ],
)
def test_a_faulty_choice_is_refused_and_saves_nothing(course, choice, message):
    with served(course) as page:
        assert message in page.decide(page.ids()[0], **choice)["error"]
    assert not (course.run / "decisions.json").exists()


def test_equal_answers_are_not_settled_together_if_their_keys_differ(tmp_path):
    course = graded(tmp_path, {f"s{n}": {"2a": "5 or 7"} for n in range(1, 9)}, DRAWN, 8)
    keys = {student: row["2a"] for student, row in course.rows("key.csv").items()}
    assert 1 < len(set(keys.values())) < 8
    with served(course) as page:
        items = {item["student"]: item for item in (page.ask(f"items/{one}") for one in page.ids())}
        for student, item in items.items():
            same = {items[other]["id"] for other in keys if other != student and keys[other] == keys[student]}
            assert {other["id"] for other in item["equals"]} == same
        assert "not equal" in page.decide(*page.ids(), word="ok")["error"]


def test_the_page_grade_and_review_csv_lose_nothing_to_each_other(course):
    with served(course) as page:
        own, first, second = page.ids()
        course.decide(first, points="1")
        in_the_spreadsheet = (course.run / "review.csv").read_bytes()
        assert "settled or changed elsewhere" in page.decide(first, points={"2a": "3"})["error"]
        course.grade(course.sheet("s4", RIGHT))
        page.decide(own, answers={"1a": "2"})
        (course.run / "review.csv").write_bytes(in_the_spreadsheet)  # saved again, from before
        course.decide(second, points="2")
        assert page.ids() == []
    assert course.scores() == {"s1": "8", "s2": "9", "s3": "10", "s4": "10"}


def test_a_faulty_row_in_review_csv_is_named_and_kept(course):
    with served(course) as page:
        own, first, _ = page.ids()
        course.decide(first, points="lots")
        assert "review.csv:2" in page.decide(own, word="ok")["error"]
        course.decide(first, points="1")
        assert len(page.decide(own, word="ok")["items"]) == 1


def test_a_file_that_cannot_be_read_is_given_to_a_student_and_typed_in(course):
    course.grade(course.write("mystery.pdf", "%PDF-1.7 cut short"))
    with served(course) as page:
        page.decide(*page.ids("corrupt"), student="s4")
        assert course.rows()["s4"]["status"] == "review"
        page.decide(*page.ids("corrupt"), answers=RIGHT | {"1c": ""}, points={"2b": "50%"})
        assert page.ids("corrupt") == []
    assert course.scores()["s4"] == "7.5"


def test_another_attempt_shows_its_score_and_can_be_used(tmp_path):
    course = Course(tmp_path, LATE)
    course.generate()
    rows = [{"id": "s1", "submitted": "2027-03-10 10:00", **RIGHT}]
    course.grade(course.table([*rows, rows[0] | {"submitted": "2027-03-11 10:00", "2b": "1110000"}]))
    with served(course) as page:
        item = page.ask(f"items/{page.ids('lower-score')[0]}")
        assert {button["word"]: button["score"] for button in item["buttons"]} == {
            "ok": 9,
            "use": 10,
            "ignore": 9,
        }
        assert item["reason"].endswith("and scores 9.")
        page.decide(item["id"], word="use")
    assert course.scores()["s1"] == "10"


def test_a_manual_part_needs_points_and_old_feedback_is_not_exported(tmp_path):
    course = graded(tmp_path, {"s1": RIGHT | {"3c": "Negate each term."}}, PROOFS)
    course.grade(feedback=True, format="html")
    with served(course) as page:
        assert "no mark yet" in page.decide(*page.ids(), word="ok")["error"]
        page.decide(*page.ids(), points={"3c": "2"})
    assert course.scores()["s1"] == "12"
    assert "grader grade" in page.result.notes[0]
    with pytest.raises(grader.InputError, match="grader grade"):
        grader.export(course.run, "moodle", tmp_path / "feedback.zip", what="feedback")


def test_every_kind_of_item_can_be_shown_and_settled(tmp_path):
    folder = RunFolder(graded(tmp_path, {"s1": RIGHT}).run)
    issued = folder.issued()
    places = [("", ""), ("s1", ""), ("s1", "2a"), ("s2", "9z")]
    items = [ReviewItem(Kind.MANUAL, "Look.", "a.txt", "s1", "1a")]
    items += [
        ReviewItem(k, "Look.", "a.txt", *at, digest=k) for k in Kind if k != Kind.MANUAL for at in places
    ]
    folder.save_inbox(issued, replace(folder.inbox(issued), review=items))
    current, record = Session(folder).open, []
    # A stray page is all that s2 handed in, so each of their parts waits to be typed from it.
    waiting = [item for item in current.by_id.values() if item.id not in {item.id for item in items}]
    assert [(i.student_id, i.label, i.kind) for i in waiting] == [("s2", x, "missing-page") for x in RIGHT]
    assert len(current.by_id) == len(items + waiting)
    for item in items + waiting:
        words = [button["word"] for button in views.detail(current, item)["buttons"]]
        fields = {"word": "ok"} if "ok" in words else {"points": {item.label: "1"}}
        record += current.decisions(Choice(items=[item.id], **fields))
    folder.save_decisions(issued, record)
    assert Session(folder).open.by_id == {}


def test_only_the_printed_address_is_answered(course):
    with served(course) as page:
        assert page.url.hostname == "127.0.0.1"
        body = {"items": page.ids()[:1], "word": "ok"}
        refused = [
            page.request("/"),
            page.request("/wrong/items"),
            page.request("/wrong/decide", body),
            page.request("items", Host=f"example.com:{page.url.port}"),
            page.request("decide", body, Origin="http://example.com"),
            page.request("decide", body, Origin="null"),
        ]
        assert {response.status for response in refused} == {403}
        assert page.request("handout.html").status == 404
        assert len(page.ids()) == 3
        assert "default-src 'none'" in page.request("").headers["Content-Security-Policy"]


def test_a_port_in_use_and_a_run_with_no_marks_are_explained(course, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = call_grader("review", course.run, "--no-browser", "--port", taken.getsockname()[1])
    assert result.exit_code == 2 and "cannot listen on port" in result.stderr
    empty = Course(tmp_path / "empty")
    empty.generate()
    assert "grader grade" in call_grader("review", empty.run, "--no-browser").stderr


def test_a_proof_on_a_missing_page_is_not_taken_for_a_blank_one(tmp_path):
    course = graded(tmp_path, dict.fromkeys(("s1", "s2", "s3"), RIGHT), PROOFS)
    folder = RunFolder(course.run)
    issued = folder.issued()
    inbox = folder.inbox(issued)
    lost = {"doubts": {"3c": "page 2 of 2 was not scanned. Scan it."}, "missing": ["3c"]}
    inbox.submissions[0] = replace(inbox.submissions[0], **lost)
    folder.save_inbox(issued, inbox)
    course.grade()
    with served(course) as page:
        first, second, third = (page.ask(f"items/{item}") for item in page.ids("manual"))
    assert first["reason"].startswith("Page 2 of 2 was not scanned, so this answer may not be blank.")
    assert (first["equals"], [other["id"] for other in second["equals"]]) == ([], [third["id"]])
