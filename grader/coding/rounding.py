"""The one rounding to significant figures, so that keys and worked solutions agree."""

from __future__ import annotations

from decimal import ROUND_HALF_UP, Context, Decimal
from typing import SupportsFloat


def round_to_figures(value: SupportsFloat, figures: int) -> Decimal:
    """`value` to `figures` significant figures. A half is rounded away from zero, as people do.

    >>> [str(round_to_figures(value, 3)) for value in (5 / 16, -2.675, 0.5)]
    ['0.313', '-2.68', '0.5']
    """
    return Context(prec=figures, rounding=ROUND_HALF_UP).create_decimal(repr(float(value)))
