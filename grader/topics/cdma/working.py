"""CDMA: worked steps."""

from collections.abc import Iterable, Sequence
from fractions import Fraction

from grader.authoring import Block, Table, display
from grader.coding import cdma
from grader.coding.cdma import STATIONS, Chips

WIDEST = 16  # chips in one table


def _signed(value: int | Fraction) -> str:
    return f"+{value}" if value > 0 else str(value).replace("-", "−")


def _by_chip(corner: str, rows: Iterable[tuple[str, Chips]], result: bool = False) -> list[Block]:
    """Named rows of chips, continued in further tables where they are long. `result` marks the last row."""
    named = list(rows)
    tables: list[Block] = []
    for start in range(0, len(named[0][1]), WIDEST):
        body = [[name, *map(_signed, chips[start : start + WIDEST])] for name, chips in named]
        columns = range(1, len(body[0]))
        marked = [(len(body) - 1, column) for column in columns if result]
        header = [corner, *[str(start + column) for column in columns]]
        tables.append(Table(header, body, row_headers=True, marked=marked))
    return tables


@display
def cdma_chip_table(chips: Sequence[Chips], received: Chips | None = None) -> list[Block]:
    """Each station's chips, and under them the received signal if there is one."""
    rows = list(zip(STATIONS, chips, strict=False))
    return _by_chip("Chip", rows if received is None else [*rows, ("Received", received)])


@display
def cdma_sequences(names: Iterable[str], sequences: Iterable[Chips]) -> list[Block]:
    """Chip sequences, one under another, with these names."""
    return _by_chip("Chip", zip(names, sequences, strict=True))


@display
def cdma_decoding(chips: Sequence[Chips], received: Chips) -> list[Block]:
    """The signal times each station's chips, then each sum, correlation and bit."""
    products = list(zip(STATIONS, cdma.correlate(chips, received), strict=False))
    terms = [(f"Received × {name}", product.terms) for name, product in products]
    results = [
        [
            name,
            _signed(p.total),
            f"{_signed(p.total)}/{len(received)} = {_signed(p.value)}",
            cdma.decide(p.value),
        ]
        for name, p in products
    ]
    return [
        *_by_chip("Chip", [("Received", received), *terms]),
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
    return _by_chip("Chip", [*rows, ("Sum", channel.signal)], result=True)


@display
def cdma_products(s: Chips, t: Chips) -> list[Block]:
    """Two chip sequences S and T, and their products chip by chip."""
    return _by_chip("Chip", [("S", s), ("T", t), ("S × T", cdma.inner_product(s, t).terms)], result=True)
