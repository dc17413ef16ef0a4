"""Styles that are computed once for a process. For a small piece, they are otherwise a third of the work."""

from __future__ import annotations

import re
from collections.abc import MutableMapping, Sequence
from functools import lru_cache, partial
from typing import Any

import weasyprint
from cachetools import LRUCache
from weasyprint.css import StyleFor
from weasyprint.css.targets import TargetCollector
from weasyprint.images import get_image_from_uri
from weasyprint.layout import LayoutContext

from grader.html.assets import stylesheet
from grader.pdf.plain import FETCHER, OPTIONS

_AUTHOR = 3  # the precedence of rules from attributes, whose values are new objects in each document


class _SharedStyles(StyleFor):  # type: ignore[misc]
    """WeasyPrint gives one style to a document's elements with the same parent style and the same rules.
    This does the same across documents."""

    def __init__(self, known: MutableMapping[object, Any], *usual: Any) -> None:
        self._known = known
        super().__init__(*usual)

    def set_computed_styles(
        self, element: Any, parent: Any, root: Any = None, pseudo_type: str | None = None, **more: Any
    ) -> None:
        place = element, pseudo_type
        # A style holds on to its parent's style and to its values, so no other object can take their IDs.
        rules = [
            (name, repr(value) if weight[0] >= _AUTHOR else id(value))
            for name, (value, weight) in self._cascaded_styles.get(place, {}).items()
        ]
        key = id(self._computed_styles.get((parent, None))), pseudo_type, *rules
        if key not in self._known:
            super().set_computed_styles(element, parent, root, pseudo_type, **more)
            self._known[key] = self._computed_styles[place]
        self._computed_styles[place] = self._known[key]


class _Document(weasyprint.Document):  # type: ignore[misc]
    @classmethod
    def _build_layout_context(cls, page: Any, fonts: Any, counters: Any, _profiles: Any, options: Any) -> Any:
        counters.update(*page._ua_counter_style())
        sheets = [(sheet, "user agent", None) for sheet in page._ua_stylesheets(forms=True)]
        targets = TargetCollector()
        styles = _SharedStyles(options["known"], page, sheets + options["sheets"], False, fonts, targets)
        images = partial(get_image_from_uri, cache={}, url_fetcher=page.url_fetcher, options=options)
        return LayoutContext(styles, images, fonts, counters, targets)


class Renderer:
    """Lays pages out as `plain.pdf` does, but remembers their style sheets and their styles."""

    def __init__(self, fonts: Any) -> None:
        self._fonts = fonts
        self._known: LRUCache[object, Any] = LRUCache(1000)

    def render(self, page: Any, own_styles: Sequence[str]) -> Any:
        """`own_styles` are the texts of the page's <style> elements, apart from page.css."""
        sheets = [(_parsed(text), "author", None) for text in own_styles]
        sheets.append((_parsed(stylesheet()), "user", None))
        options = {**weasyprint.DEFAULT_OPTIONS, **OPTIONS, "sheets": sheets, "known": self._known}
        return _Document._render(page, self._fonts, None, None, options)


@lru_cache(maxsize=8)
def _parsed(css: str) -> Any:
    return weasyprint.CSS(string=re.sub("@font-face.*", "", css), url_fetcher=FETCHER)
