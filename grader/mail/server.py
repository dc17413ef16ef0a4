"""Connecting to a mail server. No password or mail is sent until its certificate is verified."""

from __future__ import annotations

import base64
import re
import smtplib
import socket
import ssl
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from grader.errors import InputError, Place

TIMEOUT_SECONDS = 120.0

_PASSWORD_METHODS = {"PLAIN", "LOGIN", "CRAM-MD5"}
_NO_PASSWORDS = re.compile(r"^504 |\b5\.7\.30\b|basic auth|authentication is disabled", re.IGNORECASE)

_SUBMISSION, _IMPLICIT = 587, 465
_SERVER = re.compile(
    r"(?:(smtps?)://)?(?:\[([\da-f:.]+)\]|([\w-]{1,63}(?:\.[\w-]{1,63})*\.?))(?::(\d{1,5}))?/?"
)


@dataclass(frozen=True)
class Server:
    host: str
    port: int
    implicit: bool  # TLS from the first byte, not by STARTTLS

    def __str__(self) -> str:
        return f"[{self.host}]:{self.port}" if ":" in self.host else f"{self.host}:{self.port}"


def read_server(text: str) -> Server:
    """
    >>> read_server("mail.example.edu")
    Server(host='mail.example.edu', port=587, implicit=False)
    >>> read_server("mail.example.edu:465").implicit, read_server("smtps://mail.example.edu:2465").implicit
    (True, True)
    """
    match = _SERVER.fullmatch(text.strip().lower())
    if not match or not 0 < int(match[4] or 1) < 65536:  # not quoted, as it may hold a password
        raise InputError("--smtp takes HOST or HOST:PORT, such as mail.example.edu:587. Give only that.")
    port = int(match[4] or (_IMPLICIT if match[1] == "smtps" else _SUBMISSION))
    return Server(match[2] or match[3], port, match[1] == "smtps" or port == _IMPLICIT)


def error_text(error: OSError) -> str:
    """The server's reply, or the system's, on one line."""
    if isinstance(error, smtplib.SMTPResponseException):
        reply = error.smtp_error
        text = f"{error.smtp_code} {reply.decode(errors='replace') if isinstance(reply, bytes) else reply}"
    else:
        text = error.strerror or str(error)
    return " ".join(text.split())[:300].rstrip(".")


class Account:
    """`ask` gives the password, or "" to send without logging in. It is called at most once, within TLS."""

    def __init__(self, server: Server, user: str, ask: Callable[[], str], ca_file: str | None = None) -> None:
        self.server, self.user, self._ask = server, user, ask
        try:
            self._context = ssl.create_default_context(cafile=ca_file)
        except OSError as error:
            raise InputError(
                f"cannot read certificates from this file ({error_text(error)}). Give one in PEM format.",
                Place(str(ca_file)),
            ) from None

    @cached_property
    def _password(self) -> str:
        return self._ask()

    def connect(self) -> smtplib.SMTP:
        """Raises OSError if a later try may work, and InputError if it will not."""
        host, port = self.server.host, self.server.port
        name = socket.gethostname()  # smtplib would look it up, which can stall on a laptop
        name = name if "." in name and name.isascii() else "[127.0.0.1]"
        smtp: smtplib.SMTP | None = None
        try:
            if self.server.implicit:
                smtp = smtplib.SMTP_SSL(host, port, name, timeout=TIMEOUT_SECONDS, context=self._context)
            else:
                smtp = smtplib.SMTP(host, port, name, timeout=TIMEOUT_SECONDS)
                self._start_tls(smtp)
            smtp.ehlo_or_helo_if_needed()
            if smtp.has_extn("auth") and self._password:
                self._log_in(smtp)
        except BaseException as error:
            if smtp:
                smtp.close()
            if isinstance(error, ssl.SSLCertVerificationError):
                raise InputError(
                    f"the certificate of {self.server} is not trusted ({error.verify_message.rstrip('.')}). "
                    "Check the server's name, or give your institution's own authority with --ca-file."
                ) from None
            raise
        return smtp

    def _start_tls(self, smtp: smtplib.SMTP) -> None:
        smtp.ehlo_or_helo_if_needed()
        if not smtp.has_extn("starttls"):
            raise InputError(
                f"{self.server} does not offer TLS (STARTTLS), and nothing is sent in clear. "
                f"Try port {_SUBMISSION} or {_IMPLICIT}."
            )
        smtp.starttls(context=self._context)

    def _log_in(self, smtp: smtplib.SMTP) -> None:
        methods = smtp.esmtp_features["auth"].upper().split()
        if not _PASSWORD_METHODS.intersection(methods):
            raise self._no_passwords(f"it offers only {', '.join(methods)}")
        try:
            if (self.user + self._password).isascii():
                smtp.login(self.user, self._password)
                return
            plain = f"\0{self.user}\0{self._password}".encode(errors="surrogateescape")
            code, reply = smtp.docmd("AUTH", f"PLAIN {base64.b64encode(plain).decode()}")  # login() is ASCII
            if code != 235:
                raise smtplib.SMTPAuthenticationError(code, reply)
        except smtplib.SMTPServerDisconnected:
            raise
        except smtplib.SMTPException as error:
            if 400 <= getattr(error, "smtp_code", 0) < 500:
                raise
            if _NO_PASSWORDS.search(error_text(error)):
                raise self._no_passwords(error_text(error)) from None
            raise InputError(
                f"{self.server} refused the login of {self.user} ({error_text(error)}). Check --user and the "
                "password; many providers want an app password."
            ) from None

    def _no_passwords(self, reason: str) -> InputError:
        return InputError(
            f"{self.server} takes no passwords ({reason}). Ask your institution for a mail relay, "
            "or leave out --smtp and send the drafts from your own mail program."
        )
