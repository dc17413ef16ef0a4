"""Information and channel capacity: functions and draws."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise, product

from grader.authoring import Stream, draw, expose, function
from grader.coding import information
from grader.topics.basics import significant

expose(information.are_counts, information.distribution, entropy_of=information.entropy)
expose(information.binary_entropy, information.entropy_difference, information.joint_distribution)
expose(information.binary_channel, information.shannon_capacity)


@function
def channel_information(channel: information.Channel, ones: float | Fraction) -> float:
    """I(X; Y) for a `binary_channel` whose input is 1 with probability `ones`."""
    return channel.information(ones)


@function
def channel_entropies(channel: information.Channel, ones: float | Fraction) -> tuple[float, float]:
    """H(Y) and H(Y | X) for a `binary_channel` whose input is 1 with probability `ones`."""
    return information.entropy(channel.output(ones)), channel.noise(ones)


@function
def is_rounded_sum(value: float, terms: Sequence[float]) -> bool:
    """Whether a value is the sum of up to 4 terms, each of them exact or rounded to 3 or 4 figures.
    Use it in `accept`, where a difference magnifies the rounding of its terms."""
    readings = [(term, significant(term), significant(term, 4)) for term in terms[:4]]
    return any(abs(value - sum(chosen)) <= 0.005 * abs(sum(chosen)) for chosen in product(*readings))


@draw
def random_shares(stream: Stream, count: int, total: int, least: int = 1) -> tuple[int, ...]:
    """`count` whole numbers that add up to `total`, none of them below `least`."""
    places = total - count * (least - 1)
    cuts = [0, *sorted(stream.sample(range(1, places), count - 1)), places]
    return tuple(high - low + least - 1 for low, high in pairwise(cuts))


@draw
def random_distribution(stream: Stream, count: int, total: int = 100, least: int = 1) -> tuple[Fraction, ...]:
    """`count` probabilities, each a multiple of 1/`total` and at least `least`/`total`."""
    return tuple(Fraction(share, total) for share in random_shares(stream, count, total, least))
