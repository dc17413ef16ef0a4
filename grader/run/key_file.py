"""key.csv: each student's right answers."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from grader.files.spreadsheet import write_csv
from grader.problems.assignment import Assignment
from grader.problems.variant import Variant
from grader.run.folder import RunFolder
from grader.run.issued import Issued
from grader.run.names import KEY

Keys = dict[str, str]  # label -> key


def keys_of(assignment: Assignment, variants: Sequence[Variant]) -> Keys:
    return {
        label: variant.key_text(name) or ""
        for item, variant in zip(assignment.items, variants, strict=True)
        for name, label in item.asked.items()
    }


def write_key(folder: RunFolder, issued: Issued, keys: Mapping[str, Keys]) -> None:
    labels = issued.assignment.labels
    rows = [[s.id, s.name, *(keys[s.id].get(label, "") for label in labels)] for s in issued.students]
    folder.write_if_changed(KEY, write_csv([["id", "name", *labels], *rows]))
