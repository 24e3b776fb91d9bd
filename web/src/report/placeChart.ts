import { extent } from "d3";
import { canvas } from "./canvas";
import { seriesIn } from "./curves";
import { html } from "./dom";
import { figure } from "./figure";
import { DAY, isoDateText } from "./format";
import type { Axis, Panel, Place } from "./model";
import { type Domain, legend } from "./series";
import { xyPlot } from "./xyPlot";

const DATES: Axis = { label: "Date", unit: "date", log: false };

export interface PlaceView {
  place: Place;
  panel: Panel;
  /** The labels of the panel's estimates, in the order of their colours. */
  estimates: string[];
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

/** One panel of one region. */
export function placeChart(current: () => PlaceView, heightFor: (width: number) => number) {
  const series = () => {
    const { place, panel, estimates } = current();
    return seriesIn(place, panel, estimates);
  };
  const words = () => {
    const { place, panel } = current();
    return { title: `${place.name}: ${panel.title}`, caption: panel.caption };
  };
  const body = canvas((width) => {
    const { place, panel } = current();
    const own = series();
    frame.retitle(words());
    if (!own.some(({ data }) => data.some(({ y }) => y !== null))) return [html("p", { class: "note" }, "No data.")];
    const y = { label: panel.title, unit: panel.unit, log: false };
    return [
      ...legend(own),
      xyPlot({ label: words().title, series: own, x: DATES, y, width, height: heightFor(width), xs: spanOf(place) }),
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
  return { element: frame.element, redraw: body.redraw };
}
