"""The grammar of polynomials and formulas. It only builds a tree: each type decides what the tree may hold.

sum      = [sign] product {sign product}
product  = power {["*" | "/"] power}
power    = atom {"!"} ["^" exponent] ["choose" power]
exponent = [sign] atom ["^" exponent]
atom     = number | letter | "?" | bracket sum bracket | function arguments
"""

from __future__ import annotations

import re
from typing import NamedTuple

from grader import limits
from grader.answers.base import Unreadable
from grader.answers.parsing.patterns import regex
from grader.answers.parsing.tidying import quote


class Node(NamedTuple):
    kind: str  # number, letter, sum, product, negative, inverse, power, or the name of a function
    text: str = ""
    children: tuple[Node, ...] = ()


_FUNCTIONS = {
    **dict.fromkeys(("binomial", "binom", "nchoosek", "combin", "comb", "ncr", "choose", "c"), ("choose", 2)),
    **{name: (name, 1) for name in ("factorial", "floor", "ceil", "sqrt", "log2")},
    "frac": ("frac", 2),
}
_WORDS = "|".join(sorted({*_FUNCTIONS, "alpha"}, key=len, reverse=True))
_TOKEN = regex(rf"(\s*)({_WORDS}|\d+(?:\.\d+)?|\.\d+|\*\*|\S)")
_CLOSE = {"(": ")", "[": "]", "{": "}"}


def parse(text: str, functions: bool = False) -> Node:
    """The tree of tidied text. Case is ignored, α is the letter a, and x3 is x^3 unless `functions` is set.

    >>> [term.kind for term in parse("x3 + 2x + 1").children]
    ['power', 'product', 'number']
    """
    parser = _Parser(text, functions)
    tree = parser.sum()
    if parser.next:
        raise parser.surprise()
    return tree


class _Parser:
    def __init__(self, text: str, functions: bool) -> None:
        found = _TOKEN.findall(re.sub(r"\s+", " ", text.lower().strip()))
        same = {"**": "^", "alpha": "a", "α": "a"}
        self.tokens = [same.get(token, token) for _, token in found] + ["", ""]
        self.spaced = [bool(space) for space, _ in found] + [True, True]
        self.functions = functions
        self.at = self.depth = 0

    @property
    def next(self) -> str:
        return self.tokens[self.at]

    def take(self, *tokens: str) -> str:
        token = self.next
        if token not in tokens:
            return ""
        self.at += 1
        return token

    def expect(self, token: str) -> None:
        if not self.take(token):
            raise self.surprise()

    def surprise(self) -> Unreadable:
        return Unreadable(f"did not expect {quote(self.next)} there" if self.next else "the end is missing")

    def deeper(self) -> None:
        self.depth += 1
        if self.depth > limits.ANSWER_DEPTH:
            raise Unreadable(f"brackets and powers are nested more than {limits.ANSWER_DEPTH} deep")

    def sum(self) -> Node:
        self.deeper()
        terms: list[Node] = []
        sign = self.take("+", "-")
        while sign or not terms:
            term = self.product()
            terms.append(Node("negative", "", (term,)) if sign == "-" else term)
            sign = self.take("+", "-")
        self.depth -= 1
        return terms[0] if len(terms) == 1 else Node("sum", "", tuple(terms))

    def product(self) -> Node:
        factors = [self.power()]
        while True:
            if operator := self.take("*", "/"):
                factor = self.power()
                factors.append(Node("inverse", "", (factor,)) if operator == "/" else factor)
            elif self.next[:1].isalpha() or self.next in _CLOSE:
                self.check_implied(factors)
                factors.append(self.power())
            else:
                return factors[0] if len(factors) == 1 else Node("product", "", tuple(factors))

    def check_implied(self, factors: list[Node]) -> None:
        """1/2n may be n/2 or 1/(2n). Only a plain fraction, set apart from what follows, is safe."""
        if factors[-1].kind == "inverse":
            plain = factors[-2].kind == factors[-1].children[0].kind == "number"
            if not (plain and self.spaced[self.at]):
                raise Unreadable("it is not clear how far the division reaches; add brackets")

    def power(self) -> Node:
        base = self.atom()
        if base.kind == "letter" and self.next.isdigit() and not (self.spaced[self.at] or self.functions):
            return Node("power", "", (base, self.atom()))
        if self.take("!"):
            base = Node("factorial", "", (base,))
        if self.take("^"):
            base = Node("power", "", (base, self.exponent()))
        infix = self.next == "choose" or (self.next == "c" and self.tokens[self.at + 1].isdigit())
        if self.functions and infix:
            self.at += 1
            base = Node("choose", "", (base, self.atom()))
        return base

    def exponent(self) -> Node:
        self.deeper()
        sign = self.take("+", "-")
        node = self.atom()
        if self.take("^"):
            node = Node("power", "", (node, self.exponent()))
        self.depth -= 1
        return Node("negative", "", (node,)) if sign == "-" else node

    def atom(self) -> Node:
        token = self.next
        if token in _CLOSE:
            self.at += 1
            inner = self.sum()
            self.expect(_CLOSE[token])
            return inner
        if self.functions and token in _FUNCTIONS and self.tokens[self.at + 1] in _CLOSE:
            self.at += 1
            return self.call(*_FUNCTIONS[token])
        if token[-1:].isdecimal() and not token[0].isalpha():
            if len(token) > limits.ANSWER_DIGITS:
                raise Unreadable(f"a number has at most {limits.ANSWER_DIGITS} digits")
            self.at += 1
            return Node("number", token)
        if len(token) == 1 and (token.isalpha() or token == "?"):
            self.at += 1
            return Node("letter", token)
        raise self.surprise()

    def call(self, name: str, count: int) -> Node:
        close = _CLOSE[self.take(*_CLOSE)]
        arguments = [self.sum()]
        if count == 2:
            if not self.take(",", ";"):  # LaTeX's {n}{2}
                self.expect("}")
                self.expect("{")
            arguments.append(self.sum())
        self.expect(close)
        if name == "frac":
            return Node("product", "", (arguments[0], Node("inverse", "", (arguments[1],))))
        return Node(name, "", tuple(arguments))
