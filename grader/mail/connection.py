"""Sending mails one at a time, at a set rate, and trying again when the connection drops."""

from __future__ import annotations

import re
import smtplib
from contextlib import suppress
from time import monotonic, sleep
from typing import NamedTuple

from grader.errors import InputError
from grader.mail.server import TIMEOUT_SECONDS, Account, said

PAUSES = (0.0, 5.0, 20.0, 45.0)  # seconds before each further try; together they outlast a per-minute limit
RECEIPT_SECONDS = 600.0  # for the reply to a whole mail, which the server may scan first
SENDER_ADVICE = "Check that --from is your own address, and that you are within the server's daily limit."

_LOG_IN_FIRST = 530
_ABOUT_THE_SENDER = re.compile(r"\b5\.(7\.\d+|4\.5|1\.[78])\b|\b(sender|sending|relaying)\b", re.IGNORECASE)
_ABOUT_THE_ADDRESS = re.compile(r"\b5\.(1\.([1236]|10)|2\.1)\b")


class Receipt(NamedTuple):
    refusal: str = ""  # empty if the server took the mail
    temporary: bool = False  # the refusal may not be repeated later
    general: bool = False  # the refusal is not about this address, so other mails may meet it too
    doubtful: bool = False  # a connection broke with the mail on its way, so that copy may have arrived


class Connection:
    """`rate` is in mails a minute. InputError means that no further mail can go either."""

    def __init__(self, account: Account, sender: str, rate: float | None = None) -> None:
        self.account, self.sender = account, sender
        self._gap = 60 / rate if rate else 0.0
        self._next = monotonic()
        self._smtp: smtplib.SMTP | None = None
        self._in_flight = False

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
            self._in_flight = False
            try:
                self._smtp = self._smtp or self.account.connect()
                self._hand_over(self._smtp, address, data)
                return Receipt(doubtful=doubtful)
            except OSError as error:
                code = getattr(error, "smtp_code", 0)
                if self._smtp and code >= 500:
                    self._reset(self._smtp)
                    refusal = said(error)
                    general = self._in_flight or bool(_ABOUT_THE_SENDER.search(refusal))
                    general &= not _ABOUT_THE_ADDRESS.search(refusal)
                    return Receipt(refusal, general=general, doubtful=doubtful)
                if pause is None and not self._smtp:
                    raise self._unreachable(error) from None
                doubtful |= self._in_flight and code < 400
                refusal = said(error)
                self._drop()  # a new connection also gets past a limit on mails in one
                sleep(pause or 0)
        return Receipt(refusal, temporary=True, general=True, doubtful=doubtful)

    def _hand_over(self, smtp: smtplib.SMTP, address: str, data: bytes) -> None:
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
            self._in_flight = True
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
        if 400 <= getattr(error, "smtp_code", 0) < 500:
            return InputError(f"{self.account.server} is busy ({said(error)}). Wait a while, then try again.")
        return InputError(
            f"cannot reach {self.account.server} ({said(error)}). Check the name, the port and your network."
        )

    def _not_allowed(self, code: int, reply: bytes) -> InputError:
        why = said(smtplib.SMTPResponseException(code, reply))
        remedy = (
            "Log in: give --user, and the password in GRADER_SMTP_PASSWORD or at the prompt."
            if code == _LOG_IN_FIRST
            else SENDER_ADVICE
        )
        return InputError(f"{self.account.server} takes no mail from {self.sender} ({why}). {remedy}")
