"""A run that format 1 issued with every problem of its bank. Its key.csv was written by that release."""

import shutil

import pytest

import grader
from tests.course import ROOT, read_rows


@pytest.mark.parametrize("update_problems", [False, True])
def test_the_key_of_a_released_run_still_earns_full_marks(tmp_path, update_problems):
    shutil.unpack_archive(ROOT / "tests/data/format-1-whole-bank.zip", tmp_path)
    [key] = read_rows(tmp_path / "run/key.csv")
    lines = "".join(f"{label}: {text}\n" for label, text in key.items() if label[0].isdigit())
    (tmp_path / "s1.txt").write_text(f"student: s1\n{lines}", "utf-8")

    graded = grader.grade(tmp_path / "run", tmp_path / "s1.txt", update_problems=update_problems, jobs=1)

    parts = graded.students[0].parts
    assert list(parts) == list(key)[2:]
    assert {label for label, part in parts.items() if part.outcome != "correct"} == {
        label for label in parts if not key[label]
    }
