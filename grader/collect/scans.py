"""Reading the pages of scans and photos on all cores, and sorting them by student."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from grader.collect.content import Scan
from grader.errors import InputError
from grader.paper.codes import Code, issue_digits
from grader.paper.page_map import PageMap
from grader.records import Kind, ReviewItem, ScannedPage, Source, short_name
from grader.sheets.scan.pictures import Pictures
from grader.sheets.sheet import Sheet, refused
from grader.workers import Workers

if TYPE_CHECKING:
    from grader.sheets.scan.page import Seen

_BATCH = 4  # pages
_GIVE = "Scan it again; or put the student's ID in `decision`, and type the answers from the picture."


@dataclass(frozen=True)
class Scanning:
    """What reading scans needs from the run folder. The page map is empty unless the run is on paper."""

    pictures: Pictures
    page_map: PageMap
    handout_of: Callable[[str], Path]  # from a student's ID
    code: str
    earlier_codes: Sequence[str] = ()


class _Page(NamedTuple):
    path: Path
    position: int


def read_scans(
    scans: Sequence[tuple[Source, str, Scan]], scanning: Scanning, workers: Workers
) -> list[list[tuple[str, Sheet]]]:
    """For each scan, given with its digest: a sheet for each student and for each stray page, with theirs."""
    total = sum(scan.pages for _, _, scan in scans)
    pages = (_Page(scan.path, n) for _, _, scan in scans for n in range(1, scan.pages + 1))
    batches = iter(lambda: list(islice(pages, _BATCH)), [])
    results = []
    for done, seen in enumerate(
        workers.map_guarded(_read, scanning, batches, _crashed, lambda page: True, total > _BATCH), 1
    ):
        results.append(seen)
        if workers.progress:
            workers.progress("Reading pages", done, total)
    each = iter(results)
    return [
        list(_sheets(source, digest, scan, list(islice(each, scan.pages)), scanning))
        for source, digest, scan in scans
    ]


def _read(scanning: Scanning, page: _Page) -> Seen | Sheet:
    """Whatever goes wrong becomes a refusal, so that one page stops no other."""
    from grader.sheets.scan.images import page_image
    from grader.sheets.scan.page import read_image

    def read(sheets: int) -> Seen:
        image = page_image(*page, sheets)
        return read_image(image, scanning.page_map, scanning.handout_of, scanning.pictures)

    try:
        seen = read(1)
        if len(seen.pages) > 1:  # side by side, so each had too few pixels
            return max(read(len(seen.pages)), seen, key=lambda one: len(one.pages))
        return seen
    except InputError as error:
        return refused("", error)
    except Exception as error:  # a damaged file can hold anything
        return Sheet().refuse(
            Kind.CORRUPT, f"reading the page failed ({type(error).__name__}). Scan it again."
        )


def _crashed(page: _Page) -> Sheet:
    return Sheet().refuse(
        Kind.TOO_LARGE, "reading the page crashed, or took too much memory or time. Scan it again."
    )


def _sheets(
    source: Source, digest: str, scan: Scan, results: Sequence[Seen | Sheet], scanning: Scanning
) -> Iterator[tuple[str, Sheet]]:
    by_student: dict[str, list[ScannedPage]] = defaultdict(list)
    before, strays = "", []
    for position, seen in enumerate(results, 1):
        if isinstance(seen, Sheet):
            item = seen.problems[0]
        elif seen.picture:
            item = ReviewItem(*_stray(seen.foreign, before, scanning), picture=seen.picture)
        else:
            for page in seen.pages:
                name = short_name(digest, position, page.student_id, page.number)
                by_student[page.student_id].append(
                    page._replace(digest=name, file=str(source), position=position)
                )
            before = "".join(f" It comes after page {p.number} of {p.student_id}." for p in seen.pages[-1:])
            continue
        strays.append(replace(item, source=source, unmarked=True, page=position))
        before = ""
    for item in _with_places(strays) if scan.pages > 1 else strays:
        yield short_name(digest, item.page), Sheet(source, problems=[item], stray=True)
    for student, pages in by_student.items():
        problems = [replace(problem, source=source) for problem in scan.problems]
        yield short_name(digest, student), Sheet(source, student, problems=problems, scanned=pages)
    if not by_student and not strays:
        yield (
            digest,
            Sheet(source).refuse(
                Kind.BLANK, "the scan shows only blank paper. Check which side was scanned."
            ),
        )


def _with_places(strays: Sequence[ReviewItem]) -> Iterator[ReviewItem]:
    """Pages from another assignment make one item, since the whole file may be the wrong one."""
    foreign = [item for item in strays if item.kind == Kind.OTHER_ASSIGNMENT]
    for item in strays:
        if item.kind != Kind.OTHER_ASSIGNMENT or not foreign[1:]:
            yield replace(item, reason=f"page {item.page} of the file: {item.reason}")
        elif item is foreign[0]:
            reason = (
                f"{len(foreign)} pages of the file, between page {item.page} and page {foreign[-1].page}, "
                "are from another assignment. Grade the file in that one's folder."
            )
            yield replace(item, reason=reason)


def _stray(code: Code | None, before: str, scanning: Scanning) -> tuple[Kind, str]:
    if code is None:
        return Kind.UNPLACED_PAGE, f"no corner code can be read.{before} {_GIVE}"
    if code.issue == issue_digits(scanning.code):
        return Kind.UNPLACED_PAGE, f"its codes are not those of any page printed from this folder. {_GIVE}"
    if code.issue in map(issue_digits, scanning.earlier_codes):
        return Kind.EARLIER_ISSUE, "it is from an earlier issue of this assignment, with other questions."
    return Kind.OTHER_ASSIGNMENT, "it is from another assignment. Grade it in that one's folder."
