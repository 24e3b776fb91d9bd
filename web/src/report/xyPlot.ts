// Lines, bands, dots and bars over two axes.
import * as Plot from "@observablehq/plot";
import { extent, group, minIndex, min, pairs, sort, sum } from "d3";
import { type Drawing, plot, rounded, scaleOf, tickLabels, ticksOf } from "./axes";
import { INK, QUIET, RULE } from "./colours";
import { svg } from "./dom";
import { intervalText, valueText } from "./format";
import type { Axis, Value } from "./model";
import { DASHES, type Datum, type Domain, fits, hasBounds, type Series, xDomain, yDomain } from "./series";
import { type Probe, ring, withTooltip } from "./tooltip";

const MOST_TIP_ROWS = 10;
const MOST_NAMED_DOTS = 60;

export interface XyPlot {
  label: string;
  series: Series[];
  x: Axis;
  y: Axis;
  width: number;
  height: number;
  xs?: Domain | undefined;
  ys?: Domain | undefined;
  /** An x to mark. */
  rule?: number | undefined;
}

/** The distance between the bars that stand closest. */
function barStep(data: Datum[]): number {
  return min(pairs(sort(new Set(data.map(({ x }) => x)))), ([a, b]) => b - a) ?? 1;
}

/** A line that turns every few pixels, such as daily counts or a chain's trace, would blot if it were drawn bold. */
function isJagged(data: Datum[], width: number): boolean {
  const steps = pairs(data, (a, b) => (a.y === null || b.y === null ? 0 : Math.abs(b.y - a.y)));
  const [least = 0, most = 0] = extent(data, ({ y }) => y);
  return data.length > width / 6 && sum(steps) > 10 * (most - least);
}

/** Bands come first, so that they lie under every line. */
function marksOf(one: Series, { series, x, y, width }: XyPlot, [floor]: Domain): [Plot.Markish, Plot.Markish] {
  const { colour, stroke } = one;
  const data = one.data.filter((datum) => fits(datum.x, x));
  const bounded = data.some(hasBounds);
  const bound = (value: Value) => (value === null ? NaN : y.log ? Math.max(value, floor) : value);
  const at = { x: "x", y: (datum: Datum) => (fits(datum.y, y) ? datum.y : NaN) };
  const bounds = { x: "x", y1: (d: Datum) => bound(d.lower), y2: (d: Datum) => bound(d.upper), clip: true };
  const crowded = sum(series, (other) => (other.mark === "dots" ? other.data.length : 0)) > 150;
  const whiskers = () =>
    bounded && Plot.ruleX(data, { ...bounds, stroke: colour, strokeOpacity: crowded ? 0.2 : 0.55 });
  switch (one.mark) {
    case "line": {
      const strokeWidth = isJagged(data, width) ? 1 : stroke ? 1.4 : 2;
      const strokeDasharray = stroke === "dashed" ? DASHES : "none";
      return [
        bounded && Plot.areaY(data, { ...bounds, fill: colour, fillOpacity: 0.17 }),
        [
          Plot.line(data, { ...at, stroke: colour, strokeWidth, strokeDasharray }),
          data.length <= 2 && Plot.dot(data, { ...at, r: 2.5, fill: colour }),
        ].filter(Boolean),
      ] as [Plot.Markish, Plot.Markish];
    }
    case "dots":
      return [
        whiskers() || null,
        Plot.dot(data, {
          ...at,
          r: crowded ? 2.5 : 3.5,
          fill: colour,
          fillOpacity: crowded ? 0.6 : 0.9,
          stroke: "#fff",
          strokeWidth: 0.5,
        }),
      ];
    case "bars": {
      const half = 0.45 * barStep(data);
      const sides = { x1: (d: Datum) => d.x - half, x2: (d: Datum) => d.x + half };
      return [
        Plot.rect(data, { ...sides, y1: y.log ? floor : 0, y2: at.y, fill: colour, fillOpacity: 0.6 }),
        whiskers() || null,
      ];
    }
    case "guide":
      return [null, Plot.line(data, { ...at, stroke: colour, strokeWidth: 1, strokeDasharray: DASHES })];
    case "ticks":
      return [null, Plot.dot(data, { x: "x", frameAnchor: "bottom", symbol: TICK, stroke: colour, strokeWidth: 1.5 })];
  }
}

const TICK = {
  draw(path: CanvasPath) {
    path.moveTo(0, 0);
    path.lineTo(0, -8);
  },
};

/** With lines or bars, a tip gives every series at one x. */
function columnProbe({ series, x, y, label, height }: XyPlot, drawing: Drawing): Probe {
  const entries = series
    .filter(({ mark }) => mark !== "guide")
    .flatMap((one) => one.data.filter((d) => d.y !== null || one.mark === "ticks").map((datum) => ({ one, datum })));
  const byX = sort(
    group(
      entries.filter(({ datum }) => fits(datum.x, x)),
      ({ datum }) => datum.x,
    ),
    ([at]) => at,
  );
  return {
    label,
    count: byX.length,
    itemAt(px, py) {
      // A survey or a repair is one day among hundreds, and would be hard to hit.
      const near = ({ one, datum }: (typeof entries)[number]) =>
        ["dots", "ticks"].includes(one.mark) &&
        Math.hypot(drawing.x(datum.x) - px, (datum.y === null ? height - 40 : drawing.y(datum.y)) - py) < 9;
      return minIndex(byX, ([at, here]) => Math.abs(drawing.x(at) - px) - (here.some(near) ? 9 : 0));
    },
    tip(item) {
      const [at, here] = byX[item] ?? [];
      if (at === undefined || !here) return undefined;
      const px = drawing.x(at);
      const rings = here.flatMap(({ one, datum }) =>
        fits(datum.y, y) ? [ring(px, drawing.y(datum.y), one.colour)] : [],
      );
      return {
        x: px,
        y: height / 3,
        title: x.unit === "date" ? valueText(at, x.unit) : `${x.label}: ${valueText(at, x.unit)}`,
        rows: here.slice(0, MOST_TIP_ROWS).map(({ one, datum }) => ({
          label: datum.name || one.label,
          value: datum.y === null ? "" : intervalText(datum, y.unit),
          colour: one.colour,
        })),
        marks: [svg("path", { d: `M${px} 8V${height - 36}`, stroke: QUIET }), ...rings],
      };
    },
  };
}

function dotsOf({ series, x, y }: XyPlot, drawing: Drawing) {
  const dots = series
    .filter(({ mark }) => mark === "dots")
    .flatMap((one) =>
      one.data.flatMap((datum) =>
        fits(datum.x, x) && fits(datum.y, y) ? [{ one, datum, px: drawing.x(datum.x), py: drawing.y(datum.y) }] : [],
      ),
    );
  return sort(dots, ({ px }) => px);
}

/** In a scatter plot, a tip gives the nearest dot. */
function dotProbe(spec: XyPlot, drawing: Drawing): Probe {
  const dots = dotsOf(spec, drawing);
  return {
    label: spec.label,
    count: dots.length,
    itemAt: (px, py) => minIndex(dots, (dot) => Math.hypot(dot.px - px, dot.py - py)),
    tip(item) {
      const dot = dots[item];
      return (
        dot && {
          x: dot.px,
          y: dot.py,
          title: [dot.datum.name, dot.one.label].filter(Boolean).join(" · "),
          rows: [
            { label: spec.x.label, value: valueText(dot.datum.x, spec.x.unit) },
            { label: spec.y.label, value: intervalText(dot.datum, spec.y.unit) },
          ],
        }
      );
    },
  };
}

/** Writes a dot's name beside it, wherever that covers no other dot or name. */
function dotNames(spec: XyPlot, drawing: Drawing): SVGElement[] {
  const dots = dotsOf(spec, drawing);
  if (dots.length > MOST_NAMED_DOTS || new Set(dots.map(({ datum }) => datum.name)).size < dots.length) return [];
  const taken = dots.map(({ px, py }) => ({ left: px - 3, right: px + 3, py }));
  return dots.flatMap(({ datum: { name }, px, py }) => {
    const box = { left: px + 6, right: px + 6 + 6 * name.length, py };
    const covers = taken.some(
      (other) => other.left < box.right && other.right > box.left && Math.abs(other.py - py) < 11,
    );
    if (covers || name.length > 20 || box.right > spec.width) return [];
    taken.push(box);
    return [svg("text", { x: box.left, y: py + 3.5, "text-anchor": "start", "font-size": 10.5, fill: INK }, name)];
  });
}

export function xyPlot(spec: XyPlot): HTMLElement {
  const { series, x, y, width, height } = spec;
  const xs = spec.xs ?? xDomain(series, x);
  const lines = Math.max(4, Math.round(height / 70));
  const ys = rounded(spec.ys ?? yDomain(series, y), y, lines);
  const yTicks = ticksOf(y, ys, lines);
  const xTicks = ticksOf(x, xs, Math.max(2, Math.round(width / 105)));
  const scatter = series.every(({ mark }) => mark === "dots" || mark === "guide");
  const bars = series.find(({ mark }) => mark === "bars");
  const step = bars ? barStep(bars.data) : 0;
  const inset = bars ? (0.45 * width * step) / (xs[1] - xs[0] + step) : scatter ? 10 : 0;
  // Quiet lines lie under the others.
const layers = sort(series, ({ stroke }) => stroke !== "thin").map((one) => marksOf(one, spec, ys));
const lane = series.some(({ mark }) => mark === "ticks") ? 11 : 0;
  const drawing = plot({
    width,
    height,
    marginTop: 8,
    marginRight: 16,
    marginBottom: x.unit === "date" ? 36 : 24,
    marginLeft: Math.max(28, yTicks.width + 10),
    x: { ...scaleOf(x, xs), inset },
    y: { ...scaleOf(y, ys), insetTop: 6, insetBottom: lane + (y.log || ys[0] !== 0 ? 6 : 0) },
    marks: [
      Plot.ruleY(yTicks.values, { stroke: (tick: number) => (tick === 0 ? QUIET : RULE), strokeWidth: 0.8 }),
      scatter ? Plot.ruleX(xTicks.values, { stroke: RULE, strokeWidth: 0.8 }) : null,
      Plot.axisY({ ...tickLabels(yTicks), tickSize: 0, tickPadding: 6 }),
      Plot.axisX({ ...tickLabels(xTicks), tickSize: 4, stroke: QUIET, textStroke: "none" }),
      spec.rule === undefined ? null : Plot.ruleX([spec.rule], { stroke: INK, clip: true }),
      layers.map(([under]) => under || null),
      
layers.map(([, over]) => over),
    ],
  });
  if (scatter) drawing.element.append(...dotNames(spec, drawing));
  const mostlyDots =
    sum(series, ({ mark, data }) => (mark === "dots" ? data.filter(({ name }) => name).length : 0)) > 20;
  const byDot = scatter || (mostlyDots && x.unit !== "date");
  return withTooltip(drawing.element, (byDot ? dotProbe : columnProbe)(spec, drawing));
}
