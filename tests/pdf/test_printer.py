"""What every PDF promises, whichever way it was made."""

from __future__ import annotations

import ctypes
import io
import json
import os
import re
import subprocess
import sys
import threading
import zlib
from dataclasses import replace
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import pikepdf
import pypdf
import pypdfium2
import pytest
import weasyprint
from fontTools.ttLib import TTFont
from PIL import Image
from pypdfium2 import raw
from weasyprint.pdf.stream import Stream

from grader.html.assets import page_assets
from grader.html.pages import handout_html, solution_html
from grader.pdf import plain
from grader.pdf.finishing import finish
from grader.pdf.glyphs import missing_glyphs
from grader.pdf.printer import Printer
from grader.resources import TEMPLATES
from tests.course import Course, run_grader
from tests.html.papers import HEADING, own_problem, paper
from tests.pdf.reading import fields, pixels, tags, texts

PROBLEMS = ["crc-encode", "cdma-orthogonality", "conv-states"]


@pytest.fixture(scope="module", params=["fast", "plain"])
def handout(request) -> bytes:
    return Printer(request.param == "fast").pdf(handout_html(paper(PROBLEMS, "0042 é", "Antonín Dvořák")))


def test_fields(handout: bytes) -> None:
    found = fields(handout)
    assert {"1a", "1b", "2c", "3a_r1_c1", "3a_r8_c2"} < set(found)
    assert all(field["TU"] for field in found.values())
    assert [found[name]["Ff"] for name in ("1a", "1b", "2c")] == [4096, None, 4096]  # 4096 is many lines
    assert (found["student"]["V"], found["assignment"]["V"]) == ("0042 é", HEADING.code)
    assert json.loads(found["forms"]["V"])["1b"]["type"] == "bits"
    assert {(found[name]["page"], found[name]["Ff"]) for name in ("student", "assignment", "forms")} == {
        (None, 1)
    }


def test_tab_stops_at_each_answer_box_and_nowhere_else(handout: bytes) -> None:
    """Press Tab and type, as in Chrome's viewer, until each page has no further stop."""
    document = pypdfium2.PdfDocument(handout)
    document.init_forms()
    stops = 0
    for page in list(document):
        while raw.FORM_OnKeyDown(document.formenv, page, raw.FWL_VKEY_Tab, 0):
            stops += 1
            for digit in str(stops):
                raw.FORM_OnChar(document.formenv, page, ord(digit), 0)
        raw.FORM_ForceToKillFocus(document.formenv)
    document.save(saved := io.BytesIO())
    typed = pypdf.PdfReader(saved).get_form_text_fields()
    assert typed["student"] == "0042 é"
    assert [text for name, text in typed.items() if name[0].isdigit()] == [str(n + 1) for n in range(stops)]


def test_each_page_carries_a_check_of_its_content(handout: bytes) -> None:
    for page in pypdf.PdfReader(io.BytesIO(handout)).pages:
        assert page["/GraderCheck"] == zlib.crc32("0042 é".encode() + page["/Contents"].get_data())


def test_boxes_can_be_typed_in_even_if_an_engine_locks_them() -> None:
    html = handout_html(paper(["cdma-orthogonality"]))
    assert "readonly" not in html
    with pikepdf.open(io.BytesIO(plain.pdf(html))) as pdf:
        for field in pdf.Root.AcroForm.Fields:
            field.Ff = field.get("/Ff", 0) | 1
        pdf.save(locked := io.BytesIO())
    found = fields(finish(locked.getvalue(), html))
    assert (found["1a"]["Ff"], found["1c"]["Ff"]) == (0, 4096)


def test_an_untested_weasyprint_gets_the_plain_path_and_no_private_imports() -> None:
    script = (
        "import sys, weasyprint; weasyprint.__version__ = '999.0';"
        "from grader.pdf.printer import Printer; from grader.html.pages import handout_html;"
        "from tests.html.papers import paper; html = handout_html(paper(['crc-encode']));"
        "printer = Printer(); printer.prepare(html); pdf = printer.pdf(html);"
        "print(pdf[:4], [name for name in sys.modules if name.startswith('grader.pdf.fast.')])"
    )
    assert run_python(script).strip() == "b'%PDF' []"


def test_weasyprint_is_left_as_it_was(handout: bytes) -> None:
    assert Stream.add_font.__module__ == "weasyprint.pdf.stream"
    assert (weasyprint.LOGGER.propagate, weasyprint.LOGGER.filters) == (True, [])


def test_workers_leave_no_temporary_fonts(tmp_path: Path) -> None:
    course = Course(tmp_path, "title: T\nproblems: [crc-encode]\n", students=5)
    (scratch := tmp_path / "scratch").mkdir()
    arguments = (course.assignment, "--roster", course.roster, "--out", course.run, "--no-reuse", "--jobs", 2)
    assert run_grader("generate", *arguments, env={**os.environ, "TMPDIR": str(scratch)}).returncode == 0
    assert list(scratch.iterdir()) == []


def test_identity_survives_flattening(handout: bytes) -> None:
    pages = texts(handout)
    assert "Antonín Dvořák" in pages[0]
    for number, text in enumerate(pages, 1):
        assert (
            "Sheet code K7Q2-9XDM" in text and "0042 é" in text and f"Page {number} of {len(pages)}" in text
        )
    assert pypdf.PdfReader(io.BytesIO(handout)).metadata.creator == "ecc-grader"


def test_tags(handout: bytes) -> None:
    tree, bookmarks, language, metadata, _ = tags(handout)
    assert all(f"'/{tag}'" in str(tree) for tag in ("H1", "H2", "Table", "Column", "Figure", "Form"))
    assert "'/Figure', ''" not in str(tree)
    assert [title[:9] for title, _, _ in bookmarks] == ["Problem 1", "Problem 2", "Problem 3"]
    assert language == "en" and b"pdfuaid" in metadata


def type_into_1a(pdf: bytes, text: str) -> tuple[bytes, bytes]:
    """Type as Chrome's viewer would. Returns the saved file and the look of its first page."""
    left, bottom, right, top = fields(pdf)["1a"]["box"]
    document = pypdfium2.PdfDocument(pdf)
    document.init_forms()
    page, middle = document[0], (ctypes.c_double((left + right) / 2), ctypes.c_double((bottom + top) / 2))
    raw.FORM_OnLButtonDown(document.formenv, page, 0, *middle)
    raw.FORM_OnLButtonUp(document.formenv, page, 0, *middle)
    for character in text:
        raw.FORM_OnChar(document.formenv, page, ord(character), 0)
    raw.FORM_ForceToKillFocus(document.formenv)
    document.save(saved := io.BytesIO())
    return saved.getvalue(), bytes(page.render(scale=2).buffer)


def test_a_student_can_type_any_latin_text(handout: bytes) -> None:
    saved, _ = type_into_1a(handout, "x^3 + Žß@~ễ")
    assert pypdf.PdfReader(io.BytesIO(saved)).get_form_text_fields()["1a"] == "x^3 + Žß@~ễ"
    assert len({type_into_1a(handout, letter)[1] for letter in " Q~ßÐ"}) == 5  # none is on the page


@pytest.mark.parametrize(("name", "size"), [("letter", (612, 792)), ("a4", (595, 842))])
def test_paper(name: str, size: tuple[int, int]) -> None:
    pdf = Printer().pdf(handout_html(paper(["crc-encode"], heading=replace(HEADING, paper=name))))
    assert tuple(map(round, pypdfium2.PdfDocument(pdf)[0].get_size())) == size


def test_plain_weasyprint_gives_the_same_layout() -> None:
    html = solution_html(paper(["hamming-decode"]))
    usual = weasyprint.HTML(string=html, base_url=f"{TEMPLATES}/").write_pdf()
    assert texts(usual) == texts(Printer(reuse=False).pdf(html))


@pytest.mark.skipif(bool(missing_glyphs("王")), reason="needs a CJK font")
def test_a_cjk_name_looks_as_plain_weasyprint_draws_it() -> None:
    def name_line(pdf: bytes) -> bytes:
        return bytes(pypdfium2.PdfDocument(pdf)[0].render(scale=3, crop=(100, 672, 300, 103)).buffer)

    html = handout_html(paper([], name="王小明"))
    usual = name_line(weasyprint.HTML(string=html, base_url=f"{TEMPLATES}/").write_pdf())
    assert name_line(Printer().pdf(html)) == usual
    assert name_line(Printer().pdf(html.replace("明", "朋"))) != usual


def test_long_values_stay_inside_the_margins(tmp_path: Path) -> None:
    statement = (
        "{{ word }} {{ as_bits(word, 0) }} {{ as_hex(word) }} {{ as_polynomial(word) }} "
        "{{ ones_at(word) }}\n\n"
        "{{ as_matrix([word[:120]]) }} {{ table([], [range(70) | list]) }} {{ table([], [[word]]) }}"
    )
    problem = own_problem(tmp_path, statement, "{word: {type: bits, draw: 'random_bits(400)'}}")
    for page in pypdfium2.PdfDocument(Printer().pdf(handout_html(paper([problem], "i" * 120, "W" * 200)))):
        text = page.get_textpage()
        assert max(text.get_charbox(index)[2] for index in range(text.count_chars())) < 612 - 60


def test_a_picture_cannot_fetch_anything(tmp_path: Path) -> None:
    asked = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self) -> None:
            asked.append(self.path)
            self.send_error(404)

    Image.new("RGB", (9, 9)).save(tmp_path / "private.png")
    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        looks = []
        for target in (
            "",
            (tmp_path / "private.png").as_uri(),
            f"http://127.0.0.1:{server.server_port}/a.png",
        ):
            picture = f'<image href="{target}" width="50" height="50"/>' if target else ""
            (tmp_path / "a.svg").write_text(
                f'<svg xmlns="http://www.w3.org/2000/svg" width="50" height="50">{picture}</svg>'
            )
            looks.append(pixels(Printer().pdf(handout_html(paper([own_problem(tmp_path, "![a](a.svg)")])))))
        server.shutdown()
    assert not asked and looks[0] == looks[1] == looks[2]


def test_missing_glyphs() -> None:
    assert missing_glyphs("Dvořák Nguyễn Ωμέγα Ёлка\u200d\n") == ""
    assert missing_glyphs("a\u0378b\u0378") == "\u0378"  # not assigned, so no font has it


@pytest.mark.parametrize("path", [path for path in page_assets() if "Mono-" in path])
def test_the_monospace_faces_have_one_advance_and_no_shaping(path: str) -> None:
    font = TTFont(io.BytesIO(page_assets()[path]))
    assert {round(font["hmtx"][name][0] / 2048, 4) for name in font.getBestCmap().values()} == {0.6021}
    assert not {"GSUB", "GPOS", "kern"} & set(font.keys())


@pytest.mark.parametrize("style", ["normal", "italic", "bold", "bold italic"])
def test_no_digit_is_wider_or_kerned(style: str) -> None:
    lines = "".join([f"<p>{d}.{d},{d}−{d}/{d}+{d}({d}) {d}1{d}7{d}A{d}V{d}" for d in "0123456789"])
    page = handout_html(paper([])).partition("<body>")[0] + f'<body style="font:{style} 9pt Grader Serif">'
    text = pypdfium2.PdfDocument(Printer().pdf(page + lines.replace("<p>", "|<p>") + "|"))[0].get_textpage()
    bars = [index for index, character in enumerate(text.get_text_range()) if character == "|"][1:]
    assert len(bars) == 10 and len({text.get_charbox(index)[0] for index in bars}) == 1


def run_python(script: str, **environment: str) -> str:
    command = [sys.executable, "-c", script]
    variables = {**os.environ, "PYTHONUTF8": "1", **environment}
    root = Path(__file__).parents[2]
    return subprocess.run(command, cwd=root, env=variables, capture_output=True, check=True).stdout.decode()


def test_without_pango(tmp_path: Path) -> None:
    (tmp_path / "weasyprint.py").write_text("print('noise'); raise OSError(\"cannot load 'libpango-1.0-0'\")")
    script = "import grader.html.pages, grader.pdf.printer as printer; print(printer.pdf_unavailable())"
    said = run_python(script, PYTHONPATH=str(tmp_path))
    assert re.match(r"PDFs need the Pango library.*libpango-1\.0-0.*Install it with: .*pango", said)


def test_without_a_cjk_font(tmp_path: Path) -> None:
    (tmp_path / "fonts.conf").write_text(f"<fontconfig><cachedir>{tmp_path}</cachedir></fontconfig>")
    script = f"from grader.pdf.glyphs import missing_glyphs; print(missing_glyphs({'王 Nguyễn'!a}))"
    assert run_python(script, FONTCONFIG_FILE=str(tmp_path / "fonts.conf")).strip() == "王"
