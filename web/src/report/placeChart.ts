import { extent, max, median } from "d3";
import { canvas } from "./canvas";
import { type Panel, seriesIn } from "./curves";
import { html } from "./dom";
import { figure } from "./figure";
import { DAY, isoDateText } from "./format";
import type { Axis, Place } from "./model";
import { type Domain, hasBounds, legend, type Series, withZero, yDomain } from "./series";
import { xyPlot } from "./xyPlot";

const DATES: Axis = { label: "Date", unit: "date", log: false };

export interface PlaceView {
  place: Place;
  panel: Panel;

  /** A day to mark. */
  day?: number | undefined;
}

/** All of a place's charts cover the same days, so that they can be read against each other. */
function spanOf({ curves, markers }: Place): Domain | undefined {
  const ends = curves.flatMap(({ start, step, values }) =>
    [values.findIndex((value) => value !== null), values.findLastIndex((value) => value !== null)]
      .filter((i) => i >= 0)
      .map((i) => Date.parse(start) + i * step * DAY),
  );
  const [first, last] = extent([...ends, ...markers.map(([, date]) => Date.parse(date))]);
  return first === undefined || first === last ? undefined : [first, last];
}

/** An estimated ratio can start in the thousands and settle near two, which a plain axis would draw as zero. */
function needsLog(series: Series[]): boolean {
  const values = series.flatMap(({ data }) => data.flatMap(({ y }) => y ?? []));
  const estimated = series.some(({ data }) => data.some(hasBounds));
  return estimated && values.every((value) => value > 0) && (max(values) ?? 0) > 20 * (median(values) ?? 0);
}

/** One panel of one region. */
export function placeChart(current: () => PlaceView, heightFor: (width: number) => number) {
  const series = () => seriesIn(current().place, current().panel);
  const words = () => {
    const { place, panel } = current();
    return { title: `${place.name}: ${panel.title}`, caption: panel.caption };
  };
  const body = canvas((width) => {
    const { place, panel, day } = current();
    const own = series();
    frame.retitle(words());
    if (!own.some(({ data }) => data.some(({ y }) => y !== null))) return [html("p", { class: "note" }, "No data.")];
    const y = { label: panel.title, unit: panel.unit, log: panel.unit === "number" && needsLog(own) };
    const scale = y.log ? [html("p", { class: "axis-title" }, "Logarithmic scale")] : [];
    return [
      ...legend(own),
      ...scale,
      xyPlot({
        label: words().title,
        series: own,
        x: DATES,
        y,
        width,
        height: Math.round(heightFor(width)),
        rule: day,
        xs: spanOf(place),
        ys: y.log ? undefined : withZero(yDomain(own, y)),
      }),
    ];
  });
  const frame = figure(words(), [body.element], () => [
    ["region", "series", "date", "value", "lower", "upper", "note"],
    ...series().flatMap(({ label, data }) =>
      data.map(({ x, y, lower, upper, name }) => [
        current().place.region,
        label,
        isoDateText(x),
        y,
        lower,
        upper,
        name,
      ]),
    ),
  ]);
  // A page that was thinned lacks some of a region's panels, which is not the same as having no data.
  const redraw = () => {
    frame.element.hidden = !current().panel.mapped && series().length === 0;
    body.redraw();
  };
  redraw();
  return { element: frame.element, redraw };
}
