"""The free distance of a convolutional code: the least weight of a detour.

A detour is a path that leaves the zero state, and ends when it first comes back.
"""

from __future__ import annotations

import heapq
from collections import deque
from dataclasses import dataclass
from functools import lru_cache

from grader.coding.bits import Bits
from grader.coding.convolutional import MAX_CONSTRAINT_LENGTH, MAX_OUTPUTS, ConvolutionalCode

HEAVIEST = MAX_OUTPUTS * MAX_CONSTRAINT_LENGTH  # no free distance is above the number of taps


@dataclass(frozen=True)
class Arrival:
    """The lightest way to reach a state, after leaving the zero state."""

    state: int
    source: int
    branch_weight: int
    weight: int


@lru_cache(maxsize=1024)
def lightest_arrivals(code: ConvolutionalCode) -> tuple[Arrival, ...]:
    """Dijkstra's search, in the order that it settles the states. The last is the zero state.

    >>> lightest_arrivals(ConvolutionalCode((Bits("111"), Bits("101"))))[-1].weight
    5
    """
    first = code.transitions[1]
    waiting = [(first.output.weight, first.next_state.value, 0, first.output.weight)]
    settled: dict[int, Arrival] = {}
    while 0 not in settled:
        weight, state, source, branch = heapq.heappop(waiting)
        if state not in settled:
            settled[state] = Arrival(state, source, branch, weight)
            for step in code.transitions[2 * state : 2 * state + 2]:
                added = step.output.weight
                heapq.heappush(waiting, (weight + added, step.next_state.value, state, added))
    return tuple(settled.values())


def detour(code: ConvolutionalCode, weight: int) -> Bits | None:
    """The message, without its tail, of a shortest detour that has this weight. None if there is none."""
    first = code.transitions[1]
    waiting, seen = deque([("1", first.next_state.value, first.output.weight)]), set()
    while waiting and weight <= HEAVIEST:
        inputs, state, total = waiting.popleft()
        if (state, total) == (0, weight):
            return Bits(inputs.rstrip("0"))
        if state and total <= weight and (state, total) not in seen:
            seen.add((state, total))
            for step in code.transitions[2 * state : 2 * state + 2]:
                waiting.append((f"{inputs}{step.input}", step.next_state.value, total + step.output.weight))
    return None
