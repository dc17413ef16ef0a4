"""ARQ efficiency, against the textbook formulas and a simulated sender."""

import random

import pytest

from grader.coding.arq import arq_efficiency, arq_link, arq_transmissions


def efficiency(protocol, a, loss, window):
    """`a` is the one-way delay in frame times."""
    return arq_efficiency(arq_link(protocol, 1000, 1e6, a, window), arq_transmissions(loss))


@pytest.mark.parametrize("window", [1, 7, 127])
@pytest.mark.parametrize(("a", "loss"), [(0, 0), (0.1, 0.001), (10, 0.2), (100, 0.5)])
def test_the_formulas_in_stallings(a, loss, window):
    if window >= 1 + 2 * a:
        selective, back = 1 - loss, (1 - loss) / (1 + 2 * a * loss)
    else:
        selective = window * (1 - loss) / (1 + 2 * a)
        back = selective / (1 - loss + window * loss)
    assert efficiency("stop-and-wait", a, loss, window) == pytest.approx((1 - loss) / (1 + 2 * a))
    assert efficiency("selective", a, loss, window) == pytest.approx(selective)
    assert efficiency("go-back-n", a, loss, window) == pytest.approx(back)


@pytest.mark.parametrize("protocol", ["go-back-n", "selective"])
def test_a_simulated_sender_that_never_waits(protocol):
    chance, cycle, slots = random.Random(1), 5, 40_000
    delivered = ignored_until = 0
    for slot in range(slots):
        if slot < ignored_until:
            continue
        if chance.random() >= 0.2:
            delivered += 1
        elif protocol == "go-back-n":
            ignored_until = slot + cycle
    assert efficiency(protocol, 2, 0.2, None) == pytest.approx(delivered / slots, rel=0.03)
