"""The table of a field GF(2^m): each power of α beside its bits."""

from __future__ import annotations

from grader.coding.field import Element, Field
from grader.coding.polynomial import Poly2
from grader.html.figures.canvas import ADVANCE, PAGE_WIDTH, Canvas, Pen
from grader.html.mathml import raised

RULE = Pen(width=0.4)
ROW = 13.0
SIZE = 9.5
STUB = 64.0  # the width of the row names


def power_label(element: Element) -> str:
    """An element as a power of α."""
    return {0: "1", 1: "α"}.get(element.log, f"α{raised(str(element.log))}") if element else "0"


def _sum_label(element: Element) -> str:
    return "+".join(power_label(element.field.alpha(i)) for i in Poly2(element.value).powers) or "0"


def field_table_canvas(field: Field) -> Canvas:
    """Up to GF(16), bands that also give each element as a sum; beyond that, a list in columns."""
    elements = [field.element(value) for value in (0, *field.exp)]
    return _bands(elements) if field.m <= 4 else _columns(elements, field.m)


def _bands(elements: list[Element]) -> Canvas:
    across = min(8, len(elements))
    cell, band = (PAGE_WIDTH - STUB) / 8, 3 * ROW + 8
    canvas = Canvas(STUB + across * cell, band * (len(elements) // across) - 3)
    for start in range(0, len(elements), across):
        top = 1 + start // across * band
        for y in (top, top + 3 * ROW + 3):
            canvas.line((0, y), (canvas.width, y))
        canvas.line((0, top + ROW + 1), (canvas.width, top + ROW + 1), pen=RULE)
        rows = [top + ROW / 2 + 1, top + 1.5 * ROW + 2, top + 2.5 * ROW + 2]
        for y, name in zip(rows, ("element", "polynomial", "bits"), strict=True):
            canvas.text(1, y, name, 8.5, "start")
        for column, element in enumerate(elements[start : start + across]):
            texts = (power_label(element), _sum_label(element), str(element.bits))
            for y, text in zip(rows, texts, strict=True):
                size = min(SIZE, round((cell - 5) / len(text) / ADVANCE, 1))
                canvas.text(STUB + (column + 0.5) * cell, y, text, size)
    return canvas


def _columns(elements: list[Element], m: int) -> Canvas:
    across = 8 if m <= 6 else 6
    down, cell = -(-len(elements) // across), PAGE_WIDTH / across
    row = ROW if m < 8 else 11
    canvas = Canvas(PAGE_WIDTH, down * row + 6)
    for y in (0.5, canvas.height - 0.5):
        canvas.line((0, y), (canvas.width, y))
    for column in range(1, across):
        canvas.line((column * cell, 0.5), (column * cell, canvas.height - 0.5), pen=RULE)
    for index, element in enumerate(elements):
        left, y = index // down * cell, 3 + (index % down + 0.5) * row
        canvas.text(left + 4, y, power_label(element), 9, "start")
        canvas.text(left + cell - 4, y, str(element.bits), 9, "end")
    return canvas
