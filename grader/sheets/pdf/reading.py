"""Reading a PDF: its fields first, and then each page that is not as it was issued."""

from __future__ import annotations

import io
import logging
import threading
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from typing import Any

import pikepdf

from grader import limits
from grader.files.bounds import TooLarge, check_limit
from grader.paper.fields import HIDDEN, slot_of
from grader.records import Kind
from grader.sheets.labels import Labels
from grader.sheets.line_starts import starts_answer
from grader.sheets.pdf.content import Content
from grader.sheets.pdf.document import document_lines, has_pictures
from grader.sheets.pdf.findings import ASK, Findings, Unread
from grader.sheets.pdf.form import Box, Form, Layer
from grader.sheets.pdf.geometry import Page, Rect, Run
from grader.sheets.pdf.handout import Footer, HandoutPage, read_handout
from grader.sheets.pdf.lines import lines_of
from grader.sheets.sheet import InkedBox, Sheet

PDF_LOCK = threading.Lock()  # PDFium is not thread-safe, and pikepdf's limits hold for the whole process
_FOOTER_ID = 30  # a longer ID may be wrapped or cut short in the footer
_ON_TOP = 10**9  # the painting order of annotations

# Damage is reported on the review list, with the file's name, so the library need not print it too.
logging.getLogger("pikepdf").addHandler(logging.NullHandler())


def parse_pdf(data: bytes, source: str, labels: Labels | None) -> Sheet:
    sheet = Sheet(source)
    try:
        with _opened(data) as pdf:
            _read(pdf, data, Findings(sheet, labels))
    except pikepdf.PasswordError:
        return sheet.refuse(Kind.CORRUPT, "the PDF is protected by a password. Ask for a copy without one.")
    except TooLarge as error:
        return Sheet(source).refuse(Kind.TOO_LARGE, f"{error.message} {ASK}")
    except Exception:  # a damaged file can hold any object anywhere
        return Sheet(source).refuse(
            Kind.CORRUPT, "the PDF is damaged and cannot be opened. Ask for it again."
        )
    if not data.rstrip(b"\0 \r\n\t").endswith(b"%%EOF") and b"%%EOF" not in data[-64:]:
        # What can be salvaged may be an older save, with older answers.
        sheet.problems.clear()
        sheet.refuse(Kind.CORRUPT, "the PDF is cut short, so answers may be missing. Ask for it again.")
    return sheet


@contextmanager
def _opened(data: bytes) -> Iterator[pikepdf.Pdf]:
    """Where pikepdf can, it also limits the streams that it unpacks by itself, which hold the objects."""
    set_limits: Any = getattr(pikepdf.settings, "set_qpdf_limits", dict)
    with PDF_LOCK:
        before = set_limits(flate_max_memory=limits.PDF_CONTENT_BYTES)
        try:
            with pikepdf.open(io.BytesIO(data), inherit_page_attributes=False) as pdf:
                yield pdf
        finally:
            set_limits(**before)


def _read(pdf: pikepdf.Pdf, data: bytes, found: Findings) -> None:
    check_limit(len(pdf.pages), limits.PDF_PAGES, "the PDF", "pages")
    sheet, content = found.sheet, Content()
    form = Form(pdf, content)
    _read_fields(form, found)
    pages = [page.obj for page in pdf.pages]
    changed = {}
    for number, (page, layer) in enumerate(zip(pages, form.layers, strict=True), 1):
        found.unread += [Unread(number, Kind.ANNOTATED, what) for what in layer.others]
        found.unread += [Unread(number, Kind.ANNOTATED, "a comment", text) for text in layer.comments]
        sheet.inked += _inked(number, layer.boxes(0), layer.strokes) if layer.strokes else []
        complete = sheet.student and sheet.assignment and not layer.notes and not layer.appearances
        try:
            if not (complete and content.is_as_issued(page, pages[0], sheet.student)):
                content.check_size(page, layer.appearances.values())
                changed[number] = layer
        except TooLarge as error:
            found.unread.append(_too_large(number, error))
    if changed:
        _read_pages(data, changed, found)
    if "/Names" in pdf.Root and (names := list(pdf.attachments)):
        reason = "the PDF has attached files, which were not marked. Open them and look for answers."
        sheet.report(Kind.ATTACHMENT, reason, text=", ".join(names[:10]))
    found.conclude()


def _inked(number: int, boxes: Sequence[Box], ink: Sequence[Rect], quarters: int = 0) -> list[InkedBox]:
    """`quarters` says how far the rectangles have been turned."""
    return [
        InkedBox(box.slot.label, number, box.rect.turned(-quarters % 4))
        for box in boxes
        if any(map(box.rect.grown(-2).meets, ink))
    ]


def _too_large(number: int, error: TooLarge) -> Unread:
    return Unread(number, Kind.TOO_LARGE, "too much to read", error.message)


def _read_fields(form: Form, found: Findings) -> None:
    for name, value, page, drawn_only in form.fields():
        slot = slot_of(name)
        if slot and slot.label in HIDDEN:
            found.sheet.identify(slot.label, value)
        elif slot:
            found.handout = True
            found.put(slot, value, page)
            if drawn_only:
                what = f"text in box {slot.label} that was not saved as its value"
                found.unread.append(Unread(page or 1, Kind.ANNOTATED, what))
        elif value:
            reason = f"the field '{name[:60]}' belongs to no part, so it was not marked. Check it."
            found.sheet.report(Kind.UNKNOWN_LABEL, reason, text=value, page=page)


def _read_pages(data: bytes, layers: dict[int, Layer], found: Findings) -> None:
    from grader.sheets.pdf.drawing import Drawing

    handouts: dict[int, HandoutPage] = {}
    documents: dict[int, Page] = {}
    with closing(Drawing(data)) as drawing:
        for number, layer in layers.items():
            try:
                page = drawing.page(number - 1, layer.appearances)
            except TooLarge as error:
                found.unread.append(_too_large(number, error))
                continue
            notes = []
            for note in layer.notes:
                rect = note.extent(note.rect.turned(page.quarters))
                notes.append(Run(note.text, rect, rect.top - note.size, note.size, _ON_TOP))
            if handout := read_handout(page, layer.boxes(page.quarters), notes, handouts.get(number - 1)):
                handouts[number] = handout
                _take_handout(number, handout, found)
                shapes = [shape.rect for shape in handout.shapes]
                found.sheet.inked += _inked(number, handout.boxes, shapes, page.quarters)
            else:
                documents[number] = page
                for note in layer.notes:
                    _take_loose_text(number, note.text, found)
    _take_documents(documents, found)
    _check_footers([footer for handout in handouts.values() for footer in handout.footers], found)


def _take_handout(number: int, handout: HandoutPage, found: Findings) -> None:
    found.handout = True
    for box in handout.boxes:
        found.put(box.slot, "", number)
    for slot, text in handout.typed:
        found.put(slot, text, number)
    for run in handout.runs:
        if run.order == _ON_TOP:
            _take_loose_text(number, run.text, found)
    drawn = [run for run in handout.runs if run.order != _ON_TOP]
    _take_loose_text(number, "\n".join(line.text for line in lines_of(drawn, handout.shapes)), found)
    if len(handout.footers) > 1:
        found.unread.append(Unread(number, Kind.ANNOTATED, "several pages of the handout side by side"))
    if any(shape.kind == "picture" for shape in handout.shapes):
        found.unread.append(Unread(number, Kind.PICTURE, "a picture"))
    if any(shape.kind != "picture" for shape in handout.shapes):
        found.unread.append(Unread(number, Kind.ANNOTATED, "ink"))


def _take_loose_text(number: int, text: str, found: Findings) -> None:
    """Outside the boxes, only a line with a label is an answer: the next line may be anywhere on the page."""
    for line in text.splitlines():
        if starts_answer(line):
            found.lines.append((number, line))
        elif line.strip():
            found.unread.append(Unread(number, Kind.ANNOTATED, "typed text outside the boxes", line))


def _take_documents(pages: dict[int, Page], found: Findings) -> None:
    margins, body = [], []
    for number, page in pages.items():
        outer, inner = document_lines(page, number)
        if has_pictures(page):
            found.unread.append(Unread(number, Kind.PICTURE, "a picture"))
        if found.handout and not any(starts_answer(line) for line in inner):
            if text := " / ".join(filter(None, outer + inner)):
                found.unread.append(Unread(number, Kind.ADDED_PAGE, "added text", text))
            continue
        margins += [(number, line) for line in outer]
        body += [(number, line) for line in ("", *inner)]
    found.lines = margins + body + found.lines


def _check_footers(footers: list[Footer], found: Findings) -> None:
    """Without its hidden fields, a handout still shows whose it is, and how many pages it had."""
    sheet = found.sheet
    for student in dict.fromkeys(footer.student for footer in footers):
        if len(student) < _FOOTER_ID or not sheet.student.startswith(student.rstrip("…")):
            sheet.identify("student", student)
    for code in dict.fromkeys(footer.code for footer in footers):
        sheet.identify("assignment", code)
    if footers and not found.labels and not sheet.forms:
        lost = sorted(set(range(1, footers[0].total + 1)) - {footer.number for footer in footers})
        if lost:
            reason = f"the PDF lacks page {', '.join(map(str, lost))} of the handout. Hand in every page."
            sheet.report(Kind.MISSING_FIELDS, reason)
