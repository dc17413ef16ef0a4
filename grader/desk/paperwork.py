"""Which pictures go with an item, and which pages are still missing."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from grader.marking.inbox import Inbox, by_student
from grader.records import Kind, ReviewItem, ScannedPage, Source, Submission

# Pages that were not read, and may hold any of their student's answers.
_STRAY = (Kind.UNPLACED_PAGE, Kind.SCAN, Kind.ANNOTATED, Kind.PICTURE, Kind.ADDED_PAGE)


class Page(NamedTuple):
    picture: str
    caption: str
    needed: bool  # the item must not be settled before this page has been shown


class Paperwork:
    """`inbox` has the owners that the instructor chose. The pictures are under `root`."""

    def __init__(self, inbox: Inbox, root: Path) -> None:
        self._root, self._held = root, inbox.held
        self._works = by_student(inbox.submissions)
        self._strays = by_student([item for item in inbox.review if item.picture and item.kind in _STRAY])

    def cut_out(self, item: ReviewItem) -> str:
        """The picture of the item's answer alone, if there is one."""
        if not item.label or item.page:
            return ""
        work = self._work(item)
        picture = item.picture or (work.pictures.get(item.label, "") if work else "")
        for page in self._scanned(item):
            if page.picture == picture:  # nothing on a faint page is trusted, so the item has all of it
                return page.parts[item.label].picture
        return "" if any(stray.picture == picture for stray in self._strays_of(item)) else picture

    def pages(self, item: ReviewItem) -> list[Page]:
        """The whole pages that bear on the item. Those that are needed come first."""
        found = {}
        for page in self._scanned(item):
            if page.picture and (self._root / page.picture).is_file():
                caption = f"Page {page.number} of the handout, from {place_name(page.file, page.position)}"
                found[page.picture] = Page(page.picture, caption, not item.label)
        may_hold_it = item.kind in (Kind.MISSING_PAGE, Kind.MANUAL)
        for stray in self._strays_of(item) if item.label else ():
            caption = f"Also from this student: {place_name(stray.source, stray.page)}"
            found[stray.picture] = Page(stray.picture, caption, may_hold_it)
        if item.picture and item.picture != self.cut_out(item):
            own = found.get(item.picture, Page(item.picture, place_name(item.source, item.page), True))
            found[item.picture] = own._replace(needed=True)
        return sorted(found.values(), key=lambda page: not page.needed)

    def lacking(self) -> dict[str, list[str]]:
        """For each student whose latest scanned attempt lacks pages, the parts that are on them."""
        latest = {own: work for own, works in self._works.items() for work in works if work.pages}
        return {own: list(work.missing) for own, work in latest.items() if work.missing}

    def has_work(self, student_id: str) -> bool:
        return student_id in self._works

    def may_be_elsewhere(self, item: ReviewItem) -> bool:
        """Whether an answer that looks blank may be on a missing page or a stray one."""
        work = self._work(item)
        return bool(self._strays_of(item) or (work and item.label in work.missing))

    def _strays_of(self, item: ReviewItem) -> list[ReviewItem]:
        return self._strays.get(item.student_id, []) if item.student_id else []

    def _work(self, item: ReviewItem) -> Submission | None:
        """An item about the instructor's own points names no attempt, but quotes the answer."""
        own = self._works.get(item.student_id, [])
        named = (work for work in [*own, *self._held] if work.digest == item.digest)
        quoted = (work for work in reversed(own) if work.answers.get(item.label) == item.answer)
        return next(named, None) or next(quoted, None)

    def _scanned(self, item: ReviewItem) -> Iterator[ScannedPage]:
        """Each copy of the page that the item is about, or all the pages of work that is not marked."""
        pages = work.pages if (work := self._work(item)) else ()
        numbers = {page.number for page in pages if page.picture == item.picture}
        for page in pages:
            if item.label in page.parts if item.label else item.unmarked or page.number in numbers:
                yield page


def place_name(source: str, page: int | None) -> str:
    name = Source.of(source).name
    return f"{name}, page {page}" if page else name
