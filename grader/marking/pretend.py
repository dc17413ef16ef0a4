"""Simulated answers for `check`: zeros, guesses, and careful work with one slip."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import Any

from grader.answers import AnswerType, BadOption, Formula
from grader.authoring import Stream
from grader.coding.bits import Bits
from grader.coding.field import Element
from grader.coding.field_polynomial import FieldPoly
from grader.coding.polynomial import Poly2
from grader.errors import InputError
from grader.problems.chain import Chain
from grader.problems.variant import Overlay, Variant, work_out


def leaves(value: Any) -> Iterator[Any]:
    if isinstance(value, tuple | frozenset):
        for item in sorted(value) if isinstance(value, frozenset) else value:
            yield from leaves(item)
    else:
        yield value


def written(form: AnswerType[Any], value: Any) -> str:
    try:
        return form.show(form.coerce(value))
    except BadOption:
        return "0"


def zeroed(key: Any) -> Any:
    """Zeros in the shape of the key; "no" for a yes or no."""
    if isinstance(key, tuple | frozenset):
        return type(key)(map(zeroed, key))
    if isinstance(key, Bits):
        return key ^ key
    if isinstance(key, str | Formula):
        return "0"
    return False if isinstance(key, bool) else key - key


def guessed(key: Any, seen: Sequence[Any], stream: Stream) -> Any:
    """A random value in the shape of the key. `seen` has leaves of the part's keys, for a likely range."""
    if isinstance(key, tuple | frozenset):
        return type(key)(
            guessed(item, seen, stream) for item in (key if isinstance(key, tuple) else sorted(key))
        )
    alike = [leaf for leaf in seen if type(leaf) is type(key)] or [key]
    if isinstance(key, bool):
        return bool(stream.bits(1))
    if isinstance(key, Bits):
        return Bits.from_int(stream.bits(len(key)), len(key))
    if isinstance(key, Poly2):
        return Poly2(stream.bits(key.degree + 1))
    if isinstance(key, Element):
        return key.field.element(stream.bits(key.field.m))
    if isinstance(key, FieldPoly):
        return FieldPoly.of(key.field, [stream.bits(key.field.m) for _ in range(key.degree + 1)])
    if isinstance(key, int):
        low, high = min(0, *alike), max(alike)
        return stream.between(low, high if low < 0 else max(9, high))
    if isinstance(key, Fraction):
        return Fraction(stream.between(1, 9), stream.between(1, 20))
    if isinstance(key, float):
        return stream.pick(alike) * 10 ** (2 * stream.uniform() - 1)
    if isinstance(key, Formula):
        return f"{key.variable}^{stream.between(1, 3)} + {stream.between(0, 3)}"
    return stream.pick(sorted(set(alike)))


def slipped(key: Any, seen: Sequence[Any], stream: Stream) -> Any:
    """The key with one small thing wrong."""
    if isinstance(key, tuple | frozenset):
        items = sorted(key) if isinstance(key, frozenset) else list(key)
        if not items:
            return type(key)(seen[:1] or [1])
        index = stream.between(0, len(items) - 1)
        items[index] = slipped(items[index], seen, stream)
        return type(key)(items)
    if isinstance(key, bool):
        return not key
    if isinstance(key, Bits):
        return key.flip(stream.between(1, len(key))) if len(key) else Bits("1")
    if isinstance(key, Poly2):
        return key + Poly2(1 << stream.between(0, max(0, key.degree - 1)))
    if isinstance(key, Element):
        return key + key.field.element(stream.between(1, key.field.size - 1))
    if isinstance(key, FieldPoly):
        error = [0] * stream.between(0, max(0, key.degree)) + [stream.between(1, key.field.size - 1)]
        return key + FieldPoly.of(key.field, error)
    if isinstance(key, int):
        return key + (stream.pick((-1, 1)) if key > 1 else 1)
    if isinstance(key, Fraction | float):
        return key * 3 / 4 if key else key + 1
    if isinstance(key, Formula):
        return f"{key} + 1"
    others = sorted({leaf for leaf in seen if isinstance(leaf, str)} - {key})
    return stream.pick(others) if others else f"not {key}"


def slipped_inside(chain: Chain, key: Any, stream: Stream) -> Any:
    """The answer after one slip at a random step, with every later step right. None if they cannot go on."""
    steps = chain.whole(key)
    if not steps:
        return None
    index = stream.between(0, len(steps) - 1)
    try:
        if chain.steps.slips:
            if not (choices := chain.slips(steps[:index], steps[index])):
                return None
            wrong = stream.pick(choices)
        else:
            wrong = slipped(steps[index], list(leaves(tuple(steps))), stream)
        return chain.answer(chain.run([*steps[:index], wrong], len(steps)))
    except (InputError, BadOption):
        return None


def carried(variant: Variant, name: str, value: Any) -> dict[str, Any] | None:
    """`value` for one part, and for each later part that depends on it, what correct working then gives.

    None if the working cannot go on from that value, as when it names a position outside the word.
    """
    scope = Overlay(variant.scope, {name: value})
    for later, part in variant.problem.parts.items():
        if part.answer and later != name and any(used in scope for used in part.uses):
            try:
                scope[later] = work_out(part, variant.forms[later], scope)
            except (InputError, BadOption):
                return None
    return dict(scope)
