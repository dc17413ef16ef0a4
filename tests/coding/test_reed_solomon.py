"""Reed-Solomon encoding and decoding, against reedsolo and exhaustive search."""

import itertools
import random

import pytest
import reedsolo

from grader.coding.errors import CodingError
from grader.coding.field import gf
from grader.coding.field_polynomial import FieldPoly
from grader.coding.polynomial import Poly2
from grader.coding.reed_solomon import ReedSolomon, encode
from grader.coding.reed_solomon_decoding import decode

CODES = [
    (0b111, 3, 1, 1),
    (0b1011, 7, 5, 1),
    (0b1101, 7, 3, 0),
    (0b1011, 6, 3, 5),
    (0b10011, 15, 9, 1),
    (0b11001, 11, 4, 13),
    (0b100101, 20, 12, 2),
    (0b1000011, 63, 55, 0),
    (0b10001001, 40, 35, 3),
    (0x11D, 28, 24, 0),
    (0x187, 255, 223, 112),
]
GF8 = gf(Poly2(0b1011))


def word(field, symbols):
    return FieldPoly.from_symbols(field, [None if s is None else field.element(s) for s in symbols])


@pytest.mark.parametrize(("polynomial", "n", "k", "first_root"), CODES)
def test_encoding_and_decoding_agree_with_reedsolo(polynomial, n, k, first_root):
    field, rng = gf(Poly2(polynomial)), random.Random(n * k)
    code = ReedSolomon(field, n, k, first_root)
    reedsolo.init_tables(polynomial, c_exp=field.m)
    generator = reedsolo.rs_generator_poly(n - k, first_root)
    assert code.generator == word(field, generator)
    for _ in range(2 if n > 100 else 25):
        message = [rng.randrange(field.size) for _ in range(k)]
        sent = list(reedsolo.rs_encode_msg(message, n - k, first_root))
        assert encode(code, word(field, message)).codeword == word(field, sent)
        product = reedsolo.gf_poly_mul(message, generator)
        assert encode(code, word(field, message), "product").codeword == word(field, product)

        errors = rng.randint(0, code.corrects)
        places = rng.sample(range(n), errors + rng.randint(0, n - k - 2 * errors))
        received = list(sent)
        for index, place in enumerate(places):
            received[place] = sent[place] ^ rng.randrange(1, field.size) if index < errors else None
        found = decode(code, word(field, received))
        assert found.codeword == word(field, sent)
        assert found.positions == tuple(n - 1 - place for place in sorted(places))
        assert [v.value for v in found.solution.values] == [
            sent[p] ^ (received[p] or 0) for p in sorted(places)
        ]
        theirs = reedsolo.rs_calc_syndromes([s or 0 for s in received], n - k, first_root)
        assert [s.value for s in found.syndromes] == theirs[1:]


@pytest.mark.parametrize(("n", "k", "first_root"), [(4, 2, 1), (5, 2, 0), (6, 2, 3), (7, 2, 1)])
def test_any_word_is_decoded_exactly_when_a_codeword_is_in_reach(n, k, first_root):
    code, rng = ReedSolomon(GF8, n, k, first_root), random.Random(n)
    reedsolo.init_tables(0b1011, c_exp=3)
    codebook = [reedsolo.rs_encode_msg(m, n - k, first_root) for m in itertools.product(range(8), repeat=k)]
    outcomes = set()
    for _ in range(300):
        received = [None if rng.random() < 0.15 else rng.randrange(8) for _ in range(n)]
        near = [
            codeword
            for codeword in codebook
            if sum(1 if r is None else 2 * (r != c) for r, c in zip(received, codeword, strict=True)) <= n - k
        ]
        outcomes.add(len(near))
        if near:
            assert decode(code, word(GF8, received)).codeword == word(GF8, near[0])
        else:
            with pytest.raises(CodingError, match=r"more errors than|erasures"):
                decode(code, word(GF8, received))
    assert outcomes == {0, 1}


@pytest.mark.parametrize(
    ("attempt", "reason"),
    [
        (lambda: ReedSolomon(GF8, 8, 5), "from 2 to 7, not 8"),
        (lambda: ReedSolomon(GF8, 7, 7), "k must be"),
        (lambda: encode(ReedSolomon(GF8, 7, 2), word(GF8, [1, 2, 3])), "term in x"),
        (lambda: encode(ReedSolomon(GF8, 7, 2), word(GF8, [1, None])), "erased"),
        (lambda: encode(ReedSolomon(GF8, 7, 2), word(GF8, [1]), "cyclic"), "systematic or product"),
        (lambda: decode(ReedSolomon(GF8, 5, 3), word(GF8, [1] * 6)), "5 symbols"),
    ],
)
def test_nonsense_is_refused(attempt, reason):
    with pytest.raises(CodingError, match=reason):
        attempt()
