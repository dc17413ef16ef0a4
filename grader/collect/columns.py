"""The columns of a response table that found no part, and the parts that found no column."""

from __future__ import annotations

from collections.abc import Sequence

from grader.records import Kind, ReviewItem
from grader.sheets.labels import split_label
from grader.sheets.responses import Mapper
from grader.sheets.sheet import Sheet


def nothing_placed(mapper: Mapper) -> str:
    """Why no row can be marked, if no column found a part."""
    if mapper.covered or mapper.essays or not mapper.unmapped:
        return ""
    remedy = _remedy(mapper, mapper.labels.all[0])
    return f"no column is named after a part. The columns are {mapper.unmapped_list()}. {remedy}"


def column_problems(mapper: Mapper, sheets: Sequence[Sheet]) -> list[ReviewItem]:
    """What the rows may have lost. `mapper` has read `sheets`."""
    absent = [label for label in mapper.labels.all if label not in mapper.covered]
    remedy = _remedy(mapper, (absent or mapper.labels.all)[0])
    in_essays = not mapper.covered or 2 * mapper.essays > sum(sheet.filled for sheet in sheets)
    if absent and not in_essays:
        others = f" Not placed: column {mapper.unmapped_list()}. {remedy}" if mapper.unmapped else ""
        reason = f"no column is for {', '.join(absent)}, so every row has that blank.{others}"
        return [ReviewItem(Kind.MISSING_COLUMN, reason, answer=", ".join(absent))]
    if variants := _other_wordings(mapper, sheets):
        return variants
    if any(split_label(title) for title in mapper.unmapped.values()):
        reason = f"column {mapper.unmapped_list()} belongs to no part, and was not marked. {remedy}"
        return [ReviewItem(Kind.UNKNOWN_LABEL, reason, answer=mapper.unmapped_list())]
    return []


def _other_wordings(mapper: Mapper, sheets: Sequence[Sheet]) -> list[ReviewItem]:
    """Unplaced columns that seem to hold a part for those who drew another wording of its question."""
    answered = {label for sheet in sheets for label, text in sheet.answers.items() if text}
    items = []
    for column, blank in mapper.blank_beside.items():
        if label := min(blank & answered & mapper.covered, default=""):
            title = f"column {column + 1} '{mapper.unmapped[column][:40]}'"
            reason = (
                f"{title} was not marked, and every row that fills it has {label} blank. "
                f"If it is that part, add --column {label}={column + 1}."
            )
            items.append(ReviewItem(Kind.MISSING_COLUMN, reason, answer=title))
    return items


def _remedy(mapper: Mapper, label: str) -> str:
    example = f"--column {label}={min(mapper.unmapped, default=0) + 1}"
    return f"Start each question with its label, or state the mapping, as in {example}."
