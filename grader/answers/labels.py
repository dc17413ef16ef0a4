"""Lists whose items carry labels, which may then come in any order."""

from __future__ import annotations

import re
from itertools import pairwise

from grader.answers.base import Unreadable
from grader.answers.brackets import masked
from grader.answers.text import quote, tidy

_KINDS = r"(?:station|sender|user|node|row|state|equation|check|syndrome|step|position|bit|weight|clock|time)"
_NAME = rf"(?:{_KINDS} )?(?:[^\W\d_]{{1,20}}(?:_?\d{{1,3}}|_\w|[_^]?[({{\[]·{{1,12}}[)}}\]]|\^\d{{1,3}})?|\d{{1,8}})'?"
_LABEL = re.compile(rf"(?<![^\s,;])({_NAME}) ?(?:=>|->|=|:|\b(?:is|sent|sends)\b) ?", re.IGNORECASE)
_END = re.compile(r"(?:[\s,;]|\band\b){1,8}\Z")


def _folded(label: str) -> str:
    label = re.sub(rf"\A{_KINDS} ", "", label.lower())
    return re.sub(r"[\W_]", "", label)


def labelled(text: str) -> list[tuple[str, str]]:
    """Each label with the text that follows it; nothing unless the text starts with a label.

    >>> labelled("S1 = a^2 + 1, S_2: a")
    [('S1', 'a^2 + 1'), ('S_2', 'a')]
    """
    found = list(_LABEL.finditer(masked(text)))
    if not found or found[0].start():
        return []
    # In "S1 = a^3 = 011", a^3 is a value: a label cannot come straight after another.
    kept = [found[0], *(this for last, this in pairwise(found) if this.start() > last.end())]
    ends = [label.start() for label in kept[1:]] + [len(text)]
    return [
        (text[label.start() : label.end(1)], _END.sub("", text[label.end() : end]).strip())
        for label, end in zip(kept, ends, strict=True)
    ]


def worded(text: str, labels: tuple[str, ...]) -> list[tuple[str, str]]:
    """Labels with no sign between them and their values: '3 columns, 2 rows', 'A 1, B 0'."""
    pieces = [piece.split() for piece in re.split(r"[,;\n]|\b(?:and|by|x)\b|\*", text) if piece.strip()]
    if len(pieces) == 1 and len(pieces[0]) == 2 * len(labels):
        pieces = [pieces[0][i : i + 2] for i in range(0, len(pieces[0]), 2)]
    if len(pieces) != len(labels) or any(len(piece) != 2 for piece in pieces):
        return []
    for side in (0, 1):
        if all(piece[side][0].isalpha() and place(piece[side], labels) is not None for piece in pieces):
            return [(piece[side], piece[1 - side]) for piece in pieces]
    return []


def place(label: str, labels: tuple[str, ...]) -> int | None:
    """Which of the declared labels this is. 'col' will do for 'columns', and '2' for 'S2'."""
    name, names = _folded(label), [_folded(tidy(known)) for known in labels]
    if name in names:
        return names.index(name)
    if name.isdigit():
        near = [i for i, known in enumerate(names) if re.sub(r"\A\D+", "", known) == name]
    else:
        stem = name.removesuffix("s") or name
        near = [i for i, known in enumerate(names) if known.isalpha() and stem and known.startswith(stem)]
    return near[0] if len(near) == 1 else None


def in_order(pairs: list[tuple[str, str]], labels: tuple[str, ...] | None) -> list[str | None]:
    """The texts in the order that was asked for, with None for a declared label that is left out."""
    names = [_folded(label) for label, _ in pairs]
    for index, name in enumerate(names):
        if names.index(name) != index:
            raise Unreadable(f"{quote(pairs[index][0])} is given twice")
    if labels:
        places = [place(label, labels) for label, _ in pairs]
        if None not in places and len(set(places)) == len(places):
            texts = {at: text for at, (_, text) in zip(places, pairs, strict=True)}
            return [texts.get(at) for at in range(len(labels))]
        # Another naming altogether (1, 2, 3 for A, B, C) is safe only if it is complete and in order.
        if len(pairs) != len(labels) or set(places) != {None} or _natural(names) != list(range(len(names))):
            raise Unreadable(f"the labels should be {', '.join(labels)}")
    if (order := _natural(names)) is None:
        raise Unreadable("the labels leave the order in doubt; list the values alone, in the order asked for")
    return [pairs[index][1] for index in order]


def _natural(names: list[str]) -> list[int] | None:
    """The order that labels imply by themselves, where they do."""
    written = list(range(len(names)))
    if sorted(names) == [chr(ord("a") + i) for i in written]:
        return sorted(written, key=names.__getitem__)
    numbered = [re.fullmatch(r"(\D*)(\d{1,9})", name) for name in names]
    stems = {found[1] if found else None for found in numbered}
    if len(stems) > 1 or None in stems:
        return written if [name[:1] for name in names] == ["r", "c"] else None
    numbers = [int(found[2]) for found in numbered if found]
    rising = sorted(written, key=numbers.__getitem__)
    complete = max(numbers) - min(numbers) == len(numbers) - 1
    if complete and stems == {"s"}:  # syndromes always rise
        return rising
    if complete and min(numbers) <= 1:
        return written if rising == written else None if rising == written[::-1] else rising
    return written if rising == written[::-1] else None  # values named by their powers, highest first
