import csv
import email
import email.policy
from pathlib import Path

import pytest
from click.testing import CliRunner

import grader
from grader import InputError
from grader.cli.send import command as send
from grader.mail.addresses import Mailbox, read_address
from grader.mail.messages import Mail


def parsed(data):
    return email.message_from_bytes(data, policy=email.policy.default)


def drafts(run, what="handouts"):
    return {file.stem: parsed(file.read_bytes()) for file in sorted((run / "mail" / what).glob("*.eml"))}


def attached(mail):
    return {part.get_filename(): part.get_payload(decode=True) for part in mail.iter_attachments()}


def mark(run, *names, **options):
    return grader.grade(run, [run.parent / name for name in names], format="html", jobs=1, **options)


def test_by_default_it_writes_each_student_a_draft_with_their_own_files(run):
    output = CliRunner().invoke(send, [str(run)]).output
    assert "Wrote 5 mails" in output and "Nothing was sent" in output
    assert "a6  Placeholder Six  no email address" in output
    mails = drafts(run)
    assert list(mails) == ["a1", "a2", "a3", "a4", "a5"]
    for id, mail in mails.items():
        assert [to.addr_spec for to in mail["To"].addresses] == [f"{id}@example.edu"]
        assert mail["Subject"] == "NET 101: Homework 4: CRCs"
        assert attached(mail) == {
            f"homework-4-handout-{id}.html": (run / f"handouts/{id}.html").read_bytes(),
            f"homework-4-answer-sheet-{id}.txt": (run / f"answer-sheets/{id}.txt").read_bytes(),
        }
    assert mails["a1"]["To"].addresses[0].display_name == "Zoé D'Exemple, Jr."
    text = mails["a2"].get_body(["plain"]).get_content()
    assert "Dear 示例 小明," in text and "9 February 2027" in text
    assert not (run / "mail/log.jsonl").exists()


def test_the_mail_merge_table_names_real_files_and_holds_no_formula(run):
    grader.send(run, subject="For {id}", message="Hello {name}")
    rows = list(csv.DictReader((run / "mail/handouts.csv").read_text("utf-8-sig").splitlines()))
    assert [Path(row["attachment"]) for row in rows] == [run / f"handouts/a{n}.html" for n in range(1, 6)]
    assert (rows[2]["name"], rows[2]["subject"]) == ("'=Placeholder Three", "For a3")
    assert rows[2]["message"] == "Hello =Placeholder Three"


def test_only_takes_ids_addresses_and_names_and_leaves_no_earlier_draft(run):
    grader.send(run)
    grader.send(run, only=["A2, a4@example.edu", "Five, Placeholder"])
    assert list(drafts(run)) == ["a2", "a4", "a5"]


def test_a_shared_or_broken_address_gets_nobodys_files(run):
    roster = run.parent / "roster.csv"
    text = (
        roster.read_text("utf-8")
        .replace("a5@", "A4@")
        .replace("a3@example.edu", "a3@example.edu; b@example.edu")
    )
    roster.write_text(text, "utf-8")
    grader.generate(run.parent / "hw.yaml", roster, run, format="html", jobs=1)
    result = grader.send(run)
    assert list(drafts(run)) == ["a1", "a2"]
    assert [student.id for student, _ in result.left_out] == ["a3", "a4", "a5", "a6"]


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"only": "a9"}, "'a9' fits no student"),
        ({"only": ""}, "fits no student"),
        ({"what": "solutions"}, "cannot send"),
        ({"message": "Dear {nmae}"}, "Did you mean 'name'"),
        ({"subject": "Hi\nBcc: x@example.edu"}, "one line"),
        ({"sender": "me@example.edu\nBcc: x@example.edu"}, "one address"),
        ({"test_to": ""}, "one address"),
        ({"rate": 0}, "above 0"),
        ({"again": True}, "needs --only"),
        ({"what": "feedback"}, "nothing has been marked"),
    ],
)
def test_refusals_write_nothing(run, options, words):
    with pytest.raises(InputError, match=words):
        grader.send(run, **options)
    assert not (run / "mail").exists()


@pytest.mark.parametrize("file", ["handouts/a{}.html", "answer-sheets/a{}.txt"])
def test_a_page_that_was_replaced_by_another_students_is_refused(run, file):
    (run / file.format(4)).write_bytes((run / file.format(1)).read_bytes())
    with pytest.raises(InputError, match="out of date for a4"):
        grader.send(run)


def test_feedback_goes_only_when_it_is_real_and_current(run):
    mark(run, "run/key.csv", feedback=True)
    with pytest.raises(InputError, match="trial"):
        grader.send(run, what="feedback")
    mark(run, "answers.csv", fresh=True)
    old = (run / "feedback/a1.html").read_bytes(), (run / ".pages.json").read_bytes()
    result = grader.send(run, what="feedback")
    assert {id: list(attached(mail).values()) for id, mail in drafts(run, "feedback").items()} == {
        id: [(run / f"feedback/{id}.html").read_bytes()] for id in ("a1", "a2")
    }
    assert {reason for _, reason in result.left_out} == {"no marked work"}

    (run / "overrides.csv").write_text("id,part,points,comment\na1,1b,0.5,\n")
    with pytest.raises(InputError, match=r"overrides\.csv has changed"):
        grader.send(run, what="feedback")
    mark(run)
    (run / "feedback/a1.html").write_bytes(old[0])  # as if `grade` had died before printing
    (run / ".pages.json").write_bytes(old[1])
    with pytest.raises(InputError, match="out of date for a1,"):
        grader.send(run, what="feedback")


@pytest.mark.parametrize(
    "text",
    [
        "Sam\r\nBcc: x@example.edu",
        'Sam" <x@example.edu>, "Al\\',
        "=?utf-8?q?Sam=0ABcc:_x@example.edu?=",
        "Zoé, x@example.edu, " * 5 + "end",
        "Sam\u2028Bcc: x@example.edu",
    ],
)
def test_a_name_stays_a_name(text):
    mail = parsed(Mail(None, Mailbox(text, "sam@example.edu"), None, text, text, {}, "t").as_bytes())
    (to,) = mail["To"].addresses
    assert (to.addr_spec, to.display_name) == ("sam@example.edu", " ".join(text.split()))
    assert mail["Subject"] == " ".join(text.split())
    assert mail["Bcc"] is None


@pytest.mark.parametrize(
    "text",
    ["", "sam", "sam@", "a b@example.edu", "a@example.edu\nb", "a@example.edu <b@example.edu>", "a@b..c"],
)
def test_what_is_not_one_address(text):
    assert read_address(text) is None
