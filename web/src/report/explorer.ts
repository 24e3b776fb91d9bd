// A map with a slider for the date, the chosen region's charts, and small multiples, all kept in step.
import { bisectCenter, max, sort } from "d3";
import { type Classes, classify } from "./colours";
import { choice, dropDown } from "./controls";
import { daysWithValues, mainCurve, readingOn } from "./curves";
import { html } from "./dom";
import { figure } from "./figure";
import { dateText, isoDateText } from "./format";
import type { Explorer, Panel, Place } from "./model";
import { multiplesFigure } from "./multiples";
import { placeChart } from "./placeChart";
import { ALL, type Regions } from "./regions";
import { readingCells, regionView } from "./regionView";

const SAMPLED_DAYS = 24;

/** A panel as the map shows it. */
interface Measure {
  panel: Panel;
  days: number[];
  /** The last day on which most regions have a value. */
  latest: number;
  classes: Classes;
}

/** The colours hold for all dates, so that the slider shows change. The latest day, seen first, has half the say. */
function measureOf(panel: Panel, places: Place[]): Measure {
  const counts = daysWithValues(places, panel);
  const most = max(counts, ([, count]) => count) ?? 0;
  const days = counts.map(([time]) => time);
  const latest = counts.findLast(([, count]) => count > most / 2)?.[0] ?? 0;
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

/** The map, its slider and the small multiples. */
function overview(
  panels: [Panel, ...Panel[]],
  places: Place[],
  regions: Regions,
  selected: () => Place,
  select: (place: Place) => void,
) {
  let measure = measureOf(panels[0], places);
  let time = measure.latest;
  const readings = () => places.map((place) => readingOn(time, place, measure.panel));
  const mapped = places.some(({ region }) => regions.hasShape(region));
  const words = () => ({
    title: `${measure.panel.title}, ${dateText(time)}`,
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
  map.element.classList.add("overview");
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
  slider.addEventListener("input", () => showDay(slider.valueAsNumber));
  slider.addEventListener("change", multiples.redraw);
  showDay(measure.days.indexOf(time));

  const showPanel = (panel: Panel) => {
    const moved = time !== measure.latest;
    measure = measureOf(panel, places);
    showDay(bisectCenter(measure.days, moved ? time : measure.latest));
    multiples.redraw();
  };
  return { map: map.element, multiples: multiples.element, redraw: view.redraw, showPanel };
}

export function explorerFigures(explorer: Explorer, regions: Regions): HTMLElement {
  const heading = html(
    "div",
    { class: "heading" },
    explorer.title && html("h3", {}, explorer.title),
    html("p", {}, explorer.caption),
  );
  const has = (place: Place, panel: Panel) => mainCurve(place, panel)?.values.some((value) => value !== null) ?? false;
  const panels = explorer.panels.filter(({ key }) =>
    explorer.places.some(({ curves }) => curves.some(({ panel }) => panel === key)),
  );
  const [firstPlace] = explorer.places;
  if (!firstPlace || !panels[0])
    return html("div", {}, heading, html("p", { class: "note" }, "There are no values to draw."));

  const places = explorer.places.filter(({ region }) => region !== ALL);
  const mappable =
    places.length > 1 ? panels.filter((panel) => panel.mapped && places.some((one) => has(one, panel))) : [];
  const [firstMapped, ...otherMapped] = mappable;
  let place = firstPlace;
  let lead = firstMapped ?? panels[0];

  const curves = explorer.places.flatMap((one) => one.curves).filter(({ role }) => role === "estimate");
  const estimates = new Map(
    panels.map((panel) => [
      panel,
      [...new Set(curves.filter((curve) => curve.panel === panel.key).map(({ label }) => label))],
    ]),
  );
  const chartOf = (panel: () => Panel, ratio: number, tallest: number) =>
    placeChart(
      () => ({ place, panel: panel(), estimates: estimates.get(panel()) ?? [] }),
      (width) => Math.round(Math.min(tallest, Math.max(190, ratio * width))),
    );
  const leadChart = chartOf(() => lead, 0.72, 380);
  const others = panels
    .slice(1)
    .map((_, i) => chartOf(() => panels.filter((panel) => panel !== lead)[i] ?? lead, 0.58, 250));
  const redrawCharts = () => [leadChart, ...others].forEach(({ redraw }) => redraw());

  const listed = [
    ...explorer.places.filter(({ region }) => region === ALL),
    ...sort(places, (a, b) => a.name.localeCompare(b.name, "en", { numeric: true })),
  ];
  const list = dropDown(
    "Region",
    listed.map(({ name }) => name),
    (index) => select(listed[index] ?? place),
  );
  list.select.selectedIndex = listed.indexOf(place);
  const select = (next: Place) => {
    place = next;
    list.select.selectedIndex = listed.indexOf(place);
    across?.redraw();
    redrawCharts();
  };
  const across =
    firstMapped &&
    overview(
      [firstMapped, ...otherMapped],
      places,
      regions,
      () => place,
      (next) => {
        select(next);
        leadChart.element.scrollIntoView({ block: "nearest" });
      },
    );
  const measures = choice(
    "Measure",
    mappable.map(({ title }) => title),
    (index) => {
      lead = mappable[index] ?? lead;
      across?.showPanel(lead);
      redrawCharts();
    },
  );

  const detail = html(
    "div",
    { class: "detail" },
    listed.length > 1 && html("div", { class: "controls" }, list.element),
    leadChart.element,
  );
  for (const one of explorer.places) {
    const open = () => {
      select(one);
      list.select.focus({ preventScroll: true });
      detail.scrollIntoView();
    };
    regions.offer(one.region, open);
    regions.offer(one.name, open);
  }
  return html(
    "div",
    { class: "explorer" },
    heading,
    mappable.length > 1 && html("div", { class: "controls" }, measures),
    html("div", { class: "pair" }, across?.map, detail),
    html("div", { class: `charts of-${others.length}` }, ...others.map(({ element }) => element)),
    across?.multiples,
  );
}
