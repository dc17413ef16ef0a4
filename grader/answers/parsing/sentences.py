"""Answers in more words than a label: a value with its reason, or a sentence that repeats the question.

The text is cut into clauses. The value stands in the first clause, or in a conclusion ("so d = 3").
Every other clause must be a reason, and not a second answer.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, NamedTuple

from grader.answers.parsing import phrases
from grader.answers.parsing.arithmetic import worked_out
from grader.answers.parsing.brackets import cut, inside, masked
from grader.answers.parsing.patterns import regex
from grader.answers.parsing.words import (
    DOUBT,
    FILLER,
    GENERAL,
    NEGATION,
    SUBJECT,
    changes_subject,
    question_words,
    stem,
    stems,
)

if TYPE_CHECKING:
    from grader.answers.parsing.reader import Reader

LONGEST = 600  # characters; a longer text is not searched for its value
_MOST_WORDS = 12  # on either side of a value

_CONCLUSION = regex(r"[,;.]?(?:\s(?:and )?(?:so|therefore|hence|thus)\b,?| ?∴)", re.IGNORECASE)
_REASON = (
    r"[,;.]?\s(?:because|since|as(?! well)|which|where|using|from|i\.e\.,?)\s|"
    r"(?:(?<=\w\w)|(?<=[\d)]))\. (?=[^\W\d])"
)
_LIST_BREAK = regex(_REASON, re.IGNORECASE)
_BREAK = regex(rf"{_REASON}|[,;] |\n| --? (?=[^\W\d]{{2}})| (?=!= ?0\Z)", re.IGNORECASE)
_ARITHMETIC = regex(r"[+*^<>]|!=|[a-z]\(|\d ?x ?\d|\d[a-z]\b|\b[a-z] ?[-/]|[-/] ?[a-z]\b", re.I)
_OPEN = regex(r"\b(?:if|but|also|too|else|then|assuming|should)\b|\.\.\.", re.IGNORECASE)
_PERSONAL = regex(
    r"\b(?:i|my|me|answer|(?:this|that)(?: is|'s) (?:not|wrong|incorrect))\b|\A(?:and|is not|no that)\b", re.I
)
_OTHER_CASE = regex(r"\S*\d\S* (?:for|with|in|at|on|by)\b", re.IGNORECASE)  # 6 for odd parity
_FUNCTIONS = stems("log ln lg sqrt exp")  # "log 3" is not 3
_TOKEN = regex(r"[^\s,;()\[\]=:]+")


class _Clause(NamedTuple):
    text: str
    value: Any  # None if the clause states no value of the type and size that was asked for
    concludes: bool


def value_in(form: Reader[Any], text: str, question: str) -> Any:
    """The one value that tidied text gives as its answer, or None if that is in doubt."""
    if len(text) > LONGEST or DOUBT.search(text) or _OPEN.search(text):
        return None
    phrases.refuse_hedge(text)
    phrases.refuse_other_way(text)
    asked = question_words(question)
    clauses = [
        _Clause(piece, _stated(form, piece, asked), concludes) for piece, concludes in _clauses(form, text)
    ]
    places = [
        at for at, clause in enumerate(clauses) if clause.value is not None and (not at or clause.concludes)
    ]
    if len(places) > 1:
        places = [at for at in places if not _other_subject(clauses[at].text, asked)] or places
    if not places:
        return None
    value = clauses[places[-1]].value
    if len(places) > 1 and not all(form.same(clauses[at].value, value) for at in places):
        return None
    on_topic = not _other_subject(clauses[places[-1]].text, asked)
    for at, clause in enumerate(clauses):
        if clause.value is not None:
            fine = form.same(clause.value, value) or (on_topic and _other_subject(clause.text, asked))
        else:
            fine = at < places[-1] or _explains(form, clause.text, value, asked)
        if not fine:
            return None
    return value


def sentence_note(text: str) -> str:
    """What to add to the reason for refusing `text`, in a check that does not know the question."""
    if len(re.findall(r"[^\W\d_]{2,}", text)) < 2:
        return ""
    return ". This check does not know the question, so marking may still read your sentence"


def mentions(form: Reader[Any], text: str, value: Any, closely: bool) -> bool:
    """Whether a clause of `text` is `value`. Looking `closely` tries each word too."""
    if len(text) > LONGEST:
        return False
    pieces = [side for piece, _ in _clauses(form, text) for side in phrases.sides(piece)]
    if closely and not form.is_list:
        pieces += _tokens(text)
    return any(
        found is not None and form.same(found, value) for found in map(form.attempt, filter(None, pieces))
    )


def answers_another_question(form: Reader[Any], text: str, question: str, value: Any) -> bool:
    """Whether `value` is given only as something that was not asked for: 'column 2' for a row."""
    if form.is_list or form.name == "yesno" or len(text) > LONGEST or not changes_subject(text, question):
        return False
    asked = question_words(question)
    stating = [clause for clause, _ in _clauses(form, text) if _stated(form, clause, asked) == value]
    return bool(stating) and all(changes_subject(clause, question) for clause in stating)


def _clauses(form: Reader[Any], text: str) -> Iterator[tuple[str, bool]]:
    """Each clause, and whether it opens a conclusion."""
    for number, sentence in enumerate(cut(phrases.without_stop(text), _CONCLUSION)):
        pieces = cut(sentence, _LIST_BREAK if form.is_list else _BREAK)
        clauses = [clause for piece in pieces if piece for clause in _without_brackets(piece)]
        yield from ((clause, number > 0 and not at) for at, clause in enumerate(clauses))


def _without_brackets(piece: str) -> tuple[str, ...]:
    """A clause and the remark in brackets after it. In 'S = (1, 2)' the brackets hold no remark."""
    split = phrases.split_remark(piece)
    return split if split and phrases.sides(split[0])[-1] else (piece,)


def _tokens(text: str) -> list[str]:
    return [token.rstrip(".") for token in _TOKEN.findall(text) if token.strip(".")]


def _fitting(form: Reader[Any], text: str) -> Any:
    value = form.attempt(text) if text else None
    return None if value is None or form.misfit(value) else value


def _stated(form: Reader[Any], clause: str, asked: frozenset[str]) -> Any:
    """The value that one clause states."""
    clause = re.sub(r"\A(\w+) ?>=(?=[^=]+=[^=]+\Z)", r"\1 =", clause)  # d >= 2t + 1 = 9
    if (value := _fitting(form, clause)) is not None:
        return value
    if (value := _beside_working(form, clause)) is not None:
        return value
    if clause.endswith(" correct"):  # "bit 5 is correct" names the bit that is not in error
        return None
    words = clause.split(" ")
    known = (FILLER | GENERAL | SUBJECT | asked) - _FUNCTIONS

    def is_padding(word: str) -> bool:
        """A word such as 'two' or 'single' may be in the question and yet be a value."""
        plain = re.sub(r"\([a-z]\)\Z|:\Z", "", word)
        return plain.isalpha() and stem(plain) in known and form.attempt(word) is None

    before, after = (
        next((n for n, word in enumerate(side[:_MOST_WORDS]) if not is_padding(word)), 0)
        for side in (words, [] if form.is_list else words[::-1])
    )
    for start in range(before + 1):
        for end in range(len(words), max(start, len(words) - after - 1), -1):
            if (value := _fitting(form, " ".join(words[start:end]))) is not None:
                return value
    return None


def _beside_working(form: Reader[Any], clause: str) -> Any:
    """The one value in a chain of equalities whose other sides are working: '155 = 31 x 5'."""
    sides = cut(clause, re.compile(r"(?<![!<>])=(?!>)"))
    if len(sides) < 2 or NEGATION.search(clause):
        return None
    if phrases.is_label(sides[0]) and form.attempt(sides[0]) is None:
        sides = sides[1:]
    values = [side for side in sides if form.attempt(side) is not None]
    working = all(phrases.is_working(side) for side in sides if side not in values)
    if len(values) != 1 or not working or (form.is_list and inside(values[0]) is None):
        return None
    value = _fitting(form, values[0])
    return None if any(_comes_to(side, value) is False for side in sides if side not in values) else value


def _comes_to(text: str, value: Any) -> bool | None:
    """Whether arithmetic gives the whole number `value`. None means that this cannot be checked."""
    result = worked_out(text) if type(value) is int else None
    return None if result is None else result // 1 == value  # t = (d - 1)/2 is rounded down


def _other_subject(clause: str, asked: frozenset[str]) -> bool:
    """Whether a clause names some other quantity than the one asked for: 'metric 2', 't = 4'."""
    if _OTHER_CASE.match(clause):
        return False
    words = stems(clause) - FILLER - GENERAL
    symbols = {word for word in words if len(word) == 1}
    initials = {word[0] for word in asked - FILLER}  # d stands for distance
    if words & asked or symbols & initials or words - symbols - SUBJECT:
        return False
    return bool(words)


def _explains(form: Reader[Any], remark: str, value: Any, asked: frozenset[str]) -> bool:
    """Whether a remark only explains the value. If it holds another value, all its words must be known."""
    if (agrees := _comes_to(remark, value)) is not None:
        return agrees
    if _PERSONAL.search(remark) or (len(remark.split()) < 4 and phrases.qualifies(remark)):
        return False
    words = {word for word in stems(remark) - FILLER if len(word) > 1}
    if not (stems(remark) or _ARITHMETIC.search(remark)):
        return False
    restated = re.match(r"(?:the )?(\w+) is \d", remark)
    if restated and stem(restated[1]) in asked:
        return False
    unknown = words - GENERAL - SUBJECT - asked
    others = (_fitting(form, token) for token in _tokens(remark) if not token.isalpha() or len(token) > 2)
    if all(other is None or form.same(other, value) for other in others):
        denied = NEGATION.search(remark) and not words & (SUBJECT | GENERAL)
        return len(unknown) <= len(words) * 2 / 3 and not denied
    if unknown or _OTHER_CASE.match(remark):
        return False
    return bool(_ARITHMETIC.search(remark) or (words & SUBJECT) - asked) and "->" not in masked(remark)
