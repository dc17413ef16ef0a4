"""What `import grader` offers, and that docs/python.md describes it truly."""

import inspect
import re

import pytest

import grader
from grader.cli import main
from tests.course import ROOT
from tests.project.test_imports import imports

PAGE = (ROOT / "docs" / "python.md").read_text("utf-8")


@pytest.mark.parametrize("name", main.commands)
def test_each_command_has_a_function_with_the_documented_arguments(name):
    ordered, named = re.search(rf"^\| `{name}\((.*?)\)` \|(.*?)\|", PAGE, re.MULTILINE).groups()
    arguments = inspect.signature(getattr(grader, name)).parameters.values()
    assert re.findall(r"\w+", ordered) == [a.name for a in arguments if a.kind != a.KEYWORD_ONLY]
    assert set(re.findall(r"\w+", named)) == {a.name for a in arguments if a.kind == a.KEYWORD_ONLY}


@pytest.mark.parametrize("name", sorted({*grader.__all__} - {*main.commands, "InputError"}))
def test_each_class_has_the_documented_attributes(name):
    listed = re.search(rf"^\| `{name}` \|(.*?)\|", PAGE, re.MULTILINE)[1]
    found = getattr(grader, name)
    assert set(re.findall(r"\w+", listed)) <= {*dir(found), *inspect.get_annotations(found)}


def test_type_checkers_see_every_name():
    seen = [name for name in imports(ROOT / "grader" / "__init__.py") if name.startswith("grader.")]
    assert sorted(name.rpartition(".")[2] for name in seen) == dir(grader)


def test_importing_everything_leaves_the_built_in_list_alone():
    names = {}
    exec("from grader import *", names)
    assert "Graded" in names and "list" not in names


def test_the_example_runs(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    exec(re.search(r"```python\n(.*?)```", PAGE, re.DOTALL)[1], {})
    assert "1003 graded 24" in capsys.readouterr().out
