// An explorer's view across its regions: the map, its slider and the small multiples.
import { bisectCenter, max } from "d3";
import { type Classes, classify } from "./colours";
import { daysWithValues, type Panel, readingOn } from "./curves";
import { html } from "./dom";
import { figure } from "./figure";
import { DAY, dateText, isoDateText } from "./format";
import type { Place } from "./model";
import { multiplesFigure } from "./multiples";
import { ALL, type Regions } from "./regions";
import { readingCells, regionView } from "./regionView";

interface Listener {
  selected: () => Place;
  select: (place: Place) => void;
  moved: () => void;
}

const SAMPLED_DAYS = 24;

/** A panel as the map shows it. */
interface Measure {
  panel: Panel;
  days: number[];
  /** The day shown first: the last one of the total, as in the headline, or else the last that most regions reach. */
  latest: number;
  classes: Classes;
}

/** The colours hold for all dates, so that the slider shows change. The latest day, seen first, has half the say. */
function measureOf(panel: Panel, places: Place[], total: Place[]): Measure {
  const counts = daysWithValues(places, panel);
  const most = max(counts, ([, count]) => count) ?? 0;
  const days = counts.map(([time]) => time);
  const common = counts.findLast(([, count]) => count > most / 2)?.[0] ?? 0;
  const totalled = daysWithValues(total, panel).at(-1)?.[0] ?? 0;
  const latest = days[bisectCenter(days, totalled > common - 14 * DAY ? totalled : common)] ?? 0;
  const valuesOn = (time: number) => places.flatMap((place) => readingOn(time, place, panel).y ?? []);
  const sampled = days.filter((_, i) => i % Math.ceil(days.length / SAMPLED_DAYS) === 0);
  const newest = valuesOn(latest);
  return {
    panel,
    days,
    latest,
    classes: classify(
      sampled.flatMap((time) => [...valuesOn(time), ...newest]),
      panel.unit,
    ),
  };
}

export function overview(first: Panel, all: Place[], regions: Regions, { selected, select, moved }: Listener) {
  const places = all.filter(({ region }) => region !== ALL);
  const total = all.filter(({ region }) => region === ALL);
  let measure = measureOf(first, places, total);
  let time = measure.latest;
  const readings = () => places.map((place) => readingOn(time, place, measure.panel));
  const mapped = places.some(({ region }) => regions.hasShape(region));
  const words = () => ({
    title: `${measure.panel.mapTitle}, ${dateText(time)}`,
    caption: `Choose a region ${mapped ? "on the map " : ""}to see its curves.`,
  });

  const view = regionView(
    regions,
    mapped,
    () => ({
      label: words().title,
      unit: measure.panel.unit,
      classes: measure.classes,
      readings: readings(),
      selected: selected().region,
    }),
    (region) => places.filter((place) => place.region === region).forEach(select),
  );
  const slider = html("input", { type: "range", min: 0, "aria-label": "Date" });
  const date = html("output");
  const map = figure(words(), [html("div", { class: "controls slider" }, slider, date), ...view.nodes], () => [
    ["date", "region", "name", "median", "lower", "upper"],
    ...readings().map((reading) => [isoDateText(time), ...readingCells(reading)]),
  ]);
  map.element.classList.add("overview", mapped ? "mapped" : "ranked");
  const multiples = multiplesFigure(
    places,
    () => ({ panel: measure.panel, time, span: [measure.days[0] ?? 0, measure.days.at(-1) ?? 0] }),
    (place) => regions.opener(place.region)?.(),
  );

  const showDay = (index: number) => {
    time = measure.days[index] ?? time;
    slider.max = String(measure.days.length - 1);
    slider.value = String(index);
    slider.setAttribute("aria-valuetext", dateText(time));
    date.textContent = dateText(time);
    map.retitle(words());
    view.redraw();
  };
  slider.addEventListener("input", () => {
    showDay(slider.valueAsNumber);
    moved();
  });
  slider.addEventListener("change", multiples.redraw);
  showDay(measure.days.indexOf(time));

  /** The day that the reader moved to, if any. */
  const day = () => (time === measure.latest ? undefined : time);
  const showPanel = (panel: Panel) => {
    const chosen = day();
    measure = measureOf(panel, places, total);
    showDay(bisectCenter(measure.days, chosen ?? measure.latest));
    multiples.redraw();
  };
  return { map: map.element, multiples: multiples.element, redraw: view.redraw, showPanel, day };
}
