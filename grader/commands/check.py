"""`check`: try a problem on many seeds, and report its faults."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from concurrent.futures import Executor
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from grader.answers import BadOption, Unreadable, is_words
from grader.authoring import Stream
from grader.commands.preview import sample_paper
from grader.errors import InputError, Place, command_line
from grader.html import pages, sheet, terminal
from grader.html.answerable import check_answerable, doubts
from grader.loading.assignment_file import read_assignment
from grader.loading.bank import bank_files, find_problem
from grader.loading.plugins import Paths, read_plugins
from grader.loading.text import read_source
from grader.marking import pretend
from grader.marking.fairness import LIMITS, Fairness, key_leaves, key_texts, measure
from grader.marking.near import sentence
from grader.marking.parts import mark_variant
from grader.problems.chain import Chain
from grader.problems.code_reader import HiddenUse
from grader.problems.drawing import Drawer
from grader.problems.model import UNSETTLED, Part
from grader.problems.plugins import Plugins
from grader.problems.variant import Overlay, Variant, mistaken, names_words
from grader.problems.yamlfile import parse_yaml
from grader.workers import Progress, Workers

ENOUGH_VARIANTS = 500
_SPOILS = 8  # tries at a wrong answer, because a changed key may happen to be right too
_STRATEGIES = {
    "zeros": "all zeros",
    "random": "random answers",
    "copied": "a copied given",
    "neighbour": "a neighbour's key",
}


@dataclass(frozen=True)
class _Subject:
    name: str  # an id or a path
    pins: Mapping[str, str] = field(default_factory=dict)
    place: Place | None = None
    plugins: Plugins = ()
    points: Mapping[str, float] | None = None  # of the parts that an assignment asks


@dataclass
class Checked:
    problem: str
    failure: str = ""
    seed: int | None = None  # of the variant that failed
    reproduce: str = ""  # the command that draws it
    drawn: int = 0
    distinct: int = 0  # among those drawn
    estimate: int | None = None  # of all possible variants, from how often two were equal; None if none were
    rejected: float = 0.0  # the share of draws
    commonest: Mapping[str, float] = field(default_factory=dict)  # part -> the share of its commonest answer
    fairness: Fairness | None = None
    remarks: list[str] = field(default_factory=list)

    @property
    def ok(self) -> bool:
        return not self.failure


def check(
    targets: Iterable[str | os.PathLike[str]] = (),
    *,
    variants: int = 200,
    plugins: Paths = (),
    jobs: int | None = None,
    executor: Executor | None = None,
    progress: Progress | None = None,
) -> list[Checked]:
    """Try problems, or those of assignments, on seeds 0 to `variants` - 1. No target means the bank.

    `plugins` apply to the problem files among the targets. An assignment names its own.
    """
    named = [targets] if isinstance(targets, str | os.PathLike) else list(targets)
    loaded = read_plugins(plugins)
    subjects = [
        subject for target in named or bank_files() for subject in _subjects(os.fspath(target), loaded)
    ]
    with Workers(jobs, executor, progress) as workers:
        return list(workers.map("Checking", _check_some, max(2, variants), subjects, 1))


def _subjects(target: str, plugins: Plugins) -> list[_Subject]:
    if target not in bank_files() and os.path.isfile(target):
        data = parse_yaml(read_source(Path(target)), target).data
        if isinstance(data, dict) and "problems" in data:
            loaded = read_assignment(Path(target))
            items = zip(loaded.assignment.items, loaded.places, strict=True)
            return [
                _Subject(
                    item.id if item.built_in else item.file,
                    item.pins,
                    place,
                    item.problem.plugins,
                    item.points,
                )
                for item, place in items
            ]
    with suppress(HiddenUse):  # `_check` reports this fault as a failed check
        find_problem(target, plugins=plugins)
    return [_Subject(target, plugins=plugins)]


def _check_some(count: int, subjects: Sequence[_Subject]) -> list[Checked]:
    return [_check(subject, count) for subject in subjects]


def _check(subject: _Subject, count: int) -> Checked:
    checked = Checked(Path(subject.name).stem)
    seed = None
    try:
        problem = find_problem(subject.name, warnings=checked.remarks, plugins=subject.plugins)
        drawer = Drawer(problem, subject.pins, subject.place)
        variants = []
        for seed in range(count if drawer.varies else 1):
            variants.append(drawer.draw(str(seed), ""))
        seen = key_leaves(variants)
        for seed, variant in enumerate(variants):
            _try(variant, seen, Stream("spoil", seed))
        seed = None
        check_answerable(drawer, variants)
        _describe(checked, drawer, variants, subject.points)
        checked.remarks += doubts(drawer.problem)
    except InputError as error:
        checked.failure, checked.seed = str(error), seed
        if seed is not None:
            options = [word for name, text in subject.pins.items() for word in ("--set", f"{name}={text}")]
            options += [word for file, _ in subject.plugins for word in ("--plugin", file)]
            checked.reproduce = command_line(["grader", "solve", subject.name, *options, "--seed", str(seed)])
    return checked


def _try(variant: Variant, seen: Mapping[str, list[object]], stream: Stream) -> None:
    problem = variant.problem
    keys = key_texts(variant)
    stored = Variant.thaw(problem, variant.freeze())
    # Without the added space, a text that equals the key is marked correct without being read.
    marks = mark_variant(stored, {name: f"{text} " for name, text in keys.items()})
    for name, text in keys.items():
        part = problem.parts[name]
        if marks[name].outcome != "correct" or stored.key_text(name) != text:
            raise InputError(
                f"the key '{text}' of '{name}' is marked {marks[name].outcome}. {marks[name].feedback}",
                part.place,
            )
        _try_rules(variant, part)
        if not _rejects_a_spoiled_key(variant, name, keys, seen[name], stream):
            raise InputError(
                f"a spoiled key of '{name}' earns full marks. Tighten `accept` or `tolerance`.", part.place
            )
    paper = sample_paper(variant)
    pages.handout_html(paper)
    pages.solution_html(paper)
    sheet.answer_sheet(paper)
    if problem.solution:
        terminal.plain_text(variant, problem.solution)


def _try_rules(variant: Variant, part: Part) -> None:
    """Run each of the part's rules on the key, where a fault is an error and not a lost mark."""
    form, key, text = variant.forms[part.name], variant.keys[part.name], variant.key_text(part.name)
    scope = Overlay(variant.scope, {UNSETTLED: tuple(variant.keys)})
    for mistake in part.mistakes:
        mistaken(mistake, form, scope)
    if part.how:
        sentence(variant, part.how, scope)
    if is_words(key):
        return
    if part.accept and not part.accept.evaluate(scope):
        raise InputError(f"the key '{text}' of '{part.name}' fails its own `accept`.", part.accept.place)
    for code in (part.partial and part.partial.printed, part.trivial):
        if code and not names_words(code, scope):
            code.evaluate(scope)
    if part.steps and part.steps.apply(scope):
        try:
            chain = Chain(part.steps, form, scope)
            reached = chain.answer(chain.whole(key))
        except BadOption as error:
            fault = str(error).rstrip(".")
            raise InputError(
                f"the steps of '{part.name}' do not suit its type: {fault}.", part.place
            ) from None
        if not form.same(reached, key):
            raise InputError(
                f"the steps of '{part.name}' lead to '{form.show(reached)}', but its key is '{text}'.",
                part.steps.next.place,
            )


def _rejects_a_spoiled_key(
    variant: Variant, name: str, keys: Mapping[str, str], seen: Sequence[object], stream: Stream
) -> bool:
    form, key = variant.forms[name], variant.keys[name]
    for attempt in range(2 * _SPOILS):
        spoil = pretend.slipped if attempt < _SPOILS else pretend.guessed
        text = pretend.written(form, spoil(key, seen, stream))
        try:
            if form.read(text) == key:
                continue
        except Unreadable:
            return True
        mark = mark_variant(variant, {**keys, name: text})[name]
        if mark.credit < 1 or mark.outcome == "mistake":  # a problem may allow a known mistake in full
            return True
        if not variant.problem.parts[name].accept:
            return False
    return False


def _describe(
    checked: Checked, drawer: Drawer, variants: Sequence[Variant], points: Mapping[str, float] | None
) -> None:
    count = len(variants)
    repeats = Counter(tuple(variant.printed.values()) for variant in variants)
    coincidences = sum(times * (times - 1) for times in repeats.values())
    checked.drawn, checked.distinct = count, len(repeats)
    if coincidences or not drawer.varies:
        checked.estimate = max(len(repeats), round(count * (count - 1) / (coincidences or 1)))
    checked.rejected = 1 - count / drawer.attempts
    keys = [key_texts(variant) for variant in variants]
    checked.commonest = {
        name: max(Counter(k[name] for k in keys).values()) / count
        for name in keys[0]
        if not points or name in points
    }
    if not drawer.varies:
        checked.remarks.append("Every student gets the same numbers.")
        return
    checked.fairness = fairness = measure(variants, points)
    if checked.estimate is not None and checked.estimate < ENOUGH_VARIANTS:
        checked.remarks.append(
            f"Only about {checked.estimate} distinct variants, fewer than {ENOUGH_VARIANTS}."
        )
    free = fairness.free
    if over := [f"{_STRATEGIES[way]} {free[way]:.0%}" for way in free if free[way] > LIMITS[way] + 0.005]:
        checked.remarks.append(f"Students can earn marks without working: {', '.join(over)}.")
    for goal in drawer.waived:
        what = (
            "The pins put this `require` out of reach"
            if goal.required
            else "This mistake reaches the right answer"
        )
        checked.remarks.append(f"{goal.code.place}: {what}: {goal.code.source}")
