"""Follow docs/first-week.md as a reader does: save its files, run its commands and compare their output."""

import csv
import re
import shlex
from pathlib import Path

from click.testing import CliRunner

from grader.cli import main
from tests.course import ROOT

PAGE = (ROOT / "docs" / "first-week.md").read_text("utf-8")
STEPS = re.compile(
    r"`(?P<file>[\w/.-]+)`[^`\n]*:\n\n```(?:yaml|text)\n(?P<text>[^`]*)```"
    r"|```sh\n(?P<commands>[^`]*)```"
    r"|```output\n(?P<output>[^`]*)```"
    r"|\| (?P<id>\d+) \| (?P<part>\w+) \| \*\*(?P<points>.*?)\*\* \| \*\*(?P<comment>.*?)\*\*"
)


def rows(path):
    with open(path, encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def type_into_review(step):
    [row] = rows("run/review.csv")
    assert (row["id"], row["part"]) == step.group("id", "part")
    with open("run/review.csv", "w", encoding="utf-8", newline="") as file:
        typed = row | {"points": step["points"], "comment": step["comment"]}
        csv.writer(file).writerows([typed.keys(), typed.values()])


def test_the_week_goes_as_the_page_says(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for step in STEPS.finditer(PAGE):
        if step["file"]:
            Path(step["file"]).parent.mkdir(exist_ok=True)
            Path(step["file"]).write_text(step["text"], "utf-8")
        elif step["commands"]:
            for program, *words in map(shlex.split, step["commands"].splitlines()):
                if program == "cd":
                    monkeypatch.chdir(*words)
                else:
                    done = CliRunner().invoke(main, words, catch_exceptions=False)
                    assert done.exit_code == 0, done.output
        elif step["output"]:
            assert set(step["output"].splitlines()) <= set(done.output.splitlines())
        else:
            type_into_review(step)

    ada, ben = rows("upload.csv")
    assert float(ada["Homework 1 (Real)"]) == 8
    assert "Give one answer only" in ada["Homework 1 (Feedback)"]
    assert "[2b] 1/1" in ben["Homework 1 (Feedback)"] and "[2a] 3/3" not in ben["Homework 1 (Feedback)"]
    assert rows("run/review.csv") == []
    assert len(list(Path("run/mail/feedback").glob("*.eml"))) == 2
