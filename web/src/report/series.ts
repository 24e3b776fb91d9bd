// What charts are made of, whichever block they come from.
import { extent, quantile, symbol, symbolCircle, symbolDiamond2, symbolSquare, symbolTriangle } from "d3";
import { html, svg } from "./dom";
import type { Axis, Layer, Value } from "./model";

/** On an axis of dates x is a time in milliseconds, and in a ranked plot it is the row. */
export interface Datum {
  x: number;
  y: Value;
  lower: Value;
  upper: Value;
  name: string;
}

export interface Series {
  /** Ticks are events along the foot of the chart. */
  mark: Layer["mark"] | "ticks";
  label: string;
  colour: string;
  stroke?: "thin" | "dashed";
  /** Its place among the chart's series of dots, which gives it a shape, so that colour is not all that tells them apart. */
  rank?: number;
  data: Datum[];
}

export type Domain = [number, number];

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

const SHAPES = [symbolCircle, symbolDiamond2, symbolSquare, symbolTriangle];
export const shapeOf = ({ rank = 0 }: Series) => SHAPES[rank % SHAPES.length] ?? symbolCircle;

export const DASHES = "5 3";
export const hasBounds = (datum: Datum) => datum.lower !== null && datum.upper !== null;

/** Whether a value has a place on the axis. */
export const fits = (value: Value, axis: Axis): value is number => value !== null && (!axis.log || value > 0);

function span(values: Value[], axis: Axis): Domain | undefined {
  const [least, most] = extent(values.filter((value) => fits(value, axis)));
  return least === undefined ? undefined : [least, most];
}

function widened([least, most]: Domain, axis: Axis): Domain {
  if (least < most) return [least, most];
  if (axis.log) return [least / 2, most * 2];
  const margin = axis.unit === "date" ? 3 * 86_400_000 : Math.abs(least) / 2 || (axis.unit === "share" ? 0.01 : 1);
  return [least === 0 ? 0 : least - margin, most + margin];
}

export const withZero = ([least, most]: Domain): Domain => [Math.min(0, least), Math.max(0, most)];

export function xDomain(series: Series[], axis: Axis): Domain {
  const xs = series.flatMap(({ data }) => data.map(({ x }) => x));
  return widened(span(xs, axis) ?? [1, 1], axis);
}

/** A band that runs wild somewhere leaves the chart, or it would press every curve flat. */
export function yDomain(series: Series[], axis: Axis, slack = 2): Domain {
  const data = series.flatMap((one) => one.data);
  const [low, high] =
    span(
      data.map(({ y }) => y),
      axis,
    ) ?? (axis.log ? [1, 1] : [0, 0]);
  const [lowest, highest] = span(
    data.flatMap(({ lower, upper }) => [lower, upper]),
    axis,
  ) ?? [low, high];
  const usual =
    quantile(data, 0.8, ({ lower, upper }) => (lower === null || upper === null ? null : upper - lower)) ?? 0;
  const reach = Math.max(slack * Math.abs(low), slack * Math.abs(high), usual) || Infinity;
  const least = Math.min(low, Math.max(lowest, axis.log ? low / 30 : low - reach));
  const most = Math.max(high, Math.min(highest, axis.log ? high * 30 : high + reach));
  const fromZero =
    ["share", "count", "change"].includes(axis.unit) ||
    least < 0.4 * most ||
    series.some(({ mark }) => mark === "bars");
  return widened(fromZero && !axis.log ? withZero([least, most]) : [least, most], axis);
}

function swatch(one: Series): SVGElement {
  const { mark, colour, stroke, data } = one;
  const banded = data.some(hasBounds);
  const line = (d: string, width: number, dashes = "none") =>
    svg("path", { d, stroke: colour, "stroke-width": width, "stroke-dasharray": dashes });
  const parts = {
    line: [
      banded && svg("rect", { width: 20, height: 12, fill: colour, opacity: 0.2 }),
      line("M0 6h20", stroke ? 1.5 : 2.25, stroke === "dashed" ? DASHES : "none"),
    ],
    dots: [
      banded && line("M10 0v12", 1.25),
      svg("path", { d: symbol(shapeOf(one), 42)() ?? "", transform: "translate(10,6)", fill: colour }),
    ],
    bars: [svg("rect", { x: 4, width: 12, height: 12, fill: colour, opacity: 0.7 })],
    guide: [line("M0 6h20", 1, DASHES)],
    ticks: [line("M6 3v9M13 3v9", 1.5)],
  };
  return svg("svg", { width: 20, height: 12, "aria-hidden": "true" }, ...parts[mark]);
}

/** A lone series needs no legend, since the title and the axis name it. */
export function legend(series: Series[]): HTMLElement[] {
  const labelled = series.filter(({ label, data }) => label && data.length > 0);
  const entries = labelled.filter((one, i) => labelled.findIndex(({ label }) => label === one.label) === i);
  if (entries.length === 0 || series.length < 2) return [];
  return [html("div", { class: "legend" }, ...entries.map((one) => html("span", {}, swatch(one), one.label)))];
}

/** Says what a logarithmic axis had to leave out. */
export function offScaleNote(series: Series[], x: Axis, y: Axis): HTMLElement[] {
  const lost = series
    .filter(({ mark }) => mark === "dots")
    .flatMap(({ data }) => data.filter((datum) => datum.y !== null && !(fits(datum.x, x) && fits(datum.y, y)))).length;
  const points = lost === 1 ? "One point" : `${lost} points`;
  return lost
    ? [html("p", { class: "note" }, `${points} at or below zero cannot be shown on a logarithmic scale.`)]
    : [];
}
