"""Reading the XML files inside a workbook, as a stream and within the limits."""

from __future__ import annotations

import zipfile
from xml.parsers import expat

from grader import limits
from grader.errors import Place
from grader.files.archives import TooLarge, read_member, too_large

Attributes = dict[str, str]


class Handler:
    """Receives each element in turn. Tags come without their prefix, but attributes keep theirs."""

    def start(self, tag: str, attributes: Attributes) -> None:
        pass

    def end(self, tag: str) -> None:
        pass

    def text(self, text: str) -> None:
        pass


class XmlParts:
    def __init__(self, archive: zipfile.ZipFile, name: str) -> None:
        if sum(member.file_size for member in archive.infolist()) > limits.WORKBOOK_BYTES:
            raise too_large("the workbook's unpacked size", limits.WORKBOOK_BYTES, name)
        self.archive, self.name = archive, name
        self.members = {m.filename.replace("\\", "/").lower(): m for m in archive.infolist()}
        self.tags = self.size = 0

    def __contains__(self, part: str) -> bool:
        return part.lower() in self.members

    def unpack(self, part: str) -> bytes:
        data = read_member(self.archive, self.members[part.lower()], limits.WORKBOOK_BYTES, self.name)
        self.size += len(data)  # many sheets may name one part
        if self.size > limits.WORKBOOK_BYTES:
            raise too_large("the workbook's unpacked size", limits.WORKBOOK_BYTES, self.name)
        return data

    def read(self, part: str, handler: Handler) -> None:
        data = self.unpack(part)
        self.tags += data.count(b"<")
        if self.tags > limits.WORKBOOK_TAGS:
            raise TooLarge(
                f"the workbook is over the limit of {limits.WORKBOOK_TAGS:,} XML tags. Save it as CSV.",
                Place(self.name),
            )
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler = lambda tag, attributes: handler.start(tag.rpartition(":")[2], attributes)
        parser.EndElementHandler = lambda tag: handler.end(tag.rpartition(":")[2])
        parser.CharacterDataHandler = handler.text
        parser.EntityDeclHandler = _refuse_entity
        parser.Parse(data, True)

    def elements(self, part: str, *tags: str) -> list[tuple[str, Attributes]]:
        """The elements with these names, in order. A part that is absent has none."""
        found: list[tuple[str, Attributes]] = []

        class Collector(Handler):
            def start(self, tag: str, attributes: Attributes) -> None:
                if tag in tags:
                    found.append((tag, unprefixed(attributes)))

        if part in self:
            self.read(part, Collector())
        return found


def unprefixed(attributes: Attributes) -> Attributes:
    return {key.rpartition(":")[2]: value for key, value in attributes.items()}


def _refuse_entity(*_: object) -> None:
    raise ValueError("it declares an XML entity")
