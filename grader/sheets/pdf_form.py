"""The fields of a filled handout, as different viewers save them."""

from __future__ import annotations

import io
import logging
import re
from collections.abc import Iterator
from typing import Any

import pikepdf

from grader import limits
from grader.files.archives import TooLarge
from grader.files.folding import visible
from grader.records import Kind
from grader.sheets.labels import Labels
from grader.sheets.pdf_text import page_text
from grader.sheets.rich_text import html_text
from grader.sheets.sheet import Sheet

_FIELD = re.compile(r"(\d+[a-z]+)(?:_r(\d{1,3})_c(\d{1,3}))?")
_HIDDEN = ("student", "assignment", "forms")
_WRITING = {"/FreeText": "typed text", "/Ink": "ink", "/Stamp": "a stamp", "/Text": "a comment"}
_SHOWS_TEXT = re.compile(rb"(?:\(\s*[^\s)][^)]{0,999}\)|<[0-9a-fA-F]+>)\s*(?:Tj|\]\s*TJ)")
_FOOTER = re.compile(
    r"Sheet\s*code\s*([\w-]+?)\s*ID\s*([^\n]+?)(?:\s*Page\s*\d+\s*of\s*\d+)?\s*$", re.MULTILINE
)
_ASK = "Ask for the handout filled in and saved (not printed), or type the answers into a text sheet."

# Damage is reported on the review list, with the file's name, so the library need not print it too.
logging.getLogger("pikepdf").addHandler(logging.NullHandler())


def parse_pdf(data: bytes, source: str, labels: Labels | None) -> Sheet:
    sheet = Sheet(source)
    try:
        with pikepdf.open(io.BytesIO(data), inherit_page_attributes=False) as pdf:
            _read(pdf, sheet, labels)
    except pikepdf.PasswordError:
        return sheet.refuse(Kind.CORRUPT, "the PDF is protected by a password. Ask for a copy without one.")
    except TooLarge as error:
        return Sheet(source).refuse(Kind.TOO_LARGE, error.message)
    except Exception:  # a damaged file can hold any object anywhere
        return Sheet(source).refuse(
            Kind.CORRUPT, "the PDF is damaged and cannot be opened. Ask for it again."
        )
    if not data.rstrip(b"\0 \r\n\t").endswith(b"%%EOF") and b"%%EOF" not in data[-64:]:
        # What can be salvaged may be an older save, with older answers.
        sheet.problems.clear()
        sheet.refuse(Kind.CORRUPT, "the PDF is cut short, so answers may be missing. Ask for it again.")
    return sheet


def _read(pdf: pikepdf.Pdf, sheet: Sheet, labels: Labels | None) -> None:
    widgets, writing = [], []
    for page in pdf.pages:
        for annotation in _dictionaries(page.obj.get("/Annots")):
            kind = str(annotation.get("/Subtype"))
            if kind == "/Widget":
                widgets.append(annotation)
            elif kind in _WRITING:
                writing.append((_WRITING[kind], _text(annotation.get("/Contents"))))
    grids: dict[str, dict[tuple[int, int], str]] = {}
    drawn_only = []
    for name, value, node in _fields(pdf, widgets):
        if name in _HIDDEN:
            sheet.identify(name, value)
        elif not (match := _FIELD.fullmatch(name)) or (labels and match[1] not in labels):
            if value:
                reason = f"the field '{name[:60]}' belongs to no part, so it was not marked. Check it."
                sheet.report(Kind.UNKNOWN_LABEL, reason, text=value)
        else:
            if match[2]:
                cells, place = grids.setdefault(match[1], {}), (int(match[2]), int(match[3]))
                cells[place] = value or cells.get(place, "")
                sheet.answer(match[1], "")
            else:
                sheet.answer(name, value)
            if not value and _shows_text(node):
                drawn_only.append(match[1])
    for label, cells in grids.items():
        sheet.answer(label, join_grid(cells))
    if not sheet.student or not sheet.assignment:
        _read_footer(pdf, sheet)
    writing += [(f"text in box {label} that was not saved as its value", "") for label in drawn_only]
    _judge(sheet, labels, writing)


def _judge(sheet: Sheet, labels: Labels | None, writing: list[tuple[str, str]]) -> None:
    kinds = " and ".join(list(dict.fromkeys(kind for kind, _ in writing))[:3])
    said = " / ".join(text for _, text in writing if text)
    if not sheet.answers:
        sheet.refuse(
            Kind.FLATTENED,
            f'the PDF has no answer fields: it was flattened by "print to PDF", scanned, or made in '
            f"another program. {_ASK}",
            said,
        )
    elif writing and not sheet.filled:
        sheet.refuse(
            Kind.ANNOTATED, f"the answer fields are empty, but the pages carry {kinds}. {_ASK}", said
        )
    elif writing:
        reason = f"the pages carry {kinds}, and only the fields were marked. Look for answers there."
        sheet.report(Kind.ANNOTATED, reason, text=said)
    lost = [label for label in labels.all if label not in sheet.answers] if labels else []
    if lost and not sheet.refusal:
        reason = (
            f"the PDF has lost the fields for {', '.join(lost)}, which count as blank. Look at the pages."
        )
        sheet.report(Kind.MISSING_FIELDS, reason)


def join_grid(cells: dict[tuple[int, int], str]) -> str:
    """
    >>> join_grid({(1, 1): "3", (1, 2): "", (2, 1): "a^2", (2, 2): "0"})
    '3, _; a^2, 0'
    """
    if not any(cells.values()):
        return ""
    rows, columns = (sorted(set(numbers)) for numbers in zip(*cells, strict=True))
    return "; ".join(", ".join(cells.get((row, column)) or "_" for column in columns) for row in rows)


def _dictionaries(array: Any) -> list[Any]:
    if not isinstance(array, pikepdf.Array):
        return []
    if len(array) > limits.PDF_FIELDS:
        raise TooLarge(f"the PDF is over the limit of {limits.PDF_FIELDS:,} fields. {_ASK}")
    return [item for item in array.as_list() if isinstance(item, pikepdf.Dictionary)]


def _fields(pdf: pikepdf.Pdf, widgets: list[Any]) -> Iterator[tuple[str, str, Any]]:
    """Names and values from the form and from the pages: some viewers update only one, or drop the form."""
    form = pdf.Root.get("/AcroForm")
    listed = _dictionaries(form.get("/Fields")) if isinstance(form, pikepdf.Dictionary) else []
    pending, seen = [*listed, *widgets], set()
    for node in pending:
        if node.is_indirect and node.objgen in seen:
            continue
        seen.add(node.objgen)
        keys = node.keys()
        if "/Kids" in keys and len(pending) < 2 * limits.PDF_FIELDS:
            pending += _dictionaries(node["/Kids"])
        owner = node if "/T" in keys or "/Parent" not in keys else node["/Parent"]
        value = _text(node["/V"]) if "/V" in keys else ""
        if not value and owner is not node:
            value = _text(owner.get("/V"))
        if not value and "/RV" in keys:
            value = html_text(_text(node["/RV"])).text
        yield _text(owner.get("/T")).rpartition(".")[2], value, node


def _text(value: Any) -> str:
    if isinstance(value, pikepdf.Stream):
        value = pikepdf.String(_content(value))
    if not isinstance(value, pikepdf.String):
        return "" if value is None or isinstance(value, pikepdf.Object) else str(value)
    return visible(str(value).replace("\r\n", "\n").replace("\r", "\n").replace("\0", ""))


def _content(stream: pikepdf.Stream) -> bytes:
    """Checked while still compressed, so that no field unpacks to more than one file may hold."""
    if len(stream.read_raw_bytes()) > limits.FILE_BYTES // 1000:
        raise TooLarge(f"a field is over the limit of {limits.FILE_BYTES // 1000:,} bytes. {_ASK}")
    return stream.read_bytes()


def _shows_text(widget: Any) -> bool:
    looks = widget.get("/AP")
    normal = looks.get("/N") if isinstance(looks, pikepdf.Dictionary) else None
    return isinstance(normal, pikepdf.Stream) and bool(_SHOWS_TEXT.search(_content(normal)[:20_000]))


def _read_footer(pdf: pikepdf.Pdf, sheet: Sheet) -> None:
    """Without its hidden fields, a handout still shows whose it is at the foot of each page."""
    try:
        footer = _FOOTER.search(page_text(pdf.pages[0]))
    except Exception:  # the footer is only a help
        return
    if footer:
        sheet.student = sheet.student or footer[2]
        sheet.assignment = sheet.assignment or footer[1]
