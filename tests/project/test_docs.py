import json
import re

import jsonschema
import pytest
import yaml

import grader
from grader.loading.bank import bank_files
from scripts.reference import generated
from tests.course import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def yaml_blocks(page):
    return re.findall(r"```yaml\n(.*?)```", (ROOT / page).read_text("utf-8"), re.DOTALL)


def validator(name):
    schema = json.loads((ROOT / "schemas" / f"{name}.json").read_text("utf-8"))
    jsonschema.Draft202012Validator.check_schema(schema)
    return jsonschema.Draft202012Validator(schema)


def test_generated_pages_are_current():
    stale = [path for path, text in generated().items() if (ROOT / path).read_text("utf-8") != text]
    assert stale == [], "run `make docs`"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    text = re.sub(r"```.*?```|`[^`]*`", "", page.read_text("utf-8"), flags=re.DOTALL)
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", text) + re.findall(r'src="([^"]+)"', text)
    assert [target for target in targets if not (page.parent / target).exists()] == []


@pytest.mark.parametrize("page", ["docs/tutorial.md", "docs/problem-files.md"])
def test_the_problem_in_a_doc_is_sound(page, tmp_path):
    text = yaml_blocks(page)[0]
    (tmp_path / "mine.yaml").write_text(text, "utf-8")
    [result] = grader.check([tmp_path / "mine.yaml"], variants=20)
    assert result.failure == ""
    assert "tutorial" not in page or len(text.splitlines()) < 30


def test_the_schemas_take_our_own_files_and_catch_a_misspelling():
    problems, assignments = validator("problem"), validator("assignment")
    for path in bank_files().values():
        problems.validate(yaml.safe_load(path.read_text("utf-8")))
    for path in ("submissions/assignment.yaml", "templates/starter/assignment.yaml"):
        assignments.validate(yaml.safe_load((ROOT / path).read_text("utf-8")))
    assignments.validate(yaml.safe_load(yaml_blocks("docs/assignments.md")[0]))
    assert not assignments.is_valid({"title": "A", "problems": [{"use": "crc-encode", "pionts": 1}]})
    part = {"ask": "?", "type": "bits", "anwser": "x"}
    assert not problems.is_valid({"title": "A", "statement": "B", "parts": {"a": part}})
