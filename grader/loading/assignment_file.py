"""Reading an assignment file."""

from __future__ import annotations

from datetime import datetime, timedelta, tzinfo
from pathlib import Path
from zoneinfo import ZoneInfo, available_timezones

from grader.errors import InputError, Place, suggest
from grader.files.dates import BadDate, Order, has_clock, read_time, settle_order
from grader.loading.bank import bank_files, find_problem
from grader.loading.plugins import read_plugins
from grader.loading.text import read_source
from grader.problems.assignment import Assignment, Item, LatePolicy, Policy
from grader.problems.assignment_points import share_out
from grader.problems.assignment_schema import AssignmentFile, ItemEntry, Loaded
from grader.problems.model import Problem
from grader.problems.plugins import Plugins
from grader.problems.validation import validate
from grader.problems.yamlfile import Document, parse_yaml


def read_assignment(path: Path, timezone: str | None = None, labels: list[str] | None = None) -> Loaded:
    """`timezone` is used if the file names none. `drop` refers to the issued `labels`, if they are given."""
    warnings: list[str] = []
    document = parse_yaml(read_source(path, warnings), str(path))
    entry = validate(AssignmentFile, document, "an assignment")
    plugins = read_plugins(entry.plugins, path.parent, document.place("plugins"))
    items = [
        _item(item, index, document, path.parent, warnings, plugins)
        for index, item in enumerate(entry.problems)
    ]
    if all(item.bonus for item in items):
        raise InputError(
            "every problem is a bonus, so the maximum would be 0. Remove `bonus`, and make the whole "
            "assignment extra credit in your LMS.",
            document.place("problems", 0, "bonus"),
        )
    known = labels or [label for item in items for label in item.labels.values()]
    dropped = {label.strip().lower() for text in entry.drop for label in text.split(",")}
    for label in sorted(dropped - set(known)):
        raise InputError(
            f"there is no part '{label}' to drop. {suggest(label, known)}", document.place("drop")
        )
    policy = _policy(entry, document, timezone, warnings)
    assignment = Assignment(
        entry.title.strip(),
        entry.course.strip(),
        entry.instructions,
        entry.paper,
        policy,
        items,
        entry.hand_in,
    )
    places = [document.place("problems", index, "set") for index in range(len(items))]
    return Loaded(
        assignment,
        entry.seed,
        places,
        document.place("instructions"),
        warnings,
        frozenset(dropped),
        entry.problems,
    )


def read_deadline(text: str, zone: tzinfo, order: Order | None = None) -> datetime:
    """The last moment that is on time: the end of the minute named, or of the day. Raises `BadDate`."""
    moment = read_time(text, zone, order)
    if not has_clock(text):
        return moment + timedelta(days=1, seconds=-1)
    return moment if moment.second else moment + timedelta(seconds=59)


def _policy(entry: AssignmentFile, document: Document, fallback: str | None, warnings: list[str]) -> Policy:
    name = entry.timezone or fallback or (_local_zone() if entry.due else "UTC")
    if entry.due and not entry.timezone:
        warnings.append(f"{document.place('due')}: no `timezone` is given, so the due time is in {name}.")
    try:
        zone = ZoneInfo(name)
    except (KeyError, ValueError, OSError):
        remedy = suggest(name, sorted(available_timezones()), "Use a name such as America/Denver.")
        raise InputError(f"no time zone named '{name}'. {remedy}", document.place("timezone")) from None
    try:
        due = read_deadline(entry.due, zone) if entry.due else None
    except BadDate:
        raise InputError(
            f"'{entry.due}' is not a date, or could mean two dates. Write it like 2027-02-09 23:59.",
            document.place("due"),
        ) from None
    if entry.due and settle_order([entry.due], zone, None)[1]:  # its year could be at either end
        warnings.append(
            f"{document.place('due')}: '{entry.due}' was read as {due:%d %B %Y}, but could have the year "
            "first. Write the year with four digits."
        )
    if entry.late and not due:
        raise InputError("a late policy needs a due date. Add a `due:` line.", document.place("late"))
    if entry.attempts == "last-on-time" and due is None:
        raise InputError("`last-on-time` needs a due date. Add a `due:` line.", document.place("attempts"))
    late = LatePolicy(**vars(entry.late)) if entry.late else None
    return Policy(due, name, late, entry.follow_through, entry.attempts)


def _local_zone() -> str:
    import tzlocal

    try:
        return tzlocal.get_localzone_name() or "UTC"
    except (KeyError, ValueError, OSError):
        return "UTC"


def _item(
    entry: ItemEntry, index: int, document: Document, folder: Path, warnings: list[str], plugins: Plugins
) -> Item:
    path = ("problems", index)
    problem = find_problem(entry.use, folder, document.place(*path, "use"), warnings, plugins)
    for name in entry.set:
        problem.require_param(name, document.place(*path, "set", name))
    labels = problem.labels(index + 1, entry.parts)
    _check_parts(entry.parts, problem, document.place(*path, "parts"), warnings)
    for name in entry.weights:
        place = document.place(*path, "weights", name)
        problem.require_part(name, place)
        if name not in labels:
            warnings.append(
                f"{place}: '{name}' has a weight, but is not asked. To ask it, name it in `parts`."
            )
    return Item(
        id=problem.id,
        built_in=entry.use.strip() in bank_files(),
        file=problem.file,
        source=problem.source,
        images=problem.images,
        plugins=dict(problem.plugins),
        pins=entry.set,
        labels=labels,
        points=share_out(*entry.weighted(problem, labels)),
        bonus=entry.bonus,
        parts_chosen=entry.parts is not None,
    )


def _check_parts(names: list[str] | None, problem: Problem, place: Place, warnings: list[str]) -> None:
    if names is None:
        return
    if not names:
        raise InputError(f"`parts` is empty. Choose from {', '.join(problem.parts)}, or leave it out.", place)
    for name in names:
        problem.require_part(name, place)
        part = problem.parts[name]
        if names.count(name) > 1:
            raise InputError(f"`parts` has '{name}' twice. Name each part once.", place)
        for needed in (other for other in part.needs if other not in names):
            warnings.append(
                f"{place}: '{name}' is asked without '{needed}', so a lucky guess earns its points."
            )
        for used in (other for other in problem.parts if other in problem.behind([name]) - set(names)):
            if problem.parts[used].open_ended:
                warnings.append(
                    f"{place}: '{name}' builds on '{used}', which is not asked and can have several right "
                    f"answers. If '{name}' depends on which one a student takes, ask '{used}' too."
                )
