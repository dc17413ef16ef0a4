import random

import pytest

from grader.authoring import PAGE_WIDTH, Canvas, Figure, Stream
from grader.coding import viterbi
from grader.coding.bits import Bits
from grader.coding.convolutional import code_of
from grader.topics.convolutional import viterbi_working as displays
from grader.topics.convolutional.figures import conv_encoder
from grader.topics.convolutional.functions import conv_random_generators
from grader.topics.convolutional.state_diagram import conv_state_diagram
from grader.topics.convolutional.trellis import conv_trellis_section
from tests.html.canvases import canvas_of, collisions


@pytest.fixture
def drawn(monkeypatch):
    """Every canvas that becomes a figure."""
    canvases, figure = [], Canvas.figure
    monkeypatch.setattr(Canvas, "figure", lambda self, alt: canvases.append(self) or figure(self, alt))
    return canvases


@pytest.mark.parametrize("outputs", [2, 3, 8])
@pytest.mark.parametrize("memory", range(1, 9))
def test_no_labels_collide_at_any_size(drawn, outputs, memory):
    taps = conv_random_generators(Stream("figures"), outputs, memory)
    code, rng = code_of(taps), random.Random(memory)
    samples = [round(rng.gauss(0, 3), 2) for _ in range(outputs * 13)]
    received = viterbi.hard_decisions(samples)
    conv_encoder(taps)
    for filled in (True, False):
        conv_state_diagram(taps, filled)
        conv_trellis_section(taps, filled)
    displays.viterbi_blank(taps, received)
    displays.viterbi_blank(taps, samples, terminated=False, title="Soft decisions")
    assert displays.viterbi_working(taps, viterbi.decode_hard(code, received, True), received)
    assert displays.viterbi_working(taps, viterbi.decode_soft(code, samples, False))
    before, missing = [10] * len(code.states), received[:outputs]
    after = viterbi.extend(code, before, missing)[0].metrics
    for shown in (None, missing):
        assert displays.viterbi_excerpt(taps, before, after, received[: 3 * outputs], shown)
    assert [collisions(canvas) for canvas in drawn] == [[]] * len(drawn)
    assert all(canvas.width < 1.35 * PAGE_WIDTH for canvas in drawn)


def test_the_state_diagram_labels_each_published_transition():
    taps = [Bits("101"), Bits("011")]
    labels = [label.text for label in canvas_of(conv_state_diagram, taps, True).labels]
    assert labels[:8] == ["0/00", "1/10", "0/11", "1/01", "0/01", "1/11", "0/10", "1/00"]
    assert [label.text for label in canvas_of(conv_state_diagram, taps, False).labels] == [
        "00",
        "10",
        "01",
        "11",
    ]


@pytest.mark.parametrize("figure", [conv_state_diagram, conv_trellis_section])
def test_a_blank_diagram_has_no_branches_to_give_the_next_states_away(figure):
    [blank], [filled] = (figure([Bits("101"), Bits("011")], shown) for shown in (False, True))
    assert "L" in filled.svg
    assert "L" not in blank.svg


def test_the_encoder_has_an_adder_for_each_tap_after_the_first(monkeypatch):
    adders = []
    monkeypatch.setattr(Canvas, "adder", lambda self, x, y: adders.append((x, y)))
    conv_encoder([Bits("1011"), Bits("1100")])
    (two_back, upper), (three_back, same), (one_back, lower) = adders
    assert one_back < two_back < three_back
    assert upper == same < lower


def test_a_blank_trellis_shows_the_received_bits_and_no_working(drawn):
    [figure] = displays.viterbi_blank([Bits("111"), Bits("110")], Bits("11011000"))
    assert isinstance(figure, Figure)
    texts = " ".join(label.text for label in drawn[0].labels[1:])
    assert texts == "step 1 2 3 4 received 11 01 10 00 00 01 10 11 0"


def test_a_trellis_says_in_words_all_that_it_prints():
    [figure] = displays.viterbi_excerpt([Bits("11"), Bits("10")], [4, 5], [4, 6], Bits("0111"))
    assert "Received: ?? 01 11. Metrics at the start: 4 5. Metrics after step 1: 4 6." in figure.alt


def test_samples_are_printed_with_all_their_digits():
    [table] = displays.viterbi_sample_table([Bits("11"), Bits("10")], [1.2345, -0.5, 0, 12])
    assert table.rows == [["Sample 1", "+1.2345", "+0.0000"], ["Sample 2", "−0.5000", "+12.0000"]]
