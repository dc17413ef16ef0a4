"""One small class on paper, printed once. Each test gets its own copy of the run folder."""

import shutil

import numpy as np
import pytest

from grader.run.folder import RunFolder
from grader.sheets.scan import pen_strokes
from grader.sheets.scan.simulated import Paper, copied, copier_pdf
from tests.course import Course

TWO_PAGES = """\
title: Quiz
seed: a secret
hand_in: paper
problems:
  - {use: hamming-decode, set: {received: "0xE4F"}, weights: {position: 2, codeword: 2, data: 2}}
  - {use: ./mixed.yaml}
"""
MIXED = """\
title: A tick and a box
statement: |
  FILLER
parts:
  even: {ask: "Is 4 even?", type: yesno, answer: "true", points: 2}
  half: {ask: "What is half of 1?", type: fraction, answer: "1 / 2", points: 2}
""".replace("FILLER", "\n\n  ".join(["This line moves the problem to the second page."] * 22))
RIGHT = {"1a": "2", "1b": "101001001111", "1c": "10101111", "2a_is_yes": "x"}  # 8 of 10, with 2b blank


def neat(character, rng):
    """Always the same shape, so that no test depends on a lucky draw."""
    return pen_strokes.character(character, np.random.default_rng(5))


class Quiz(Course):
    def __init__(self, folder):
        super().__init__(folder, TWO_PAGES, 2)
        self.write("mixed.yaml", MIXED)
        self.rng = np.random.default_rng(3)

    def paper(self, student, number, texts=RIGHT, **options):
        folder = RunFolder(self.run)
        page = folder.page_map(folder.issued()).pages_of(student)[number - 1]
        return Paper(self.run / f"handouts/{student}.pdf", page, self.rng, neat, **options).fill(texts)

    def page(self, student, number, texts=RIGHT, **options):
        return self.paper(student, number, texts, **options).image()

    def scan(self, name, *images):
        """A PDF, as from a copier, or else the images as they are."""
        path = self.folder / name
        path.parent.mkdir(exist_ok=True)
        if path.suffix == ".pdf":
            path.write_bytes(copier_pdf(copied(image, self.rng) for image in images))
        else:
            images[0].save(path, **({"save_all": True, "append_images": images[1:]} if images[1:] else {}))
        return path


@pytest.fixture(scope="session")
def printed(tmp_path_factory):
    quiz = Quiz(tmp_path_factory.mktemp("paper"))
    quiz.generate(format="pdf")
    return quiz


@pytest.fixture
def quiz(printed, tmp_path):
    shutil.copytree(printed.run, tmp_path / "run")
    return Quiz(tmp_path)
