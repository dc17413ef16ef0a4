"""What a PDF shows and holds, read with libraries that had no part in making it."""

from __future__ import annotations

import io
import re
from typing import Any

import pikepdf
import pypdf
import pypdfium2


def pixels(pdf: bytes, scale: float = 1.4837) -> list[bytes]:
    """At a round scale, many edges lie exactly between two pixels, and a millionth of a point moves them."""
    return [bytes(page.render(scale=scale, grayscale=True).buffer) for page in pypdfium2.PdfDocument(pdf)]


def texts(pdf: bytes) -> list[str]:
    return [page.get_textpage().get_text_bounded() for page in pypdfium2.PdfDocument(pdf)]


def fields(pdf: bytes) -> dict[str, dict[str, Any]]:
    """Each form field, with the page on which it stands, if any."""
    reader = pypdf.PdfReader(io.BytesIO(pdf), strict=True)
    found = {}
    for number, page in enumerate(reader.pages):
        for reference in page.get("/Annots", []):
            widget = reference.get_object()
            if widget["/Subtype"] == "/Widget":
                assert widget.raw_get("/P") == page.indirect_reference
                found[widget["/T"]] = {key: widget.get(f"/{key}") for key in ("V", "TU", "F", "Ff", "MaxLen")}
                found[widget["/T"]] |= {"page": number, "box": [round(x, 3) for x in widget["/Rect"]]}
                found[widget["/T"]]["DA"] = re.sub(r"^/\S+", "/Font", widget.get("/DA", ""))
    listed = reader.get_fields() or {}
    assert set(found) <= set(listed)
    for name in set(listed) - set(found):
        found[name] = {key: listed[name].get(f"/{key}") for key in ("V", "TU", "Ff")} | {"page": None}
    return found


def tags(pdf: bytes) -> list[Any]:
    """The tag tree and the bookmarks, checking on the way that the tree and the pages point at each other."""
    with pikepdf.open(io.BytesIO(pdf), attempt_recovery=False) as file:
        numbers = {page.obj.objgen: number for number, page in enumerate(file.pages)}
        listed = list(file.Root.StructTreeRoot.ParentTree.Nums)
        parents = dict(zip(listed[::2], listed[1::2], strict=True))
        untagged = {(number, mark) for number, page in enumerate(file.pages) for mark in _marks(page)}

        def walk(node: Any, parent: Any) -> Any:
            if isinstance(node, int):
                page = numbers[parent.Pg.objgen]
                assert parents[parent.Pg.StructParents][node].objgen == parent.objgen
                untagged.remove((page, node))
                return page
            if node.get("/Type") == "/OBJR":
                assert parents[node.Obj.StructParent].objgen == parent.objgen
                return str(node.Obj.get("/T") or node.Obj.A.URI)
            assert node.P.objgen == parent.objgen
            scope = str(node.get("/A", {}).get("/Scope", ""))
            return [str(node.S), str(node.get("/Alt", "")), scope, [walk(kid, node) for kid in node.K]]

        tree = walk(file.Root.StructTreeRoot.K[0], file.Root.StructTreeRoot)
        assert not untagged
        with file.open_outline() as outline:
            marks = [
                (item.title, numbers[item.destination[0].objgen], round(float(item.destination[3]), 3))
                for item in outline.root
            ]
        assert not file.get_warnings()
        return [tree, marks, str(file.Root.Lang), file.Root.Metadata.read_bytes(), str(file.docinfo)]


def _marks(page: pikepdf.Page) -> list[int]:
    marks = [operands[1].get("/MCID") for operands, _ in pikepdf.parse_content_stream(page, "BDC")]
    marks = [mark for mark in marks if mark is not None]
    assert len(marks) == len(set(marks))
    return marks


def everything(pdf: bytes) -> bytes:
    """The file with every stream unpacked."""
    output = io.BytesIO()
    with pikepdf.open(io.BytesIO(pdf)) as file:
        streams = [item.read_bytes() for item in file.objects if isinstance(item, pikepdf.Stream)]
        file.save(output, object_stream_mode=pikepdf.ObjectStreamMode.disable)
    return b"".join([pdf, output.getvalue(), *streams])


def look_alike(one: bytes, other: bytes) -> bool:
    """The two paths subset a CJK font differently, which can change an edge's grey by a few levels in 255."""
    return all(
        left == right or max(abs(a - b) for a, b in zip(left, right, strict=True)) <= 8
        for left, right in zip(pixels(one), pixels(other), strict=True)
    )


def assert_same(reused: bytes, full: bytes) -> None:
    assert texts(reused) == texts(full)
    assert look_alike(reused, full)
    assert fields(reused) == fields(full)
    assert tags(reused) == tags(full)
