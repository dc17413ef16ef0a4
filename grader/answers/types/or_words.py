"""A type that also allows words in place of a value, such as "uncorrectable"."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from typing import Any

from grader import limits
from grader.answers.base import AnswerType, BadOption, Cells, Damage, Grid, Unreadable
from grader.answers.parsing.patterns import regex
from grader.answers.parsing.reader import Reader
from grader.answers.parsing.tidying import tidy

_CANNOT = r"(?:can ?not|can'?t|could ?not|couldn'?t|unable to|impossible to|not possible to|fails? to)"
_SPELLINGS = {  # each is found anywhere in an answer
    "uncorrectable": r"(?:un|in|non|not)[- ]?(?:corr?ect|decod|recover|fix)[aei]{1,2}ble"
    rf"|{_CANNOT} (?:be )?(?:correct|decode|recover|fix)(?:e?d)?|too many (?:errors|erasures)"
    r"|(?:decod(?:er|ing|e)|correction) (?:fail(?:s|ed|ure)?|gives up|is impossible)|no correction possible",
    "no such code": r"no (?:such )?(?:\w+ )?code(?: exists| is possible)?|(?:does ?not|doesn'?t) exist"
    rf"|none exists?|{_CANNOT} (?:exist|be (?:done|built|made))|no solution",
}
_ALONE = {  # these count only as a whole clause
    "uncorrectable": r"u|uncorr|fail(?:s|ed|ure)?|impossible|not possible",
    "no such code": r"no|none|impossible|not possible",
}
_BEFORE = (
    r"(?:(?:the|this|that|it|it's|its|is|are|an?|such|there|we|i|answer|received|code|\w*word|errors?) )*"
)
_AFTER = r"(?: (?:it|this|the|errors?|\w*word|pattern|detected|here))*"
_CLAUSES = regex(r"[,;:.!=()\[\]\"\n_]| - |->|\b(?:because|since|as|so|but|and|therefore|hence)\b")
_HEDGE = regex(r"\?|\b(?:or|maybe|perhaps|probably|if|unless|either|otherwise)\b")
_REASON = regex(r"errors|erasures|syndrome|\bs\Z")


class Words(str):
    """An answer that is one of a type's `or` words. It equals the plain text."""

    __slots__ = ()


@dataclass(frozen=True)
class OrWords(AnswerType[Any]):
    """It has the name and the attributes of the type that it wraps.

    >>> from grader.answers import make_type
    >>> form = make_type("integer", {"or": "uncorrectable"})
    >>> form.read("Two errors, so it can't be corrected."), form.read("bit 5"), form.hint()
    ('uncorrectable', 5, 'a whole number, or "uncorrectable"')
    """

    inner: Reader[Any]
    allowed: tuple[str, ...]

    def __post_init__(self) -> None:
        if not self.allowed or not all(re.fullmatch(r"[^\W\d_][\w' -]{0,60}", w) for w in self.allowed):
            raise BadOption("`or` needs words, such as uncorrectable or no such code")
        for shared in ("name", "units", "options"):
            object.__setattr__(self, shared, getattr(self.inner, shared))

    def __getattr__(self, name: str) -> Any:
        if name == "inner":  # not set yet, while a copy is being made
            raise AttributeError(name)
        return getattr(self.inner, name)

    @property
    def plain(self) -> AnswerType[Any]:
        return self.inner

    @property
    def words(self) -> tuple[str, ...]:
        return self.allowed

    def read(self, text: str) -> Any:
        return self._words_in(text) or self.inner.read(text)

    def read_answer(self, text: str, question: str, key: Any) -> Any:
        if words := self._words_in(text):
            return words
        return self.inner.read_answer(text, question, self.inner.read(text) if is_words(key) else key)

    def _words_in(self, text: str) -> Words | None:
        if len(text) > limits.ANSWER_CHARS or not any(map(str.isalpha, text)):
            return None
        text = tidy(text).lower()
        clauses = [clause for piece in _CLAUSES.split(text) if (clause := piece.strip(" '*"))]
        for words in self.allowed:
            name = words.lower()
            spelt = _SPELLINGS.get(name, re.escape(name))
            whole = f"{_BEFORE}(?:{spelt}|{_ALONE.get(name, spelt)}){_AFTER}"
            others = [clause for clause in clauses if not re.fullmatch(whole, clause)]
            stated = len(others) < len(clauses)
            if stated and not _HEDGE.search(text) and not self._has_value(others):
                return Words(words)
            if stated or re.search(rf"\b(?:{spelt})\b", text):
                raise Unreadable(f'cannot tell whether this means "{words}"; write that alone, or a value')
        return None

    def _has_value(self, clauses: list[str]) -> bool:
        """Whether these clauses offer a value, and not just a reason such as "syndrome: 101"."""
        return any(
            self.inner.attempt(clause) is not None and not _REASON.search(f"{before} {clause}")
            for before, clause in zip(["", *clauses], clauses, strict=False)
        )

    def show(self, value: Any) -> str:
        return str(value) if is_words(value) else self.inner.show(value)

    def coerce(self, value: Any) -> Any:
        return Words(value) if isinstance(value, str) and value in self.allowed else self.inner.coerce(value)

    def hint(self) -> str:
        return ", or ".join([self.inner.hint(), *(f'"{words}"' for words in self.allowed)])

    def fit(self, key: Any) -> OrWords:
        """No size is taken from the key, as its absence would show that the key is words."""
        return replace(self, inner=self.inner.fit(0.0)) if self.inner.name == "real" else self  # type: ignore[arg-type]

    def same(self, given: Any, key: Any) -> bool:
        return bool(given == key) if is_words(given) or is_words(key) else self.inner.same(given, key)

    def misfit(self, value: Any) -> str | None:
        return None if is_words(value) else self.inner.misfit(value)

    def difference(self, given: Any, key: Any) -> str:
        return "" if is_words(given) or is_words(key) else self.inner.difference(given, key)

    def cells(self, value: Any, unit: str) -> Cells:
        return Cells((value,), 0.5) if is_words(value) else self.inner.cells(value, unit)

    def grid(self) -> Grid | None:
        return self.inner.grid()

    def damage(self, text: str) -> Damage | None:
        return self.inner.damage(text)


def is_words(value: Any) -> bool:
    return isinstance(value, Words)
