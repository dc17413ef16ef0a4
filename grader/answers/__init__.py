"""Answer types: how a value is read from text, shown, and compared with a key."""

from grader.answers.base import AnswerType, BadOption, Cells, Damage, Grid, Unreadable
from grader.answers.options import EXPRESSION_OPTIONS, OPTIONS
from grader.answers.parsing.sentences import sentence_note
from grader.answers.parsing.tidying import is_blank
from grader.answers.registry import TYPES, from_spec, infer_type, make_type, spec
from grader.answers.types.formula import Formula
from grader.answers.types.or_words import is_words

__all__ = [
    "EXPRESSION_OPTIONS",
    "OPTIONS",
    "TYPES",
    "AnswerType",
    "BadOption",
    "Cells",
    "Damage",
    "Formula",
    "Grid",
    "Unreadable",
    "from_spec",
    "infer_type",
    "is_blank",
    "is_words",
    "make_type",
    "sentence_note",
    "spec",
]
