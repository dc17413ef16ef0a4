import grader
from tests.course import call_grader


def test_solve_says_which_parts_are_not_asked_by_default():
    parts = grader.solve("crc-encode").to_dict()["parts"]
    assert [name for name, part in parts.items() if not part.get("optional")] == ["remainder", "codeword"]
    headings = [line.partition(":")[0] for line in call_grader("solve", "crc-encode").stdout.splitlines()]
    assert [line.split()[0] for line in headings if line.endswith(", optional)")] == ["working"]
