"""Checksums and stuffing: worked steps."""

from collections.abc import Sequence

from grader.authoring import Lines, Table, display
from grader.coding.bits import Bits
from grader.coding.link import checksum_additions, stuff_bytes, stuffed_positions

_COLUMNS = 64
_BYTES = 10  # in a line


@display
def checksum_working(words: Sequence[Bits]) -> Table:
    """The words added in turn, with each carry that wraps around."""
    first, *others = checksum_additions(words)
    rows: list[Sequence[object]] = [(first.word, "", "", first.total)]
    rows += [(step.word, step.carry, step.plain, step.total) for step in others]
    header = ["Word added", "Carry out", "Sum without it", "With the carry added back"]
    return Table(header, rows, marked=[(len(rows) - 1, 3)])


@display
def stuffing_working(stuffed: Bits) -> Lines:
    """A stuffed word above its data, with each stuffed 0 marked and a gap in the data under it."""
    added = set(stuffed_positions(stuffed))
    rows = {
        "on the wire": str(stuffed),
        "stuffed 0s": "".join("^" if place in added else " " for place in range(1, len(stuffed) + 1)),
        "data": "".join(" " if place in added else str(bit) for place, bit in enumerate(stuffed, 1)),
    }
    lines = []
    for start in range(0, len(stuffed), _COLUMNS):
        lines += [f"{name:<13}{row[start : start + _COLUMNS]}".rstrip() for name, row in rows.items()] + [""]
    return Lines(lines[:-1])


@display
def byte_stuffing_working(data: Sequence[str]) -> Lines:
    """Each data byte, above the bytes that are sent for it."""
    lines = []
    for start in range(0, len(data), _BYTES):
        part = data[start : start + _BYTES]
        sent = [" ".join(stuff_bytes([byte])) for byte in part]
        above = [byte.rjust(len(text)) for byte, text in zip(part, sent, strict=True)]
        lines += ["data  " + "  ".join(above), "sent  " + "  ".join(sent), ""]
    return Lines(lines[:-1])
