"""What a mail says, and its bytes."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from email.message import EmailMessage
from email.policy import SMTP
from email.utils import formatdate

from grader.errors import InputError, suggest
from grader.mail.addresses import Mailbox, header_text, one_line

FIELDS = ("name", "id", "title", "course", "due")

_FIELD = re.compile(r"\{([A-Za-z_]{2,})\}")
_SEVEN_BIT = SMTP.clone(cte_type="7bit")
_MEDIA = {"pdf": ("application", "pdf"), "html": ("text", "html"), "txt": ("text", "plain")}


@dataclass(frozen=True)
class Wording:
    """A subject and a message, in which `{name}` and the other FIELDS stand for each student's own."""

    subject: str
    message: str

    def __post_init__(self) -> None:
        if len(self.subject.strip().splitlines()) != 1:
            raise InputError("the subject must be one line of text. Put the rest in --message.")
        for field in _FIELD.findall(f"{self.subject} {self.message}"):
            if field not in FIELDS:
                raise InputError(f"a mail has no field {{{field}}}. {suggest(field, FIELDS)}")

    def filled(self, values: Mapping[str, str]) -> tuple[str, str]:
        """
        >>> Wording("{title}", "Dear {name}, see x^{3}.").filled({"title": "HW", "name": "{id}"})
        ('HW', 'Dear {id}, see x^{3}.')
        """
        subject, message = (
            _FIELD.sub(lambda match: one_line(values[match[1]]), text)
            for text in (self.subject, self.message)
        )
        return subject, message


@dataclass(frozen=True)
class Mail:
    sender: Mailbox | None  # a draft may leave it to the mail program
    recipient: Mailbox
    reply_to: Mailbox | None
    subject: str
    message: str
    attachments: Mapping[str, bytes]  # by file name, which is in ASCII and ends in .pdf, .html or .txt
    token: str  # letters and digits that make the Message-ID

    def as_bytes(self, draft: bool = False) -> bytes:
        """A draft opens in Outlook ready to send."""
        body = EmailMessage(_SEVEN_BIT)
        body.set_content(self.message.encode(errors="replace").decode())
        for name, data in self.attachments.items():
            main, sub = _MEDIA[name.rpartition(".")[2]]
            params = {"charset": "utf-8"} if main == "text" else {}
            body.add_attachment(data, maintype=main, subtype=sub, filename=name, params=params)
        domain = self.sender.address.rpartition("@")[2] if self.sender else "ecc-grader.invalid"
        # EmailMessage decodes a header's value and encodes it again, so a name could add headers of its own.
        headers = {
            "From": self.sender and self.sender.header,
            "To": self.recipient.header,
            "Reply-To": self.reply_to and self.reply_to.header,
            "Subject": header_text(self.subject),
            "Date": formatdate(localtime=True),
            "Message-ID": f"<{self.token}@{domain}>",
            "X-Unsent": "1" if draft else "",
            "X-Auto-Response-Suppress": "OOF, AutoReply",
        }
        head = "".join(f"{name}: {value}\r\n" for name, value in headers.items() if value)
        return head.encode() + body.as_bytes()
