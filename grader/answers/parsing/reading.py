"""The steps of reading that all types share, so that each kind of spelling works for every type."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, replace
from typing import Any, ClassVar, TypeVar

from grader import limits
from grader.answers.base import AnswerType, BadOption, Damage, Unreadable
from grader.answers.parsing import phrases
from grader.answers.parsing.brackets import inside
from grader.answers.parsing.spelling import quote, tidy
from grader.answers.parsing.spreadsheet import general_damage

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
        text = phrases.without_frame(text)
        if (rest := phrases.after_part_label(text)) is None or (value := self.attempt(rest)) is None:
            return self.item(text)
        doubtful = text.startswith("(a)") or self.name == "formula"  # it may be an element or a factor
        if doubtful and self.attempt(text) not in (None, value):
            raise Unreadable(f"cannot tell whether {quote(text.removesuffix(rest))} is a label; leave it out")
        return value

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
        fitted: list[Any] = list(dict.fromkeys(self.fit(key) for key in keys if key is not None))
        if len(fitted) > 1 and hasattr(self, "length"):
            fitted = list({replace(form, length=self.length) for form in fitted})
        return fitted[0] if len(fitted) == 1 else self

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
        text = phrases.statement(text)
        phrases.refuse_denial(text)
        *before, last = phrases.sides(text)
        if len(before) > limits.ANSWER_DEPTH:
            raise Unreadable("there is too much working; give the result alone")
        if before and (base := phrases.base_named(before[-1])):
            stated = self.attempt(f"{base} {last}")
            value = self._dressed(last) if stated is None else stated
            before.pop()
        elif before and (earlier := self.attempt(before[-1])) is not None and self.echoes(last, earlier):
            value = earlier
        else:
            value = self._dressed(last)
        for side in before:  # in "S1 = a S2 = 1", the middle is a value and then the label of another
            head, _, tail = side.rpartition(" ")
            if phrases.is_label(tail) and self.attempt(side) is None and self.attempt(head) is not None:
                raise Unreadable("there is more than one value here; give one")
        for side in before:
            if not side or phrases.is_label(side) or self.echoes(side, value):
                continue
            try:
                other = self._dressed(side)
            except Unreadable:
                if not phrases.is_working(side):
                    raise Unreadable(f"cannot tell what {quote(side)} is; give one value") from None
            else:
                value = self._agreed(other, value, side, last)
        return value

    def echoes(self, text: str, value: T) -> bool:
        """Whether `text` repeats `value` in a form that is no answer alone, such as another base."""
        return False

    def _dressed(self, text: str) -> T:
        if not text:
            raise Unreadable("the value is missing")
        try:
            return self.bare(text)
        except Unreadable:
            if (inner := inside(text)) is not None and "," not in inner:  # (11,6) is a pair, not 11.6
                return self.parse(inner)
            if not (split := phrases.split_remark(text)):
                return self._worded(text)
            main, remark = split
            if phrases.is_harmless(remark) and not any(map(str.isdigit, remark)):
                return self._worded(main)
            value = self._worded(main)
            if self.echoes(phrases.without_words(remark), value):
                return value
            if (other := self.attempt(remark)) is not None:
                return self._agreed(value, other, main, remark)
            if phrases.is_harmless(remark):
                return value
            raise Unreadable(f"cannot tell what {quote(remark)} adds; give the value alone") from None

    def _worded(self, text: str) -> T:
        try:
            return self.bare(text)
        except Unreadable:
            if (short := phrases.without_words(text)) and short != text:
                return self.bare(short)
            raise

    def _agreed(self, first: T, second: T, first_text: str, second_text: str) -> T:
        """The value of an answer that is given twice over."""
        if not (self.same(second, first) or self.same(first, second)):
            raise Unreadable(f"{quote(first_text)} and {quote(second_text)} differ; give one value")
        return first
