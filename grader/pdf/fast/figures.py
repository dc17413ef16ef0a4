"""Drawing a `Canvas` figure straight into a PDF, with the operators that WeasyPrint would use for its SVG."""

from __future__ import annotations

import re
from functools import lru_cache
from html import unescape
from types import SimpleNamespace

import pydyf
from weasyprint.svg.path import path

from grader.html.slots import is_plain
from grader.pdf.fast.fonts import MONO, MONO_BOLD, bundled
from grader.pdf.fast.objects import encoded

_NUMBER, _SIZE = r"-?\d+(?:\.\d+)?", r"(?:[1-9]\d*(?:\.\d+)?|0\.\d*[1-9])"
_COLOUR = "none|#[0-9a-f]{3}|#[0-9a-f]{6}"
_PATH = re.compile(
    rf'<path d="(M[-\d. MLCQZa]*)" fill="({_COLOUR})" stroke="({_COLOUR})" stroke-width="({_SIZE})"'
    rf'(?: stroke-dasharray="({_SIZE}(?: {_SIZE})*)")?/>'
)
_LABEL = re.compile(
    rf'<text x="({_NUMBER})" y="({_NUMBER})" font-family="Grader Mono" font-size="({_SIZE})"'
    r'( font-weight="bold")?>([^<]*)</text>'
)
_CANVAS = re.compile(f"(?:{_PATH.pattern})*(?:{_LABEL.pattern})*")
_ADVANCE = 1233 / 2048  # of Grader Mono, in ems
_PANGO_UNITS = 1024


def can_draw(drawing: str) -> bool:
    """Whether these SVG elements are all of the kinds that `operators` knows."""
    return bool(_CANVAS.fullmatch(drawing)) and all(
        _has_glyphs(text, bold) for *_, bold, text in _LABEL.findall(drawing)
    )


@lru_cache(maxsize=4096)
def _has_glyphs(text: str, bold: str) -> bool:
    text = unescape(text)
    return is_plain(text) and bundled(MONO_BOLD if bold else MONO).alphabet.issuperset(text)


@lru_cache(maxsize=64)
def operators(drawing: str, fonts: tuple[str, ...]) -> str:
    """`fonts` has the file's names for Grader Mono: regular and bold."""
    paths = [_path(*found) for found in _PATH.findall(drawing)]
    labels = [_label(*found, fonts) for found in _LABEL.findall(drawing)]
    return "\n".join(["4 M", *paths, "0 0 0 rg", *labels])


def _path(data: str, fill: str, stroke: str, width: str, dash: str) -> str:
    filled, stroked = fill != "none", stroke != "none"
    style = [f"{_rgb(fill)} rg"] if filled else []
    style += [f"{_rgb(stroke)} RG {width} w [{dash}] 0 d"] if stroked else []
    return "\n".join([*style, *map(_subpath, data.split("M")[1:]), "nSfB"[2 * filled + stroked]])


def _rgb(colour: str) -> str:
    digits = colour[1:] if len(colour) == 7 else "".join([digit * 2 for digit in colour[1:]])
    return " ".join([f"{value / 255:.6f}" for value in bytes.fromhex(digits)])


class _Node(dict[str, str]):
    def __init__(self, data: str) -> None:
        super().__init__(d=data)
        self.vertices: list[object] = []


@lru_cache(maxsize=4096)
def _subpath(data: str) -> str:
    stream = pydyf.Stream()
    svg = SimpleNamespace(stream=stream, point=lambda x, y, _: (float(x), float(y)))
    svg.inner_width = svg.inner_height = 0
    path(svg, _Node("M" + data), 0)
    return b"\n".join(map(encoded, stream.stream[1:])).decode()


@lru_cache(maxsize=4096)
def _label(x: str, y: str, size: str, bold: str, text: str, fonts: tuple[str, ...]) -> str:
    codes = bundled(MONO_BOLD if bold else MONO).codes
    units = int(float(size) * _PANGO_UNITS)
    advance = int(units * _ADVANCE + 0.5) / _PANGO_UNITS
    letters = [
        f"1 0 0 -1 {float(x) + index * advance:.6f} {y} Tm <{codes[ord(letter)]}> Tj"
        for index, letter in enumerate(re.sub(" +", " ", unescape(text)).strip(" "))
        if letter != " "
    ]
    return "\n".join([f"BT /{fonts[bool(bold)]} {units / _PANGO_UNITS:.6f} Tf", *letters, "ET"])
