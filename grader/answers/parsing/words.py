"""The words that a sentence around an answer may use, and the words that show doubt."""

from __future__ import annotations

import re
from functools import lru_cache

from grader.answers.parsing.patterns import regex

# A hedge, a condition or a change of mind.
DOUBT = regex(
    r"\?|\b(?:maybe|perhaps|possibly|probably|might|may (?:also )?be|unsure|unknown|not sure|idk|dunno|"
    r"guess\w*|depends|"
    r"wait|actually|sorry|oops|typo|scratch|ignore|i mean\w*|meant|do(?:n'?t| not) know|instead|"
    r"otherwise|unless|"
    r"could (?:also )?be(?! \w+(?:er|ed)\b))\b",
    re.IGNORECASE,
)
NEGATION = regex(
    r"\b(?:no|not|never|nothing|none|zero(?= errors?)|cannot|cant|"
    r"doesnt|isnt|wont|fails? to|unable to)\b|n't\b",
    re.I,
)
_WORD = regex(r"[^\W\d_]+")
_ENDING = regex(r"(?<=\w{3})(?:ie[sd]|y|(?:able|ion|ing|ed|es|e|(?<!s)s)s?)\Z")


@lru_cache(maxsize=4096)
def stem(word: str) -> str:
    """A word without its ending, so that its forms compare equal.

    >>> {stem(word) for word in ("flip", "Flips", "flipped")}
    {'flip'}
    """
    return re.sub(r"(?<=\w{2})([a-z])\1\Z", r"\1", _ENDING.sub("", word.lower()))


def stems(text: str) -> set[str]:
    return set(map(stem, _WORD.findall(text.replace("'s ", " "))))


# Words that join a sentence together, and say nothing about the value in it.
FILLER = stems(
    "a an the this that such it its they there we i my is are was were be been being has have had "
    "do does did can will would must "
    "of in at on to for by with from and as which what how many only always indeed "
    "get got gives go goes comes out need find found occurs occurred "
    "equal equals exactly could certainly definitely them contains"
)
# Words that can name the answer to almost any question.
GENERAL = stems("answer ans result value final bit position pos index place error wrong correct number one")
# The things that an answer may be, or may count.
NOUNS = (
    "symbol digit chip erasure location row column col step stage word codeword code remainder syndrome "
    "message data checksum crc sum product quotient distance period rate length weight pattern vector "
    "flip check parity equation state sequence polynomial probability clock cycle time signal generator "
    "codebook ber ratio element coefficient burst exponent transmission attempt"
)
# The words of the subject. A remark made of these explains a value; any other word might take it back.
SUBJECT = stems(
    f"{NOUNS} dmin metric path tail memory cell register input output degree "
    "factor multiple root power term matrix table bound frame packet block grid channel receiver "
    "decoder sender encoder station noise case pair formula xor mod lcm gcd floor ceil log min max minimum "
    "maximum smallest lowest nearest nonzero zero odd even overall average total possible differ agree fail "
    "match add divide multiply detect send sent receive transmit decode encode hamming each per "
    "divisible uncorrectable rounded approximately significant figure within closer nearer another same "
    "maximal rest"
)
# A question may use these words, but next to a value they change what it means.
_LIMITING = stems(
    "no not none never or if but least most more less than before after between without other except all "
    "left right first last next half minus twice"
)


@lru_cache(maxsize=1024)
def question_words(question: str) -> frozenset[str]:
    """The words that an answer may repeat from its question. The question may hold template tags."""
    plain = re.sub(r"\{\{.*?\}\}|\{%.*?%\}|\\[a-zA-Z]+", " ", question)
    return frozenset(stems(plain) - _LIMITING)


# Quantities that are easily confused. The names of one quantity stand together.
_RIVALS = (
    (stems("remainder check crc syndrome"), stems("quotient"), stems("generator divisor")),
    (stems("row"), stems("column col")),
    (stems("detect"), stems("correct")),
)
_UPPER_LIMIT = regex(r"\b(?:up to|at most|can (?:\w+ )?(?:detect|correct))\b", re.IGNORECASE)
_ASKS_FOR_LIMIT = stems("can sure guarantee always up most maximum largest longest")


def changes_subject(text: str, question: str) -> bool:
    """Whether `text` names a rival of the quantity asked for, or gives a limit where none was asked for.

    >>> [changes_subject(text, "Which row fails?") for text in ("row 2", "column 2", "up to 2")]
    [False, True, True]
    """
    said, asked = stems(text), stems(re.split(r"[.?]\s", question)[0])  # the rest says how to write it
    if _UPPER_LIMIT.search(text) and not stems(question) & _ASKS_FOR_LIMIT:
        return True
    for group in _RIVALS:
        wanted = [names for names in group if names & asked]
        named = [names for names in group if names & said]
        if wanted and named and not any(names in wanted for names in named):
            return True
    return False
