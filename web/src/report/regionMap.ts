import type { Reading } from "./choropleth";
import { classify } from "./colours";
import { choice } from "./controls";
import { html } from "./dom";
import { figure } from "./figure";
import type { RegionMap } from "./model";
import { ALL, type Regions } from "./regions";
import { rankingDomain, readingCells, regionView } from "./regionView";

/** More regions than this need the page's whole width. */
const MOST_SIDE_BY_SIDE = 300;

export function regionMapFigure(block: RegionMap, regions: Regions): HTMLElement {
  const { title, unit } = block;
  const views = block.views.map(({ label, values }) => ({
    label,
    readings: values
      .filter(([region]) => region !== ALL || values.length === 1)
      .map(([region, name, y, lower, upper]): Reading => ({ region, name, y, lower, upper })),
  }));
  const all = views.flatMap(({ readings }) => readings);
  const classes = classify(
    all.flatMap(({ y }) => y ?? []),
    unit,
  );
  const domain = rankingDomain(all, { label: title, unit, log: false });
  const mapped = all.some(({ region }) => regions.hasShape(region));
  const pick = all.some(({ region }) => regions.opener(region))
    ? (region: string) => regions.opener(region)?.()
    : undefined;

  const draw = (index: () => number) => {
    const heading = html("h4");
    const view = regionView(
      regions,
      mapped,
      () => {
        const { label = "", readings = [] } = views[index()] ?? {};
        heading.textContent = label === title ? "" : label;
        return { label: `${title}: ${label}`, unit, classes, readings, domain };
      },
      pick,
    );
    return { element: html("div", {}, heading, ...view.nodes), redraw: view.redraw };
  };

  const content: HTMLElement[] = [];
  if (views.length === 2 && all.length <= 2 * MOST_SIDE_BY_SIDE) {
    content.push(html("div", { class: "pair" }, draw(() => 0).element, draw(() => 1).element));
  } else {
    let shown = 0;
    const view = draw(() => shown);
    const switcher = choice(
      "View",
      views.map(({ label }) => label),
      (index) => {
        shown = index;
        view.redraw();
      },
    );
    content.push(...(views.length > 1 ? [html("div", { class: "controls" }, switcher)] : []), view.element);
  }
  const { element } = figure(block, content, () => [
    ["view", "region", "name", "median", "lower", "upper"],
    ...views.flatMap(({ label, readings }) => readings.map((reading) => [label, ...readingCells(reading)])),
  ]);
  element.classList.toggle("half", views.length !== 2 && all.length <= views.length * MOST_SIDE_BY_SIDE);
  return element;
}
