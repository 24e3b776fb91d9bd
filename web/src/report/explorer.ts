// A map with a slider for the date, the chosen region's charts, and small multiples, all kept in step.
import { sort } from "d3";
import { choice, dropDown } from "./controls";
import { mainCurve, type Panel, panelsOf } from "./curves";
import { html } from "./dom";
import type { Explorer, Place } from "./model";
import { overview } from "./overview";
import { unpackPlace } from "./packed";
import { placeChart } from "./placeChart";
import { ALL, type Regions } from "./regions";

const hasValues = (place: Place, panel: Panel) => mainCurve(place, panel)?.values.some((value) => value !== null);

/** The total comes first, and the others by name. */
function regionList(all: Place[], choose: (place: Place) => void) {
  const collator = new Intl.Collator("en", { numeric: true });
  const listed = sort(
    all,
    (a, b) => Number(b.region === ALL) - Number(a.region === ALL) || collator.compare(a.name, b.name),
  );
  const { element, select } = dropDown(
    "Region",
    listed.map(({ name }) => name),
    (index) => listed.slice(index, index + 1).forEach(choose),
  );
  const show = (place: Place) => {
    select.selectedIndex = listed.indexOf(place);
  };
  return { element: html("div", { class: "controls" }, element), select, show };
}

export function explorerFigures(explorer: Explorer, regions: Regions): HTMLElement {
  const heading = html(
    "div",
    { class: "heading" },
    explorer.title && html("h3", {}, explorer.title),
    html("p", {}, explorer.caption),
  );
  const all = explorer.places.map(unpackPlace);
  const panels = panelsOf(explorer.panels, all);
  if (!all[0] || !panels[0])
    return html("div", {}, heading, html("p", { class: "note" }, "There are no values to draw."));

  const places = all.filter(({ region }) => region !== ALL);
  const mappable =
    places.length > 1 ? panels.filter((panel) => panel.mapped && places.some((one) => hasValues(one, panel))) : [];
  let place = all[0];
  let lead = mappable[0] ?? panels[0];

  const across =
    mappable[0] &&
    overview(mappable[0], all, regions, {
      selected: () => place,
      select(next) {
        select(next);
        leadChart.element.scrollIntoView({ block: "nearest" });
      },
      moved: () => leadChart.redraw(),
    });

  const leadChart = placeChart(
    () => ({ place, panel: lead, day: across?.day() }),
    (width) => Math.min(350, 0.8 * width),
  );
  const others = panels.slice(1).map((_, i) =>
    placeChart(
      () => ({ place, panel: panels.filter((panel) => panel !== lead)[i] ?? lead }),
      (width) => Math.max(190, Math.min(250, 0.58 * width)),
    ),
  );
  const redrawCharts = () => [leadChart, ...others].forEach(({ redraw }) => redraw());

  const list = regionList(all, select);
  list.show(place);
  function select(next: Place): void {
    place = next;
    list.show(place);
    across?.redraw();
    redrawCharts();
  }
  const measures = choice(
    "Measure",
    mappable.map(({ title }) => title),
    (index) => {
      lead = mappable[index] ?? lead;
      across?.showPanel(lead);
      redrawCharts();
    },
  );

  const detail = html("div", { class: "detail" }, places.length > 1 && list.element, leadChart.element);
  for (const one of places.length > 1 ? all : []) {
    regions.offer([one.region, one.name], () => {
      select(one);
      list.select.focus({ preventScroll: true });
      detail.scrollIntoView();
    });
  }
  return html(
    "div",
    { class: "explorer" },
    heading,
    mappable.length > 1 && html("div", { class: "controls" }, measures),
    html("div", { class: "top" }, across?.map, detail),
    html("div", { class: `charts of-${others.length}` }, ...others.map(({ element }) => element)),
    across?.multiples,
  );
}
