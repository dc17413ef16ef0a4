"""`send`: each student's handout or feedback by mail, as drafts or through a server."""

from __future__ import annotations

import hashlib
import os
import re
import secrets
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from grader.errors import InputError, suggest
from grader.files.archives import read_file
from grader.files.folding import fold
from grader.files.spreadsheet import write_csv
from grader.mail.addresses import Mailbox, read_mailbox
from grader.mail.connection import SENDER_ADVICE, Connection, Receipt
from grader.mail.log import Log
from grader.mail.messages import Mail, Wording
from grader.mail.recipients import LeftOut, Recipient, chosen, find_recipients
from grader.mail.server import Account, read_server
from grader.records import Student
from grader.run.files import refusal
from grader.run.folder import RunFolder
from grader.run.issued import Issued
from grader.run.names import FEEDBACK, HANDOUTS, MAIL, MAIL_LOG
from grader.workers import Progress

PASSWORD_VARIABLE = "GRADER_SMTP_PASSWORD"
REFUSALS = 3  # Stop after this many general refusals in a row. A server may block a sender who goes on.

_MESSAGES = {
    HANDOUTS: (
        "Attached are your own copy of {title}, and a sheet for typing your answers. "
        "The numbers in it are yours alone, so work from this copy."
    ),
    FEEDBACK: "Attached is your marked work for {title}, with the worked solution for your numbers.",
}


@dataclass
class Sent:
    folder: Path  # of the drafts; the mail-merge table is beside it, with .csv added
    written: list[Student] = field(default_factory=list)  # as drafts
    sent: list[Student] = field(default_factory=list)
    already: list[Student] = field(default_factory=list)  # mailed by an earlier run
    left_out: list[LeftOut] = field(default_factory=list)
    refused: list[LeftOut] = field(default_factory=list)  # by the server; the next run tries them again
    maybe_twice: list[Student] = field(default_factory=list)


def send(
    run: str | os.PathLike[str],
    *,
    what: str = HANDOUTS,
    smtp: str | None = None,
    sender: str | None = None,
    reply_to: str | None = None,
    subject: str | None = None,
    message: str | None = None,
    only: str | Iterable[str] = (),
    test_to: str | None = None,
    again: bool = False,
    user: str | None = None,
    ask_password: Callable[[str], str] | None = None,
    ca_file: str | os.PathLike[str] | None = None,
    rate: float | None = None,
    progress: Progress | None = None,
) -> Sent:
    """Without `smtp`, only write drafts and a mail-merge table. With it, mail those who have not had theirs.

    The password is GRADER_SMTP_PASSWORD, or else what `ask_password` returns for the user's name.
    Raises `InputError` if the input is refused or the server can take no more; run it again to go on.
    """
    if what not in _MESSAGES:
        raise InputError(f"cannot send '{what}'. {suggest(what, _MESSAGES)}")
    if rate is not None and not rate > 0:
        raise InputError("--rate is a number of mails a minute. Give one above 0.")
    sender = sender or (user if user and "@" in user else None)
    origin = read_mailbox(sender, "--from") if sender else None
    replies = read_mailbox(reply_to, "--reply-to") if reply_to else None
    tester = None if test_to is None else read_mailbox(test_to, "--test-to").address
    connection = None
    if smtp is not None:
        if origin is None:
            raise InputError('mail needs a sender. Add --from "Your Name <you@example.edu>".')
        login = user or origin.address

        def password() -> str:
            return os.environ.get(PASSWORD_VARIABLE) or (ask_password(login) if ask_password else "")

        account = Account(read_server(smtp), login, password, os.fspath(ca_file) if ca_file else None)
        connection = Connection(account, origin.address, rate)

    folder, wanted = RunFolder(run), [only] if isinstance(only, str) else list(only)
    if again and not wanted:  # If such a run were stopped, it could not tell where to go on.
        raise InputError(
            f"--again needs --only. To mail the whole class again, delete {folder.path / MAIL_LOG}."
        )
    with folder.locked():
        issued = folder.issued()
        wording = _wording(issued, what, subject, message)
        recipients, left_out = find_recipients(folder, issued, what, chosen(issued, wanted), tester)
        mailing = _Mailing(folder, issued, what, wording, origin, replies, tester is not None)
        mailing.report.left_out = left_out
        due = mailing.outstanding(recipients[:1] if tester and not wanted else recipients, again)
        if connection is None:
            mailing.write_drafts(due)
        elif due:
            with connection:
                mailing.send_all(due, connection, progress)
        return mailing.report


def _wording(issued: Issued, what: str, subject: str | None, message: str | None) -> Wording:
    assignment = issued.assignment
    if subject is None:
        subject = "{course}: " * bool(assignment.course) + "{title}" + " - your feedback" * (what == FEEDBACK)
    if message is None:
        due = "\n\nIt is due on {due}." * bool(what == HANDOUTS and assignment.policy.due)
        message = f"Dear {{name}},\n\n{_MESSAGES[what]}{due}\n"
    return Wording(subject, message)


@dataclass
class _Mailing:
    folder: RunFolder
    issued: Issued
    what: str
    wording: Wording
    sender: Mailbox | None
    reply_to: Mailbox | None
    test: bool  # The mails go to the instructor, and are not logged.

    def __post_init__(self) -> None:
        self.log = Log(self.folder.path / MAIL_LOG)
        self.report = Sent(self.folder.path / MAIL / self.what)

    def outstanding(self, recipients: Sequence[Recipient], again: bool) -> list[Recipient]:
        due = []
        for recipient in recipients:
            if self.log.is_sent(recipient.entry) and not (again or self.test):
                self.report.already.append(recipient.student)
            else:
                due.append(recipient)
        return due

    def _mail(self, recipient: Recipient) -> Mail:
        student, entry, assignment = recipient.student, recipient.entry, self.issued.assignment
        subject, message = self.wording.filled(
            {
                "name": student.name or student.id,
                "id": student.id,
                "title": assignment.title,
                "course": assignment.course,
                "due": assignment.policy.due_text,
            }
        )
        attachments = {}
        for kind, path in recipient.files.items():
            words = (fold(assignment.title.partition(":")[0])[:24], kind.removesuffix("s"), student.id[:24])
            name = "-".join(re.findall(r"[A-Za-z0-9]+", " ".join(words))) + path.suffix
            attachments[name] = read_file(path)
        # A mail that is repeated after a crash keeps its Message-ID, so that mail programs can merge the two.
        identity = secrets.token_hex() if self.test else repr((entry, self.log.times_sent(entry), message))
        return Mail(
            self.sender,
            Mailbox("" if self.test else student.name, recipient.address),
            self.reply_to,
            "[Test] " * self.test + subject,
            message,
            attachments,
            hashlib.sha256(identity.encode()).hexdigest()[:32],
        )

    def write_drafts(self, due: Sequence[Recipient]) -> None:
        """Earlier drafts are removed, so that sending the whole folder sends just these."""
        name = f"{MAIL}/{self.what}"
        for old in [self.folder.path / f"{name}.csv", *self.report.folder.glob("*.eml")]:
            try:
                old.unlink(missing_ok=True)
            except OSError as error:
                raise refusal(error, old) from None
        files = ["attachment", "answer_sheet"] if self.what == HANDOUTS else ["attachment"]
        rows = [["id", "name", "email", "subject", "message", *files]]
        for recipient in due:
            student, mail = recipient.student, self._mail(recipient)
            self.folder.write(
                self.folder.page(name, student.id, "eml"), mail.as_bytes(draft=True), sync=False
            )
            paths = map(str, recipient.files.values())
            rows.append([student.id, student.name, recipient.address, mail.subject, mail.message, *paths])
            self.report.written.append(student)
        self.folder.write(f"{name}.csv", write_csv(rows))

    def send_all(self, due: Sequence[Recipient], connection: Connection, progress: Progress | None) -> None:
        """Mails that were refused before go last, so that they do not delay the others."""
        refusals = 0
        try:
            queue = sorted(due, key=lambda recipient: self.log.events[recipient.entry].count("refused"))
            for done, recipient in enumerate(queue, 1):
                receipt = self._send_one(recipient, connection)
                refusals = refusals + receipt.general if receipt.refusal else 0
                if refusals == REFUSALS and done < len(due):
                    raise InputError(
                        f"the server keeps putting mail off ({receipt.refusal}). "
                        "Wait a while, and set a lower --rate."
                        if receipt.temporary
                        else f"{REFUSALS} mails in a row were refused ({receipt.refusal}). {SENDER_ADVICE}"
                    )
                if progress:
                    progress("Sending", done, len(due))
        except InputError as error:
            raise InputError(
                f"{error.message}\n{len(self.report.sent):,} of {len(due):,} mails went out. "
                "Running the command again sends the rest.",
                error.place,
            ) from None

    def _send_one(self, recipient: Recipient, connection: Connection) -> Receipt:
        entry, record = recipient.entry, (lambda *_: None) if self.test else self.log.add
        interrupted = self.log.events[entry][-1:] == ["sending"] and not self.test
        data = self._mail(recipient).as_bytes()
        connection.wait_turn()
        record(entry, "sending")
        receipt = connection.deliver(recipient.address, data)
        record(entry, "refused" if receipt.refusal else "sent", receipt.refusal)
        if receipt.refusal:
            self.report.refused.append(LeftOut(recipient.student, f"{recipient.address}: {receipt.refusal}"))
        else:
            self.report.sent.append(recipient.student)
            self.report.maybe_twice += [recipient.student] * (interrupted or receipt.doubtful)
        return receipt
