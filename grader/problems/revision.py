"""How an assignment file differs from what was issued, and applying its corrections."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from grader.errors import InputError, Place
from grader.problems.assignment import Assignment, Item, LatePolicy, Policy
from grader.problems.assignment_points import in_hundredths, share_out
from grader.problems.assignment_schema import ItemEntry, Loaded
from grader.problems.model import Problem


def by_use(items: Sequence[Item]) -> dict[tuple[str, int], Item]:
    """Each item by its id and by how often that id came before. A student's numbers depend on both."""
    seen: Counter[str] = Counter()
    found = {}
    for item in items:
        found[item.id, seen[item.id]] = item
        seen[item.id] += 1
    return found


def corrected(issued: Assignment, loaded: Loaded) -> Assignment:
    """The issued assignment, with the file's answers, rules and weights. Labels and pins stay as issued."""
    old, new = by_use(issued.items), by_use(loaded.assignment.items)
    entries = dict(zip(new, loaded.entries, strict=True))
    for (use, item), place in zip(new.items(), loaded.places, strict=True):
        if use not in old:
            raise InputError(
                f"{item.id} was not issued, so nobody has answered it. Remove it, "
                "or use `generate --reissue`.",
                place,
            )
        asked = _asked(old[use], item, entries[use], item.problem)
        if added := [name for name in asked if name not in old[use].labels]:
            raise InputError(
                f"the part '{added[0]}' was not issued, so nobody has answered it. Remove it, "
                "give it its old name, or name only the issued parts in `parts`.",
                place if item.built_in or item.parts_chosen else item.problem.parts[added[0]].place,
            )
        for name, label in item.labels.items():
            if label != old[use].labels.get(name, label) and label in loaded.dropped:
                raise InputError(
                    f"`drop: {label}` is ambiguous, because the parts are numbered differently from the "
                    "handout. Keep every problem and part in the files, and name those to drop.",
                    Place(place.file),
                )
    items = [
        _corrected(item, new[use], entries[use])
        if use in new
        else replace(item, points=dict.fromkeys(item.labels, 0.0))
        for use, item in old.items()
    ]
    return replace(issued, policy=loaded.assignment.policy, items=items).without(loaded.dropped)


def _asked(old: Item, new: Item, entry: ItemEntry, problem: Problem) -> list[str]:
    """The parts that the file asks for. An upgrade adds no part to a built-in problem that was issued."""
    if old.built_in and new.built_in and not old.parts_chosen:
        return entry.parts or list(old.labels)
    return entry.parts or problem.default_parts


def _points(old: Item, new: Item, entry: ItemEntry, problem: Problem) -> dict[str, float]:
    """For each issued part. Points that were issued in hundredths stay so, until a weight changes."""
    total, weights = entry.weighted(problem, _asked(old, new, entry, problem))
    points = in_hundredths(total, weights)
    issued = {name: worth for name, worth in old.points.items() if worth}
    if not (issued and issued.items() <= points.items()):
        points = share_out(total, weights)
    return {name: points.get(name, 0.0) for name in old.labels}


def _corrected(old: Item, new: Item, entry: ItemEntry) -> Item:
    first = old.issued_source or old.full_source
    return replace(
        old,
        source=new.source,
        images=new.images,
        plugins=new.plugins,
        points=_points(old, new, entry, new.problem),
        bonus=new.bonus,
        issued_source=None if first == new.full_source else first,
    )


def differences(issued: Assignment, loaded: Loaded) -> list[str]:
    """What the file would change, in words. A built-in problem stays as issued across upgrades."""
    new = loaded.assignment
    found = [
        f"{key}: '{getattr(issued, key)}' would become '{getattr(new, key)}'"
        for key in ("title", "course", "instructions", "paper", "hand_in")
        if getattr(issued, key) != getattr(new, key)
    ]
    found += policy_changes(issued.policy, new.policy)
    olds, news = by_use(issued.items), by_use(new.items)
    entries = dict(zip(news, loaded.entries, strict=True))
    for number, (use, old) in enumerate(olds.items(), 1):
        if use in news:
            changes = _item_changes(old, news[use], entries[use], loaded.dropped)
            found += [f"problem {number} ({old.id}): {change}" for change in changes]
        elif any(old.points.values()):
            found.append(f"problem {number} ({old.id}) would go")
    found += [f"{item.id} would be added" for use, item in news.items() if use not in olds]
    if [use for use in olds if use in news] != [use for use in news if use in olds]:
        found.append("the problems would change their order")
    return found


def _item_changes(old: Item, new: Item, entry: ItemEntry, dropped: frozenset[str]) -> Iterator[str]:
    for name in sorted(old.pins.keys() | new.pins.keys()):
        before, after = old.pins.get(name, "not pinned"), new.pins.get(name, "not pinned")
        if before != after:
            yield f"{name} was {before} and would be {after}"
    if old.bonus != new.bonus:
        yield "it would become a bonus" if new.bonus else "it would stop being a bonus"
    built_in = old.built_in and new.built_in
    problem = old.problem if built_in else new.problem
    if not built_in and (old.source, old.images) != (new.source, new.images):
        yield "its file has been edited"
    if sorted(old.plugins.values()) != sorted(new.plugins.values()):
        yield "a plug-in has been edited, added or removed"
    asked = _asked(old, new, entry, problem)
    yield from (f"the part '{name}' would be added" for name in asked if name not in old.labels)
    for name, worth in _points(old, new, entry, problem).items():
        label, was = old.labels[name], old.points[name]
        would_be = 0.0 if label in dropped else worth
        if was and name not in asked:
            yield f"{label} ({name}) would not be asked"
        elif would_be != was:
            yield f"{label} was worth {was:g} and would be worth {would_be:g}"


def policy_changes(old: Policy, new: Policy) -> list[str]:
    before, after = described(old), described(new)
    return [f"{key}: was {before[key]}, is now {after[key]}" for key in before if before[key] != after[key]]


def described(policy: Policy) -> dict[str, str]:
    return {
        "due": policy.due_text or f"none ({policy.timezone})",
        "late": _late_text(policy.late) if policy.late else "none",
        "attempts": policy.attempts,
        "follow_through": f"{policy.follow_through * 100:g}%",
    }


def _late_text(late: LatePolicy) -> str:
    limit = "" if late.max_days is None else f" for up to {late.max_days} days"
    grace = f", after {late.grace_minutes:g} minutes' grace" if late.grace_minutes else ""
    return f"{late.per_day * 100:g}% of {late.of} a day{limit}{grace}"
