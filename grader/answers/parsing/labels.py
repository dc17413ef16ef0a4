"""Headings on lists, and labels on their items, which may then come in any order."""

from __future__ import annotations

import re
from functools import lru_cache
from itertools import pairwise

from grader.answers.base import Unreadable
from grader.answers.parsing import phrases
from grader.answers.parsing.brackets import cut, inside, masked, unwrapped
from grader.answers.parsing.patterns import regex
from grader.answers.parsing.tidying import quote, tidy

Labels = tuple[str, ...]
Pairs = list[tuple[str, str]]

_KINDS = r"(?:station|sender|user|node|row|state|equation|check|syndrome|step|position|bit|weight|clock|time)"
_INDEX = r"_?\d{1,3}|_\w|[_^]?[({\[]·{1,12}[)}\]]|\^\d{1,3}"
_NAME = rf"(?:{_KINDS} )?(?:[^\W\d_]{{1,20}}(?:{_INDEX})?|\d{{1,8}})'?"
_VERB = r"\b(?:is|was|sent|sends|transmits|transmitted)\b"
_LABEL = regex(rf"(?<![^\s,;])({_NAME}) ?(?:=>|->|=|:|{_VERB}) ?", re.IGNORECASE)
_END = regex(r"(?:[\s,;]|\band\b){1,8}\Z")
_BREAK = regex(r"[,;\n] ?(?:and )?| and ")
_BETWEEN = regex(r"[,;\n] ?(?:and )?| (?:and|by|x|\*) ")
_LABEL_FIRST = regex(rf"((?:{_KINDS} )?[^\W\d]\w{{0,20}})(?: {_VERB} | )(.+)", re.IGNORECASE)
_LABEL_LAST = regex(r"(.+?) (?:for |from )?\(?((?:station )?[^\W\d]\w{0,20})\)?", re.IGNORECASE)
_DASHED = regex(r"(\w{1,20}) ?-(?!-?>) ?(.+)")
_BULLET = regex(r"^(?:[•◦▪] ?|\* |- (?![\d.]+$)|- (?=[01]{3,}$))", re.MULTILINE)
_INLINE = regex(r"(?<![^\s,;])(\d{1,3})[.)] ")
_LETTERED = regex(r"(?<![^\s,;])([A-Za-z])\) ")


def split_labels(text: str, labels: Labels | None = None, nested: bool = False) -> tuple[str, Pairs]:
    """A tidied list without its heading and outer brackets, and its labelled items if it has any.

    The items of a `nested` list are lists, whose own brackets stay.

    >>> split_labels("S = (1, a)"), split_labels("S1 = a^2 + 1, S_2: a")[1]
    (('1, a', []), [('S1', 'a^2 + 1'), ('S_2', 'a')])
    """
    text = phrases.statement(_without_markers(text))
    for _ in range(5):
        if pairs := _names_then_values(text):
            return text, pairs
        if labels and (pairs := _loosely_labelled(text := _unshared(text, labels), labels)):
            return text, pairs
        pairs = _labelled(text, labels)
        several = len(pairs) > 1 or (pairs and labels and _is_declared(pairs[0][0], labels))
        if several and not _is_heading(pairs, labels):
            return text, pairs
        if (short := phrases.without_heading(text)) != text:
            text = short
        elif result := _after_working(text):
            text = result
        elif (inner := inside(text)) is None:
            break
        elif nested:
            is_outer = not inner or inner[0] in "([{" or re.search("[;\n=:]", inner)
            return (inner, _labelled(inner, labels)) if is_outer else (text, [])
        else:
            text = inner
    return text, _rows_and_columns(text)


def _after_working(text: str) -> str | None:
    """The last of several whole lists that are set equal: '(8, -8)/8 = (1, -1)', '8/8, -8/8 = 1, -1'."""
    *before, last = phrases.sides(text)
    if not before:
        return None
    if inside(last) is not None and not any(_BREAK.search(masked(side)) for side in before):
        return last
    separator = _BREAK if _BREAK.search(masked(last)) else re.compile(" ")
    sizes = {len(cut(side, separator)) for side in (*before, last)}
    return last if len(sizes) == 1 and sizes != {1} and ":" not in text else None


def _unshared(text: str, labels: Labels) -> str:
    """A value that several labels share, written out for each: 'A and D sent 1', 'S1 = S2 = 0'."""
    if len(labels) > 32 or not all(label[:1].isalpha() for label in labels):
        return text
    name, join = f"(?:{'|'.join(map(re.escape, labels))})", "(?: and | ?= ?)"
    start = r"(?:\A|(?<=[,;\n] )|(?<=[,;\n]))"
    shared = rf"{start}({name}(?:{join}{name}){{1,31}}) ?(?:=|:|{_VERB}|are\b) ?([^,;\n]+)"
    return re.sub(shared, lambda run: ", ".join(f"{n} = {run[2]}" for n in re.split(join, run[1])), text)


def _is_heading(pairs: Pairs, labels: Labels | None) -> bool:
    """Whether the first label, as in 'bits: A = 1, B = 0', names the whole list."""
    label, text = pairs[0]
    names_all = not _is_declared(label, labels) if labels else len(label) > 3
    return names_all and bool(_LABEL.match(masked(text)))


def _without_markers(text: str) -> str:
    """Without bullets and line numbers, if every line has one. 'A) 1' becomes 'A: 1'."""
    if _LETTERED.match(text) and "(" not in text:
        return _LETTERED.sub(r"\1: ", text)
    numbers = _INLINE.findall(text)
    rising = numbers == [str(n + 1) for n in range(len(numbers))]
    if rising and len(numbers) > (1 if "\n" in text else 2) and _INLINE.match(text):
        return "\n".join(item.strip(" ,;\n") for item in _INLINE.split(text)[2::2])
    bulleted = "\n" in text and len(_BULLET.findall(text)) == text.count("\n") + 1
    return _BULLET.sub("", text) if bulleted else text


def _labelled(text: str, labels: Labels | None) -> Pairs:
    """Each label with the text that follows it; nothing unless the text starts with a label."""
    outer = masked(text)
    if not _LABEL.match(outer):
        return []
    found = list(_LABEL.finditer(outer))
    # In "S1 = a^3 = 011", a^3 is a value: a label cannot come straight after another.
    kept = [found[0], *(this for last, this in pairwise(found) if this.start() > last.end())]
    parted = [
        this for this in kept if not this.start() or re.search(r"[,;\n] ?\Z", outer[: this.start()][-2:])
    ]
    declared = [this for this in kept if labels and _is_declared(text[this.start() : this.end(1)], labels)]
    if len(parted) > 1 and len(declared) <= len(parted):
        kept = parted
    ends = [label.start() for label in kept[1:]] + [len(text)]
    return [
        (text[label.start() : label.end(1)], _END.sub("", text[label.end() : end]).strip())
        for label, end in zip(kept, ends, strict=True)
    ]


def _names_then_values(text: str) -> Pairs:
    """All the labels and then all the values: '(S1, S2) = (1, a)'."""
    if text.count("=") != 1 or len(halves := phrases.sides(text)) != 2:
        return []
    names, values = (cut(unwrapped(half), _BETWEEN) for half in halves)
    if len(names) < 2 or not all(map(phrases.is_label, names)):
        return []
    values = values if len(values) > 1 else values[0].split()
    return list(zip(names, values, strict=True)) if len(names) == len(values) else []


def _loosely_labelled(text: str, labels: Labels) -> Pairs:
    """Items that each name one declared label more loosely: 'S*A = 1', 'B sent 0', '1 (D)', '2 rows'."""
    if not re.search(r"[^\W\d_]", text):
        return []
    pieces = [piece for piece in cut(text, _BREAK) if piece]
    if len(pieces) != len(labels):
        pieces = cut(text, _BETWEEN)
    if len(pieces) == 1 and len(words := cut(text, re.compile(" "))) == 2 * len(labels):
        pieces = [" ".join(words[i : i + 2]) for i in range(0, len(words), 2)]
    if len(pieces) != len(labels):
        return []
    dashed = [
        found for piece in pieces if (found := _DASHED.fullmatch(piece)) and _is_declared(found[1], labels)
    ]
    if len(dashed) == len(labels):
        if all(found[2][0] in "123456789" for found in dashed):
            raise Unreadable("the dashes may be minus signs; write = after each label")
        return [(found[1], found[2]) for found in dashed]
    pairs = [pair for piece in pieces if (pair := _loose_label(piece, labels))]
    return pairs if len(pairs) == len(labels) else []


def _loose_label(piece: str, labels: Labels) -> tuple[str, str] | None:
    first, *rest = phrases.sides(piece)
    if rest:
        named = [label for label in labels if re.search(rf"(?<!\w){re.escape(label)}(?!\w)", first)]
        is_name = len(named) == 1 and named[0][:1].isalpha() and not re.search(r":|\bsen[td]|\A\d+ ", first)
        return (named[0], " = ".join(rest)) if is_name else None
    if (found := _LABEL_FIRST.fullmatch(piece)) and _place(found[1], labels) is not None:
        return found[1], found[2]
    if (found := _LABEL_LAST.fullmatch(piece[:200])) and _place(found[2], labels) is not None:
        return found[2], found[1]
    return None


def _rows_and_columns(text: str) -> Pairs:
    """'Rows' and 'columns' always count as labels, so that '3 columns, 2 rows' is not read as (3, 2)."""
    lowered = text.lower()
    return _loosely_labelled(text, ("rows", "columns")) if "row" in lowered and "col" in lowered else []


@lru_cache(maxsize=4096)
def _folded(label: str) -> str:
    return re.sub(r"[\W_]", "", re.sub(rf"\A{_KINDS} ", "", tidy(label).lower()))


def _is_declared(label: str, labels: Labels) -> bool:
    return _folded(label) in map(_folded, labels)


def _place(label: str, labels: Labels) -> int | None:
    """Which of the declared labels this is. 'col' will do for 'columns', and '2' for 'S2'."""
    name, names = _folded(label), list(map(_folded, labels))
    if name in names:
        return names.index(name)
    if name.isdigit():
        near = [i for i, known in enumerate(names) if re.sub(r"\A\D+", "", known) == name]
    else:
        stem = name.removesuffix("s") or name
        near = [i for i, known in enumerate(names) if known.isalpha() and stem and known.startswith(stem)]
    return near[0] if len(near) == 1 else None


def in_order(pairs: Pairs, labels: Labels | None) -> list[str | None]:
    """The texts in the order that was asked for, with None for a declared label that is left out."""
    names, seen = [_folded(label) for label, _ in pairs], set()
    for name, (label, _) in zip(names, pairs, strict=True):
        if name in seen:
            raise Unreadable(f"{quote(label)} is given twice")
        seen.add(name)
    if labels:
        places = [_place(label, labels) for label, _ in pairs[: len(labels) + 1]]
        if None not in places and len(set(places)) == len(places):
            texts = {at: text for at, (_, text) in zip(places, pairs, strict=True)}
            return [texts.get(at) for at in range(len(labels))]
        # Another naming (1, 2, 3 for A, B, C, or counting from 0) is safe only if complete and in order.
        foreign = set(places) == {None} or re.fullmatch(r"\D*0", names[0])
        if len(pairs) != len(labels) or not foreign or _implied_order(names) != list(range(len(names))):
            raise Unreadable(f"the labels should be {', '.join(labels)}")
    if (order := _implied_order(names)) is None:
        raise Unreadable("the labels leave the order in doubt; list the values alone, in the order asked for")
    return [pairs[index][1] for index in order]


def _implied_order(names: list[str]) -> list[int] | None:
    """The order that labels imply by themselves, where they do."""
    written = list(range(len(names)))
    if sorted(names) == [chr(ord("a") + i) for i in written]:
        return sorted(written, key=names.__getitem__)
    if len(set(map(len, names))) == 1 and len(names[0]) > 1 and not "".join(names).strip("01"):
        return written  # bit strings from the question, which imply no order of their own
    numbered = [re.fullmatch(r"(\D*)(\d{1,9})", name) for name in names]
    stems = {found[1] if found else None for found in numbered}
    if len(stems) > 1 or None in stems:
        initials = "".join(name[:1] for name in names)
        return (
            written if initials == "rc" or (len(set(map(len, names))) == 1 and initials in "ijklmn") else None
        )
    numbers = [int(found[2]) for found in numbered if found]
    rising = sorted(written, key=numbers.__getitem__)
    complete = max(numbers) - min(numbers) == len(numbers) - 1
    if complete and stems == {"s"}:  # syndromes always rise
        return rising
    if complete and min(numbers) <= 1:
        return written if rising == written else None if rising == written[::-1] else rising
    return written if rising == written[::-1] else None  # values named by their powers, highest first
