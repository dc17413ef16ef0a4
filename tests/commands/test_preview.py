import grader
from tests.course import call_grader


def test_a_guessed_code_page_is_reported(tmp_path):
    text = "title: Ошибки\nstatement: Сколько ошибок исправляет этот код?\n"
    text += "parts: {a: {ask: Сколько, type: integer, answer: '1'}}"
    (tmp_path / "p.yaml").write_bytes(text.encode("cp1251"))
    (warning,) = grader.solve(tmp_path / "p.yaml").warnings
    assert warning in call_grader("preview", tmp_path / "p.yaml", "--out", tmp_path).stderr
