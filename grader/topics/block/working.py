"""Linear block codes, bounds and rectangular codes: worked steps."""

from collections.abc import Iterable, Sequence

from grader.authoring import Block, Lines, Prose, Table, display
from grader.coding import block, bounds, rectangular
from grader.coding.bits import Bits
from grader.coding.matrix import as_rows
from grader.topics.basics import chosen_places, ones_at, xor
from grader.topics.notation import as_bits

_WIDEST = 24  # columns of single bits that fit across a page
_LONGEST = 32  # the most rows of working to print


@display
def block_matrix(matrix: Iterable[Bits], name: str = "H", column: int | Iterable[int] = 0) -> Block:
    """A matrix with its columns numbered from 1. One `column`, or a list of them, may be highlighted."""
    rows = as_rows(matrix, name)
    if len(rows[0]) > _WIDEST:
        return _labelled([(f"{name}, row {i}", row) for i, row in enumerate(rows, 1)])
    header = [name, *[str(j) for j in range(1, len(rows[0]) + 1)]]
    body = [[f"row {i}", *row] for i, row in enumerate(rows, 1)]
    marked = [(i, j) for j in chosen_places(column) for i in range(len(rows))]
    return Table(header, body, row_headers=True, marked=marked)


def _labelled(words: Sequence[tuple[str, Bits]], ruled: Sequence[int] = ()) -> Lines:
    width = max(len(label) for label, _ in words)
    return Lines([f"{label:<{width}}  {as_bits(word)}" for label, word in words], ruled)


@display
def block_addition(words: Iterable[tuple[str, Bits]], total: str = "sum") -> Lines:
    """Words, given as (label, word) pairs, added modulo 2 in columns."""
    terms = list(words)
    rows = as_rows([word for _, word in terms], "the sum")
    return _labelled([*terms, (total, xor(*rows))], [len(terms) - 1])


@display
def block_encoding(message: Bits, generator: Iterable[Bits]) -> Block:
    """The rows of G that a message selects, added up."""
    rows = as_rows(generator, "G")
    if not message.value:
        return Prose("The message selects no row, so the codeword is all zeros.")
    chosen = [(f"row {i}", row) for i, (bit, row) in enumerate(zip(message, rows, strict=True), 1) if bit]
    return block_addition(chosen, "codeword")


def _with_weights(header: Sequence[str], entries: Sequence[tuple[object, Bits]]) -> list[Block]:
    """Codewords with their weights, the lightest highlighted. Of a long list, only the lightest are shown."""
    least = block.minimum_weight([word for _, word in entries])
    notes: list[Block] = []
    if len(entries) > _LONGEST:
        notes.append(Prose(f"There are {len(entries)} codewords. These are among the lightest nonzero ones."))
        entries = [entry for entry in entries if entry[1].weight == least][:_LONGEST]
    marked = [(i, 2) for i, (_, word) in enumerate(entries) if word.weight == least]
    return [*notes, Table(header, [[label, word, word.weight] for label, word in entries], marked=marked)]


@display
def block_codebook_table(generator: Iterable[Bits]) -> list[Block]:
    """Every message with its codeword and that codeword's weight."""
    rows = as_rows(generator, "G")
    entries = [(Bits.from_int(m, len(rows)), word) for m, word in enumerate(block.block_codebook(rows))]
    return _with_weights(["Message", "Codeword", "Weight"], entries)


@display
def block_closure_table(words: Iterable[Bits]) -> list[Block]:
    """Every sum of the words, which it calls w1, w2 and so on, with its weight."""
    entries = [
        (Prose("$" + " + ".join([f"w_{{{i}}}" for i in found.rows or (1, 1)]) + "$"), found.word)
        for found in block.block_closure(words)
    ]
    return _with_weights(["Sum", "Codeword", "Weight"], entries)


@display
def block_design_table(n: int, k: int, distance: int, offset: Bits) -> Table:
    """Each sum of the rows that a greedy search finds, with its weight, and with a nonzero `offset` added."""
    width = 4 if offset.value else 3
    rows = []
    for found in block.block_closure(bounds.greedy_generator(n, k, distance)):
        name = " + ".join(f"g_{i}" for i in found.rows) or "0"
        rows.append([Prose(f"${name}$"), found.word, found.word.weight, found.word ^ offset][:width])
    return Table(["Sum", "Word", "Weight", f"Word + {offset}"][:width], rows)


@display
def block_distance_table(words: Iterable[Bits]) -> Block:
    """The distance between every two words of a codebook."""
    code = as_rows(words, "the code")
    if len(code) > 16:
        return Prose(f"The least distance between two of these words is {block.minimum_distance(code)}.")
    rows = [
        [f"({i})", word, *[block.hamming_distance(word, other) if other != word else "–" for other in code]]
        for i, word in enumerate(code, 1)
    ]
    return Table(["", "Codeword", *[f"({i})" for i in range(1, len(code) + 1)]], rows, row_headers=True)


@display
def block_syndrome_table(word: Bits, check_matrix: Iterable[Bits]) -> Table:
    """Each row of H as a parity check: the positions it selects, the word's bits there, and their sum."""
    matrix = as_rows(check_matrix, "H")
    rows: list[list[object]] = []
    for i, (row, total) in enumerate(zip(matrix, block.block_syndrome(word, matrix), strict=True), 1):
        chosen = ones_at(row)
        rows.append([i, ", ".join(map(str, chosen)), " + ".join([str(word[p - 1]) for p in chosen]), total])
    marked = [(i, 3) for i in range(len(rows))]
    return Table(["Row", "Positions", "Received bits", "Sum mod 2"], rows, row_headers=True, marked=marked)


@display
def ball_table(n: int, radius: int) -> Table:
    """The number of n-bit words at each distance up to `radius` from one word, and their total."""
    terms = bounds.ball_terms(n, radius)
    rows: list[list[object]] = [[i, f"C({n}, {i})", f"{term:,}"] for i, term in enumerate(terms)]
    if len(rows) > _LONGEST:
        rows[3:-1] = [["…", "…", "…"]]
    rows.append(["Total", "", f"{sum(terms):,}"])
    return Table(["Errors", "Patterns", "Count"], rows, marked=[(len(rows) - 1, 2)])


@display
def bound_trials_table(data_bits: int, errors: int) -> Table:
    """The Hamming bound tried on the fewest check bits that meet it, and on the two counts below."""
    least = bounds.bound_check_bits(data_bits, errors)
    rows = [
        [r, data_bits + r, f"{bounds.ball_size(data_bits + r, errors):,}", f"{1 << r:,}", r == least]
        for r in range(max(1, least - 2), least + 1)
    ]
    return Table(["$r$", "$n$", "Patterns", "$2^r$", "Enough?"], rows, marked=[(len(rows) - 1, 0)])


@display
def rectangular_shapes_table(n: int, k: int, corner: bool = False) -> Table:
    """Each grid that holds k data bits, with its codeword length. The one of length n is highlighted."""
    shapes = rectangular.rectangular_shapes(k)
    lengths = [rectangular.rectangular_length(*shape, corner) for shape in shapes]
    rows = [[*shape, length - k, length] for shape, length in zip(shapes, lengths, strict=True)]
    marked = [(i, j) for i, length in enumerate(lengths) if length == n for j in range(4)]
    return Table(["Rows", "Columns", "Parity bits", "$n$"], rows, marked=marked)
