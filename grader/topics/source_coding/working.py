"""Source coding: tables of symbols, merges, splits and dictionary entries."""

from collections.abc import Sequence
from fractions import Fraction

from grader.authoring import Shown, Table, display
from grader.coding.information import entropy, entropy_term
from grader.coding.lzw import BYTES, Compression
from grader.coding.prefix_codes import CodeTree, Node
from grader.topics.information.working import number_texts
from grader.topics.source_coding.functions import source_names

_COLUMNS = 9


def _across(corner: str, names: Sequence[object], label: str, cells: Sequence[str]) -> list[Table]:
    """Two rows, continued in further tables if they are long."""
    width = max(map(len, cells), default=0)
    cells = [cell.center(width) for cell in cells]  # Equal columns give every student's table one shape.
    spans = [slice(start, start + _COLUMNS) for start in range(0, len(names), _COLUMNS)]
    return [Table([], [[corner, *names[span]], [label, *cells[span]]], row_headers=True) for span in spans]


@display
def source_table(weights: Sequence[Fraction | int]) -> list[Table]:
    """The symbols A, B, C and so on, with their probabilities or counts."""
    label = "count" if sum(weights) >= 2 else "probability"
    return _across("symbol", source_names(len(weights)), label, number_texts(weights))


@display
def entropy_table(probabilities: Sequence[Fraction]) -> Table:
    """Each symbol's share of the entropy, and the sum."""
    names, texts = source_names(len(probabilities)), number_texts(probabilities)
    rows = [
        [name, text, f"{entropy_term(p) / p:.4f}" if p else "", f"{entropy_term(p):.4f}"]
        for name, text, p in zip(names, texts, probabilities, strict=True)
    ]
    rows.append(["sum", "", "", f"{entropy(probabilities):.4f}"])
    header = ["symbol", "$p$", r"$\log_2 (1/p)$", r"$p \log_2 (1/p)$"]
    return Table(header, rows, row_headers=True, marked=[(len(rows) - 1, 3)])


def _members(node: Node, names: Sequence[str]) -> str:
    return " ".join(names[symbol] for symbol in node.symbols) or "∅"


@display
def merge_table(tree: CodeTree, names: Sequence[str]) -> Table:
    """Each merge of a `huffman_tree`."""
    groups = [(*step.branches, step) for step in tree.steps]
    texts = iter(number_texts(node.weight for group in groups for node in group))
    rows = []
    for number, step in enumerate(tree.steps, 1):
        merged = " + ".join(
            f"({_members(node, names)})" if node.branches else _members(node, names) for node in step.branches
        )
        rows.append([number, merged, " + ".join([next(texts) for _ in step.branches]) + f" = {next(texts)}"])
    return Table(["step", "merge", "probability"], rows, row_headers=True)


@display
def split_table(tree: CodeTree, names: Sequence[str]) -> Table:
    """Each split of a `fano_tree`, with the totals of its halves."""
    rows = [
        [number, *(cell for half in step.branches for cell in (_members(half, names), half.weight))]
        for number, step in enumerate(tree.steps, 1)
    ]
    return Table(["split", "upper half (0)", "total", "lower half (1)", "total"], rows, row_headers=True)


@display
def cost_sum(weights: Sequence[Fraction | int], code: Sequence[str]) -> str:
    """Each weight times the length of its codeword, written as a sum."""
    terms = [f"{text} × {len(word)}" for text, word in zip(number_texts(weights), code, strict=True)]
    return " + ".join(terms)


@display
def as_characters(text: str) -> Shown:
    """A text in monospace, with · for each space."""
    return Shown("symbols", text.replace(" ", "·"))


@display
def lzw_start_table(text: str, alphabet: str = BYTES, first: int = 0) -> list[Table]:
    """The codes of single characters: those that the text uses, or all of a short alphabet."""
    shown = sorted(set(text)) if alphabet == BYTES else list(alphabet)
    codes = [str(first + alphabet.index(character)) for character in shown]
    return _across("character", [as_characters(character) for character in shown], "code", codes)


@display
def lzw_table(run: Compression, decoding: bool = False) -> Table:
    """Each step of `lzw_encode` or `lzw_decode`, with the entry that it adds to the dictionary."""
    rows = []
    for number, step in enumerate(run.steps, 1):
        both = [as_characters(step.piece), step.code]
        entry = [step.entry[0], as_characters(step.entry[1])] if step.entry else ["", ""]
        rows.append([number, *(both[::-1] if decoding else both), *entry])
    header = ["code read", "text written"] if decoding else ["longest match", "code sent"]
    marked = [(row, 1) for row, step in enumerate(run.steps) if step.early]
    return Table(["step", *header, "new code", "new entry"], rows, row_headers=True, marked=marked)
