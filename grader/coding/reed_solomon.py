"""Reed-Solomon codes over GF(2^m), shortened or not, and their two encoders."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property, lru_cache

from grader.coding.errors import CodingError
from grader.coding.field import Element, Field
from grader.coding.field_polynomial import FieldPoly, root_products


@dataclass(frozen=True)
class ReedSolomon:
    """The words of n symbols that vanish at the n - k powers of a from a^first_root on.

    A code with n below 2^m - 1 is shortened: the missing highest powers of x are 0.
    """

    field: Field
    n: int
    k: int
    first_root: int = 1

    def __post_init__(self) -> None:
        size = self.field.size
        if not 2 <= self.n < size:
            raise CodingError(
                f"a Reed-Solomon code over GF({size}) has a length n from 2 to {size - 1}, not {self.n}"
            )
        if not 1 <= self.k < self.n:
            raise CodingError(f"k must be from 1 to n - 1 = {self.n - 1}, not {self.k}")

    @property
    def checks(self) -> int:
        return self.n - self.k

    @property
    def corrects(self) -> int:
        return self.checks // 2

    @cached_property
    def roots(self) -> tuple[Element, ...]:
        return tuple(self.field.alpha(self.first_root + j) for j in range(self.checks))

    @property
    def generator(self) -> FieldPoly:
        return generator_steps(self)[-1]

    def check_word(self, word: FieldPoly, name: str, length: int) -> None:
        """Refuse a word from another field, or one longer than `length` symbols."""
        if word.field != self.field:
            raise CodingError(
                f"the {name} is over the field of {word.field.polynomial}, not {self.field.polynomial}"
            )
        if word.degree >= length:
            raise CodingError(
                f"the {name} has a term in x^{word.degree}, "
                f"but its {length} symbols reach only x^{length - 1}"
            )

    def check_generator(self, generator: FieldPoly) -> None:
        """Refuse a polynomial that has the wrong degree for a generator."""
        if generator.degree != self.checks or generator.erased:
            raise CodingError(f"a generator of {self} has degree {self.checks}, and {generator} does not")

    def __str__(self) -> str:
        return f"RS({self.n}, {self.k})"


@lru_cache(maxsize=64)
def generator_steps(code: ReedSolomon) -> tuple[FieldPoly, ...]:
    """The product of (x + root) over the first root, the first two, and so on to the generator.

    >>> from grader.coding.field import Poly2, gf
    >>> [str(step) for step in generator_steps(ReedSolomon(gf(Poly2(0b1011)), 7, 5))]
    ['x + a', 'x^2 + a^4 x + a^3']
    """
    return root_products(code.roots)


@dataclass(frozen=True)
class EncodingStep:
    """Add `factor` x^`shift` g(x), which is `multiple`, to the running polynomial and get `result`."""

    factor: Element
    shift: int
    multiple: FieldPoly
    result: FieldPoly


@dataclass(frozen=True)
class Encoding:
    start: FieldPoly  # the shifted message that is divided, or 0 for a product
    steps: tuple[EncodingStep, ...]
    codeword: FieldPoly


def encode(
    code: ReedSolomon, message: FieldPoly, encoding: str = "systematic", generator: FieldPoly | None = None
) -> Encoding:
    """Encode as the `product` m(x) g(x), or `systematic`ally, with the message in the highest powers.

    `generator` replaces the code's own, for follow-through from a student's generator.

    >>> from grader.coding.field import Poly2, gf
    >>> f = gf(Poly2(0b1011))
    >>> str(encode(ReedSolomon(f, 7, 5), FieldPoly.of(f, [1, 4]), "product").codeword)
    'a^2 x^3 + a^2 x^2 + x + a^3'
    """
    if encoding not in ("systematic", "product"):
        raise CodingError(f"encoding is systematic or product, not {encoding!r}")
    code.check_word(message, "message", code.k)
    if message.erased:
        raise CodingError("a message cannot have erased symbols")
    generator = code.generator if generator is None else generator
    code.check_generator(generator)

    systematic = encoding == "systematic"
    start = message.shifted(code.checks) if systematic else FieldPoly.of(code.field, [])
    multiplier = start // generator if systematic else message
    running, steps = start, []
    for shift in range(multiplier.degree, -1, -1):
        if factor := multiplier.coefficient(shift):
            multiple = generator.scaled(factor).shifted(shift)
            running += multiple
            steps.append(EncodingStep(factor, shift, multiple, running))
    return Encoding(start, tuple(steps), start + running)
