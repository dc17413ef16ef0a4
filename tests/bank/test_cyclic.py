"""Cyclic codes in both bit orders, and the catalogue's CRCs: against brute force, komm and crccheck."""

import random

import komm
import pytest
from crccheck.crc import ALLCRCCLASSES

import grader
from grader.coding.bits import Bits
from grader.coding.crc_models import crc_model, crc_run
from grader.errors import InputError
from tests.bank.test_crc import marks, residue, variants

ORDERS = pytest.mark.parametrize("order", ["high", "low"])
HAMMING = {"generator": "1 + x + x^3", "order": "low"}


def value(word, order):
    return int(str(word)[:: -1 if order == "low" else 1], 2)


def code(generator, n):
    return {word for word in range(1 << n) if not residue(word, generator)}


def keys(problem, **pins):
    return {name: part["key"] for name, part in marks(problem, pins).items()}


@ORDERS
@pytest.mark.parametrize("pins", [{}, {"n": "9"}, {"message": "10110"}, {"generator": "x^4+x+1"}])
def test_encode_keys(order, pins):
    for variant in variants("cyclic-encode", 5, order=order, **pins):
        n, generator = variant.givens["n"], variant.givens["generator"]
        message = value(variant.givens["message"], order)
        product, systematic = (value(key, order) for key in variant.keys.values())
        assert residue(1 << n | 1, generator.value) == 0
        assert product == int(komm.BinaryPolynomial(message) * komm.BinaryPolynomial(generator.value))
        assert (systematic >> generator.degree, residue(systematic, generator.value)) == (message, 0)


@ORDERS
def test_matrix_keys(order):
    for variant in variants("cyclic-matrices", 12, order=order):
        n, generator = variant.givens["n"], variant.givens["generator"].value
        h, G, H = variant.keys.values()
        assert int(komm.BinaryPolynomial(h.value) * komm.BinaryPolynomial(generator)) == 1 << n | 1
        assert (len(G), len(H)) == (h.degree, n - h.degree)
        assert not any(residue(value(row, order), generator) for row in G)
        assert not any((row.value & check.value).bit_count() % 2 for row in G for check in H)


@pytest.mark.parametrize(
    ("part", "text", "credit"),
    [
        ("check_polynomial", "11101", 1),  # Lin and Costello: 1 + x + x^2 + x^4
        ("G", "1101000; 0110100; 1110010; 1010001", 1),
        ("H", "1001011; 0101110; 0010111", 1),
        ("G", "1101000; 0110100; 1110010; 1010011", 0.75),
        ("G", "1101000; 0110100; 1110010; 1110010", 0.5),
        ("G", "1011000; 0101100; 0010110; 0001011", 0.5),
        ("H", "1110100; 0111010; 0011101", 0.5),
        ("H", "0000000; 0000000; 0000000", 0),
        ("G", "1 + x + x^3", 0),
    ],
)
def test_any_basis_is_right(part, text, credit):
    assert marks("cyclic-matrices", HAMMING, **{part: text})[part]["credit"] == credit


def test_the_check_matrix_follows_a_wrong_check_polynomial():
    parts = marks("cyclic-matrices", HAMMING, check_polynomial="1+x+x^4", H="1001100; 0100110; 0010011")
    assert parts["H"]["outcome"] == "follow-through"


@ORDERS
@pytest.mark.parametrize(
    ("generator", "n", "corrects"), [("0xB", 7, 1), ("0x1D", 7, 1), ("0x7", 6, 0), ("0x1F", 5, 2)]
)
def test_decoding_finds_the_one_codeword_within_reach(order, generator, n, corrects):
    words = code(int(generator, 16), n)
    for variant in variants("cyclic-decode", 20, order=order, generator=generator, n=str(n)):
        received, found = value(variant.givens["received"], order), variant.keys["codeword"]
        near = [word for word in words if (word ^ received).bit_count() <= corrects]
        assert value(variant.keys["syndrome"], order) == residue(received, int(generator, 16))
        assert near == ([] if found == "uncorrectable" else [value(found, order)])


def test_words_may_be_pinned_and_answered_as_polynomials():
    parts = marks("cyclic-decode", HAMMING | {"received": "x^2 + x^4 + x^5"}, codeword="x^2+x^4+x^5+x^6")
    assert (parts["codeword"]["key"], parts["codeword"]["credit"]) == ("0010111", 1)
    assert keys("cyclic-encode", **HAMMING, message="1 + x^2")["product"] == "1110010"


def test_a_code_that_corrects_two_errors_does_so():
    found = keys("cyclic-decode", generator="x^8+x^7+x^6+x^4+1", received="100000000001000")
    assert found["codeword"] == "0" * 15


@pytest.mark.parametrize(
    "problem", ["crc-encode", "crc-check", "crc-errors", "crc-undetected", "crc-register"]
)
def test_low_order_is_the_mirror_of_high_order(problem):
    for low in variants(problem, 4, order="low"):
        pins = {
            name: str(given.reverse() if isinstance(given, Bits) else given)
            for name, given in low.givens.items()
        }
        if "positions" in pins:
            pins["positions"] = " ".join(str(len(pins["codeword"]) + 1 - p) for p in low.givens["positions"])
        (high,) = variants(problem, 1, **pins | {"order": "high"})
        assert high.keys == {name: k.reverse() if isinstance(k, Bits) else k for name, k in low.keys.items()}


def test_an_undetected_error_is_drawn_in_low_order_too():
    assert not any(v.keys["detected"] for v in variants("crc-errors", 5, order="low", kind="undetected"))


def test_every_model_and_alias_agrees_with_crccheck():
    message = random.Random(1).randbytes(3)
    for oracle in ALLCRCCLASSES:
        for name in oracle._names:
            found = crc_run(Bits.from_int(int.from_bytes(message, "big"), 24), crc_model(name.lower()))
            assert found.crc.value == oracle.calc(message), name


@pytest.mark.parametrize(
    ("model", "check"),
    [("crc16", "0xBB3D"), ("Modbus", "0x4B37"), ("CRC-32C", "0xE3069283"), ("CRC-5/USB", "11001")],
)
def test_published_check_values(model, check):
    assert keys("crc-standard", model=model, text="123456789") == {"crc": check}


@pytest.mark.parametrize(
    ("text", "credit", "lesson"),
    [("0xCBF43926", 1, ""), ("0x340BC6D9", 0.75, "final XOR"), ("0x89A1897F", 0.25, "plain long division")],
)
def test_a_forgotten_setting_is_named(text, credit, lesson):
    mark = marks("crc-standard", {"model": "CRC-32", "text": "123456789"}, crc=text)["crc"]
    assert mark["credit"] == credit and lesson in mark["feedback"]


@pytest.mark.parametrize(
    ("problem", "pins", "reason"),
    [
        ("crc-standard", {"model": "CRC-16/MODBOS", "data": "0x31"}, "CRC-16/MODBUS"),
        ("crc-standard", {"model": "CRC-8", "data": "0x123"}, "whole bytes"),
        ("cyclic-encode", {"generator": "1011", "n": "8"}, "does not divide"),
        ("cyclic-encode", {"generator": "1011", "n": "7", "message": "101"}, "should be 4"),
        ("cyclic-encode", {"n": "7", "message": "10"}, "no cyclic code"),
        ("cyclic-decode", {"generator": "1011", "received": "101101"}, "should be 7"),
        ("cyclic-matrices", {"generator": "1010"}, "no constant term"),
    ],
)
def test_nonsense_is_refused(problem, pins, reason):
    with pytest.raises(InputError, match=reason):
        grader.solve(problem, pins)
