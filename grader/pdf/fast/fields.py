"""The hidden form fields that say whose handout this is."""

from __future__ import annotations

import re
from html import unescape

import pydyf

_HIDDEN = re.compile(r'<input type="hidden" name="([^"]*)" value="([^"]*)">')


def hidden_fields(html: str, page: bytes) -> list[pydyf.Dictionary]:
    """A read-only field that is never shown or printed, for each hidden input. `page` refers to page 1."""
    return [
        pydyf.Dictionary(
            {
                "Type": "/Annot",
                "Subtype": "/Widget",
                "FT": "/Tx",
                "T": pydyf.String(unescape(name)),
                "TU": pydyf.String(unescape(name)),
                "V": (text := pydyf.String(unescape(value.replace("&#34;", '"')))),
                "DV": text,  # so that "reset form" keeps it
                "Ff": 1,
                "F": 2,
                "Rect": "[0 0 1 1]",
                "P": page,
            }
        )
        for name, value in _HIDDEN.findall(html)
    ]
