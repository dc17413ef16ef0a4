"""Refusing input that is past one of the limits in `grader.limits`."""

from __future__ import annotations

from dataclasses import dataclass

from grader import limits
from grader.errors import InputError, Place

_RIGHT_FILE = "Check that it is the right file."


class TooLarge(InputError):
    """Input past one of the limits."""


def check_limit(
    amount: int, limit: int, what: str, unit: str = "bytes", name: str = "", remedy: str = _RIGHT_FILE
) -> None:
    """Raise `TooLarge` if `amount` is over `limit`. `name` is that of the file."""
    if amount > limit:
        most = f"{limit // limits.MB} MB" if unit == "bytes" else f"{limit:,} {unit}"
        raise TooLarge(f"{what} is over the limit of {most}. {remedy}", Place(name) if name else None)


@dataclass
class Budget:
    """A limit for several things together, such as all the pages of one PDF."""

    limit: int
    what: str
    unit: str = "bytes"
    name: str = ""
    remedy: str = _RIGHT_FILE
    used: int = 0

    def spend(self, amount: int) -> None:
        self.used += amount
        check_limit(self.used, self.limit, self.what, self.unit, self.name, self.remedy)
