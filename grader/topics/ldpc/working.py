"""LDPC codes: worked steps."""

from collections.abc import Iterable

from grader.authoring import Block, Prose, display, numbered_tables, show
from grader.coding.bits import Bits
from grader.coding.ldpc import Flipping, Peeling
from grader.coding.matrix import as_rows
from grader.topics.ldpc.figures import tanner_graph

_GRAPHS = 4  # the most rounds that get a graph of their own


@display
def ldpc_peeling_working(peeling: Peeling, check_matrix: Iterable[Bits]) -> list[Block]:
    """Each round of `ldpc_peel`: the sums that give its bits, and the graph after it."""
    rows, word = as_rows(check_matrix), peeling.word
    blocks: list[Block] = []
    for number in range(1, peeling.rounds + 1):
        steps = [step for step in peeling.steps if step.round == number]
        lines = [f"**Round {number}**", ""]
        for step in steps:
            names = " + ".join(f"c_{{{j}}}" for j in step.others) or "0"
            values = " + ".join(str(word[j - 1]) for j in step.others) or "0"
            sums = f"c_{{{step.position}}} = {names} = {values} = {word[step.position - 1]}"
            lines.append(f"- Check {step.check} gives ${sums}$.")
        blocks.append(Prose("\n".join(lines)))
        if number <= _GRAPHS:
            erased = {*peeling.stopping_set, *(s.position for s in peeling.steps if s.round > number)}
            shown = ["?" if j in erased else bit for j, bit in enumerate(word, 1)]
            blocks += tanner_graph(rows, shown, [s.position for s in steps], [s.check for s in steps])
    return blocks


@display
def ldpc_flipping_working(flipping: Flipping, check_matrix: Iterable[Bits]) -> list[Block]:
    """Each round of `ldpc_bit_flip`: the failed checks, each bit's count of them, and the bits flipped."""
    rows = as_rows(check_matrix)
    blocks: list[Block] = []
    for number, step in enumerate(flipping.rounds, 1):
        failed, flipped = show(step.failed), show(step.flipped)
        blocks.append(Prose(f"**Round {number}.** Failed checks: {failed}. Bits to flip: {flipped}."))
        if number <= _GRAPHS:
            blocks += tanner_graph(rows, list(step.word), step.flipped, step.failed)
        lines = {"before": tuple(step.word), "failed checks": step.counts, "after": tuple(step.result)}
        blocks += numbered_tables("bit", [(name, [*map(str, line)]) for name, line in lines.items()], 20)
    return blocks
