"""Imports run one way."""

import ast
import subprocess
import sys

import pytest

from tests.course import ROOT

# Each package or module imports only those that come after it.
ABOVE_THE_CORE = [
    *("__main__", "cli", "commands", "desk", "grading", "gradescope", "mail", "collect", "run", "lms"),
    *("sheets", "report", "pdf", "workers", "loading", "files"),
]
CORE = ["html", "paper", "marking", "problems", "topics", "authoring", "answers", "coding"]
LAYERS = [*ABOVE_THE_CORE, *CORE, "records", "resources", "limits", "errors"]
NOT_IN_THE_CORE = {
    *("weasyprint", "pydyf", "pikepdf", "pypdf", "pypdfium2", "pdfminer", "filelock", "fcntl", "msvcrt"),
    *("subprocess", "multiprocessing", "concurrent", "threading", "socket"),
    *("os", "pathlib", "shutil", "tempfile", "zipfile"),
}


def imports(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.ImportFrom):
            assert not node.level, f"{path} has a relative import"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


def test_a_package_imports_only_what_lies_below_it():
    strays = []
    for path in (ROOT / "grader").rglob("*.py"):
        own = path.relative_to(ROOT / "grader").parts[0].removesuffix(".py")
        if own != "__init__":
            above = tuple(f"grader.{name}." for name in LAYERS[: LAYERS.index(own)])
            strays += [f"{path}: {name}" for name in imports(path) if f"{name}.".startswith(above)]
    assert strays == []


@pytest.mark.parametrize("package", CORE)
def test_the_core_takes_text_and_needs_no_pdf_lock_or_process_library(package):
    paths = list((ROOT / "grader" / package).rglob("*.py"))
    assert paths
    banned = tuple(f"{name}." for name in NOT_IN_THE_CORE)
    for path in paths:
        assert [name for name in imports(path) if f"{name}.".startswith(banned)] == [], path


@pytest.mark.parametrize(
    ("code", "absent"),
    [
        ("import grader.cli", {"jinja2", "pydantic", "yaml", "rich", "numpy", "weasyprint"}),
        ("from grader import generate, grade, solve", {"weasyprint", "numpy", "ziamath"}),
        ("from grader import grade", {"pydantic", "markdown_it"}),
    ],
)
def test_heavy_libraries_load_only_when_needed(code, absent):
    shown = subprocess.check_output(
        [sys.executable, "-c", f"{code}; import sys; print(*sys.modules)"], text=True
    )
    assert absent & set(shown.split()) == set()
