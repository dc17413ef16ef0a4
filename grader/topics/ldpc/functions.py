"""LDPC codes: functions and draws."""

import re
from collections.abc import Collection, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass

from grader.authoring import CodingError, Stream, draw, expose, function
from grader.coding import ldpc
from grader.coding.bits import Bits
from grader.coding.matrix import Matrix, as_rows, independent_rows, row_space, transpose
from grader.topics.basics import ones_at
from grader.topics.block.functions import random_codeword

expose(ldpc.ldpc_peel, ldpc.ldpc_failed, ldpc.ldpc_counts, ldpc.ldpc_bit_flip)

_TRIES = 100


@dataclass(frozen=True)
class ErasedWord:
    text: str  # with ? for each erasure
    bits: Bits  # with 0 for each erasure
    erased: tuple[int, ...]  # positions, from 1
    known: tuple[int, ...]


@function
def ldpc_erased_word(text: str) -> ErasedWord:
    """A word such as `10?1` or `1 0 e 1`. It has `.text`, `.bits`, `.erased` and `.known`."""
    word = re.sub(r"[eExX*_εϵ]", "?", re.sub(r"[\s,;()\[\]]", "", text))
    if not re.fullmatch(r"[01?]+", word):
        raise CodingError(f"write the received word with 0, 1, and ? for an erased bit, not as {text!r}")
    erased = tuple(j for j, bit in enumerate(word, 1) if bit == "?")
    known = tuple(j for j, bit in enumerate(word, 1) if bit != "?")
    return ErasedWord(word, Bits(word.replace("?", "0")), erased, known)


@function
def ldpc_recover(word: Bits, step: ldpc.Recovery) -> Bits:
    """The word after one of the steps of `ldpc_peel`."""
    return step.applied(word)


@function
def ldpc_only_codeword(peeling: ldpc.Peeling, check_matrix: Iterable[Bits]) -> Bits | None:
    """The one codeword that fits where peeling stopped. None if several fit, or over 12 bits are erased."""
    if not 0 < len(peeling.stopping_set) <= 12:
        return None
    rows, blank = as_rows(check_matrix), Bits.from_int(0, len(peeling.word))
    words = [peeling.word ^ change for change in row_space(map(blank.flip, peeling.stopping_set))]
    fitting = [word for word in words if not ldpc.ldpc_failed(word, rows)]
    return fitting[0] if len(fitting) == 1 else None


@function
def ldpc_next_word(
    words: Sequence[Bits], check_matrix: Iterable[Bits], ties: str, failed: Collection[int] | None = None
) -> Bits | None:
    """The word that a round of bit flipping makes from the last of these. None if the decoder has stopped."""
    if words[-1] in words[:-1]:
        return None
    rounds = ldpc.ldpc_bit_flip(words[-1], check_matrix, ties, failed).rounds
    return rounds[0].result if rounds else None


@function
def ldpc_flip_slips(word: Bits, check_matrix: Iterable[Bits], ties: str) -> list[Bits]:
    """The words that a round of bit flipping makes from this one if one check is added up wrongly."""
    rows = as_rows(check_matrix, "H")
    failed = set(ldpc.ldpc_failed(word, rows))
    return [ldpc_next_word([word], rows, ties, failed ^ {i}) or word for i in range(1, len(rows) + 1)]


@draw
def ldpc_random_matrix(stream: Stream, checks: int, length: int) -> Matrix:
    """A matrix H with two 1s in each column, and rows of nearly equal weight. Where the size allows,
    no two columns are equal, so the Tanner graph has no cycle of length 4."""
    if not 2 <= checks <= length <= 64:
        raise CodingError(f"H is drawn with 2 <= checks <= bits <= 64, not {checks} checks and {length} bits")
    for _ in range(_TRIES):
        load, columns = [0] * checks, list[Bits]()
        for _ in range(length):
            first, *others = sorted(stream.sample(range(checks), checks), key=load.__getitem__)
            pairs = {other: Bits.from_int(1 << first | 1 << other, checks) for other in others}
            second = next((other for other in others if pairs[other] not in columns), others[0])
            columns.append(pairs[second])
            load[first] += 1
            load[second] += 1
        distinct = len(set(columns)) == length or length > checks * (checks - 1) // 2
        if distinct and max(load) - min(load) <= 1:
            break
    # With each bit near its checks, the graph's edges are short and easy to follow.
    return transpose(sorted(columns, key=lambda column: sum(ones_at(column))))


@draw
def ldpc_fitting_matrix(stream: Stream, length: int, received: str | None) -> Matrix:
    """A matrix H for a word with erasures, if there is one yet. Where the word allows, peeling finds
    every bit, and takes two rounds or more."""
    if received is None:
        return ldpc_random_matrix(stream, length // 2, length)
    word = ldpc_erased_word(received)
    checks = min(length, max(3, length // 2, len(word.erased) + 1))
    best, best_score = ldpc_random_matrix(stream, checks, length), (False, -1)
    for _ in range(_TRIES // 5 if word.erased else 0):
        rows = transpose(stream.sample(transpose(best), length))
        with suppress(CodingError):  # the bits that were received fail a check
            peeling = ldpc.ldpc_peel(word.bits, word.erased, rows)
            if (score := (not peeling.stopping_set, peeling.rounds)) > best_score:
                best, best_score = rows, score
        if best_score >= (True, min(2, len(word.erased))):
            break
    return best


@draw
def ldpc_random_codeword(stream: Stream, check_matrix: Iterable[Bits]) -> Bits:
    """A codeword of the code with this parity-check matrix, whose rows may be dependent."""
    return random_codeword(stream, independent_rows(check_matrix))


@draw
def ldpc_random_erasures(stream: Stream, check_matrix: Iterable[Bits], count: int, stops: bool) -> str:
    """A codeword with `count` bits erased. If H allows, peeling takes two rounds or more, and then
    either `stops` early or finds every bit."""
    rows = as_rows(check_matrix, "H")
    word = ldpc_random_codeword(stream, rows)
    for _ in range(_TRIES):
        erased = stream.sample(range(1, len(word) + 1), count)
        peeling = ldpc.ldpc_peel(word, erased, rows)
        if peeling.rounds >= 2 and bool(peeling.stopping_set) == stops:
            break
    return "".join("?" if j in erased else str(bit) for j, bit in enumerate(word, 1))


@draw
def ldpc_random_errors(
    stream: Stream, check_matrix: Iterable[Bits], count: int, ties: str, fails: bool
) -> Bits:
    """A codeword with `count` bits inverted. If H allows, bit flipping takes three rounds at most, and
    either `fails` or gives that codeword."""
    rows = as_rows(check_matrix, "H")
    sent = ldpc_random_codeword(stream, rows)
    for _ in range(_TRIES):
        word = sent.flip(*stream.sample(range(1, len(sent) + 1), count))
        flipping = ldpc.ldpc_bit_flip(word, rows, ties)
        if len(flipping.rounds) <= 3 and flipping.codeword == (None if fails else sent):
            break
    return word
