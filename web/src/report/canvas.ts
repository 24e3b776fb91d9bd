// Figures are drawn a few at a time, once their width is known, so the answer shows at once and the page never freezes.
import { html } from "./dom";

const SLICE_MILLISECONDS = 30;

export interface Canvas {
  element: HTMLElement;
  redraw: () => void;
}

const painters = new WeakMap<Element, { paint: () => void; stale: () => boolean }>();
const waiting = new Set<Element>();

function drain(): void {
  const deadline = performance.now() + SLICE_MILLISECONDS;
  try {
    for (const element of waiting) {
      waiting.delete(element);
      const painter = painters.get(element);
      if (painter?.stale()) painter.paint();
      if (performance.now() > deadline) break;
    }
  } finally {
    if (waiting.size > 0) setTimeout(drain);
  }
}

/** A place whose content is drawn for its width, and again whenever that changes. */
export function canvas(draw: (width: number) => Node[]): Canvas {
  const element = html("div", { class: "canvas", "aria-busy": "true" });
  let drawnWidth = 0;
  const paint = () => {
    drawnWidth = element.clientWidth;
    if (drawnWidth === 0) return;
    const nodes = draw(drawnWidth);
    // A map that only changed its colours stays where it is, and keeps the keyboard's focus.
    if (nodes.length !== element.childNodes.length || nodes.some((node, i) => node !== element.childNodes[i])) {
      element.replaceChildren(...nodes);
    }
    element.setAttribute("aria-busy", "false");
  };
  painters.set(element, { paint, stale: () => element.clientWidth !== drawnWidth });
  new ResizeObserver(() => {
    if (waiting.size === 0) setTimeout(drain);
    waiting.add(element);
  }).observe(element);
  return { element, redraw: paint };
}

/** The browser takes its picture for the printer as soon as this event is over, so nothing may be left for later. */
function layOutForPaper(printing: boolean): void {
  document.documentElement.classList.toggle("printing", printing);
  for (const pager of document.querySelectorAll(".pager"))
    pager.dispatchEvent(new Event(printing ? "paper" : "screen"));
  for (const element of document.querySelectorAll(".canvas")) painters.get(element)?.paint();
}

addEventListener("beforeprint", () => layOutForPaper(true));
addEventListener("afterprint", () => layOutForPaper(false));
