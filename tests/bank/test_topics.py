"""What holds for every topic, whichever topics there are."""

import ast
import inspect
import json
import os
import re

import pytest

from grader.loading.bank import bank_files, catalogue
from scripts import golden
from scripts.reference import built_in_definitions
from tests.course import ROOT, Course, run_grader


def test_topics_import_only_what_a_plug_in_may():
    allowed = re.compile(r"grader\.(authoring|(coding|topics)(\.\w+)*)")
    strays = []
    for path in (ROOT / "grader" / "topics").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                names = [node.module] if isinstance(node, ast.ImportFrom) else [a.name for a in node.names]
                strays += [(path, n) for n in names if n.startswith("grader") and not allowed.fullmatch(n)]
    assert strays == []


def test_a_topic_has_one_name_everywhere():
    files = sorted((ROOT / "problem_bank").glob("*/*.yaml"))
    assert [(path.parent.name, path.stem) for path in files] == [(p.topic, p.id) for p in catalogue()]
    packages = {path.parent for path in (ROOT / "grader" / "topics").glob("*/*.py")}
    assert {path.name for path in packages} <= {path.parent.name.replace("-", "_") for path in files}
    assert [path for path in packages if not (path / "__init__.py").is_file()] == []


def test_every_released_name_takes_its_released_arguments():
    for call in (ROOT / "tests/data/released-functions.txt").read_text("utf-8").splitlines():
        entry = built_in_definitions()[call.partition("(")[0]]
        arguments = list(inspect.signature(entry.function).parameters.values())[entry.random :]
        now = ", ".join(str(argument.replace(annotation=inspect.Parameter.empty)) for argument in arguments)
        assert f"{entry.name}({now}, ".startswith(call.removesuffix(")") + ", ")


def test_the_reference_leaves_out_what_serves_one_problem():
    page = (ROOT / "docs" / "functions.md").read_text("utf-8")
    assert "`crc_degree(" in page and "`log10(" in page
    assert "stuff_once_a_run" not in page


@pytest.mark.parametrize(("hash_seed", "jobs"), [("1", 1), ("4242", 2)])
def test_the_whole_bank_draws_the_golden_variants_in_any_process(tmp_path, hash_seed, jobs):
    text = f"title: All\nseed: {golden.SEED}\nproblems: [{', '.join(bank_files())}]"
    course = Course(tmp_path, text, students=2)
    arguments = ["--roster", course.roster, "--out", course.run, "--format", "none", "--jobs", jobs]
    done = run_grader(
        "generate", course.assignment, *arguments, env=os.environ | {"PYTHONHASHSEED": hash_seed}
    )
    assert done.returncode == 0, done.stderr
    givens = json.loads((course.run / "issued.json").read_text("utf-8"))["students"][0]["givens"]
    assert dict(zip(bank_files(), givens, strict=True)) == golden.recorded(), "for a new problem: `make bank`"
