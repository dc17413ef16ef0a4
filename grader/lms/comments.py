"""The comment that goes beside a grade. Moodle and Blackboard store it as HTML, so it is escaped."""

from __future__ import annotations

import html

from grader.records import StudentResult

_OPENING = "Homework marks:"
_VERDICTS = {
    "follow-through": "Follows from your earlier answer.",
    "blank": "No answer.",
    "unreadable": "The answer could not be read.",
}


def comment_on(result: StudentResult) -> str:
    """One line with the mark for each part, and why. It does not quote the key."""
    sentences = [_OPENING]
    if result.status == "missing":
        sentences.append("nothing was handed in.")
    for label, part in result.parts.items():
        if part.points is not None:
            why = "" if part.overridden else part.feedback or _VERDICTS.get(part.outcome, "")
            sentences += [f"[{label}] {part.points:.4g}/{part.max:.4g}.", why, part.comment]
    if result.penalty:
        sentences.append(f"Late penalty: {result.penalty:.4g}.")
    if result.score is not None:
        sentences.append(f"Total: {result.score:.5g}/{result.max:.5g}.")
    return html.escape(" ".join(" ".join([*sentences, result.comment]).split()), quote=False)


def after_existing(existing: str, comment: str) -> str:
    """What the instructor wrote in the system stays. An earlier export's comment is replaced.

    >>> after_existing("See me. Homework marks: [1a] 0/2.", "Homework marks: [1a] 2/2.")
    'See me. Homework marks: [1a] 2/2.'
    """
    return f"{existing.partition(_OPENING)[0].strip()} {comment}".strip()
