"""How an assignment file differs from what was issued, and applying its corrections."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from grader.errors import InputError, Place
from grader.problems.assignment import Assignment, Item, LatePolicy, Policy
from grader.problems.assignment_file import Loaded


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
    for (use, item), place in zip(new.items(), loaded.places, strict=True):
        if use not in old:
            raise InputError(
                f"{item.id} was not issued, so nobody has answered it. Remove it, "
                "or use `generate --reissue`.",
                place,
            )
        if added := [name for name in item.labels if name not in old[use].labels]:
            raise InputError(
                f"the part '{added[0]}' was not issued, so nobody has answered it. Remove it, "
                "or give it its old name.",
                item.problem.parts[added[0]].place,
            )
        for name, label in item.labels.items():
            if label != old[use].labels[name] and label in loaded.dropped:
                raise InputError(
                    f"`drop: {label}` is ambiguous, because the parts are numbered differently from the "
                    "handout. Keep every problem and part in the files, and name those to drop.",
                    Place(place.file),
                )
    items = [_corrected(item, new.get(use)) for use, item in old.items()]
    return replace(issued, policy=loaded.assignment.policy, items=items).without(loaded.dropped)


def _corrected(old: Item, new: Item | None) -> Item:
    if new is None:
        return replace(old, points=dict.fromkeys(old.labels, 0.0))
    first = old.issued_source or old.full_source
    return replace(
        old,
        source=new.source,
        images=new.images,
        plugins=new.plugins,
        points={name: new.points.get(name, 0.0) for name in old.labels},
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
    for number, (use, old) in enumerate(olds.items(), 1):
        if use in news:
            changes = _item_changes(old, news[use], loaded.dropped)
            found += [f"problem {number} ({old.id}): {change}" for change in changes]
        elif any(old.points.values()):
            found.append(f"problem {number} ({old.id}) would go")
    found += [f"{item.id} would be added" for use, item in news.items() if use not in olds]
    if [use for use in olds if use in news] != [use for use in news if use in olds]:
        found.append("the problems would change their order")
    return found


def _item_changes(old: Item, new: Item, dropped: frozenset[str]) -> Iterator[str]:
    for name in sorted(old.pins.keys() | new.pins.keys()):
        before, after = old.pins.get(name, "not pinned"), new.pins.get(name, "not pinned")
        if before != after:
            yield f"{name} was {before} and would be {after}"
    if old.built_in and new.built_in and old.source != new.source:
        return
    if (old.source, old.images) != (new.source, new.images):
        yield "its file has been edited"
    if sorted(old.plugins.values()) != sorted(new.plugins.values()):
        yield "a plug-in has been edited, added or removed"
    for name, label in old.labels.items():
        points = 0.0 if label in dropped else new.points.get(name, 0.0)
        if points != old.points[name]:
            yield f"{label} was worth {old.points[name]:g} and would be worth {points:g}"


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
