"""Printing a class's pages from shared layouts. Only this package uses WeasyPrint's private parts."""

TESTED_WITH = ("70.0",)  # Add a release of WeasyPrint once tests/pdf passes with it.


class NotReusable(Exception):
    """Reuse cannot be shown to give the page that a full layout would."""
