"""The CRC and cyclic-code problems: keys against komm and brute force, marking, and refused pins."""

from collections import Counter

import komm
import pytest

import grader
from grader.errors import InputError
from grader.loading.bank import find_problem
from grader.problems.drawing import Drawer


def variants(problem, count=15, **pins):
    drawer = Drawer(find_problem(problem), pins)
    return [drawer.draw("crc", str(student)) for student in range(count)]


def marks(problem, pins, **answers):
    return grader.solve(problem, pins, answers).to_dict()["parts"]


def residue(value: int, generator: int) -> int:
    return int(komm.BinaryPolynomial(value) % komm.BinaryPolynomial(generator))


def period(generator: int) -> int:
    power, steps = residue(2, generator), 1
    while power != 1:
        power, steps = residue(power << 1, generator), steps + 1
    return steps


SIZES = [{}, {"data_bits": "4", "degree": "1"}, {"data_bits": "64", "degree": "32"}, {"generator": "1001"}]


@pytest.mark.parametrize("pins", [*SIZES, {"data": "0010"}])
def test_encode_keys(pins):
    for variant in variants("crc-encode", **pins):
        data, generator = variant.givens["data"], variant.givens["generator"]
        check = f"{residue(data.value << generator.degree, generator.value):0{generator.degree}b}"
        assert [str(variant.keys[part]) for part in ("remainder", "codeword")] == [check, f"{data}{check}"]


@pytest.mark.parametrize("pins", [*SIZES, {"received": "1011"}, {"damaged": "no"}])
def test_check_keys(pins):
    for variant in variants("crc-check", **pins):
        left = residue(variant.givens["received"].value, variant.givens["generator"].value)
        assert (variant.keys["remainder"].value, variant.keys["detected"]) == (left, left != 0)


@pytest.mark.parametrize("pins", [*SIZES, {"codeword": "1001011"}, {"positions": "2 30"}, {"kind": "burst"}])
def test_error_keys(pins):
    for variant in variants("crc-errors", **pins):
        codeword, generator = variant.givens["codeword"], variant.givens["generator"].value
        pattern = sum(1 << len(codeword) - position for position in variant.givens["positions"])
        assert pattern and residue(codeword.value, generator) == 0
        assert variant.keys["garbled"].value == codeword.value ^ pattern
        assert variant.keys["remainder"].value == residue(pattern, generator)
        assert variant.keys["detected"] == bool(residue(pattern, generator))


@pytest.mark.parametrize("pins", [{}, {"degree": "2"}, {"degree": "4"}])
def test_generator_guarantees_hold_by_search(pins):
    for variant in variants("crc-generator", **pins):
        generator, keys = variant.givens["generator"].value, variant.keys
        missed = [error for error in range(1, 1 << 9) if residue(error, generator) == 0]
        assert keys["period"] == period(generator)
        assert keys["primitive"] == komm.BinaryPolynomial(generator).is_primitive()
        assert keys["burst"] == missed[0].bit_length() - 1
        assert keys["detects_odd"] == all(error.bit_count() % 2 == 0 for error in missed)


def test_a_real_generator_can_be_pinned():
    parts = marks("crc-generator", {"generator": "0x104C11DB7"})
    keys = {name: part["key"] for name, part in parts.items()}
    assert keys == {"period": "4294967295", "primitive": "yes", "burst": "32", "detects_odd": "no"}


@pytest.mark.parametrize("pins", [{}, {"second": "x+1"}, {"first": "x^2+1"}])
def test_product_keys(pins):
    for variant in variants("crc-product", **pins):
        first, second = (komm.BinaryPolynomial(variant.givens[name].value) for name in ("first", "second"))
        assert variant.keys["product"].value == int(first * second)
        assert variant.keys["period"] == period(int(first * second))


def test_exactly_the_undetectable_patterns_are_accepted():
    pins = {"codeword": "1001011", "generator": "1101"}
    for value in range(1 << 7):
        parts = marks("crc-undetected", pins, pattern=f"{value:07b}", received=f"{value ^ 0b1001011:07b}")
        escapes = value not in (0, 0b1001011) and residue(value, 0b1101) == 0  # a copy earns nothing
        assert (parts["pattern"]["credit"] == 1) == escapes
        assert (parts["received"]["outcome"] == "correct") == escapes


@pytest.mark.parametrize("circuit", ["encoder", "decoder"])
@pytest.mark.parametrize("pins", [{}, {"degree": "2", "data_bits": "4"}, {"degree": "16"}, {"bits": "011"}])
def test_each_register_state_is_the_remainder_so_far(circuit, pins):
    for variant in variants("crc-register", 5, circuit=circuit, **pins):
        bits, generator = variant.givens["bits"], variant.givens["generator"]
        shift = generator.degree if circuit == "encoder" else 0
        held = [residue(bits[:end].value << shift, generator.value) for end in range(1, len(bits) + 1)]
        assert [int(str(state)[::-1], 2) for state in variant.keys["states"]] == held
        assert variant.keys["remainder"].value == held[-1]


@pytest.mark.parametrize("pins", [{}, {"n": "7"}, {"n": "17"}, {"n": "5"}, {"generator": "111010001"}])
def test_cyclic_keys(pins):
    for variant in variants("cyclic-code", 6, **pins):
        code = komm.CyclicCode(variant.givens["n"], generator_polynomial=variant.givens["generator"].value)
        weights = Counter(int(word.sum()) for word in code.codewords())
        assert list(variant.keys["weights"]) == [weights[weight] for weight in range(code.length + 1)]
        assert variant.keys["distance"] == min(weights.keys() - {0})


ENCODE = ("crc-encode", {"data": "10110011", "generator": "10011"})  # 10101100 remainder 0100
CHECK = ("crc-check", {"received": "1010001", "generator": "1101"})  # 1101 remainder 000
REGISTER = ("crc-register", {"bits": "1101", "generator": "1011"})  # 110 101 100 100
CYCLIC = ("cyclic-code", {"generator": "1101", "n": "7"})


@pytest.mark.parametrize(
    ("case", "part", "text", "lesson"),
    [
        (ENCODE, "remainder", "1101", "append"),
        (ENCODE, "remainder", "100", "leading zeros"),
        (ENCODE, "remainder", "00100", "too many"),
        (ENCODE, "remainder", "1110", "borrows"),  # 2864 = 150 * 19 + 14
        (ENCODE, "remainder", "10101100", "quotient"),
        (("crc-encode", {"data": "1001", "generator": "1101"}), "remainder", "110", "back to front"),
        (ENCODE, "codeword", "10110011100", "leading zeros"),
        (("crc-encode", {"data": "1001", "generator": "1101"}), "remainder", "000", "compared sizes"),
        (("crc-encode", {"data": "0111", "generator": "1101"}), "remainder", "1100", "one step early"),
        (CHECK, "remainder", "011", "borrows"),  # 81 = 6 * 13 + 3
        (("crc-check", {"received": "0001111", "generator": "1101"}), "remainder", "111", "appended"),
        (("crc-errors", {"codeword": "1001011", "positions": "2"}), "garbled", "1001001", "from the right"),
        (("crc-generator", {"generator": "11111"}), "period", "15", "only when"),
        (("crc-generator", {"generator": "11111"}), "primitive", "yes", "irreducible"),
        (("crc-product", {"first": "1011", "second": "11"}), "product", "11111", "cancel"),
        (("crc-product", {"first": "1011", "second": "11"}), "product", "100001", "carries"),
        (("crc-product", {"first": "1011", "second": "11"}), "period", "15", "primitive"),
        (REGISTER, "states", "011 101 001 001", "highest cell"),
        (REGISTER, "states", "100 110 011 011", "decoder"),
        (REGISTER, "remainder", "100", "as drawn"),
        (CYCLIC, "weights", "0 0 0 7 7 0 0 1", "zero word"),
        (CYCLIC, "weights", "1 0 0 1 1 0 0 1", "each class"),
        (CYCLIC, "distance", "4", "upper bound"),
        (("cyclic-code", {"generator": "11111", "n": "10"}), "distance", "5", "lighter"),
    ],
)
def test_mistakes_are_diagnosed(case, part, text, lesson):
    mark = marks(*case, **{part: text})[part]
    assert mark["outcome"] == "mistake"
    assert lesson in mark["feedback"]


def test_a_remainder_of_zero_written_as_one_digit_is_right():
    parts = marks(*CHECK, remainder="0", detected="no error")
    assert parts["remainder"]["credit"] == parts["detected"]["credit"] == 1


def test_a_slip_is_carried_through():
    pins = {"codeword": "1001011", "generator": "1101", "positions": "2"}
    parts = marks("crc-errors", pins, garbled="1101010", remainder="010", detected="yes")
    assert [parts[name]["credit"] for name in ("garbled", "remainder", "detected")] == [0.25, 1, 1]
    parts = marks("crc-product", {"first": "1011", "second": "11"}, product="11001", period="15")
    assert parts["period"]["outcome"] == "follow-through"


@pytest.mark.parametrize(
    ("problem", "pins", "reason"),
    [
        ("crc-encode", {"generator": "1"}, "degree 1 or more"),
        ("crc-check", {"received": "101", "generator": "1101"}, "must hold some data"),
        ("crc-errors", {"codeword": "1001010", "generator": "1101"}, "not a codeword"),
        ("crc-errors", {"codeword": "1001011", "generator": "1101", "positions": "8"}, "from 1 to 7"),
        ("crc-errors", {"positions": "0 3"}, "run from 1"),
        ("crc-generator", {"generator": "1100"}, "no constant term"),
        ("crc-product", {"first": "x^2+x"}, "constant term"),
        ("crc-undetected", {"codeword": "1001010", "generator": "1101"}, "not a codeword"),
        ("crc-register", {"generator": "1010"}, "no constant term"),
        ("cyclic-code", {"generator": "1101", "n": "8"}, "does not divide"),
        ("cyclic-code", {"generator": "11", "n": "41"}, r"2\^40"),
        ("cyclic-code", {"generator": "0x11021"}, "32,767"),
    ],
)
def test_nonsense_is_refused(problem, pins, reason):
    with pytest.raises(InputError, match=reason):
        grader.solve(problem, pins)


@pytest.mark.parametrize(
    "problem", ["crc-encode", "crc-check", "crc-errors", "crc-undetected", "crc-register", "crc-generator"]
)
def test_a_generator_must_have_the_degree_that_is_set(problem):
    with pytest.raises(InputError, match=r"degree 12, but `degree` is 16.*0x11021"):
        grader.solve(problem, {"generator": "0x1021", "degree": "16"})
    grader.solve(problem, {"generator": "0x11021", "degree": "16"})


def test_generate_says_how_a_hexadecimal_generator_is_read(tmp_path):
    (tmp_path / "roster.csv").write_text("id,name\n1,Ada One\n")
    pins = ["{generator: '0x07'}", "{generator: '0x107', degree: 8}", "{generator: '1011'}"]
    uses = ", ".join(f"{{use: crc-encode, set: {text}}}" for text in pins)
    (tmp_path / "hw.yaml").write_text(f"title: CRCs\nproblems: [{uses}]")
    result = grader.generate(tmp_path / "hw.yaml", tmp_path / "roster.csv", tmp_path / "run", format="none")
    (note,) = [warning for warning in result.warnings if "top bit" in warning]
    assert "0x07" in note and "degree is 2" in note


def division(word: int, length: int, generator: int) -> list[str]:
    r = generator.bit_length() - 1
    return [f"{residue(word >> rest, generator):0{r}b}" for rest in reversed(range(length - r))]


def test_a_slip_in_the_written_division_costs_once():
    steps = division(0b101100110000 ^ 0b10000, 12, 0b10011)  # one bit is brought down wrongly
    parts = marks(*ENCODE, working=" ".join(steps), remainder=steps[-1], codeword="10110011" + steps[-1])
    assert parts["working"]["credit"] > 0.8 and "step 4" in parts["working"]["feedback"]
    assert parts["remainder"]["credit"] == parts["codeword"]["credit"] == 1
    guessed = "1110 0001 0111 1011 0101 1100 0110 0011"
    assert marks(*ENCODE, working=guessed, remainder="0011")["remainder"]["credit"] == 0


@pytest.mark.parametrize(("generator", "credit"), [(0x107, 0.8), (0b10011, 0)])
def test_a_remainder_shows_a_slip_only_if_it_is_long(generator, credit):
    r = generator.bit_length() - 1
    slipped = division((0b10110011 ^ 0b1000) << r, 8 + r, generator)[-1]
    parts = marks("crc-encode", {"data": "10110011", "generator": f"{generator:b}"}, remainder=slipped)
    assert parts["remainder"]["credit"] == credit


@pytest.mark.parametrize(
    ("allowed", "text", "credit"),
    [
        ("yes", "0001101", 1),
        ("no", "0001101", 0),
        ("no", "0011010", 1),
        ("yes", "x^3 + x^2 + 1", 0),
        ("yes", "1101", 0),
        ("yes", "1111111", 0),
    ],
)
def test_a_copied_pattern_earns_nothing(allowed, text, credit):
    pins = {"codeword": "1111111", "generator": "1101", "allow_generator": allowed}
    assert marks("crc-undetected", pins, pattern=text)["pattern"]["credit"] == credit
