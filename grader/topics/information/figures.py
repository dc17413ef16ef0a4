"""Information as pictures: a channel's diagram, how entropies overlap, and Shannon's limit."""

import math

from grader.authoring import SOLID, Axis, Canvas, Figure, Pen, Plot, display, figures
from grader.coding.error_rates import from_decibels
from grader.coding.information import Channel, Joint, shannon_capacity
from grader.topics.information.working import number_texts

SHADE = Pen(fill="#ddd")


@display
def channel_diagram(channel: Channel) -> Figure:
    """A `binary_channel`: an arrow for each possible transition, with its probability."""
    left, right, top, height = 50.0, 210.0, 22.0, 64.0
    canvas = Canvas(260, top + height + 20)
    gap = height / (len(channel.outputs) - 1)
    spoken = []
    for x, row in enumerate(channel.transitions):
        start = top + height * x
        canvas.circle(left, start, 2, SOLID)
        canvas.text(left - 12, start, str(x), 10)
        for y, (p, text) in enumerate(zip(row, number_texts(row), strict=True)):
            if not p:
                continue
            end = top + gap * y
            canvas.arrow((left, start), (right - 4, start + (end - start) * 0.975))
            inward = 1 if x == 0 else -1
            if end == start:
                canvas.text((left + right) / 2, start - 8 * inward, text)
            else:
                canvas.text(left + 34, start + (end - start) * 0.22 + 8 * inward, text, anchor="end")
            spoken.append(f"{x} to {channel.outputs[y]} with probability {text}")
    for y, name in enumerate(channel.outputs):
        canvas.circle(right, top + gap * y, 2, SOLID)
        canvas.text(right + 12, top + gap * y, name, 10)
    canvas.text(8, top + height / 2, "X", 11, bold=True)
    canvas.text(252, top + height / 2, "Y", 11, bold=True)
    return canvas.figure(f"The channel takes {'; '.join(spoken)}.")


@display
def entropy_bars(joint: Joint) -> Figure:
    """H(X) and H(Y) as bars, not to scale, which overlap in I(X; Y). For solutions."""
    canvas = Canvas(364, 92)
    bars = [
        (0, 0, 3, "H(X,Y)", joint.joint_entropy),
        (1, 0, 2, "H(X)", joint.x_entropy),
        (2, 1, 2, "H(Y)", joint.y_entropy),
        (3, 0, 1, "H(X|Y)", joint.x_given_y),
        (3, 1, 1, "I(X;Y)", joint.information),
        (3, 2, 1, "H(Y|X)", joint.y_given_x),
    ]
    for row, start, span, name, value in bars:
        canvas.rect(2 + 120 * start, 2 + 23 * row, 120 * span, 18, SHADE if name[0] == "I" else Pen())
        canvas.text(2 + 120 * (start + span / 2), 11 + 23 * row, f"{name} = {figures(value)}", 8.5)
    return canvas.figure("The bars for H(X) and H(Y) overlap in I(X;Y), and together they span H(X,Y).")


@display
def shannon_plot(snr_db: float) -> Figure:
    """Capacity for each hertz against the signal-to-noise ratio, with one point marked. For solutions."""

    def per_hertz(decibels: float) -> float:
        return shannon_capacity(1, from_decibels(decibels))

    low, high = min(-10, 10 * math.floor(snr_db / 10)), max(40, 10 * math.ceil(snr_db / 10))
    plot = Plot(Axis("S/N (dB)", low, high), Axis("bit/s for each Hz", 0, math.ceil(per_hertz(high))))
    plot.curve(per_hertz, "log₂(1 + S/N)")
    plot.mark(snr_db, per_hertz(snr_db), f"{figures(per_hertz(snr_db))} at {snr_db:g} dB")
    return plot.canvas.figure("At a high signal-to-noise ratio, each 3 dB adds 1 bit/s for each hertz.")
