"""Punctured convolutional codes: functions, draws and worked steps."""

from collections.abc import Sequence
from fractions import Fraction

from grader.authoring import Stream, Table, display, draw, expose, function
from grader.coding.bits import Bits
from grader.coding.conv_encoder import encoder_of, kept_bits, puncture, punctured_rate
from grader.topics.basics import chunks, random_bits
from grader.topics.convolutional.functions import AnyTaps

expose(conv_puncture=puncture)


@function
def conv_punctured_rate(generators: AnyTaps, pattern: Sequence[Bits]) -> Fraction:
    """The rate after puncturing. `pattern` has a row for each output, and a 1 sends the bit."""
    return punctured_rate(encoder_of(generators), pattern)


@function
def conv_deleted_as_zeros(codeword: Bits, pattern: Sequence[Bits]) -> Bits:
    """The codeword with a 0 in place of each bit that the pattern deletes."""
    return Bits.from_int(codeword.value & kept_bits(pattern, len(codeword)).value, len(codeword))


@draw
def conv_random_pattern(stream: Stream, outputs: int, period: int) -> tuple[Bits, ...]:
    """A pattern that deletes some bits, and leaves a rate below 1. Each output and each step sends a bit."""
    while True:
        rows = tuple(random_bits(stream, period) for _ in range(outputs))
        all_used = all(row.weight for row in rows) and all(map(any, zip(*rows, strict=True)))
        if all_used and period < sum(row.weight for row in rows) < outputs * period:
            return rows


@display
def conv_puncturing(generators: AnyTaps, pattern: Sequence[Bits], message: Bits, terminated: bool) -> Table:
    """Each step's input and output, the column of the pattern, and the bits that are sent."""
    encoder = encoder_of(generators)
    windows = encoder.windows(message, terminated)
    outputs = list(map(encoder.output, windows))
    columns = chunks(kept_bits(pattern, len(windows) * encoder.outputs), encoder.outputs)
    sent = [
        "".join(str(bit) if keep else "·" for bit, keep in zip(output, column, strict=True))
        for output, column in zip(outputs, columns, strict=True)
    ]
    rows = [
        [str(step), *map(str, (window[: encoder.inputs], window[encoder.inputs :], *others))]
        for step, (window, *others) in enumerate(zip(windows, outputs, columns, sent, strict=True), 1)
    ]
    return Table(
        ["Step", "Input", "Previous inputs", "Output", "Pattern's column", "Sent"], rows, row_headers=True
    )
