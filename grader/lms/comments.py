"""The comment that goes beside a grade. Moodle and Blackboard store it as HTML, so it is escaped."""

from __future__ import annotations

import html
import re

from grader.records import StudentResult

_OPENING = "Homework marks:"
_OURS = re.compile(rf"{_OPENING}.*?Total: [\d.]+/[\d.]+\.\s*", re.DOTALL)
_VERDICTS = {
    "follow-through": "Follows from your earlier answer.",
    "blank": "No answer.",
    "unreadable": "The answer could not be read.",
}


def comment_on(result: StudentResult) -> str:
    """One line with the mark for each part, and why. A reason may give the right answer."""
    sentences = [_OPENING]
    if result.status == "missing":
        sentences.append("nothing was handed in.")
    for label, part in result.parts.items():
        if part.points is not None:
            why = "" if part.overridden else part.feedback or _VERDICTS.get(part.outcome, "")
            sentences += [f"[{label}] {part.points:g}/{round(part.max, 2):g}.", why, part.comment]
    if result.bonus:
        sentences.append(f"Bonus: {result.bonus:g}.")
    if result.penalty:
        sentences.append(f"Late penalty: {result.penalty:g}.")
    sentences += [result.comment, f"Total: {result.score or 0:g}/{result.max:g}."]
    return html.escape(" ".join(" ".join(sentences).split()), quote=False)


def after_existing(existing: str, comment: str) -> str:
    """What the instructor wrote in the system stays. An earlier export's comment is replaced.

    >>> after_existing("Good. Homework marks: Total: 0/2. See me.", "Homework marks: Total: 2/2.")
    'Good. See me. Homework marks: Total: 2/2.'
    """
    return f"{_OURS.sub('', existing).strip()} {comment}".strip()
