"""Printing with the installed browser: the same fields as WeasyPrint's, read back alike."""

import io
import os
import signal
import socket
import sys
from dataclasses import replace
from pathlib import Path

import pikepdf
import pytest

from grader.errors import InputError
from grader.html.pages import handout_html
from grader.pdf import engines
from grader.pdf.browser import finding, session
from grader.pdf.printer import Printer
from grader.sheets.pdf.reading import parse_pdf
from tests.course import PINNED, RIGHT, Course, call_grader, kinds
from tests.html.papers import HEADING, paper
from tests.paper.handouts import ON_PAPER, filled
from tests.pdf.reading import fields, texts
from tests.processes import children, is_alive, wait_for, with_descendants
from tests.scan.conftest import Quiz

BROWSER = engines.choose_engine("browser").browser
needs_a_browser = pytest.mark.skipif(not BROWSER, reason="no browser is installed")
STUDENT = '00"4\\2 é'
SCREEN = handout_html(paper(["cdma-orthogonality", "conv-states"], STUDENT, "Antonín Dvořák"))
PAPER = handout_html(paper(["crc-check"], heading=replace(ON_PAPER, paper="a4")))


@pytest.fixture(scope="module")
def printer():
    if not BROWSER:
        pytest.skip("no browser is installed")
    with session.BrowserPrinter(BROWSER) as running:
        yield running


@pytest.fixture(scope="module")
def handout(printer):
    return printer.pdf(SCREEN)


@pytest.fixture
def no_pango(monkeypatch):
    monkeypatch.setattr(engines, "pdf_unavailable", lambda: "Install Pango.")
    monkeypatch.delattr(Printer, "pdf")


@pytest.mark.parametrize("html", [SCREEN, PAPER], ids=["screen", "paper"])
def test_the_fields_are_those_of_weasyprint(printer, html):
    ours, theirs = fields(printer.pdf(html)), fields(Printer(reuse=False).pdf(html))
    assert set(ours) == set(theirs)
    for name, field in theirs.items():
        for key in ("TU", "Ff", "MaxLen"):
            assert ours[name].get(key) == field.get(key), name
        if "box" in field:
            assert ours[name]["box"][::2] == pytest.approx(field["box"][::2], abs=3), name
        else:
            assert ours[name] == field


def test_footer_and_tags(handout):
    pages = texts(handout)
    for number, text in enumerate(pages, 1):
        assert f"Page {number} of {len(pages)}" in text
        assert STUDENT in text
        assert HEADING.code in text.splitlines()[-1]  # the footer is painted last
    with pikepdf.open(io.BytesIO(handout)) as pdf:
        tagged = [str(item.get("/S")) for item in pdf.objects if isinstance(item, pikepdf.Dictionary)]
    assert tagged.count("/Form") == len(fields(handout)) - 3
    assert {"/H1", "/TH", "/Figure"} < set(tagged)


@pytest.mark.parametrize("how", ["filled", "printed to PDF", "typed on"])
def test_answers_are_read_back(handout, how):
    answers = {"1a": "101", "1b": "no"}
    with pikepdf.open(io.BytesIO(filled(handout, {} if how == "typed on" else answers))) as pdf:
        if how == "printed to PDF":
            pdf.generate_appearance_streams()
            pdf.flatten_annotations()
        for name, text in answers.items() if how == "typed on" else ():
            box = fields(handout)[name]
            note = {"/Subtype": pikepdf.Name.FreeText, "/Rect": box["box"], "/Contents": text}
            pdf.pages[box["page"]].Annots.append(pdf.make_indirect(note))
        pdf.save(saved := io.BytesIO())
    sheet = parse_pdf(saved.getvalue(), "in.pdf", None)
    assert (sheet.student, sheet.refusal) == (STUDENT, None)
    assert {label: text for label, text in sheet.answers.items() if text} == answers


@needs_a_browser
def test_a_scan_is_marked(tmp_path):
    quiz = Quiz(tmp_path)
    quiz.generate(format="pdf", engine="browser", jobs=1)
    result = quiz.grade(quiz.scan("class.pdf", quiz.page("s1", 1), quiz.page("s1", 2)))
    assert (quiz.scores()["s1"], kinds(result)) == ("8", [])


def test_a_page_fetches_nothing_and_runs_no_script(printer):
    with socket.create_server(("127.0.0.1", 0)) as server:
        address = f"http://127.0.0.1:{server.getsockname()[1]}/"
        more = f"<img src={address} onerror=\"document.body.append('it ran')\">"
        more += f"<link rel=stylesheet href={address}>"
        assert "it ran" not in "".join(texts(printer.pdf(PAPER.replace("<!--end-->", more))))
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()


@needs_a_browser
@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_a_crash_costs_no_page_and_nothing_is_left_running(tmp_path, no_pango):
    course = Course(tmp_path, PINNED, 4)  # three are queued at a time, so the last starts after the crash
    others, browsers, started = children(os.getpid()), set(), set()

    def crash_once(stage, done, total):
        if stage == "Printing":
            drivers = children(os.getpid()) - others  # Playwright's process, whose child is the browser
            started.update(with_descendants(drivers))
            browsers.update(*map(children, drivers))
            if done == 1:
                [browser] = browsers
                os.kill(browser, signal.SIGKILL)

    made = course.generate(format="pdf", progress=crash_once, jobs=1)
    assert made.made["handouts"] == 4
    assert f"Pango is not installed, so {BROWSER} prints the PDFs." in made.notes
    assert len(browsers) == 2
    wait_for(lambda: not any(map(is_alive, started)))

    (tmp_path / "s1.pdf").write_bytes(filled((course.run / "handouts/s1.pdf").read_bytes(), RIGHT))
    graded = course.grade(tmp_path / "s1.pdf", feedback=True, format="pdf", engine="browser")
    assert (graded.students[0].score, kinds(graded)) == (graded.students[0].max, [])
    assert "Feedback" in texts((course.run / "feedback/s1.pdf").read_bytes())[0].title()


def test_a_program_that_is_no_browser(tmp_path, monkeypatch):
    monkeypatch.setenv("GRADER_BROWSER", sys.executable)
    done = call_grader("preview", "crc-check", "--engine", "browser", "--out", tmp_path)
    assert done.exit_code == 2
    assert "could not print" in done.output


def test_with_neither_engine_the_message_names_both(tmp_path, monkeypatch, no_pango):
    monkeypatch.setenv("GRADER_BROWSER", str(tmp_path / "absent"))
    course = Course(tmp_path)
    with pytest.raises(InputError, match=r"(?s)Install Pango.*absent.*Install Edge.*--format html"):
        course.generate(format="pdf")
    assert not (course.run / "issued.json").exists()
    assert engines.choose_engine("weasyprint") == engines.Engine(obstacle="Install Pango.")
    with pytest.raises(InputError, match="no engine named 'chrome'"):
        course.generate(engine="chrome")


@pytest.mark.parametrize(
    ("system", "program"),
    [
        ("win32", "Microsoft/Edge/Application/msedge.exe"),
        ("darwin", "Applications/Google Chrome.app/Contents/MacOS/Google Chrome"),
    ],
)
def test_the_usual_places(tmp_path, monkeypatch, system, program):
    for name in ("PROGRAMFILES(X86)", "HOME"):
        monkeypatch.setenv(name, str(tmp_path))
    assert tmp_path / program in map(Path, finding._usual_places(system))
