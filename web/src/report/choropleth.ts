// A map that is built once for its width, and then only changes its colours.
import { descending, sort } from "d3";
import { type Classes, INK, MUTED, QUIET, textOn } from "./colours";
import { html, svg } from "./dom";
import { intervalText, NO_DATA, tickText } from "./format";
import { type Geometry, type Outline, SHEET_WIDTH } from "./geometry";
import type { Unit, Value } from "./model";
import { withTooltip } from "./tooltip";

const TALLEST = 620;
const MOST_LABELLED = 80;
const MOST_WITH_DOTS = 300;

/** A region with fewer square pixels than this is hard to see or hit, and gets a dot. */
const SPECK = 14;

export interface Reading {
  region: string;
  name: string;
  y: Value;
  lower: Value;
  upper: Value;
}

/** What a map shows at one moment. */
export interface MapView {
  label: string;
  unit: Unit;
  classes: Classes;
  readings: Reading[];
  selected?: string | undefined;
}

let patterns = 0;

/** Stripes stand for "no data", since any plain colour could be taken for a value. */
function stripes(scale: number): { pattern: SVGElement; fill: string } {
  const id = `no-data-${++patterns}`;
  const pattern = svg(
    "pattern",
    { id, width: 4, height: 4, patternUnits: "userSpaceOnUse", patternTransform: `rotate(45) scale(${1 / scale})` },
    svg("rect", { width: 4, height: 4, fill: "#fafbfc" }),
    svg("rect", { width: 1.2, height: 4, fill: "#c3c9d0" }),
  );
  return { pattern, fill: `url(#${id})` };
}

export function colourKey({ breaks, colours }: Classes, unit: Unit, room: number): HTMLElement {
  const step = Math.min(46, Math.floor((room - 64) / colours.length));
  const scaleWidth = step * colours.length;
  const { pattern, fill } = stripes(1);
  const labels = breaks.map((value) => tickText(value, unit));
  const label = (x: number, text: string) => svg("text", { x, y: 25, fill: MUTED }, text);
  const crowded = labels.some((text) => 6 * text.length > step);
  const key = svg(
    "svg",
    {
      width: scaleWidth + 62,
      height: 30,
      "font-size": 11,
      "text-anchor": "middle",
      role: "img",
      "aria-label": `Colours change at ${labels.join(", ")}`,
    },
    pattern,
    ...colours.map((colour, i) => svg("rect", { x: i * step, y: 1, width: step - 1, height: 10, fill: colour })),
    ...labels.map((text, i) => (!crowded || i % 2 === 0) && label((i + 1) * step, text)),
    svg("rect", { x: scaleWidth + 20, y: 1, width: 34, height: 10, fill, stroke: "#c3c9d0", "stroke-width": 0.5 }),
    label(scaleWidth + 37, NO_DATA),
  );
  return html("div", { class: "legend" }, key);
}

/** A region's short code or else its name, if that fits inside it. */
function labelFor({ region, name, area, labelPlace }: Outline, scale: number): SVGElement | undefined {
  const text = region !== null && /^[A-Z]{2,3}$/.test(region) ? region : name;
  if (area * scale ** 2 < 80 * text.length) return undefined;
  const { x, y, room } = labelPlace();
  return room * scale > Math.max(6.5, 2.1 * text.length) ? svg("text", { x, y, dy: "0.35em" }, text) : undefined;
}

export function choropleth(geometry: Geometry, room: number, first: MapView, pick?: (region: string) => void) {
  const scale = Math.min(room / SHEET_WIDTH, TALLEST / geometry.height);
  const { outlines } = geometry;
  const used = outlines.filter(({ region }) => region !== null).length;
  const { pattern, fill: noData } = stripes(scale);
  const line = (d: string, stroke: string, width: number) =>
    svg("path", { d, fill: "none", stroke, "stroke-width": width / scale, "pointer-events": "none" });

  const parts = outlines.map((outline) => {
    const [cx, cy] = outline.centre;
    const known = outline.region !== null;
    const speck =
      known &&
      used <= MOST_WITH_DOTS &&
      outline.area * scale ** 2 < SPECK * Math.min(1, scale * 1.5) &&
      Number.isFinite(cx);

    return {
      outline,
      path: svg("path", { d: outline.path }),
      dot: speck ? svg("circle", { cx, cy, r: (room < 500 ? 2.5 : 4) / scale, stroke: MUTED }) : undefined,
      label: known && used <= MOST_LABELLED ? labelFor(outline, scale) : undefined,
    };
  });
  const chosen = line("", INK, 2);
  const sheet = svg(
    "g",
    { transform: `scale(${scale})`, "stroke-linejoin": "round", "stroke-width": 0.6 / scale },
    svg(
      "g",
      {
        "fill-rule": "evenodd",
        stroke: used > MOST_WITH_DOTS ? "#fff" : QUIET,
        "stroke-width": (used > MOST_WITH_DOTS ? 0.25 * Math.min(1, scale) : 0.4) / scale,
      },
      ...parts.map(({ path }) => path),
    ),
    line(geometry.borders, MUTED, 0.6),
    chosen,
    ...parts.map(({ dot }) => dot),
    svg(
      "g",
      { "font-size": 10 / scale, "text-anchor": "middle", "pointer-events": "none" },
      ...parts.map(({ label }) => label),
    ),
  );
  const drawing = svg(
    "svg",
    { class: "map", width: SHEET_WIDTH * scale, height: geometry.height * scale },
    pattern,
    sheet,
  );

  let view = first;
  let byRegion = new Map<string | null, Reading>();
  /** The keyboard goes from the highest value to the lowest. */
  let ranked = parts;
  const paint = (next: MapView) => {
    view = next;
    byRegion = new Map(view.readings.map((reading) => [reading.region, reading]));
    const valueOf = ({ outline }: (typeof parts)[number]) => byRegion.get(outline.region)?.y ?? null;
    ranked = sort(parts, (a, b) => descending(valueOf(a) ?? -Infinity, valueOf(b) ?? -Infinity));
    for (const part of parts) {
      const value = valueOf(part);
      const fill = value === null ? noData : view.classes.colourOf(value);
      part.path.setAttribute("fill", fill);
      part.dot?.setAttribute("fill", fill);
      part.label?.setAttribute("fill", value === null ? MUTED : textOn(fill));
    }
    chosen.setAttribute("d", outlines.flatMap(({ region, path }) => (region === view.selected ? path : [])).join(""));
    drawing.setAttribute("aria-label", `Map: ${view.label}. The arrow keys read its values.`);
  };

  const element = withTooltip(drawing, {
    label: first.label,
    count: parts.length,
    itemAt: (_x, _y, target) => ranked.findIndex(({ path, dot }) => target === path || target === dot),
    pick:
      pick &&
      ((item) => {
        const region = ranked[item]?.outline.region;
        if (region != null) pick(region);
      }),
    tip(item) {
      const outline = ranked[item]?.outline;
      if (!outline) return undefined;
      const reading = byRegion.get(outline.region);
      return {
        x: scale * outline.centre[0] || 0,
        y: scale * outline.centre[1] || 0,
        title: reading?.name ?? outline.name,
        rows: [{ label: "", value: reading ? intervalText(reading, view.unit) : NO_DATA }],
        marks: [svg("g", { transform: `scale(${scale})` }, line(outline.path, INK, 1.5))],
      };
    },
  });
  element.classList.add("centred");
  paint(first);
  return { element, paint };
}
