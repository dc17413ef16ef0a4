"""Record one variant of each new problem in tests/data/golden/<topic>.json: `make bank`.

A variant that is already recorded stays as it is, so that the tests notice if students' numbers change.
To change a problem's draws on purpose, delete its line first.
"""

import json
from itertools import groupby
from pathlib import Path
from typing import Any

from grader.loading.bank import catalogue
from grader.problems.drawing import Drawer

FOLDER = Path(__file__).resolve().parent.parent / "tests" / "data" / "golden"
SEED, STUDENT = "golden", "s1"


def recorded() -> dict[str, Any]:
    """The printed values of each problem, by its id."""
    files = [json.loads(path.read_text("utf-8")) for path in FOLDER.glob("*.json")]
    return {problem: givens for file in files for problem, givens in file.items()}


def record() -> None:
    known = recorded()
    texts = {}
    for topic, problems in groupby(catalogue(), lambda problem: problem.topic):
        givens = {p.id: known.get(p.id) or Drawer(p).draw(SEED, STUDENT).freeze() for p in problems}
        lines = [f" {json.dumps(problem)}: {json.dumps(values)}" for problem, values in givens.items()]
        texts[FOLDER / f"{topic}.json"] = "{\n" + ",\n".join(lines) + "\n}\n"
    for path in set(FOLDER.glob("*.json")) - set(texts):
        path.unlink()
    for path, text in texts.items():
        path.write_text(text, "utf-8")


if __name__ == "__main__":
    record()
