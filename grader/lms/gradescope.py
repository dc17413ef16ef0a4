"""Gradescope's roster and course grades. Its submissions come through the autograder."""

from __future__ import annotations

from grader.files.tables import Table
from grader.lms.base import System


class Gradescope(System):
    name = "gradescope"
    title = "Gradescope"
    headers = ("totallatenesshms",)

    def recognises(self, table: Table) -> bool:
        return (
            table.has("sid", "email") and table.column("role", "totallatenesshms", "latenesshms") is not None
        )
