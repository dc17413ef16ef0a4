"""Published figures, spellings and marking cases, each recomputed independently of this code."""

from pathlib import Path

import pytest
import yaml

import grader

CASES = [
    pytest.param(case, id=f"{path.stem}-{index}-{case['problem']}")
    for path in sorted((Path(__file__).parent.parent / "data" / "examples").glob("*.yaml"))
    for index, case in enumerate(yaml.load(path.read_text("utf-8"), yaml.BaseLoader))
]


def listed(value):
    return [value] if isinstance(value, str) else value


@pytest.mark.parametrize("case", CASES)
def test_example(case):
    def mark(answers):
        return grader.solve(case["problem"], case["set"], answers).to_dict()["parts"]

    first = {part: listed(texts)[0] for part, texts in case.get("right", {}).items()}
    for part, texts in case.get("right", {}).items():
        for text in listed(texts):
            got = mark(first | {part: text})[part]
            assert (got["outcome"], got["credit"]) == ("correct", 1), text
    for part, texts in case.get("wrong", {}).items():
        for text in listed(texts):
            assert mark(first | {part: text})[part]["credit"] < 1, text
    for part, texts in case.get("safe", {}).items():  # a right answer, which may also go to review
        for text in listed(texts):
            assert mark(first | {part: text})[part]["outcome"] in ("correct", "unreadable"), text
    parts = mark(case.get("student", {}))
    for part, allowed in case.get("outcomes", {}).items():
        assert parts[part]["outcome"] in listed(allowed)
    for part, limit in case.get("at_most", {}).items():
        assert parts[part]["credit"] <= float(limit)
