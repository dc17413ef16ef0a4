"""Cutting a list into its items: at commas if it has any, and otherwise at spaces."""

from __future__ import annotations

import re
from itertools import accumulate
from typing import Any

from grader.answers.base import Unreadable
from grader.answers.parsing import phrases
from grader.answers.parsing.brackets import cut, masked
from grader.answers.parsing.patterns import regex
from grader.answers.parsing.reader import Reader
from grader.answers.parsing.tidying import quote

_COMMA = regex(r"[,;]? ?(?:\band\b|&)|[,;|]", re.IGNORECASE)
_NOT_DECIMAL_COMMA = regex(r"(?<!\d),|,(?!\d)|[;|]")
_SPACE = regex(r"\s+|(?<=[)\]}])(?=[(\[{])")
_ROW_END = regex(r";\n?|\n")
_BIT_WORD_ENDS = (_ROW_END, regex(r"[,;]\n?|\n"), regex("/"))
_TIGHT = regex(r" ?(\^|\*\*?|/) ?")
_TIMES_TEN = regex(r"(?<=\d) ?x ?(?=10\^)")
_SIGNED_RUN = regex(r"(?:[-+]?\d+)(?:[-+]\d+)+")
_EMPTY = regex(
    r"|none|nothing|nil|(?:the )?(?:empty|null)(?: set| list)?|"
    r"no (?:error|erasure|position|step|value|member|bit|word|other|root)s?",
    re.IGNORECASE,
)
_LONGEST_ITEM = 5  # words


def is_empty(text: str, form: Reader[Any]) -> bool:
    """Whether `text` says that there are no items, and is not itself one of them."""
    return bool(_EMPTY.fullmatch(text)) and not (form.name == "choice" and form.attempt(text))


def plain_items(text: str, form: Reader[Any]) -> list[Any] | None:
    """The items, if each is spelt in the plainest way and is of the right size."""
    if form.is_list:
        return None
    values = list(map(form.quick, text.split(", " if "," in text else " ")))
    return None if any(value is None or form.misfit(value) for value in values) else values


def split_items(text: str, form: Reader[Any], length: int | None) -> list[Any]:
    """The items of tidied text that has no labels and no outer brackets. `length` is used only in a doubt.

    >>> from grader.answers.types.integer import IntegerType
    >>> split_items("-1+1-3", IntegerType(), None), split_items("bits 3, 5 and 7", IntegerType(), None)
    ([-1, 1, -3], [3, 5, 7])
    """
    if form.is_list:
        return [form.item(row) for row in split_rows(text)]
    if (values := _whole_list(text, form, length)) is not None:
        return values
    if (remarked := phrases.split_remark(text)) and re.fullmatch(r"\d+ [a-z]+", remarked[1]):
        text = remarked[0]  # a count of the items
    pieces = cut(text.replace(",\n", ",").replace(";\n", ";"), _separator(text, form, length))
    if len(pieces) > 1:
        pieces = pieces[text[0] == "|" : len(pieces) - (not pieces[-1])]
        if "" in pieces:
            raise Unreadable(f"item {pieces.index('') + 1} of the list is missing")
    if length and length > 1 and form.is_number and text.isdigit() and len(text) >= length:
        raise Unreadable(f"{quote(text)} may be several numbers; put spaces between them")
    values = []
    for piece in pieces:
        for line in [piece] if form.is_algebraic and re.search(r"\+\n|\n\+", piece) else cut(piece, _ROW_END):
            values += _read_piece(line, form, alone=len(pieces) == 1, length=length)
    if (size := form.word_length()) and len(values) > 3:
        halves = [{len(word) for word in values[start::2]} for start in (0, 1)]
        if {size} in halves and not halves[0] & halves[1]:  # each message with its codeword
            raise _other_bits(size)
    return values


def _other_bits(size: int) -> Unreadable:
    return Unreadable(f"there are other bits beside the words of {size} bits; list those words alone")


def split_rows(text: str, expected: int | None = None) -> list[str]:
    """Rows that end in semicolons or line breaks, or that each stand in brackets."""
    outer = masked(text)
    if re.fullmatch(r"(?:[(\[{]·*[)\]}][,; \n]*)+", outer):
        return [text[found.start() : found.end()] for found in re.finditer(r"[(\[{]·*[)\]}]", outer)]
    rows = cut(text.rstrip(";"), _ROW_END)
    if len(rows) != expected and ";" in outer.rstrip(";"):  # then a line break only wraps a long row
        rows = cut(text.rstrip(";"), re.compile(";"))
    return [row.rstrip(",") for row in rows if row or len(rows) == expected]


def _whole_list(text: str, form: Reader[Any], length: int | None) -> list[Any] | None:
    """The spellings that only make sense of the list as a whole."""
    if length and length > 2 and len(steps := text.split("->")) == length:
        return [form.item(step.strip()) for step in steps]
    if (values := form.run_together(text, length)) is not None:
        return values
    size = form.word_length()
    if size and length and len(text) == size * length and not text.strip("01"):
        return [form.item(text[i : i + size]) for i in range(0, len(text), size)]
    if size and size > 1:
        for separator in _BIT_WORD_ENDS:  # commas and bars may also group the bits of one word
            pieces = cut(text, separator)
            words = [form.attempt(piece) for piece in pieces] if len(pieces) > 1 else [None]
            if all(word is not None and len(word) == size for word in words):
                return words
    return None


def _separator(text: str, form: Reader[Any], length: int | None) -> re.Pattern[str]:
    """In a list of decimals, a comma between digits may be a decimal comma."""
    if form.name not in ("real", "fraction") or "." in text or not re.search(r"\d,\d", text):
        return _COMMA
    words = [word for word in re.split(r"[;|\s]+|,\s", text) if word]
    if any(word.count(",") > 1 or re.search(r",\D|/", word) for word in words):
        return _COMMA
    as_separators = len(words) + sum("," in word for word in words)
    if length == len(words) or (len(words) > 1 and length != as_separators):
        return _NOT_DECIMAL_COMMA
    if length == as_separators:
        return _COMMA
    raise Unreadable(f"the comma in {quote(text)} may be a decimal comma or not; use a decimal point")


def _read_piece(text: str, form: Reader[Any], alone: bool, length: int | None) -> list[Any]:
    """What stands between two commas, or the whole list if it has none."""
    if not text:
        return []
    if (value := form.quick(text)) is not None and not form.misfit(value):
        return [value]
    if len(sides := phrases.sides(text)) > 1:
        if not alone and phrases.is_label(sides[0]) and form.attempt(sides[0]) is None:
            raise Unreadable(f"cannot place the label {quote(sides[0])}; list the values alone, in order")
        if alone and (length or 1) > 1:
            raise Unreadable(f"cannot tell which side of {quote(text)} is the list; give the values alone")
        return [form.item(text)]
    if form.name == "bits" and not re.search(r"[^01\s]", text):
        return [form.item(word) for word in _bit_words(text.split(), form.word_length(), alone)]
    if (
        not alone
        and not (form.is_number and re.search(r"\d \d", text))
        and (value := form.attempt(text)) is not None
    ):
        return [value]
    if form.is_number:
        text = _signs_apart(_TIMES_TEN.sub("*", text), length)
    text = _TIGHT.sub(r"\1", text)
    if form.is_algebraic:
        text = re.sub(r"\s?([-+])\s?", r"\1", text)
    words = cut(text, _SPACE)
    return _longest_first(words, form) if form.name == "choice" else _shortest_first(words, form)


def _signs_apart(text: str, length: int | None) -> str:
    """Split '-1+1-3' at its signs. '1-3' may be a span or a sum, unless the count shows it to be a list."""
    words: list[str] = []
    for word in re.sub(r"([-+]) (?=\d)", r"\1", text).split(" "):
        words += re.findall(r"[-+]?\d+", word) if _SIGNED_RUN.fullmatch(word) else [word]
    dashes_only = re.fullmatch(r"\d+(?: ?- ?\d+)+", text)  # 1-3-5 is more likely three positive numbers
    if words == text.split(" ") or text[0] in "-+" or (len(words) == length and not dashes_only):
        return " ".join(words)
    raise Unreadable(f"{quote(text)} may be a span, a sum or a list; put commas between the numbers")


def _shortest_first(words: list[str], form: Reader[Any]) -> list[Any]:
    """Items of one word each, but for those such as 'bit 3', '3 errors' and 'a^3 (011)'."""
    values: list[Any] = []
    last = start = 0
    while start < len(words):
        remark = bool(values) and words[start][0] == "(" and words[last][0] != "("
        for end in range(start + 1, min(start + _LONGEST_ITEM, len(words)) + 1) if not remark else ():
            if (value := form.attempt(" ".join(words[start:end]))) is not None:
                values.append(value)
                last, start = start, end
                break
        else:
            if not values or start - last >= _LONGEST_ITEM:
                form.item(words[start])
                raise Unreadable(f"{quote(words[start])} is not one {form.noun}")
            start += 1
            values[-1] = form.item(" ".join(words[last:start]))
    return values


def _longest_first(words: list[str], form: Reader[Any]) -> list[Any]:
    """Choices, some of which are several words: 'no signal'."""
    values, start = [], 0
    while start < len(words):
        for end in range(min(start + _LONGEST_ITEM, len(words)), start + 1, -1):
            text = " ".join(words[start:end])
            if not re.search(r"\(| - ", text) and (value := form.attempt(text)) is not None:
                break
        else:
            end, value = start + 1, form.item(words[start])
        values.append(value)
        start = end
    return values


def _bit_words(words: list[str], size: int | None, alone: bool) -> list[str]:
    """Spaces may separate the words, or group the bits of one word. The word length tells which."""
    joined = "".join(words)
    if not size:
        return words if alone else [joined]
    regrouped = [""]
    for word in words:
        regrouped += [word] if len(regrouped[-1]) >= size else [regrouped.pop() + word]
    if all(len(word) == size for word in regrouped):
        return regrouped
    lengths = list(map(len, words))
    if not alone and len(joined) > size + 1 and size in (*accumulate(lengths), *accumulate(lengths[::-1])):
        raise _other_bits(size)
    return [joined] if not alone and len(joined) < 2 * size - 1 else words
