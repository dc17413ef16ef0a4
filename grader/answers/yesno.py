"""Yes or no."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

from grader.answers import phrases
from grader.answers.base import Unreadable
from grader.answers.brackets import unwrapped
from grader.answers.reading import Reader
from grader.answers.text import quote

_YES = ("yes", "true", "yeah", "yep", "yup")
_NO = ("no", "false", "nope")
_WORDS = dict.fromkeys((*_YES, "y", "t", "1", "✓", "✔", "☑", "ja", "oui", "si", "sí", "wahr", "vrai"), True)
_WORDS |= dict.fromkeys((*_NO, "n", "f", "0", "✗", "✘", "nein", "non", "falsch", "faux"), False)
_OPENING = re.compile(rf"({'|'.join(_YES + _NO)})\b(.*)", re.DOTALL)
_AFTER_NO = re.compile(r" ?[-,.;:!(\n]| (?:because|since|as|it|it's|they|there|the|this|we|not|but)\b")
_DOUBT = re.compile(r"\?|\b(?:maybe|perhaps|possibly|unsure|not sure|idk|idea|clue|guess|depends|know)\b")
_ALTERNATIVE = re.compile(r"\W*(?:or|and|if|unless)\b")
# "no" inside a reason is a verdict only where nothing follows it: "yes, no bits are lost" is a yes.
_VERDICT = re.compile(r"\b(?:yes|yeah|nope)\b|\b(?:no|true|false)\b(?= ?(?:[^\w -]|\Z|if\b|for\b|when\b))")


@dataclass(frozen=True)
class YesNoType(Reader[bool]):
    """A reason may follow the verdict. A sentence with no verdict is not read, since it rests on the question.

    >>> YesNoType().read("Yes, an error is detected."), YesNoType().read("detected: N")
    (True, False)
    """

    name = "yesno"
    noun = "yes/no answer"

    def quick(self, text: str) -> bool | None:
        return _WORDS.get(text.lower())

    def parse(self, text: str) -> bool:
        plain = unwrapped(text.lower().rstrip(".! ")) if len(text) < 40 else text.lower()
        if plain in _WORDS:
            return _WORDS[plain]
        if opening := _OPENING.match(plain):
            verdict, rest = _WORDS[opening[1]], opening[2]
            others = {_WORDS[word] for word in _VERDICT.findall(rest)}
            if others - {verdict} or _DOUBT.search(rest) or _ALTERNATIVE.match(rest) or rest[:1] == "/":
                raise Unreadable(f"{quote(text)} leaves the answer open; write yes or no")
            if opening[1] in ("yes", "yeah", "yep", "yup", "nope") or _AFTER_NO.match(rest):
                return verdict
        else:
            label, colon, rest = plain.rpartition("?") if "? " in plain else plain.partition(":")
            if not colon:
                label, *values = phrases.sides(plain)
                rest = values[0] if len(values) == 1 else ""
            rest = rest.strip()
            named = phrases.is_label(label.strip()) and not _VERDICT.search(label)
            if named and (_OPENING.match(rest) or (rest in _WORDS and not rest.isdigit())):
                phrases.refuse_hedge(label)
                phrases.refuse_denial(label)
                return self.parse(rest)
        raise Unreadable(f"{quote(text)} is not a plain yes or no; start with one of those words")

    def show(self, value: bool) -> str:
        return "yes" if value else "no"

    def coerce(self, value: Any) -> bool:
        if isinstance(value, int) and value in (0, 1):
            return bool(value)
        return self.from_text(value, "yes or no")

    def hint(self) -> str:
        return "yes or no"

    def chance(self) -> float:
        return 0.5
