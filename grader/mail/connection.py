"""Sending mails one at a time, at a set rate, and trying again when the connection drops."""

from __future__ import annotations

import re
import smtplib
from contextlib import suppress
from time import monotonic, sleep
from typing import NamedTuple

from grader.errors import InputError
from grader.mail.server import TIMEOUT_SECONDS, Account, error_text

PAUSES = (0.0, 5.0, 20.0, 45.0)  # seconds before each further try; they add up to more than a minute
RECEIPT_SECONDS = 600.0  # for the reply to a whole mail, which the server may scan first
SENDER_ADVICE = "Check that --from is your own address, and that you are within the server's daily limit."

_LOG_IN_FIRST = 530
_ABOUT_THE_SENDER = re.compile(r"\b5\.(7\.\d+|4\.5|1\.[78])\b|\b(sender|sending|relaying)\b", re.IGNORECASE)
_ABOUT_THE_ADDRESS = re.compile(r"\b5\.(1\.([1236]|10)|2\.1)\b")


class Receipt(NamedTuple):
    refusal: str = ""  # empty if the server took the mail
    temporary: bool = False  # the refusal may not be repeated later
    general: bool = False  # the refusal is not about this address, so other mails may meet it too
    doubtful: bool = False  # a connection broke while the mail was being sent, so it may have arrived


class Connection:
    """`rate` is in mails a minute. InputError means that no further mail can go either."""

    def __init__(self, account: Account, sender: str, rate: float | None = None) -> None:
        self.account, self.sender = account, sender
        self._gap = 60 / rate if rate else 0.0
        self._next = monotonic()
        self._smtp: smtplib.SMTP | None = None
        self._sending_body = False

    def __enter__(self) -> Connection:
        try:
            self._smtp = self.account.connect()
        except OSError as error:
            raise self._unreachable(error) from None
        return self

    def __exit__(self, failure: object, *_: object) -> None:
        if self._smtp and not failure:
            with suppress(OSError):
                self._smtp.quit()
        self._drop()

    def wait_turn(self) -> None:
        if (early := self._next - monotonic()) > 0:
            sleep(early)
        self._next = monotonic() + self._gap

    def deliver(self, address: str, data: bytes) -> Receipt:
        doubtful = False
        for pause in (*PAUSES, None):
            self._sending_body = False
            try:
                self._smtp = self._smtp or self.account.connect()
                self._transmit(self._smtp, address, data)
                return Receipt(doubtful=doubtful)
            except OSError as error:
                code = getattr(error, "smtp_code", 0)
                if self._smtp and code >= 500:
                    self._reset(self._smtp)
                    refusal = error_text(error)
                    general = self._sending_body or bool(_ABOUT_THE_SENDER.search(refusal))
                    general &= not _ABOUT_THE_ADDRESS.search(refusal)
                    return Receipt(refusal, general=general, doubtful=doubtful)
                if pause is None and not self._smtp:
                    raise self._unreachable(error) from None
                doubtful |= self._sending_body and code < 400
                refusal = error_text(error)
                self._drop()  # this also helps if the server limits the mails in one connection
                sleep(pause or 0)
        return Receipt(refusal, temporary=True, general=True, doubtful=doubtful)

    def _transmit(self, smtp: smtplib.SMTP, address: str, data: bytes) -> None:
        assert smtp.sock
        smtp.sock.settimeout(TIMEOUT_SECONDS)
        international = not data.isascii()
        if international and not smtp.has_extn("smtputf8"):
            raise smtplib.SMTPResponseException(553, "the server takes only ASCII addresses")
        code, reply = smtp.mail(self.sender, ["SMTPUTF8"] * international)
        if code == 250:
            code, reply = smtp.rcpt(address)
        elif code >= 500:
            raise self._not_allowed(code, reply)
        if code == _LOG_IN_FIRST:
            raise self._not_allowed(code, reply)
        if code in (250, 251):
            self._sending_body = True
            smtp.sock.settimeout(RECEIPT_SECONDS)
            code, reply = smtp.data(data)
        if code != 250:
            raise smtplib.SMTPResponseException(code, reply)

    def _reset(self, smtp: smtplib.SMTP) -> None:
        try:
            smtp.rset()
        except OSError:
            self._drop()

    def _drop(self) -> None:
        if self._smtp:
            self._smtp.close()
        self._smtp = None

    def _unreachable(self, error: OSError) -> InputError:
        server, why = self.account.server, error_text(error)
        if 400 <= getattr(error, "smtp_code", 0) < 500:
            return InputError(f"{server} is busy ({why}). Wait a while, then try again.")
        return InputError(f"cannot reach {server} ({why}). Check the name, the port and your network.")

    def _not_allowed(self, code: int, reply: bytes) -> InputError:
        why = error_text(smtplib.SMTPResponseException(code, reply))
        remedy = (
            "Log in: give --user, and the password in GRADER_SMTP_PASSWORD or at the prompt."
            if code == _LOG_IN_FIRST
            else SENDER_ADVICE
        )
        return InputError(f"{self.account.server} takes no mail from {self.sender} ({why}). {remedy}")
