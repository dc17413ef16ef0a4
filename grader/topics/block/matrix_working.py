"""Row reduction, cosets and the standard array: worked steps."""

from collections.abc import Iterable, Sequence

from grader.authoring import Block, Lines, Prose, Table, display
from grader.coding import cosets, reduction
from grader.coding.bits import Bits
from grader.coding.matrix import as_rows, row_space

_LINE = 78  # characters that fit across a page
_MOST_STEPS = 12
_MOST_COSETS = 32


def _operations(step: reduction.PivotStep) -> list[str]:
    swap = [f"swap rows {step.row} and {step.swapped_with}"] if step.swapped_with else []
    return swap + [f"add row {step.row} to row {row}" for row in step.added_to]


def _side_by_side(panels: Sequence[Sequence[str]]) -> list[Block]:
    """Texts of one height, as many to a line as fit."""
    width = max(len(line) for panel in panels for line in panel) + 4
    count = max(1, (_LINE + 4) // width)
    groups = [panels[start : start + count] for start in range(0, len(panels), count)]
    return [
        Lines(["".join(text.ljust(width) for text in line) for line in zip(*group, strict=True)])
        for group in groups
    ]


@display
def block_reduction_steps(found: reduction.Reduction) -> list[Block]:
    """Each row operation of a reduction, and the matrix after each column is cleared."""
    if not found.steps:
        return [Prose("This matrix is reduced already, so it needs no row operation.")]
    numbered = list(enumerate(found.steps, 1))
    told = [f"{i}. Column {step.column}: {', then '.join(_operations(step))}." for i, step in numbered]
    shown = numbered if len(numbered) <= _MOST_STEPS else numbered[-1:]
    panels = [[f"after step {i}", *[" ".join(str(row)) for row in step.matrix]] for i, step in shown]
    blocks = [Prose("\n".join(told)), *_side_by_side(panels)]
    if len(found.rows) < len(found.steps[-1].matrix):
        blocks.append(Prose(f"Leave out each row of zeros. The rank is {len(found.rows)}."))
    return blocks


@display
def block_dual_steps(dual: reduction.Dual, given: str, wanted: str) -> list[Block]:
    """How the matrix called `wanted` is read from the reduced form of the one called `given`."""
    found = dual.reduction
    if found.standard:
        have, get = ("I \\mid P", "P^T \\mid I") if found.side == "left" else ("P \\mid I", "I \\mid P^T")
        rule = (
            f"The reduced ${given}$ has the form $[{have}]$. Take ${wanted} = [{get}]$, in which the columns "
            f"of $P$ become rows. Then ${given}{wanted}^T = P + P = 0$."
        )
    else:
        rule = (
            f"The identity stands in columns {', '.join(map(str, found.pivots))}: these are the pivots. "
            f"Each other column gives one row of ${wanted}$. Put a 1 in that column's own place, and copy "
            "the column, from the top, into the places of the pivots."
        )
    return [*block_reduction_steps(found), Prose(rule)]


@display
def block_standard_array(check_matrix: Iterable[Bits], received: Bits) -> list[Block]:
    """Each syndrome with its coset, leader first, and the received word highlighted. Of a larger code, only
    the leaders are shown."""
    rows = as_rows(check_matrix, "H")
    table, basis = cosets.coset_table(rows), reduction.dual_code(rows).rows
    if len(table) > _MOST_COSETS:
        return [Prose(f"The table has {len(table)} rows, too many to print here.")]
    if (len(received) + 1) << len(basis) > _LINE - 10:
        body: list[list[object]] = [[coset.syndrome, coset.leader, coset.choices] for coset in table]
        return [Table(["Syndrome", "Leader", "Words as light"], body, row_headers=True)]
    code = row_space(basis)
    body = [[coset.syndrome, *[coset.leader ^ word for word in code]] for coset in table]
    marked = [(i, j) for i, row in enumerate(body) for j, word in enumerate(row) if j and word == received]
    note = (
        "This is the standard array. Its top row is the code. Each other row is its leader added to the top "
        "row, and holds all the words with that syndrome. The received word is highlighted."
    )
    header = ["Syndrome", "Leader", *[""] * (len(code) - 1)]
    return [Prose(note), Table(header, body, row_headers=True, marked=marked)]
