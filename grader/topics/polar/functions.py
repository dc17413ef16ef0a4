"""Polar codes: functions."""

from collections.abc import Collection

from grader.authoring import expose, function
from grader.coding import polar
from grader.coding.bits import Bits

expose(polar.polar_frozen, polar.polar_input, polar.polar_encode)
expose(polar.polar_stage_count, polar.polar_stage, polar.polar_output)


@function
def polar_usual_length(frozen: Collection[int] | None, message: Bits | None, first: int) -> int:
    """The length that suits these frozen indices and this message. Either may be none."""
    if frozen is not None and message is not None:
        return len(frozen) + len(message)
    if frozen:
        return 1 << max(max(frozen) - first, len(frozen)).bit_length()
    return 16 if message is None else 1 << (3 * len(message) // 2).bit_length()
