"""Answers that were read from paper. One that is in doubt has no mark until a person has seen it."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from grader.marking.overrides import Overrides
from grader.records import Kind, PartResult, ReviewItem, Source, Submission

UNREAD = re.compile(r"\[handwritten \w+\]")  # stands in an answer for writing that only a person can read


def transcribe_me(picture: str) -> str:
    """The stand-in that `UNREAD` matches. It differs for each piece of handwriting."""
    return f"[handwritten {picture.rpartition('/')[2][:6]}]"


def with_handwriting(
    work: Submission, parts: Mapping[str, PartResult], review: Sequence[ReviewItem], overrides: Overrides
) -> tuple[dict[str, PartResult], list[ReviewItem]]:
    """The parts with no points where a doubt is open, and the items with those doubts and their pictures."""
    parts, items = dict(parts), list(review)
    for label, reason in work.doubts.items():
        part = parts.get(label)
        if part is None or not part.max or part.outcome == "manual" or (label, part.typed) in overrides.meant:
            continue
        if UNREAD.search(part.typed):  # The student must not be told that it is no number.
            parts[label] = part = part._replace(feedback="")
        kind = Kind.MISSING_PAGE if label in work.missing else Kind.HANDWRITING
        doubt = ReviewItem(kind, reason, work.source, work.student_id, label, part.typed, digest=work.digest)
        items = [item for item in items if (item.label, item.kind) != (label, Kind.UNREADABLE)] + [doubt]
        if not overrides.settles(doubt):
            parts[label] = part._replace(points=None)
    return parts, [_as_scanned(item, work) for item in items]


def _as_scanned(item: ReviewItem, work: Submission) -> ReviewItem:
    """A manual part whose page is missing must not pass for a blank one."""
    if item.kind == Kind.MANUAL and item.label in work.missing:
        cause = work.doubts[item.label].partition(". ")[0]
        item = replace(item, reason=f"{cause}, so this answer may not be blank. {item.reason}")
    return replace(item, picture=work.pictures.get(item.label, ""))


def with_stray_pages(
    works: Sequence[Submission], listed: Sequence[ReviewItem], labels: Sequence[str]
) -> Sequence[Submission]:
    """One student's attempts, in which a stray page of theirs is the picture of each part that is missing."""
    strays = [item for item in listed if item.kind == Kind.UNPLACED_PAGE]
    if not strays:
        return works
    first = strays[0]
    if not works:
        doubts = dict.fromkeys(labels, "none of this student's pages could be read. Type the answer.")
        source = Source.of(first.source)
        works = [Submission(first.student_id, {}, source, digest=first.digest, doubts=doubts, missing=labels)]
    return [replace(w, pictures={**dict.fromkeys(w.missing, first.picture), **w.pictures}) for w in works]
