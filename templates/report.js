"use strict";
// Searching, sorting and opening students. Whatever a student wrote enters the page as text nodes only.
(() => {
  const PAGE = 50;
  const byId = (id) => document.getElementById(id);

  let folded = [];
  addEventListener("beforeprint", () => {
    folded = [...document.querySelectorAll("details:not([open])")];
    for (const details of folded) details.open = true;
  });
  addEventListener("afterprint", () => {
    for (const details of folded) details.open = false;
  });

  const table = byId("class");
  if (!table) return;
  const data = JSON.parse(byId("data").textContent);
  const body = table.tBodies[0];
  const search = byId("search");
  const plain = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const students = [...body.rows].map((row, index) => {
    const cells = [...row.cells].map((cell) => cell.textContent.trim());
    const record = data.students[index];
    return { row, cells, record, words: plain([...cells.slice(0, 3), record[0]].join(" ")) };
  });
  let order = students;
  let limit = PAGE;

  function make(tag, properties, ...children) {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  }

  function partRow(entry, index) {
    const [label, worth] = data.parts[index];
    const [typed, read, key, outcome, points, feedback, comment, overridden] =
      Array.isArray(entry) ? entry : [entry, entry, entry, null, worth];
    const why = [data.texts[feedback], overridden && "Mark set by the instructor.", comment && `Comment: ${comment}`];
    return make(
      "tr", { className: points === null || points < worth ? "lost" : "" },
      make("th", { scope: "row" }, make("b", {}, label)),
      ...[typed, read, key].map((text) => make("td", {}, make("code", {}, text ?? ""))),
      make("td", { className: "n" }, `${points ?? "–"} / ${worth}`),
      make("td", {}, data.texts[outcome] ?? "Correct", " ", make("span", { className: "quiet" }, why.filter(Boolean).join(" "))),
    );
  }

  function workRow([email, source, submitted, days, comment, notes, parts]) {
    const facts = [email, source, submitted && `handed in ${submitted}`, days && `${days} day${days > 1 ? "s" : ""} late`];
    const cell = make("td", { colSpan: 6 }, make("p", { className: "quiet" }, facts.filter(Boolean).join(" · ")));
    if (comment) cell.append(make("p", {}, `Comment: ${comment}`));
    for (const [label, reason] of notes) {
      cell.append(make("p", { className: "notice" }, `${label && `${label}: `}${data.texts[reason]}`));
    }
    const headers = ["Part", "Typed", "Read as", "Key", "Points", "Outcome"].map(
      (text) => make("th", { scope: "col", className: text === "Points" ? "n" : "" }, text),
    );
    cell.append(
      parts.length
        ? make("table", {}, make("thead", {}, make("tr", {}, ...headers)), make("tbody", {}, ...parts.map(partRow)))
        : make("p", {}, "No answers were marked."),
    );
    return make("tr", { className: "work" }, cell);
  }

  function setOpen(student, open) {
    student.work?.remove();
    student.work = open ? workRow(student.record) : null;
    if (open) student.row.after(student.work);
    student.button.setAttribute("aria-expanded", open);
  }

  function addButton(student) {
    student.button = make("button", { type: "button", onclick: () => setOpen(student, !student.work) }, student.cells[0]);
    student.row.cells[0].replaceChildren(student.button);
    setOpen(student, false);
  }

  function show() {
    const wanted = plain(search.value).split(/[\s,]+/);
    let found = 0;
    for (const student of order) {
      const fits = wanted.every((word) => student.words.includes(word));
      found += fits;
      const beyond = found > limit && !student.work;
      if (fits && !beyond && !student.button) addButton(student);
      for (const row of student.work ? [student.row, student.work] : [student.row]) {
        row.hidden = !fits;
        row.classList.toggle("beyond", beyond);
      }
    }
    byId("found").textContent = `${found.toLocaleString("en")} of ${students.length.toLocaleString("en")}`;
    byId("more").hidden = found <= limit;
  }

  function sortBy(header, column) {
    const sign = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    for (const other of header.parentNode.cells) other.removeAttribute("aria-sort");
    header.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const number = (text) => (/\d/.test(text) ? Number(text.replaceAll(",", "")) : -1);
    const compare = column < 3 ? new Intl.Collator("en", { numeric: true }).compare : (a, b) => number(a) - number(b);
    order = [...students].sort((a, b) => sign * compare(a.cells[column], b.cells[column]));
    body.replaceChildren();
    for (const { row, work } of order) body.append(row, work ?? "");
    show();
  }

  function visit(hash) {
    const student = students[/^#student-(\d+)$/.exec(hash)?.[1]];
    if (!student) return;
    if (!student.button) addButton(student);
    setOpen(student, true);
    search.value = "";
    show();
    student.row.scrollIntoView();
    student.button.focus({ preventScroll: true });
  }

  [...table.tHead.rows[0].cells].forEach((header, column) => {
    const onclick = () => sortBy(header, column);
    header.replaceChildren(make("button", { type: "button", title: "Sort", onclick }, header.textContent.trim()));
  });
  search.addEventListener("input", () => {
    limit = PAGE;
    show();
  });
  byId("more").addEventListener("click", () => {
    limit *= 4;
    show();
  });
  addEventListener("click", (event) => visit(event.target.closest?.("a")?.hash ?? ""));
  addEventListener("hashchange", () => visit(location.hash));
  byId("finder").hidden = false;
  show();
  visit(location.hash);
})();
