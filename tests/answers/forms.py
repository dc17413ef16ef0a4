"""One type of every kind and option, each with a strategy for its values."""

from fractions import Fraction

from hypothesis import strategies as st

from grader.answers import make_type
from grader.coding.bits import Bits
from grader.coding.field import gf
from grader.coding.field_polynomial import FieldPoly
from grader.coding.polynomial import Poly2


def bits(low=0, high=24):
    return st.text("01", min_size=low, max_size=high).map(Bits)


def tuples(items, low=0, high=6):
    return st.lists(items, min_size=low, max_size=high).map(tuple)


def sets(items):
    return st.frozensets(items, max_size=6)


def elements(polynomial):
    field = gf(Poly2(polynomial))
    return st.integers(0, field.size - 1).map(field.element)


def words(polynomial, erasures=False):
    symbols = elements(polynomial) | st.none() if erasures else elements(polynomial)
    return tuples(symbols, 1, 7).map(lambda word: FieldPoly.from_symbols(gf(Poly2(polynomial)), word))


def rectangles(cells):
    return st.integers(1, 4).flatmap(lambda width: tuples(tuples(cells, width, width), 1, 4))


def rows(low):
    return st.integers(low, 8).flatmap(lambda width: tuples(bits(width, width), 1, 4))


def holed(cells):
    return cells | st.none()


INTEGERS = st.integers(-300, 3000) | st.integers(-(10**30), 10**30)
SMALL = st.integers(0, 200)
REALS = st.floats(allow_nan=False, allow_infinity=False)
METRICS = st.integers(-300, 300).map(lambda tenths: tenths / 10 if tenths % 10 else tenths) | st.just(
    float("inf")
)
FRACTIONS = st.fractions(max_denominator=10**6, min_value=Fraction(-1000), max_value=Fraction(1000))
POLYNOMIALS = st.integers(0, 1 << 80).map(Poly2)
DIGITS = st.text("0123", min_size=1, max_size=6)
SIGNALS = {"type": "choice", "of": ["1", "0", "silent", "no idea"]}
CHOICES = st.sampled_from(SIGNALS["of"])
FORMULAS = st.recursive(
    st.sampled_from(["n", "2", "17", "C(n, 3)", "2^n", "n!", "(n/3)"]),
    lambda inner: st.tuples(inner, st.sampled_from("+-*"), inner).map(lambda parts: f"({' '.join(parts)})"),
    max_leaves=6,
).map(make_type("formula").read)

_CASES = {
    "bits": ("bits", {}, bits()),
    "bits-hex": ("bits", {"show": "hex"}, bits()),
    "bits-polynomial": ("bits", {"show": "polynomial"}, bits()),
    "bits-grouped": ("bits", {"group": "3"}, bits()),
    "polynomial": ("polynomial", {}, POLYNOMIALS),
    "polynomial-bits": ("polynomial", {"show": "bits"}, POLYNOMIALS),
    "integer": ("integer", {"signed": "true", "power_of": "x"}, INTEGERS),
    "real": ("real", {}, REALS),
    "real-unit": ("real", {"unit": "bit/s"}, REALS),
    "fraction": ("fraction", {}, FRACTIONS),
    "yesno": ("yesno", {"synonyms": {"yes": ["detected"], "no": ["not detected"]}}, st.booleans()),
    "choice": ("choice", {"of": SIGNALS["of"], "synonyms": {"1": ["high"]}}, CHOICES),
    "element-4": ("element", {"field": "111"}, elements(0b111)),
    "element-256": ("element", {"field": "100011101"}, elements(0b100011101)),
    "word-8": ("field_polynomial", {"field": "1011", "length": "7"}, words(0b1011)),
    "word-erased": ("field_polynomial", {"field": "10011", "erasures": "true"}, words(0b10011, True)),
    "vector": ("vector", {"signed": "true"}, tuples(INTEGERS)),
    "vector-unsigned": ("vector", {}, tuples(SMALL)),
    "vector-labelled": ("vector", {"labels": ["A", "B", "C"]}, tuples(INTEGERS, 3, 3)),
    "vector-reals": ("vector", {"items": "real"}, tuples(REALS)),
    "vector-fractions": ("vector", {"items": "fraction"}, tuples(FRACTIONS)),
    "vector-bits": ("vector", {"items": {"type": "bits", "group": "2"}}, tuples(bits(1, 5))),
    "vector-choices": ("vector", {"items": SIGNALS}, tuples(CHOICES)),
    "vector-yesno": ("vector", {"items": "yesno"}, tuples(st.booleans())),
    "vector-elements": ("vector", {"items": "element", "field": "1011"}, tuples(elements(0b1011))),
    "vector-polynomials": ("vector", {"items": "polynomial"}, tuples(POLYNOMIALS)),
    "vector-words": ("vector", {"items": "field_polynomial", "field": "1011"}, tuples(words(0b1011))),
    "vector-vectors": ("vector", {"items": "vector"}, tuples(tuples(INTEGERS))),
    "vector-sets": ("vector", {"items": "set"}, tuples(sets(SMALL))),
    "set": ("set", {}, sets(INTEGERS)),
    "set-bits": ("set", {"items": "bits"}, sets(bits(1, 5))),
    "set-elements": ("set", {"items": "element", "field": "10011"}, sets(elements(0b10011))),
    "set-sets": ("set", {"items": "set"}, sets(sets(SMALL))),
    "set-vectors": ("set", {"items": "vector"}, sets(tuples(SMALL))),
    "matrix": ("matrix", {}, rows(1)),
    "taps": ("taps", {}, rows(1)),
    "taps-matrix": ("taps", {}, tuples(tuples(bits(3, 3), 3, 3), 2, 3)),
    "metric": ("metric", {}, METRICS),
    "table-metrics": ("table", {"items": "metric"}, rectangles(METRICS)),
    "table": ("table", {"signed": "true"}, rectangles(holed(INTEGERS))),
    "table-bits": ("table", {"items": "bits"}, rectangles(holed(bits(1, 3)))),
    "table-sets": ("table", {"columns": ["set"]}, tuples(st.tuples(holed(sets(SMALL))), 1)),
    "table-mixed": (
        "table",
        {"columns": ["bits", "set", SIGNALS], "headers": ["Word", "Positions", "Signal"]},
        tuples(st.tuples(holed(bits(1, 4)), holed(sets(SMALL)), holed(CHOICES)), 1),
    ),
    "formula": ("formula", {}, FORMULAS),
    "digits": ("digits", {}, DIGITS),
    "vector-digits": ("vector", {"items": "digits"}, tuples(DIGITS)),
    "string": ("string", {}, st.text("abAB_ '\".,:", max_size=12)),
    "manual": ("manual", {}, st.text(max_size=30)),
    "text": ("text", {}, st.text(max_size=30)),
}
FORMS = {label: (make_type(name, options), values) for label, (name, options, values) in _CASES.items()}
