"""Faults in a problem file: one message, with the file, the line and a remedy."""

import pytest

import grader
from grader.problems.yamlfile import parse_yaml
from tests.course import call_grader

GOOD = """\
title: Parity
params:
  size: {type: integer, default: 8, hidden: true}
  word: {type: bits, draw: random_bits(size)}
require:
  - weight(word) > 0
statement: |
  Here is a word.
  It is {{ word }}.
parts:
  ones:
    ask: How many 1s?
    type: integer
    answer: weight(word)
  even:
    ask: Even?
    type: yesno
    answer: ones % 2 == 0
    needs: ones
"""


def solve(tmp_path, text, **options):
    (tmp_path / "p.yaml").write_text(text, "utf-8")
    return grader.solve(tmp_path / "p.yaml", **options).to_dict()


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("statement:", "statment:", 7, "Did you mean 'statement'?"),
        ("    answer: weight(word)", "    anwser: weight(word)", 14, "Did you mean 'answer'?"),
        ("    type: integer\n", "    type: intger\n", 13, "Did you mean 'integer'?"),
        (
            "    needs: ones",
            "    needs: ones\n    ask: Again?",
            20,
            "duplicate key 'ask': it is also on line 16",
        ),
        ("answer: weight(word)", "answer: weight(word", 14, "brackets"),
        ("answer: weight(word)", "answer: wieght(word)", 14, "Did you mean 'weight'?"),
        ("answer: weight(word)", "answer: weight(wrod)", 14, "Did you mean 'word'?"),
        ("answer: weight(word)", "answer: word | lenght", 14, "Did you mean 'length'?"),
        ("answer: weight(word)", "answer: 2 ^ 3", 14, "** for a power"),
        ("answer: weight(word)", "answer: weight(word, 3)", 14, "arguments"),
        ("answer: weight(word)", "answer: {{ word }}", 14, "Remove the braces"),
        ("answer: weight(word)", "answer: '{{ word }}'", 14, "Remove the braces"),
        ("answer: weight(word)", "answer: {word}", 14, "Remove them"),
        ("- weight(word) > 0", "- {{ word }} > 0", 6, "Remove the braces"),
        ("ask: Even?", "ask: {{ word }} is even?", 16, "needs quotes"),
        ("weight(word) > 0", "weight(word) = 5", 6, "Use == to compare"),
        ("weight(word) > 0", "weight(word) => 5", 6, "<= or >="),
        ("weight(word) > 0", "weight(word) ≥ 5", 6, "plain keyboard signs"),
        ("weight(word) > 0", "size > 1 && size < 9", 6, "and, or, not"),
        ("{{ word }}", "{% if word = 1 %}{% endif %}", 9, "Use == to compare"),
        ("ones % 2 == 0", "ones mod 2 == 0", 18, "% for the remainder"),
        ("ones % 2 == 0", "2ones", 18, "* for a product"),
        ("answer: weight(word)", "answer: sum(b for b in word)", 14, "no loops"),
        ("answer: weight(word)", "answer: weight(0101)", 14, "to_bits('0101')"),
        ("answer: weight(word)", "answer: word.count(1)", 14, "weight(word). The manual lists the functions"),
        ("answer: weight(word)", "answer: word.size", 14, "len(word)"),
        ("answer: weight(word)", "answer: word * 2", 14, "a word of bits and a whole number"),
        ("answer: weight(word)", "answer: weight(3)", 14, "Check the arguments: weight(word)"),
        ("answer: weight(word)", "answer: word[8]", 14, "counts from 0"),
        ("answer: weight(word)", "answer: weight", 14, "is a function"),
        ("    needs: ones", "    partial: yes", 19, "'partial' must be bit, element, row or member"),
        ("    needs: ones", "    partial: 50%", 19, "max: 0.5}, not '50%'"),
        ("answer: weight(word)", "answer: size", 14, "'size' is hidden"),
        ("answer: weight(word)", "answer: even", 14, "Only later parts"),
        ("answer: weight(word)", "answer: pick([1, 2])", 14, "random"),
        ("answer: weight(word)", "answer: \"'many'\"", 14, "does not suit its type"),
        ("{{ word }}", "{{ size }}", 9, "'size' is hidden"),
        ("{{ word }}", "{{ ones }}", 9, "Only later parts"),
        ("{{ word }}", "{{ word ", 9, "tags"),
        ("{{ word }}", "{% include '/etc/hostname' %}", 9, "cannot use 'include'"),
        ("{{ word }}", "![x](../secret.png)", 9, "outside the problem's folder"),
        ("{{ word }}", "![x](https://example.org/a.png)", 9, "outside the problem's folder"),
        ("weight(word) > 0", "weight(word) > 8", 6, "Loosen it"),
        ("needs: ones", "needs: one", 19, "Did you mean 'ones'?"),
        ("    needs: ones", "    points: lots", 19, "must be a number"),
        ("    needs: ones", "    partial: bit", 19, "Remove `partial`"),
        ("    needs: ones", "    mistakes:\n      - {answer: 1, fedback: x}", 20, "Did you mean 'feedback'?"),
        ("random_bits(size)", "flip(zeros(size), 1)", 4, "holds a comma"),
        ("default: 8, ", "", 3, "either `default` or `draw`"),
        ("  ones:", "  word:", 11, "used twice"),
        ("    ask: Even?", "\task: Even?", 16, "not tabs"),
        ("title: Parity", "title: !!python/object/apply:os.getcwd []", 1, "not allowed"),
        ("title: Parity", "format: 2\ntitle: Parity", 1, "Upgrade"),
        ("title: Parity\n", "", 1, "'title' is missing"),
    ],
)
def test_a_fault_is_named_with_its_line(tmp_path, old, new, line, words):
    assert old in GOOD
    with pytest.raises(grader.InputError) as caught:
        solve(tmp_path, GOOD.replace(old, new))
    assert str(caught.value).startswith(f"{tmp_path / 'p.yaml'}:{line}: ")
    assert words in str(caught.value)
    assert "grader.coding" not in caught.value.message


def test_scalars_stay_as_written():
    data = parse_yaml("a: 0101\nb: 0171\nc: no\nd: 1e-3\ne: 0x1F\nf: 1:30\ng: ~", "x").data
    assert list(data.values()) == ["0101", "0171", "no", "1e-3", "0x1F", "1:30", "~"]


def test_bits_with_leading_zeros_are_bits(tmp_path):
    solved = solve(tmp_path, GOOD.replace("draw: random_bits(size)", "default: 0101"))
    assert solved["params"] == {"word": "0101"}
    assert solved["parts"]["ones"]["key"] == "2"


def test_anchors_and_merges_work():
    data = parse_yaml("a: &x {p: 1, q: 2}\nb: {<<: *x, q: 3}", "x").data
    assert data["b"] == {"p": "1", "q": "3"}


@pytest.mark.parametrize(
    "text",
    [
        "a0: &a0 [x, x]\n" + "".join(f"a{i}: &a{i} [*a{i - 1}, *a{i - 1}]\n" for i in range(1, 60)),
        "a: &a 1\nb: [" + "*a, " * 300 + "]",
        "a: " + "[" * 100 + "]" * 100,
    ],
    ids=["expansion", "aliases", "nesting"],
)
def test_runaway_yaml_is_refused_by_its_limit(text):
    with pytest.raises(grader.InputError, match="over the limit of"):
        parse_yaml(text, "x")


def test_a_file_pasted_from_a_web_page_loads(tmp_path):
    assert solve(tmp_path, GOOD.replace(" ", "\u00a0")) == solve(tmp_path, GOOD)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_on_windows_loads(tmp_path, encoding):
    (tmp_path / "p.yaml").write_bytes(GOOD.replace("\n", "\r\n").encode(encoding))
    assert grader.solve(tmp_path / "p.yaml", {"word": "0111"}).to_dict()["parts"]["ones"]["key"] == "3"


@pytest.mark.parametrize(
    "expression",
    [
        "word.__class__",
        "''.__class__.__mro__",
        "weight.__globals__",
        "word.flip.__func__",
        "'{0.__class__}'.format(word)",
        "word | attr('__class__')",
        "[word] | map(attribute='__class__') | first",
        "lipsum()",
        "[1, 2] | random",
        "9 ** (9 ** 9)",
        "'x' * 10 ** 10",
        "[0] * 10 ** 10",
        "'x'.center(10 ** 10)",
        "'%9999999999d' % 1",
        "range(10 ** 10)",
        "zeros(10 ** 10)",
    ],
)
def test_the_sandbox_refuses(tmp_path, expression):
    with pytest.raises(grader.InputError):
        solve(tmp_path, GOOD.replace("answer: weight(word)", f'answer: "({expression}) | string | length"'))


def test_loops_in_a_text_are_bounded(tmp_path):
    loops = "{% set r = range(9999) %}" + "{% for i in r %}" * 3 + "{% endfor %}" * 3
    (tmp_path / "p.yaml").write_text(GOOD.replace("{{ word }}", loops))
    assert "limit" in grader.check([tmp_path / "p.yaml"], variants=2)[0].failure


@pytest.mark.parametrize(
    "lets",
    [
        ["[range(100000)] * 100000"],
        ["range(100000) | map('range')"],
        ["['x' * 100000] * 100000"],
        ["[2 ** 9000] * 100000"],
        ["range(100000) | select('in', range(100000))"],
        ["range(100000)", *(f"[v{i}, v{i}]" for i in range(40))],
        ["range(100000)", *(f"{{1: v{i}, 2: v{i}}}" for i in range(40))],
        ["1" + " + 1" * 60_000],
        ["1"] * 6000,
    ],
    ids=lambda lets: lets[-1][:40],
)
def test_lists_within_lists_and_long_code_meet_a_limit(tmp_path, lets):
    text = GOOD.replace("answer: weight(word)", f"answer: v{len(lets) - 1} | length")
    with pytest.raises(grader.InputError, match="over the limit of"):
        solve(tmp_path, text + "let:\n" + "".join(f'  v{i}: "{code}"\n' for i, code in enumerate(lets)))


@pytest.mark.parametrize("command", ["solve", "check"])
def test_a_guessed_code_page_is_reported(tmp_path, command):
    (tmp_path / "p.yaml").write_bytes(GOOD.replace("Parity", "欣些表ゲォゴオ").encode("cp932"))
    done = call_grader(command, tmp_path / "p.yaml")
    assert "UTF-8" in done.stdout + done.stderr
