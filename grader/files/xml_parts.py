"""Reading the XML files inside a workbook or a document. Names come without their namespaces."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Iterator
from xml.etree.ElementTree import Element, ParseError, iterparse

from grader import limits
from grader.files.archives import read_member
from grader.files.bounds import Budget, check_limit


def xml_elements(xml: bytes, *whole: str) -> Iterator[Element]:
    """Each element as it ends. Those named in `whole` keep their content, and all others are empty.

    So a sheet can be read row by row, and is never in memory as one tree.

    >>> [(each.tag, len(each)) for each in xml_elements(b"<a><row><c/><c/></row><b/></a>", "row")]
    [('row', 2), ('b', 0), ('a', 0)]
    """
    if b"<!ENTITY" in xml.replace(b"\0", b""):  # an entity can expand to any size
        raise ParseError("it declares an XML entity")
    parents = [Element("")]
    kept, size = None, 0  # the open element that keeps its content, and the number of elements in it
    for event, element in iterparse(io.BytesIO(xml), ("start", "end")):
        if event == "start":
            element.tag = element.tag.rpartition("}")[2]
            element.attrib = {key.rpartition("}")[2]: value for key, value in element.items()}
            if kept is not None:
                size += 1
                check_limit(size, limits.DOCUMENT_ELEMENTS, "the document", "formatting elements")
            else:
                parents.append(element)
                kept, size = element if element.tag in whole else None, 0
        elif kept is None or element is kept:
            kept = None
            yield parents.pop()
            del parents[-1][:1]


class XmlParts:
    """The files inside one workbook."""

    def __init__(self, archive: zipfile.ZipFile, name: str) -> None:
        self.archive, self.name = archive, name
        self.members = {m.filename.replace("\\", "/").lower(): m for m in archive.infolist()}
        self.size = Budget(limits.WORKBOOK_BYTES, "the workbook's unpacked size", name=name)
        self.tags = Budget(limits.WORKBOOK_TAGS, "the workbook", "XML tags", name, "Save it as CSV.")
        stated = sum(member.file_size for member in archive.infolist())
        check_limit(stated, self.size.limit, self.size.what, name=name)

    def __contains__(self, part: str) -> bool:
        return part.lower() in self.members

    def unpack(self, part: str) -> bytes:
        data = read_member(self.archive, self.members[part.lower()], limits.WORKBOOK_BYTES, self.name)
        self.size.spend(len(data))  # many sheets may name one part
        return data

    def elements(self, part: str, *whole: str) -> Iterator[Element]:
        """As `xml_elements`. Raises KeyError if there is no such part."""
        xml = self.unpack(part)
        self.tags.spend(xml.count(b"<"))
        return xml_elements(xml, *whole)

    def find(self, part: str, *tags: str) -> list[Element]:
        """The elements with these names, without their content. A part that is absent has none."""
        return [each for each in self.elements(part) if each.tag in tags] if part in self else []
