"""Source coding: the slips in a student's code or text. Each step is judged on the student's own work."""

from collections.abc import Sequence
from fractions import Fraction

from grader.authoring import function
from grader.coding import lzw, prefix_codes


def _listed(symbols: Sequence[int], names: Sequence[str]) -> str:
    return " ".join(names[symbol] for symbol in symbols)


@function
def prefix_fault(code: Sequence[str], names: Sequence[str], radix: int = 2) -> str | None:
    """A sentence on why these codewords are not a prefix code in this radix, or none if they are."""
    for name, word in zip(names, code, strict=False):
        if int(max(word)) >= radix:
            return f"The codeword of {name} has the digit {max(word)}, but the digits are 0 to {radix - 1}."
    if clash := prefix_codes.prefix_clash(code):
        short, long = (f"{code[index]} ({names[index]})" for index in clash)
        return f"This is not a prefix code, because {long} starts with {short}."
    return None


@function
def huffman_faults(
    weights: Sequence[Fraction], code: Sequence[str], names: Sequence[str], radix: int = 2
) -> tuple[str, ...]:
    """A sentence for each merge in a code's tree that Huffman's rule does not allow."""
    faults = []
    for merge in prefix_codes.wrong_merges(weights, code, radix):
        groups = " with ".join(f"({_listed(group, names)})" for group in merge.groups)
        if len(merge.groups) == 1:
            faults.append(f"A digit is wasted on {groups}: its branch has no other beside it.")
        elif len(merge.groups) > merge.due:
            faults.append(f"With the dummy symbols, the first merge takes only {merge.due} real ones.")
        else:
            faults.append(
                f"Your tree merges {groups}, but these were not the {merge.due} least likely entries."
            )
    return tuple(faults)


@function
def fano_faults(weights: Sequence[Fraction], code: Sequence[str], names: Sequence[str]) -> tuple[str, ...]:
    """A sentence for each split in a binary code's tree that the Shannon-Fano rule does not allow."""
    faults = []
    for split in prefix_codes.fano_splits(weights, code):
        zero, one = (_listed(half, names) for half in split.halves)
        if not (zero and one):
            faults.append(f"A bit is wasted on ({zero or one}), after {split.prefix or 'the start'}.")
        elif not split.ordered:
            faults.append(
                f"You gave 0 to ({zero}) and 1 to ({one}), but the more frequent symbols all get 0."
            )
        elif not split.balanced:
            faults.append(f"You cut between ({zero}) and ({one}), but another cut has closer totals.")
    return tuple(faults)


@function
def fano_ties_matter(weights: Sequence[Fraction]) -> bool:
    """Whether two Shannon-Fano codes for these weights can differ in their average length."""
    return len(prefix_codes.fano_costs(weights)) > 1


@function
def lzw_next_code(text: str, sent: Sequence[int], alphabet: str = lzw.BYTES, first: int = 0) -> int | None:
    """The code that follows those `sent`, or none at the end of the text. A code that does not match the
    text is taken to be the right one, miscopied."""
    entries, place = list(alphabet), 0

    def longest() -> int:
        matching = (index for index, entry in enumerate(entries) if text.startswith(entry, place))
        return max(matching, key=lambda index: len(entries[index]))

    for code in sent:
        if place >= len(text):
            break
        fits = 0 <= code - first < len(entries) and text.startswith(entries[code - first], place)
        size = len(entries[code - first if fits else longest()])
        entries.append(text[place : place + size + 1])
        place += size
    return first + longest() if place < len(text) else None


@function
def lzw_slip(codes: Sequence[int], text: str, alphabet: str = lzw.BYTES, first: int = 0) -> int | None:
    """The step, from 1, at which one wrong piece explains a decoded text, or none if no step does.
    The later pieces may come from the true dictionary, or from the one that the wrong piece leads to."""
    true = [step.piece for step in lzw.lzw_decode(codes, alphabet, first).steps]
    whole = "".join(true).lower()
    text = "".join(character for character in text.lower() if character in whole)
    for slip, piece in enumerate(true):
        before = "".join(true[:slip]).lower()
        if not text.startswith(before):
            break
        for size in range(max(1, len(piece) - 1), len(piece) + 2):
            copied = [*true[:slip], text[len(before) : len(before) + size], *true[slip + 1 :]]
            carried = copied[: slip + 1]
            for code in codes[slip + 1 :]:
                made = code - first - len(alphabet)  # this entry is that piece, and the start of the next
                following = carried[min(made + 1, len(carried) - 1)] if made >= 0 else ""
                carried.append(carried[made] + following[:1] if made >= 0 else alphabet[code - first])
            if text in ("".join(copied).lower(), "".join(carried).lower()):
                return slip + 1
    return None
