// One way to read values off any figure: with a mouse, a finger or the arrow keys.
import { pointer } from "d3";
import { INK } from "./colours";
import { html, svg } from "./dom";

export interface Tip {
  /** Where it points, in the drawing's pixels. */
  x: number;
  y: number;
  title: string;
  rows: { label: string; value: string; colour?: string }[];
  /** What to light up meanwhile; by default a ring around the point. */
  marks?: SVGElement[];
}

export interface Probe {
  /** What a screen reader calls the drawing. */
  label: string;
  /** The arrow keys go through the items from 0 to one less than this. */
  count: number;
  itemAt: (x: number, y: number, target: EventTarget | null) => number | undefined;
  tip: (item: number) => Tip | undefined;
  pick?: ((item: number) => void) | undefined;
}

const STEPS: Record<string, number> = {
  ArrowRight: 1,
  ArrowDown: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};
const GAP = 14;

export function ring(x: number, y: number, stroke = INK): SVGElement {
  return svg("circle", { cx: x, cy: y, r: 4.5, fill: "none", stroke, "stroke-width": 2 });
}

function row({ label, value, colour }: Tip["rows"][number]): HTMLElement {
  const key = colour && svg("svg", { width: 14, height: 9 }, svg("circle", { cx: 4.5, cy: 4.5, r: 4, fill: colour }));
  return html("div", {}, key, label && html("span", {}, `${label} `), html("b", {}, value));
}

/** Wraps a drawing so that it answers questions. */
export function withTooltip(drawing: SVGElement, probe: Probe): HTMLElement {
  const box = html("div", { class: "tooltip", "aria-live": "polite" });
  const lit = svg("g", { class: "pointer", "pointer-events": "none" });
  const frame = html("div", { class: probe.pick ? "drawing pickable" : "drawing" }, drawing, box);
  drawing.append(lit);
  drawing.setAttribute("role", "img");
  drawing.setAttribute("tabindex", "0");
  drawing.setAttribute("aria-label", `${probe.label}. The arrow keys read its values.`);

  let current: number | undefined;
  const show = (item?: number) => {
    current = item;
    const tip = item === undefined ? undefined : probe.tip(item);
    box.replaceChildren(...(tip ? [html("strong", {}, tip.title), ...tip.rows.map(row)] : []));
    lit.replaceChildren(...(tip ? (tip.marks ?? [ring(tip.x, tip.y)]) : []));
    if (!tip) return;
    const origin = frame.getBoundingClientRect().left;
    const room = document.documentElement.clientWidth - origin - box.offsetWidth - 4;
    const beside = tip.x + GAP <= room ? tip.x + GAP : tip.x - GAP - box.offsetWidth;
    const fits = beside >= -origin;
    box.style.left = `${fits ? beside : Math.max(4 - origin, Math.min(room, tip.x - box.offsetWidth / 2))}px`;
    box.style.top = `${fits ? tip.y - box.offsetHeight / 2 : tip.y - GAP - box.offsetHeight}px`;
  };
  const follow = (event: PointerEvent) => show(probe.itemAt(...pointer(event, drawing), event.target));
  const pick = () => {
    if (current !== undefined) probe.pick?.(current);
  };

  drawing.addEventListener("pointermove", follow);
  drawing.addEventListener("pointerdown", follow);
  drawing.addEventListener("click", pick);
  // A finger leaves as soon as it lifts, before its tip could be read.
  drawing.addEventListener("pointerleave", (event) => {
    if (event.pointerType !== "touch") show();
  });
  drawing.addEventListener("blur", () => show());
  drawing.addEventListener("keydown", (event) => {
    const step = STEPS[event.key];
    if (event.key === "Escape") show();
    if (event.key === "Enter") pick();
    if (step === undefined || probe.count === 0) return;
    event.preventDefault();
    show(Math.max(0, Math.min(probe.count - 1, (current ?? (step > 0 ? -1 : probe.count)) + step)));
  });
  return frame;
}
