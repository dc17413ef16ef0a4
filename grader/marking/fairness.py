"""Measuring a problem's marking: what a student earns without working, and loses by one slip."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from grader.answers import Unreadable, is_words
from grader.authoring import Stream
from grader.marking import pretend
from grader.marking.effort import is_copy, is_zero
from grader.marking.near import value_of
from grader.marking.parts import Mark, mark_variant
from grader.problems.chain import Chain
from grader.problems.variant import Overlay, Variant

LIMITS = {"zeros": 0.10, "random": 0.10, "copied": 0.10, "neighbour": 0.25}  # for the bank as a whole


@dataclass(frozen=True)
class Fairness:
    free: Mapping[str, float]  # the share of the points that each way of not working earns, as in LIMITS
    kept: float | None  # the share of later points left after one slip; None if no part uses another
    slips: int  # how many slips that was measured on
    trivial_slips: int  # slips not counted, because the later parts then need no work or have no answer
    # For each part with `steps`, the credit of each answer that has one slip inside it, carried through.
    inside: Mapping[str, Sequence[float]] = field(default_factory=dict)
    lost: int = 0  # simulated answers that were read, and did not earn full marks
    unexplained: int = 0  # those of them that got no reason

    @property
    def kept_inside(self) -> float | None:
        credits = [credit for credits in self.inside.values() for credit in credits]
        return sum(credits) / len(credits) if credits else None


def key_texts(variant: Variant) -> dict[str, str]:
    return {name: text for name in variant.keys if (text := variant.key_text(name)) is not None}


def key_leaves(variants: Sequence[Variant]) -> dict[str, list[Any]]:
    """For each part that is marked automatically, the different small values in its keys."""
    return {
        name: list(dict.fromkeys(leaf for variant in variants for leaf in pretend.leaves(variant.keys[name])))
        for name in key_texts(variants[0])
    }


def measure(variants: Sequence[Variant], points: Mapping[str, float] | None = None) -> Fairness:
    """`points` has the parts that are asked: by default, those that are not optional."""
    problem = variants[0].problem
    points = points or {name: problem.parts[name].points for name in problem.default_parts}
    seen = key_leaves(variants)
    asked = [name for name in seen if name in points]
    stream = Stream("fairness")
    lost: list[Mark] = []

    def zeros(v: Variant) -> dict[str, str]:
        return {name: pretend.written(v.forms[name], pretend.zeroed(v.keys[name])) for name in asked}

    def guess(v: Variant, name: str) -> str:
        shape = stream.pick(variants) if v.forms[name].words else v  # a guesser cannot tell which is wanted
        return pretend.written(v.forms[name], pretend.guessed(shape.keys[name], seen[name], stream))

    def share(scripts: Iterable[tuple[Variant, Mapping[str, str]]]) -> float:
        earned = 0.0
        for variant, answers in scripts:
            marks = mark_variant(variant, {n: answers[n] for n in asked if n in answers}, asked=points)
            earned += sum(marks[name].credit * points[name] for name in asked)
            lost.extend(marks[name] for name in asked if marks[name].credit < 1 and marks[name].read)
        return earned / (len(variants) * sum(points.values()) or 1)

    best = _best_copies(variants)
    free = {
        "zeros": share((v, zeros(v)) for v in variants),
        "random": share((v, {name: guess(v, name) for name in asked}) for v in variants),
        "copied": share((v, {name: v.printed[given] for name, given in best.items()}) for v in variants),
        "neighbour": share((v, key_texts(variants[i - 1])) for i, v in enumerate(variants)),
    }
    return Fairness(
        free,
        *_after_slips(variants, seen, stream),
        inside={name: _slips_inside(variants, name) for name in seen if problem.parts[name].steps},
        lost=len(lost),
        unexplained=sum(not mark.feedback for mark in lost),
    )


def _slips_inside(variants: Sequence[Variant], name: str) -> list[float]:
    """A slip that leaves the answer right is not counted. The marker has no say in which others are."""
    stream, credits = Stream("inside", name), []
    for variant in variants:
        steps, form, key = variant.problem.parts[name].steps, variant.forms[name], variant.keys[name]
        if steps and not is_words(key) and steps.apply(variant.scope):
            value = pretend.slipped_inside(Chain(steps, form, variant.scope), key, stream)
            if value is not None and not form.same(value, key):
                credits.append(
                    mark_variant(variant, key_texts(variant) | {name: form.show(value)})[name].credit
                )
    return credits


def _best_copies(variants: Sequence[Variant]) -> dict[str, str]:
    """For each part, the printed value that earns most if every student copies it as the answer."""
    paid: dict[str, Counter[str]] = defaultdict(Counter)
    for variant in variants[:40]:
        for given, text in variant.printed.items():
            for name, mark in mark_variant(variant, dict.fromkeys(variant.keys, text)).items():
                paid[name][given] += round(100 * mark.credit)
    return {name: givens.most_common(1)[0][0] for name, givens in paid.items()}


def _after_slips(
    variants: Sequence[Variant], seen: Mapping[str, list[Any]], stream: Stream
) -> tuple[float | None, int, int]:
    parts = variants[0].problem.parts
    firsts = [n for n in seen if not parts[n].uses and any(n in other.uses for other in parts.values())]
    earned = possible = 0.0
    slips = trivial = 0
    for variant in variants:
        for name in firsts:
            form = variant.forms[name]
            try:
                value = form.read(
                    pretend.written(form, pretend.slipped(variant.keys[name], seen[name], stream))
                )
            except Unreadable:
                continue
            line = pretend.carried(variant, name, value)
            if line is None or _leaves_nothing(variant, line):
                trivial += 1
                continue
            slips += 1
            answers = key_texts(variant) | {n: variant.forms[n].show(own) for n, own in line.items()}
            marks = mark_variant(variant, answers)
            earned += sum(marks[n].credit * parts[n].points for n in line if n != name)
            possible += sum(parts[n].points for n in line if n != name)
    return earned / possible if possible else None, slips, trivial


def _leaves_nothing(variant: Variant, line: Mapping[str, Any]) -> bool:
    parts = variant.problem.parts
    wrong = {name: value for name, value in line.items() if value != variant.keys[name]}
    scope = Overlay(variant.scope, line)
    return (
        any(is_copy(value, variant) for value in wrong.values())
        or is_zero(next(iter(line.values())))
        or is_words(next(iter(line.values())))
        or any(value_of(parts[name].trivial, scope) for name in line)
    )
