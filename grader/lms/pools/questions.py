"""Drawing a problem's practice questions, and laying each one out around its gaps."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from html import escape
from itertools import chain, islice

from grader.html.prose import inline_html, text_html, value_html
from grader.lms.pools.gaps import Gap, Gaps, gaps_for, has_one_answer
from grader.lms.pools.markup import TABLE, TABLE_END, self_contained
from grader.lms.pools.spellings import Unfair
from grader.problems.assignment import Item
from grader.problems.drawing import Drawer
from grader.problems.variant import Variant

_TRIALS = 6  # variants that decide which parts are asked
_PATIENCE = 200  # draws in a row that give nothing new, before a problem counts as used up
_ACROSS = 4  # a list of more gaps than this may wrap, so they are numbered
_ANY_ORDER = re.compile(r",?\s+in\s+any\s+order(,\s+with\s+commas\s+between\s+them)?")


@dataclass(frozen=True)
class Question:
    variant: Variant
    parts: Mapping[str, Gaps]
    item: Item

    def html(self, field: Callable[[str, Gap], str], prose: Callable[[str], str]) -> str:
        """`field` writes a gap of the named part. `prose` adapts the HTML around the gaps to the LMS."""
        variant, page = self.variant, {"handout": True, "asked": tuple(self.parts)}

        def text(html: str) -> str:
            return prose(self_contained(html))

        pieces = [text(str(text_html(variant, variant.problem.statement, page=page)))]
        for name, gaps in self.parts.items():
            part = variant.problem.parts[name]
            ask = f"{self._letter(name)} {text_html(variant, part.ask, inline=True, page=page)}"
            if part.hint and not getattr(variant.forms[name], "unit", None):  # no quiz reads a unit
                ask += f" ({text_html(variant, part.hint, inline=True)})"
            if variant.forms[name].name == "set":  # the advice says which order the quiz needs
                ask = _ANY_ORDER.sub("", ask)
            advice = f"<div><em>{escape(gaps.advice)}</em></div>" * bool(gaps.advice)
            pieces += ['<div style="margin:1em 0">', text(f"<div>{ask}</div>{advice}")]
            fields = [[field(name, gap) for gap in row] for row in gaps.rows]
            pieces += [_boxes(gaps, fields, lambda line: text(str(inline_html(line)))), "</div>"]
        return "".join(pieces)

    def solution(self) -> str:
        variant, page = self.variant, {"handout": False, "asked": tuple(self.parts)}
        pieces = ["<h4>Answers</h4>"]
        for name in self.parts:
            key = value_html(variant.keys[name], variant.forms[name])
            pieces.append(f"<div>{self._letter(name)} {key}</div>")
        if solution := variant.problem.solution:
            pieces += ["<h4>Worked solution</h4>", str(text_html(variant, solution, page=page))]
        return self_contained("".join(pieces))

    def _letter(self, name: str) -> str:
        return f"<b>{self.item.labels[name][-1]}.</b>"


@dataclass(frozen=True)
class Category:
    """The variants of one problem. They all ask the same parts."""

    title: str
    questions: Sequence[Question]
    left_out: Mapping[str, str]  # label -> reason

    @property
    def points(self) -> float:
        first = self.questions[0]
        return round(sum(first.item.points[name] for name in first.parts), 2)


def _boxes(gaps: Gaps, fields: list[list[str]], line: Callable[[str], str]) -> str:
    headers = [line(header) for header in gaps.headers] if any(gaps.headers) else []
    if len(fields) == 1 and not gaps.labels:  # a list, which may wrap
        names = headers or [f"{number}:" * (gaps.count > _ACROSS) for number in range(1, gaps.count + 1)]
        box = '<span style="display:inline-block;margin:2px 1em 2px 0">{} {}</span>'
        return f"<div>{' '.join(map(box.format, names, fields[0]))}</div>"
    rows = [[f"<th>{header}</th>" for header in [""] * bool(gaps.labels) + headers]] if headers else []
    for index, row in enumerate(fields):
        label = [f'<th scope="row">{line(gaps.labels[index])}</th>'] if gaps.labels else []
        rows.append(label + [f"<td>{field}</td>" for field in row])
    return TABLE + "".join(f"<tr>{''.join(row)}</tr>" for row in rows) + TABLE_END


def draw_category(item: Item, number: int, drawer: Drawer, name: str, size: int, text_only: bool) -> Category:
    """Up to `size` different variants of problem `number` of the assignment called `name`.

    A part is asked if most variants allow it. The variants that do not are passed over.
    """
    variants = ((variant, *_parts(variant, item, text_only)) for variant in _distinct(drawer, name, number))
    trials = list(islice(variants, _TRIALS))
    asked = list(item.labels)
    reasons: dict[str, str] = {}
    usable = trials
    for part in item.labels:
        fair = [trial for trial in usable if part in trial[1]]
        if 2 * len(fair) >= len(usable):
            usable = fair
        else:
            asked.remove(part)
            causes = Counter(unfair[part] for _, _, unfair in usable if part in unfair)
            reasons[item.labels[part]] = causes.most_common(1)[0][0]
    questions = (
        Question(variant, {part: gaps[part] for part in asked}, item)
        for variant, gaps, _ in islice(chain(trials, variants), size * 10 + _PATIENCE)
        if all(part in gaps for part in asked)
    )
    return Category(f"{number}. {item.problem.title}", list(islice(questions, size if asked else 0)), reasons)


def _distinct(drawer: Drawer, name: str, number: int) -> Iterator[Variant]:
    """The stream does not use the assignment's seed, so the questions cannot tell anything about it."""
    seen = set()
    drawn = last_new = 0
    while drawn - last_new < (_PATIENCE if drawer.varies else 1):
        drawn += 1
        variant = drawer.draw(f"practice for {name}", f"\0variant {drawn}", number)  # no student has this ID
        if (printed := tuple(variant.printed.values())) not in seen:
            seen.add(printed)
            last_new = drawn
            yield variant


def _parts(variant: Variant, item: Item, text_only: bool) -> tuple[dict[str, Gaps], dict[str, str]]:
    """The gaps of each part that can be marked fairly, and the reason for each that cannot."""
    gaps, unfair = {}, {}
    needed = variant.problem.behind(item.labels)
    open_ended: set[str] = set()
    for name, part in variant.problem.parts.items():
        if name not in needed:
            continue
        try:
            invariant = part.invariant and part.invariant.evaluate(variant.scope)
            if open_ended.intersection(part.uses) and not invariant:
                open_ended.add(name)
                raise Unfair("it depends on an earlier part that has many right answers")
            if not has_one_answer(variant, part):
                open_ended.add(name)
                raise Unfair("it can have many right answers")
            if part.manual:
                raise Unfair("a person must mark it")
            if not item.points.get(name):
                raise Unfair("it is worth no points")
            gaps[name] = gaps_for(variant, part, text_only)
        except Unfair as reason:
            unfair[name] = str(reason)
    return gaps, unfair
