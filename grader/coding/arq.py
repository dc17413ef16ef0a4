"""The efficiency of protocols that send damaged frames again (ARQ).

Acknowledgements are never lost, and the sender learns of a damaged frame when its acknowledgement is due.
The number of frames in a cycle is not rounded. With a cycle of 1 + 2a frame times, these are the formulas
in Stallings, Data and Computer Communications.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

from grader.coding.errors import CodingError

PROTOCOLS = ("stop-and-wait", "go-back-n", "selective")


def arq_transmissions(frame_error: float) -> float:
    """The mean number of tries until a frame arrives undamaged.

    >>> arq_transmissions(0.75)
    4.0
    """
    if not 0 <= frame_error < 1:
        raise CodingError(f"the probability of a damaged frame must be from 0 to below 1, not {frame_error}")
    return 1 / (1 - frame_error)


@dataclass(frozen=True)
class ArqLink:
    frame_ms: float  # the time to send one frame
    cycle: float  # frame times from the start of a frame until its acknowledgement has arrived
    burst: float  # frames that the sender sends in a cycle
    wasted: float  # frame times that one damaged frame costs
    data_share: float  # of a frame's bits


def arq_link(
    protocol: str,
    frame_bits: int,
    rate: float,
    delay_ms: float,
    window: int | None = None,
    header_bits: int = 0,
    ack_bits: int = 0,
) -> ArqLink:
    """The timing of a link with this rate in bit/s and this one-way delay.

    A `window` of None never makes the sender wait. Stop-and-wait ignores the window.
    """
    if protocol not in PROTOCOLS:
        raise CodingError(f"the protocol is one of {', '.join(PROTOCOLS)}, not {protocol!r}")
    frames = 1 if protocol == "stop-and-wait" else math.inf if window is None else window
    if min(frame_bits, rate, frames) <= 0 or delay_ms < 0:
        raise CodingError(
            "a link needs a frame length, a rate and a window above 0, and a delay of 0 or more"
        )
    frame_ms = 1000 * frame_bits / rate
    cycle = 1 + 2 * delay_ms / frame_ms + ack_bits / frame_bits
    burst = min(frames, cycle)
    wasted = cycle / burst if protocol == "selective" else cycle
    return ArqLink(frame_ms, cycle, burst, wasted, 1 - header_bits / frame_bits)


def arq_frame_times(link: ArqLink, transmissions: float) -> float:
    """The mean time for each delivered frame, in frame times."""
    if transmissions < 1:
        raise CodingError(f"a frame needs at least 1 try, not {transmissions}")
    return link.cycle / link.burst + (transmissions - 1) * link.wasted


def arq_efficiency(link: ArqLink, transmissions: float) -> float:
    """The rate at which data is delivered, divided by the link's rate.

    >>> round(arq_efficiency(arq_link("stop-and-wait", 1000, 50_000, 250), 1), 4)
    0.0385
    """
    return link.data_share / arq_frame_times(link, transmissions)
