"""Information and channel capacity: tables of probabilities."""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from fractions import Fraction

from grader.authoring import Prose, Table, display
from grader.coding.information import Channel, Joint


def number_texts(numbers: Iterable[Fraction | int]) -> list[str]:
    """Numbers in one style: fractions for thirds, eighths and the like, and otherwise decimals.

    >>> number_texts([Fraction(1, 4), Fraction(2, 5)]), number_texts([Fraction(1, 4), Fraction(1, 8)])
    (['0.25', '0.4'], ['1/4', '1/8'])
    """
    exact = [Fraction(number) for number in numbers]
    bottoms = {number.denominator for number in exact}
    halvings = max(bottoms) > 4 and all(bottom % 5 for bottom in bottoms)
    if halvings or any(10**12 % bottom for bottom in bottoms):
        return [str(number) for number in exact]
    return [f"{Decimal(number.numerator) / number.denominator:f}" for number in exact]


@display
def as_probability(p: Fraction) -> str:
    """An exact probability as a decimal, or as a fraction if it is a third, an eighth or the like."""
    return number_texts([p])[0]


def _grid(rows: Sequence[Sequence[Fraction]], down: str, across: str) -> tuple[list[str], list[list[object]]]:
    texts = iter(number_texts(cell for row in rows for cell in row))
    header = ["", *(f"${across} = {column}$" for column in range(1, len(rows[0]) + 1))]
    return header, [[Prose(f"${down} = {i}$"), *(next(texts) for _ in row)] for i, row in enumerate(rows, 1)]


@display
def joint_table(table: Sequence[Sequence[Fraction]], rows: str = "X") -> Table:
    """A joint distribution as it was given. `rows` is the variable that chooses the row."""
    return Table(*_grid(table, rows, "Y" if rows == "X" else "X"), row_headers=True)


@display
def marginal_table(joint: Joint) -> Table:
    """A `joint_distribution` with the sum of each row and of each column."""
    cells = [[*row, total] for row, total in zip(joint.cells, joint.x, strict=True)]
    header, rows = _grid([*cells, [*joint.y, sum(joint.x, Fraction())]], "X", "Y")
    header[-1], rows[-1][0] = "$P(x)$", Prose("$P(y)$")
    last_row, last_column = len(joint.x), len(joint.y) + 1
    marked = [(row, last_column) for row in range(last_row)] + [(last_row, c) for c in range(1, last_column)]
    return Table(header, rows, row_headers=True, marked=marked)


@display
def output_table(channel: Channel, ones: Fraction) -> Table:
    """The distribution of a `binary_channel`'s output, when its input is 1 with probability `ones`."""
    texts = number_texts(Fraction(p) for p in channel.output(ones))
    return Table([], [["output", *channel.outputs], ["probability", *texts]], row_headers=True)


@display
def with_prefix(value: float, unit: str) -> str:
    """A value with its unit, and k, M or G if it is large: 3.1 kHz."""
    power = sum(value >= 1000**n for n in (1, 2, 3))
    return f"{value / 1000**power:.12g}\u00a0{('', 'k', 'M', 'G')[power]}{unit}"
