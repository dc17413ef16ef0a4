"""The text answer sheet: `student:`, `assignment:`, `1a: answer` and continuation lines."""

from __future__ import annotations

import re
from collections.abc import Sequence

from grader import limits
from grader.files.bounds import TooLarge, check_limit
from grader.files.folding import visible
from grader.records import Kind
from grader.sheets.dashes import is_habit
from grader.sheets.labels import Labels
from grader.sheets.line_starts import Label, read_heading, read_label, starts_entry, with_dash
from grader.sheets.sheet import Sheet, refused
from grader.sheets.sheet_lines import rejoin, sheet_lines

_LETTERED = re.compile(r"(?:part )?\(?([a-z])(?:\) *[:=]?|:|\.(?= ))(.*)", re.IGNORECASE)
_INLINE = re.compile(r"[,;]?\s(\d{1,3}[a-z]):", re.IGNORECASE)
_SIGN_OFF = re.compile(
    r"(?:(?:many )?thanks|thank you|cheers|(?:best|kind) (?:regards|wishes)|regards|best|sincerely)\W*$"
    r"|sent from my ",
    re.IGNORECASE,
)
_WORDS = re.compile(r"[^\W\d_]{3,}")
_MOST_LISTED = 10
_QUESTION_LINES = 20


def parse_text(text: str, source: str, labels: Labels | None, pages: Sequence[int] = ()) -> Sheet:
    """Read a sheet. Without `labels`, those in its `forms:` line are used, or else any are taken.

    `pages` has the page of each line, if the text is a PDF's.

    >>> parse_text("student: 7\\n1A) 0101\\n1(b) = 1 0\\n0 1\\n2: no", "a.txt", None).answers
    {'1a': '0101', '1b': '1 0\\n0 1', '2a': 'no'}
    """
    try:
        check_limit(len(text), limits.SHEET_BYTES, "the text")
    except TooLarge as error:
        return refused(source, error)
    sheet = Sheet(source)
    _Reader(sheet, text, labels, pages).read()
    return sheet


def _is_signs(line: str) -> bool:
    return not any(map(str.isalnum, line))


def _own_labels(text: str, lines: list[str], found: list[Label | None]) -> Labels:
    declared = re.findall(r'["“”](\d+[a-z]{1,2})["“”]\s*:', text)
    written, number = [], ""
    for line, label in zip(lines, found, strict=True):
        if label and (label.marked or "\t" in line):
            number = label.number
            written.append(number + (label.letter or "a"))
        elif number and (lettered := re.match(r"\(?([a-z])\)", line)):
            written.append(number + lettered[1])
    return Labels(dict.fromkeys(declared or written))


class _Reader:
    """One pass over the lines, with the answer that is open to continuation."""

    def __init__(self, sheet: Sheet, text: str, labels: Labels | None, pages: Sequence[int]) -> None:
        self.sheet, self.pages = sheet, pages
        self.page = 0  # of the line being read
        self.raw = sheet_lines(text)
        self.lines = [line and visible(line) for line in self.raw]
        self.found = found = [read_label(line) if line and line[0] != "#" else None for line in self.lines]
        self.labels = labels or _own_labels(text, self.lines, found)
        self.explicit = {label.number + label.letter for label in found if label and label.marked}
        self.dashed = is_habit([label.dash for label in found if label and label.text])
        self.label: str | None = None  # the open answer
        self.complaint = ""  # why the open answer belongs to no part
        self.body: list[str] = []
        self.block = False  # the open answer started on the line after its label
        self.problem = ""  # the number of the last label, so that "a)" and "b)" may follow
        self.lettering = ""  # how this problem's letters are written, such as "a)" or "A:"
        self.opening = next((i for i, label in enumerate(found) if label), 0)  # the lines above any label
        self.stray: list[tuple[int, str]] = []
        self.signed = False  # a sign-off such as "Thanks," has been passed

    def read(self) -> None:
        gap, index = False, 0
        while index < len(self.lines):
            line, label = self.lines[index], self.found[index]
            self.page = self.pages[index] if line and self.pages else 0
            index += 1
            if not line:
                gap = True
                continue
            if line[0] == "#":
                if gap or line.endswith(("]", "---")):  # it introduces the next part
                    self._close()
                gap = gap or bool(self.body)
                continue
            if label and self._starts_answer(label):
                self.lettering = "a)" if label.letter else ""  # "1. (a)" may be followed by "(b)"
                self._start(label)
            elif heading := read_heading(line):
                self._close()
                what, value = heading
                if what == "forms":
                    index = self._forms(value, index)
                elif what:
                    self.sheet.identify(what, value)
            elif not self._lettered(line):
                self._continue(line, index, gap)
            gap = False
        self._close()
        if not all(map(self.sheet.answers.get, self.labels.all)):
            self._check_comments()
        self._list_stray()

    def _check_comments(self) -> None:
        """An answer typed at the end of its question, or after a #, is listed if its part is blank."""
        for index, line in enumerate(self.lines):
            if not line.startswith("#"):
                continue
            label = read_label(line.lstrip("# "))
            if not (label and label.letter and label.marked and label.text):
                after_hint = line.rpartition("]")[2].strip() if "]" in line else ""
                label = self.found[index + 1] if after_hint and index + 1 < len(self.lines) else None
            part = label and self.labels.find(label.number, label.letter)
            if part and not self.sheet.answers.get(part):
                reason = f"{part} is blank, but line {index + 1}, which starts with #, may hold its answer."
                self.sheet.report(Kind.STRAY_TEXT, f"{reason} Look at it.", part, line[-200:])

    def _is_in_question(self, number: int) -> bool:
        """Whether a line is the wrapped end of a question that is answered below it."""
        after = range(number, min(number + _QUESTION_LINES, len(self.lines)))
        end = next((i for i in after if self.found[i] or not self.lines[i]), None)
        label = None if end is None else self.found[end]
        if not label or not self.sheet.answers.get(label.number + label.letter):
            return False
        line = self.lines[number - 1]
        worded = "[" in line or "]" in line or _WORDS.search(line) is not None
        return worded and number > 1 and self.lines[number - 2].startswith("#")

    def _list_stray(self) -> None:
        self.stray = [(n, text) for n, text in self.stray if not self._is_in_question(n)]
        if self.labels.all and self.sheet.answers.get(self.labels.all[0]):  # so words above it are a title
            self.stray = [(n, text) for n, text in self.stray if n > self.opening or not _WORDS.search(text)]
        if self.stray:
            places = [self.pages[n - 1] if self.pages else n for n, _ in self.stray[:_MOST_LISTED]]
            where = f"{'page' if self.pages else 'line'} {', '.join(map(str, dict.fromkeys(places)))}"
            self.sheet.report(
                Kind.STRAY_TEXT,
                f"text that belongs to no part was not marked ({where}). If it is an answer, put "
                "its label before it.",
                text=" / ".join(text for _, text in self.stray[:_MOST_LISTED]),
                page=places[0] if self.pages else None,
            )

    def _starts_answer(self, label: Label) -> bool:
        known = self.labels.find(label.number, label.letter)
        if not label.marked:  # "1a 0101" may be hex bytes that continue an answer
            return known is not None and known not in self.explicit and known not in self.sheet.answers
        if label.letter:  # "101b = 5" is a binary number, unless there is such a part
            return known is not None or (len(label.letter) == 1 and len(label.number) < 3)
        if self.label is None:
            return True
        parts = self.labels.problems.get(label.number, ())
        if not label.text:  # the end of "(1, 0," and "1)" is no label
            body = "".join(self.body[:50])
            return bool(parts) and sum(map(body.count, "([")) <= sum(map(body.count, ")]"))
        # Numbered rows under "4a:" continue it, if those numbers' problems are answered elsewhere.
        elsewhere = not parts or any(part in self.explicit or part in self.sheet.answers for part in parts)
        numbered = bool(self.body) and (row := read_label(self.body[-1])) is not None and not row.letter
        return not (numbered or (self.block and elsewhere))

    def _start(self, label: Label | None) -> None:
        while label:
            label = self._open(label)

    def _open(self, label: Label) -> Label | None:
        """Open an answer. Returns the next label on the same line, if there is one."""
        self._close()
        self.problem, self.signed = label.number, False
        if not label.letter and self._lettered(label.text):
            return None
        text = label.text
        self.label = self.labels.find(label.number, label.letter)
        if self.label is None:
            self.label = label.number + label.letter
            self.complaint = self.labels.why_not(label.number, label.letter)
        elif label.dash == "either" or (label.dash == "sign" and self.dashed):
            text = text if self.dashed or label.dash == "sign" else f"-{text}"
            reason = (
                f"the dash after the label {self.label} may or may not be a minus sign. It was read as "
                f"'{text[:20]}'. Write `{self.label}: 5` or `{self.label}: -5`."
            )
            self.sheet.report(Kind.UNCERTAIN, reason, self.label, f"-{text.lstrip('-')}")
        if self.page:
            self.sheet.pages[self.label] = self.page
        self.block = not text
        self.body = [text] if text else []
        if ":" in text and (inline := _INLINE.search(text)):
            following = inline[1].lower()
            if following in self.labels and following not in self.explicit:
                self.body = [text[: inline.start()].strip()]
                self.explicit.add(following)
                after = Label(following[:-1], following[-1], text[inline.end() :].strip(), True)
                return with_dash(after, text[inline.end() - 1 :])
        return None

    def _lettered(self, line: str) -> bool:
        """Start an answer at "b) ...", under a problem's number."""
        if not self.problem or len(self.labels.problems.get(self.problem, ())) < 2:
            return False
        match = _LETTERED.match(line)
        label = match and self.labels.find(self.problem, match[1].lower())
        if not match or not label or label in self.explicit:
            return False
        lettering = ("A" if match[1].isupper() else "a") + (")" if ")" in line[: match.start(2)] else ":")
        if self.lettering not in ("", lettering) or (self.body and self.body[0].startswith(("a)", "(a)"))):
            return False  # an item within an answer, such as station B's
        self.lettering = lettering
        self.explicit.add(label)
        self._start(
            with_dash(Label(self.problem, match[1].lower(), match[2].strip(), True), line[match.end(1) :])
        )
        return True

    def _continue(self, line: str, number: int, gap: bool) -> None:
        """After an empty line, words are a remark ("Thanks!") unless the answer is in words too."""
        if _is_signs(line) and (self.label is None or (gap and self._is_decoration(line))):
            return
        if self.body and _SIGN_OFF.match(line):
            self._close()
            self.signed = True
            return
        if self.signed and len(line) < 40 and not any(map(str.isdigit, line)):  # the student's name
            self.signed = False
            return
        remark = gap and self.body and _WORDS.search(line) and len(_WORDS.findall(self.body[0][:200])) < 2
        if self.label is None or remark:
            self._close()
            self.stray.append((number, line))
        else:
            self.body.append(line)

    def _is_decoration(self, signs: str) -> bool:
        """A rule such as `-----`, or `:)` under an answer. But `+ - + -` may be the answer, or a row."""
        is_rule = len(signs) > 2 and len(set(signs)) == 1
        return is_rule or (bool(self.body) and not _is_signs(self.body[-1]))

    def _close(self) -> None:
        text = "\n".join(self.body)
        if self.label and not self.complaint:
            self.sheet.answer(self.label, text)
        elif self.label and text:
            reason = f"{self.complaint}, so this was not marked. Correct the label, or set the mark yourself."
            self.sheet.report(
                Kind.UNKNOWN_LABEL,
                reason,
                text=f"{self.label}: {text}",
                page=self.sheet.pages.get(self.label),
            )
        self.label, self.complaint, self.body = None, "", []

    def _forms(self, first: str, index: int) -> int:
        """Take the JSON, with the lines that an editor wrapped it onto. Returns the next line's index."""
        start, text = index - 1, first
        depth, begun = 0, False
        while True:
            depth += text.count("{") - text.count("}")
            begun = begun or bool(text)
            if (begun and depth <= 0) or index == len(self.lines):
                break
            text, label = self.lines[index], self.found[index]
            if label and label.marked and label.number + label.letter in self.labels:
                break
            if starts_entry(text) and not re.search('["“”{}]', text):  # so it is no piece of the JSON
                break
            index += 1
        untouched = index == start + 1 and first.isascii()
        self.sheet.identify("forms", first if untouched else rejoin(self.raw[start:index]))
        return index
