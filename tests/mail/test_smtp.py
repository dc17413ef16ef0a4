import os
import subprocess
import sys

import pytest
from click.testing import CliRunner

import grader
from grader import InputError
from grader.cli.send import command as send
from grader.mail import connection, server
from tests.mail.mock_server import SENDER

CLASS = [f"a{n}@example.edu" for n in range(1, 6)]
PAUSES = connection.PAUSES


def ids(students):
    return [student.id for student in students]


@pytest.mark.parametrize(("implicit", "password"), [(False, "s3cret word"), (True, "sécret")])
def test_each_student_gets_their_own_mail_once(run, open_office, monkeypatch, implicit, password):
    office = open_office(implicit=implicit, password=password)
    monkeypatch.setenv("GRADER_SMTP_PASSWORD", password)
    grader.send(run, **office.options)
    assert (office.recipients, office.logins) == (CLASS, [(SENDER, password)])
    for n, mail in enumerate(office.mails, 1):
        assert (
            next(mail.iter_attachments()).get_payload(decode=True)
            == (run / f"handouts/a{n}.html").read_bytes()
        )
        assert (mail["From"], mail["X-Unsent"]) == (SENDER, None)
    again = grader.send(run, **office.options)
    assert (len(again.already), again.sent, office.connections) == (5, [], 1)
    assert "cret" not in (run / "mail/log.jsonl").read_text()
    assert grader.send(run).written == []


def test_the_password_is_asked_for_and_not_shown(run, open_office):
    office = open_office(password="s3cret")
    result = CliRunner().invoke(send, [str(run), *office.arguments, "--user", "t01"], input="s3cret\n")
    assert (result.exit_code, office.logins) == (0, [("t01", "s3cret")])
    assert "Sent 5 mails" in result.output and "s3cret" not in result.output


@pytest.mark.parametrize(
    ("setup", "options", "words"),
    [
        ({"name": None}, {}, "does not offer TLS"),
        ({"name": "other.example"}, {}, "not trusted"),
        ({}, {"ca_file": None}, "not trusted"),
        ({"implicit": True}, {"ca_file": None}, "not trusted"),
        ({}, {"sender": None}, "needs a sender"),
        ({}, {"smtp": ""}, "HOST:PORT"),
        ({}, {"ca_file": "absent.pem"}, "cannot read certificates"),
    ],
)
def test_nothing_is_told_to_a_server_that_is_not_verified(
    run, open_office, monkeypatch, setup, options, words
):
    office = open_office(password="s3cret", **setup)
    monkeypatch.setenv("GRADER_SMTP_PASSWORD", "s3cret")
    with pytest.raises(InputError, match=words):
        grader.send(run, **office.options | options)
    assert office.logins == office.mails == []


@pytest.mark.parametrize(("password", "words"), [("wrong", "refused the login"), ("", "Log in: give --user")])
def test_a_failed_login_stops_at_once(run, open_office, password, words):
    office = open_office(password="s3cret")
    with pytest.raises(InputError, match=words):
        grader.send(run, **office.options, ask_password=lambda user: password)
    assert (office.mails, office.connections) == ([], 1)


@pytest.mark.parametrize(
    ("stage", "reply"),
    [("at_rcpt", "550 No such user"), ("at_rcpt", "452 Mailbox full"), ("at_data", "552 Too large")],
)
def test_one_refusal_stops_nobody_and_is_tried_next_time(run, office, stage, reply):
    setattr(office, stage, {CLASS[1]: reply}.get)
    result = CliRunner().invoke(send, [str(run), *office.arguments])
    assert (result.exit_code, office.recipients) == (1, CLASS[:1] + CLASS[2:])
    assert f"a2@example.edu: {reply}" in result.output
    setattr(office, stage, {}.get)
    assert ids(grader.send(run, **office.options).sent) == ["a2"]


@pytest.mark.parametrize("reply", ["drop", "421 Too many mails on one connection"])
def test_it_reconnects_and_logs_in_again_without_asking(run, open_office, reply):
    office, asked = open_office(password="s3cret"), []
    office.at_rcpt = lambda address: reply if len(office.mails) == 2 * office.connections else None
    result = grader.send(run, **office.options, ask_password=lambda user: asked.append(user) or "s3cret")
    assert (office.recipients, office.connections, asked, result.maybe_twice) == (CLASS, 3, [SENDER], [])


def test_a_mail_whose_receipt_was_lost_is_repeated_and_named(run, office):
    office.at_data = lambda address: "drop" if len(office.mails) == 1 else None
    assert ids(grader.send(run, **office.options).maybe_twice) == ["a2"]
    assert office.recipients == CLASS[:2] + CLASS[1:]


def test_a_server_that_goes_away_ends_the_run(run, open_office):
    first, second = open_office(), open_office()
    first.at_rcpt = lambda address: (first.stop_listening() or "drop") if address == CLASS[2] else None
    with pytest.raises(InputError, match=r"(?s)cannot reach.*2 of 5 mails went out"):
        grader.send(run, **first.options)
    grader.send(run, **second.options)
    assert first.recipients + second.recipients == CLASS


def test_those_who_were_put_off_do_not_block_the_next_run(run, office):
    office.at_rcpt = dict.fromkeys(CLASS[:3], "451 Try later").get
    with pytest.raises(InputError, match="keeps putting mail off"):
        grader.send(run, **office.options)
    assert ids(grader.send(run, **office.options).sent) == ["a4", "a5"]


def test_a_killed_run_resumes_with_the_mail_that_was_in_flight(run, office):
    command = [
        sys.executable,
        "-c",
        "from grader.cli.send import command as send; send()",
        str(run),
        *office.arguments,
    ]
    root = os.path.dirname(os.path.dirname(grader.__file__))
    office.at_data = lambda address: (
        (process.kill() or process.wait()) and None if address == CLASS[2] else None
    )
    process = subprocess.Popen(command, cwd=root, stdin=subprocess.DEVNULL)
    assert process.wait() != 0
    office.at_data = {}.get
    with (run / "mail/log.jsonl").open("a") as log:
        log.write('{"time": "20')
    assert ids(grader.send(run, **office.options).maybe_twice) == ["a3"]
    assert office.recipients == CLASS[:3] + CLASS[2:]
    assert office.mails[2]["Message-ID"] == office.mails[3]["Message-ID"]
    assert len(grader.send(run, **office.options).already) == 5


def test_a_damaged_log_is_never_taken_for_an_empty_one(run, office):
    grader.send(run, **office.options, only="a1")
    log = run / "mail/log.jsonl"
    log.write_text(log.read_text().replace('"sent"', "sent"))
    with pytest.raises(InputError, match=r"log\.jsonl:2: this line is damaged"):
        grader.send(run, **office.options)


def test_regraded_feedback_is_a_new_mail_for_that_student_alone(run, office):
    grader.grade(run, run.parent / "answers.csv", feedback=True, format="html", jobs=1)
    sent = []
    for rows in ("", "", "a2,1b,0.5,\n", ""):
        (run / "overrides.csv").write_text(f"id,part,points,comment\n{rows}")
        grader.grade(run, jobs=1)
        sent.append(ids(grader.send(run, what="feedback", **office.options).sent))
    assert sent == [["a1", "a2"], [], ["a2"], ["a2"]]
    assert len({mail["Message-ID"] for mail in office.mails}) == 4


def test_a_test_mail_goes_to_oneself_and_does_not_count(run, office):
    grader.send(run, **office.options, test_to="me@example.edu")
    assert office.recipients == ["me@example.edu"]
    assert office.mails[0]["Subject"].startswith("[Test] ")
    assert len(grader.send(run, **office.options).sent) == 5
    assert ids(grader.send(run, **office.options, only="a4", again=True).sent) == ["a4"]


def test_the_rate_spaces_the_mails(run, office, monkeypatch):
    clock, times = [0.0], []
    monkeypatch.setattr(connection, "monotonic", lambda: clock[0])
    monkeypatch.setattr(connection, "sleep", lambda seconds: clock.__setitem__(0, clock[0] + seconds))
    office.at_data = lambda address: times.append(clock[0])
    grader.send(run, **office.options, rate=30)
    assert times == [0, 2, 4, 6, 8]


@pytest.mark.parametrize(
    ("stage", "reply"),
    [
        ("at_data", "554 5.2.252 SendAsDenied; not allowed to send as this address"),
        ("at_data", "550 5.4.5 Daily user sending quota exceeded"),
        ("at_rcpt", "550 5.4.5 Daily user sending quota exceeded"),
        ("at_rcpt", "550 Relaying denied"),
    ],
)
def test_refusals_of_the_sender_stop_every_run_after_three(run, office, stage, reply):
    tried = []
    setattr(office, stage, lambda address: tried.append(address) or reply)
    for _ in range(3):
        with pytest.raises(InputError, match=r"(?s)3 mails in a row.*--from is your own.*0 of 5"):
            grader.send(run, **office.options)
    assert tried == (CLASS * 2)[:9]


@pytest.mark.parametrize(("stage", "reply"), [("at_rcpt", "550 Unknown"), ("at_data", "550 5.1.1 Unknown")])
def test_bad_addresses_in_a_row_stop_nobody(run, office, stage, reply):
    setattr(office, stage, dict.fromkeys(CLASS[:4], reply).get)
    assert ids(grader.send(run, **office.options).sent) == ["a5"]


@pytest.mark.parametrize(
    ("reply", "advice"),
    [
        ("550 5.7.30 Basic authentication is not supported", "takes no passwords.*relay.*drafts"),
        ("535 5.7.139 SmtpClientAuthentication is disabled", "takes no passwords"),
        (None, r"takes no passwords \(it offers only XOAUTH2\)"),
        ("534 5.7.9 Application-specific password required", "an app password"),
        ("454 4.7.0 Too many login attempts", "is busy.*Wait a while"),
    ],
)
def test_the_advice_fits_the_reason_why_a_login_failed(run, open_office, reply, advice):
    office = open_office(password="s3cret", hidden_methods=() if reply else ("PLAIN", "LOGIN"))
    office.login_reply = reply
    with pytest.raises(InputError, match=advice):
        grader.send(run, **office.options, ask_password=lambda user: "s3cret")


def test_the_retries_outlast_a_limit_for_each_minute(run, office, monkeypatch):
    waits = []
    monkeypatch.setattr(connection, "PAUSES", PAUSES)
    monkeypatch.setattr(connection, "sleep", waits.append)
    office.at_rcpt = lambda address: "421 4.4.2 Too fast" if office.mails and sum(waits) <= 60 else None
    assert grader.send(run, **office.options).refused == []
    assert office.recipients == CLASS


def test_a_slow_receipt_is_waited_for(run, office, monkeypatch):
    for module in (connection, server):
        monkeypatch.setattr(module, "TIMEOUT_SECONDS", 0.5)
    office.seconds_to_accept = 0.8
    assert grader.send(run, **office.options, only="a1").maybe_twice == []
    assert office.recipients == CLASS[:1]
