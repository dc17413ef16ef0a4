"""Sharing a problem's points among its parts."""

from __future__ import annotations

from collections.abc import Mapping


def share_out(total: float, weights: Mapping[str, float]) -> dict[str, float]:
    """Points that follow the weights and add up to the total, in halves if every part can have one.

    Weights that already add up to the total stay as they are. Only a weight of 0 gets no points.

    >>> share_out(10, {"a": 8, "b": 8, "c": 1})
    {'a': 5.0, 'b': 4.5, 'c': 0.5}
    >>> share_out(1, {"a": 1, "b": 1, "c": 1})
    {'a': 0.34, 'b': 0.33, 'c': 0.33}
    """
    cents, parts = round(total * 100), sum(weight > 0 for weight in weights.values())
    in_halves = cents % 50 == 0 and cents >= 50 * parts and cents != round(sum(weights.values()) * 100)
    return _in_steps(cents, weights, step=50 if in_halves else 1, fewest=int(cents >= parts))


def in_hundredths(total: float, weights: Mapping[str, float]) -> dict[str, float]:
    """The points that a run folder of format 1 holds for this total and these weights.

    >>> in_hundredths(10, {"a": 8, "b": 8, "c": 1})
    {'a': 4.71, 'b': 4.7, 'c': 0.59}
    """
    return _in_steps(round(total * 100), weights, step=1, fewest=0)


def _in_steps(cents: int, weights: Mapping[str, float], step: int, fewest: int) -> dict[str, float]:
    """By largest remainders. Each part with a weight gets at least `fewest` steps of `step` hundredths."""
    whole = sum(weights.values())
    exact = {name: cents // step * weight / whole for name, weight in weights.items() if weight}
    steps = {name: max(fewest, int(share + 1e-6)) for name, share in exact.items()}
    while steps and (short := cents // step - sum(steps.values())):
        if short > 0:
            steps[max(steps, key=lambda name: exact[name] - steps[name])] += 1
        else:
            spare = [name for name in reversed(steps) if steps[name] > fewest]
            steps[min(spare, key=lambda name: exact[name] - steps[name])] -= 1
    return {name: steps.get(name, 0) * step / 100 for name in weights}
