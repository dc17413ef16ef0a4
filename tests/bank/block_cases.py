"""Drawing and marking for the Hamming and block-code tests. Pins are written `a=1 b=2`."""

from types import SimpleNamespace

import pytest

from grader.errors import InputError
from grader.loading.bank import find_problem
from grader.marking.parts import mark_variant
from grader.problems.drawing import Drawer


def drawer(problem, pins):
    return Drawer(find_problem(problem), dict(pin.split("=") for pin in pins.split()))


def variants(problem, pins, count=6):
    """The printed values and keys of some variants, whose texts must all run."""
    source = drawer(problem, pins)
    for student in range(count):
        variant = source.draw("test", str(student))
        for text in [*variant.problem.handout_texts, variant.problem.solution]:
            assert variant.render(text, lambda value, _: str(value))
        yield SimpleNamespace(**variant.givens, **variant.keys)


def mark(problem, pins, **answers):
    """The mark for the last of the answers."""
    return mark_variant(drawer(problem, pins).draw("test", ""), answers)[list(answers)[-1]]


def assert_diagnosed(problem, pins, part, answer, lesson):
    found = mark(problem, pins, **{part: answer})
    assert found.outcome == "mistake"
    assert lesson in found.feedback
    assert found.credit < 1


def assert_refused(problem, pins, cause):
    with pytest.raises(InputError, match=cause):
        drawer(problem, pins).draw("test", "")
