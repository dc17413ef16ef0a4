"""The pages of a student's own document, such as a Word or LaTeX export, as the lines of a text sheet."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import pairwise

from grader.sheets.pdf.geometry import Page, Run
from grader.sheets.pdf.lines import Line, is_wrapped, lines_of
from grader.sheets.text_sheet import starts_entry

_LABEL = re.compile(r"\(?[1-9]\d?\(?[a-z](?:[:.)]|$)|(?:Problem|Question) \d")
_PAGE_NUMBER = re.compile(r"[-– ]*(?:page )?(\d+)(?: ?(?:of|/) ?\d+)?[-– ]*", re.IGNORECASE)
_MARGIN = 0.07  # of the page's height: room for a running header or footer
_SMALL_PICTURE = 4  # points; smaller ones are bullets and rules


def document_lines(page: Page, number: int) -> tuple[list[str], list[str]]:
    """The lines in the page's margins, and those of its body in reading order."""
    margins, body = [], []
    band = _MARGIN * page.rect.height
    for runs, edge in _columns(page):
        lines = lines_of(runs, page.shapes)
        if lines and _is_page_number(lines, page, number):
            lines.pop()
        kept = []
        for line in lines:
            outer = not page.rect.bottom + band < line.baseline < page.rect.top - band
            if outer and not starts_entry(line.text) and not (kept and _is_close(kept[-1], line)):
                margins.append(line.text)
            else:
                kept.append(line)
        body += _paragraphs(kept, edge)
    return margins, body


def has_pictures(page: Page) -> bool:
    """Whether there are pictures or handwriting. Rules, and borders around text, are neither."""
    if not page.runs:
        return any(shape.kind != "fill" for shape in page.shapes)
    return any(
        shape.kind == "picture" or not any(shape.rect.holds(run.rect) for run in page.runs)
        for shape in page.shapes
        if shape.kind in ("picture", "ink", "lines")
        and min(shape.rect.width, shape.rect.height) > _SMALL_PICTURE
    )


def _columns(page: Page) -> Iterator[tuple[list[Run], float]]:
    """Each column's text and right edge. A column starts where labels stand away from the left margin."""
    if not page.runs:
        return
    left = min(run.rect.left for run in page.runs)
    right = max(page.rect.right - (left - page.rect.left), *(run.rect.right for run in page.runs))
    starts = [left]
    labels = [run for run in page.runs if _LABEL.match(run.text)]
    for x in sorted(run.rect.left for run in labels):
        before = [run for run in labels if run.rect.left < x - 0.1 * page.rect.width]
        crossing = sum(run.rect.left < x - 2 * run.size and x < run.rect.right for run in page.runs)
        if before and x > starts[-1] + 0.15 * page.rect.width and crossing <= 3:
            starts.append(x)
    cuts = [left, *(x - 18 for x in starts[1:]), right + 1]  # the first line of a paragraph may be indented
    heading = max((run.rect.top for run in labels), default=0) + 30
    for column, end in enumerate(cuts[1:]):
        yield (
            [
                run
                for run in page.runs
                if (column == 0 if run.baseline > heading else _column_of(run, cuts) == column)
            ],
            end,
        )


def _column_of(run: Run, cuts: list[float]) -> int:
    x = run.rect.right - 1 if len(cuts) > 2 and _LABEL.fullmatch(run.text) else run.rect.left
    return sum(x >= cut for cut in cuts[1:-1])


def _is_close(upper: Line, lower: Line) -> bool:
    return upper.baseline - lower.baseline < 1.7 * max(upper.size, lower.size)


def _is_page_number(lines: list[Line], page: Page, number: int) -> bool:
    last = lines[-1]
    match = _PAGE_NUMBER.fullmatch(last.text)
    return bool(
        match
        and int(match[1][:6]) <= number
        and last.baseline < page.rect.bottom + 0.2 * page.rect.height
        and not (len(lines) > 1 and lines[-2].baseline - last.baseline < 2.2 * last.size)
    )


def _paragraphs(lines: list[Line], edge: float) -> list[str]:
    """Wrapped lines are joined again, and a wide gap becomes an empty line."""
    for above, line, label in zip(lines, lines[1:], lines[2:], strict=False):
        # A label that is centred beside a table or matrix has the first rows above it.
        hanging = line.rect.left > label.rect.left + 1.5 * label.size and not starts_entry(line.text)
        nearer = line.baseline - label.baseline < above.baseline - line.baseline - 1
        if hanging and nearer and starts_entry(label.text):
            line.doubtful = label.doubtful = True
    texts = [line.text for line in lines[:1]]
    for line, following in pairwise(lines):
        text = following.text
        if is_wrapped(line, following, edge) and "\t" not in text + texts[-1] and not starts_entry(text):
            texts[-1] += " " + text
        else:
            texts += [text] if _is_close(line, following) else ["", text]
    return texts
