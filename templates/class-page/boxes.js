// Turning the handout's boxes into ones that can be typed in.

const NO_CORRECTION = { autocomplete: "off", autocapitalize: "off", autocorrect: "off", spellcheck: "false" };

function element(tag, properties) {
  return Object.assign(document.createElement(tag), properties);
}

// One part of a problem, with its box or its table of boxes.
class Part {
  constructor(label, form, root) {
    this.label = label;
    this.form = form;
    const node = root.querySelector(`[name="${label}"], [name^="${label}_"]`).closest(".part");
    const ask = node.querySelector(".ask"), hint = node.querySelector(".hint");
    this.grid = node.querySelector(".answer .grid");
    if (form.type === "matrix") node.querySelector("input")?.replaceWith(element("textarea", { name: label }));
    if (form.type === "matrix") node.classList.add("double");
    this.boxes = [...node.querySelectorAll("input, textarea")];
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
    return this.grid ? gridText(this.form, this.rows) : answerText(this.form, this.boxes[0].value);
  }

  get fault() {
    return this.grid ? gridFault(this.form, this.rows) : sizeFault(this.form, this.answer);
  }

  refresh() {
    this.note.textContent = this.fault;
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
