"""One variant of one problem: its key, and marks for any answers given."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from grader.loading.bank import find_problem
from grader.loading.plugins import Paths, read_plugins
from grader.marking.parts import Mark, mark_variant
from grader.problems.drawing import Drawer
from grader.problems.variant import Variant
from grader.problems.yamlfile import as_typed


@dataclass(frozen=True)
class Solution:
    variant: Variant
    marks: Mapping[str, Mark]
    warnings: Sequence[str] = ()

    def to_dict(self) -> dict[str, Any]:
        problem = self.variant.problem
        parts = {
            name: {
                "type": part.rule.name,
                "points": int(part.points) if part.points == int(part.points) else part.points,
                "key": self.marks[name].key,
                "credit": self.marks[name].credit,
                "outcome": self.marks[name].outcome,
                "feedback": self.marks[name].feedback,
                "read": self.marks[name].read,
            }
            | ({"optional": True} if part.optional else {})
            for name, part in problem.parts.items()
        }
        return {"problem": problem.id, "params": dict(self.variant.printed), "parts": parts}


def solve(
    problem: str | os.PathLike[str],
    values: Mapping[str, Any] | None = None,
    answers: Mapping[str, Any] | None = None,
    seed: int | str = 0,
    *,
    plugins: Paths = (),
) -> Solution:
    """Draw and solve one variant. `values` pins parameters; both it and `answers` hold text as typed.

    >>> solve("crc-encode", {"data": "1001", "generator": "1101"}).to_dict()["parts"]["remainder"]["key"]
    '011'
    """
    warnings: list[str] = []
    found = find_problem(problem, warnings=warnings, plugins=read_plugins(plugins))
    for name in answers or {}:
        found.require_part(name)
    pins = {name: as_typed(value) for name, value in (values or {}).items()}
    variant = Drawer(found, pins).draw(str(seed), "")
    typed = {name: as_typed(value) for name, value in (answers or {}).items()}
    return Solution(variant, mark_variant(variant, typed), warnings)
