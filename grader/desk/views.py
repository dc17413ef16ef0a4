"""What the page shows, as JSON. Only values whose names end in `html` are markup. No student wrote those."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import Any

from grader.coding.bits import Bits
from grader.desk.choices import Choice, OpenItems
from grader.desk.paperwork import place_name
from grader.errors import InputError, count
from grader.html.prose import text_html
from grader.html.sheet import plain_hint
from grader.marking.decisions import Action, Decision, judged_answer
from grader.marking.handwriting import UNREAD
from grader.problems.variant import Variant
from grader.records import Kind, PartResult, ReviewItem, StudentResult
from grader.report.page import OUTCOMES
from grader.run import names

Json = dict[str, Any]

_COMMENTS = 9  # one for each digit key
_NAMED = 5  # students in one sentence
_ABOUT_THE_TABLE = re.compile(r"(?:^|(?<=\. ))(?:(?!\. ).)*`(?:decision|ok|use)`.*?(?:\. |\.?$)")
_USE = {
    Kind.STALE_OVERRIDE: "Use the automatic mark",
    Kind.EDITED_GRADE: "Use the edited mark",
    Kind.LIKE_KEY: "Mark it as the students' work",
}


def overview(items: OpenItems) -> Json:
    """What is left, and what has been decided."""
    steps: dict[int, list[Decision]] = defaultdict(list)
    for decision in items.run.decisions:
        if not decision.undone and decision.origin != names.OVERRIDES:
            steps[decision.step or decision.number].append(decision)
    return {
        "title": items.run.issued.assignment.title,
        "items": [
            {"id": own, "kind": item.kind, "label": item.label, "who": _who(items, item)}
            for own, item in items.by_id.items()
        ],
        "steps": [
            {
                "step": step,
                "on_page": bool(made[0].step),
                "items": list(dict.fromkeys(decision.item for decision in made)),
                "text": "; ".join(str(decision) for decision in made if decision.item == made[0].item),
            }
            for step, made in steps.items()
        ],
    }


def roster(items: OpenItems) -> list[Json]:
    lacking = items.paper.lacking()
    return [
        {
            "id": own,
            "name": result.student.name,
            "email": result.student.email,
            "status": result.status,
            "lacks": lacking.get(own, []),
        }
        for own, result in items.results.items()
    ]


def marks(result: StudentResult | None) -> Json | None:
    if result is None:
        return None
    parts = {
        label: {
            "points": part.points,
            "earns": round(part.credit * part.max, 2),
            "outcome": "Your points" if part.overridden else OUTCOMES[part.outcome],
            "unread": _is_unread(part),
            "feedback": "" if _is_unread(part) else part.feedback,
        }
        for label, part in result.parts.items()
    }
    return {
        "score": result.score,
        "raw": result.raw,
        "max": result.max,
        "status": result.status,
        "parts": parts,
    }


def _is_unread(part: PartResult) -> bool:
    """Whether there is nothing yet to work out a mark from."""
    if part.outcome == "unreadable":
        return bool(UNREAD.search(part.typed))
    return part.outcome == "manual" or (part.outcome == "blank" and part.points is None)


def detail(items: OpenItems, item: ReviewItem) -> Json:
    result, label = items.results.get(item.student_id), items.part_of(item)
    held = next((work for work in items.inbox.held if work.digest == item.digest), None)
    words = items.words(item)
    return {
        "id": item.id,
        "kind": item.kind,
        "who": _who(items, item),
        "student": item.student_id,
        "part": label,
        "whole": "" if label or not result else item.label if item.label in ("late", "due") else "total",
        "reason": _reason(item),
        "advice": _about_a_stray(items, item) if item.kind == Kind.UNPLACED_PAGE else "",
        "source": f"{item.source}, page {item.page}" if item.page else item.source,
        "answer": item.answer,
        "held": dict(held.answers) if held and item.unmarked else {},
        "picture": bool(items.paper.cut_out(item)),
        "pages": [page._asdict() for page in items.paper.pages(item)],
        "unmarked": _is_unmarked(items, item),
        "can_give": "give" in words,
        "buttons": [_button(items, item, word) for word in words if word != "give"],
        "equals": [{"id": other.id, "who": _who(items, other)} for other in items.equals(item)],
        "comments": _comments(items.run.decisions, label),
        "earlier": _earlier_reading(items, item),
        "marks": marks(result),
        "problems": _problems(items, result, label) if result else [],
    }


def _is_unmarked(items: OpenItems, item: ReviewItem) -> bool:
    """Whether there is no reading to confirm, as for a damaged file or unread handwriting."""
    if item.kind == Kind.UNPLACED_PAGE:
        return not _shown_with(items, item)
    part = items.results[item.student_id].parts.get(item.label) if items.part_of(item) else None
    return item.unmarked or (part is not None and part.points is None and part.read is None)


def _shown_with(items: OpenItems, stray: ReviewItem) -> list[str]:
    """The open parts of the page's student that it may answer."""
    return [
        item.label
        for item in items.by_id.values()
        if item.student_id == stray.student_id and item.kind in (Kind.MISSING_PAGE, Kind.MANUAL)
    ]


def _about_a_stray(items: OpenItems, item: ReviewItem) -> str:
    if labels := _shown_with(items, item):
        return (
            f"This page will be shown again with {', '.join(sorted(labels))}. "
            "If it answers any other part, type that here."
        )
    if item.student_id:
        return "No part waits for this page. If it changes an answer, type that here."
    lacking = [f"{_name(items, own)}: {', '.join(labels)}" for own, labels in items.paper.lacking().items()]
    more = f"; and {len(lacking) - _NAMED} more" * (len(lacking) > _NAMED)
    absent = sum(not items.paper.has_work(own) for own in items.results)
    advice = (
        f"Pages are missing for {'; '.join(lacking[:_NAMED])}{more}."
        if lacking
        else "No scanned handout lacks any answers now. If you scanned this page again, leave it unmarked."
    )
    return advice + f" Nothing has been read from {count(absent, 'student')}." * bool(absent)


def _earlier_reading(items: OpenItems, item: ReviewItem) -> str:
    """What the instructor typed for this part before its page was scanned again."""
    subject = Action.ANSWER, item.student_id, item.label
    typed = [d.value for d in items.run.decisions if d.subject == subject and not d.undone]
    return typed[-1] if typed and item.kind == Kind.HANDWRITING else ""


def _name(items: OpenItems, student_id: str) -> str:
    return f"{items.results[student_id].student.name} ({student_id})".strip()


def _who(items: OpenItems, item: ReviewItem) -> str:
    known = item.student_id in items.results
    return _name(items, item.student_id) if known else place_name(item.source, item.page)


def _reason(item: ReviewItem) -> str:
    """Without the sentences about typing into review.csv, since the page has buttons for that."""
    return sentence(UNREAD.sub("handwritten", _ABOUT_THE_TABLE.sub("", item.reason)))


def sentence(message: str) -> str:
    text = message.replace("`", "").strip()
    return text[:1].upper() + text[1:]


def _button(items: OpenItems, item: ReviewItem, word: str) -> Json:
    """It shows the score that the word would give."""
    thing = "answer" if items.part_of(item) else "work"
    leave = "Give it no points" if items.part_of(item) else "Leave it unmarked"
    text = {
        "ok": leave if _is_unmarked(items, item) else "Confirm",
        "use": _USE.get(item.kind, f"Use this {thing}"),
        "ignore": "Do not count this attempt",
    }[word]
    try:
        result = items.outcome(Choice(items=[item.id], word=word))[1]
    except InputError:
        result = None
    return {"word": word, "text": text, "score": result and result.score}


def _problems(items: OpenItems, result: StudentResult, label: str) -> list[Json]:
    """The student's own problem that has this part, or all their problems."""
    issued, student = items.run.issued, result.student.id
    meant = {
        (d.label, d.judged.answer): d.value
        for d in items.run.decisions
        if d.action == Action.ANSWER and d.student_id == student and d.judged and not d.undone
    }
    on_paper = issued.assignment.hand_in == "paper"
    found = []
    pairs = zip(issued.assignment.items, issued.assignment.variants(issued.givens[student]), strict=True)
    for number, (item, variant) in enumerate(pairs, 1):
        if label and label not in item.labels.values():
            continue
        problem = variant.problem
        parts = [
            {
                "label": own,
                "ask_html": text_html(variant, problem.parts[name].ask, inline=True),
                "hint": plain_hint(variant, problem.parts[name]),
                "key": _key(variant, name, on_paper),
                "max": item.points[name],
                "manual": variant.forms[name].name == "manual",
                **_answer(
                    meant.get(
                        (own, judged_answer(result.parts, own)),
                        result.parts[own].typed if own in result.parts else "",
                    )
                ),
            }
            for name, own in item.labels.items()
            if name in variant.keys
        ]
        found.append(
            {
                "title": f"Problem {number}. {problem.title}",
                "statement_html": text_html(variant, problem.statement),
                "solution_html": text_html(variant, problem.solution) if problem.solution else "",
                "parts": parts,
            }
        )
    return found


def _key(variant: Variant, name: str, on_paper: bool) -> str | None:
    """On paper, a word is asked for in binary. The key must be easy to compare with it."""
    key = variant.keys[name]
    return str(key) if on_paper and isinstance(key, Bits) else variant.key_text(name)


def _answer(text: str) -> Json:
    """Without what stands for handwriting that nobody has read."""
    known = "" if UNREAD.fullmatch(text) else UNREAD.sub("?", text)
    return {"answer": known, "handwritten": known != text}


def _comments(record: Sequence[Decision], label: str) -> list[Json]:
    """The commonest comments on this part, each with the points last given with it. The oldest is first."""
    own = [d for d in record if d.label == label and not d.undone]
    points = {(d.student_id, d.step): d.value for d in own if d.action == Action.POINTS}
    comments = [d for d in own if d.action == Action.COMMENT and d.value]
    common = dict(Counter(d.value for d in comments).most_common(_COMMENTS))
    given = {d.value: points.get((d.student_id, d.step), "") for d in comments if d.value in common}
    return [{"text": text, "points": value} for text, value in given.items()]
