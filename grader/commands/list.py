"""`list`: the built-in problems, in order of topic."""

from grader.problems.bank import catalogue

list = catalogue
