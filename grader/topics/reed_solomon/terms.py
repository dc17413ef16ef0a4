"""Field elements and polynomials as they appear in worked steps."""

from grader.authoring import Prose, show
from grader.coding.field import Element


def tex(value: object) -> str:
    return show(value).tex


def term(factor: Element, name: str) -> str:
    return name if factor.value == 1 and name else f"{tex(factor)} {name}".strip()


def maths(value: object) -> Prose:
    return Prose(f"${tex(value)}$")


def with_bits(element: Element) -> Prose:
    return Prose(f"${tex(element)}$ = `{element.bits}`")
