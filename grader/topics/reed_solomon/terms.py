"""Field elements and polynomials as cells of a table."""

from grader.authoring import Shown, raised, show
from grader.coding.field import Element


def cell(element: Element) -> Shown:
    """For a table: as wide as any element of its field, so that the table has one shape for all students."""
    widest = show(element.field.alpha(element.field.size - 2)).text
    return Shown("symbols", show(element).text.ljust(len(widest)))


def with_bits(element: Element) -> Shown:
    return Shown("symbols", f"{cell(element).text} = {element.bits}")


def term_cell(factor: Element, power: int, top: int, form: str = "{}") -> Shown:
    """`factor` times a power of x, inside `form`. It is as wide as any term up to the power `top`."""
    name = {0: "", 1: "x"}.get(power, f"x{raised(str(power))}")
    text = name if factor.value == 1 and name else show(factor).text + name
    widest = form.format(f"{cell(factor).text}x{raised(str(top))}")
    return Shown("symbols", form.format(text).ljust(len(widest)))
