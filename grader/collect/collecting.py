"""From the paths that an instructor gives to every attempt by every student."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from concurrent.futures import Executor
from pathlib import Path

from grader.collect.files import file_attempts
from grader.collect.ledger import Collected, Expected, Ledger
from grader.collect.reading import gather
from grader.collect.tables import learn_identifiers, table_attempts
from grader.errors import InputError, Place
from grader.files.archives import read_file
from grader.records import Kind
from grader.sheets.carriers import parse_sheet
from grader.sheets.labels import Labels
from grader.sheets.responses import stated_parts
from grader.sheets.sheet import Sheet

__all__ = ["Collected", "Expected", "Sheet", "collect", "read_sheet"]


def collect(
    paths: Sequence[Path],
    expected: Expected,
    *,
    columns: Mapping[str, str] | None = None,
    executor: Executor | None = None,
) -> Collected:
    """Every attempt in files, folders, zips and response tables, and a review item for all that is in doubt.

    `columns` maps a column's header, or its number counting from 1, to a label. Sheets are read through
    `executor` if there is one. The order of the result depends only on the input.
    """
    for path in paths:
        if not path.exists():
            raise InputError("there is no such file or folder. Check the path.", Place(str(path)))
    ledger = Ledger(expected)
    stated = stated_parts(columns or {}, ledger.labels)
    found = gather(paths, ledger, executor)
    handins = learn_identifiers(found.tables, ledger)
    file_attempts(found.files, handins, ledger)
    table_attempts(found.tables, stated, {str(path) for path in paths}, ledger)
    return ledger.close()


def read_sheet(path: Path, labels: Sequence[str] | None = None) -> Sheet:
    """One PDF, text sheet or document. What is wrong with its content is in `problems`, not raised."""
    sheet = parse_sheet(read_file(path), str(path), Labels(labels) if labels else None)
    if not sheet.answers and not sheet.refusal:
        sheet.refuse(
            Kind.NO_ANSWERS, "it has no lines like `1a: answer`. Use the answer sheet that was issued."
        )
    return sheet
