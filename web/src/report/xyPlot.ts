// Lines, bands, dots and bars over two axes.
import * as Plot from "@observablehq/plot";
import { extent, min, pairs, sort, sum } from "d3";
import { plot, rounded, scaleOf, tickLabels, ticksOf } from "./axes";
import { INK, QUIET, RULE } from "./colours";
import type { Value } from "./model";
import {
  DASHES,
  type Datum,
  type Domain,
  fits,
  hasBounds,
  type Series,
  shapeOf,
  xDomain,
  type XyPlot,
  yDomain,
} from "./series";
import { withTooltip } from "./tooltip";
import { columnProbe, dotNames, dotProbe } from "./xyProbes";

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

const TICK = {
  draw(path: CanvasPath) {
    path.moveTo(0, 0);
    path.lineTo(0, -8);
  },
};

/** Bands, whiskers and bars go `under` every series' lines and dots. */
function marksOf(
  one: Series,
  { series, x, y, width }: XyPlot,
  [floor]: Domain,
): { under?: Plot.Markish; over: Plot.Markish } {
  const { colour, stroke } = one;
  const data = one.data.filter((datum) => fits(datum.x, x));
  const bounded = data.some(hasBounds);
  const bound = (value: Value) => (value === null ? NaN : y.log ? Math.max(value, floor) : value);
  const at = { x: "x", y: (datum: Datum) => (fits(datum.y, y) ? datum.y : NaN) };
  const bounds = { x: "x", y1: (d: Datum) => bound(d.lower), y2: (d: Datum) => bound(d.upper), clip: true };
  const crowded = sum(series, (other) => (other.mark === "dots" ? other.data.length : 0)) > 150;
  // Series with whiskers may share their x, and would then hide one another.
  const whiskered = series.filter((other) => other.mark === "dots" && other.data.some(hasBounds));
  const stacked = whiskered.includes(one) && whiskered.every((other) => other.data[0]?.x === one.data[0]?.x);
  const dx = stacked ? Math.min(5, width / 130) * (whiskered.indexOf(one) - (whiskered.length - 1) / 2) : 0;
  const whiskers = () =>
    bounded ? Plot.ruleX(data, { ...bounds, dx, stroke: colour, strokeOpacity: crowded ? 0.2 : 0.55 }) : null;
  switch (one.mark) {
    case "line": {
      const strokeWidth = isJagged(data, width) ? 1 : stroke ? 1.4 : 2;
      const line = Plot.line(data, {
        ...at,
        stroke: colour,
        strokeWidth,
        strokeDasharray: stroke === "dashed" ? DASHES : "none",
      });
      const lone = data.filter((datum, i) => datum.y !== null && data[i - 1]?.y == null && data[i + 1]?.y == null);
      return {
        under: bounded ? Plot.areaY(data, { ...bounds, fill: colour, fillOpacity: 0.17 }) : null,
        over: [
          line,
          lone.length > 0 ? Plot.dot(lone, { ...at, r: data.length > 60 ? 1.25 : 2.5, fill: colour }) : null,
        ],
      };
    }
    case "dots": {
      const look = crowded ? { r: 2.5, fillOpacity: 0.6 } : { r: 3.5, fillOpacity: 0.9 };
      return {
        under: whiskers(),
        over: Plot.dot(data, {
          ...at,
          ...look,
          dx,
          symbol: shapeOf(one),
          fill: colour,
          stroke: "#fff",
          strokeWidth: 0.5,
        }),
      };
    }
    case "bars": {
      const half = 0.45 * barStep(data);
      const sides = { x1: (d: Datum) => d.x - half, x2: (d: Datum) => d.x + half, y1: y.log ? floor : 0, y2: at.y };
      return { under: Plot.rect(data, { ...sides, fill: colour, fillOpacity: 0.6 }), over: whiskers() };
    }
    case "guide":
      return { over: Plot.line(data, { ...at, stroke: colour, strokeWidth: 1, strokeDasharray: DASHES }) };
    case "ticks":
      return {
        over: Plot.dot(data, { x: "x", frameAnchor: "bottom", symbol: TICK, stroke: colour, strokeWidth: 1.5 }),
      };
  }
}

export function xyPlot(spec: XyPlot): HTMLElement {
  const { series, x, y, width, height } = spec;
  const xs = spec.xs ?? xDomain(series, x);
  const lines = Math.max(4, Math.round(height / 70));
  const ys = rounded(spec.ys ?? yDomain(series, y), y, lines);
  const yTicks = ticksOf(y, ys, lines);
  const xTicks = ticksOf(x, xs, Math.max(3, Math.round(width / 95)));
  const scatter = series.every(({ mark }) => mark === "dots" || mark === "guide");
  const bars = series.find(({ mark }) => mark === "bars");
  const step = bars ? barStep(bars.data) : 0;
  const inset = bars
    ? (0.45 * width * step) / (xs[1] - xs[0] + step)
    : series.some(({ mark }) => mark === "dots") && (scatter || x.unit !== "date")
      ? 10
      : 0;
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
      layers.map(({ under }) => under),

      layers.map(({ over }) => over),
    ],
  });
  if (scatter) drawing.element.append(...dotNames(spec, drawing));
  const mostlyDots =
    sum(series, ({ mark, data }) => (mark === "dots" ? data.filter(({ name }) => name).length : 0)) > 20;
  const byDot = scatter || (mostlyDots && x.unit !== "date");
  return withTooltip(drawing.element, (byDot ? dotProbe : columnProbe)(spec, drawing));
}
