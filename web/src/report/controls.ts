import { button, html } from "./dom";
import { countText } from "./format";

const MOST_BUTTONS = 8;
const PAGE = 240;
const ON_PAPER = 60;

let groups = 0;

export function dropDown(label: string, options: string[], choose: (index: number) => void) {
  const select = html("select", {}, ...options.map((option) => html("option", {}, option)));
  select.addEventListener("change", () => choose(select.selectedIndex));
  return { element: html("label", { class: "field" }, html("span", {}, label), select), select };
}

/** One of several, the first at the start: a row of buttons for a few, and a list for many. */
export function choice(label: string, options: string[], choose: (index: number) => void): HTMLElement {
  if (options.length > MOST_BUTTONS) return dropDown(label, options, choose).element;
  const name = `choice-${++groups}`;
  const buttons = options.map((option, index) => {
    const input = html("input", { type: "radio", name });
    input.checked = index === 0;
    input.addEventListener("change", () => choose(index));
    return html("label", {}, input, html("span", {}, option));
  });
  return html("div", { class: "choice", role: "radiogroup", "aria-label": label }, ...buttons);
}

export interface Pager {
  element: HTMLElement;
  /** The items to show now. The pager says how many it left out. */
  take: <T>(items: T[]) => T[];
}

/** Shows the first items of a long list, and more on request. */
export function pager(noun: string, first: number, changed: () => void): Pager {
  let limit = first;
  let onPaper = false;
  const setLimit = (count: number) => {
    limit = count;
    changed();
    (more.hidden ? fewer : more).focus({ preventScroll: count > first });
  };
  const status = html("span", { role: "status" });
  const more = button("", () => setLimit(limit + PAGE));
  const fewer = button("Show fewer", () => setLimit(first));
  const element = html("div", { class: "pager", hidden: "" }, status, more, fewer);
  for (const medium of ["paper", "screen"]) {
    element.addEventListener(medium, () => {
      onPaper = medium === "paper";
      changed();
    });
  }
  return {
    element,
    take(items) {
      const total = items.length;
      // Hiding the last few would save less room than the button takes.
      const all = total <= 1.25 * limit || (onPaper && total <= ON_PAPER);
      const shown = all ? total : limit;
      status.textContent = all ? "" : `The first ${countText(shown)} of ${countText(total)} ${noun}`;
      more.textContent = total <= 1.25 * (limit + PAGE) ? "Show all" : "Show more";
      more.hidden = all;
      fewer.hidden = limit === first;
      element.hidden = all && limit === first;
      return items.slice(0, shown);
    },
  };
}
