"""Yes or no."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from grader.answers.base import Unreadable
from grader.answers.parsing import phrases
from grader.answers.parsing.brackets import unwrapped
from grader.answers.parsing.patterns import regex
from grader.answers.parsing.reader import Reader
from grader.answers.parsing.sentences import LONGEST
from grader.answers.parsing.tidying import quote
from grader.answers.parsing.verdicts import Claim, claims, is_unknown_remark
from grader.answers.parsing.words import DOUBT
from grader.answers.types.choice import ChoiceType, Synonyms

_WORDS = dict.fromkeys(("yes", "true", "yeah", "yep", "yup", "y", "t", "1", "✓", "✔", "☑", "✅"), True)
_WORDS |= dict.fromkeys(("no", "false", "nope", "n", "f", "0", "✗", "✘", "❌"), False)
# A spreadsheet writes TRUE and FALSE in its own language.
_WORDS |= dict.fromkeys(("ja", "oui", "si", "sí", "wahr", "vrai", "verdadero"), True)
_WORDS |= dict.fromkeys(("nein", "non", "falsch", "faux", "falso"), False)

# "no error" and "true distance" are phrases, so after these words a reason must be set apart.
_APART = r"(?= ?[-,.;:!(\n]| (?:because|since|as|it|it's|they|there|the|this|we|not|but)\b|\Z)"
_OPENING = regex(rf"((?:yes|yeah|yep|yup|nope)\b|(?:no|true|false){_APART}|[yn](?=[,.] ))(.*)", re.DOTALL)
_CLOSING = regex(r"(.+)(?:[,.;]? (?:so|thus|hence|therefore),?|->|=>) ?(yes|no)", re.DOTALL)
_UNDECIDED = regex(r"\b(?:idea|clue)\b|\A\W*(?:or|and|if)\b|\A ?/")
_EVIDENCE = regex(r"\b(?:because|since|as|but|although)\b")
# A condition, or the question copied out.
_UNSETTLED = regex(r"\b(?:if|when|whether|or|either|could|should|only)\b|\A(?:does|is|can)\b")
# Inside a reason, "no" is a verdict only where no noun follows it: "yes, since no bits are lost" is a yes.
_VERDICT = regex(r"\b(?:yes|yeah|nope)\b|\b(?:no|true|false)\b(?= ?(?:[^\w -]|\Z|if\b|for\b|when\b))")
_TAKEN_BACK = regex(
    r"\W*(?:no\b|(?:but )?not\b|"
    r"(?:it|they|the errors?|an error)(?:'s| \w+)?(?: not|n't| cannot| undetected)\b)"
)
_NEGATIVE_LABEL = regex(r"\b(?:un|non|no\b|not\b|imposs)")


@dataclass(frozen=True)
class YesNoType(Reader[bool]):
    """A reason may go with the verdict. A sentence with no verdict must repeat the question or a synonym.

    >>> YesNoType().read("Yes, an error is detected."), YesNoType().read("detected: N")
    (True, False)
    """

    name = "yesno"
    noun = "yes/no answer"
    options = ("synonyms",)

    synonyms: Synonyms = ()

    def __post_init__(self) -> None:
        self._declared  # noqa: B018 - refuses bad synonyms now, not when the first answer is read

    @cached_property
    def _declared(self) -> ChoiceType | None:
        return ChoiceType(("yes", "no"), self.synonyms) if self.synonyms else None

    def quick(self, text: str) -> bool | None:
        return _WORDS.get(text.lower())

    def read_tidied(self, text: str, question: str) -> bool:
        verdict = super().read_tidied(text, question)
        said = text.lower().rpartition("?")[2]
        if opening := _OPENING.search(said):
            reason = said[: opening.start()].rpartition(":")[2] + "," + opening[2]
            found = self._claims(reason, question)
            remark = _EVIDENCE.split(opening[2])[0]
            if question and not found and is_unknown_remark(remark, question):
                raise Unreadable(f"cannot tell whether {quote(remark.strip(' ,.;:-'))} means yes or no")
            if any(claim.verdict != verdict for claim in found):
                raise Unreadable(f"{quote(text)} seems to say both yes and no; write one of them")
        return verdict

    def in_sentence(self, text: str, question: str) -> bool | None:
        text = text.lower()
        if len(text) > LONGEST or DOUBT.search(text) or _UNSETTLED.search(text) or _VERDICT.search(text):
            return None
        found = self._claims(text, question)
        agreed = len({claim.verdict for claim in found}) == 1 and not _OPENING.match(text)
        return found[0].verdict if agreed and any(claim.clear for claim in found) else None

    def _claims(self, text: str, question: str) -> list[Claim]:
        declared = {word.lower(): choice == "yes" for choice, words in self.synonyms for word in words}
        return list(claims(text, question, declared))

    def parse(self, text: str) -> bool:
        plain = text.lower().rstrip(".! ").lstrip("= ")
        plain = unwrapped(plain).rstrip(".! ") if plain[:1] in ("(", "[") else plain
        if (verdict := self._phrase(plain)) is not None:
            return verdict
        if found := _OPENING.fullmatch(plain):
            return self._reasoned(_WORDS[found[1]], found[2], text)
        if found := _CLOSING.fullmatch(plain):
            return self._reasoned(_WORDS[found[2]], f"since {found[1]}", text)
        if found := re.fullmatch(r"([^?:=]{1,80}?) ?(?:[?:=]| is\b:?(?= \w+\Z)) ?(.+)", plain, re.DOTALL):
            label, rest = found.groups()
            named = phrases.is_label(label) and not (_VERDICT.search(label) or _NEGATIVE_LABEL.search(label))
            if named and (_OPENING.match(rest) or (rest in _WORDS and not rest.isdigit())):
                phrases.refuse_hedge(label)
                return self.parse(rest)
        raise Unreadable(f"{quote(text)} is not a plain yes or no; start with one of those words")

    def _phrase(self, text: str) -> bool | None:
        if self._declared and (choice := self._declared.named(text)):
            return choice == "yes"
        return _WORDS.get(text)

    def _reasoned(self, verdict: bool, reason: str, text: str) -> bool:
        said = {_WORDS[word] for word in _VERDICT.findall(reason)}
        said.add(verdict if (echo := self._phrase(reason.strip(" ,.;:-()"))) is None else echo)
        if (
            said != {verdict}
            or DOUBT.search(reason)
            or _UNDECIDED.search(reason)
            or (verdict and _TAKEN_BACK.match(reason))
        ):
            raise Unreadable(f"{quote(text)} leaves the answer open; write yes or no")
        return verdict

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
