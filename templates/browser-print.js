// Puts a page into a browser's tab, ready to print, and returns its answer boxes. See grader/pdf/browser/.
([html, boxLink]) => {
  const page = new DOMParser().parseFromString(html, "text/html");
  document.documentElement.replaceWith(page.documentElement);

  // A browser cannot repeat an element on each page, but it can repeat text in the margin.
  const footer = document.querySelector("body > footer");
  const inset = getComputedStyle(footer).paddingLeft;
  const margin = `vertical-align: top; padding-top: 16pt; color: #000`;
  document.head.appendChild(document.createElement("style")).textContent = `
    @page {
      @bottom-center { content: none }
      @bottom-left {
        content: "${CSS.escape(footer.textContent.trim())}";
        font: 8pt/11pt "Grader Mono", monospace; ${margin}; padding-left: ${inset}; overflow-wrap: anywhere
      }
      @bottom-right {
        content: "Page " counter(page) " of " counter(pages);
        font: 9pt/11pt "Grader Serif"; ${margin}; padding-right: ${inset}; width: 64pt
      }
    }
    html { text-rendering: geometricPrecision }
    input { appearance: none }  /* or a tick box has no border */
    .box-link { break-inside: avoid }`;
  footer.remove();

  // A browser prints no form fields, but its PDF says where each link is. So each box becomes a link.
  const kept = ["display", "box-sizing", "width", "height", "margin", "border", "vertical-align"];
  const boxes = [...document.querySelectorAll("input:not([type=hidden]), textarea")];
  const links = boxes.map((box, index) => {
    const link = Object.assign(document.createElement("a"), { href: boxLink + index, className: "box-link" });
    link.ariaLabel = box.title;
    const style = box.computedStyleMap();
    for (const name of kept) link.style.setProperty(name, style.get(name).toString());
    link.style.borderColor = "#000";
    return link;
  });
  const points = (box, ...names) => 0.75 * names.reduce((sum, n) => sum + parseFloat(getComputedStyle(box)[n]), 0);
  const found = boxes.map((box) => ({
    name: box.name,
    tooltip: box.title,
    kind: box.type,
    cells: Math.max(box.maxLength, 0),
    font_size: Math.round(points(box, "fontSize")),
    inset: [points(box, "borderLeftWidth", "paddingLeft"), points(box, "borderTopWidth", "paddingTop")],
  }));
  boxes.forEach((box, index) => box.replaceWith(links[index]));
  return Promise.allSettled([...document.images].map((image) => image.decode())).then(() => found);
}
