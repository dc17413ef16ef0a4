"""Source coding: the tree of a prefix code."""

from collections.abc import Sequence
from itertools import count

from grader.authoring import ADVANCE, SOLID, Canvas, Figure, display
from grader.coding.prefix_codes import CodeTree, Node
from grader.topics.information.working import number_texts

_ROW, _SIZE = 19.0, 8.5
_CHARACTER = ADVANCE * _SIZE


@display
def code_tree(tree: CodeTree, names: Sequence[str]) -> Figure:
    """A `huffman_tree` or `fano_tree`, from its root at the left to each symbol and its codeword."""
    weights = [tree.root.weight, *(branch.weight for step in tree.steps for branch in step.branches)]
    texts = dict(zip(weights, number_texts(weights), strict=True))
    digits, depth = max(map(len, texts.values())), max(map(len, tree.code))
    level = 26 + _CHARACTER * digits
    leaves_at = level * (depth + 1)
    room = max(map(len, names))
    canvas = Canvas(
        leaves_at + _CHARACTER * (room + digits + depth + 7), _ROW * (len(names) + tree.dummies) + 6
    )
    rows = count()

    def place(node: Node, word: str) -> float:
        """Draw a node and all below it. The result is how far down the node stands."""
        if not node.branches:
            y = 14 + _ROW * next(rows)
            name = names[node.symbols[0]] if node.symbols else "∅"
            canvas.text(leaves_at + 5, y, name, _SIZE, "start", bold=bool(node.symbols))
            canvas.text(leaves_at + 5 + _CHARACTER * (room + 2), y, texts[node.weight], _SIZE, "start")
            if node.symbols:
                canvas.text(leaves_at + 5 + _CHARACTER * (room + digits + 4), y, word, _SIZE, "start", True)
            return y
        x = level * (len(word) + 1)
        ys = [place(branch, f"{word}{digit}") for digit, branch in enumerate(node.branches)]
        for digit, (branch, y) in enumerate(zip(node.branches, ys, strict=True)):
            canvas.line((x, y), (x + level if branch.branches else leaves_at, y))
            canvas.text(x + 7, y - 6, str(digit), _SIZE, bold=True)
        middle = (ys[0] + ys[-1]) / 2
        canvas.line((x, ys[0]), (x, ys[-1]))
        canvas.circle(x, middle, 2, SOLID)
        canvas.text(x - 4, middle - 6, texts[node.weight], _SIZE, "end")
        return middle

    place(tree.root, "")
    listed = ", ".join(f"{name} is {word}" for name, word in zip(names, tree.code, strict=True))
    return canvas.figure(f"The code tree. Read from its root, {listed}.")
