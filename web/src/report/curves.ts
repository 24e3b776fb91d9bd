// Looks things up in an explorer's curves.
import { group, rollup, sort } from "d3";
import type { Reading } from "./choropleth";
import { INK, MUTED, QUIET, seriesColour } from "./colours";
import { DAY } from "./format";
import type { Curve, Panel as GivenPanel, Place } from "./model";
import type { Datum, Series } from "./series";

const SURVEY = "#d55e00";

/** A panel, with what its curves have in common over all places. */
export interface Panel extends GivenPanel {
  /** The label of the curve that is mapped. It is the same everywhere, or a map could mix two methods. */
  main: string;
  /** The labels of its estimates, in the order of their colours. */
  estimates: string[];
}

/** The panels that have curves. */
export function panelsOf(panels: GivenPanel[], places: Place[]): Panel[] {
  const curves = group(
    places.flatMap((place) => place.curves),
    ({ panel }) => panel,
  );
  return panels.flatMap((panel) => {
    const own = curves.get(panel.key) ?? [];
    const estimates = [...new Set(own.filter(({ role }) => role === "estimate").map(({ label }) => label))];
    return own[0] ? { ...panel, main: estimates[0] ?? own[0].label, estimates } : [];
  });
}

export const mainCurve = (place: Place, { key, main }: Panel) =>
  place.curves.find(({ panel, label }) => panel === key && label === main);

/** The title of what a map shows, which says whose estimate it is if there are several. */
export const mappedTitle = ({ title, main, estimates }: Panel) => (estimates.length > 1 ? `${title} (${main})` : title);

export function dataOf({ start, step, values, lower, upper }: Curve): Datum[] {
  const first = Date.parse(start);
  return values.map((y, i) => ({
    x: first + i * step * DAY,
    y,
    lower: lower[i] ?? null,
    upper: upper[i] ?? null,
    name: "",
  }));
}

/** A thinned curve has no value on the days between its steps. */
export function readingOn(time: number, place: Place, panel: Panel): Reading {
  const curve = mainCurve(place, panel);
  const i = curve ? (time - Date.parse(curve.start)) / DAY / curve.step : 0;
  const { region, name } = place;
  return { region, name, y: curve?.values[i] ?? null, lower: curve?.lower[i] ?? null, upper: curve?.upper[i] ?? null };
}

/** The days on which any of the places has a value, each with how many do. */
export function daysWithValues(places: Place[], panel: Panel): [time: number, places: number][] {
  const times = places.flatMap((place) => {
    const curve = mainCurve(place, panel);
    const first = curve ? Date.parse(curve.start) : 0;
    return curve?.values.flatMap((value, i) => (value === null ? [] : first + i * curve.step * DAY)) ?? [];
  });
  return sort(
    rollup(
      times,
      ({ length }) => length,
      (time) => time,
    ),
    ([time]) => time,
  );
}

export function seriesIn(place: Place, panel: Panel): Series[] {
  const { estimates } = panel;
  const curves = place.curves.filter((curve) => curve.panel === panel.key);
  const lines = curves.map((curve): Series => {
    const { role, label } = curve;
    const rank = curves.filter((other) => other.role === role).indexOf(curve);
    const line = { mark: "line", label, data: dataOf(curve) } as const;
    if (role === "estimate") return { ...line, colour: seriesColour(estimates.indexOf(label)) };
    if (role === "reported")
      return {
        ...line,
        stroke: "thin",
        colour: rank === 0 ? (curves.length > 1 ? QUIET : MUTED) : seriesColour(estimates.length + rank),
      };
    return { ...line, stroke: "dashed", colour: rank === 0 ? INK : seriesColour(estimates.length + rank) };
  });
  const markers = place.markers
    .filter(([key]) => key === panel.key)
    .map(([, date, y, lower, upper, name]) => ({ x: Date.parse(date), y, lower, upper, name }));
  const marks: Series[] = [
    {
      mark: "dots",
      label: "Surveys",
      colour: estimates.length > 1 ? INK : SURVEY,
      data: markers.filter(({ y }) => y !== null),
    },
    { mark: "ticks", label: "Findings and repairs", colour: "#b07a00", data: markers.filter(({ y }) => y === null) },
  ];
  return [...lines, ...marks].filter(({ data }) => data.length > 0);
}
