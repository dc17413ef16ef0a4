"""The words for months and for the halves of the day, in the languages of the Unicode locale data."""

from __future__ import annotations

import re
from functools import cache
from typing import NamedTuple

from grader.files.folding import fold

_LANGUAGES = (
    "de es fr pt it nl af ar bg bn bs ca cs cy da el et fi gl hi hr hu id is ja ko lt lv mk ms nb "
    "pl ro ru sk sl sq sr sr_Latn sv sw ta th tr uk ur vi zh zh_Hant de_AT fr_CA es_MX"
)
_ENGLISH = "january february march april may june july august september october november december"
_WEEKDAYS = "monday tuesday wednesday thursday friday saturday sunday"
_HALVES = {"morning1": "am", "afternoon1": "pm", "evening1": "pm", "am": "am", "pm": "pm"}
_FILLERS = frozenset({"at", "on", "of", "the", "st", "nd", "rd", "th", "t", "de", "del"})


class Meaning(NamedTuple):
    month: int | None = None
    half: str = ""  # "am" or "pm"


class _Language(NamedTuple):
    months: dict[str, int]
    halves: dict[str, str]
    days: set[str]


def words_in(folded: str) -> list[str]:
    """
    >>> words_in("9. feb. 2026, 9:05 p. m.")
    ['feb', 'pm']
    """
    joined = re.sub(r"(?<![^\W\d])([^\W\d])\.\s?(?=[^\W\d]\b)", r"\1", folded)
    return re.findall(r"[^\s\d!-@\[-`{-~،年月日년월]+", joined)


def meanings(words: list[str]) -> set[Meaning]:
    """What the words say in the languages that know the most of them. There is more than one if these differ.

    >>> meanings(["martes", "de", "febrero"]), len(meanings(["listopada"]))
    ({Meaning(month=2, half='')}, 2)
    """
    words = [word for word in words if word not in _FILLERS]
    languages = [_english()]
    if _known(languages[0], words) < len(words):
        languages += map(_language, _LANGUAGES.split())
    counts = [_known(language, words) for language in languages]
    found = {
        Meaning(
            next((language.months[word] for word in reversed(words) if word in language.months), None),
            next((language.halves[word] for word in words if word in language.halves), ""),
        )
        for language, count in zip(languages, counts, strict=True)
        if count == max(counts)
    }
    return {meaning for meaning in found if meaning.month} or found


def _known(language: _Language, words: list[str]) -> int:
    return sum(any(word in kind for kind in language) for word in words)


@cache
def _english() -> _Language:
    months = {name[:n]: number for number, name in enumerate(_ENGLISH.split(), 1) for n in (3, 4, 9)}
    days = {name[:n] for name in _WEEKDAYS.split() for n in (3, 4, 5, 9)}
    return _Language(months, {"am": "am", "pm": "pm"}, days)


@cache
def _language(code: str) -> _Language:
    from babel import Locale

    locale = Locale.parse(code)
    forms = [(context, width) for context in ("format", "stand-alone") for width in ("abbreviated", "wide")]

    def word(name: str) -> str:
        """The word that carries the meaning, as in "de febrer". A month that is a number has none."""
        words = [each for each in words_in(fold(name)) if each not in _FILLERS]
        return "" if re.search(r"\d", name) else max(words, key=len, default="")

    months = {word(name): n for context, width in forms for n, name in locale.months[context][width].items()}
    days = {word(name) for context, width in forms for name in locale.days[context][width].values()}
    periods = locale.day_periods["format"]["abbreviated"]
    halves = {word(name): _HALVES[key] for key, name in periods.items() if key in _HALVES}
    halves.update({**_english().halves, "凌晨": "am"})  # the hours after midnight in Chinese
    return _Language(months, halves, days)
