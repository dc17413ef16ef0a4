"""The interface that every answer type shares. Parameters use the same types."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Hashable
from dataclasses import dataclass
from typing import Any, ClassVar, Generic, TypeVar

T = TypeVar("T")


class Unreadable(ValueError):
    """Text that is not one value of the type. The message tells the student why."""


class BadOption(ValueError):
    """A type or option in a problem file that makes no sense, or a value that the type cannot hold."""


@dataclass(frozen=True, slots=True)
class Cells:
    """The pieces of a value that are compared for partial credit."""

    items: tuple[Hashable, ...]  # compared with ==; for a set, its members
    chance: float  # how often a blind guess gets one item right
    ordered: bool = True


@dataclass(frozen=True, slots=True)
class Grid:
    """The fields that a table answer gets in a PDF."""

    headers: tuple[str, ...]  # one for each column; may be empty texts
    labels: tuple[str, ...]  # one for each row; may be empty texts


@dataclass(frozen=True, slots=True)
class Damage:
    """What a spreadsheet seems to have done to a cell."""

    reason: str
    recovered: str | None  # the text before the damage, where that is certain


@dataclass(frozen=True)
class AnswerType(ABC, Generic[T]):
    """An immutable, hashable type with its options. Values are immutable and hashable too."""

    name: ClassVar[str]
    units: ClassVar[tuple[str, ...]] = ()  # what `cells` can cut by: "bit", "element", "row", "member"
    options: ClassVar[tuple[str, ...]] = ()  # the keys that it takes in a problem file

    @property
    def words(self) -> tuple[str, ...]:
        """What may be written in place of a value, such as "uncorrectable"."""
        return ()

    @property
    def plain(self) -> AnswerType[Any]:
        """This type without its `words`."""
        return self

    @abstractmethod
    def read(self, text: str) -> T:
        """The one value that `text` spells. Raises `Unreadable` and nothing else, and never hangs.

        A well-formed value of the wrong size is read, so that it can be diagnosed; see `misfit`.
        """

    def read_answer(self, text: str, question: str, key: T) -> T:
        """As `read`, for a student's answer to `question`. It may be a sentence, or come with a reason.

        The key never chooses between two readings. It can only send a doubtful answer to review.
        """
        return self.read(text)

    @abstractmethod
    def show(self, value: T) -> str:
        """ASCII text on one line that `read` reads back, with or without `fit`."""

    @abstractmethod
    def coerce(self, value: Any) -> T:
        """The result of an expression as this type's value, of whatever size. Raises `BadOption`."""

    @abstractmethod
    def hint(self) -> str:
        """The form wanted, for the answer box: "12 bits". It must not give the key away."""

    def fit(self, key: T) -> AnswerType[T]:
        """This type with the options that were left open (length, field) taken from the key."""
        return self

    def read_given(self, text: str) -> T:
        """As `read`, for a parameter. An instructor may leave work in a value, where a student may not."""
        return self.read(text)

    def as_written(self, text: str) -> AnswerType[T]:
        """This type, printing a parameter in the notation in which the instructor pinned it."""
        return self

    def same(self, given: T, key: T) -> bool:
        """Whether `given` earns full marks against `key`."""
        return given == key

    def misfit(self, value: T) -> str | None:
        """Why `value` breaks the options (length, range), or None if it does not."""
        return None

    def difference(self, given: T, key: T) -> str:
        """A sentence on where a wrong value first differs from the key, or "" if there is none to say."""
        return ""

    def nearly(self, given: T, key: T) -> tuple[float, str] | None:
        """The credit and the reason for a wrong value that the type itself counts as a near miss."""
        return None

    def cells(self, value: T, unit: str) -> Cells:
        """`value` cut up by one of `units`."""
        raise BadOption(f"a {self.name} answer has no partial credit by {unit}")

    def grid(self) -> Grid | None:
        """The grid of fields, or None for a single box."""
        return None

    def damage(self, text: str) -> Damage | None:
        """Whether the text of a table cell looks altered by a spreadsheet."""
        return None
