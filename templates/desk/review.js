// The list of items, the keyboard, and the requests to the server.

import { $, make } from "./elements.js";
import { SHORTCUTS, drawItem, drawMarks, drawMatches, focusFirstBox, isFilled, readChoice } from "./item.js";
import { picturesAreShown, scrollBeside, togglePages, turnPage } from "./pictures.js";

let queue = [];
let steps = [];
let students = [];
let item = null; // the one that is shown
let position = 0;
let busy = false;
let latestTry = 0;

async function ask(path, body) {
  const post = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  const response = await fetch(path, body ? post : {}).catch(() => {
    throw new Error("The review has stopped. Your earlier decisions are saved. Run “grader review” again.");
  });
  const data = await response.json().catch(() => null);
  if (!response.ok) throw new Error(data?.error ?? "That did not work. The terminal may say why.");
  return data;
}

function complain(text) {
  $("error").textContent = text;
  $("error").hidden = !text;
}

// One thing at a time, so that a key press can never land on an item that has not been shown.
async function work(task) {
  if (busy) return;
  const focused = document.activeElement;
  const before = item;
  busy = $("form").inert = true;
  try {
    await task();
  } catch (error) {
    complain(error.message);
  }
  busy = $("form").inert = false;
  if (item === before) focused.focus();
  else if (item) focusFirstBox(item);
}

function drawLists(overview) {
  ({ items: queue, steps } = overview);
  const settled = new Set(steps.flatMap((step) => step.items)).size;
  document.title = `${queue.length} left · ${overview.title}`;
  $("title").textContent = overview.title;
  $("left").textContent = `${queue.length} left`;
  Object.assign($("progress"), { max: settled + queue.length || 1, value: settled });
  $("undo").disabled = !steps.some((step) => step.on_page);
  $("messages").append(...overview.messages.map((text) => make("li", {}, text)));
  $("messages").hidden = !$("messages").children.length;

  const rows = [];
  let heading, tally;
  queue.forEach((entry, index) => {
    const name = `${entry.label} ${entry.kind}`;
    if (name !== heading) rows.push(make("h3", {}, (heading = name), (tally = make("span", {}, "0"))));
    tally.textContent = Number(tally.textContent) + 1;
    rows.push(make("button", { tabIndex: -1, title: entry.who, onclick: () => go(index) }, entry.who));
  });
  $("queue").replaceChildren(...rows);
  const decided = (step) => make("li", {}, describe(step), " ", make("button", { onclick: () => undo(step) }, "Undo"));
  $("steps").replaceChildren(...steps.map(decided).reverse());
}

const describe = (step) => step.text + (step.items.length > 1 ? `, and ${step.items.length - 1} more` : "");

async function show(index) {
  const wanted = Math.max(0, Math.min(index, queue.length - 1));
  const next = queue.length ? await ask(`items/${queue[wanted].id}`) : null;
  if (next?.can_give) students = await ask("students");
  item = next;
  position = wanted;
  latestTry++;
  $("item").hidden = !item;
  $("end").hidden = Boolean(item);
  $("end").firstElementChild.textContent = "Nothing is left to review";
  if (!item) return;
  drawItem(item);
  drawMarks(item, item.marks);
  drawButtons();
  markPlace();
}

function markPlace() {
  $("queue").querySelector("[aria-current]")?.removeAttribute("aria-current");
  const row = $("queue").querySelectorAll("button")[position];
  row.setAttribute("aria-current", "true");
  row.scrollIntoView({ block: "nearest" });
}

// Enter confirms a mark. It never drops work that has no mark.
const canConfirm = () => !item.unmarked && item.buttons.some((button) => button.word === "ok");

function drawButtons() {
  const confirms = canConfirm() && !isFilled(readChoice(item));
  const main = make("button", { className: "main" }, confirms ? "Confirm " : "Save ", make("kbd", {}, "Enter"));
  const others = item.buttons.filter(({ word }) => word !== "ok" || item.unmarked).map(({ word, text, score }) => {
    const button = make("button", { type: "button", id: `word-${word}`, onclick: () => decide(word) });
    button.append(text, score === null ? " " : ` (score ${score}) `, make("kbd", {}, `Alt ${SHORTCUTS[word]}`));
    return button;
  });
  $("buttons").replaceChildren(main, ...others);
}

function clearNotices() {
  complain("");
  $("messages").replaceChildren();
  $("messages").hidden = true;
}

function go(index) {
  work(async () => {
    clearNotices();
    await show(index).catch(async () => {
      drawLists(await ask("items"));
      await show(index);
    });
  });
}

// Take in what was changed elsewhere. What is typed stays, while its item is open.
async function refresh() {
  drawLists(await ask("items"));
  const index = queue.findIndex((entry) => entry.id === item?.id);
  if (index < 0 || !isTyping()) return show(index < 0 ? position : index);
  position = index;
  markPlace();
}

function decide(word) {
  const typed = readChoice(item);
  const choice = word ? { items: typed.items, comment: typed.comment, word } : typed;
  if (!picturesAreShown(item) && (word || !isFilled(typed))) {
    return complain("The picture has not loaded. Look at the paper, and type the answer or give points.");
  }
  if (!word && !isFilled(choice)) {
    if (!canConfirm() || $("search").value) {
      return complain(item.student && !$("search").value ? "Give points or answers first." : "Choose a student first.");
    }
    choice.word = "ok";
  }
  work(async () => {
    clearNotices();
    const skipped = new Set(queue.slice(0, position).map((entry) => entry.id));
    try {
      drawLists(await ask("decide", choice));
    } catch (error) {
      await refresh().catch(() => {});
      throw error;
    }
    $("saved").textContent = `Saved: ${describe(steps.at(-1))}`;
    // Go on to the first item that was not skipped. At the end, start again.
    await show(queue.findIndex((entry) => !skipped.has(entry.id)));
  });
}

function undo(step = steps.findLast((one) => one.on_page)) {
  if (!step) return;
  work(async () => {
    clearNotices();
    drawLists(await ask(`undo/${step.step}`, {}));
    $("saved").textContent = `Taken back: ${describe(step)}`;
    const index = queue.findIndex((entry) => step.items.includes(entry.id));
    await show(index < 0 ? position : index);
  });
}

// One request at a time. If more was typed meanwhile, the newest text is tried next.
let trying = false;
async function tryChoice() {
  latestTry++;
  if (trying) return;
  trying = true;
  for (let mine; item && mine !== latestTry; ) {
    mine = latestTry;
    const choice = readChoice(item);
    const marks = isFilled(choice) ? await ask("try", choice).catch((error) => error) : item.marks;
    if (mine !== latestTry) continue;
    const refused = marks instanceof Error;
    drawMarks(item, refused ? item.marks : marks);
    if (refused) Object.assign($("score"), { textContent: marks.message, className: "refused" });
  }
  trying = false;
}

const isTyping = () => item && (isFilled(readChoice(item)) || $("comment").value || $("search").value);

function moveAmongMatches(step) {
  const radios = [...$("matches").querySelectorAll("input")];
  radios[radios.findIndex((radio) => radio.checked) + step]?.click();
  $("search").focus();
}

// What a key press should do, or nothing if it is left to the browser.
function actionFor(event) {
  const { key, code, target } = event;
  if ((event.ctrlKey || event.metaKey) && !event.shiftKey && key.toLowerCase() === "z") return !isTyping() && undo;
  if (!item || event.isComposing || event.ctrlKey || event.metaKey) return null;
  if (event.altKey) {
    if (code === "KeyP") return togglePages;
    if (code === "KeyR") return turnPage;
    const typing = [...$("parts").querySelectorAll("[data-alt]")].find((button) => button.dataset.alt === code);
    if (typing) return () => typing.click();
    const word = Object.keys(SHORTCUTS).find((name) => code === `Key${SHORTCUTS[name]}`);
    const comment = code.startsWith("Digit") && $("comments").children[code.at(-1) - 1];
    const control = comment || $(`word-${word}`) || (code === "KeyE" && item.equals.length && $("together").firstChild);
    return control && (() => control.click());
  }
  if (key === "Enter" && !event.shiftKey && !target.matches("button, summary, a")) return () => decide();
  if (key === "PageUp" || key === "PageDown") return () => scrollBeside(key === "PageUp" ? -1 : 1);
  if (key === "Escape") return () => go(position);
  const step = { ArrowUp: -1, ArrowDown: 1 }[key];
  if (step && $("search").value) return () => moveAmongMatches(step);
  if (step && isTyping()) return target !== $("comment") && (() => complain("Press Enter to save this, or Esc to clear it."));
  return step && (() => go(position + step));
}

document.addEventListener("keydown", (event) => {
  const action = actionFor(event);
  if (!action) return;
  event.preventDefault();
  // A key that is held down may move through the list, but decides nothing.
  if (!busy && (!event.repeat || /^(Arrow|Page)/.test(event.key))) action();
});
$("form").addEventListener("input", (event) => {
  if (event.target === $("search")) drawMatches(students);
  complain("");
  drawButtons();
  tryChoice();
});
$("form").addEventListener("submit", (event) => {
  event.preventDefault();
  decide();
});
$("undo").onclick = () => undo();
$("finish").onclick = () =>
  work(async () => {
    await ask("finish", {});
    item = null;
    for (const id of ["item", "queue", "history", "undo", "finish"]) $(id).hidden = true;
    $("end").hidden = false;
    $("end").firstElementChild.textContent = "You can close this page";
  });
work(refresh);
