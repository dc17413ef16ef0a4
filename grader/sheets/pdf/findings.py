"""Everything found in one PDF, and what follows for its sheet: an answer, or an item to review."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from grader.paper.fields import Slot, joined
from grader.records import Kind
from grader.sheets.labels import Labels
from grader.sheets.pdf.geometry import DOUBT
from grader.sheets.sheet import Sheet
from grader.sheets.text_sheet import parse_text

ASK = "Ask for the handout filled in and saved, or type the answers into a text sheet."
_PICTURES = ("ink", "a picture")


class Unread(NamedTuple):
    """Something on a page that may hold answers."""

    page: int
    kind: Kind
    what: str  # "ink", "a picture", "typed text"
    text: str = ""


@dataclass(slots=True)
class Findings:
    sheet: Sheet
    labels: Labels | None
    cells: dict[str, dict[Slot, str]] = field(default_factory=dict)
    parts: dict[int, set[str]] = field(default_factory=dict)  # the labels with a box on each page
    lines: list[tuple[int, str]] = field(default_factory=list)  # text to read by its labels, with its page
    unread: list[Unread] = field(default_factory=list)
    handout: bool = False  # some page is a handout's

    def put(self, slot: Slot, text: str, page: int | None) -> None:
        """Record what a box holds. Of two that differ the first is kept, and fields come first."""
        label = slot.label
        if self.labels and label not in self.labels:
            if text:
                reason = f"the assignment has no part {label}, so its box was not marked. Check it."
                self.sheet.report(Kind.UNKNOWN_LABEL, reason, text=text, page=page)
            return
        if page:
            self.parts.setdefault(page, set()).add(label)
        cells = self.cells.setdefault(label, {})
        if not (slot.row or slot.item or slot.choice):  # Without its field, a lone box looks like a grid.
            slot = slot._replace(row=1, column=1)
        if earlier := cells.get(slot):
            self._compare(label, earlier, text, page)
        else:
            cells[slot] = text
            if page and text:
                self.sheet.pages[label] = page

    def conclude(self) -> None:
        sheet = self.sheet
        for label, cells in self.cells.items():
            sheet.answer(label, joined(cells))
        if self.lines:
            self._read_lines()
        for label, text in sheet.answers.items():
            if DOUBT in text:
                sheet.answers[label] = ""
                reason = f"{label} could not be read with certainty, and counts as blank. Look at the page."
                page = sheet.pages.get(label)
                sheet.report(Kind.UNCERTAIN, reason, label, text.replace(DOUBT, " ").strip(), page)
        sheet.picture_pages = tuple(sorted({item.page for item in self.unread if item.what in _PICTURES}))
        if sheet.refusal:
            return
        if not sheet.filled and (self.unread or sheet.problems or not sheet.answers):
            self._refuse()
            return
        self._list_unread()
        lost = [label for label in self.labels.all if label not in sheet.answers] if self.labels else []
        if lost and self.handout:
            reason = (
                f"the PDF has lost the boxes for {', '.join(lost)}, which count as blank. Look at the pages."
            )
            sheet.report(Kind.MISSING_FIELDS, reason)

    def _compare(self, label: str, kept: str, other: str, page: int | None) -> None:
        if other and "".join(other.replace(DOUBT, "").split()) != "".join(kept.split()):
            reason = f"{label} is answered twice. '{kept[:60]}' was marked; this is the other answer."
            self.sheet.report(Kind.REPEATED_LABEL, reason, label, other.replace(DOUBT, ""), page)

    def _read_lines(self) -> None:
        sheet = self.sheet
        pages, lines = zip(*self.lines, strict=True)
        labels = self.labels or (Labels(self.cells) if self.cells else None)
        typed = parse_text("\n".join(lines) + "\n\n", sheet.source, labels, pages)
        for what in ("student", "name", "assignment", "forms"):
            sheet.identify(what, getattr(typed, what))
        for item in typed.problems:
            page = item.page or typed.pages.get(item.label)
            sheet.problems.append(replace(item, page=page, answer=item.answer.replace(DOUBT, "")))
        for label, text in typed.answers.items():
            if earlier := sheet.answers.get(label):
                self._compare(label, earlier, text, typed.pages.get(label))
            else:
                sheet.pages[label] = typed.pages[label]
                sheet.answer(label, text)

    def _refuse(self) -> None:
        said = _quoted([*(item.text for item in self.unread), *(item.answer for item in self.sheet.problems)])
        kinds = {item.kind for item in self.unread}
        pages = [item.page for item in self.unread] or [
            item.page for item in self.sheet.problems if item.page
        ]
        page = min(pages, default=None)
        if large := next((item for item in self.unread if item.kind == Kind.TOO_LARGE), None):
            kind, reason = Kind.TOO_LARGE, f"{large.what} was not read: {large.text}"
        elif self.handout and not self.cells:
            kind, reason = Kind.FLATTENED, "no answer boxes could be found on the handout's pages."
        elif self.unread:
            kind = Kind.ANNOTATED if self.cells or Kind.PICTURE not in kinds else Kind.SCAN
            reason = f"no answer could be read, but {_describe(self.unread)}."
        else:
            doubtful = any(item.kind == Kind.UNCERTAIN for item in self.sheet.problems)
            kind = Kind.UNCERTAIN if doubtful else Kind.NO_ANSWERS
            reason = "no answer could be read from the PDF's boxes, or from lines like `1a: answer`."
        self.sheet.refuse(kind, f"{reason} {ASK}", said, page)

    def _list_unread(self) -> None:
        """A blank part is listed for what is on its own page, or else for what is on any other."""
        sheet = self.sheet
        if not self.unread:
            return
        covered = set()
        for label in self.labels.all if self.labels else list(sheet.answers):
            cells = self.cells.get(label, {})
            places = {slot[:3] for slot in cells if slot.row}
            filled = {slot[:3] for slot, text in cells.items() if slot.row and text}
            if sheet.answers.get(label) and filled in (places, set()):
                continue
            near = [item for item in self.unread if label in self.parts.get(item.page, ())]
            if near := near or [item for item in self.unread if item.page not in self.parts]:
                covered.update(near)
                state = "has an empty box" if sheet.answers.get(label) else "is blank"
                self._report(
                    f"{label} {state}, but {_describe(near)}. Look for its answer there.", near, label
                )
        rest = [item for item in self.unread if item not in covered]
        for page in sorted({item.page for item in rest}):
            items = [item for item in rest if item.page == page]
            self._report(f"{_describe(items)}, which was not marked. Look for answers there.", items)

    def _report(self, reason: str, items: list[Unread], label: str = "") -> None:
        self.sheet.report(items[0].kind, reason, label, _quoted(item.text for item in items), items[0].page)


def _quoted(texts: Iterable[str]) -> str:
    return " / ".join(dict.fromkeys(filter(None, texts))).replace(DOUBT, "")


def _describe(items: list[Unread]) -> str:
    """
    >>> _describe([Unread(2, Kind.PICTURE, "a picture"), Unread(3, Kind.ANNOTATED, "ink")])
    'pages 2, 3 have a picture and ink'
    """
    pages = sorted({item.page for item in items})
    numbers = ", ".join(map(str, pages[:20])) + (" and more" if pages[20:] else "")
    what = " and ".join(list(dict.fromkeys(item.what for item in items))[:3])
    return f"pages {numbers} have {what}" if pages[1:] else f"page {numbers} has {what}"
