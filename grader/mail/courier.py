"""Handing mails to a server one at a time: at a set pace, and through dropped connections."""

from __future__ import annotations

import smtplib
from contextlib import suppress
from time import monotonic, sleep
from typing import NamedTuple

from grader.errors import InputError
from grader.mail.server import Account, said

PAUSES = (0.0, 3.0, 15.0)  # seconds before each further try of one mail
_LOG_IN_FIRST = 530


class Receipt(NamedTuple):
    refusal: str = ""  # empty if the server took the mail
    temporary: bool = False  # the refusal may not be repeated later
    doubtful: bool = False  # a connection broke with the mail on its way, so that copy may have arrived


class Courier:
    """`rate` is in mails a minute. InputError means that no further mail can go either."""

    def __init__(self, account: Account, sender: str, rate: float | None = None) -> None:
        self.account, self.sender = account, sender
        self._gap = 60 / rate if rate else 0.0
        self._next = monotonic()
        self._smtp: smtplib.SMTP | None = None
        self._in_flight = False

    def __enter__(self) -> Courier:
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
                    return Receipt(said(error), doubtful=doubtful)
                if pause is None and not self._smtp:
                    raise self._unreachable(error) from None
                doubtful |= self._in_flight and code < 400
                refusal = said(error)
                self._drop()  # a new connection also gets past a limit on mails in one
                sleep(pause or 0)
        return Receipt(refusal, temporary=True, doubtful=doubtful)

    def _hand_over(self, smtp: smtplib.SMTP, address: str, data: bytes) -> None:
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
        return InputError(
            f"cannot reach {self.account.server} ({said(error)}). Check the name, the port and your network."
        )

    def _not_allowed(self, code: int, reply: bytes) -> InputError:
        why = said(smtplib.SMTPResponseException(code, reply))
        remedy = (
            "Log in: give --user, and the password in GRADER_SMTP_PASSWORD or at the prompt."
            if code == _LOG_IN_FIRST
            else "Check that --from is your own address, and that you are within the server's daily limit."
        )
        return InputError(f"{self.account.server} takes no mail from {self.sender} ({why}). {remedy}")
