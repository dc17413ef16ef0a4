"""Whether a sentence says yes or no to a question, when it uses neither word."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from grader.answers.parsing.patterns import regex
from grader.answers.parsing.words import FILLER, GENERAL, NEGATION, SUBJECT, question_words, stems

_CLAUSE_END = regex(r"[,;:.!\n]| - | \(|\)\Z|\b(?:because|since|as|so|thus|hence|therefore|but|and)\b")
_PRONOUN = regex(r"\s*(?:it|they|there)\b")
_GOOD = stems(
    "valid correct correctly right exist intact clean fine "
    "ok okay good accept pass satisfy hold meet met allow possible"
)
_BAD = stems("corrupt damage violate exceed break broken reject discard fail wrong bad")
_SAME_MEANING = (
    (r"\b(?:un|non-? ?|in(?=valid|correct|compat)|im(?=poss|prim))(?=[a-z]{5})(?!der|ique|iform)", "not "),
    (r"\b(?:errors?[- ]free|free (?:of|from) errors?|without (?:any )?errors?|a codeword)\b", "valid"),
    (r"\b(?:remainder|syndrome) (?:is|=) (?:zero|0+)\b(?! ?\d)", "valid"),
    (r"\b(?:miss(?:es|ed)?|overlook\w*|slips? (?:through|by|past))\b", "not detect"),
    (r"\b(?:catch\w*|caught|notic\w+|spot\w*|flag\w*|sees?|seen)\b", "detect"),
    (r"\b(?:ca|wo)n't\b", "can not"),
    (r"\bcannot\b", "can not"),
    (r"\ball\b", "every"),
)


class Claim(NamedTuple):
    verdict: bool
    clear: bool  # whether it could be the whole answer; if not, it can only contradict a verdict


def claims(text: str, question: str, synonyms: Mapping[str, bool]) -> Iterator[Claim]:
    """What each clause of lower-case text says to the question. `synonyms` are the part's own phrases.

    >>> list(claims("the error is not detected", "Does the receiver detect an error?", {}))
    [Claim(verdict=False, clear=True)]
    """
    first = re.split(r"[?,]", question)[0]
    asked = question_words(first) - FILLER
    positive = {phrase: verdict for phrase, verdict in synonyms.items() if not _parts(phrase)[1]}
    terms = {
        word: verdict for phrase, verdict in positive.items() for word in stems(phrase) - FILLER - GENERAL
    }
    # A yes may be good news ("Is it allowed?") or bad news ("Is an error detected?").
    news = {(word in _GOOD) == verdict for word, verdict in terms.items() if word in _GOOD | _BAD}
    if not news and {"detect", "error"} <= asked and "ever" not in asked:
        news = {False}
    for clause in filter(str.strip, _CLAUSE_END.split(text)):
        words, negations = _parts(clause)
        affirms = negations % 2 == 0
        known = negations < 2 and not words - asked - set(terms) - GENERAL - SUBJECT - _GOOD - _BAD
        on_topic = known and not words & SUBJECT - asked - {"cod", "crc", "generator", "polynomial"}
        if named := words & set(terms):
            yield from (Claim(terms[word] == affirms, on_topic) for word in named)
        elif words <= asked and 2 * len(words) > len(asked) and not NEGATION.search(first):
            yield Claim(affirms, not terms and asked - words <= SUBJECT - {"detect"})
        elif (not words and _PRONOUN.match(clause)) or (words == {"error"} and news == {False}):
            yield Claim(affirms, False)  # "it does not", "there is no error"
        elif len(news) == 1 and (judged := words & (_GOOD | _BAD)):
            clear = on_topic and news == {True} and bool(words & asked)
            yield from (Claim(((word in _GOOD) == affirms) in news, clear) for word in judged)


def is_unknown_remark(text: str, question: str) -> bool:
    """Whether a remark has no figures, and words that are neither the question's nor the subject's."""
    words = {word for word in _parts(text)[0] if len(word) > 1}
    unknown = words - question_words(question) - GENERAL - SUBJECT - _GOOD - _BAD
    return bool(unknown) and not re.search(r"\d", text)


def _parts(clause: str) -> tuple[set[str], int]:
    """The words of a clause that carry meaning, and how many times it is negated."""
    for pattern, plain in _SAME_MEANING:
        clause = re.sub(pattern, plain, clause)
    rest, negations = NEGATION.subn(" ", clause)
    return stems(rest) - FILLER, negations
