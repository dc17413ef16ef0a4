"""Mail addresses, and text that is safe in a header."""

from __future__ import annotations

import re
from email.header import Header
from email.utils import quote
from typing import NamedTuple

from grader.errors import InputError

_ATOM = r"[\w!#$%&'*+/=?^`{|}~-]+"
_ADDRESS = re.compile(rf"({_ATOM}(?:\.{_ATOM})*)@([\w-]+(?:\.[\w-]+)*)")
_NAMED = re.compile(r"([^<>\r\n]*)<([^<>]*)>")
_BREAKS = re.compile(r"[\s\x00-\x1f\x7f-\x9f\ud800-\udfff]+")
_LONGEST_ADDRESS = 254
_LONGEST_NAME = 120


class Mailbox(NamedTuple):
    name: str
    address: str

    @property
    def header(self) -> str:
        """
        >>> Mailbox('Doe, "Sam"', "sam@example.edu").header
        '"Doe, \\\\"Sam\\\\"" <sam@example.edu>'
        """
        name = one_line(self.name)[:_LONGEST_NAME]
        if not name:
            return self.address
        # One long encoded word: readers disagree on whether a space stands between two in a name.
        shown = f'"{quote(name)}"' if _is_plain(name) else Header(name, "utf-8", 900).encode()
        return f"{shown} <{self.address}>"


def one_line(text: str) -> str:
    return _BREAKS.sub(" ", text).strip()


def _is_plain(text: str) -> bool:
    """Text that looks encoded is encoded again, or a reader would decode it."""
    return text.isascii() and "=?" not in text


def header_text(text: str) -> str:
    """Free text as a header's value, encoded and folded where it must be."""
    line = one_line(text)
    plain = _is_plain(line) and len(line) < 900
    return line if plain else Header(line, "utf-8", header_name="Subject").encode(linesep="\r\n")


def read_address(text: str) -> str | None:
    """The one address in `text`, with its domain in ASCII. None for anything else, a list included.

    >>> read_address(" Sam <sam@bücher.example> "), read_address("a@example.edu, b@example.edu")
    ('sam@xn--bcher-kva.example', None)
    """
    named = _NAMED.fullmatch(text.strip())
    if named and "@" in named[1] and named[1].strip(' "') != named[2]:
        return None
    match = _ADDRESS.fullmatch((named[2] if named else text).strip().removeprefix("mailto:"))
    if not match or "=?" in match[1] or len(match[0].encode()) > _LONGEST_ADDRESS:
        return None
    try:
        return f"{match[1]}@{match[2].encode('idna').decode()}"
    except UnicodeError:
        return None


def read_mailbox(text: str, option: str) -> Mailbox:
    """What the instructor typed for `option`."""
    if (address := read_address(text)) is None:
        raise InputError(
            f"{option} takes one address, not {text!r}. Write you@example.edu, or "
            '"Your Name <you@example.edu>".'
        )
    named = _NAMED.fullmatch(text.strip())
    return Mailbox(named[1].strip(' "') if named else "", address)
