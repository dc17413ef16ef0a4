"""Every system, and telling from a table which one wrote it."""

from __future__ import annotations

from grader.files.tables import Table
from grader.lms.base import Plain, System, is_label
from grader.lms.blackboard import Blackboard
from grader.lms.brightspace import Brightspace
from grader.lms.canvas import Canvas
from grader.lms.forms import GoogleForms, MicrosoftForms
from grader.lms.gradescope import Gradescope
from grader.lms.moodle import Moodle
from grader.sheets.people import PERSON_HEADERS

PLAIN = Plain()
SYSTEMS: tuple[System, ...] = (  # those whose files are the most distinctive come first
    MicrosoftForms(),
    GoogleForms(),
    Moodle(),
    Blackboard(),
    Brightspace(),
    Canvas(),
    Gradescope(),
)
_HEADERS = PERSON_HEADERS.union(*(system.headers for system in (PLAIN, *SYSTEMS)))


def is_header(key: str) -> bool:
    """Whether a squashed cell looks like a header of a roster, a gradebook or a response table."""
    return key in _HEADERS


def is_response_header(key: str) -> bool:
    return key in _HEADERS or is_label(key)


def recognise(table: Table) -> System:
    return next((system for system in SYSTEMS if system.recognises(table)), PLAIN)
