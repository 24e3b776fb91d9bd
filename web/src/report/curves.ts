// Looks things up in an explorer's curves.
import { rollup, sort } from "d3";
import type { Reading } from "./choropleth";
import { INK, MUTED, QUIET, seriesColour } from "./colours";
import { DAY } from "./format";
import type { Curve, Panel as GivenPanel, Place } from "./model";
import type { Datum, Series } from "./series";

const SURVEY = "#d55e00";

/** A panel, with what its curves have in common over all places. */
export interface Panel extends GivenPanel {
  /** The role of the curve that is mapped. */
  role: Curve["role"];
  /** The labels of the estimates that come second or later somewhere. They are never mapped, or a map could mix methods. */
  rivals: string[];
  /** What the map shows, with whose estimate it is if there are several. */
  mapTitle: string;
}

/** The panels that have curves. */
export function panelsOf(panels: GivenPanel[], places: Place[]): Panel[] {
  return panels.flatMap((panel) => {
    const byPlace = places.map(({ curves }) => curves.filter((curve) => curve.panel === panel.key));
    const estimates = byPlace.map((curves) => curves.filter(({ role }) => role === "estimate"));
    const rivals = [...new Set(estimates.flatMap((curves) => curves.slice(1).map(({ label }) => label)))];
    const main = estimates.flat().find(({ label }) => !rivals.includes(label)) ?? byPlace.flat()[0];
    if (!main) return [];
    return {
      ...panel,
      role: main.role,
      rivals,
      mapTitle: rivals.length > 0 ? `${panel.title} (${main.label})` : panel.title,
    };
  });
}

export const mainCurve = (place: Place, { key, role, rivals }: Panel) =>
  place.curves.find((curve) => curve.panel === key && curve.role === role && !rivals.includes(curve.label));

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
  const { rivals } = panel;
  const curves = place.curves.filter((curve) => curve.panel === panel.key);
  const lines = curves.map((curve): Series => {
    const { role, label } = curve;
    const rank = curves.filter((other) => other.role === role).indexOf(curve);
    const line = { mark: "line", label, data: dataOf(curve) } as const;
    if (role === "estimate") return { ...line, colour: seriesColour(1 + rivals.indexOf(label)) };
    if (role === "reported")
      return {
        ...line,
        stroke: "thin",
        colour: rank === 0 ? (curves.length > 1 ? QUIET : MUTED) : seriesColour(1 + rivals.length + rank),
      };
    return { ...line, stroke: "dashed", colour: rank === 0 ? INK : seriesColour(1 + rivals.length + rank) };
  });
  const markers = place.markers
    .filter(([key]) => key === panel.key)
    .map(([, date, y, lower, upper, name]) => ({ x: Date.parse(date), y, lower, upper, name }));
  const marks: Series[] = [
    {
      mark: "dots",
      label: "Surveys",
      colour: rivals.length > 0 ? INK : SURVEY,
      data: markers.filter(({ y }) => y !== null),
    },
    { mark: "ticks", label: "Findings and repairs", colour: "#b07a00", data: markers.filter(({ y }) => y === null) },
  ];
  return [...lines, ...marks].filter(({ data }) => data.length > 0);
}
