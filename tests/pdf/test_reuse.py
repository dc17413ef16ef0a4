"""A page made from shared layouts cannot be told from one laid out in full."""

from __future__ import annotations

import multiprocessing
import os
import subprocess
import sys
from dataclasses import replace
from hashlib import sha256
from pathlib import Path
from textwrap import indent
from unittest.mock import patch

import pytest
from PIL import Image

from grader.authoring.canvas import Canvas, Pen
from grader.html.pages import feedback_html, handout_html, solution_html
from grader.pdf import plain
from grader.pdf.fast.engine import SAFE_TO_FORK, Engine
from grader.pdf.printer import Printer
from grader.records import PartResult
from tests.html.papers import ALL, HEADING, SIX, marks, own_problem, paper
from tests.pdf.reading import assert_same, everything, look_alike, texts

NAMES = [
    "Antonín Dvořák",
    "Nguyễn Thị Ởn",
    "王小明",
    "O'Brien <b>&amp; (Jr.) 100% \\",
    "Wolfeschlegelsteinhausenbergerdorff-" * 3,
    "محمد بن عبد الله",
    "Zoe\u0308 Ωμέγα Ёлкина",
    "",
    "김민준 Kim",
]
GROUPS = [ALL[start::13] for start in range(13)]
KINDS = {
    "handout": handout_html,
    "feedback": lambda one: feedback_html(one, marks(one)),
    "paper": lambda one: handout_html(replace(one, heading=replace(one.heading, hand_in="paper"))),
    "solution": solution_html,
}
# Each problem is compared on one kind of page. With GRADER_ALL_PAGES=1, it is compared on all four.
PAGES = [
    (index, kind)
    for index in range(len(GROUPS))
    for turn, kind in enumerate(KINDS)
    if turn == index % len(KINDS) or os.environ.get("GRADER_ALL_PAGES")
]
SHARED = Printer()
WORD = "{word: {type: bits, draw: 'random_bits(12)'}, n: {type: integer, draw: 'random_integer(10, 99)'}}"


def counted(owner, name):
    return patch.object(owner, name, autospec=True, side_effect=getattr(owner, name))


def compare(html: str, printer: Printer | None = None, falls_back: bool = False) -> bytes:
    printer = printer or SHARED
    with counted(plain, "pdf") as in_full:
        reused = printer.pdf(html)
    assert in_full.call_count == falls_back
    assert_same(reused, Printer(reuse=False).pdf(html))
    return reused


@pytest.mark.parametrize(("index", "kind"), PAGES)
def test_whole_bank(index: int, kind: str) -> None:
    heading = replace(HEADING, paper=("letter", "a4")[index // 2 % 2])
    compare(KINDS[kind](paper(GROUPS[index], f"id-{7**index}é", NAMES[index % len(NAMES)], heading)))


def test_feedback_shares_layouts_and_nothing_else() -> None:
    def feedback(student: str, typed: str) -> str:
        one = paper(["viterbi-hard"], student, f"Name {student}")
        part = PartResult(typed, None, "1", "unreadable", 0, 0, 1, comment=f"For {student}")
        return feedback_html(one, replace(marks(one), parts={"1a": part}))

    printer = Printer()
    printer.pdf(feedback("first-student", "a private answer"))
    with counted(Engine, "draw") as layouts:
        pdf = printer.pdf(feedback("second", "other words"))
    laid_out = "".join(call.args[1] for call in layouts.call_args_list)
    assert "<svg" not in laid_out
    assert "other words" not in laid_out
    assert "other words" in texts(pdf)[0]
    assert pdf == Printer().pdf(feedback("second", "other words"))


def in_solution(folder: Path, solution: str, params: str = WORD) -> str:
    return own_problem(folder, "Nothing", params, more=f"solution: |\n{indent(solution, '  ')}")


def test_digits_highlights_and_known_lines_need_no_new_layout(tmp_path: Path) -> None:
    def solution(step: int, column: int, word: str, items: str) -> str:
        text = (
            f"Step {step} of 9.\n\n{{{{ block_matrix([to_bits('{word}')], 'H', {column}) }}}}\n\n"
            f"{{{{ crc_division(to_bits('{word}'), to_polynomial(to_bits('1011'))) }}}}\n\n{items}"
        )
        return solution_html(paper([in_solution(tmp_path, text)]))

    printer = Printer()
    printer.pdf(solution(1, 2, "11111110", "- a\n- one\n- two\n- z"))
    html = solution(7, 5, "11111111", "- a\n- two\n- one\n- two\n- z")
    with counted(Engine, "draw") as layouts:
        printer.pdf(html)
    assert not layouts.called
    compare(html, printer)


def test_digits_beside_hebrew_and_accents(tmp_path: Path) -> None:
    text = "שלום 10 20 {{ n }} עולם 305 {{ word }} קוד\n\nA 1\u0304 and 20 and {{ n }}\n\n王 102 小 &#39;30"
    compare(solution_html(paper([in_solution(tmp_path, text)])))


def test_a_list_keeps_its_numbers_across_pages(tmp_path: Path) -> None:
    text = "{% for i in range(45) %}1. item {{ i }}\n{% endfor %}\n\nThen\n\n9. nine\n10. ten"
    printed = "".join(texts(compare(solution_html(paper([in_solution(tmp_path, text)])))))
    assert all(line in printed for line in ("1. item 0", "45. item 44", "9. nine", "10. ten"))


@pytest.mark.skipif(sys.platform != "linux" or not SAFE_TO_FORK, reason="needs forked workers")
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_workers_use_each_others_layouts() -> None:
    def in_a_worker(html: str) -> tuple[bytes, int]:
        def work() -> None:
            with counted(Engine, "draw") as layouts:
                queue.put((printer.pdf(html), layouts.call_count))

        context = multiprocessing.get_context("fork")
        queue = context.Queue()
        context.Process(target=work).start()
        return queue.get(timeout=120)

    printer = Printer()
    printer.prepare(solution_html(paper(["crc-encode"])))
    first, second = (solution_html(paper(["crc-check"], "s1", name)) for name in ("Ada", "Zoe"))
    assert in_a_worker(first)[1] > 0
    assert in_a_worker(second) == (Printer().pdf(second), 0)


def test_feedback_embeds_the_whole_monospace_font_only_if_it_must() -> None:
    usual, accented = (SHARED.pdf(solution_html(paper(["crc-encode"], name=name))) for name in ("Al", "Ёж"))
    assert len(usual) < len(accented) - 20_000


def test_a_figure_is_drawn_as_its_svg_would_be() -> None:
    canvas = Canvas(600, 60)
    canvas.circle(20, 20, 9, Pen(1.5, "#a03", "3 1.5", "#12ab9f"))
    canvas.arrow((40, 5), (90, 50))
    canvas.path("M100 5Q150 70 200 5C210 50 220 -5 230 40")
    canvas.text(300, 20, " a  <b> & α² ", 7.3)
    canvas.text(300, 40, "10", bold=True)
    drawn = canvas.figure("Shapes 12").svg.replace(">", ' role="img"><title>Shapes 12</title>', 1)
    canvas.text(400, 40, "王")
    left_to_weasyprint = canvas.figure("").svg.replace(">", ' role="img"><title>More</title>', 1)
    figures = f'<div class="figure">{drawn}</div><div class="figure">{left_to_weasyprint}</div>'
    html = handout_html(paper(["crc-encode"])).replace("</h2>", f"</h2>{figures}")
    with counted(Engine, "draw") as layouts:
        compare(html)
    assert "".join(call.args[1] for call in layouts.call_args_list).count("M100 5Q") == 1


def test_a_class_shares_its_layouts_and_nothing_else() -> None:
    printer = Printer()
    printer.pdf(handout_html(paper(SIX, "first-student", "Žofie Quixote")))
    with counted(Engine, "draw") as layouts, counted(plain, "pdf") as in_full:
        for number in range(25):
            html = handout_html(paper(SIX, f"s{9**number}", "Dvořák " + "ñ" * number))
            pdf = printer.pdf(html)
    assert layouts.call_count <= 4
    assert not in_full.called
    assert compare(html, printer) == pdf
    for trace in ("first-student", "Quixote"):
        assert not any(trace.encode(code) in everything(pdf) for code in ("ascii", "utf-16-be"))


def test_a_cjk_name_costs_one_small_layout() -> None:
    printer = Printer()
    printer.pdf(handout_html(paper(["crc-encode"], name="Ada")))
    with counted(Engine, "draw") as layouts, counted(plain, "pdf") as in_full:
        pdf = printer.pdf(handout_html(paper(["crc-encode"], name="山田 太郎")))
    assert (layouts.call_count, in_full.call_count) == (1, 0)
    assert "山田 太郎" in texts(pdf)[0]


@pytest.mark.parametrize("reuse", [True, False])
def test_bytes_do_not_depend_on_earlier_students(reuse: bool) -> None:
    """So a file can hold no trace of them, and a run that was cut short ends as an unbroken one."""
    printer = Printer(reuse)
    for number, name in enumerate(["王大文", "Ωmega", "محمد"]):
        printer.pdf(solution_html(paper(["crc-check"], f"other{number}", name)))
        printer.pdf(handout_html(paper(["crc-check"], f"other{number}", name)))
    here = printer.pdf(handout_html(paper(["crc-check"], "last", "王小明 Dvořák")))
    script = (
        "import hashlib; from tests.html.papers import paper;"
        "from grader.html import pages; from grader.pdf import printer;"
        f"html = pages.handout_html(paper(['crc-check'], 'last', {'王小明 Dvořák'!a}));"
        f"print(hashlib.sha256(printer.Printer({reuse}).pdf(html)).hexdigest())"
    )
    fresh = subprocess.run(
        [sys.executable, "-c", script],
        cwd=Path(__file__).parents[2],
        capture_output=True,
        text=True,
        check=True,
    )
    assert fresh.stdout.strip() == sha256(here).hexdigest()


def test_the_comparison_notices_one_changed_bit() -> None:
    html = handout_html(paper(["crc-encode"]))
    at = html.index('<span class="b">') + len('<span class="b">')
    changed = html[:at] + "10"[int(html[at])] + html[at + 1 :]
    printer = Printer()
    assert not look_alike(printer.pdf(html), printer.pdf(changed))
    assert texts(printer.pdf(html)) != texts(printer.pdf(changed))


def test_values_of_many_widths(tmp_path: Path) -> None:
    params = (
        "{size: {type: integer, draw: 'random_integer(1, 150)'}, "
        "word: {type: bits, draw: 'random_bits(size)'}"
        ", n: {type: integer, draw: 'random_integer(-9, 9) ** 5'}}"
    )
    statement = (
        "Take {{ word }}({{ n }}), **{{ as_hex(word) }}** and *{{ n }}*, then $x^{{ size }}/{{ n }}$ too.\n\n"
        "{{ table(['a', 'b'], [[n, size], [size, 'x' * (size % 9)]]) }}\n\n"
        "Last: {{ ones_at(word)[:size // 5] }}."
    )
    problem, printer = own_problem(tmp_path, statement, params), Printer()
    for number in range(6):
        compare(handout_html(paper([problem], f"s{number}")), printer)


def test_a_problem_longer_than_a_page(tmp_path: Path) -> None:
    table = (
        "| row {{ n }} | word |\n|-|-|\n{% for i in range(60) %}| {{ i * n }} | {{ word }} |\n{% endfor %}"
    )
    long = own_problem(tmp_path, table, WORD)
    assert len(texts(compare(handout_html(paper(["crc-encode", long, "crc-check"]))))) >= 3


def test_a_figure_keeps_its_place_in_the_text() -> None:
    html = handout_html(paper(["crc-register", "hamming-encode"], heading=replace(HEADING, paper="a4")))
    text = "".join(texts(compare(html)))
    assert text.index("feedback") < text.index("1a") < text.index("Problem 2")
    compare(html.replace("<svg ", '<svg style="overflow:hidden" '), falls_back=True)


def test_solutions_break_across_pages_alike() -> None:
    compare(solution_html(paper(["crc-encode", "hamming-decode", "bpsk-error-rate"])))


def test_lists(tmp_path: Path) -> None:
    problem = own_problem(tmp_path, "- {{ n }}\n  - {{ word }}\n\nThen\n\n1. one\n\n2. two {{ n }}", WORD)
    compare(handout_html(paper([problem, problem], heading=replace(HEADING, instructions="- Show work"))))


def test_pictures_and_links(tmp_path: Path) -> None:
    Image.new("RGBA", (40, 20), (200, 0, 0, 128)).save(tmp_path / "red.png")
    problem = own_problem(tmp_path, "![red {{ n }}](red.png) See [notes](https://example.org/a%20b).", WORD)
    compare(handout_html(paper([problem, problem])))


def test_what_cannot_be_moved_falls_back(tmp_path: Path) -> None:
    (tmp_path / "fade.svg").write_text(
        '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"><linearGradient id="g">'
        '<stop stop-color="red"/><stop offset="1"/></linearGradient>'
        '<rect width="90" height="30" fill="url(#g)"/></svg>'
    )
    compare(handout_html(paper([own_problem(tmp_path, "![fade](fade.svg)")])), falls_back=True)


def test_a_glyph_that_the_slots_font_lacks_falls_back() -> None:
    html = handout_html(paper(["crc-encode"], name="Dvořák"))
    name = '<span class="v" style="width:70ch">Dvořák</span>'
    bold = html.replace(name, f"<b>{name}</b>")  # the bold face has no ř
    assert "Dvořák" in texts(compare(bold, falls_back=True))[0].replace("\r\n", "")


def test_a_character_that_no_font_has_falls_back() -> None:
    one = paper(["crc-check"], name="Unassigned \u0378")
    assert "Unassigned \u0378" in texts(compare(feedback_html(one, marks(one)), falls_back=True))[0]


def test_a_text_wider_than_its_slot_is_laid_out_as_it_is() -> None:
    html = handout_html(paper(["crc-encode"], name="Wider than four")).replace("width:70ch", "width:4ch")
    assert "Wider than four" in texts(compare(html))[0]


def test_any_other_page_is_laid_out_in_full() -> None:
    assert texts(compare('<html lang="en"><title>T</title><p>Hello', falls_back=True)) == ["Hello"]
