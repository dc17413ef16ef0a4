"""Entropy, mutual information and channel capacity, all in bits."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction

from grader.coding.errors import CodingError

Probability = float | Fraction
Rows = tuple[tuple[Fraction, ...], ...]

_ROUNDING = Fraction(2, 1000)  # how far from 1 a textbook's rounded probabilities may add up
_NOISE = 1e-13  # a difference of entropies below this is an exact 0 that floats have missed


def are_counts(weights: Sequence[Fraction]) -> bool:
    """Whether these are counts, and not probabilities: whole numbers that add up to more than 1."""
    return all(weight.denominator == 1 for weight in weights) and sum(weights) > 1


def distribution(weights: Sequence[Fraction]) -> tuple[Fraction, ...]:
    """Probabilities as they are, or counts divided by their total.

    >>> [str(p) for p in distribution([Fraction(3), Fraction(1)])]
    ['3/4', '1/4']
    """
    if any(weight < 0 for weight in weights):
        raise CodingError(f"a probability cannot be negative, but one is {float(min(weights)):g}")
    total = sum(weights, Fraction())
    if are_counts(weights):
        return tuple(weight / total for weight in weights)
    if abs(total - 1) > _ROUNDING:
        raise CodingError(
            f"the probabilities must add up to 1, not {float(total):g}. Write a third as 1/3, not 0.33"
        )
    return tuple(weights)


def entropy_term(p: Probability) -> float:
    """p log2(1/p), which is 0 if p is 0."""
    return -float(p) * math.log2(p) + 0.0 if p else 0.0


def entropy(probabilities: Iterable[Probability]) -> float:
    """The entropy of a distribution, in bits.

    >>> entropy([0.5, 0.25, 0.25, 0])
    1.5
    """
    return math.fsum(map(entropy_term, probabilities))


def binary_entropy(p: Probability) -> float:
    """The entropy of a bit that is 1 with probability p."""
    return entropy([p, 1 - p])


def entropy_difference(first: float, second: float) -> float:
    """first − second, and exactly 0 where they differ only by rounding in binary."""
    return 0.0 if abs(first - second) < _NOISE else first - second


@dataclass(frozen=True)
class Joint:
    """Two random variables: X chooses the row of `cells`, and Y the column."""

    cells: Rows
    x: tuple[Fraction, ...]  # the marginal distributions
    y: tuple[Fraction, ...]
    x_entropy: float
    y_entropy: float
    joint_entropy: float

    @property
    def information(self) -> float:
        return entropy_difference(self.x_entropy + self.y_entropy, self.joint_entropy)

    @property
    def x_given_y(self) -> float:
        return entropy_difference(self.joint_entropy, self.y_entropy)

    @property
    def y_given_x(self) -> float:
        return entropy_difference(self.joint_entropy, self.x_entropy)


def joint_distribution(table: Sequence[Sequence[Fraction | None]], rows: str = "X") -> Joint:
    """The marginals and entropies of a table of probabilities or counts. `rows` is X or Y."""
    width = len(table[0])
    known = [cell for row in table for cell in row if cell is not None]
    if any(len(row) != width for row in table) or len(known) != width * len(table):
        raise CodingError(f"every row of a joint distribution needs {width} numbers, as the first row has")
    flat = distribution(known)
    cells = tuple(flat[start : start + width] for start in range(0, len(flat), width))
    if rows == "Y":
        cells = tuple(zip(*cells, strict=True))
    x, y = (tuple(sum(line, Fraction()) for line in lines) for lines in (cells, zip(*cells, strict=True)))
    return Joint(cells, x, y, entropy(x), entropy(y), entropy(flat))


@dataclass(frozen=True)
class Channel:
    """A memoryless channel with inputs 0 and 1. `transitions[x][y]` is P(output y | input x)."""

    outputs: str
    transitions: Rows
    best_input: float  # the P(X = 1) that reaches capacity

    def output(self, ones: Probability) -> tuple[Probability, ...]:
        """The distribution of the output, when the input is 1 with probability `ones`."""
        return tuple((1 - ones) * a + ones * b for a, b in zip(*self.transitions, strict=True))

    def noise(self, ones: Probability) -> float:
        """H(Y | X)."""
        return (1 - ones) * entropy(self.transitions[0]) + ones * entropy(self.transitions[1])

    def information(self, ones: Probability) -> float:
        return entropy_difference(entropy(self.output(ones)), self.noise(ones))

    @property
    def capacity(self) -> float:
        return self.information(self.best_input)


def binary_channel(kind: str, p: Fraction) -> Channel:
    """A `bsc` inverts a bit with probability p, a `bec` erases it, and a `z` channel turns a 1 into a 0.

    >>> round(binary_channel("bec", Fraction(1, 4)).capacity, 6)
    0.75
    """
    if not 0 <= p <= 1:
        raise CodingError(f"a probability is from 0 to 1, not {float(p):g}")
    never = Fraction(0)
    if kind == "bsc":
        return Channel("01", ((1 - p, p), (p, 1 - p)), 0.5)
    if kind == "bec":
        return Channel("0?1", ((1 - p, p, never), (never, p, 1 - p)), 0.5)
    if kind == "z":
        best = 1 / ((1 - p) * (1 + 2 ** (binary_entropy(p) / (1 - p)))) if p < 1 else 0.5
        return Channel("01", ((Fraction(1), never), (p, 1 - p)), best)
    raise CodingError(f"a channel is bsc, bec or z, not {kind}")


def shannon_capacity(bandwidth: float, snr: float) -> float:
    """The capacity in bit/s of a Gaussian channel. `bandwidth` is in Hz, and `snr` is a plain ratio."""
    if snr < 0:
        raise CodingError(f"a ratio of powers cannot be negative, but it is {snr:g}")
    return bandwidth * math.log1p(snr) / math.log(2)
