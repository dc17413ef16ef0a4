"""Every package that the product imports is declared, so that a fresh install works."""

import ast
import re
import sys
from importlib.metadata import packages_distributions

from tests.course import ROOT


def normalised(name):
    return re.sub(r"[-_.]+", "-", name).lower()


def imported_packages():
    for path in (ROOT / "grader").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import):
                yield from (alias.name.partition(".")[0] for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                yield node.module.partition(".")[0]


def test_every_imported_package_is_declared():
    listed = re.search(r"(?ms)^dependencies = (\[.*?^\])", (ROOT / "pyproject.toml").read_text("utf-8"))[1]
    declared = {normalised(re.match(r"[\w.-]+", line)[0]) for line in ast.literal_eval(listed)}
    providers = packages_distributions()
    undeclared = {
        package
        for package in set(imported_packages()) - {"grader", *sys.stdlib_module_names}
        if not declared & set(map(normalised, providers.get(package, [package])))
    }
    assert undeclared == set()
