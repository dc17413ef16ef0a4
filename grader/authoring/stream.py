"""Random streams that are the same on every machine and in every release.

Each is HMAC-SHA-256 in counter mode, keyed by the seed, over the names that identify the draw.
Changing anything here changes students' numbers; the golden variants in the tests would then fail.
"""

from __future__ import annotations

import hmac
import json
from collections.abc import Sequence
from typing import TypeVar

from grader.coding.errors import MAX_BITS, CodingError

T = TypeVar("T")


class Stream:
    def __init__(self, seed: str, *names: str | int) -> None:
        self._key = seed.encode()
        self._message = json.dumps(names).encode()
        self._blocks = 0
        self._pool = 0
        self._pooled = 0

    def bits(self, count: int) -> int:
        """An integer of `count` random bits."""
        if not 0 <= count <= MAX_BITS:
            raise CodingError(f"can draw 0 to {MAX_BITS:,} bits, not {count}")
        while self._pooled < count:
            block = hmac.digest(self._key, self._message + self._blocks.to_bytes(8, "big"), "sha256")
            self._pool |= int.from_bytes(block, "big") << self._pooled
            self._pooled += 256
            self._blocks += 1
        value = self._pool & ((1 << count) - 1)
        self._pool >>= count
        self._pooled -= count
        return value

    def between(self, low: int, high: int) -> int:
        """An integer from `low` to `high`, both included."""
        if high < low:
            raise CodingError(f"there is no integer from {low} to {high}")
        while (value := self.bits((high - low).bit_length())) > high - low:
            pass
        return low + value

    def uniform(self) -> float:
        """A real number in [0, 1)."""
        return self.bits(53) / (1 << 53)

    def pick(self, items: Sequence[T]) -> T:
        if not len(items):
            raise CodingError("there is nothing to pick from")
        return items[self.between(0, len(items) - 1)]

    def sample(self, items: Sequence[T], count: int) -> list[T]:
        """`count` of the items, none twice, in random order."""
        if not 0 <= count <= len(items):
            raise CodingError(f"cannot pick {count} different items from {len(items)}")
        pool = list(items)
        return [pool.pop(self.between(0, len(pool) - 1)) for _ in range(count)]
