"""CRCs and shift registers: functions and draws."""

from grader.authoring import Stream, draw, expose, function
from grader.coding import crc
from grader.coding.bits import Bits
from grader.coding.crc import crc_degree, crc_quotient, crc_syndrome
from grader.coding.errors import CodingError, limit_enumeration
from grader.coding.factoring import poly_factors
from grader.coding.polynomial import Poly2

expose(crc_degree, crc.crc_remainder, crc.crc_encode, crc_syndrome, crc_quotient)

_MOST_STEPS = 256  # of a division in which a slip is looked for


@function
def crc_order(word: Bits | None, order: str) -> Bits | None:
    """A word from the highest power as it is written in `high` or `low` order, or the other way round."""
    return None if word is None else crc.crc_order(word, order)


@function
def crc_bring_down(left: Bits, bit: int, generator: Poly2) -> Bits:
    """One step of a long division: the r bits that are left after one more bit is brought down."""
    return crc_syndrome(left + Bits.from_int(bit, 1), generator)


@function
def crc_working(word: Bits, generator: Poly2) -> tuple[Bits, ...]:
    """What is left at each step of a long division, as the bits after the first r are brought down."""
    clocks = crc.shift_register(word, generator, "decoder")
    return tuple(clock.state.reverse() for clock in clocks[generator.degree :])


@function
def crc_is_worked(working: tuple[Bits, ...], word: Bits, generator: Poly2) -> bool:
    """Whether a long division has every step, and at least three in four follow from the step before."""
    first, rest = word[: generator.degree], word[generator.degree :]
    steps = zip((first, *working), rest, working, strict=False)
    slips = sum(crc_bring_down(before, bit, generator) != after for before, bit, after in steps)
    return len(working) == len(rest) and 4 * slips <= len(rest)


@function
def crc_shows_slips(word: Bits, generator: Poly2) -> bool:
    """Whether the remainder alone can tell one slip in dividing this word from a guess.

    A slip adds the remainder of one power of x, so those must be under a third of all remainders.
    """
    return len(word) <= _MOST_STEPS and 3 * len(word) < 2**generator.degree


@function
def crc_degree_fault(generator: Poly2, degree: int | None) -> str:
    """Why a generator does not have the degree that was set. It is empty if they agree."""
    if degree is None or degree == generator.degree:
        return ""
    fault = f"the generator {generator} has degree {generator.degree}, but `degree` is {degree}"
    if degree < generator.degree:
        return fault
    whole = generator.value | 1 << degree
    return f"{fault}. CRC catalogues leave out the top bit. With it, the generator is 0x{whole:X}"


@function
def crc_missed_pattern(codeword: Bits, generator: Poly2) -> Bits:
    """An error pattern that escapes. If there is a choice, it is not the generator or the codeword."""
    multiples = [(generator * Poly2(factor)).value for factor in (0b11, 0b10)]
    usable = [value for value in multiples if value != codeword.value and value.bit_length() <= len(codeword)]
    return Bits.from_int(usable[0] if usable else generator.value, len(codeword))


@function
def crc_states(bits: Bits, generator: Poly2, circuit: str) -> tuple[Bits, ...]:
    """What the `encoder` or `decoder` shift register holds after each clock, the x^0 cell first."""
    return tuple(clock.state for clock in crc.shift_register(bits, generator, circuit))


@function
def crc_by_integers(word: Bits, generator: Poly2) -> Bits:
    """A mistake: the remainder when the division subtracts with borrows."""
    degree = crc_degree(generator)
    left = word.value % generator.value
    return Bits.from_int(left, max(degree, left.bit_length()))


@function
def crc_by_comparing(word: Bits, generator: Poly2) -> Bits:
    """A mistake: the remainder when 0s are subtracted from each window smaller than the generator."""
    degree = crc_degree(generator)
    window = 0
    for bit in word:
        window = window << 1 | bit
        if window >= generator.value:
            window ^= generator.value
        window &= (1 << degree) - 1
    return Bits.from_int(window, degree)


@function
def crc_stopped_early(word: Bits, generator: Poly2) -> Bits | None:
    """A mistake: the last window is not divided, as it is smaller than the generator. Otherwise None."""
    window = crc_syndrome(word, generator).value ^ generator.value
    stops = crc_quotient(word, generator).value & 1 and window < generator.value
    return Poly2(window).bits if stops else None


@draw
def crc_random_generator(stream: Stream, degree: int) -> Poly2:
    """A generator with a constant term. From degree 3 up, it differs from its own reverse."""
    if degree < 1:
        raise CodingError(f"a generator needs degree 1 or more, not {degree}")
    while True:
        generator = Poly2(1 << degree | stream.bits(degree - 1) << 1 | 1)
        if degree < 3 or generator.bits != generator.bits.reverse():
            return generator


@draw
def crc_random_divisor(stream: Stream, codeword: Bits, degree: int) -> Poly2:
    """A generator that has this codeword, of the degree nearest to the one asked for."""
    if not codeword.value:
        return crc_random_generator(stream, min(degree, len(codeword) - 1))
    divisors = {Poly2(1)}
    for factor in poly_factors(Poly2(codeword.value)):
        divisors |= {divisor * factor for divisor in divisors}
        limit_enumeration(len(divisors), "divisors of the codeword")
    usable = sorted(d for d in divisors if d.value & 1 and 1 <= d.degree < len(codeword))
    if not usable:
        raise CodingError(f"{codeword} is a codeword of no generator with a constant term")
    gap = min(abs(divisor.degree - degree) for divisor in usable)
    return stream.pick([divisor for divisor in usable if abs(divisor.degree - degree) == gap])


@draw
def crc_random_codeword(stream: Stream, data_bits: int, generator: Poly2) -> Bits:
    """A codeword that starts with 1 and whose long division takes about half as many steps as data bits."""
    if data_bits < 1:
        raise CodingError(f"a codeword needs at least 1 data bit, not {data_bits}")
    rest = data_bits - 1
    ones = stream.between(max(0, rest // 2 - 1), min(rest, rest // 2 + 1))
    quotient = Poly2(sum(1 << power for power in (rest, *stream.sample(range(rest), ones))))
    return Bits.from_int((quotient * generator).value, data_bits + crc_degree(generator))


@draw
def crc_random_errors(
    stream: Stream, length: int, generator: Poly2, kind: str, order: str = "high"
) -> tuple[int, ...]:
    """The positions of a `single`, `double`, `odd`, `burst` or `undetected` error in a word."""
    degree = crc_degree(generator)
    if length <= degree:
        raise CodingError(f"a codeword must be longer than its {degree} check bits, not {length} bits long")
    if kind in ("single", "double", "odd"):
        count = {"single": 1, "double": 2, "odd": 3 if length >= 3 else 1}[kind]
        return tuple(sorted(stream.sample(range(1, length + 1), count)))
    if kind == "burst":
        span = stream.between(min(3, degree + 1), degree + 1)
        pattern = Poly2((1 << span) - 1)
    elif kind == "undetected":
        pattern = generator * Poly2(stream.bits(min(3, length - degree)) | 1)
    else:
        raise CodingError(f"an error is single, double, odd, burst or undetected, not {kind!r}")
    last = stream.between(pattern.degree + 1, length)
    return tuple(last - (power if order == "high" else pattern.degree - power) for power in pattern.powers)
