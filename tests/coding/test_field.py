"""GF(2^m) and its polynomials, against galois."""

import random

import galois
import pytest

from grader.coding.errors import CodingError
from grader.coding.field import field_polynomials, gf
from grader.coding.field_polynomial import FieldPoly
from grader.coding.polynomial import Poly2

POLYNOMIALS = [0b111, 0b1011, 0b1101, 0b11001, 0b100101, 0b1000011, 0b10001001, 0x11D, 0x187]


def oracle(polynomial):
    size = 1 << Poly2(polynomial).degree
    return galois.GF(
        size, irreducible_poly=polynomial, primitive_element=2, verify=False, compile="python-calculate"
    )


@pytest.mark.parametrize("polynomial", POLYNOMIALS)
def test_element_arithmetic(polynomial):
    field, theirs, rng = gf(Poly2(polynomial)), oracle(polynomial), random.Random(polynomial)
    for _ in range(40):
        i, j, power = rng.randrange(field.size), rng.randrange(1, field.size), rng.randrange(-300, 300)
        a, b, x, y = field.element(i), field.element(j), theirs(i), theirs(j)
        ours = [a + b, a - b, a * b, a / b, b**power, field.alpha(power)]
        assert [e.value for e in ours] == [x + y, x - y, x * y, x / y, y**power, theirs(2) ** power]
        assert theirs(2) ** b.log == y


@pytest.mark.parametrize("polynomial", [0b111, 0b1101, 0x11D])
def test_polynomial_arithmetic(polynomial):
    field, theirs, rng = gf(Poly2(polynomial)), oracle(polynomial), random.Random(polynomial)

    def convert(ours):
        return galois.Poly(list(ours.values) or [0], field=theirs, order="asc")

    for _ in range(15):
        a = FieldPoly.of(field, [rng.randrange(field.size) for _ in range(rng.randrange(8))])
        b = FieldPoly.of(field, [rng.randrange(1, field.size) for _ in range(rng.randrange(1, 5))])
        x, y, point = convert(a), convert(b), field.element(rng.randrange(field.size))
        assert [convert(p) for p in (a + b, a * b, a // b, a % b)] == [x + y, x * y, x // y, x % y]
        assert a.at(point).value == x(point.value)
        assert convert(a.scaled(point).shifted(2)) == x * galois.Poly([point.value, 0, 0], field=theirs)


def test_there_are_as_many_primitive_polynomials_as_totient_over_degree():
    assert [len(field_polynomials(m)) for m in range(2, 9)] == [1, 2, 2, 6, 6, 18, 16]
    assert field_polynomials(8)[0] == Poly2(0x11D)


@pytest.mark.parametrize(
    ("polynomial", "reason"),
    [(0b1111, "reducible"), (0b10101, "reducible"), (0x11B, "order 51"), (0b11, "degree"), (0x211, "degree")],
)
def test_a_polynomial_that_is_not_primitive_is_refused(polynomial, reason):
    with pytest.raises(CodingError, match=reason):
        gf(Poly2(polynomial))


def test_senseless_arithmetic_is_refused():
    field, other = gf(Poly2(0b1011)), gf(Poly2(0b1101))
    with pytest.raises(CodingError, match="divide"):
        field.alpha() / field.element(0)
    with pytest.raises(CodingError, match="mix"):
        field.alpha() * other.alpha()
    with pytest.raises(CodingError, match="mix"):
        FieldPoly.of(field, [1]) + FieldPoly.of(other, [1])


def test_a_word_keeps_its_erasures_and_leading_zeros():
    field = gf(Poly2(0b1011))
    symbols = (field.element(0), None, field.alpha(4), field.element(0), field.element(1))
    word = FieldPoly.from_symbols(field, symbols)
    assert word.symbols(5) == symbols
    assert str(word) == "? x^3 + a^4 x^2 + 1"
