// Turning the handout's boxes into ones that can be typed in.

const NO_CORRECTION = { autocomplete: "off", autocapitalize: "off", autocorrect: "off", spellcheck: "false" };

function element(tag, properties) {
  return Object.assign(document.createElement(tag), properties);
}

// A table has no box for a word such as "uncorrectable", so the word is chosen from a list.
function wordChoice(label, words) {
  const choice = element("select", { name: label, title: `Answer to ${label}: the table, or a word in its place` });
  choice.append(new Option("My answer is the table", ""), ...words.map((word) => new Option(`My answer is “${word}”`, word)));
  return choice;
}

// One part of a problem, with its box or its table of boxes.
class Part {
  constructor(label, form, root) {
    this.label = label;
    this.form = form;
    const node = root.querySelector(`[name="${label}"], [name^="${label}_"]`).closest(".part");
    const ask = node.querySelector(".ask"), hint = node.querySelector(".hint");
    this.grid = node.querySelector(".answer .grid");
    if (form.type === "matrix") {  // A row goes on each line.
      node.querySelector("input")?.replaceWith(element("textarea", { name: label }));
      node.classList.add("double");
    }
    if (this.grid && form.or) this.grid.parentNode.after((this.word = wordChoice(label, form.or)));
    this.boxes = [...node.querySelectorAll("input, textarea, select")];
    this.note = element("p", { className: "fault", id: `fault-${label}` });
    ask.id = `ask-${label}`;
    hint.id = `hint-${label}`;
    hint.after(this.note);
    this.grid?.setAttribute("aria-labelledby", ask.id);
    for (const box of this.boxes) {
      box.removeAttribute("inert");
      for (const [name, value] of Object.entries(NO_CORRECTION)) box.setAttribute(name, value);
      if (this.grid) box.setAttribute("aria-label", box.title);
      else box.setAttribute("aria-labelledby", ask.id);
      box.removeAttribute("title");
      box.setAttribute("aria-describedby", `${hint.id} ${this.note.id}`);
      box.after(element("div", { className: "printed" }));
    }
  }

  get rows() {
    return [...this.grid.tBodies[0].rows].map((row) => [...row.querySelectorAll("input")].map((box) => box.value));
  }

  get answer() {
    if (this.word?.value) return this.word.value;
    return this.grid ? gridText(this.form, this.rows) : answerText(this.form, this.boxes[0].value);
  }

  get fault() {
    if (this.word?.value) return "";
    return this.grid ? gridFault(this.form, this.rows) : sizeFault(this.form, this.answer);
  }

  refresh() {
    this.note.textContent = this.fault;
    if (this.word) for (const box of this.grid.querySelectorAll("input")) box.disabled = Boolean(this.word.value);
    if (!this.grid) this.boxes[0].setAttribute("aria-invalid", Boolean(this.fault));
    for (const box of this.boxes) box.nextElementSibling.textContent = box.value;
  }
}

// Show a handout in `root`, with `how` in place of its own instructions. Returns its parts.
function showHandout(handout, root, how) {
  const page = new DOMParser().parseFromString(handout.html, "text/html");
  document.documentElement.className = page.documentElement.className;  // the paper size
  root.replaceChildren(...page.body.childNodes);
  root.append(root.querySelector("footer"));
  root.querySelectorAll(".how, input[type=hidden]").forEach((node) => node.remove());
  root.querySelector(".opening").append(how);
  for (const link of root.querySelectorAll("a[href]")) link.target = "_blank";
  for (const node of root.querySelectorAll("table, .figure, .display")) {
    const frame = element("div", { className: "wide" });
    node.replaceWith(frame);
    frame.append(node);
  }
  return Object.entries(JSON.parse(handout.forms)).map(([label, form]) => new Part(label, form, root));
}

// What is too wide for the screen scrolls sideways, also from the keyboard.
function markScrolling(root) {
  for (const frame of root.querySelectorAll(".wide")) {
    const scrolls = frame.scrollWidth > frame.clientWidth;
    const attributes = { tabindex: "0", role: "group", "aria-label": "Scrolls sideways" };
    for (const [name, value] of Object.entries(attributes)) {
      if (scrolls) frame.setAttribute(name, value);
      else frame.removeAttribute(name);
    }
  }
}
