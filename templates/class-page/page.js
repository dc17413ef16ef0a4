// The page itself: opening a handout, keeping what is typed, and saving the answers.

const byId = (id) => document.getElementById(id);
const SPEAK_AFTER = 900;  // milliseconds without typing, so that a screen reader does not count each bit aloud
let handout = null, parts = [];
let kept = true;  // whether the browser has stored all the typing
let unsaved = false;  // whether there is typing since the last Save or Copy
let armed = null;  // the button that waits for a second press
let speech;

// Each box has its own entry, so that two tabs do not overwrite each other's typing.
const entry = (box) => `ecc-grader:${handout.storage}:${box.name}`;
const allBoxes = () => parts.flatMap((part) => part.boxes);

function withStorage(action) {
  try {
    action(localStorage);
  } catch {
    kept = false;
  }
  const text = kept
    ? "This browser keeps your typing. To get it back after a reload, type your number or email again."
    : "This browser cannot keep your typing here. Save or copy your answers before you leave or reload the page.";
  if (byId("keeping").textContent !== text) byId("keeping").textContent = text;
  byId("keeping").classList.toggle("notice", !kept);
}

function restore() {
  withStorage((storage) => {
    for (const box of allBoxes()) box.value = storage.getItem(entry(box)) ?? "";
  });
  refresh(parts);
}

function refresh(changed) {
  changed.forEach((part) => part.refresh());
  byId("status").textContent = "";
  byId("by-hand").hidden = true;
  armed = null;
}

function typed({ target: box }) {
  const part = parts.find((some) => some.boxes.includes(box));
  unsaved = true;
  withStorage((storage) => storage.setItem(entry(box), box.value));
  refresh([part]);
  clearTimeout(speech);
  speech = setTimeout(() => (byId("spoken").textContent = part.fault && `${part.label}: ${part.fault}`), SPEAK_AFTER);
}

async function enter() {
  const refusal = byId("refusal");
  refusal.textContent = "";
  let found;
  try {
    found = await openHandout(JSON.parse(byId("data").textContent), byId("identifier").value);
  } catch {
    refusal.textContent = "This file is damaged. Download it again. If that does not help, tell your instructor.";
    return;
  }
  if (handout) return;  // The button was pressed twice.
  if (!found) {
    refusal.textContent =
      "That opens no homework. Check it, or try your number, email or username as your course has it. " +
      "If none works, tell your instructor.";
    byId("identifier").focus();
    return;
  }
  handout = found;
  parts = showHandout(handout, byId("handout"), byId("how").content.cloneNode(true));
  kept = true;
  unsaved = false;
  restore();
  withStorage((storage) => {  // Some browsers let a page read the storage, but not write to it.
    storage.setItem("ecc-grader", "test");
    storage.removeItem("ecc-grader");
  });
  byId("identifier").value = "";
  byId("start").hidden = true;
  byId("work").hidden = false;
  markScrolling(byId("handout"));
  Object.assign(byId("handout").querySelector("h1"), { tabIndex: -1 }).focus();
}

// The sheet is also shown, because a frame may block a download without telling the page.
function showSheet() {
  byId("sheet").value = answerSheet(handout, parts.map((part) => [part.label, part.answer]));
  byId("by-hand").hidden = false;
  unsaved = false;
  armed = null;
  return byId("sheet").value;
}

function report(outcome) {
  const listed = (heading, some) => (some.length ? ` ${heading}: ${some.map((part) => part.label).join(", ")}.` : "");
  byId("status").textContent =
    outcome +
    listed("Not answered", parts.filter((part) => !part.answer)) +
    listed("Check the size of", parts.filter((part) => part.fault));
}

function save() {
  const name = `answers-${handout.assignment}-${handout.student.replace(/[^\p{L}\p{N}@._-]/gu, "_")}.txt`;
  const file = new Blob([showSheet()], { type: "text/plain;charset=utf-8" });
  element("a", { href: URL.createObjectURL(file), download: name }).click();
  report(`Hand in ${name}, from your downloads. If no file came, downloads are blocked here: use Copy.`);
}

async function copy() {
  const text = showSheet();
  let copied = true;
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    byId("sheet").focus();
    byId("sheet").select();
    copied = document.execCommand("copy");
  }
  report(copied ? "Your answers are copied. Paste them where you hand in." : "Copying is blocked here. Copy the text below yourself.");
}

// A sandboxed frame may not show a dialog, so a second press confirms.
function confirmed(button, warning) {
  if (armed === button) return true;
  armed = button;
  byId("status").textContent = `${warning} Press “${button.textContent}” again to go on.`;
  return false;
}

function leave() {
  if (!kept && unsaved && !confirmed(byId("close"), "Your typing is not saved, and will be lost.")) return;
  handout = null;
  parts = [];
  unsaved = false;
  refresh([]);
  clearTimeout(speech);
  for (const id of ["handout", "spoken"]) byId(id).replaceChildren();
  byId("sheet").value = "";
  byId("work").hidden = true;
  byId("start").hidden = false;
  byId("identifier").focus();
}

function erase() {
  if (!confirmed(byId("erase"), "This erases all your answers from this browser.")) return;
  withStorage((storage) => allBoxes().forEach((box) => storage.removeItem(entry(box))));
  unsaved = false;
  leave();
}

function start() {
  if (!window.crypto?.subtle || !window.DecompressionStream) {
    byId("cause").textContent = window.isSecureContext
      ? "This browser is too old to open your homework."
      : "Your homework cannot be opened here, because this address does not start with https.";
    return;
  }
  byId("blocked").hidden = true;
  byId("login").hidden = false;
  for (const [id, action] of Object.entries({ open: enter, save, copy, close: leave, erase })) {
    byId(id).addEventListener("click", action);
  }
  byId("identifier").addEventListener("keydown", (event) => event.key === "Enter" && !event.isComposing && enter());
  byId("handout").addEventListener("input", typed);
  addEventListener("storage", (event) => handout && kept && event.key?.includes(handout.storage) && restore());
  addEventListener("resize", () => markScrolling(byId("handout")));
  addEventListener("beforeunload", (event) => !kept && unsaved && event.preventDefault());
}

start();
