"""Small models of how Moodle and Canvas import and mark questions, written from their importers' rules."""

import html
import io
import re
import zipfile
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree import ElementTree

OPENING = re.compile(r"\{(\d*):(SHORTANSWER_C|SHORTANSWER|NUMERICAL|MULTICHOICE):")
NUMBER = r"-?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"


class Option(NamedTuple):
    text: str
    credit: float = 1.0
    feedback: str = ""


class Box(NamedTuple):
    kind: str
    weight: int
    options: list

    def mark(self, typed):
        """The first option that matches."""
        return next((o for o in self.options if self._matches(o.text, typed.strip())), Option("", 0.0))

    def _matches(self, text, typed):
        if self.kind == "NUMERICAL":
            middle, margin = map(float, text.split(":"))
            return bool(re.fullmatch(rf"\+?{NUMBER}", typed)) and abs(float(typed) - middle) <= margin + 1e-14
        if self.kind == "MULTICHOICE":
            return html.unescape(text) == typed
        if self.kind == "CANVAS":
            return text.strip().lower() == typed.lower()
        pattern = ".*".join(re.escape(piece.replace("\\*", "*")) for piece in re.split(r"(?<!\\)\*", text))
        return bool(re.fullmatch(pattern, typed, 0 if self.kind == "SHORTANSWER_C" else re.IGNORECASE))


class Imported(NamedTuple):
    category: str
    text: str
    boxes: list
    solution: str

    def score(self, typed):
        earned = sum(box.weight * box.mark(text).credit for box, text in zip(self.boxes, typed, strict=True))
        return earned / sum(box.weight for box in self.boxes)


def _until(text, start, stops, shields):
    end = start
    while text[end] not in stops or text[:end].endswith(shields):
        end += 1
    return html.unescape(text[start:end]).replace("\\}", "}").replace("\\#", "#"), end


def cloze_boxes(text):
    """The text with its gaps taken out, and the gaps."""
    boxes = []
    while opening := OPENING.search(text):
        options, at = [], opening.end() - 1
        while text[at] != "}":
            share = re.compile(r"=|%(-?\d+)%|").match(text, at + 1)
            answer, at = _until(text, share.end(), "~#}", ("\\", "&", "&amp;"))
            feedback, at = _until(text, at + 1, "~}", ("\\",)) if text[at] == "#" else ("", at)
            options.append(Option(answer, 1.0 if share[0] == "=" else int(share[1] or 0) / 100, feedback))
            assert answer.strip()
            assert opening[2] != "NUMERICAL" or re.fullmatch(f"{NUMBER}:{NUMBER}", answer), answer
        assert any(option.credit == 1 for option in options) and int(opening[1]) > 0
        assert opening[2] != "MULTICHOICE" or len(options) > 1
        boxes.append(Box(opening[2], int(opening[1]), options))
        text = f"{text[: opening.start()]}<input>{text[at + 1 :]}"
    assert boxes and "{" not in text
    return text, boxes


def import_moodle(data):
    questions, category = [], None
    for question in ElementTree.fromstring(data):
        if question.get("type") == "category":
            names = re.split("(?<!/)/(?!/)", question.findtext("category/text"))
            category = tuple(name.replace("//", "/").strip() for name in names)
        else:
            assert question.get("type") == "cloze" and len(question.findtext("name/text")) <= 255
            text, boxes = cloze_boxes(question.findtext("questiontext/text"))
            questions.append(Imported(category, text, boxes, question.findtext("generalfeedback/text")))
    return questions


def import_canvas(data):
    package = zipfile.ZipFile(io.BytesIO(data))
    manifest = ElementTree.fromstring(package.read("imsmanifest.xml"))
    listed = {file.get("href") for file in manifest.findall(".//{*}file")}
    assert listed == set(package.namelist()) - {"imsmanifest.xml"}
    for name in listed:
        if name.endswith((".svg", ".xml")):
            ElementTree.fromstring(package.read(name))
    quiz = manifest.find(".//{*}resource[@type='imsqti_xmlv1p2']/{*}file").get("href")
    questions = []
    for group in ElementTree.fromstring(package.read(quiz)).findall("{*}assessment/{*}section/{*}section"):
        for item in group.findall("{*}item"):
            assert item.findtext(".//{*}fieldentry") == "fill_in_multiple_blanks_question"
            text = item.findtext("{*}presentation/{*}material/{*}mattext")
            solution = item.findtext("{*}itemfeedback[@ident='general_fb']//{*}mattext")
            assert len(text) <= 16 * 1024 and not re.search("<(svg|style|math)", text + solution)
            for source in re.findall('src="([^"]*)"', text + solution):
                assert unquote(source).removeprefix("$IMS-CC-FILEBASE$/") in listed
            boxes = []
            for blank in item.findall(".//{*}response_lid"):
                assert text.count(f"[{blank.get('ident').removeprefix('response_')}]") == 1
                texts = blank.findall(".//{*}response_label//{*}mattext")
                boxes.append(Box("CANVAS", 1, [Option(node.text) for node in texts]))  # all count as right
            category = (group.get("title"), float(group.findtext(".//{*}points_per_item")))
            questions.append(Imported(category, text, boxes, solution))
    return questions
