"""CDMA: functions and draws."""

from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction

from grader.authoring import CodingError, Stream, draw, function
from grader.coding import cdma
from grader.coding.cdma import Chips

Rows = tuple[tuple[int, ...], ...]


@function
def cdma_product(s: Chips, t: Chips) -> Fraction:
    """The normalised inner product of two chip sequences."""
    cdma.check_sequence(s, "the first sequence")
    cdma.check_sequence(t, "the second sequence")
    return cdma.inner_product(s, t).value


@function
def cdma_signal(chips: Sequence[Chips], bits: Sequence[str]) -> tuple[int, ...]:
    """The sum on the channel when each station sends its bit: '1', '0' or 'silent'."""
    return cdma.transmit(chips, bits).signal


@function
def cdma_correlations(chips: Sequence[Chips], received: Chips) -> tuple[int, ...]:
    """The normalised inner product of the signal with each station's chips: +1, -1 or 0."""
    return tuple(product.total // len(received) for product in cdma.correlate(chips, received))


@function
def cdma_bits(correlations: Iterable[Fraction | float]) -> tuple[str, ...]:
    """'1' for each positive correlation, '0' for each negative one and 'silent' for each 0."""
    return tuple(map(cdma.decide, correlations))


@function
def cdma_scale(values: Iterable[int | Fraction], factor: int | Fraction) -> tuple[int | Fraction, ...]:
    """Each chip or correlation times the factor."""
    return tuple(value * factor for value in values)


@function
def cdma_misread(bits: Iterable[str], readings: Mapping[str, str]) -> tuple[str, ...]:
    """The bits with some taken for others, as in `cdma_misread(bits, {'silent': '0'})`."""
    return tuple(readings.get(bit, bit) for bit in bits)


def _signs(stream: Stream, count: int) -> list[int]:
    return [stream.pick((1, -1)) for _ in range(count)]


def _walsh_rows(stream: Stream, stations: int, length: int) -> list[list[int]]:
    if stations > length:
        raise CodingError(f"{stations} orthogonal stations need at least {stations} chips each, not {length}")
    rows = stream.sample(cdma.walsh_codes(length), stations)
    return [[sign * chip for chip in row] for sign, row in zip(_signs(stream, stations), rows, strict=True)]


def _chips_behind(stream: Stream, stations: int, received: Chips) -> Rows:
    """Moving or negating a column keeps rows orthogonal, so only the signal's magnitudes have to match."""
    length = len(received)
    active, spare = divmod(sum(chip * chip for chip in received), max(length, 1))
    for _ in range(0 if spare or active > length else 200):
        rows = _walsh_rows(stream, max(min(stations, length), active), length)
        levels = [*_signs(stream, active), *[0] * (len(rows) - active)]
        totals = [sum(level * row[i] for level, row in zip(levels, rows, strict=True)) for i in range(length)]
        if sorted(map(abs, totals)) != sorted(map(abs, received)):
            continue
        unused, columns = stream.sample(range(length), length), []
        for chip in received:
            source = next(i for i in unused if abs(totals[i]) == abs(chip))
            unused.remove(source)
            columns.append([row[source] * (1 if totals[source] == chip else -1) for row in rows])
        return tuple(stream.sample(list(zip(*columns, strict=True)), len(rows)))
    raise CodingError(
        "found no orthogonal chip sequences that add up to received. Check it, or set chips too"
    )


@draw
def cdma_random_chips(stream: Stream, stations: int, length: int, received: Chips | None = None) -> Rows:
    """Orthogonal chip sequences: Walsh codes with their chips shuffled and negated at random.

    If `received` is given, they have its length and could have sent it.
    """
    if received is not None:
        return _chips_behind(stream, stations, received)
    rows = _walsh_rows(stream, stations, length)
    columns = list(zip(stream.sample(range(length), length), _signs(stream, length), strict=True))
    return tuple(tuple(sign * row[i] for i, sign in columns) for row in rows)


@draw
def cdma_random_bits(stream: Stream, stations: int) -> tuple[str, ...]:
    """What each station sends. About a quarter are silent, and the rest send both bits if they can."""
    silent = max(1, stations // 4) if stations > 2 else 0
    bits = ["silent"] * silent + stream.sample(("1", "0"), min(2, stations))
    bits += [stream.pick(("1", "0")) for _ in range(stations - len(bits))]
    return tuple(stream.sample(bits, stations))


@draw
def cdma_random_sequence(stream: Stream, length: int) -> tuple[int, ...]:
    """Random chips of +1 and -1."""
    if length > cdma.MAX_CHIPS:
        raise CodingError(f"a sequence has at most {cdma.MAX_CHIPS} chips, not {length}")
    return tuple(_signs(stream, length))


@draw
def cdma_random_partner(stream: Stream, chips: Chips, orthogonal: bool = False) -> tuple[int, ...]:
    """A sequence orthogonal to `chips`, or else one that differs from it in a random number of places."""
    length = len(chips)
    if orthogonal and length % 2:
        raise CodingError(f"orthogonal sequences have an even number of chips, not {length}")
    count = length // 2 if orthogonal or length < 2 else stream.between(1, length - 1)
    places = stream.sample(range(length), count)
    return tuple(-chip if i in places else chip for i, chip in enumerate(chips))
