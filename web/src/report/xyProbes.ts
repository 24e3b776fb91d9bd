// What a reader can learn about the single points of a chart.
import { group, minIndex, sort } from "d3";
import type { Drawing } from "./axes";
import { INK, QUIET } from "./colours";
import { svg } from "./dom";
import { intervalText, valueText } from "./format";
import { fits, type XyPlot } from "./series";
import { type Probe, ring } from "./tooltip";

const MOST_TIP_ROWS = 10;
const MOST_NAMED_DOTS = 60;

/** With lines or bars, a tip gives every series at one x. */
export function columnProbe({ series, x, y, label, height }: XyPlot, drawing: Drawing): Probe {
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
export function dotProbe(spec: XyPlot, drawing: Drawing): Probe {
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
export function dotNames(spec: XyPlot, drawing: Drawing): SVGElement[] {
  const dots = dotsOf(spec, drawing);
  if (dots.length > MOST_NAMED_DOTS || new Set(dots.map(({ datum }) => datum.name)).size < dots.length) return [];
  const taken = dots.map(({ px, py }) => ({ left: px - 4, right: px + 4, py }));
  return dots.flatMap(({ datum: { name }, px, py }) => {
    const length = 5.8 * name.length + 4;
    const sides = [
      { left: px + 6, right: px + 6 + length, py, x: px + 6, anchor: "start" },
      { left: px - 6 - length, right: px - 6, py, x: px - 6, anchor: "end" },
    ];
    const box = sides.find(
      ({ left, right }) =>
        left > 40 &&
        right < spec.width &&
        !taken.some((other) => other.left < right && other.right > left && Math.abs(other.py - py) < 11),
    );
    if (!box || name.length > 20) return [];
    taken.push(box);
    return [svg("text", { x: box.x, y: py + 3.5, "text-anchor": box.anchor, "font-size": 10.5, fill: INK }, name)];
  });
}
