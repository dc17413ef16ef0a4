"""Where the bank, the templates and the sample class live, in a wheel or in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent

BANK = _ROOT / "problem_bank"
TEMPLATES = _ROOT / "templates"
SAMPLE_CLASS = _ROOT / "submissions"
