"""The information problems: students' mistakes, and the figures."""

from fractions import Fraction

import pytest

import grader
from grader.coding.information import binary_channel, joint_distribution
from grader.topics.information.figures import channel_diagram, entropy_bars, shannon_plot
from tests.html.canvases import canvas_of, collisions

JOINT = ("mutual-information", {"joint": "1/2 0 0; 0 1/4 1/4"})
PHONE = ("shannon-limit", {"bandwidth": "3000", "snr_db": "30"})


@pytest.mark.parametrize(
    ("case", "part", "text", "lesson"),
    [
        (JOINT, "joint_entropy", "1.04", "natural logarithms"),
        (JOINT, "conditional", "0.5", "H(Y | X)"),
        (PHONE, "capacity", "14863", "value in dB"),
        (PHONE, "capacity", "29.9", "kbit/s"),
        (("channel-capacity", {"p": "0.1"}), "capacity", "0.469", "h(p)"),
    ],
)
def test_a_known_mistake_is_named(case, part, text, lesson):
    mark = grader.solve(*case, {part: text}).to_dict()["parts"][part]
    assert 0 < mark["credit"] < 1
    assert lesson in mark["feedback"]


def test_a_wrong_joint_entropy_costs_once():
    answers = {"joint_entropy": "1.7", "information": "0.8", "conditional": "0.2"}
    parts = grader.solve(*JOINT, answers).to_dict()["parts"]
    assert [mark["credit"] for mark in parts.values()] == [0, 1, 1]


@pytest.mark.parametrize(("kind", "arrows"), [("bsc", 2), ("bec", 2), ("z", 1)])
def test_a_channel_diagram_labels_every_arrow(kind, arrows):
    canvas = canvas_of(channel_diagram, binary_channel(kind, Fraction("0.055")))
    texts = [label.text for label in canvas.labels]
    assert (texts.count("0.055"), texts.count("0.945"), collisions(canvas)) == (arrows, arrows, [])


def test_the_other_figures_are_legible():
    assert collisions(canvas_of(entropy_bars, joint_distribution([[Fraction(9), Fraction(1)]] * 2))) == []
    assert [collisions(canvas_of(shannon_plot, snr_db)) for snr_db in (-60, 12.5, 120)] == [[], [], []]
