"""Prefix codes and LZW, against komm and brute force."""

import random
from fractions import Fraction
from itertools import combinations_with_replacement, permutations, product

import komm
import pytest

from grader.coding import lzw
from grader.coding import prefix_codes as codes
from grader.coding.errors import CodingError


def least_cost(weights, radix):
    """The best of all lengths that meet Kraft's inequality."""
    heaviest_first = sorted(weights, reverse=True)
    return min(
        sum(w * n for w, n in zip(heaviest_first, lengths, strict=True))
        for lengths in combinations_with_replacement(range(1, len(weights)), len(weights))
        if sum(radix ** (len(weights) - n) for n in lengths) <= radix ** len(weights)
    )


def binary_codes(symbols):
    """Every full binary tree on these symbols, as {symbol: codeword}."""
    if len(symbols) == 1:
        yield {symbols[0]: ""}
    for sides in list(product("01", repeat=len(symbols)))[1:-1]:
        halves = [[s for s, side in zip(symbols, sides, strict=True) if side == bit] for bit in "01"]
        for zero, one in product(*map(binary_codes, halves)):
            yield {s: "0" + word for s, word in zero.items()} | {s: "1" + word for s, word in one.items()}


def fano_codes(weights, order):
    """Every Shannon-Fano code for symbols in this order."""
    if len(order) == 1:
        yield {order[0]: ""}
    gaps = {
        cut: abs(sum(weights[s] * (1 if i < cut else -1) for i, s in enumerate(order)))
        for cut in range(1, len(order))
    }
    for cut in (cut for cut in gaps if gaps[cut] == min(gaps.values())):
        for zero, one in product(fano_codes(weights, order[:cut]), fano_codes(weights, order[cut:])):
            yield {s: "0" + word for s, word in zero.items()} | {s: "1" + word for s, word in one.items()}


def in_order(code):
    return tuple(code[symbol] for symbol in sorted(code))


@pytest.mark.parametrize("radix", [2, 3, 4, 7])
def test_huffman_is_optimal(radix):
    rng = random.Random(radix)
    for size in [2, 3, 4, 5, 6, 7] * 3:
        weights = [rng.randrange(9) for _ in range(size)]
        code = codes.huffman_tree(weights, radix).code
        assert not any(a.startswith(b) for a, b in permutations(code, 2))
        assert int(max("".join(code))) < radix
        assert codes.code_cost(weights, code) == least_cost(weights, radix)
        assert codes.wrong_merges(weights, code, radix) == []


def test_an_extension_agrees_with_komm():
    blocks = codes.extended_source([Fraction(7, 10), Fraction(2, 10), Fraction(1, 10)], 2)
    assert blocks[:4] == tuple(Fraction(n, 100) for n in (49, 14, 7, 14))
    pairs = [a * b for a, b in product([0.7, 0.2, 0.1], repeat=2)]
    rate = sum(p * len(word) for p, word in zip(pairs, komm.HuffmanCode(pairs).codewords, strict=True)) / 2
    assert codes.code_cost(blocks, codes.huffman_tree(blocks).code) / 2 == pytest.approx(rate)


@pytest.mark.parametrize("weights", [(1, 1, 1, 1), (2, 1, 1, 2), (5, 0, 3, 0), (1, 4, 2, 3), (3, 3, 3)])
def test_every_tree_is_judged_rightly(weights):
    symbols = range(len(weights))
    orders = [o for o in permutations(symbols) if [weights[s] for s in o] == sorted(weights, reverse=True)]
    fano = {in_order(code) for order in orders for code in fano_codes(weights, order)}
    assert codes.fano_tree(weights).code in fano
    costs = {sum(weight * len(word) for weight, word in zip(weights, code, strict=True)) for code in fano}
    assert codes.fano_costs(weights) == costs
    for code in map(in_order, binary_codes(list(symbols))):
        assert all(s.ordered and s.balanced for s in codes.fano_splits(weights, code)) == (code in fano)
        assert codes.wrong_merges(weights, code) or codes.code_cost(weights, code) == least_cost(weights, 2)


def test_lzw_agrees_with_komm():
    rng = random.Random(1)
    for _ in range(40):
        symbols = [rng.randrange(3) for _ in range(rng.randint(1, 40))]
        text = "".join("abc"[symbol] for symbol in symbols)
        sent = lzw.lzw_encode(text, "abc").codes
        bits = "".join(f"{code:0{(2 + step).bit_length()}b}" for step, code in enumerate(sent))
        assert bits == "".join(map(str, komm.LempelZivWelchCode(3).encode(symbols)))
        assert lzw.lzw_decode(sent, "abc").text == text


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: codes.huffman_tree([1]), "2 to 64"),
        (lambda: codes.extended_source([Fraction(1, 5)] * 5, 3), "not 125"),
        (lambda: lzw.lzw_decode([97, 257]), "code 257, at place 2"),
        (lambda: lzw.lzw_decode([256]), "code 256, at place 1"),
        (lambda: lzw.lzw_decode([97, *range(256, 400)]), "more than 1,000"),
        (lambda: lzw.lzw_encode("abd", "abc"), "'d'"),
        (lambda: lzw.lzw_encode("ab", "a b c"), "each character once"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(CodingError, match=message):
        call()
