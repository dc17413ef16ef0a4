"""From an attempt's scanned pages to its answers, and to those that a person must read.

An answer is judged as a whole. A misread character seldom turns a wrong answer into a right one, so a
character that earns marks needs less certainty than one that may cost them.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from grader.answers.parsing.rows import HOLE
from grader.coding.bits import Bits
from grader.collect.scans import Scanning
from grader.marking.handwriting import UNREAD
from grader.marking.overrides import Overrides
from grader.marking.student import mark_student
from grader.paper.fields import answer_text
from grader.records import Handwritten, PartResult, ScannedPage, Student, Submission
from grader.run.issued import Issued
from grader.sheets.scan.pictures import Pictures

_LEAST_CERTAINTY = 0.2  # of any character, even in an answer that earns full marks
_FOR_LOST_MARKS = 0.7  # of any character, in a wrong answer that the key says nothing about
_NEAR_MISS = 0.25  # the largest share of wrong bits in a word that still follows the key

_CHECK = "Check it against the picture."


class _Copy(NamedTuple):
    page: ScannedPage
    part: Handwritten

    @property
    def text(self) -> str:
        return answer_text(self.part.fields)

    @property
    def is_clear(self) -> bool:
        return not (self.page.fault or self.part.doubt) and self.part.certainty >= _FOR_LOST_MARKS


def with_answers(work: Submission, student: Student, issued: Issued, scanning: Scanning) -> Submission:
    """`student` is the one for whom the pages were printed."""
    copies: dict[str, dict[frozenset[str], list[_Copy]]] = defaultdict(lambda: defaultdict(list))
    for page in work.pages:
        for label, part in page.parts.items():
            copies[label][frozenset(part.fields)].append(_Copy(page, part))
    parts = {
        label: _whole([_best(same, scanning.pictures) for same in copies[label].values()], scanning.pictures)
        for label in issued.assignment.labels
    }
    answers = {label: answer_text(part.fields) for label, part in parts.items()}
    variants = issued.assignment.variants(issued.givens[student.id])
    reading = Submission(student.id, answers, work.source)
    marks = mark_student(issued.assignment, student, variants, [reading], Overrides())[0].parts
    keys = {
        label: variant.keys[name]
        for item, variant in zip(issued.assignment.items, variants, strict=True)
        for name, label in item.asked.items()
    }
    doubts = {
        label: doubt
        for label, part in parts.items()
        if (doubt := _doubt(part, marks[label], keys.get(label)))
    }

    scanned = {page.number for page in work.pages}
    lacking = [page for page in scanning.page_map.pages_of(student.id) if page.number not in scanned]
    missing = {
        field.label: f"page {page.number} of {page.total} was not scanned. Scan it, or type the answer."
        for page in lacking
        for field in page.layout.fields
        if field.label in parts and field.name not in parts[field.label].fields
    }
    for label in parts.keys() - missing.keys():
        if not parts[label].fields:
            missing[label] = "this part is on none of the scanned pages. Scan its page, or type the answer."
    pictures = {label: part.picture for label, part in parts.items() if part.picture}
    return replace(work, answers=answers, pictures=pictures, doubts=doubts | missing, missing=sorted(missing))


def _best(copies: Sequence[_Copy], pictures: Pictures) -> Handwritten:
    """The clearest reading of what was scanned more than once; of equals, the last."""
    best = max(reversed(copies), key=lambda copy: (not copy.page.fault, bool(copy.text), copy.is_clear))
    if best.page.fault:
        return best.part._replace(doubt=best.page.fault, picture=best.page.picture)
    for other in copies:
        replaced = other.page.batch < best.page.batch and (other.part.caution or not other.is_clear)
        if other.text not in ("", best.text) and not other.page.fault and not replaced:
            both = pictures.stacked([best.part.picture, other.part.picture])
            return best.part._replace(doubt="two scans of its page differ", picture=both)
    return best.part


def _whole(pieces: Sequence[Handwritten], pictures: Pictures) -> Handwritten:
    """A part may go on over a page."""
    return Handwritten(
        {name: text for piece in pieces for name, text in piece.fields.items()},
        min((piece.certainty for piece in pieces), default=1),
        next((piece.doubt for piece in pieces if piece.doubt), ""),
        next((piece.caution for piece in pieces if piece.caution), ""),
        pictures.stacked([piece.picture for piece in pieces if piece.picture]),
        {name: places for piece in pieces for name, places in piece.unclear.items()},
    )


def _doubt(part: Handwritten, mark: PartResult, key: object) -> str:
    if UNREAD.search(mark.typed):
        return "The answer is in a plain box. Type what the picture shows, or give points."
    if part.doubt:
        return f"The reading is in doubt: {part.doubt}. {_CHECK}"
    if part.certainty < _LEAST_CERTAINTY or (mark.credit < 1 and _unclear_may_cost_marks(part, key)):
        return f"A character is not clear. {_CHECK}"
    if mark.outcome == "unreadable" and HOLE in mark.typed:
        return "Some of its boxes are empty. Give points, or type the whole answer from the picture."
    if mark.outcome == "unreadable":
        return f"{mark.feedback.rstrip('.')}. {_CHECK}"
    if mark.credit < 1 and part.caution:
        return f"This reading costs marks, and {part.caution}. {_CHECK}"
    return ""


def _unclear_may_cost_marks(part: Handwritten, key: object) -> bool:
    """In a word that is close to the key, only the wrong bits matter, and they must be very clear."""
    read = answer_text(part.fields)
    if isinstance(key, Bits) and len(read) == len(key):
        wrong = [place for place, right in enumerate(str(key)) if read[place] != right]
        if len(wrong) <= _NEAR_MISS * len(key):
            masked = answer_text(
                {name: _masked(text, part.unclear.get(name, ())) for name, text in part.fields.items()}
            )
            return any(masked[place] == "?" for place in wrong)
    return part.certainty < _FOR_LOST_MARKS


def _masked(text: str, places: Sequence[int]) -> str:
    return "".join("?" if place in places else character for place, character in enumerate(text))
