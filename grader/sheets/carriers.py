"""From a file of any kind to the sheet in it. The kind is told from the bytes, not from the name."""

from __future__ import annotations

import re

from grader import limits
from grader.errors import InputError
from grader.files.bounds import Budget, check_limit
from grader.files.decoding import decode
from grader.records import Kind
from grader.sheets.labels import Labels
from grader.sheets.rich_text import Document, html_text, is_html, rtf_text
from grader.sheets.sheet import Sheet, refused
from grader.sheets.text_sheet import parse_text
from grader.sheets.word import document_text

_PICTURE = re.compile(
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II[*+]\0|MM\0[*+]|RIFF....WEBP|....ftyp|BM....\0\0", re.S
)
_OTHER_FORMAT = (b"\xd0\xcf\x11\xe0", b"Rar!", b"7z\xbc\xaf", b"\x1f\x8b")
_RTF_PICTURE = re.compile(rb"(?<![0-9a-fA-F\r\n])[0-9a-fA-F\r\n]{2000,}")
_HTML_PICTURE = re.compile(rb";base64,[A-Za-z0-9+/=\r\n]*")
_RETYPE = "Ask for the filled handout or the text sheet, or type the answers into a text sheet."


def is_pdf(data: bytes) -> bool:
    return b"%PDF-" in data[:1024]


def is_picture(data: bytes) -> bool:
    return bool(_PICTURE.match(data))


def parse_sheet(data: bytes, source: str, labels: Labels | None) -> Sheet:
    """Never raises: what is wrong with the file is among the sheet's problems."""
    if is_pdf(data):
        from grader.sheets.pdf.reading import parse_pdf

        return parse_pdf(data, source, labels)
    if is_picture(data):
        reason = (
            f"this is a scan or photo, which only `grade` reads, and only with `hand_in: paper`. {_RETYPE}"
        )
        return Sheet(source).refuse(Kind.SCAN, reason)
    if not data.strip() or source.lower().endswith(".pdf"):
        what = "is named as a PDF but is not one" if data.strip() else "is empty"
        return Sheet(source).refuse(Kind.CORRUPT, f"the file {what}. Ask for it again.")
    try:
        document, doubt = _document(data, source)
    except InputError as error:
        return refused(source, error)
    if document is None:
        return Sheet(source).refuse(Kind.UNSUPPORTED, f"this kind of file cannot be read. {_RETYPE}")
    sheet = parse_text(document.text, source, labels)
    if document.pictures and not sheet.filled:
        sheet.refuse(Kind.SCAN, f"the document holds pictures and no typed answers. {_RETYPE}")
    elif document.pictures:
        sheet.report(
            Kind.PICTURE, "the document holds a picture, which was not marked. Look for answers in it."
        )
    if doubt and (odd := [label for label, text in sheet.answers.items() if not text.isascii()]):
        sheet.report(Kind.ENCODING, doubt.removeprefix(f"{source} "), odd[0], sheet.answers[odd[0]])
    return sheet


def _without_pictures(data: bytes, rtf: bool) -> bytes:
    """A large RTF or HTML file is mostly its pictures' data, which is dropped. The rest must fit a sheet."""
    if len(data) <= limits.SHEET_BYTES:
        return data
    kept, start = bytearray(), 0
    picture = _RTF_PICTURE if rtf else _HTML_PICTURE
    while found := picture.search(data, start, start + limits.SHEET_BYTES - len(kept)):
        kept += data[start : found.start() + len(";base64,")]
        start = (picture.match(data, found.start()) or found).end()
    check_limit(len(kept) + len(data) - start, limits.SHEET_BYTES, "the text")
    return bytes(kept) + data[start:]


def _document(data: bytes, source: str) -> tuple[Document | None, str]:
    if data.startswith(_OTHER_FORMAT):
        return None, ""
    if data.startswith(b"PK\x03\x04"):
        return document_text(data, source), ""
    check_limit(len(data), limits.DOCUMENT_BYTES, "the document's size")
    rtf = data[:100].lstrip(b"\xef\xbb\xbf \r\n").startswith(b"{\\rtf")
    data = _without_pictures(data, rtf)
    markup = Budget(limits.DOCUMENT_ELEMENTS, "the document", "formatting elements")  # parsing is slow
    try:
        if rtf:
            markup.spend(data.count(b"\\") + data.count(b"{"))
            return rtf_text(data), ""
        decoded = decode(data, source)
        if not is_html(decoded.text):
            return Document(decoded.text), decoded.note
        markup.spend(decoded.text.count("<"))
        return html_text(decoded.text), decoded.note
    except InputError:
        raise
    except Exception:  # the RTF and HTML parsers raise many kinds
        raise InputError("the document is damaged. Ask for it again.") from None
