"""CDMA: worked steps."""

from collections.abc import Iterable, Sequence
from fractions import Fraction

from grader.authoring import Block, Table, display, numbered_tables
from grader.coding import cdma
from grader.coding.cdma import STATIONS, Chips

WIDEST = 16  # chips in one table


def _signed(value: int | Fraction) -> str:
    return f"+{value}" if value > 0 else str(value).replace("-", "−")


def _by_chip(rows: Iterable[tuple[str, Chips]], result: bool = False) -> list[Block]:
    signed = [(name, list(map(_signed, chips))) for name, chips in rows]
    return numbered_tables("Chip", signed, WIDEST, result=result)


@display
def cdma_chip_table(chips: Sequence[Chips], received: Chips | None = None) -> list[Block]:
    """Each station's chips, and under them the received signal if there is one."""
    rows = list(zip(STATIONS, chips, strict=False))
    return _by_chip(rows if received is None else [*rows, ("Received", received)])


@display
def cdma_sequences(names: Iterable[str], sequences: Iterable[Chips]) -> list[Block]:
    """Chip sequences, one under another, with these names."""
    return _by_chip(zip(names, sequences, strict=True))


@display
def cdma_decoding(chips: Sequence[Chips], received: Chips) -> list[Block]:
    """The signal times each station's chips, then each sum, correlation and bit."""
    products = list(zip(STATIONS, cdma.correlate(chips, received), strict=False))
    terms = [(f"Received × {name}", product.terms) for name, product in products]
    results = []
    for name, product in products:
        total, value = _signed(product.total), _signed(product.value)
        results.append([name, total, f"{total}/{len(received)} = {value}", cdma.decide(product.value)])
    return [
        *_by_chip([("Received", received), *terms]),
        Table(["Station", "Sum of products", "Correlation", "Bit"], results, row_headers=True),
    ]


@display
def cdma_sum(chips: Sequence[Chips], bits: Sequence[str]) -> list[Block]:
    """What each station puts on the channel, and the sum of it chip by chip."""
    channel = cdma.transmit(chips, bits)
    rows = [
        (f"{name} is silent" if bit == "silent" else f"{name} sends {bit}", sent)
        for name, bit, sent in zip(STATIONS, bits, channel.sent, strict=False)
    ]
    return _by_chip([*rows, ("Sum", channel.signal)], result=True)


@display
def cdma_products(s: Chips, t: Chips) -> list[Block]:
    """Two chip sequences S and T, and their products chip by chip."""
    return _by_chip([("S", s), ("T", t), ("S × T", cdma.inner_product(s, t).terms)], result=True)
