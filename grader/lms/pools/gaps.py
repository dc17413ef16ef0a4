"""One part of a problem as gaps to fill in, each with the answers that earn credit or feedback."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any, NamedTuple

from grader.answers import is_words
from grader.answers.types.matrix import ROW
from grader.answers.types.real import FIGURES
from grader.coding.bits import Bits
from grader.errors import InputError
from grader.lms.pools.spellings import Unfair, advice, in_order, last_place, order_advice, spellings
from grader.marking.parts import mark_variant
from grader.problems.model import UNSETTLED, Part
from grader.problems.variant import Overlay, Variant, mistaken

SEARCHED_BITS = 8  # every answer of up to this length is tried, to see whether only the key is right
_PLACES = 100  # how many units of the last place from the key a real answer is tried
_MOST_GAPS = 64  # in one part
_LONGEST = 250  # characters in one gap
_MISTAKE_SPELLINGS = 8
_EASY_GUESS = 0.25  # an item that is guessed this often earns nothing from matching a mistake
_NUMBERS = (1e-10, 1e12)  # outside these, Moodle's own allowance for rounding could matter

Accepts = Callable[[Any], bool]


class Answer(NamedTuple):
    text: str
    credit: float = 1.0
    feedback: str = ""
    margin: float = 0.0  # in a "number" gap: how far from `text` an answer may be


@dataclass(frozen=True)
class Gap:
    kind: str  # "text", which ignores case; "exact", which does not; "number"; or "menu"
    answers: tuple[Answer, ...]  # the first that matches counts
    form: Any
    secret_size: bool = False  # the length of the key would give something away


@dataclass(frozen=True)
class Gaps:
    """A part's gaps, in rows. Headers and labels are Markdown, and may be missing."""

    rows: Sequence[Sequence[Gap]]
    advice: str
    headers: Sequence[str] = ()
    labels: Sequence[str] = ()

    @property
    def count(self) -> int:
        return sum(map(len, self.rows))


def has_one_answer(variant: Variant, part: Part) -> bool:
    """Whether the key is sure to be the only right answer."""
    form: Any = variant.forms[part.name]
    if not part.open_ended:
        return True
    if form.name != "bits" or not form.length or form.length > SEARCHED_BITS:
        return False
    words = (Bits.from_int(number, form.length) for number in range(2**form.length))
    return not any(_accepted(variant, part, word) for word in words if word != variant.keys[part.name])


def _accepted(variant: Variant, part: Part, value: Any) -> bool:
    with suppress(InputError):
        scope = Overlay(variant.scope, {UNSETTLED: (), part.name: value})
        return bool(part.accept and part.accept.evaluate(scope))
    return False


def gaps_for(variant: Variant, part: Part, text_only: bool) -> Gaps:
    """`text_only` is for a quiz whose gaps are all "text", and right or wrong. Raises `Unfair`."""
    form: Any = variant.forms[part.name]
    key = variant.keys[part.name]
    mistakes = []
    for mistake in part.mistakes:
        value = mistaken(mistake, form, variant.scope)
        if value is not None and not form.same(value, key) and (mistake.credit == 1 or not text_only):
            mistakes.append((value, mistake.credit, mistake.feedback))
    if split := _split(form, key):
        return _gap_for_each_item(form, split, mistakes, text_only)
    words = f"Type {advice(form)}.{order_advice(form.plain)}"
    words += " Round only at the end." * (form.name == "real")  # a quiz cannot follow an earlier rounding
    gap = _gap(form, key, text_only, lambda value: _accepted(variant, part, value))
    keys = {name: variant.key_text(name) or "" for name in variant.keys}
    for value, _, feedback in mistakes:
        # The marker may give more than the mistake's own credit, or nothing for a copy of a given.
        credit = mark_variant(variant, keys | {part.name: form.show(value)})[part.name].credit
        gap = _with_mistake(gap, value, credit, feedback)
    return Gaps([[gap]], "" if gap.kind == "menu" else words)


def _split(form: Any, value: Any) -> list[list[Any]] | None:
    """The items in rows, if the question says how many there are."""
    if form.words or form.name not in ("table", "matrix", "vector", "set"):
        return None
    if not (value and form.tell_size and form.size):
        return None
    if form.name == "table":
        return list(map(list, value)) if form.grid() else None
    return [[row] for row in value] if form.name == "matrix" else [in_order(form, value)]


def _gap_for_each_item(
    form: Any, keys: list[list[Any]], mistakes: Iterable[tuple[Any, float, str]], text_only: bool
) -> Gaps:
    if form.name == "table":
        forms = [form.column(index) for index in range(form.column_count)]
    else:
        forms = [replace(ROW, length=form.width) if form.name == "matrix" else form.items] * len(keys[0])
    places = [(row, column) for row in range(len(keys)) for column in range(len(keys[row]))]
    if len(places) > _MOST_GAPS:
        raise Unfair(f"it would need more than {_MOST_GAPS} boxes")
    if any(keys[row][column] is None for row, column in places):
        raise Unfair("some of its cells stay empty")
    kinds = list(map(advice, forms))
    each = "; then ".join(kinds)
    words = f"In each box, type {kinds[0]}." if len(set(kinds)) == 1 else f"In each row, type {each}."
    words += "".join(dict.fromkeys(map(order_advice, [form, *forms])))
    rows = [[_gap(item, key, text_only) for item, key in zip(forms, row, strict=True)] for row in keys]
    for value, credit, feedback in mistakes:
        items = _split(form, value) or []
        if list(map(len, items)) != list(map(len, keys)):
            continue
        wrong = [(r, c) for r, c in places if items[r][c] is not None and items[r][c] != keys[r][c]]
        if credit == 1 and wrong:
            raise Unfair("it has several right answers")
        for r, c in wrong:
            # The items that the mistake leaves right earn in full, and the others share what remains.
            share = max(0.0, 1 - (1 - credit) * len(places) / len(wrong))
            share *= forms[c].chance() < _EASY_GUESS
            rows[r][c] = _with_mistake(rows[r][c], items[r][c], share, f"A possible cause: {feedback}")
    if all(gap.kind == "menu" for row in rows for gap in row):
        words = ""
    if form.name == "table":
        return Gaps(rows, words, form.headers or (), form.labels or ())
    return Gaps(rows, words, form.labels or ()) if form.name == "vector" else Gaps(rows, words)


def _gap(form: Any, key: Any, text_only: bool, accepts: Accepts | None = None) -> Gap:
    plain = not text_only and not form.words
    if plain and form.name in ("choice", "yesno"):
        options = form.of if form.name == "choice" else ("yes", "no")
        return Gap("menu", tuple(Answer(text, float(text == form.show(key))) for text in options), form)
    others = _other_reals(form, key, accepts) if form.name == "real" and not is_words(key) else []
    if plain and form.name in ("integer", "real") and (not key or _NUMBERS[0] < abs(key) < _NUMBERS[1]):
        return Gap("number", (*_ranges(form, key), *_runs(form, key, others)), form)
    texts = [text for value in (key, *others) for text in spellings(form, value)]
    if form.name == "real" and not is_words(key):
        texts += [text for finer in _finer(form.plain) for text in spellings(finer, finer.coerce(key))]
    if not texts or len(texts[0]) > _LONGEST or texts[0] != texts[0].strip():
        raise Unfair("its answer is too hard to type exactly")
    cased = form.name in ("string", "text") and not (
        form.same(key.lower(), key) and form.same(key.upper(), key)
    )
    if cased and text_only:
        raise Unfair("capital letters matter in its answer")
    secret = bool(form.words) or not getattr(form, "tell_size", True)
    return Gap("exact" if cased else "text", tuple(map(Answer, dict.fromkeys(texts))), form, secret)


def _with_mistake(gap: Gap, value: Any, credit: float, feedback: str) -> Gap:
    form, feedback = gap.form, " ".join(feedback.split())
    if gap.kind == "menu":
        marked = Answer(form.show(value), credit, feedback)
        return replace(gap, answers=tuple(marked if a == (marked.text, 0, "", 0) else a for a in gap.answers))
    if gap.kind == "number":
        found = _ranges(form, value)
    else:
        known = {answer.text.lower() for answer in gap.answers}
        texts = [text for text in spellings(form, value) if text.lower() not in known]
        found = list(map(Answer, texts if credit == 1 else texts[:_MISTAKE_SPELLINGS]))
    return replace(
        gap, answers=(*gap.answers, *(a._replace(credit=credit, feedback=feedback) for a in found))
    )


def _ranges(form: Any, value: Any) -> list[Answer]:
    """For a real: what rounds to the printed value, and what is within the tolerance of the true one."""
    if form.name == "integer" or not value:
        return [Answer(str(value))]
    printed = form.show(form.coerce(value)).lstrip("+")
    step = last_place(form, value)
    step = min(step, last_place(form, abs(float(printed)) - float(step) / 2 or value))  # 1.00 follows 0.999
    tolerance = 5 * 10.0 ** -(form.figures or FIGURES) if form.tolerance is None else form.tolerance
    return [Answer(printed, margin=float(step) * 0.4999), Answer(repr(value), margin=tolerance * abs(value))]


def _other_reals(form: Any, key: float, accepts: Accepts | None) -> list[float]:
    """The right values that have just the figures that were asked for, in increasing order."""
    found = []
    for direction in (-1, 1) if key else ():
        value = Decimal(form.show(key))
        for _ in range(_PLACES):
            step = last_place(form, float(value))
            value += direction * min(step, last_place(form, float(value + direction * step / 2)))
            if form.same(float(value), key) or (accepts and accepts(float(value))):
                found.append(float(value))
        if float(value) in found:
            raise Unfair("too wide a range of numbers is right")
    return sorted(found)


def _runs(form: Any, key: float, values: Sequence[float]) -> list[Answer]:
    """A range for each run of neighbouring values that are right, though outside the tolerance."""
    runs: list[list[float]] = []
    for value in sorted([*values, float(form.show(key))]) if values else ():
        if runs and value - runs[-1][-1] < 1.5 * float(last_place(form, value)):
            runs[-1].append(value)
        else:
            runs.append([value])
    return [
        Answer(f"{(run[0] + run[-1]) / 2:.12g}", margin=(run[-1] - run[0]) / 2 + abs(run[0]) * 1e-9)
        for run in runs
        if not all(form.same(value, key) for value in run)
    ]


def _finer(form: Any) -> list[Any]:
    """The same real type, with one and two more figures."""
    if form.decimals is not None:
        return []
    return [replace(form, figures=(form.figures or FIGURES) + more) for more in (1, 2)]
