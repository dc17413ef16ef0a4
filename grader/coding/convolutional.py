"""Feed-forward convolutional codes of rate 1/n.

A generator's leftmost tap takes the current input. A state is the previous inputs, newest first, and
is numbered by reading them in binary. The encoder starts in state 0 and emits the generators in order.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, cached_property, lru_cache, reduce

from grader.coding.bits import Bits
from grader.coding.block import block_syndrome
from grader.coding.errors import CodingError
from grader.coding.polynomial import Poly2, poly_gcd

MAX_CONSTRAINT_LENGTH = 9
MAX_OUTPUTS = 8
MAX_STEPS = 1024


@dataclass(frozen=True)
class Transition:
    state: Bits
    input: int
    next_state: Bits
    output: Bits


@dataclass(frozen=True)
class ConvolutionalCode:
    """The code with these generators.

    >>> code = ConvolutionalCode((Bits("111"), Bits("110")))
    >>> code.constraint_length, str(code.encode(Bits("10"), terminated=True))
    (3, '11111000')
    """

    generators: tuple[Bits, ...]

    def __post_init__(self) -> None:
        if not 2 <= self.outputs <= MAX_OUTPUTS:
            raise CodingError(
                f"a code has 2 to {MAX_OUTPUTS} generators, separated by spaces, not {self.outputs}"
            )
        if not 2 <= self.constraint_length <= MAX_CONSTRAINT_LENGTH:
            raise CodingError(
                f"generators have 2 to {MAX_CONSTRAINT_LENGTH} taps (the constraint length), "
                f"not {self.constraint_length}"
            )
        shown = " ".join(map(str, self.generators))
        if any(len(taps) != self.constraint_length for taps in self.generators):
            raise CodingError(f"the generators {shown} must have one length")
        if not all(taps.value for taps in self.generators):
            raise CodingError(f"one of the generators {shown} is all 0s, so its output would carry nothing")
        for end, shift in (("starts", self.memory), ("ends", 0)):
            if not any(taps.value >> shift & 1 for taps in self.generators):
                raise CodingError(
                    f"each of the generators {shown} {end} with 0, so the constraint length is less "
                    f"than {self.constraint_length}. Drop that 0 from each"
                )

    @cached_property
    def outputs(self) -> int:
        return len(self.generators)

    @property
    def rate(self) -> Fraction:
        return Fraction(1, self.outputs)

    @property
    def constraint_length(self) -> int:
        return len(self.generators[0])

    @cached_property
    def memory(self) -> int:
        return self.constraint_length - 1

    @cached_property
    def states(self) -> tuple[Bits, ...]:
        return _words(self.memory)

    @property
    def symbols(self) -> tuple[Bits, ...]:
        """Every group of bits that one step might receive, in order."""
        return _words(self.outputs)

    @cached_property
    def labels(self) -> tuple[int, ...]:
        """The output for each window: the input bit, then the state. `window >> 1` is the next state."""
        # Each output bit is a parity check of the window, just as each bit of a syndrome is.
        return tuple(block_syndrome(word, self.generators).value for word in _words(self.constraint_length))

    @cached_property
    def transitions(self) -> tuple[Transition, ...]:
        """For each state in order, input 0 and then input 1."""
        windows = [(state, bit, bit << self.memory | state.value) for state in self.states for bit in (0, 1)]
        return tuple(
            Transition(state, bit, self.states[window >> 1], self.symbols[self.labels[window]])
            for state, bit, window in windows
        )

    @property
    def catastrophic(self) -> bool:
        """Whether the generators share a factor, so that a few channel errors can corrupt every later bit."""
        return reduce(poly_gcd, [Poly2(taps.value) for taps in self.generators]).degree > 0

    def walk(self, message: Bits, terminated: bool) -> tuple[Transition, ...]:
        """The transitions that encode the message, with a tail of `memory` 0s if it is terminated."""
        if not 1 <= len(message) <= MAX_STEPS:
            raise CodingError(f"a message has 1 to {MAX_STEPS:,} bits, not {len(message):,}")
        steps, state = [], 0
        for bit in [*message, *[0] * (self.memory * terminated)]:
            steps.append(self.transitions[2 * state + bit])
            state = steps[-1].next_state.value
        return tuple(steps)

    def encode(self, message: Bits, terminated: bool) -> Bits:
        return sum((step.output for step in self.walk(message, terminated)), Bits())

    def message_length(self, count: int, terminated: bool, what: str = "received bits") -> int:
        """How many message bits a codeword of `count` bits carries."""
        steps, spare = divmod(count, self.outputs)
        if spare:
            raise CodingError(
                f"each step sends {self.outputs} bits, so the number of {what} must be a multiple "
                f"of {self.outputs}, not {count}"
            )
        tail = self.memory * terminated
        if not tail < steps <= MAX_STEPS:
            raise CodingError(
                f"{count:,} {what} make {steps:,} steps, and there must be {tail + 1} to {MAX_STEPS:,}"
                + f", since the tail alone takes {tail}" * terminated
            )
        return steps - tail

    def groups(self, word: Bits) -> tuple[Bits, ...]:
        """A word cut into the bits of each step."""
        words, size = self.symbols, self.outputs
        if len(word) % size:
            raise CodingError(f"each step sends {size} bits, so a word cannot have {len(word)}")
        return tuple(
            [words[word.value >> shift & len(words) - 1] for shift in range(len(word) - size, -1, -size)]
        )


@cache
def _words(size: int) -> tuple[Bits, ...]:
    return tuple(Bits.from_int(value, size) for value in range(1 << size))


_shared_code = lru_cache(maxsize=1024)(ConvolutionalCode)


def code_of(generators: Iterable[Bits]) -> ConvolutionalCode:
    """The code with these generators, shared so that its tables are built once."""
    generators = tuple(generators)
    if generators and not isinstance(generators[0], Bits):
        raise CodingError(
            f"these generators have {len(generators)} rows, so the code has {len(generators)} inputs. "
            "This problem needs a code of rate 1/n: give one row of generators, such as 111 101"
        )
    return _shared_code(generators)
