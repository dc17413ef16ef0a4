"""The names that are read from the topics' text are those that the loaded topics offer."""

import subprocess
import sys

from grader.problems.vocabulary import vocabulary
from scripts.reference import built_in_definitions


def test_every_definition_is_found_in_the_text():
    """If this fails, put the decorator above a `def`, or write the `expose` line at the left margin."""
    read = {name: entry._replace(function=entry.function.__wrapped__) for name, entry in vocabulary().items()}
    assert read == built_in_definitions()


def test_a_problem_loads_only_the_topics_that_it_calls():
    code = "import grader, sys; grader.solve('hamming-decode'); print(*sys.modules)"
    loaded = set(subprocess.check_output([sys.executable, "-c", code], text=True).split())
    assert "grader.topics.hamming.functions" in loaded
    assert {"grader.topics.hamming.working", "grader.coding.viterbi"} & loaded == set()
