// Writing the text answer sheet that `grader grade` reads.

// Lines that the reader cannot take for a label, a heading, a comment or the end of a letter.
const NUMBERS_LINE = /^[\d ,;+^_-]+$/;
const PROSE_LINE = /^(?!many|thank|cheers|best|kind|regards|sincerely|sent|part)\p{L}{2,}(?: \p{L}[^:=：]*)?$/iu;

// An answer of several lines, written so that all of it stays under its label.
function answerText(form, typed) {
  const lines = typed
    .split(/[\n\r\v\f\x1c-\x1e\x85\u2028\u2029]/)
    .map((line) => line.replace(/\s/g, " ").trim())
    .filter(Boolean);
  if (lines.slice(1).every((line) => NUMBERS_LINE.test(line))) return lines.join("\n");
  return lines.reduce((text, line) => (text ? text + lineJoint(form, text, line) : "") + line, "");
}

function lineJoint(form, before, line) {
  if (form.type === "manual") return NUMBERS_LINE.test(line) || PROSE_LINE.test(line) ? "\n" : "\n| ";
  if (/[,;+([{]$/.test(before) || /^[,;+)\]}]/.test(line)) return " ";
  const isList = (some) => ["vector", "set"].includes(some.type);
  if (["matrix", "table"].includes(form.type) || isList(fullForm(form.items))) return "; ";
  return isList(form) ? ", " : " ";
}

// The boxes of a table as one answer, with _ for an empty one. A list in a box keeps its items together.
function gridText(form, rows) {
  if (!rows.flat().some((text) => text.trim())) return "";
  const cellText = (typed, column, row) => {
    const text = answerText({}, typed), cell = fullForm(form.columns?.[column] ?? form.items);
    if (cell.type === "real" && /^[-+]?\d+,\d+$/.test(text)) return text.replace(",", ".");
    const loose = text.includes(";") || (row.length > 1 && text.includes(","));
    return loose && !/^[[({]/.test(text) ? `[${text}]` : text || "_";
  };
  return rows.map((row) => row.map(cellText).join(", ")).join("; ");
}

// `answers` holds pairs of a label and its text.
function answerSheet(handout, answers) {
  const lines = answers.map(([label, text]) => `${label}: ${text}`);
  const head = [`student: ${handout.student}`, `assignment: ${handout.assignment}`];
  return [...head, "", ...lines, "", `forms: ${handout.forms}`, ""].join("\n");
}
