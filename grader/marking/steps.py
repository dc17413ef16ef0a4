"""Follow-through inside a part: marking a chain of steps against the student's own steps."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice
from typing import Any

from grader.answers import BadOption
from grader.errors import InputError, count
from grader.marking.effort import is_zero
from grader.marking.partial import Credit, lucky_errors
from grader.marking.slips import MOST_LUCK, Luck, beyond_luck, slips_of
from grader.problems.chain import Chain

MOST_WORK = 20_000  # steps that are worked out in the search for one hidden slip


def shown_steps(chain: Chain, value: Any, key: Any) -> Credit | None:
    """Credit for each step that equals the key's, or that follows from the student's steps before it."""
    mine, right = chain.cut(value), chain.cut(key)
    if not right or (len(mine) > 1 and len(set(mine)) == 1):
        return None
    size = len(_cells(chain, right[0]))
    errors, total, slips, first = 0, 0, 0, ""
    for index, step in enumerate(mine):
        true = right[index] if index < len(right) else None
        due = _following(chain, mine[:index])
        wrong = [] if _is_accepted(chain, mine[:index], step) else _wrong_cells(chain, index, step, true, due)
        if step != true and (is_zero(step) or (index and step == mine[index - 1])):  # it took no work
            if not wrong:
                continue
            errors += size - len(wrong)
        errors, total, slips = errors + len(wrong), total + size, slips + bool(wrong)
        if wrong and not first:
            first = _first_slip(chain, index, wrong[0], step, due)
    ended = mine and not wrong and chain.count is None and _has_ended(chain, mine)
    missing = 0 if ended else max(0, len(right) - len(mine))
    errors, total = errors + missing * size, total + missing * size
    if not errors:
        return None
    chance = chain.cell_form(0).chance()
    free = lucky_errors(total, 1 - (1 - chance) ** 2)  # a guess may hit either of two values
    credit = min(chain.steps.max, 1 - errors / free) if free > errors else 0.0
    name = chain.steps.name
    notes = [first]
    if slips > 1:
        notes.append(f"{slips} of your {len(mine)} steps do not follow from the step before.")
    elif slips and credit:
        notes.append("Your other steps are worked correctly.")
    if missing:
        notes.append(f"The answer stops {count(missing, name)} short.")
    return Credit(round(credit, 4), " ".join(filter(None, notes)))


def _cells(chain: Chain, step: Any) -> Sequence[Any]:
    return () if step is None else step if chain.form.name == "table" else (step,)


def _following(chain: Chain, earlier: Sequence[Any]) -> Any:
    with suppress(InputError, BadOption):  # a student's steps may lead nowhere
        return chain.following(earlier)
    return None


def _has_ended(chain: Chain, steps: Sequence[Any]) -> bool:
    with suppress(InputError, BadOption):
        return chain.following(steps) is None
    return False


def _is_accepted(chain: Chain, earlier: Sequence[Any], step: Any) -> bool:
    with suppress(InputError):
        return bool(chain.steps.accept and chain.evaluate(chain.steps.accept, earlier, step))
    return False


def _wrong_cells(chain: Chain, index: int, step: Any, true: Any, due: Any) -> list[int]:
    mine, allowed = _cells(chain, step), [_cells(chain, true), _cells(chain, due)]

    def is_right(cell: int) -> bool:
        wanted = (cells[cell] for cells in allowed if cell < len(cells) and cells[cell] is not None)
        given = mine[cell] if cell < len(mine) else None
        return given is not None and any(chain.cell_form(index, cell).same(given, w) for w in wanted)

    return [cell for cell in range(max(map(len, allowed)) or len(mine)) if not is_right(cell)]


def _first_slip(chain: Chain, index: int, cell: int, step: Any, due: Any) -> str:
    where = f"{chain.steps.name} {index + chain.steps.first}"
    if cell >= len(wanted := _cells(chain, due)):
        return f"The first slip is at {where}: no such step follows from those before it."
    if chain.form.name == "table":
        by_column = chain.steps.by_column
        names = (chain.form.labels if by_column else chain.form.headers) or ()
        where += f", {'row' if by_column else 'column'} {(cell < len(names) and names[cell]) or cell + 1}"
    form, mine = chain.cell_form(index, cell), _cells(chain, step)
    wrote = "left it empty" if cell >= len(mine) or mine[cell] is None else f"wrote {form.show(mine[cell])}"
    should = "one right step gives" if chain.steps.accept else "it should be"
    return f"The first slip is at {where}: you {wrote}, but {should} {form.show(wanted[cell])}."


def hidden_slip(chain: Chain, value: Any, key: Any, luck: Luck) -> Credit | None:
    """Credit for an answer that one slip in the working explains, with every later step right."""
    if luck.exact > MOST_LUCK:
        return None
    explained: dict[Any, set[int]] = {}
    with suppress(InputError, BadOption):  # the student's earlier answers may lead nowhere
        for index, answer in _after_each_slip(chain):
            explained.setdefault(answer, set()).add(index)
    for _, answer in islice(slips_of(key), MOST_WORK):
        explained.setdefault(answer, set())
    explained.pop(key, None)
    places = next((at for answer, at in explained.items() if chain.form.same(value, answer)), None)
    if places is None:
        return None
    numbers = [index + chain.steps.first for index in sorted(places)]
    where = f"at {chain.steps.name} {numbers[0]}" if numbers else "in writing the result"
    where += " or later" * (len(numbers) > 1)
    reason = f"One slip {where} gives this answer, if all the other steps are right."
    return Credit(beyond_luck(chain.steps.max, luck.of(explained)), reason)


def _after_each_slip(chain: Chain) -> Iterator[tuple[int, Any]]:
    """Each step, with the answer that a slip there leads to. A long chain is searched from its end."""
    states, work = chain.run(), 0
    codes = (chain.steps.next, chain.steps.result)
    forgets = not any(code and "earlier" in code.names for code in codes)
    known: dict[tuple[int, Any], Any] = {}  # where only the last state matters, slips share their ends
    after: dict[tuple[int, Any], Any] = {}

    def following(steps: Sequence[Any]) -> Any:
        """Slips soon reach the same states, even where the result depends on all the steps."""
        uses = chain.steps.next.names
        state = len(steps), steps[-1] if "previous" in uses else None
        if state not in after or "earlier" in uses:
            after[state] = chain.following(steps)
        return after[state]

    for index in reversed(range(len(states))):
        usual = (other for _, other in slips_of(states[index]))
        for wrong in chain.slips(states[:index], states[index]) if chain.steps.slips else usual:
            steps = [*states[:index], wrong]
            with suppress(InputError, BadOption, TypeError):
                while (len(steps), steps[-1]) not in known and work < MOST_WORK:
                    work += 1
                    if (step := following(steps)) is None:
                        break
                    steps.append(step)
                if work >= MOST_WORK:
                    return
                end = (len(steps), steps[-1])
                answer = known[end] if end in known else chain.answer(steps)
                if forgets:
                    known.update(dict.fromkeys(list(enumerate(steps, 1))[index:], answer))
                yield index, answer
