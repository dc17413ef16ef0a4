"""A QTI 1.2 package for Canvas: a practice quiz with a question group for each problem."""

from __future__ import annotations

import base64
import hashlib
import mimetypes
import re
from collections.abc import Sequence
from xml.etree.ElementTree import Element, SubElement, tostring

from grader.files.archives import write_zip
from grader.lms.pools.gaps import Gap
from grader.lms.pools.markup import SVG
from grader.lms.pools.questions import Category, Question

LONGEST_QUESTION = 16 * 1024  # characters; Canvas replaces a longer text with an error message
_FILE_BASE = "%24IMS-CC-FILEBASE%24"
_DATA = re.compile(r'src="data:([\w/+.-]+);base64,([^"]*)"')

Files = dict[str, bytes]


def qti_package(title: str, categories: Sequence[Category]) -> bytes:
    # Canvas takes an import with the same identifiers for a new version of the same quiz.
    drawn = [question.variant.printed for category in categories for question in category.questions]
    name = "quiz" + _digest(repr((title, drawn)).encode())
    pictures: Files = {}
    root = Element("questestinterop", xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2")
    top = _add(_add(root, "assessment", ident=name, title=title), "section", ident="root_section")
    for number, category in enumerate(categories, 1):
        group = _add(top, "section", ident=f"{name}p{number}", title=category.title)
        selection = _add(group, "selection_ordering/selection")
        _add(selection, "selection_number", "1")
        _add(selection, "selection_extension/points_per_item", f"{category.points:g}")
        for index, question in enumerate(category.questions, 1):
            item = _add(group, "item", ident=f"{name}p{number}v{index}")
            item.set("title", f"{category.title}, variant {index}")
            _fill_item(item, question, category.points, pictures)
    quiz, settings = f"{name}/{name}.xml", f"{name}/assessment_meta.xml"
    documents = {
        "imsmanifest.xml": _manifest(name, quiz, settings, pictures),
        quiz: root,
        settings: _settings(name, title, sum(category.points for category in categories)),
    }
    return write_zip({path: _xml(root) for path, root in documents.items()} | pictures)


def fits_canvas(question: Question) -> bool:
    """With a tenth to spare, as Canvas rewrites the HTML before it measures it."""
    return len(_question_text(question, {})[0]) < 0.9 * LONGEST_QUESTION


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:16]


def _xml(root: Element) -> bytes:
    text = re.sub("[\0-\x08\x0b\x0c\x0e-\x1f]", " ", tostring(root, "unicode"))  # XML cannot hold these
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{text}\n'.encode()


def _add(parent: Element, path: str, text: str | None = None, /, **attributes: str) -> Element:
    """Add nested elements. The innermost gets the text and the attributes, and is returned."""
    for tag in path.split("/"):
        parent = SubElement(parent, tag)
    parent.text = text
    parent.attrib.update(attributes)
    return parent


def _question_text(question: Question, pictures: Files) -> tuple[str, dict[str, Gap]]:
    blanks: dict[str, Gap] = {}

    def blank(_: str, gap: Gap) -> str:
        name = f"box{len(blanks) + 1:03}"
        blanks[name] = gap
        return f"[{name}]"

    return f"<div>{question.html(blank, lambda html: _with_files(html, pictures))}</div>", blanks


def _fill_item(item: Element, question: Question, points: float, pictures: Files) -> None:
    metadata = _add(item, "itemmetadata/qtimetadata")
    fields = {"question_type": "fill_in_multiple_blanks_question", "points_possible": f"{points:g}"}
    for label, entry in fields.items():
        field = _add(metadata, "qtimetadatafield")
        _add(field, "fieldlabel", label)
        _add(field, "fieldentry", entry)
    html, blanks = _question_text(question, pictures)
    presentation = _add(item, "presentation")
    _add(presentation, "material/mattext", html, texttype="text/html")
    scoring = _add(item, "resprocessing")
    _add(scoring, "outcomes/decvar", maxvalue="100", minvalue="0", varname="SCORE", vartype="Decimal")
    always = _add(scoring, "respcondition", **{"continue": "Yes"})
    _add(always, "conditionvar/other")
    _add(always, "displayfeedback", feedbacktype="Response", linkrefid="general_fb")
    for number, (name, gap) in enumerate(blanks.items(), 1):
        response = _add(presentation, "response_lid", ident=f"response_{name}")
        _add(response, "material/mattext", name)
        choices = _add(response, "render_choice")
        # Canvas takes every listed text as right, so a mistake must not be listed.
        for index, answer in enumerate(answer for answer in gap.answers if answer.credit == 1):
            choice = _add(choices, "response_label", ident=str(number * 10_000 + index))
            _add(choice, "material/mattext", answer.text, texttype="text/plain")
        condition = _add(scoring, "respcondition")
        _add(condition, "conditionvar/varequal", str(number * 10_000), respident=f"response_{name}")
        _add(condition, "setvar", f"{100 / len(blanks):.2f}", varname="SCORE", action="Add")
    feedback = _add(item, "itemfeedback", ident="general_fb")
    solution = _with_files(question.solution(), pictures)
    _add(feedback, "flow_mat/material/mattext", solution, texttype="text/html")


def _with_files(html: str, pictures: Files) -> str:
    """Canvas removes SVG and pictures that are written into the HTML, so each becomes a file."""

    def stored(data: bytes, extension: str) -> str:
        path = f"pictures/{_digest(data)}{extension}"
        pictures[path] = data
        return f'src="{_FILE_BASE}/{path}"'

    def drawing(match: re.Match[str]) -> str:
        title = re.search("<title>(.*?)</title>", match[0], re.DOTALL)
        style = re.match('<svg[^>]*( style="[^"]*")', match[0])
        alt = title[1] if title else ""
        return f'<img {stored(match[0].encode(), ".svg")} alt="{alt}"{style[1] if style else ""}>'

    html = _DATA.sub(lambda m: stored(base64.b64decode(m[2]), mimetypes.guess_extension(m[1]) or ""), html)
    return SVG.sub(drawing, html)


def _manifest(name: str, quiz: str, settings: str, pictures: Files) -> Element:
    root = Element("manifest", identifier=f"{name}manifest")
    root.set("xmlns", "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1")
    _add(root, "organizations")
    resources = _add(root, "resources")
    assessment = _add(resources, "resource", identifier=name, type="imsqti_xmlv1p2")
    _add(assessment, "file", href=quiz)
    _add(assessment, "dependency", identifierref=f"{name}settings")
    others = [(f"{name}settings", "associatedcontent/imscc_xmlv1p1/learning-application-resource", settings)]
    others += [(f"picture{_digest(data)}", "webcontent", path) for path, data in pictures.items()]
    for identifier, kind, path in others:
        _add(_add(resources, "resource", identifier=identifier, type=kind, href=path), "file", href=path)
    return root


def _settings(name: str, title: str, points: float) -> Element:
    root = Element("quiz", identifier=name, xmlns="http://canvas.instructure.com/xsd/cccv1p0")
    _add(root, "title", title)
    _add(root, "quiz_type", "practice_quiz")
    _add(root, "points_possible", f"{points:g}")
    _add(root, "allowed_attempts", "-1")
    _add(root, "show_correct_answers", "true")
    return root
