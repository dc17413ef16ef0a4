"""The table of a field GF(2^m): each power of α beside its bits."""

from functools import cache

from grader.authoring import ADVANCE, PAGE_WIDTH, Canvas, Figure, Pen, display, show
from grader.coding.field import Element, gf
from grader.coding.polynomial import Poly2

RULE = Pen(width=0.4)
ROW = 13.0
SIZE = 9.5
STUB = 64.0  # the width of the row names


def _sum_label(element: Element) -> str:
    return "+".join(show(element.field.alpha(i)).text for i in Poly2(element.value).powers) or "0"


@display
@cache
def field_table(field: Poly2) -> Figure:
    """Every element of GF(2^m), as a power of α and as bits. Up to GF(16), also as a polynomial."""
    table = gf(field)
    elements = [table.element(value) for value in (0, *table.exp)]
    canvas = _bands(elements) if table.m <= 4 else _columns(elements, table.m)
    entries = ", ".join(f"{show(element)} = {element.bits}" for element in elements[1:])
    return canvas.figure(f"Table of GF({table.size}): {entries}.")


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
            texts = (show(element).text, _sum_label(element), str(element.bits))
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
        canvas.text(left + 4, y, show(element).text, 9, "start")
        canvas.text(left + cell - 4, y, str(element.bits), 9, "end")
    return canvas
