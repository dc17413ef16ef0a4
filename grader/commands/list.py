"""`list`: the built-in problems, in order of topic."""

from __future__ import annotations

import builtins
import re

from grader.errors import InputError, suggest
from grader.loading.bank import catalogue
from grader.problems.model import Problem

_CODE = re.compile(r"\{\{.*?\}\}|\{%.*?%\}", re.DOTALL)


def list(search: str = "") -> builtins.list[Problem]:
    """The whole bank, one topic, or the problems that mention every word of `search`."""
    problems = catalogue()
    wanted = _words(search)
    topics = {problem.topic for problem in problems}
    if (topic := "-".join(wanted)) in topics:
        return [problem for problem in problems if problem.topic == topic]
    found = [problem for problem in problems if _mentions(problem, wanted)]
    if not found:
        choices = f"The topics are: {', '.join(sorted(topics))}."
        names = topics.union(*(_words(problem.id) for problem in problems))
        raise InputError(f"no problem mentions '{search}'. {suggest(search, sorted(names), choices)}")
    return found


def _words(text: str) -> builtins.list[str]:
    return re.findall(r"[^\W_]+", text.casefold())


def _mentions(problem: Problem, wanted: builtins.list[str]) -> bool:
    """The start of a word is enough, and a plural finds the singular."""
    asked = [problem.statement.source, *(part.ask.source for part in problem.parts.values())]
    text = " ".join([problem.id, problem.topic, problem.title, problem.about, *asked])
    words = _words(_CODE.sub(" ", text))
    return all(any(word.startswith(start) or f"{word}s" == start for word in words) for start in wanted)
