"""What holds for the marking of the bank as a whole. `benchmarks.bank` measures it on more variants."""

from statistics import mean

import pytest

from grader.loading.bank import catalogue
from grader.marking.fairness import LIMITS, measure
from grader.problems.drawing import Drawer


@pytest.fixture(scope="module")
def measured():
    drawers = [Drawer(problem) for problem in catalogue()]
    return {d.problem.id: measure([d.draw("bank", str(student)) for student in range(4)]) for d in drawers}


def test_every_lost_mark_has_a_reason(measured):
    assert sum(found.lost for found in measured.values()) > 1000
    assert [name for name, found in measured.items() if found.unexplained] == []


@pytest.mark.parametrize("way", LIMITS)
def test_not_working_earns_little(measured, way):
    assert mean(found.free[way] for found in measured.values()) < LIMITS[way]
