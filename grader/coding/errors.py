"""How the solver refuses an argument."""

MAX_ENUMERATION = 1 << 16
MAX_BITS = 1 << 16


class CodingError(ValueError):
    """An argument makes no mathematical sense. The message names it, the rule and the value."""


def limit_enumeration(count: int, what: str) -> None:
    """Refuse, before starting, to list more than `MAX_ENUMERATION` things."""
    if count > MAX_ENUMERATION:
        size = f"{count:,}" if count < 1 << 24 else f"at least 2^{count.bit_length() - 1}"
        raise CodingError(f"there are {size} {what}, and the limit is {MAX_ENUMERATION:,}")
