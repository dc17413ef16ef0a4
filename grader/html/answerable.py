"""Finding a problem that a student cannot answer, because the page leaves out a value that the key needs.

The proof is two variants that give the same page and different answers. It therefore does not matter
whether the page shows a value as digits, in words, in a table or in a figure.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress

from grader.answers import Unreadable
from grader.authoring import Stream
from grader.coding.bits import Bits
from grader.errors import InputError
from grader.html.markdown import run
from grader.html.terminal import plain_text
from grader.marking import pretend
from grader.marking.fairness import key_texts
from grader.marking.parts import mark_variant
from grader.problems.drawing import Drawer
from grader.problems.expressions import Text
from grader.problems.model import Problem
from grader.problems.variant import Variant

_TAGS_AND_MATHS = re.compile(r"{[{%#].*?[}%#]}|\$\$?.*?\$\$?", re.DOTALL)
_REDRAWS = 64  # at least so many for each random draw
_OTHER_VALUES = 8  # tried in place of a fixed value
_PHRASE = 9  # the most words in which a text may spell out a value


def check_answerable(drawer: Drawer, variants: Sequence[Variant]) -> None:
    """Raises `InputError` if some part cannot be answered from the page."""
    problem = drawer.problem
    for name in _doubtful(problem):
        fixed = name in drawer.pins or problem.params[name].draw is None
        if fixed and _may_be_in_words(name, variants[0]):
            continue  # `doubts` gives a note
        part = _needing_fixed(name, variants[0]) if fixed else _needing_drawn(name, drawer, variants)
        if part is None:
            continue
        fault = "does not always show in full" if name in _mentioned(problem) else "never shows"
        remedy = f"Write {{{{ {name} }}}}, with two pairs of braces, in the statement or in an `ask`."
        if fixed and name not in drawer.pins:
            remedy += " If the text gives the value in other words, move it to `let`."
        raise InputError(
            f"the answer to '{part}' needs '{name}', which the handout {fault}. {remedy}",
            problem.params[name].place,
        )


def doubts(problem: Problem) -> Iterator[str]:
    """Notes on what looks like a value left off the page, but is not proved to be a fault."""
    for name in _doubtful(problem):
        if name not in _mentioned(problem):
            yield (
                f"{problem.params[name].place}: '{name}' is never printed, but an answer uses it. "
                "Make sure that students can tell it from the handout."
            )
    for text in filter(None, [*problem.handout_texts, problem.solution]):
        for name in _in_single_braces(text):
            if name in {*problem.params, *problem.lets, *problem.parts}:
                yield f"{text.place}: {{{name}}} is printed as it stands. Write {{{{ {name} }}}}."
    for mistake in (mistake for part in problem.parts.values() for mistake in part.mistakes):
        if "{{" in mistake.feedback:
            yield f"{mistake.answer.place}: `feedback` is printed as it stands. Remove the {{{{ }}}}."


def warnings_on(drawer: Drawer) -> list[str]:
    """What `generate` says of a problem that cannot be answered. It still issues the problem."""
    try:
        if _doubtful(drawer.problem):
            check_answerable(drawer, [drawer.draw(str(seed), "") for seed in range(_REDRAWS)])
    except InputError as error:
        return [f"{error} Mend this before you send the handouts."]
    return []


def _mentioned(problem: Problem) -> set[str]:
    return problem.behind(name for text in problem.handout_texts for name in text.names)


def _in_single_braces(text: Text) -> list[str]:
    return re.findall(r"{ *(\w+) *}", _TAGS_AND_MATHS.sub("", text.source))


def _may_be_in_words(name: str, variant: Variant) -> bool:
    """Whether the author may have described a default: "a single error" for 1, or "all ones" for 1111.

    No program can tell that from the text. A mixed row of bits or numbers has to be printed.
    """
    problem, value = variant.problem, variant.givens[name]
    default = problem.params[name].default
    if default is None or any(name in _in_single_braces(text) for text in problem.handout_texts):
        return False
    mixed = isinstance(value, Bits | tuple | frozenset) and len(set(value)) > 1
    with suppress(Unreadable):  # a pin may have made the default unreadable
        return not mixed and variant.scope.types[name].read(default) == value
    return False


def _doubtful(problem: Problem) -> list[str]:
    """The parameters that an answer uses, except those that are printed whole for every student."""
    needed = problem.behind(problem.parts)
    printed = {name for text in problem.handout_texts for name in text.always_printed}
    return [name for name in problem.params if name in needed - printed]


def _page(variant: Variant) -> object:
    boxes = [(form.hint(), form.grid()) for form in variant.forms.values()]
    return [run(variant, text) for text in variant.problem.handout_texts], boxes


def _part_that_differs(name: str, variant: Variant, other: Variant) -> str | None:
    """The first part that uses the parameter, and in which one variant's key is wrong for the other."""
    keys = key_texts(variant)
    marks = mark_variant(other, keys)
    wrong = (part for part in keys if marks[part].outcome != "correct")
    return next((part for part in wrong if name in variant.problem.behind([part])), None)


def _needing_drawn(name: str, drawer: Drawer, variants: Sequence[Variant]) -> str | None:
    first_with: dict[str, Variant] = {}  # the other printed values -> the first variant that has them
    for turn in range(max(_REDRAWS, len(variants))):
        variant = variants[turn % len(variants)]
        rest = repr({**variant.printed, name: ""})
        for other in (first_with.setdefault(rest, variant), *drawer.redrawn(variant, name, turn)):
            differs = other.printed[name] != variant.printed[name] and other.keys != variant.keys
            if (
                differs
                and _page(other) == _page(variant)
                and (part := _part_that_differs(name, variant, other))
            ):
                return part
    return None


def _needing_fixed(name: str, variant: Variant) -> str | None:
    """A fixed value is on the page if the page changes with it, or if the text spells it out."""
    problem = variant.problem
    for param in problem.params.values():
        codes = [param.draw, *(param.rule.expressions.values() if param.rule else ())]
        if any(name in code.names for code in codes if code):
            return None  # another value is made from it and may reveal it, as a word reveals its length
    others = list(_with_other_values(name, variant))
    if any(_page(other) != _page(variant) for other in others) or _is_spelt_out(name, variant):
        return None
    return next(filter(None, (_part_that_differs(name, variant, other) for other in others)), None)


def _with_other_values(name: str, variant: Variant) -> Iterator[Variant]:
    form, value, stream = variant.scope.types[name], variant.givens[name], Stream("other", name)
    seen = [*pretend.leaves(value), *getattr(form, "of", ())]
    frozen = variant.freeze()
    for change in (pretend.slipped, pretend.guessed) * _OTHER_VALUES:
        with suppress(InputError):
            text = pretend.written(form, change(value, seen, stream))
            stored = text if isinstance(frozen[name], str) else {**frozen[name], "text": text}
            other = Variant.thaw(variant.problem, {**frozen, name: stored})
            _page(other)
            yield other


def _is_spelt_out(name: str, variant: Variant) -> bool:
    value = variant.givens[name]
    if isinstance(value, bool):
        return True  # a yes or no is put into words in too many ways to recognise
    for phrase in _phrases(plain_text(variant, text) for text in variant.problem.handout_texts):
        with suppress(Unreadable):
            if variant.scope.types[name].read(phrase) == value:
                return True
    return False


def _phrases(texts: Iterable[str]) -> set[str]:
    words = " ".join(texts).translate(dict.fromkeys(map(ord, "(),"), " ")).split()
    runs = {" ".join(words[i : i + size]) for i in range(len(words)) for size in range(1, _PHRASE + 1)}
    return {phrase.rstrip(".:;?") for phrase in runs} | {piece for word in words for piece in word.split("-")}
