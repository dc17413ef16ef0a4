"""Reading every part on one straightened page, and saying how far each reading can be trusted."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np
from PIL import Image

from grader.marking.handwriting import transcribe_me
from grader.paper.fields import slot_of
from grader.paper.page_map import PrintedPage
from grader.records import Handwritten
from grader.sheets.scan.cells import UNREAD, Reading, read_field
from grader.sheets.scan.frames import Frame, erase, find_frame
from grader.sheets.scan.ink import ink_of
from grader.sheets.scan.pictures import Pictures
from grader.sheets.scan.printed import printed_page
from grader.sheets.scan.strokes import darkness, find_writing, smudge_limit
from grader.sheets.scan.surroundings import Surroundings

_FAINT_PEN = 0.16
_CLEAR_IN_TWO_TONES = 0.9
_MOST_APART = 14  # pixels between the shifts of fields that lie near each other
_NEAR = 130  # pixels


def read_parts(
    image: Image.Image, page: PrintedPage, handout: Path, pictures: Pictures, two_tones: bool
) -> tuple[dict[str, Handwritten], str]:
    """The parts by label, and the page's fault if it has one. `two_tones`: the scan has no greys."""
    ink = ink_of(image)
    printed = printed_page(handout, page.number, ink)
    frames = [
        find_frame(ink, field, printed.shift_of(field.rect) if printed else (0, 0))
        for field in page.layout.fields
    ]
    _check_neighbours(frames)
    for frame in frames:
        erase(ink, frame)
    least, pen = darkness(ink, frames)
    writings = [find_writing(ink, frame, least) for frame in frames]
    smudge = smudge_limit(writings)
    readings = {
        frame.field.name: read_field(ink, frame, writing, least, smudge)
        for frame, writing in zip(frames, writings, strict=True)
    }
    around = Surroundings(ink, least, frames, printed)
    by_label = defaultdict(list)
    for frame in frames:
        by_label[frame.field.label].append(frame)
    parts, loses_strokes = {}, two_tones and _has_broken_strokes(readings)
    for label, own in by_label.items():
        part = _part(own, readings, around)
        if two_tones:
            part = _in_two_tones(part, loses_strokes)
        if part.doubt or part.caution or any(part.fields.values()):
            rows, columns = around.beside(own)
            picture = pictures.add(image.crop((columns.start, rows.start, columns.stop, rows.stop)))
            fields = {
                name: text.replace(UNREAD, transcribe_me(picture)) for name, text in part.fields.items()
            }
            part = part._replace(fields=fields, picture=picture)
        parts[label] = part
    return parts, _fault(frames, _counting(readings), pen)


def _check_neighbours(frames: Sequence[Frame]) -> None:
    """Paper bends smoothly. A field that has moved unlike its neighbours has been taken for another."""
    if frames:
        places = np.array([(frame.tops.mean(), frame.xs.mean()) for frame in frames])
        shifts = np.array([frame.shift for frame in frames])
        near = np.abs(places[:, None] - places).max(axis=2) < _NEAR
        unlike = near & (np.abs(shifts[:, None] - shifts).max(axis=2) > _MOST_APART)
        for frame, is_odd in zip(frames, unlike.any(axis=1), strict=True):
            frame.found &= not is_odd


def _counting(readings: Mapping[str, Reading]) -> dict[str, Reading]:
    """All but the rows that were written again."""
    return {name: one for name, one in readings.items() if not readings.get(f"{name}_again", Reading()).text}


def _has_broken_strokes(readings: Mapping[str, Reading]) -> bool:
    """A page with no writing on it may have lost it all."""
    counting = _counting(readings).values()
    return sum(one.broken for one in counting) >= 0.15 * sum(len(one.text) for one in counting)


def _in_two_tones(part: Handwritten, loses_strokes: bool) -> Handwritten:
    """Black and white can wipe out an answer, or leave one side of a 0, which then looks like a 1."""
    lost = "this scan in black and white may have lost strokes"
    if loses_strokes and part.certainty < _CLEAR_IN_TWO_TONES:
        return part._replace(doubt=part.doubt or lost)
    if loses_strokes or not any(part.fields.values()):
        return part._replace(caution=part.caution or lost)
    return part


def _part(frames: Sequence[Frame], page: Mapping[str, Reading], around: Surroundings) -> Handwritten:
    readings = {frame.field.name: page[frame.field.name] for frame in frames}
    counting = _counting(readings)
    doubts = ["its printed lines were not found"] * (not all(frame.found for frame in frames))
    doubts += (reading.doubt for reading in counting.values())
    cautions = [reading.caution for reading in counting.values()]
    if len(counting) < len(readings):
        cautions.append("it was written again")
    places: dict[object, list[Frame]] = defaultdict(list)  # the fields that hold one value
    for frame in frames:
        slot, reading = slot_of(frame.field.name), counting.get(frame.field.name, Reading())
        places[slot and (slot.row, slot.column)].append(frame)
        if len(reading.text) == frame.field.cells > 0 and around.writing_after(frame):
            doubts.append("the writing goes on past the last cell")
    for own in places.values():
        if any(readings[frame.field.name].text for frame in own):
            if around.writing_beside(own):
                cautions.append("there may be more writing beside it")
        elif any(readings[frame.field.name].filled_in for frame in own):
            doubts.append("a box is filled in, and no other is ticked")
        elif around.writing_beside(own):
            doubts.append("it is blank, but there may be writing beside it")
    if _has_gap(frames, counting):
        doubts.append("a cell inside it is empty")
    return Handwritten(
        {name: reading.text for name, reading in readings.items()},
        round(min((one for reading in counting.values() for one in reading.certainties), default=1), 4),
        next(filter(None, doubts), ""),
        next(filter(None, cautions), ""),
        unclear={name: reading.unclear for name, reading in counting.items() if reading.unclear},
    )


def _has_gap(frames: Sequence[Frame], counting: Mapping[str, Reading]) -> bool:
    """Whether a long word goes on in another row before the one above is full."""
    free: dict[int, int] = {}
    last = 0
    for frame in frames:
        slot, reading = slot_of(frame.field.name), counting.get(frame.field.name)
        if slot and reading and frame.field.cells and (reading.text or not slot.again):
            free[slot.line] = frame.field.cells - len(reading.text)
            last = max(last, slot.line * bool(reading.text))
    return any(count for line, count in free.items() if line < last)


def _fault(frames: Sequence[Frame], readings: Mapping[str, Reading], pen: float) -> str:
    if sum(not frame.found for frame in frames) > len(frames) / 3:
        return "its boxes cannot be made out"
    certainties = [one for reading in readings.values() for one in reading.certainties]
    if pen < _FAINT_PEN and certainties:
        return "the writing is faint"
    if len(certainties) >= 10 and sum(one < 0.5 for one in certainties) > len(certainties) / 3:
        return "much of the writing is faint, broken or unusual"
    return ""
