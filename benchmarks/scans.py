"""How well `grade` reads handwriting, on simulated scans and photos. docs/scans.md has the figures.

    python -m benchmarks.scans --mnist FOLDER --symbols bhmsds.npz [--students 30] [--keep FOLDER]

The digits are those of MNIST's test writers, and the digits and signs of the Basic Handwritten Math Symbols
Dataset (`images`, bright on black, and `labels`). The reader was trained on neither. `--tuning FONT_FOLDER`
uses other handwriting, on which thresholds may be chosen: the MNIST training digits and the fonts that
`scripts/train_reader.py` leaves out.
"""

from __future__ import annotations

import argparse
import csv
import json
import os
import tempfile
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from PIL import Image

import grader
from benchmarks.scan_damage import cleaned_by_app, on_thin_paper, photographed
from grader.paper.fields import answer_text
from grader.paper.page_map import Field
from grader.run.folder import RunFolder
from grader.sheets.scan import pen_strokes
from grader.sheets.scan.glyphs import CROSS, TICK, Ink
from grader.sheets.scan.simulated import FILLED_IN, Glyphs, Paper, copied, copier_pdf, field_texts
from scripts.reader_examples import TRAINING_DIGITS, Samples, font_characters, mnist_digits

ASSIGNMENT = """\
title: Quiz
seed: benchmark
hand_in: paper
problems: [hamming-decode, crc-encode, cdma-decode, hamming-encode, crc-check, cdma-encode,
           bit-stuffing, conv-encode]
"""
WRONG, BLANK, CORRECTED, WRITTEN_OVER = 0.25, 0.04, 0.05, 0.02  # shares of the answers
CONDITIONS = {  # the darkness of the writing
    "copier": (0.55, 0.9),
    "copier-pencil": (0.28, 0.45),
    "black-and-white": (0.65, 0.9),
    "black-and-white-pencil": (0.35, 0.55),
    "photo": (0.55, 0.9),
    "bad-photo": (0.4, 0.9),
    "copier-large": (0.55, 0.9),
    "copier-thin-paper": (0.55, 0.9),
    "photo-app": (0.55, 0.9),
}
Rng = np.random.Generator


def handwriting(options: argparse.Namespace) -> list[Glyphs]:
    """Each student writes in one of these."""
    if options.tuning:
        digits = mnist_digits(options.mnist, "train", slice(TRAINING_DIGITS, None))
        symbols = font_characters(options.tuning, for_training=False)
    else:
        digits = mnist_digits(options.mnist, "t10k")
        with np.load(options.symbols) as data:
            images, labels = data["images"], data["labels"]
        symbols = {str(label): list(images[labels == label]) for label in set(labels)}

    def writer(samples: Samples) -> Glyphs:
        def glyph(character: str, rng: Rng) -> Ink:
            if character not in samples:
                return pen_strokes.character(character, rng)
            return samples[character][rng.integers(len(samples[character]))] / np.float32(255)

        return glyph

    return [writer(symbols | digits), writer(symbols)]


def answered(fields: list[Field], key: str, rng: Rng) -> tuple[dict[str, str], list[str]]:
    """What a student writes for one part, and the rows that they cross out."""
    texts, chance = field_texts(fields, key), rng.random()
    if chance < BLANK:
        return {}, []
    texts = {name: rng.choice([CROSS, TICK]) if text == CROSS else text for name, text in texts.items()}
    if chance < BLANK + WRONG:
        for _ in range(rng.choice([1, 1, 1, 2, 4])):  # most wrong answers are near misses
            texts |= slip(fields, texts, rng)
    if rng.random() > CORRECTED:
        return texts, []
    first = slip(fields, texts, rng)
    if rows := [name for name in first if any(f.name == f"{name}_again" for f in fields)]:
        return texts | first | {f"{name}_again": texts[name] for name in rows}, rows
    return texts | {name: FILLED_IN for name, text in first.items() if text}, []


def slip(fields: list[Field], texts: dict[str, str], rng: Rng) -> dict[str, str]:
    """One character changed, or one tick moved."""
    used = [field for field in fields if texts.get(field.name) and field.kind != "box"]
    if not used:
        return {}
    field = used[rng.integers(len(used))]
    if field.kind == "tick":
        group = field.name.partition("_is_")[0] + "_is_"
        other = rng.choice([f.name for f in fields if f.name.startswith(group) and f != field])
        return {field.name: "", str(other): CROSS}
    text = texts[field.name]
    at = rng.integers(len(text))
    choices = "+-" if text[at] in "+-" else field.alphabet.rstrip("+-")
    return {field.name: text[:at] + rng.choice(list(choices.replace(text[at], ""))) + text[at + 1 :]}


def written_over(fields: list[Field], texts: dict[str, str], rng: Rng) -> dict[str, str]:
    """A character that the student wrote first, and then changed in its cell instead of in the spare row."""
    first = slip([field for field in fields if field.kind == "cells"], texts, rng)
    return {
        name: "".join(old if old != new else " " for old, new in zip(text, texts[name], strict=True))
        for name, text in first.items()
    }


def hand_in(
    run: Path, out: Path, condition: str, hands: list[Glyphs], rng: Rng
) -> dict[tuple[str, str], str]:
    """Write the class's scans into `out`. Returns what was meant for each part in cells or ticks."""
    folder, meant = RunFolder(run), {}
    page_map = folder.page_map(folder.issued())

    def pages() -> Iterator[Image.Image]:
        for number, key in enumerate(csv.DictReader((run / "key.csv").read_text("utf-8-sig").splitlines())):
            printed, parts = page_map.pages_of(key["id"]), defaultdict(list)
            for field in (field for page in printed for field in page.layout.fields):
                parts[field.label].append(field)
            texts, crossed, beneath = {}, [], {}
            for label, fields in parts.items():
                written, rows = answered(fields, key[label], rng)
                texts, crossed = texts | written, crossed + rows
                if rng.random() < WRITTEN_OVER:
                    beneath |= written_over(fields, written, rng)
                if all(field.kind != "box" for field in fields):
                    final = {f.name: written.get(f.name, "").replace(FILLED_IN, "") for f in fields}
                    meant[key["id"], label] = answer_text(final)
            darkness, handout = rng.uniform(*CONDITIONS[condition]), run / "handouts" / f"{key['id']}.pdf"
            sizes = (0.75, 0.95) if "large" in condition else (0.5, 0.78)  # shares of a cell's height
            for page in printed:
                paper = Paper(handout, page, rng, hands[number % len(hands)], darkness, sizes)
                paper.fill(beneath).fill(texts)
                for name in crossed:
                    paper.cross_out(name)
                yield paper.image()

    def scanned(page: Image.Image) -> Image.Image:
        image = copied(page, rng).rotate(180 * rng.integers(2))
        cut = rng.uniform(135, 175)
        return image.point(lambda value: 255 * (value > cut), "1") if "white" in condition else image

    out.mkdir()
    if "photo" in condition:
        bad = condition == "bad-photo"
        for number, page in enumerate(pages()):
            photo = photographed(page, rng, bad)
            photo = cleaned_by_app(photo) if "app" in condition else photo
            photo.save(out / f"IMG_{number:04}.jpg", quality=45 if bad else 75)
    else:
        sides = on_thin_paper(pages(), rng) if "thin" in condition else pages()
        (out / "scan.pdf").write_bytes(copier_pdf(map(scanned, sides)))
    return meant


def measure(run: Path, scans: Path, meant: dict[tuple[str, str], str]) -> Counter[str]:
    before = sum(os.times()[:4])
    graded = grader.grade(run, scans, fresh=True, jobs=1)
    count: Counter[str] = Counter(ms=round(1000 * (sum(os.times()[:4]) - before)))
    folder = RunFolder(run)
    issued = folder.issued()
    page_map = folder.page_map(issued)
    order = [(s.id, page.number) for s in issued.students for page in page_map.pages_of(s.id)]
    count["pages"] = len(order)
    for page in (page for work in folder.inbox(issued).submissions for page in work.pages):
        index = int(page.file[-8:-4]) if page.file.endswith(".jpg") else page.position - 1
        count["placed" if order[index] == (page.student_id, page.number) else "misplaced"] += 1
    listed = {(item.student_id, item.label) for item in graded.review}
    for result in graded.students:
        for label in issued.assignment.labels:
            if (place := (result.student.id, label)) in meant:
                count["answers"] += 1
                if place in listed or not result.parts:
                    count["to a person"] += 1
                elif result.parts[label].typed != meant[place]:
                    count["misread unseen"] += 1
                    print(f"  {place}: wrote '{meant[place]}', read '{result.parts[label].typed}'")
    return count


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--mnist", type=Path, required=True)
    parser.add_argument("--symbols", type=Path)
    parser.add_argument("--tuning", type=Path)
    parser.add_argument("--students", type=int, default=30)
    parser.add_argument("--conditions", nargs="+", choices=CONDITIONS, default=list(CONDITIONS))
    parser.add_argument("--keep", type=Path, help="keep the scans here, and use them again")
    options = parser.parse_args()
    if not (options.symbols or options.tuning):
        parser.error("give --symbols or --tuning")
    with tempfile.TemporaryDirectory() as temporary:
        top = options.keep or Path(temporary)
        top.mkdir(exist_ok=True)
        (top / "quiz.yaml").write_text(ASSIGNMENT, "utf-8")
        rows = "".join(f"s{n:03},Sample Student {n}\n" for n in range(options.students))
        (top / "roster.csv").write_text("id,name\n" + rows, "utf-8")
        if not (top / "run").exists():
            grader.generate(top / "quiz.yaml", top / "roster.csv", top / "run")
        for condition in options.conditions:
            truth = top / f"{condition}.json"
            if not truth.exists():
                rng = np.random.default_rng([bool(options.tuning), list(CONDITIONS).index(condition)])
                meant = hand_in(top / "run", top / condition, condition, handwriting(options), rng)
                truth.write_text(json.dumps(list(meant.items())), "utf-8")
            meant = {(id, label): text for (id, label), text in json.loads(truth.read_text("utf-8"))}
            n = measure(top / "run", top / condition, meant)
            print(
                f"{condition}: {n['placed']} of {n['pages']} pages placed, {n['misplaced']} wrongly; of "
                f"{n['answers']} answers, {n['to a person'] / n['answers']:.1%} to a person and "
                f"{n['misread unseen']} misread unseen; {n['ms'] / n['pages']:.0f} CPU ms a page",
                flush=True,
            )


if __name__ == "__main__":
    main()
