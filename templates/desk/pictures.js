// The answer as it was cut from a scan, and the whole pages beside it.

import { $, make } from "./elements.js";

const turns = new Map(); // by picture, so that a page stays the right way up for its other parts
let pagesOpen = false; // from one item to the next, where the pages are not needed

export function drawPictures(item) {
  $("enlarge").hidden = !item.picture;
  // New elements, so that the last student's pictures are never shown while these load.
  $("picture").replaceWith(make("img", { id: "picture", alt: "What the student wrote" }));
  if (item.picture) $("picture").src = $("enlarge").href = `items/${item.id}/picture`;

  const needed = item.pages.some((page) => page.needed);
  $("paper").hidden = !item.pages.length;
  $("paper").open = needed || pagesOpen;
  $("paper").querySelector("span").textContent = item.pages[1] ? `${item.pages.length} whole pages` : "The whole page";
  $("paper").firstChild.onclick = () => (pagesOpen = !$("paper").open);
  $("pages").replaceChildren(...item.pages.map((page, index) => figure(item, page, index)));
  $("beside").scrollTop = 0;
}

function figure(item, page, index) {
  const image = make("img", { alt: page.caption, loading: page.needed ? "eager" : "lazy" });
  const link = make("a", { target: "_blank", title: "Open at full size", tabIndex: -1 }, image);
  const turn = (quarters) => {
    turns.set(page.picture, ((turns.get(page.picture) ?? 0) + quarters) % 4);
    image.src = link.href = `items/${item.id}/pages/${index}/${turns.get(page.picture)}`;
  };
  turn(0);
  const button = make("button", { type: "button", tabIndex: -1, onclick: () => turn(1) }, "Turn ");
  button.append(make("kbd", {}, "Alt R"));
  button.onmousedown = (event) => event.preventDefault(); // Enter must still save
  return make("div", {}, make("p", {}, page.caption, button), link);
}

export function picturesAreShown(item) {
  const pages = [...$("pages").querySelectorAll("img")].filter((_, index) => item.pages[index].needed);
  return [...pages, ...(item.picture ? [$("picture")] : [])].every((image) => image.naturalWidth);
}

export function togglePages() {
  $("paper").firstChild.click();
  $("beside").scrollTop = 0;
}

// The page that takes up most of the view.
export function turnPage() {
  const view = $("beside").getBoundingClientRect();
  const seen = (page) => {
    const { top, bottom } = page.getBoundingClientRect();
    return Math.min(bottom, view.bottom) - Math.max(top, view.top);
  };
  [...$("pages").children].sort((a, b) => seen(b) - seen(a))[0]?.querySelector("button").click();
}

// In a narrow window, the two sides are one above the other and scroll together.
export function scrollBeside(direction) {
  const pane = $("item").scrollHeight > $("item").clientHeight ? $("item") : $("beside");
  pane.scrollBy(0, direction * 0.8 * pane.clientHeight);
}
