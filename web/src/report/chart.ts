import { axisTitle } from "./axes";
import { canvas } from "./canvas";
import { MUTED, SERIES_COLOURS, seriesColour } from "./colours";
import { pager } from "./controls";
import { html } from "./dom";
import { figure } from "./figure";
import type { Axis, Cell, Chart } from "./model";
import { rankedPlot } from "./rankedPlot";
import { type Domain, legend, offScaleNote, type Series, xDomain, yDomain } from "./series";
import { xyPlot } from "./xyPlot";

const PANEL_GAP = 20;
const LEAST_PANEL_WIDTH = 210;

type PanelSeries = Series & { panel: string };

function seriesOf({ x: axis, layers }: Chart, names: string[]): PanelSeries[] {
  const labels = [...new Set(layers.filter(({ mark }) => mark !== "guide").map(({ label }) => label))];
  const dotted = labels.filter((one) => layers.some(({ mark, label }) => mark === "dots" && label === one));
  const rows = new Map(names.map((name, row) => [name, row]));
  const place = (x: Cell) =>
    axis.unit === "text" ? (rows.get(String(x)) ?? NaN) : typeof x === "string" ? Date.parse(x) : (x ?? NaN);
  return layers.map(({ mark, label, panel, points }) => ({
    mark,
    label,
    panel,
    rank: Math.max(0, dotted.indexOf(label)),
    colour: labels.includes(label) ? seriesColour(labels.indexOf(label)) : MUTED,
    ...(labels.indexOf(label) >= SERIES_COLOURS && { stroke: "dashed" }),
    data: points
      .map(([x, y, lower = null, upper = null, name = ""]) => ({ x: place(x), y, lower, upper, name }))
      .filter(({ x }) => !Number.isNaN(x)),
  }));
}

/** Panels share an axis unless that would squeeze one of them into a corner. */
function sharedDomain(panels: Series[][], axis: Axis, domainOf: typeof xDomain): Domain | undefined {
  const length = ([least, most]: Domain) => (axis.log ? Math.log(most / least) : most - least);
  const whole = domainOf(panels.flat(), axis);
  return panels.every((panel) => length(domainOf(panel, axis)) > 0.25 * length(whole)) ? whole : undefined;
}

function rowsOf({ x, y, layers }: Chart): Cell[][] {
  return [
    ["panel", "series", "name", x.label || "x", y.label || "y", "lower", "upper"],
    ...layers.flatMap(({ panel, label, points }) =>
      points.map(([at, value, lower = null, upper = null, name = ""]) => [panel, label, name, at, value, lower, upper]),
    ),
  ];
}

export function chartFigure(chart: Chart): HTMLElement {
  const { x, y, layers, title } = chart;
  const ranked = x.unit === "text";
  const valued = layers.filter(({ mark }) => mark !== "guide");
  const names = ranked ? [...new Set(valued.flatMap(({ points }) => points.map(([at]) => String(at))))] : [];
  const series = seriesOf(chart, names);
  const panels = [...new Set(layers.map(({ panel }) => panel).filter(Boolean))];
  const inPanel = (name: string) => series.filter(({ panel }) => panel === name || panel === "");
  const rows = pager("rows", 52, () => body.redraw());
  const cells = pager("panels", 12, () => body.redraw());
  const square = x.unit !== "date" && series.find(({ mark }) => mark !== "guide")?.mark === "dots";

  const draw = (label: string, own: Series[], width: number, height: number, xs?: Domain, ys?: Domain) =>
    ranked
      ? rankedPlot({ label, names: rows.take(names), series: own, axis: y, width, domain: ys })
      : xyPlot({ label, series: own, x, y, width, height, xs, ys });

  const multiples = (width: number) => {
    const most = Math.max(1, Math.floor((width + PANEL_GAP) / ((ranked ? 1.4 : 1) * LEAST_PANEL_WIDTH + PANEL_GAP)));
    const columns = panels.length > 12 ? most : Math.ceil(panels.length / Math.ceil(panels.length / most));
    const each = Math.floor((width + PANEL_GAP) / columns - PANEL_GAP);
    const shown = cells.take(panels);
    const xs = sharedDomain(shown.map(inPanel), x, xDomain);
    const ys = sharedDomain(shown.map(inPanel), y, yDomain);
    const height = Math.min(320, Math.round((square ? 0.9 : 0.66) * each));
    const grid = html(
      "div",
      { class: "panels" },
      ...shown.map((name) =>
        html("div", {}, html("h4", {}, name), draw(`${title}: ${name}`, inPanel(name), each, height, xs, ys)),
      ),
    );
    grid.style.gridTemplateColumns = `repeat(${columns}, minmax(0, 1fr))`;
    return [grid, ...(ys ? [] : [html("p", { class: "note" }, "Each panel has its own scale.")])];
  };

  const body = canvas((width) => {
    if (!series.some(({ data }) => data.some((datum) => datum.y !== null))) {
      return [html("p", { class: "note" }, "There are no values to draw.")];
    }
    const height = Math.max(240, Math.min(square ? 440 : 360, Math.round((square ? 0.75 : 0.48) * width)));
    const drawings = panels.length > 0 ? multiples(width) : [draw(title, series, width, height)];
    drawings.splice(1, 0, ...(ranked || x.unit === "date" ? [] : [html("p", { class: "axis-title x" }, axisTitle(x))]));
    return [
      ...legend(series),
      html("p", { class: "axis-title" }, axisTitle(y)),
      ...drawings,
      ...offScaleNote(series, x, y),
    ];
  });
  const { element } = figure(chart, [body.element, rows.element, cells.element], () => rowsOf(chart));
  element.classList.toggle("half", panels.length < 2);
  element.classList.toggle("square", panels.length < 2 && square && !ranked);
  element.classList.toggle("tall", names.length > 30);
  return element;
}
