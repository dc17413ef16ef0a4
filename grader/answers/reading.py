"""The steps of reading that all types share, so that each kind of spelling works for every type."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, replace
from typing import Any, ClassVar, TypeVar

from grader import limits
from grader.answers import phrases
from grader.answers.base import AnswerType, BadOption, Damage, Unreadable
from grader.answers.brackets import inside
from grader.answers.spreadsheet import general_damage
from grader.answers.text import quote, tidy

T = TypeVar("T")


@dataclass(frozen=True)
class Reader(AnswerType[T]):
    """A type that reads in three steps: `quick` for the plain spelling, or else `tidy` and then `parse`."""

    noun: ClassVar[str] = "value"  # one of these, as an item of a list
    is_list: ClassVar[bool] = False
    is_algebraic: ClassVar[bool] = False  # whether `+` joins terms, rather than starting a new item

    def read(self, text: str) -> T:
        if len(text) > limits.ANSWER_CHARS:
            raise Unreadable(f"an answer has at most {limits.ANSWER_CHARS:,} characters")
        value = self.quick(text)
        if value is not None:
            return value
        text = tidy(text)
        if not text:
            raise Unreadable("there is no answer")
        if len(text) > 4 * limits.ANSWER_CHARS:
            raise Unreadable(f"an answer has at most {limits.ANSWER_CHARS:,} characters")
        return self.item(text)

    def quick(self, text: str) -> T | None:
        """The value if `text` is spelt in the plainest way, and otherwise None."""
        return None

    @abstractmethod
    def parse(self, text: str) -> T:
        """The value that tidied text spells."""

    def item(self, text: str) -> T:
        """As `read`, for text that is already tidy."""
        value = self.quick(text)
        return self.parse(text) if value is None else value

    def attempt(self, text: str) -> T | None:
        """As `item`, but None for what cannot be read."""
        try:
            return self.item(text)
        except Unreadable:
            return None

    def word(self, value: T) -> str:
        """`value` as one item of a list, with no spaces where it can do without."""
        return self.show(value).replace(" ", "")

    def cell(self, value: T) -> Hashable:
        """What stands for `value` among the `Cells` of a list."""
        return value

    def chance(self) -> float:
        """How often a blind guess at a value is right."""
        return 0.0

    def damage(self, text: str) -> Damage | None:
        found = general_damage(text)
        return found if found and self.attempt(tidy(text)) is None else None

    def fit_all(self, keys: Iterable[T | None]) -> Reader[T]:
        """Fitted to all the items of a list at once. A length is kept only if they share it."""
        if type(self).fit is AnswerType.fit:
            return self
        fitted: list[Any] = [self.fit(key) for key in keys if key is not None]
        if not fitted:
            return self
        first: Reader[T] = fitted[0]
        if all(other == first for other in fitted):
            return first
        loose: Reader[T] = replace(fitted[0], length=getattr(self, "length", None))
        return loose if all(replace(other, length=loose.length) == loose for other in fitted) else self  # type: ignore[attr-defined]

    def from_text(self, value: Any, wanted: str) -> T:
        """The last resort of `coerce`: text is read, and anything else refused."""
        if not isinstance(value, str):
            raise BadOption(f"expected {wanted}, but got {type(value).__name__} {quote(_printed(value))}")
        try:
            return self.read(value)
        except Unreadable as error:
            raise BadOption(f"expected {wanted}, but got {quote(value)}: {error}") from None


def _printed(value: Any) -> str:
    try:
        return str(value)
    except ValueError:  # an integer too long to print
        return "..."


@dataclass(frozen=True)
class Single(Reader[T]):
    """A type of one value, which may come with a label, working, a unit or a remark."""

    @abstractmethod
    def bare(self, text: str) -> T:
        """The value that tidied text spells with nothing around it."""

    def parse(self, text: str) -> T:
        phrases.refuse_hedge(text)
        phrases.refuse_denial(text)
        *before, last = phrases.sides(phrases.without_stop(text))
        if len(before) > limits.ANSWER_DEPTH:
            raise Unreadable("there is too much working; give the result alone")
        value = self._dressed(last)
        for side in before:
            if not side or phrases.is_label(side):
                continue
            try:
                other = self._dressed(side)
            except Unreadable:
                if not phrases.is_working(side):
                    raise Unreadable(f"cannot tell what {quote(side)} is; give one value") from None
            else:
                value = self._agreed(other, value, side, last)
        return value

    def _dressed(self, text: str, remarks: bool = True) -> T:
        if not text:
            raise Unreadable("the value is missing")
        try:
            return self.bare(text)
        except Unreadable as error:
            if (inner := inside(text)) is not None:
                return self.parse(inner)
            if (short := phrases.without_words(text)) and short != text:
                return self.bare(short) if not phrases.split_remark(short) else self._remarked(short, error)
            if remarks:
                return self._remarked(text, error)
            raise

    def _remarked(self, text: str, error: Unreadable) -> T:
        if not (split := phrases.split_remark(text)):
            raise error
        main, remark = split
        value = self._dressed(main, remarks=False)
        if (other := self.attempt(remark)) is not None and not phrases.is_harmless(remark):
            return self._agreed(value, other, main, remark)
        if phrases.is_harmless(remark):
            return value
        raise error

    def _agreed(self, first: T, second: T, first_text: str, second_text: str) -> T:
        """The value of an answer that is given twice over."""
        if not self.same(second, first):
            raise Unreadable(f"{quote(first_text)} and {quote(second_text)} differ; give one value")
        return first
