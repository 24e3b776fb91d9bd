// One row for each name, with its dots and their intervals.
import * as Plot from "@observablehq/plot";
import { max, range } from "d3";
import { LETTER, plot, scaleOf, tickLabels, ticksOf } from "./axes";
import { INK, QUIET, RULE } from "./colours";
import { svg } from "./dom";
import { intervalText, NO_DATA } from "./format";
import type { Axis, Value } from "./model";
import { DASHES, type Datum, type Domain, fits, hasBounds, type Series, shapeOf, yDomain } from "./series";
import { withTooltip } from "./tooltip";

const MARGIN = 24;

/** How far beyond the furthest dot the scale follows an unusually wide interval. */
export const RANKED_SLACK = 0.4;

export interface RankedPlot {
  label: string;
  /** The rows' names, from the top. A datum's x is an index into them. */
  names: string[];
  series: Series[];
  axis: Axis;
  width: number;
  domain?: Domain | undefined;
  selected?: number | undefined;
  pick?: ((row: number) => void) | undefined;
}

function marksOf(one: Series, shift: number, { axis, names }: RankedPlot, [least, most]: Domain): Plot.Markish {
  const data = one.data.filter(({ x, y }) => x < names.length && fits(y, axis));
  const y = (datum: Datum) => datum.x + shift;
  const clamp = (value: Value) => (value === null ? NaN : Math.max(least, Math.min(most, value)));
  const ends = { y, x1: (d: Datum) => clamp(d.lower), x2: (d: Datum) => clamp(d.upper) };
  if (one.mark === "guide") {
    const style = { stroke: one.colour, strokeWidth: 1, strokeDasharray: DASHES };
    const places = new Set(one.data.map((datum) => datum.y));
    return places.size === 1 ? Plot.ruleX([...places], style) : Plot.line(data, { ...style, x: "y", y: "x" });
  }
  if (one.mark === "bars") {
    const bars = { y, x1: axis.log ? least : 0, x2: "y", stroke: one.colour, strokeWidth: 7, strokeOpacity: 0.7 };
    return [Plot.ruleY(data, bars), Plot.ruleY(data, { ...ends, stroke: INK })];
  }
  const arrow = { y, symbol: "triangle", r: 2.5, fill: one.colour, fillOpacity: 0.6 } as const;
  return [
    Plot.ruleY(data, { ...ends, stroke: one.colour, strokeWidth: 2.5, strokeOpacity: 0.35 }),
    // An interval that leaves the chart ends in an arrow.
    Plot.dot(
      data.filter(({ upper }) => upper !== null && upper > most),
      { ...arrow, x: () => most, rotate: 90 },
    ),
    Plot.dot(
      data.filter(({ lower }) => lower !== null && lower < least),
      { ...arrow, x: () => least, rotate: -90 },
    ),
    Plot.dot(data, { x: "y", y, r: 3.75, symbol: shapeOf(one), fill: one.colour, stroke: "#fff", strokeWidth: 0.75 }),
  ];
}

export function rankedPlot(spec: RankedPlot): HTMLElement {
  const { names, series, axis, width, selected } = spec;
  const domain = spec.domain ?? yDomain(series, axis, RANKED_SLACK);
  const valued = series.filter(({ mark }) => mark !== "guide");
  const labels = [...new Set(valued.map(({ label }) => label))];
  // Series that share rows each get a lane, so that their intervals do not hide one another.
  const long = valued.flatMap(({ mark, data }) => data.filter((datum) => mark === "bars" || hasBounds(datum)));
  const shared = long.length > new Set(long.map(({ x }) => x)).size;
  const lanes = shared ? labels.length : 1;
  const rowHeight = Math.max(names.length > 20 ? 17 : names.length > 10 ? 24 : 34, 6 * lanes + 8);
  const shift = ({ label }: Series) => (shared ? (6 * (labels.indexOf(label) - (lanes - 1) / 2)) / rowHeight : 0);

  const marginLeft = Math.min(0.42 * width, 16 + LETTER * (max(names, (name) => name.length) ?? 0));
  const ticks = ticksOf(axis, domain, Math.max(2, Math.round((width - marginLeft) / 100)));
  const rows = range(names.length);
  const filled = new Set(valued.flatMap(({ data }) => data.filter(({ y }) => fits(y, axis)).map(({ x }) => x)));
  const present = new Set(valued.flatMap(({ data }) => data.filter(({ y }) => y !== null).map(({ x }) => x)));
  const tall = names.length > 20;
  const nameStyle = { y: (row: number) => row, frameAnchor: "left" } as const;
  const drawing = plot({
    width,
    height: rowHeight * names.length + MARGIN + (tall ? MARGIN : 4),
    marginTop: MARGIN,
    marginBottom: tall ? MARGIN : 4,
    marginLeft,
    marginRight: Math.max(12, ticks.width / 2),
    x: { ...scaleOf(axis, domain), inset: 6 },
    y: { type: "linear", domain: [names.length - 0.5, -0.5], axis: null },
    marks: [
      Plot.ruleY(rows, {
        stroke: (row: number) => (row === selected ? "#fdeec9" : "#e9ecef"),
        strokeWidth: (row: number) => (row === selected ? rowHeight : 1),
      }),
      Plot.ruleX(ticks.values, { stroke: (tick: number) => (tick === 0 ? QUIET : RULE), strokeWidth: 0.8 }),
      Plot.axisX({ ...tickLabels(ticks), anchor: "top", tickSize: 0, tickPadding: 6 }),
      tall ? Plot.axisX({ ...tickLabels(ticks), anchor: "bottom", tickSize: 0, tickPadding: 6 }) : null,
      Plot.text(rows, {
        ...nameStyle,
        text: (row: number) => names[row],
        dx: -8,
        textAnchor: "end",
        fill: INK,
        lineWidth: marginLeft / 12,
        textOverflow: "ellipsis",
      }),
      Plot.text(
        rows.filter((row) => !filled.has(row)),
        {
          ...nameStyle,
          text: (row: number) => (present.has(row) ? "Zero or less" : NO_DATA),
          dx: 14,
          fill: QUIET,
          fontStyle: "italic",
        },
      ),
      series.map((one) => marksOf(one, shift(one), spec, domain)),
    ],
  });
  return withTooltip(drawing.element, {
    label: spec.label,
    count: names.length,
    pick: spec.pick,
    itemAt: (_, py) => Math.max(0, Math.min(names.length - 1, Math.floor((py - MARGIN) / rowHeight))),
    tip(row) {
      const here = valued.flatMap((one) => one.data.filter(({ x }) => x === row).map((datum) => ({ one, datum })));
      const y = drawing.y(row);
      return {
        x: drawing.x(max(here, ({ datum }) => (fits(datum.y, axis) ? datum.y : null)) ?? domain[0]),
        y,
        title: names[row] ?? "",
        rows: here.map(({ one, datum }) => ({
          label: one.label,
          value: intervalText(datum, axis.unit),
          colour: one.colour,
        })),
        marks: [svg("rect", { y: y - rowHeight / 2, width, height: rowHeight, fill: INK, opacity: 0.06 })],
      };
    },
  });
}
