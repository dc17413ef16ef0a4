"""All that a topic or a plug-in needs, besides the mathematics in `grader.coding`. See docs/plugins.md."""

from grader.answers import Unreadable, make_type
from grader.answers.types.formula import Formula
from grader.authoring.blocks import Block, Figure, Lines, Prose, Table, numbered_tables
from grader.authoring.canvas import ADVANCE, PAGE_WIDTH, PLAIN, SOLID, Canvas, Pen, Point
from grader.authoring.decorators import display, draw, expose, function
from grader.authoring.plot import CURVE, DASHED, DOTTED, Axis, Plot, exponent
from grader.authoring.stream import Stream
from grader.authoring.values import Shown, figures, raised, show
from grader.coding.errors import CodingError

__all__ = ["Shown", "Stream", "display", "draw", "expose", "figures", "function", "raised", "show"]
__all__ += ["Block", "Figure", "Lines", "Prose", "Table", "numbered_tables"]
__all__ += ["ADVANCE", "PAGE_WIDTH", "PLAIN", "SOLID", "Canvas", "Pen", "Point"]
__all__ += ["CURVE", "DASHED", "DOTTED", "Axis", "Plot", "exponent"]
__all__ += ["CodingError", "Formula", "Unreadable", "make_type"]
