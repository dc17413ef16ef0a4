"""The steps of reading that all types share, so that each kind of spelling works for every type."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Hashable, Iterable
from dataclasses import replace
from typing import Any, ClassVar, TypeVar

from grader import limits
from grader.answers.base import AnswerType, BadOption, Damage, Unreadable
from grader.answers.parsing import phrases, sentences
from grader.answers.parsing.brackets import inside
from grader.answers.parsing.patterns import regex
from grader.answers.parsing.spreadsheet import general_damage
from grader.answers.parsing.tidying import alphanumerics, quote, tidy

T = TypeVar("T")

_COUNTED = regex(r"\d (?!and\b)[A-Za-z]{2}")  # the 2 in "2 errors in steps 1 and 3"


class Reader(AnswerType[T]):
    """A type that tries `quick` on the text as typed, `parse` on the tidied text, and then `in_sentence`."""

    noun: ClassVar[str] = "value"  # one of these, as an item of a list
    is_list: ClassVar[bool] = False
    is_number: ClassVar[bool] = False
    is_algebraic: ClassVar[bool] = False  # whether `+` joins terms, rather than starting a new item

    def read(self, text: str) -> T:
        value = self.quick_alone(_limited(text))
        return self._worded_answer(_prepared(text), "")[0] if value is None else value

    def read_answer(self, text: str, question: str, key: T) -> T:
        if (value := self.quick_alone(_limited(text))) is not None:
            return value
        text = _prepared(text)
        value, searched = self._worded_answer(text, question)
        if question and sentences.answers_another_question(self, text, question, value):
            raise Unreadable("the words seem to answer another question; give the value alone")
        if not self.same(value, key):
            self._refuse_hidden_key(text, value, key, searched)
        return value

    def _refuse_hidden_key(self, text: str, value: Any, key: Any, searched: bool) -> None:
        """An answer that was read as wrong goes to review if the right one can also be seen in its text."""
        for reading in phrases.dash_readings(text):
            if (other := self.attempt(reading)) is not None and self.same(other, key):
                raise Unreadable("the dash may or may not be a minus sign; write = after a label")
        if self.is_list and self.misfit(value) and alphanumerics(text) == alphanumerics(self.show(key)):
            raise Unreadable("cannot tell where each value ends; put commas between the values")
        extra = self.is_list and len(value) > len(key) > 0 and all(item in value for item in key)
        if (extra and _COUNTED.search(text)) or sentences.mentions(self, text, key, closely=searched):
            raise Unreadable("there is more than one value here; give the answer alone")

    def _worded_answer(self, text: str, question: str) -> tuple[T, bool]:
        """The value, and whether it had to be searched for in a sentence."""
        text = text if self.name == "formula" else phrases.without_label_dash(text)
        phrases.refuse_question(text)
        try:
            return self.read_tidied(text, question), False
        except Unreadable:
            rest = None if text.startswith("(a)") else phrases.after_part_label(text)
            if (value := self.in_sentence(rest or text, question)) is None:
                raise
            return value, True

    def in_sentence(self, text: str, question: str) -> T | None:
        """The value of an answer that `read_tidied` has refused, if its other words only explain it."""
        value: T | None = sentences.value_in(self, text, question)
        return value

    def quick_alone(self, text: str) -> T | None:
        """As `quick`, for text that is a whole answer and not an item of a list."""
        return self.quick(text)

    def read_tidied(self, text: str, question: str) -> T:
        """The value of a whole tidied answer, which may start with the part's own label."""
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

    def word_length(self) -> int | None:
        """How many bits each value has, for a type of bit strings that knows it."""
        return None

    def run_together(self, text: str, length: int | None) -> list[T] | None:
        """The items of a list that is written in a short form of this type's own, such as '2x3'."""
        return None

    def show(self, value: T) -> str:
        return str(value)

    def word(self, value: T) -> str:
        """`value` as one item of a list, with no spaces where it can do without."""
        text = self.show(value)
        return f"[{text}]" if self.is_list else text.replace(" ", "") if self.is_algebraic else text

    def cell(self, value: T) -> Hashable:
        """`value` as it is compared for partial credit in a list."""
        return value

    def chance(self) -> float:
        """How often a blind guess at a value is right."""
        return 0.0

    def damage(self, text: str) -> Damage | None:
        found = general_damage(text)
        return found if found and (self.is_list or self.attempt(tidy(text)) is None) else None

    def fit_all(self, keys: Iterable[T | None]) -> Reader[T]:
        """Fitted to all the items of a list at once. A length is kept only if they share it."""
        fitted: list[Any] = list(dict.fromkeys(self.fit(key) for key in keys if key is not None))
        if len(fitted) > 1 and hasattr(self, "length"):
            fitted = list({replace(form, length=self.length) for form in fitted})
        return fitted[0] if len(fitted) == 1 else self

    def from_text(self, value: Any, wanted: str) -> T:
        """For a value that `coerce` does not know: read it if it is text, and refuse it otherwise."""
        if not isinstance(value, str):
            raise BadOption(f"expected {wanted}, but got {type(value).__name__} {quote(_printed(value))}")
        try:
            return self.read(value)
        except Unreadable as error:
            raise BadOption(f"expected {wanted}, but got {quote(value)}: {error}") from None


def _limited(text: str, growth: int = 1) -> str:
    if len(text) > growth * limits.ANSWER_CHARS:
        raise Unreadable(f"an answer has at most {limits.ANSWER_CHARS:,} characters")
    return text


def _prepared(text: str) -> str:
    if not (text := tidy(text)):
        raise Unreadable("there is no answer")
    return phrases.without_frame(_limited(text, growth=4))  # tidying can lengthen a text


def _printed(value: Any) -> str:
    try:
        return str(value)
    except ValueError:  # an integer too long to print
        return "..."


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
            value = self._with_remark(last) if stated is None else stated
            before.pop()
        elif before and (earlier := self.attempt(before[-1])) is not None and self.repeats(last, earlier):
            value = earlier
        else:
            value = self._with_remark(last)
        for side in before:  # in "S1 = a S2 = 1", the middle is a value and then the label of another
            head, _, tail = side.rpartition(" ")
            if phrases.is_label(tail) and self.attempt(side) is None and self.attempt(head) is not None:
                raise Unreadable("there is more than one value here; give one")
            if not side or phrases.is_label(side) or self.repeats(side, value):
                continue
            try:
                other = self._with_remark(side)
            except Unreadable:
                if not phrases.is_working(side):
                    raise Unreadable(f"cannot tell what {quote(side)} is; give one value") from None
            else:
                value = self._agreed(other, value, side, last)
        return value

    def repeats(self, text: str, value: T) -> bool:
        """Whether `text` repeats `value` in a form that is no answer alone, such as another base."""
        return False

    def _with_remark(self, text: str) -> T:
        if not text:
            raise Unreadable("the value is missing")
        try:
            return self.bare(text)
        except Unreadable:
            if (inner := inside(text)) is not None and "," not in inner:  # (11,6) is a pair, not 11.6
                return self.parse(inner)
            if not (split := phrases.split_remark(text)):
                return self._with_units(text)
            main, remark = split
            value = self._with_units(main)
            in_words = phrases.is_harmless(remark) and not any(map(str.isdigit, remark))
            if in_words or self.repeats(phrases.without_words(remark), value):
                return value
            if (other := self.attempt(remark)) is not None:
                return self._agreed(value, other, main, remark)
            if phrases.is_harmless(remark):
                return value
            raise Unreadable(f"cannot tell what {quote(remark)} adds; give the value alone") from None

    def _with_units(self, text: str) -> T:
        try:
            return self.bare(text)
        except Unreadable:
            if (short := phrases.without_words(text)) and short != text:
                return self.bare(short)
            raise

    def _agreed(self, first: T, second: T, first_text: str, second_text: str) -> T:
        """The value of an answer that is written twice. The two must agree."""
        if not (self.same(second, first) or self.same(first, second)):
            raise Unreadable(f"{quote(first_text)} and {quote(second_text)} differ; give one value")
        return first
