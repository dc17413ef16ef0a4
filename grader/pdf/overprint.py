"""What is added to each page of a handout for paper: the corner codes, the cells' lines, and its record.

All three are made from the fields' rectangles, so they agree with each other whatever laid the page out.
"""

from __future__ import annotations

import io
import json
import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, lru_cache
from html import unescape
from typing import Any, NamedTuple

import pikepdf

from grader.errors import InputError
from grader.paper.codes import MOST_PAGES, Code, issue_digits, layout_digits, student_digits
from grader.paper.fields import Slot, slot_of
from grader.paper.page_map import Field, Layout, Printing, Rect, layout_from_json

# In points. templates/paper.css keeps the text clear of the codes.
_CODE_SIZE, _FROM_SIDE, _FROM_END = 40, 22, 28
_MODULES = 16
_FOR_PAPER = '<meta name="hand-in" content="paper">'
_CELLS = re.compile(r'<input name="([^"]+)" maxlength="(\d+)" data-alphabet="([^"]+)" data-group="(\d+)"')


class Widget(NamedTuple):
    name: str
    rect: tuple[float, ...]  # as in the PDF: left, bottom, right, top


class Overprint(NamedTuple):
    operators: bytes  # to paint before the page's own
    record: bytes  # the page's /GraderPage


def overprints(
    html: str, hidden: Mapping[str, str], size: tuple[float, float], pages: Sequence[Sequence[Widget]]
) -> list[Overprint]:
    """One for each page, or none at all if the handout is not for paper."""
    if _FOR_PAPER not in html:
        return []
    if len(pages) > MOST_PAGES:
        raise InputError(f"a handout for paper may have at most {MOST_PAGES} pages. Set fewer problems.")
    combs = {name: (int(n), unescape(signs), int(group)) for name, n, signs, group in _CELLS.findall(html)}
    issue, student = issue_digits(hidden["assignment"]), student_digits(hidden["student"])
    made = []
    for number, widgets in enumerate(pages, 1):
        layout, text, lines = _page(size, tuple((widget, combs.get(widget.name)) for widget in widgets))
        code = Code(issue, student, number, layout_digits(hidden["assignment"], text))
        codes = [
            _matrix(code._replace(corner=corner).text, rect.left, layout.height - rect.top)
            for corner, rect in enumerate(layout.codes)
        ]
        operators = f"/Artifact<</Type/Layout>>BDC\nq 0 g 0 G\n{''.join(codes)}{lines}Q\nEMC\n"
        made.append(Overprint(operators.encode(), f'["{code.page_key}",{text}]'.encode()))
    return made


def printing_of(handout: bytes) -> Printing:
    """The pages of a finished handout, for the page map. Empty if it is not for paper."""
    with pikepdf.open(io.BytesIO(handout)) as pdf:
        records = [json.loads(bytes(page.obj.GraderPage)) for page in pdf.pages if "/GraderPage" in page.obj]
    return [(key, layout_from_json(layout)) for key, layout in records]


@lru_cache(maxsize=256)
def _page(
    size: tuple[float, float], widgets: tuple[tuple[Widget, tuple[int, str, int] | None], ...]
) -> tuple[Layout, str, str]:
    """A page's layout, the same as JSON, and the operators that draw its cells."""
    width, height = (round(side, 2) for side in size)
    fields: list[Field] = []
    lines: list[str] = []
    for (name, (left, bottom, right, top)), comb in widgets:
        rect = Rect(*(_rounded(edge) for edge in (left, size[1] - top, right, size[1] - bottom)))
        slot = slot_of(name) or Slot("")
        if comb:
            fields.append(Field(name, "cells", rect, *comb[:2]))
            lines += _cell_lines(fields[-1], height, comb[2], 0.5 if slot.again else 0.8)
        else:
            fields.append(Field(name, "tick" if slot.choice else "box", rect))
    far, low = width - _FROM_SIDE - _CODE_SIZE, height - _FROM_END - _CODE_SIZE
    corners = ((_FROM_SIDE, _FROM_END), (far, _FROM_END), (far, low), (_FROM_SIDE, low))
    codes = tuple(Rect(*map(_rounded, (x, y, x + _CODE_SIZE, y + _CODE_SIZE))) for x, y in corners)
    layout = Layout(width, height, codes, tuple(fields))
    return layout, json.dumps(layout, separators=(",", ":")), "".join(lines)


def _rounded(points: float) -> float:
    """To a hundredth. A value exactly between two goes up, whichever way it was computed."""
    return round(points + 1e-4, 2)


def _cell_lines(field: Field, height: float, group: int, thickness: float) -> Iterator[str]:
    """The line after each group of cells is a little longer, which helps the student to count."""
    left, top, right, bottom = field.rect
    yield f"{thickness} w {left} {height - bottom:.2f} {right - left:.2f} {bottom - top:.2f} re S\n"
    for index, cell in enumerate(field.cell_rects()[1:], 1):
        end = height - top + (2 if group and index % group == 0 else 0)
        yield f"{cell.left:.2f} {height - bottom:.2f} m {cell.left:.2f} {end:.2f} l S\n"


def _matrix(text: str, left: float, top: float) -> str:
    import zxingcpp

    barcode = zxingcpp.create_barcode(text, zxingcpp.BarcodeFormat.DataMatrix, force_square=True)
    image: Any = barcode.to_image(scale=1, add_quiet_zones=False)
    modules = bytes(memoryview(image))
    assert len(modules) == _MODULES**2
    runs = [
        _runs(modules[row * _MODULES : (row + 1) * _MODULES]).replace("y", str(row))
        for row in range(_MODULES)
    ]
    scale = _CODE_SIZE / _MODULES
    return f"q {scale} 0 0 {-scale} {left} {top:.2f} cm\n{''.join(runs)}f Q\n"


@cache
def _runs(row: bytes) -> str:
    """A rectangle for each run of black modules in a row of a code, at the height "y"."""
    return "".join([f"{run.start()} y {len(run[0])} 1 re\n" for run in re.finditer(b"\0+", row)])
