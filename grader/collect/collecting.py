"""From the paths that an instructor gives to every attempt by every student."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from grader.collect.collected import Collected
from grader.collect.expected import Expected
from grader.collect.files import file_attempts
from grader.collect.reading import read_files
from grader.collect.scans import Scanning
from grader.collect.tables import layout_of, table_attempts
from grader.collect.worksheets import learn_identifiers, not_received, read_worksheets
from grader.errors import InputError, Place
from grader.files.archives import read_file
from grader.lms.systems import PLAIN
from grader.records import Kind
from grader.sheets.carriers import parse_sheet
from grader.sheets.identity import Directory
from grader.sheets.labels import Labels
from grader.sheets.sheet import Sheet
from grader.workers import Workers


def collect(
    paths: Sequence[Path],
    expected: Expected,
    *,
    columns: Mapping[str, str] | None = None,
    workers: Workers | None = None,
    scanning: Scanning | None = None,
) -> Collected:
    """Every attempt in files, folders, zips and response tables, and a review item for all that is in doubt.

    `columns` maps a column's header, or its number counting from 1, to a label. The order of the result
    depends only on the input. With `scanning`, work on paper comes as pages that are still to be joined.
    """
    for path in paths:
        if not path.exists():
            raise InputError("there is no such file or folder. Check the path.", Place(str(path)))
    directory, labels = Directory(expected.students), Labels(expected.labels)
    files, tables = read_files(paths, directory, labels, workers or Workers(1), scanning)
    gradebooks = [table for table in tables if table.system is not PLAIN and not layout_of(table, labels)]
    responses = [table for table in tables if table not in gradebooks]
    learn_identifiers(gradebooks, directory)
    worksheet, remarks = read_worksheets(gradebooks, directory)
    found = Collected.of(
        [
            remarks,
            *file_attempts(files, worksheet, expected, directory),
            *not_received(worksheet, files, expected, directory),
            *table_attempts(responses, expected, directory, columns or {}, set(map(str, paths))),
        ]
    )
    return replace(
        found, notes=list(dict.fromkeys(found.notes)), warnings=list(dict.fromkeys(found.warnings))
    )


def read_sheet(path: Path, labels: Sequence[str] | None = None) -> Sheet:
    """One PDF, text sheet or document. What is wrong with its content is in `problems`, not raised."""
    sheet = parse_sheet(read_file(path), str(path), Labels(labels) if labels else None)
    if not sheet.answers and not sheet.refusal:
        sheet.refuse(
            Kind.NO_ANSWERS, "it has no lines like `1a: answer`. Use the answer sheet that was issued."
        )
    return sheet
