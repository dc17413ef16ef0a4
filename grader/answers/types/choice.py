"""One of a few named alternatives."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from grader.answers.base import BadOption, Unreadable
from grader.answers.parsing import phrases
from grader.answers.parsing.brackets import inside
from grader.answers.parsing.numerals import CARDINALS
from grader.answers.parsing.patterns import regex
from grader.answers.parsing.reader import Reader
from grader.answers.parsing.tidying import quote, tidy
from grader.answers.parsing.words import DOUBT
from grader.coding.bits import Bits
from grader.errors import suggest

Synonyms = tuple[tuple[str, tuple[str, ...]], ...]

# What students write for these choices, unless the problem gives the words another meaning.
_USUAL = {
    "silent": (
        *("-", "--", "x", "s", "none", "n/a", "na", "nothing", "silence", "idle", "off", "quiet", "null"),
        *("no bit", "no data", "no signal", "no transmission", "not sent", "not sending", "sent nothing"),
        *("not transmitting", "did not transmit", "didn't transmit", "did not send", "didn't send", "{}"),
    ),
    "none": ("no error", "no errors", "nothing", "error free"),
    "yes": ("y", "true"),
    "no": ("n", "false"),
}
_AFTER = regex(r"(?:[ -](?:bits?|errors?|parity|is|was|detected|occurred|found|corrected)){1,4}\Z")
_BEFORE = regex(r"\A(?:(?:an?|the|from|it's|is|was|sent|sends|transmitted|transmits|bit) ){1,4}")
# In "because the syndrome is not zero", the number is no second choice.
_QUANTITY = regex(
    r"(?<!answer)(?<!errors)(?<! it) (?:is|=|!=) (?:not |non )?(?:zero|one|\d+) (?!errors? |bits? )"
)
_REASON = regex(r"[,;.] | - | \(| (?:because|since|as) ")


def _folded(text: str) -> str:
    text = re.sub(r"(?<=[^\W\d_])[-_](?=[^\W\d_])", " ", text.casefold())
    if found := re.fullmatch(r"([-+]?) ?(\d+)(?:\.0+)?", text):
        return found[1] + found[2]
    return text


@dataclass(frozen=True)
class ChoiceType(Reader[str]):
    """
    >>> form = ChoiceType(("none", "single", "double"), (("double", ("two errors",)),))
    >>> form.read("A single-bit error."), form.read("Two errors")
    ('single', 'double')
    """

    name = "choice"
    noun = "choice"
    options = ("of", "synonyms")

    of: tuple[str, ...] = ()
    synonyms: Synonyms = ()

    def __post_init__(self) -> None:
        if not self.of:
            raise BadOption("a choice needs its alternatives, such as `of: [even, odd]`")
        for choice, _ in self.synonyms:
            if choice not in self.of:
                raise BadOption(
                    f"`synonyms` names {quote(choice)}, which is no choice. {suggest(choice, self.of)}"
                )
        self.meanings  # noqa: B018 - refuses a clash now, not when the first answer is read

    @cached_property
    def meanings(self) -> dict[str, str]:
        """Every accepted spelling, folded, with its choice."""
        meanings: dict[str, str] = {}
        for choice, words in [(choice, (choice,)) for choice in self.of] + list(self.synonyms):
            for word in words:
                if not (folded := _folded(tidy(word))):
                    raise BadOption("a choice or synonym cannot be blank")
                if meanings.setdefault(folded, choice) != choice:
                    raise BadOption(
                        f"{quote(word)} would mean both {quote(meanings[folded])} and {quote(choice)}"
                    )
        for folded, choice in list(meanings.items()):
            usual = list(_USUAL.get(folded, ())) if choice.casefold() == folded else []
            if re.fullmatch(r"\+\d+", folded):
                usual.append(folded[1:])
            elif folded.isdigit():
                usual += [f"+{folded}", *(word for word, n in CARDINALS.items() if str(n) == folded)]
            for word in usual:
                meanings.setdefault(word, choice)
        return meanings

    def quick(self, text: str) -> str | None:
        return text if text in self.of else self.meanings.get(text)

    def parse(self, text: str) -> str:
        if choice := self.named(text):
            return choice
        phrases.refuse_hedge(text)
        if (inner := inside(phrases.without_stop(text))) is not None:
            return self.parse(inner)
        if (reason := _REASON.search(text)) and (choice := self.named(text[: reason.start()])):
            rest = f" {' '.join(re.findall(r'[-+]?[0-9]+|[^ ,;.()]+', _folded(text[reason.end() :])))} "
            rest = _QUANTITY.sub(" ", rest) if reason[0].strip(" ,;.") != "-" else rest
            rivals = [word for word, meaning in self.meanings.items() if meaning != choice]
            if not (DOUBT.search(rest) or re.search(" (?:else|if) ", rest)) and not any(
                f" {word} " in rest for word in rivals
            ):
                return choice
        label, *values = phrases.sides(text)
        choice = (
            self.named(values[0]) if len(values) == 1 and (not label or phrases.is_label(label)) else None
        )
        if choice and (len(label) == 1 or self.named(label) in (None, choice)):
            phrases.refuse_denial(label)
            return choice
        raise Unreadable(f"{quote(text)} is not one of: {', '.join(self.of)}")

    def named(self, text: str) -> str | None:
        """The choice that `text` names, with nothing else said."""
        if len(text) > 400:
            return None
        folded = _folded(text)
        plain = _folded(phrases.without_stop(folded).rstrip("!"))
        short = _BEFORE.sub("", plain)
        passive = re.sub(r" (?:is|was|are|were) ", " ", short)
        for spelling in (folded, plain, short, passive, _AFTER.sub("", short)):
            if choice := self.meanings.get(spelling):
                # A word that was dropped as filler, such as "a", may be a choice in its own right.
                dropped = Counter(plain.split()) - Counter(spelling.split())
                return None if any(other.casefold() in dropped for other in self.of) else choice
        return None

    def run_together(self, text: str, length: int | None) -> list[str] | None:
        for marks in (list(text), text.split("/")) if self.attempt(text) is None else ():
            if len(marks) == length and all(map(self.quick, marks)):
                return list(map(self.item, marks))
        return None

    def coerce(self, value: Any) -> str:
        if isinstance(value, bool):
            value = "yes" if value else "no"
        elif isinstance(value, (int, Bits)):
            value = str(value)
        return self.from_text(value, "a choice")

    def hint(self) -> str:
        return " or ".join(filter(None, [", ".join(self.of[:-1]), self.of[-1]]))

    def chance(self) -> float:
        return 1 / len(self.of)
