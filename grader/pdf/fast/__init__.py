"""Printing a class's handouts from shared layouts. Only this package uses WeasyPrint's private parts."""

TESTED_WITH = ("70.0",)  # Add a release of WeasyPrint once tests/pdf passes with it.
