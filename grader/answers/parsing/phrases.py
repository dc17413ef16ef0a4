"""The words around a value: labels, working, units, reasons and hedges."""

from __future__ import annotations

import re

from grader.answers.base import Unreadable
from grader.answers.parsing.brackets import cut, masked
from grader.answers.parsing.patterns import regex
from grader.answers.parsing.tidying import quote
from grader.answers.parsing.words import DOUBT, GENERAL, NOUNS, SUBJECT, stems

_HEDGE = regex(r"\b(?:or|either|maybe|perhaps|possibly|probably|unsure|idk|vs)\b|±|\+/-", re.IGNORECASE)
_DENIAL = regex(r"\b(?:not|never|except|than|cannot|wrong answer)\b|n't\b|[!<>]=", re.IGNORECASE)
_QUESTION = regex(r"(?:is|are|was|does|do|can) (?:an?|the|it|there|this) [\w ]+\.?", re.IGNORECASE)
_EQUALS = regex(r"(?::=|~=|==?>?|-{1,2}>|≈|≡|:)|\b(?:is|are|was|were|equals|gives)\b:?", re.IGNORECASE)
_SUFFIX = r"'?\d{0,3}(?:_\w{1,12}|_\{[\w ,]{1,16}\})?(?:[(\[][\w^ ,|=<>]{1,24}[)\]])?'?"
_SYMBOL = rf"(?:[^\W\d_][\u0300-\u036f]?)+{_SUFFIX}"
_LABEL = regex(rf"{_SYMBOL}(?:(?:[ /-]|\.{{1,3}} ?){_SYMBOL}){{0,11}}(?: #?\d{{1,3}})?")
_WORKING = regex(r"[-+*/^(!]|\b(?:mod|xor|x)\b", re.IGNORECASE)
_SEVERAL = regex(r"[,;\n]|\b(?:and|but|if|then)\b", re.IGNORECASE)
_STOP = regex(r"(?<!\.)[.;,]\Z")

_FRAME = regex(
    r"\A(?:ans\. |i think(?: that)? |∴ ?|[-=]> ?)|,? (?:i think|\(final answer\)|✓|✔)\Z", re.IGNORECASE
)
_PART = regex(r"(?:\(?[a-h]\)|\d{1,2}[a-h][:)]|\d{1,2} ?\([a-h]\):?) ")
_DASHED = regex(
    r"(?P<label>[^\W\d][\w ./]{0,60}?)(?<! is)(?P<dash> ?:?-\s?)"
    r"(?P<rest>[-+]?[\d.(\[{].*|(?<=\s)\w.*)",
    re.DOTALL,
)
_LOOSE_DASH = regex(r"- |(?<=[^\W\d]|[:.])-|(?<=[^\W\d] |: |\. )-")

_NOUNS = f"answer result value bit error position pos index place number {NOUNS}".replace(" ", "|")
_LEAD = regex(
    rf"(?:(?:(?:{_NOUNS})s?|the|my|final|ans|in|at|of|so|about|approx|approximately|roughly|exactly|only|"
    r"up to|at most|minimum|corrected|transmitted|sent|decoded|(?:can )?(?:detect|correct)s?|it's|it|"
    r"(?:i|we) (?:got|get|found|need)|no(?=\.))\b\.? ?|[#~] ?){1,10}",
    re.IGNORECASE,
)
_PRECISION = (
    r"\d{1,2} ?(?:s\.? ?f\.?|d\.? ?p\.?|sig(?:nificant|\.)? ?(?:figs?\.?|figures|digits)|decimal places)"
)
_UNIT = regex(
    rf"(?:(?<=\d)|,? |-)(?:(?:{_NOUNS})s?|db|decibels?|volts?|v|long|wrong|flipped|"
    rf"total|single|redundant|correctable|"
    rf"uncorrectable|each|per|in|from (?:the )?left|mod(?:ulo)? 2|"
    rf"(?:over|in) gf\([\d^]{{1,4}}\)|to {_PRECISION})\Z",
    re.IGNORECASE,
)
_PREDICATE = regex(
    r" (?:is|are|was|were|can be) (?:wrong|flipped|bad|incorrect|in error|corrupt(?:ed)?|needed|required|"
    r"sent|transmitted|detected|corrected)\Z",
    re.IGNORECASE,
)
_REASON = regex(
    r"(?:[,;.]? --? |[,;.]? \(?|\n)(?:because|since|as|after|using|which|where|assuming)\b", re.IGNORECASE
)
# What follows a reason may be a correction, a second case or more of the answer.
_SECOND_THOUGHT = regex(
    r"\?|[,;\n] ?[-+]?\d|\A well\b|"
    r"\b(?:but|so|then|actually|otherwise|else|instead|wait|final|also|if|because|assuming|using|answer|i)\b|"
    r"\A is (?:wrong|not (?:right|correct|it))\b",
    re.IGNORECASE,
)
_HARMLESS = regex(
    rf"[^\W\d_]{{2,}}(?:[ ,'-]{{1,2}}[^\W\d_]+)*|(?:to )?{_PRECISION}|"
    rf"\d{{1,4}}[ -](?:{_NOUNS})s?|mod(?:ulo)? 2",
    re.IGNORECASE,
)
# Words that may change what a value means, and so cannot be dropped.
_OTHER_WAY = (
    r"from (?:the )?(?:right|back|end)|other end|right to left|"
    r"rightmost|revers\w*|backwards?|lsb|lowest(?! weight| non)|ascending|rising"
)
_TURNED = regex(rf"\b(?:{_OTHER_WAY})\b", re.IGNORECASE)
_QUALIFIER = regex(
    rf"\b(?:{_OTHER_WAY}|right|invert\w*|complement\w*|negat\w*|minus|powers?|exponents?|logs?|percent|"
    r"thousands?|millions?|bytes?|hex\w*|bin\w*|oct\w*|decimal(?! places)|alpha|silent|none|not|"
    r"(?<!non-)zero|one|two|three|four|five|six|seven|eight|nine|ten)\b",
    re.IGNORECASE,
)
_BASE_LABEL = regex(
    r"(?:^| )\(?(?:in )?(bin(?:ary)?|oct(?:al)?|hex(?:adecimal)?|decimal)\)?\Z", re.IGNORECASE
)


def refuse_hedge(text: str) -> None:
    if found := _HEDGE.search(text) or (" " in text and DOUBT.search(text.replace("?", ""))):
        raise Unreadable(f"{quote(found[0])} leaves the answer open; give one answer")


def refuse_denial(text: str) -> None:
    """Brackets are left alone, since P(X >= 3) is only a name."""
    if _DENIAL.search(text) and (found := _DENIAL.search(masked(text))):
        raise Unreadable(f"{quote(found[0])} does not say what the answer is; give the value alone")


def refuse_question(text: str) -> None:
    """A verb before its subject opens a question, even with no question mark: 'Is an error detected'."""
    if _QUESTION.fullmatch(text):
        raise Unreadable("this is a question; give the answer alone")


def refuse_other_way(text: str) -> None:
    if found := _TURNED.search(text):
        raise Unreadable(f"{quote(found[0])} changes the meaning; use the order that the question states")


def without_stop(text: str) -> str:
    """`text` without the punctuation that ends a sentence. An ellipsis stays."""
    return _STOP.sub("", text).rstrip() if len(text) > 1 else text


def without_frame(text: str) -> str:
    """A whole answer without what only says that it is the answer: 'Ans.', 'I think'."""
    return _FRAME.sub("", text).strip() or text


def without_label_dash(text: str) -> str:
    """`text` with a colon for the dash that ends its label. A dash that only touches the number is its sign.

    >>> [without_label_dash(text) for text in ("Ans- 5", "Row-5", "d:- 3", "sum -5", "n - 1")]
    ['Ans: 5', 'Row: 5', 'd: 3', 'sum -5', 'n - 1']
    """
    if text.count(":") == text.count(":- ") + text.count(":-\n"):
        text = text.replace(":-", ":")
    found = _DASHED.fullmatch(text)
    if not found or found["dash"] == " -" or ":" in found["dash"]:
        return text
    label, rest = found["label"], found["rest"]
    if not is_label(label) or re.search(r"[^\W\d] ?-", rest) or _QUALIFIER.search(label):
        return text
    subtraction = len(label) < 3 or rest == "1" or "=" in rest or re.fullmatch("[A-Fa-f]+", label)
    return text if subtraction and without_words(f"{label} 0") != "0" else f"{label}: {rest}"


def dash_readings(text: str) -> list[str]:
    """The text as it would be if its dashes were punctuation, or if the one after its label were a sign."""
    found = _DASHED.fullmatch(text)
    readings = [found["rest"], f"-{found['rest']}"] if found else []
    spaced = " ".join(_LOOSE_DASH.sub(" ", after_part_label(text) or text).split())
    return readings + [spaced] * (spaced != text)


def after_part_label(text: str) -> str | None:
    """What follows the part's own label, '(b)' or '2b:', if the student has copied it."""
    found = _PART.match(text)
    return text[found.end() :] if found and not re.search(r"\s\(?[b-h]\) ", text[found.end() :]) else None


def statement(text: str) -> str:
    """`text` without the reason given for it and the end of its sentence. Hedges are refused.

    >>> statement("bit 3 is wrong, because checks 1 and 2 fail.")
    'bit 3'
    """
    refuse_hedge(text)
    text = without_stop(text)
    if " " not in text:
        return text
    refuse_other_way(text)
    if (reason := _REASON.search(text)) and reason.start():
        unfinished = "(" in reason[0] and not text.endswith(")")
        if unfinished or _SECOND_THOUGHT.search(text[reason.end() :]):
            raise Unreadable("the explanation may change the answer; give the value alone")
        text = text[: reason.start()]
    return _PREDICATE.sub("", text)


def is_label(text: str) -> bool:
    """Whether `text` names a quantity: 'r(x)', 'S_1', 'the minimum distance'."""
    return len(text) <= 80 and bool(_LABEL.fullmatch(text))


def base_named(label: str) -> str | None:
    """The base that a label such as 'codeword in hex' gives to its value."""
    found = _BASE_LABEL.search(label)
    return found[1] if found else None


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
    """A list without the label that introduces it: 'positions: 3, 5'."""
    found = _EQUALS.search(masked(text))
    if found and (not found.start() or is_label(text[: found.start()].strip())):
        refuse_denial(text[: found.start()])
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
        if not (unit := _UNIT.search(text, max(0, len(text) - 30))):
            break
        text = text[: unit.start()].rstrip()
    return text


def split_remark(text: str) -> tuple[str, str] | None:
    """The value and the remark of 'value (remark)'."""
    if not text.endswith(")"):
        return None
    outer = masked(text)
    start = outer.rfind(" (")
    if start < 1 or outer[start + 2 : -1].strip("·"):
        return None
    return text[:start], text[start + 2 : -1].strip()


def qualifies(remark: str) -> bool:
    """Whether a remark has a word that could change what a value means, such as 'inverted' or 'hex'."""
    return bool(_QUALIFIER.search(remark))


def is_harmless(remark: str) -> bool:
    """Whether a remark is plain words, or a size, that cannot change the value before it."""
    if len(remark) > 200 or not _HARMLESS.fullmatch(remark) or qualifies(remark) or "answer" in remark:
        return False
    return any(map(str.isdigit, remark)) or bool(stems(remark) & (SUBJECT | GENERAL))
