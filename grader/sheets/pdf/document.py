"""The pages of a student's own document, such as a Word or LaTeX export, as the lines of a text sheet."""

from __future__ import annotations

import re
from bisect import bisect
from collections.abc import Iterator
from itertools import pairwise

from grader.sheets.line_starts import starts_entry
from grader.sheets.pdf.geometry import Page, Run
from grader.sheets.pdf.lines import Line, is_wrapped, lines_of

_LABEL = re.compile(r"\(?[1-9]\d{0,2}\(?[a-z](?:[:.)]|$)|(?:Problem|Question) \d")
_PAGE_NUMBER = re.compile(r"[-– ]*(?:page )?(\d+)(?: ?(?:of|/) ?\d+)?[-– ]*", re.IGNORECASE)
_MARGIN = 0.07  # of the page's height: room for a running header or footer
_INDENT = 18  # points: the most that a paragraph's first line is set in
_SMALL_PICTURE = 4  # points; smaller ones are bullets and rules


def document_lines(page: Page, number: int) -> tuple[list[str], list[str]]:
    """The lines in the page's margins, and those of its body in reading order."""
    margins, body = [], []
    band = _MARGIN * page.rect.height
    for runs, edge in _columns(page):
        lines = lines_of(runs, page.shapes)
        if lines and _is_page_number(lines, page, number):
            lines.pop()
        kept: list[Line] = []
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
    firsts = _phrase_starts(page.runs)
    left = min(run.rect.left for run in page.runs)
    right = max(page.rect.right - (left - page.rect.left), *(run.rect.right for run in page.runs))
    labels = [run for run, first in firsts.items() if run is first and _LABEL.match(run.text)]
    cuts = [left]
    for label in labels:
        x = label.rect.left
        before = [run for run in labels if run.rect.right < x]
        beside = any(abs(run.baseline - label.baseline) < 1 for run in before)
        crossing = sum(run.rect.left < x - 2 * run.size and x < run.rect.right for run in page.runs)
        if before and crossing <= 3 and x - cuts[-1] > (2 * _INDENT if beside else 0.15 * page.rect.width):
            cuts.append(
                min(r.rect.left for r in firsts.values() if x - _INDENT < r.rect.left <= x < r.rect.right)
            )
    tops = [max((run.rect.top for run in labels if run.rect.left >= cut), default=0) for cut in cuts]
    columns: list[list[Run]] = [[] for _ in cuts]
    for run, first in firsts.items():
        column = bisect(cuts, first.rect.left + 1) - 1
        # What is above a column's labels, and does not line up with it, is a title or text over a table.
        apart = first.baseline > tops[column] and first.rect.left > cuts[column] + 1
        columns[0 if apart else column].append(run)
    yield from zip(columns, [*cuts[1:], right], strict=True)


def _phrase_starts(runs: list[Run]) -> dict[Run, Run]:
    """For each run, from left to right, the first of the runs that lead up to it without a wide gap."""
    firsts: dict[Run, Run] = {}
    for run in sorted(runs, key=lambda run: run.rect.left):
        near = (r for r in firsts if abs(r.baseline - run.baseline) < 0.6 * max(r.size, run.size))
        before = max(near, key=lambda r: r.rect.right, default=None)
        firsts[run] = firsts[before] if before and run.rect.left - before.rect.right < 0.8 * run.size else run
    return firsts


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


def _doubt_centred_labels(lines: list[Line]) -> None:
    """A label beside the middle of a table has rows above it, which seem to carry the last answer on."""
    labelled = [i for i, line in enumerate(lines) if starts_entry(line.text)]
    for before, at in pairwise(labelled):
        if at == before + 1 or at + 1 == len(lines):
            continue
        above, label, below = lines[at - 1 : at + 2]
        if min(above.rect.left, below.rect.left) > label.rect.left + 1.5 * label.size:
            widths = len(lines[before].text.split()) - 1, len(lines[before + 1].text.split())
            if _is_close(above, label) and widths[0] not in (0, widths[1]):
                above.doubtful = label.doubtful = True


def _paragraphs(lines: list[Line], edge: float) -> list[str]:
    """Wrapped lines are joined again, and a wide gap becomes an empty line."""
    _doubt_centred_labels(lines)
    texts = [line.text for line in lines[:1]]
    for line, following in pairwise(lines):
        text = following.text
        if is_wrapped(line, following, edge) and "\t" not in text + texts[-1] and not starts_entry(text):
            texts[-1] += " " + text
        else:
            texts += [text] if _is_close(line, following) else ["", text]
    return texts
