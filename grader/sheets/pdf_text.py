"""Just enough text extraction to read a handout's footer after it has been printed to PDF."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

import pikepdf

_HEX = rb"<([0-9a-fA-F]+)>\s*"
_STREAM_BYTES = 500_000  # compressed; a handout's page is a few thousand
_FORMS = 200


def page_text(page: pikepdf.Page) -> str:
    """The text in drawing order, with a line break wherever the baseline moves."""
    return "".join(_shown(page, page.obj.get("/Resources"), [_FORMS]))


def _shown(content: Any, resources: Any, forms_left: list[int]) -> Iterator[str]:
    stored: Any = content.obj.get("/Contents") if isinstance(content, pikepdf.Page) else content
    streams = stored.as_list() if isinstance(stored, pikepdf.Array) else [stored]
    if sum(len(stream.read_raw_bytes()) for stream in streams) > _STREAM_BYTES:
        return
    fonts: dict[str, tuple[int, dict[int, str]]] = {}
    width, characters = 1, dict[int, str]()
    baseline = height = 0.0
    instruction: Any
    for instruction in pikepdf.parse_content_stream(content, "BT Tf Tj TJ Tm Td TD Do"):
        operands, operator = instruction.operands, str(instruction.operator)
        if operator == "Tf":
            name = str(operands[0])
            width, characters = fonts[name] = fonts.get(name) or _characters(resources["/Font"][name])
        elif operator in ("BT", "Tm", "Td", "TD"):
            height = (height if operator in ("Td", "TD") else 0) + float(operands[-1] if operands else 0)
        elif operator == "Do":
            form = resources["/XObject"][operands[0]]
            if str(form.get("/Subtype")) == "/Form" and forms_left[0]:
                forms_left[0] -= 1
                yield from _shown(form, form.get("/Resources", resources), forms_left)
        else:
            yield "\n" if abs(height - baseline) > 0.5 else ""
            baseline = height
            for item in operands[0] if operator == "TJ" else operands:
                raw = bytes(item) if isinstance(item, pikepdf.String) else b""
                codes = (int.from_bytes(raw[i : i + width], "big") for i in range(0, len(raw), width))
                yield "".join(characters.get(code, chr(code)) for code in codes)


def _characters(font: Any) -> tuple[int, dict[int, str]]:
    """The bytes in one of the font's codes, and the text that each code stands for."""
    table = font["/ToUnicode"].read_bytes()[:_STREAM_BYTES] if "/ToUnicode" in font else b""
    characters = {}
    for kind, block in re.findall(rb"beginbf(char|range)(.*?)endbf", table, re.DOTALL):
        if kind == b"char":
            for code, text in re.findall(_HEX * 2, block):
                characters[int(code, 16)] = bytes.fromhex(text.decode()).decode("utf-16-be", "replace")
        else:
            for low, high, first in re.findall(_HEX * 3, block):
                for step in range(min(int(high, 16) - int(low, 16), 255) + 1):
                    characters[int(low, 16) + step] = chr(int(first[:4], 16) + step)
    return 2 if str(font.get("/Subtype")) == "/Type0" else 1, characters
