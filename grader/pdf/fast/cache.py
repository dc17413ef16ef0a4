"""A cache with a bound on its size."""

from __future__ import annotations

from collections import OrderedDict
from collections.abc import Callable, Hashable
from typing import Generic, TypeVar

T = TypeVar("T")


class BoundedCache(Generic[T]):
    """Keeps what was used most lately, up to `limit` by the measure of `weigh`.

    >>> store = BoundedCache(5, len)
    >>> store.get(1, lambda: "abc"), store.get(1, lambda: "x"), store.get(2, lambda: "def"), store.weight
    ('abc', 'abc', 'def', 3)
    """

    def __init__(self, limit: int, weigh: Callable[[T], int]) -> None:
        self.limit = limit
        self.weigh = weigh
        self.weight = 0
        self._items: OrderedDict[Hashable, T] = OrderedDict()

    def get(self, key: Hashable, make: Callable[[], T]) -> T:
        if key in self._items:
            self._items.move_to_end(key)
            return self._items[key]
        self._items[key] = item = make()
        self.weight += self.weigh(item)
        while self.weight > self.limit:
            self.weight -= self.weigh(self._items.popitem(last=False)[1])
        return item
