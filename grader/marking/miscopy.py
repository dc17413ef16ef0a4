"""An answer that is right for a given with one bit or symbol miscopied."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import islice
from typing import Any, NamedTuple

from grader.answers import BadOption
from grader.errors import InputError
from grader.marking.slips import Luck, slips_of
from grader.problems.model import Part
from grader.problems.variant import Scope, Variant, work_out

MOST_COPIES = 128  # of one given; a larger one is not searched
MOST_LUCK = 1 / 8  # above this, too many guesses would look like a miscopy


class Miscopy(NamedTuple):
    given: str
    where: str
    value: Any

    def answer(self, variant: Variant, part: Part, line: Mapping[str, Any]) -> Any:
        """The part's answer from this copy and the earlier parts in `line`, or None.

        An optional part is usually working that was not asked for, so it is worked from the copy too.
        """
        earlier = {
            name: line[name]
            for name in part.uses
            if not variant.problem.parts[name].optional or line[name] != variant.keys[name]
        }
        scope = Scope(variant.problem)
        scope.update(_unaffected(variant, self.given) | earlier | {self.given: self.value})
        try:
            return work_out(part, variant.forms[part.name], scope)
        except (InputError, BadOption):
            return None

    def reason(self, variant: Variant) -> str:
        printed = variant.printed[self.given]
        return f"This is the right answer if you miscopied {self.where} of {printed} from the question."


@lru_cache(maxsize=8)
def _unaffected(variant: Variant, given: str) -> dict[str, Any]:
    """The givens, and the `let` values that are known already and do not depend on this one."""
    problem, known = variant.problem, variant.scope
    lets = [name for name in problem.lets if name in known and given not in problem.behind([name])]
    return variant.givens | {name: known[name] for name in lets}


def find_miscopy(
    variant: Variant, part: Part, value: Any, line: Mapping[str, Any], luck: Luck
) -> Miscopy | None:
    if luck.exact > MOST_LUCK:
        return None
    answers = {copy.answer(variant, part, line): copy for copy in _copies(variant, part)}
    answers.pop(None, None)
    form = variant.forms[part.name]
    found = next((copy for answer, copy in answers.items() if form.same(value, answer)), None)
    return found if found and luck.of(answers) <= MOST_LUCK else None


def _copies(variant: Variant, part: Part) -> Iterator[Miscopy]:
    """A lone number is left out: a student who uses another one has rarely just miscopied it."""
    assert part.answer is not None
    used = variant.problem.behind(part.answer.names.keys() - variant.problem.parts.keys())
    for name, given in variant.givens.items():
        slips = list(islice(slips_of(given), MOST_COPIES + 1)) if name in used else []
        if len(slips) <= MOST_COPIES:
            yield from (Miscopy(name, where, other) for where, other in slips if where)
