"""Making types: from a problem file, from a value, and from the spec on a student's sheet."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import Any

from grader.answers.base import AnswerType, BadOption
from grader.answers.options import ATTRIBUTES, EXPRESSION_OPTIONS, READERS, sequence, written
from grader.answers.parsing.reader import Reader
from grader.answers.parsing.tidying import quote
from grader.answers.types.bits import BitsType
from grader.answers.types.choice import ChoiceType
from grader.answers.types.element import ElementType
from grader.answers.types.field_polynomial import FieldPolynomialType
from grader.answers.types.formula import Formula, FormulaType
from grader.answers.types.fraction import FractionType
from grader.answers.types.integer import IntegerType
from grader.answers.types.manual import ManualType, TextType
from grader.answers.types.matrix import MatrixType
from grader.answers.types.metric import MetricType
from grader.answers.types.or_words import OrWords
from grader.answers.types.polynomial import PolynomialType
from grader.answers.types.real import RealType
from grader.answers.types.sets import SetType
from grader.answers.types.strings import DigitsType, StringType
from grader.answers.types.table import TableType
from grader.answers.types.taps import TapsType
from grader.answers.types.vector import VectorType
from grader.answers.types.yesno import YesNoType
from grader.coding.bits import Bits
from grader.coding.field import Element, Field
from grader.coding.field_polynomial import FieldPoly
from grader.coding.polynomial import Poly2
from grader.errors import suggest

_CLASSES: tuple[type[Reader[Any]], ...] = (
    *(BitsType, PolynomialType, IntegerType, RealType, FractionType, YesNoType, ChoiceType, ElementType),
    *(FieldPolynomialType, VectorType, SetType, MatrixType, TapsType, TableType, FormulaType, ManualType),
    *(TextType, DigitsType, StringType, MetricType),
)
TYPES: dict[str, type[Reader[Any]]] = {kind.name: kind for kind in _CLASSES}
_INHERITED = ("field", "signed")  # given to a list, and handed on to its items
_SIZES = ("length", "width", "labels")
_MAX_NESTING = 2


def make_type(name: str, options: Mapping[str, Any] | None = None) -> AnswerType[Any]:
    """The type with this name and these options, which may be text as a YAML file holds it.

    >>> make_type("vector", {"items": {"type": "bits", "length": "2"}}).hint()
    'a list of words of 2 bits'
    """
    options = dict(options or {})
    words = options.pop("or", None)
    form = _make(name, options, {}, 0)
    return form if words is None else OrWords(form, READERS["or"](words))


def _make(name: Any, options: Mapping[str, Any], inherited: dict[str, Any], depth: int) -> Reader[Any]:
    if not isinstance(name, str):
        raise BadOption(f"a type needs a name. Choose from: {', '.join(TYPES)}.")
    if name not in TYPES:
        raise BadOption(f"there is no type {quote(name)}. {suggest(name[:40], TYPES)}")
    kind = TYPES[name]
    values = {option: value for option, value in inherited.items() if option in kind.options}
    for option, value in options.items():
        if option not in kind.options:
            remedy = suggest(str(option)[:40], kind.options) if kind.options else "It takes none."
            raise BadOption(f"the type {name} has no option {quote(str(option))}. {remedy}")
        if option in READERS and not (value is None and option in EXPRESSION_OPTIONS):
            try:
                values[option] = READERS[option](value)
            except BadOption as error:
                raise BadOption(f"`{option}`: {error}") from None
    if "items" in kind.options:
        handed_on = {option: values.pop(option) for option in _INHERITED if option in values}
        if "columns" in options:
            values["columns"] = tuple(
                _nested(item, handed_on, depth) for item in sequence(options["columns"])
            )
            if not values["columns"]:
                raise BadOption("`columns` needs a type for each column")
        if "items" in options or "columns" not in options:
            values["items"] = _nested(options.get("items", "integer"), handed_on, depth)
    return kind(**{ATTRIBUTES.get(option, option): value for option, value in values.items()})


def _nested(entry: Any, inherited: dict[str, Any], depth: int) -> Reader[Any]:
    if depth >= _MAX_NESTING:
        raise BadOption(f"lists are nested at most {_MAX_NESTING} deep")
    options = dict(entry) if isinstance(entry, Mapping) else {"type": entry}
    name = options.pop("type", None)
    if name in ("table", "manual"):
        raise BadOption(f"the items of a list cannot be of type {name}")
    return _make(name, options, inherited, depth + 1)


def spec(form: AnswerType[Any]) -> dict[str, Any]:
    """What a student may know of a fitted type: enough to read an answer, and nothing of the key.

    >>> spec(make_type("bits", {"show": "hex"}).fit(Bits("101001001111")))
    {'type': 'bits', 'show': 'hex', 'length': 12}
    """
    if form.words:
        return spec(form.plain) | {"or": list(form.words)}
    public: dict[str, Any] = {"type": form.name}
    secret = () if getattr(form, "tell_size", True) else _SIZES
    for option in form.options:
        attribute = ATTRIBUTES.get(option, option)
        value = getattr(form, attribute, None)
        if option in secret or value is None or value == getattr(type(form), attribute, None):
            continue
        if option == "items":
            public[option] = _short(value)
        elif option == "columns":
            public[option] = list(map(_short, value))
        else:
            public[option] = written(option, value)
    return public


def _short(form: AnswerType[Any]) -> Any:
    public = spec(form)
    return public if len(public) > 1 else form.name


def from_spec(public: Any) -> AnswerType[Any]:
    """The type that `spec` described. The input is not trusted: any fault raises `BadOption`."""
    if not isinstance(public, Mapping):
        raise BadOption("the description of an answer's type must be a mapping")
    options = dict(public)
    return make_type(options.pop("type", None), options)


def infer_type(value: Any) -> AnswerType[Any]:
    """The type of an untyped parameter. It leaves sizes open, so that other values may be pinned.

    >>> infer_type([[1, -1], [1, 1]]).show(((1, -1), (1, 1)))
    '1 -1; 1 1'
    """
    form = _common([value], 0)
    if form.is_list and "choice" in str(spec(form)):  # free text may hold a list's separators
        held = form.coerce(value)
        if form.attempt(form.show(held)) != held:
            raise _no_type(value)
    return form


def _no_type(value: Any) -> BadOption:
    return BadOption(
        f"no type holds a value like {quote(repr(value))}; give it a `type`, or move it to `let`"
    )


def _common(values: list[Any], depth: int) -> Reader[Any]:
    """One type that holds all of these values."""

    def every(*kinds: type) -> bool:
        return all(isinstance(value, kinds) for value in values)

    if not values or (every(int) and not every(bool)):
        return IntegerType()
    for kinds, make in _SCALARS:
        if every(*kinds):
            return make(values[0])
    if every(str):
        plain = depth == 0 or (depth == 1 and all(value.isalnum() for value in values))
        return TextType() if plain else ChoiceType(tuple(dict.fromkeys(values)))
    if depth < _MAX_NESTING and (every(set, frozenset) or every(list, tuple, range)):
        items = _common([item for value in values for item in value], depth + 1)
        return SetType(items) if every(set, frozenset) else VectorType(items)
    raise _no_type(values[0])


_SCALARS: list[tuple[tuple[type, ...], Callable[[Any], Reader[Any]]]] = [
    ((bool,), lambda _: YesNoType()),
    ((Bits,), lambda _: BitsType()),
    ((Poly2, Field), lambda _: PolynomialType()),
    ((int, Fraction), lambda _: FractionType()),
    ((int, Fraction, float), lambda _: RealType()),
    ((Element,), lambda value: ElementType(value.field)),
    ((FieldPoly,), lambda value: FieldPolynomialType(value.field, erasures=True)),
    ((Formula,), lambda value: FormulaType(value.variable)),
]
