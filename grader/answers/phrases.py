"""The words around a value: labels, working, units, remarks and hedges."""

from __future__ import annotations

import re

from grader.answers.base import Unreadable
from grader.answers.brackets import cut, masked
from grader.answers.text import quote

_HEDGE = re.compile(r"\b(?:or|either|maybe|perhaps|possibly|probably|unsure|idk|vs)\b|±|\+/-", re.IGNORECASE)
_DENIAL = re.compile(r"\b(?:not|never|except|than|cannot|wrong answer)\b|n't\b|[!<>]=", re.IGNORECASE)
_EQUALS = re.compile(r"(?::=|~=|==?>?|-{1,2}>|≈|≡|:)|\b(?:is|are|was|were|equals|gives)\b:?", re.IGNORECASE)
_SYMBOL = r"[^\W\d_]+'?\d{0,3}(?:_\{?\w{1,12}\}?)?(?:\([\w^ ,|=]{1,16}\))?'?"
_LABEL = re.compile(rf"{_SYMBOL}(?:[ /-]{_SYMBOL}){{0,11}}(?: #?\d{{1,3}})?")
_WORKING = re.compile(r"[-+*/^(!]|\b(?:mod|xor|x)\b", re.IGNORECASE)
_SEVERAL = re.compile(r"[,;\n]|\b(?:and|but|if|then)\b", re.IGNORECASE)
_STOP = re.compile(r"(?<!\.)[.;,]\Z")

_NOUNS = (
    "answer|result|value|bit|symbol|digit|chip|error|erasure|position|pos|index|location|place|row|column|col|"
    "step|stage|word|codeword|code|remainder|syndrome|message|data|checksum|crc|sum|product|quotient|distance|"
    "period|rate|length|weight|pattern|vector|flip|check|parity|equation|state|sequence|polynomial|probability|"
    "clock|cycle|time|signal|generator|codebook|ber|ratio|element|coefficient|number"
)
_LEAD = re.compile(
    rf"(?:(?:(?:{_NOUNS})s?|the|my|final|in|at|of|so|about|approx|approximately|roughly|exactly|only|up to|"
    r"at most|minimum|corrected|transmitted|sent|decoded|detects|corrects|no\.)\b\.? ?|[#~] ?){1,10}",
    re.IGNORECASE,
)
_UNIT = re.compile(
    rf"(?:(?<=\d)|[ -])(?:(?:{_NOUNS})s?|db|volts?|v|bytes?|long|wrong|flipped|total|single|redundant|"
    r"correctable|uncorrectable|each|per|in|from the left|from left|is wrong|is flipped)\Z",
    re.IGNORECASE,
)
_PLAIN_WORDS = re.compile(r"[^\W\d_]{2,}(?:[ ,'-]{1,2}[^\W\d_]+)*")
# A remark that may change what the value means cannot be dropped.
_QUALIFIER = re.compile(
    r"\b(?:right|revers\w*|backwards?|lsb|lowest|ascending|rising|invert\w*|complement\w*|negat\w*|minus|"
    r"powers?|exponents?|logs?|percent|thousands?|millions?|hex\w*|bin\w*|oct\w*|dec\w*al|alpha|silent|"
    r"zero|one|two|three|four|five|six|seven|eight|nine|ten)\b",
    re.IGNORECASE,
)


def refuse_hedge(text: str) -> None:
    if found := _HEDGE.search(text):
        raise Unreadable(f"{quote(found[0])} leaves the answer open; give one answer")


def refuse_denial(text: str) -> None:
    if found := _DENIAL.search(text):
        raise Unreadable(f"{quote(found[0])} does not say what the answer is; give the value alone")


def without_stop(text: str) -> str:
    """`text` without the punctuation that ends a sentence. An ellipsis stays."""
    return _STOP.sub("", text).rstrip() if len(text) > 1 else text


def is_label(text: str) -> bool:
    """Whether `text` names a quantity: 'r(x)', 'S_1', 'the minimum distance'."""
    return len(text) <= 80 and bool(_LABEL.fullmatch(text))


def is_working(text: str) -> bool:
    """Whether `text` looks like one step of a calculation."""
    return bool(_WORKING.search(text)) and not _SEVERAL.search(masked(text))


def sides(text: str) -> list[str]:
    """The sides of a chain of equalities.

    >>> sides("R = k/n = 12/15"), sides("the remainder is 011")
    (['R', 'k/n', '12/15'], ['the remainder', '011'])
    """
    return cut(text, _EQUALS) if _EQUALS.search(text) else [text]


def without_heading(text: str) -> str:
    """A list without the words that introduce it: 'positions: 3, 5', 'bits 3 and 5'."""
    found = _EQUALS.search(masked(text))
    if found and (not found.start() or is_label(text[: found.start()].strip())):
        return text[found.end() :].strip()
    return text


def without_words(text: str) -> str:
    """`text` without well-known words before the value and units after it.

    >>> without_words("the 2nd bit"), without_words("error in position 7"), without_words("6 dB")
    ('2nd', '7', '6')
    """
    if lead := _LEAD.match(text):
        text = text[lead.end() :]
    for _ in range(5):
        if not (unit := _UNIT.search(text, max(0, len(text) - 20))):
            break
        text = text[: unit.start()].rstrip()
    return text


def split_remark(text: str) -> tuple[str, str] | None:
    """The value and the remark of 'value (remark)'."""
    if not text.endswith(")"):
        return None
    start = masked(text).rfind(" (")
    if start < 1 or masked(text)[start + 2 : -1].strip("·"):
        return None
    return text[:start], text[start + 2 : -1].strip()


def is_harmless(remark: str) -> bool:
    """Whether a remark is plain words that cannot change the value before it."""
    return len(remark) <= 200 and bool(_PLAIN_WORDS.fullmatch(remark)) and not _QUALIFIER.search(remark)
