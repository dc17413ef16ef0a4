import pytest

from grader.loading.assignment_file import read_assignment


@pytest.mark.parametrize("due, warned", [("26/12/17", True), ("12/17/26", False), ("26/12/2017", False)])
def test_a_due_date_whose_year_could_be_first_gets_a_warning(tmp_path, due, warned):
    file = tmp_path / "week.yaml"
    file.write_text(f"title: Week\ntimezone: UTC\ndue: {due}\nproblems:\n  - use: hamming-bound\n")
    assert any("read as 26 December 2017" in text for text in read_assignment(file).warnings) == warned
