"""The readers' patterns are compiled on first use, so no other test need meet a faulty one."""

import gc
import re

import grader.answers  # noqa: F401
from grader.answers.parsing.patterns import regex


def test_every_pattern_compiles():
    lazy = type(regex(""))
    gc.unfreeze()  # so that the collector lists the objects of imported modules
    patterns = [one for one in gc.get_objects() if type(one) is lazy]
    gc.freeze()
    assert len(patterns) > 100
    assert all(pattern.flags & re.UNICODE for pattern in patterns)
