// Drawing one item, and reading what was typed into it. Text is always set as text. Only the problem's own
// wording, which no student wrote, is set as markup.

import { $, make } from "./elements.js";
import { drawPictures } from "./pictures.js";

export const SHORTCUTS = { use: "U", ignore: "I", ok: "L" };
const WHOLE = { total: "Or give a final score", late: "Days late", due: "Due date, or extra days" };
const MATCHES = 7;
let solutionsOpen = false; // from one item to the next

function fill(id, text) {
  $(id).textContent = text;
  $(id).hidden = !text;
}

export function drawItem(item) {
  const parts = item.problems.flatMap((problem) => problem.parts);
  fill("who", item.part ? `${item.part} · ${item.who}` : item.who);
  fill("kind", item.kind);
  fill("reason", item.reason);
  fill("advice", item.advice);
  fill("source", item.source === item.who ? "" : item.source);
  const held = Object.entries(item.held).map(([label, text]) => `${label}: ${text}`);
  const typed = [item.answer, ...held].filter(Boolean).join("\n");
  const pictured = item.picture || item.pages.some((page) => page.needed);
  fill("answer", pictured ? "" : typed || (item.kind === "manual" ? "(blank)" : ""));
  drawPictures(item);

  $("give").hidden = !item.can_give;
  fill("give-to", isGiven(item) ? "Or give it to another student" : "Give it to");
  $("search").value = $("comment").value = $("whole").lastChild.value = "";
  $("matches").replaceChildren();
  const rows = (editable) =>
    parts.filter((part) => isEditable(item, part) === editable).map((part) => partRow(item, part));
  $("parts").replaceChildren(...rows(true));
  $("others").replaceChildren(...rows(false));
  $("whole").hidden = !item.whole;
  $("whole").firstChild.textContent = WHOLE[item.whole] ?? "";
  $("whole").lastChild.dataset.points = item.whole;
  $("remark").hidden = !item.student;
  $("comments").replaceChildren(...(item.student ? item.comments : []).map((c, n) => commentButton(item, c, n)));

  const others = item.equals.map((other) => other.who);
  $("together").hidden = !others.length;
  $("together").firstChild.checked = true;
  $("together").lastChild.replaceChildren(
    `Also settle ${others.length} equal answer${others.length === 1 ? "" : "s"}: `,
    `${others.slice(0, 3).join(", ")}${others.length > 3 ? ", …" : ""} `,
    make("kbd", {}, "Alt E"),
  );
  $("question").replaceChildren(...item.problems.map(question));
  $("beside").hidden = !parts.length && !item.pages.length;
  $("form").scrollTop = 0;
}

function question(problem) {
  const section = make("section", { innerHTML: problem.statement_html });
  section.prepend(make("h2", {}, problem.title));
  if (problem.solution_html) {
    const solution = make("details", { innerHTML: problem.solution_html, open: solutionsOpen });
    solution.prepend(make("summary", {}, "Worked solution"));
    solution.ontoggle = () => (solutionsOpen = solution.open);
    section.append(solution);
  }
  return section;
}

const isGiven = (item) => item.student && !["conflict", "ambiguous-student", "unknown-student", "group"].includes(item.kind);

// An item about a whole file has boxes for every part.
const isEditable = (item, part) => !item.part || part.label === item.part;

function partRow(item, part) {
  const own = part.label === item.part;
  const row = make("div", { className: own ? "row own" : "row" });
  row.dataset.label = part.label;
  row.append(make("div", {}, make("b", {}, part.label), " ", make("span", { innerHTML: part.ask_html })));
  const key = part.manual ? [] : [make("div", { className: "key" }, "Key ", make("code", {}, part.key))];
  if (isEditable(item, part)) {
    const boxes = make("div", { className: "boxes" });
    if (!part.manual) {
      // A text box drops line breaks, which would join two numbers into one.
      const shown = part.answer.replace(/\s*[\r\n]\s*/g, " ");
      const answer = make("input", { defaultValue: shown, spellcheck: false });
      if (part.handwritten) answer.placeholder = "Type what is written";
      answer.dataset.answer = part.label;
      boxes.append(make("label", {}, `The student meant${part.hint ? ` (${part.hint})` : ""}`, answer));
      if (own && (item.picture || item.pages.length)) key[0].append(typeButton("K", "Type the key", part.key, answer));
      if (own && item.earlier) {
        const again = typeButton("B", "Type it again", item.earlier, answer);
        key.push(make("div", {}, "Before, you read ", make("code", {}, item.earlier), again));
      }
    }
    const points = make("input", { className: "amount-box" });
    points.dataset.points = part.label;
    boxes.append(make("label", {}, `Points, of ${part.max}`, points));
    row.append(boxes);
  } else {
    const empty = part.handwritten ? "(handwritten)" : "–";
    row.append(make("div", {}, "Answer ", make("code", {}, part.answer.slice(0, 200) || empty)));
  }
  row.append(...key, make("span", { className: "mark" }), " ", make("span", { className: "note" }));
  return row;
}

// It only fills the box in. Enter still decides.
function typeButton(letter, name, text, box) {
  const button = make("button", { type: "button", tabIndex: -1 }, `${name} `, make("kbd", {}, `Alt ${letter}`));
  button.dataset.alt = `Key${letter}`;
  button.onclick = () => {
    box.value = text;
    box.focus();
    $("form").dispatchEvent(new Event("input"));
  };
  return button;
}

function commentButton(item, comment, index) {
  const points = comment.points && ` (${comment.points})`;
  const button = make("button", { type: "button", tabIndex: -1 }, make("kbd", {}, `Alt ${index + 1}`));
  button.append(" ", comment.text, points);
  button.onclick = () => {
    const box = $("form").querySelector(".own [data-points]");
    $("comment").value = comment.text;
    if (box && comment.points) box.value = comment.points;
    (box ?? $("comment")).focus();
    $("form").dispatchEvent(new Event("input"));
  };
  return button;
}

function score(marks) {
  if (marks.score !== null) return `${marks.score} of ${marks.max}`;
  return marks.status === "pending" ? `${marks.raw} of ${marks.max} so far` : `none (${marks.status})`;
}

export function drawMarks(item, marks) {
  for (const part of item.problems.flatMap((problem) => problem.parts)) {
    const row = [...document.querySelectorAll(".row")].find((one) => one.dataset.label === part.label);
    const got = marks?.parts[part.label];
    const points = got && (got.points ?? (got.unread ? null : got.earns));
    const mark = row.querySelector(".mark");
    mark.textContent = points == null ? "No mark yet" : `${points} of ${part.max} · ${got.outcome}`;
    mark.className = `mark ${points == null ? "waiting" : points >= part.max ? "full" : ""}`;
    row.querySelector(".note").textContent = got?.feedback ?? "";
  }
  const was = item.marks && marks && score(item.marks) !== score(marks) ? `${score(item.marks)} → ` : "";
  $("score").textContent = marks ? `Score: ${was}${score(marks)}` : "";
  $("score").className = "";
}

// Students who lack a page or have no work yet come first. Accents and case are ignored.
export function drawMatches(students) {
  const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const words = plain($("search").value).split(/[\s,]+/).filter(Boolean);
  const rank = (s) => (words.includes(plain(s.id)) ? 0 : s.lacks.length || s.status === "missing" ? 1 : 2);
  const found = students
    .filter((s) => words.length && words.every((word) => plain(`${s.id} ${s.name} ${s.email}`).includes(word)))
    .sort((a, b) => rank(a) - rank(b));
  // Among several students, none is chosen until the instructor picks one.
  const certain = found.length === 1 || (found.length && words.length === 1 && rank(found[0]) === 0);
  const rows = found.slice(0, MATCHES).map((s, index) => {
    const radio = make("input", { type: "radio", name: "student", value: s.id, checked: certain && !index });
    const lacks = s.lacks.length && `lacks ${s.lacks.join(", ")}`;
    const status = lacks || (s.status === "missing" ? "no work yet" : s.status);
    return make("label", {}, radio, `${s.name} (${s.id}) `, make("span", { className: "note" }, status));
  });
  const more = found.length > MATCHES ? `and ${found.length - MATCHES} more` : "";
  const note = words.length && !found.length ? "Nobody on the roster matches." : more;
  $("matches").replaceChildren(...rows, make("p", { className: "note" }, note));
}

export function focusFirstBox(item) {
  const whole = item.whole && item.whole !== "total" ? $("whole").lastChild : null;
  const first = item.can_give && (isGiven(item) ? $("parts").querySelector("input") : $("search"));
  const box = first || whole || $("form").querySelector(".own input");
  if (!box) return document.activeElement.blur();
  box.focus();
  box.select();
}

// The form, as the server takes it. Only the answers that were changed are sent.
export function readChoice(item) {
  const boxes = (name) => [...$("form").querySelectorAll(`[data-${name}]`)];
  const entries = (name, wanted) => boxes(name).filter(wanted).map((box) => [box.dataset[name], box.value]);
  const equals = $("together").firstChild.checked ? item.equals : [];
  return {
    items: [item.id, ...equals.map((other) => other.id)],
    student: $("matches").querySelector(":checked")?.value ?? "",
    answers: Object.fromEntries(entries("answer", (box) => box.value !== box.defaultValue)),
    points: Object.fromEntries(entries("points", (box) => box.value.trim())),
    comment: $("comment").value,
  };
}

export const isFilled = (choice) =>
  Boolean(choice.student || Object.keys(choice.answers).length || Object.keys(choice.points).length);
