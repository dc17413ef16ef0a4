"""Imports run one way."""

import ast
import subprocess
import sys

import pytest

from tests.course import ROOT

SHARED = {"errors", "limits", "records", "resources"}
# Problem files and assignments are decoded, and their dates read, where all other files are.
TEXT = {"intake.decoding", "intake.dates"}
ALLOWED = {
    "coding": set(),
    "answers": SHARED | {"coding"},
    "intake": SHARED,
    "problems": SHARED | TEXT | {"coding", "answers"},
    "marking": SHARED | {"coding", "answers", "problems"},
    "render": SHARED | {"coding", "answers", "problems", "marking"},
    "lms": SHARED | {"intake"},
    "delivery": SHARED,
    "run": SHARED | {"problems", "marking", "intake.spreadsheet"},
}


def imports(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.ImportFrom):
            assert not node.level, f"{path} has a relative import"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


@pytest.mark.parametrize("package", ALLOWED)
def test_a_package_imports_only_what_lies_below_it(package):
    allowed = tuple(f"grader.{name}." for name in ALLOWED[package] | {package})
    files = list((ROOT / "grader" / package).rglob("*.py"))
    assert files
    strays = [
        f"{path.name}: {name}"
        for path in files
        for name in imports(path)
        if name.startswith("grader") and not f"{name}.".startswith(allowed)
    ]
    assert strays == []


def test_every_package_has_a_rule():
    packages = {path.parent.name for path in (ROOT / "grader").glob("*/__init__.py")}
    assert packages == {*ALLOWED, "workflows", "cli"}


@pytest.mark.parametrize(
    ("code", "absent"),
    [
        ("import grader.cli", {"jinja2", "pydantic", "yaml", "rich", "numpy", "weasyprint"}),
        ("from grader import generate, grade, solve", {"weasyprint", "numpy", "ziamath"}),
    ],
)
def test_heavy_libraries_load_only_when_needed(code, absent):
    shown = subprocess.check_output(
        [sys.executable, "-c", f"{code}; import sys; print(*sys.modules)"], text=True
    )
    assert absent & set(shown.split()) == set()
