"""What must hold for every type, whatever the value or the text."""

import json
import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader import limits
from grader.answers import TYPES, Unreadable, from_spec, infer_type, spec
from tests.answers import forms
from tests.answers.forms import FORMS

_PIECES = r"""
0 1 01 101 0x 0b 0o 2 7 13 999999999 A F a x D n e E h C . , ; : = ^ ** + - * / ! ? _ | % $ ' " &
( ) [ ] { } < > -> _{ ^{ ² ⁻ ₂ ½ α × − ٣ ① ß İ ǅ \ \frac \binom \alpha \begin{array} \sum_{i=0}^2
yes no none and or is bit row columns silent because hex S1 B: 1e400 10^ sqrt( log2( choose
"""
PIECES = (*_PIECES.split(), " ", " ", " ", ", ", "; ", "\n", "\t", "\u200b", "\x00", "\ud800")


def test_every_type_is_covered():
    assert {form.name for form, _ in FORMS.values()} == set(TYPES)


@pytest.mark.parametrize("label", FORMS)
@settings(max_examples=12)
@given(data=st.data())
def test_a_type_reads_back_what_it_shows(label, data):
    form, values = FORMS[label]
    value, other = data.draw(values), data.draw(values)
    assert form.read(form.show(value)) == value  # exactly, as a stored parameter must
    assert form.coerce(value) == value

    fitted = form.fit(value)
    text = fitted.show(value)
    public = from_spec(json.loads(json.dumps(spec(fitted))))
    assert public == fitted
    for reader in (form, fitted):
        assert fitted.same(reader.read(text), value)
    assert fitted.hint()
    assert fitted.difference(value, value) == ""
    assert form.name in ("manual", "text") or (text.isascii() and text.isprintable())

    assert isinstance(fitted.difference(other, value), str)
    for unit in form.units:
        assert 0 <= fitted.cells(other, unit).chance <= 1


@pytest.mark.parametrize("label", FORMS)
@settings(max_examples=4)
@given(data=st.data())
def test_no_text_crashes_a_reader(label, data):
    form, values = FORMS[label]
    key = data.draw(values)
    fitted, plain = form.fit(key), form.show(key)
    rng = random.Random(label + ascii(plain))
    for _ in range(40):
        noise = "".join(rng.choices(PIECES, k=rng.randint(1, 6)))
        at = rng.randint(0, len(plain))
        text = rng.choice((noise, plain[:at] + noise + plain[at:]))
        fitted.damage(text)
        try:
            value = fitted.read(text)
        except Unreadable as error:
            assert 0 < len(str(error)) < 300
            continue
        assert fitted.same(value, key) in (True, False)
        assert isinstance(
            fitted.show(value) + fitted.difference(value, key) + (fitted.misfit(value) or ""), str
        )


@pytest.mark.parametrize("label", ["bits", "integer", "real", "word-8", "vector-vectors", "table", "formula"])
@pytest.mark.parametrize("piece", ["(", "9^", "x^", "-", "a=", "{[", "9 (", "n!"])
def test_runaway_text_is_refused(label, piece):
    with pytest.raises(Unreadable):
        FORMS[label][0].read(piece * (limits.ANSWER_CHARS // len(piece)))


@pytest.mark.parametrize("label", FORMS)
def test_the_length_limit_is_named(label):
    with pytest.raises(Unreadable, match="10,000 characters"):
        FORMS[label][0].read("1" * (limits.ANSWER_CHARS + 1))


SCALARS = [
    *(forms.bits(1), forms.POLYNOMIALS, forms.INTEGERS, forms.REALS, forms.FRACTIONS, st.booleans()),
    *(forms.elements(0b10011), st.sampled_from(["A", "none", "two words", "S1", "é"])),
]


@settings(max_examples=150)
@given(
    st.sampled_from(SCALARS).flatmap(lambda s: s | forms.tuples(s) | forms.sets(s) | forms.rectangles(s))
    | st.text()
    | forms.words(0b1011, erasures=True)
)
def test_an_inferred_type_reads_back_what_it_shows(value):
    form = infer_type(value)
    assert from_spec(json.loads(json.dumps(spec(form)))).read(form.show(form.coerce(value))) == value
