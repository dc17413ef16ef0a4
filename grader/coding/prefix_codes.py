"""Huffman and Shannon-Fano codes. A codeword is a text of digits, and a code lists one for each symbol."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from itertools import accumulate, permutations, product

from grader.coding.errors import CodingError

MAX_SYMBOLS = 64
Code = tuple[str, ...]


def _check_size(count: int) -> None:
    if not 2 <= count <= MAX_SYMBOLS:
        raise CodingError(f"a code needs 2 to {MAX_SYMBOLS} symbols or blocks, not {count:,}")


def extended_source(probabilities: Sequence[Fraction], extension: int) -> tuple[Fraction, ...]:
    """The probability of each block of `extension` independent symbols, in the order AA, AB, BA, BB."""
    _check_size(len(probabilities))
    _check_size(len(probabilities) ** min(extension, MAX_SYMBOLS))
    return tuple(Fraction(math.prod(block)) for block in product(probabilities, repeat=extension))


def code_cost(weights: Sequence[Fraction], code: Sequence[str]) -> Fraction:
    """The sum of weight times length: the average length for probabilities, and the total for counts."""
    if len(code) != len(weights):
        raise CodingError(f"there are {len(weights)} symbols, but {len(code)} codewords")
    return sum((weight * len(word) for weight, word in zip(weights, code, strict=True)), Fraction())


def prefix_clash(code: Sequence[str]) -> tuple[int, int] | None:
    """The indexes of a codeword and of another that starts with it, or None for a prefix code."""
    return next(((i, j) for i, j in permutations(range(len(code)), 2) if code[j].startswith(code[i])), None)


@dataclass(frozen=True)
class Node:
    """A symbol, or a group whose branches get the digits 0, 1 and so on. A dummy has neither."""

    weight: Fraction
    symbols: tuple[int, ...] = ()  # the indexes of all the symbols at or below this node
    branches: tuple[Node, ...] = ()

    def codewords(self) -> dict[int, str]:
        if not self.branches:
            return dict.fromkeys(self.symbols, "")
        return {
            symbol: f"{digit}{word}"
            for digit, branch in enumerate(self.branches)
            for symbol, word in branch.codewords().items()
        }


@dataclass(frozen=True)
class CodeTree:
    root: Node
    steps: tuple[Node, ...]  # the groups, in the order in which they were merged or split
    dummies: int = 0

    @property
    def code(self) -> Code:
        return tuple(word for _, word in sorted(self.root.codewords().items()))


def _leaves(weights: Sequence[Fraction]) -> list[Node]:
    """From the heaviest down. Equal symbols keep their order."""
    _check_size(len(weights))
    leaves = [Node(Fraction(weight), (index,)) for index, weight in enumerate(weights)]
    return sorted(leaves, key=lambda leaf: -leaf.weight)


def _group(branches: Sequence[Node]) -> Node:
    symbols = tuple(symbol for branch in branches for symbol in branch.symbols)
    return Node(sum((branch.weight for branch in branches), Fraction()), symbols, tuple(branches))


def huffman_tree(weights: Sequence[Fraction], radix: int = 2) -> CodeTree:
    """Huffman's merges. A group goes above its equals, which gives the least variance in length.

    >>> huffman_tree([4, 2, 2, 1, 1]).code
    ('00', '10', '11', '010', '011')
    """
    if not 2 <= radix <= 10:
        raise CodingError(f"the radix must be from 2 to 10, not {radix}")
    dummies = (1 - len(weights)) % (radix - 1)
    nodes = _leaves(weights) + [Node(Fraction())] * dummies
    steps = []
    while len(nodes) > 1:
        steps.append(_group(nodes[-radix:]))
        nodes = sorted([steps[-1], *nodes[:-radix]], key=lambda node: -node.weight)
    return CodeTree(nodes[0], tuple(steps), dummies)


@dataclass(frozen=True)
class Merge:
    groups: tuple[tuple[int, ...], ...]  # the symbols of each entry that is merged
    due: int  # how many entries Huffman's rule merges at this step


def wrong_merges(weights: Sequence[Fraction], code: Sequence[str], radix: int = 2) -> list[Merge]:
    """The merges in a prefix code's tree that break Huffman's rule, each judged on the entries then left."""
    if len(code) != len(weights) or prefix_clash(code):
        raise CodingError("only a prefix code with a codeword for each symbol has a tree")
    entries = {word: Node(Fraction(weights[index]), (index,)) for index, word in enumerate(code)}
    due, wrong = 2 + (len(code) - 2) % (radix - 1), []
    while "" not in entries:
        families: dict[str, list[str]] = {}
        for word in sorted(entries):
            families.setdefault(word[:-1], []).append(word)
        above = {parent[:end] for parent in families for end in range(len(parent))}
        ready = {
            p: sorted(entries[w].weight for w in words) for p, words in families.items() if p not in above
        }
        lightest = sorted(entry.weight for entry in entries.values())[:due]
        parent = min(ready, key=lambda p: (ready[p] != lightest, sum(ready[p])))
        branches = [entries.pop(word) for word in families[parent]]
        if ready[parent] != lightest or len(branches) == 1:
            wrong.append(Merge(tuple(branch.symbols for branch in branches), due))
        entries[parent] = _group(branches)
        due = radix if len(branches) > 1 else due
    return wrong


def _imbalances(weights: Sequence[Fraction]) -> list[Fraction]:
    """How far apart the two totals are, for a cut after the first weight, the second, and so on."""
    total = sum(weights, Fraction())
    return [abs(2 * upper - total) for upper in accumulate(weights[:-1])]


def fano_tree(weights: Sequence[Fraction], sort: bool = True) -> CodeTree:
    """The Shannon-Fano splits. The upper half gets 0. Of two equally good cuts, it takes the higher.
    Without `sort` it splits the symbols in their given order, which is a mistake.

    >>> fano_tree([15, 7, 6, 6, 5]).code
    ('00', '01', '10', '110', '111')
    """

    def split(leaves: list[Node]) -> list[Node]:
        """The node for these leaves, and then all the nodes below it."""
        if len(leaves) == 1:
            return leaves
        gaps = _imbalances([leaf.weight for leaf in leaves])
        cut = gaps.index(min(gaps)) + 1
        upper, lower = split(leaves[:cut]), split(leaves[cut:])
        return [_group([upper[0], lower[0]]), *upper, *lower]

    nodes = split(_leaves(weights) if sort else sorted(_leaves(weights), key=lambda leaf: leaf.symbols))
    return CodeTree(nodes[0], tuple(node for node in nodes if node.branches))


def fano_costs(weights: Sequence[Fraction]) -> set[Fraction]:
    """The sums of weight times length that a Shannon-Fano code can have, however its ties are broken.

    >>> [int(cost) for cost in fano_costs([15, 7, 6, 6, 5])]
    [89]
    """

    @cache
    def costs(group: tuple[Fraction, ...]) -> set[Fraction]:
        if len(group) == 1:
            return {Fraction()}
        gaps = _imbalances(group)
        cuts = [cut for cut, gap in enumerate(gaps, 1) if gap == min(gaps)]
        return {sum(group) + a + b for cut in cuts for a in costs(group[:cut]) for b in costs(group[cut:])}

    return costs(tuple(sorted(weights, reverse=True)))


@dataclass(frozen=True)
class Split:
    """The symbols whose codewords start with `prefix`, by their next digit."""

    prefix: str
    halves: tuple[tuple[int, ...], tuple[int, ...]]
    ordered: bool  # no symbol that gets 0 is lighter than one that gets 1
    balanced: bool  # no cut of the sorted group has closer totals


def fano_splits(weights: Sequence[Fraction], code: Sequence[str]) -> list[Split]:
    """Every split that a binary prefix code makes, from the root, each judged on the group that it cuts."""
    splits = []
    prefixes = {word[:end] for word in code for end in range(len(word))}
    for prefix in sorted(prefixes, key=lambda text: (len(text), text)):
        zero, one = (tuple(i for i, word in enumerate(code) if word.startswith(prefix + d)) for d in "01")
        upper, lower = [weights[i] for i in zero], [weights[i] for i in one]
        ordered = balanced = False
        if upper and lower:
            ordered = min(upper) >= max(lower)
            best = min(_imbalances(sorted(upper + lower)))
            balanced = -best <= sum(upper) - sum(lower) <= best
        splits.append(Split(prefix, (zero, one), ordered, balanced))
    return splits
