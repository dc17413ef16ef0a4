"""Cutting out what was drawn on a PDF with a tablet, or pasted into it, for a person to read."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace
from pathlib import Path

from grader.marking.handwriting import transcribe_me
from grader.records import Kind
from grader.sheets.scan.images import pdf_page, rendered
from grader.sheets.scan.pictures import Pictures
from grader.sheets.sheet import Sheet

_AROUND = 24  # points
_MOST_PAGES = 40


def cut_out_ink(sheet: Sheet, path: Path, pictures: Pictures) -> None:
    """Each box with ink becomes an answer in doubt, and each item about such a page gets its picture."""
    pages, cuts = {}, defaultdict(list)
    for number in sheet.picture_pages[:_MOST_PAGES]:
        with pdf_page(path, number, forms=True) as page:
            bitmap = rendered(page, 1500)
            image, to_pixel = bitmap.to_pil().convert("L"), bitmap.get_posconv(page).to_bitmap
            pages[number] = pictures.add(image)
            for label in dict.fromkeys(box.label for box in sheet.inked if box.page == number):
                rects = [box.rect for box in sheet.inked if (box.label, box.page) == (label, number)]
                left, bottom, right, top = zip(*rects, strict=True)
                _, one = to_pixel(min(left) - _AROUND, min(bottom) - _AROUND)
                _, other = to_pixel(max(right) + _AROUND, max(top) + _AROUND)
                band = 0, max(min(one, other), 0), image.width, min(max(one, other), image.height)
                cuts[label].append(pictures.add(image.crop(band)) if band[1] < band[3] else pages[number])
    for label in cuts.keys() & sheet.answers.keys():
        sheet.pictures[label] = pictures.stacked(cuts[label])
        what = "There is ink over the typed answer." if sheet.answers[label] else "It was drawn on the PDF."
        sheet.doubts[label] = f"{what} Type what the picture shows, or give points."
        sheet.answers[label] = sheet.answers[label] or transcribe_me(sheet.pictures[label])
    problems = [
        replace(item, picture=pages.get(item.page or 0, ""))
        for item in sheet.problems
        if item.label not in sheet.doubts or item.answer
    ]
    if sheet.doubts and (refusal := sheet.refusal) and refusal.kind == Kind.ANNOTATED:
        problems = [item for item in problems if not item.unmarked]
        for number, picture in pages.items():
            reason = (
                f"page {number} has ink. What is in the boxes is listed apart. Look for answers outside them."
            )
            problems.append(replace(refusal, reason=reason, unmarked=False, page=number, picture=picture))
    sheet.problems = problems
