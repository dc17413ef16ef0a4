"""`pool`: practice questions that an LMS's own quiz marks."""

from __future__ import annotations

import os
from dataclasses import dataclass, field, replace
from pathlib import Path

from grader.errors import InputError, count
from grader.lms.pools.cloze import moodle_xml
from grader.lms.pools.qti import fits_canvas, qti_package
from grader.lms.pools.questions import Category, draw_category
from grader.loading.assignment_file import read_assignment
from grader.problems.drawing import Drawer
from grader.run.files import write_atomic

MOST_VARIANTS = 500
_FORMATS = {"moodle": (".xml", moodle_xml), "qti": (".zip", qti_package)}


@dataclass
class Pooled:
    path: Path
    questions: dict[str, int] = field(default_factory=dict)  # by category
    points: dict[str, float] = field(default_factory=dict)  # of one question, by category
    left_out: dict[str, str] = field(default_factory=dict)  # label -> reason
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def pool(
    assignment: str | os.PathLike[str], to: str, out: str | os.PathLike[str], *, variants: int = 20
) -> Pooled:
    """Write `variants` practice questions for each problem. `to` is "moodle" or "qti"."""
    if to not in _FORMATS:
        raise InputError(f"there is no format '{to}' for practice questions. Use moodle, or qti for Canvas.")
    if not 1 <= variants <= MOST_VARIANTS:
        raise InputError(f"cannot make {variants} variants. Ask for 1 to {MOST_VARIANTS}.")
    (suffix, write), path = _FORMATS[to], Path(out)
    if path.suffix.lower() != suffix:
        raise InputError(f"{path}: the LMS needs a {suffix} file. End the name with {suffix}.")
    loaded = read_assignment(Path(assignment))
    homework = loaded.assignment.without(loaded.dropped)
    pooled = Pooled(path, warnings=list(loaded.warnings))
    categories = []
    for number, (item, place) in enumerate(zip(homework.items, loaded.places, strict=True), 1):
        drawer = Drawer(item.problem, item.pins, place)
        category = draw_category(item, number, drawer, homework.title, variants, text_only=to == "qti")
        if len(category.questions) in range(1, variants) or (category.questions and not drawer.varies):
            pooled.warnings.append(
                f"problem {number} gives only {count(len(category.questions), 'variant')}, so the practice "
                "shows the answers to students' own homework. Pin less, or open the quiz after the deadline."
            )
        if to == "qti":
            category = _within_canvas_limit(category, pooled)
        pooled.left_out |= category.left_out
        if category.questions:
            categories.append(category)
            pooled.questions[category.title] = len(category.questions)
            pooled.points[category.title] = category.points
    if not categories:
        reasons = "".join(f"\n  {label}: {reason}" for label, reason in pooled.left_out.items())
        raise InputError(f"{assignment}: a quiz can mark none of its parts. Choose other problems.{reasons}")
    pooled.notes.append(
        "Canvas gives each box of a question an equal share of its points, and has no credit for mistakes."
        if to == "qti"
        else "in the quiz, add a random question from each category, and give it the points shown above."
    )
    write_atomic(path, write(f"{homework.title} (practice)", categories))
    return pooled


def _within_canvas_limit(category: Category, pooled: Pooled) -> Category:
    fitting = list(filter(fits_canvas, category.questions))
    if lost := len(category.questions) - len(fitting):
        pooled.warnings.append(
            f"{category.title}: {count(lost, 'variant')} left out, as too long for Canvas."
        )
    if lost and not fitting:
        labels = category.questions[0].item.labels.values()
        return replace(category, questions=[], left_out=dict.fromkeys(labels, "it is too long for Canvas"))
    return replace(category, questions=fitting)
