"""Every package that the product or a test imports is declared, so that a fresh install works."""

import ast
import re
import sys
from functools import cache
from importlib.metadata import packages_distributions

import pytest

from tests.course import ROOT

providers = cache(packages_distributions)


def name_of(requirement):
    return re.sub(r"[-_.]+", "-", re.match(r"[\w.-]+", requirement)[0]).lower()


def imported_packages(node, optional=False):
    """Each package, and whether its import is in a `try` that handles its absence."""
    if isinstance(node, ast.Import):
        yield from ((alias.name.partition(".")[0], optional) for alias in node.names)
    elif isinstance(node, ast.ImportFrom):
        yield node.module.partition(".")[0], optional
    elif isinstance(node, ast.Try):
        optional |= any(getattr(handler.type, "id", "") == "ImportError" for handler in node.handlers)
    for child in ast.iter_child_nodes(node):
        if not isinstance(child, ast.expr):
            yield from imported_packages(child, optional)


def undeclared(files, required, extras=()):
    """The packages that these files import and the requirements do not bring. An extra may be absent."""
    imported = {found for file in files for found in imported_packages(ast.parse(file.read_bytes()))}
    return {
        package
        for package, optional in imported
        if package not in {"grader", "tests", "scripts", "benchmarks", *sys.stdlib_module_names}
        and {*map(name_of, [*required, *(extras if optional else ())])}.isdisjoint(
            map(name_of, providers().get(package, [package]))
        )
    }


def declared(key):
    listed = re.search(rf"(?ms)^{key} = (\[.*?\])$", (ROOT / "pyproject.toml").read_text("utf-8"))
    return ast.literal_eval(listed[1])


@pytest.mark.skipif(sys.version_info < (3, 11), reason="3.10 cannot tell which distribution has a package")
@pytest.mark.parametrize(("folder", "also"), [("grader", []), ("tests", declared("test"))])
def test_every_imported_package_is_declared(folder, also):
    files = (ROOT / folder).rglob("*.py")
    assert undeclared(files, declared("dependencies") + also, extras=declared("heic")) == set()
