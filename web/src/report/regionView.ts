// One value for each region: on a map if the regions have shapes, and otherwise ranked.
import { descending, sort } from "d3";
import { canvas } from "./canvas";
import { choropleth, colourKey, type MapView, type Reading } from "./choropleth";
import { seriesColour } from "./colours";
import { pager } from "./controls";
import { button, html } from "./dom";
import { countText, valueText } from "./format";
import type { Axis, Cell } from "./model";
import { RANKED_SLACK, rankedPlot } from "./rankedPlot";
import type { Regions } from "./regions";
import { type Domain, type Series, yDomain } from "./series";

const MOST_UNMAPPED = 8;

export interface RegionView {
  nodes: Node[];
  redraw: () => void;
}

const ranking = (readings: Reading[]) => sort(readings, (a, b) => descending(a.y ?? -Infinity, b.y ?? -Infinity));

function asSeries(readings: Reading[]): Series[] {
  return [
    { mark: "dots", label: "", colour: seriesColour(0), data: readings.map((reading, x) => ({ ...reading, x })) },
  ];
}

export const readingCells = ({ region, name, y, lower, upper }: Reading): Cell[] => [region, name, y, lower, upper];

/** The scale that holds all these readings, for rankings that are to be compared. */
export const rankingDomain = (readings: Reading[], axis: Axis): Domain =>
  yDomain(asSeries(readings), axis, RANKED_SLACK);

/** A region without a shape must not just vanish. */
function unmapped({ readings, unit }: MapView, regions: Regions, pick?: (region: string) => void): (Node | string)[] {
  const missing = ranking(readings.filter(({ region }) => !regions.hasShape(region)));
  const entries = missing
    .slice(0, MOST_UNMAPPED)
    .flatMap(({ region, name, y }, i) => [
      i === 0 ? "Not on the map: " : ", ",
      pick ? button(name, () => pick(region), { class: "link" }) : name,
      ` (${valueText(y, unit).toLowerCase()})`,
    ]);
  const rest = missing.length - MOST_UNMAPPED;
  return rest > 0 ? [...entries, ` and ${countText(rest)} more, which the CSV holds`] : entries;
}

export function regionView(
  regions: Regions,
  mapped: boolean,
  current: () => MapView & { domain?: Domain },
  pick?: (region: string) => void,
): RegionView {
  const rows = pager("regions", 24, () => body.redraw());
  let asMap = mapped;
  const flip = button(
    "Show as a ranking",
    () => {
      asMap = !asMap;
      flip.textContent = asMap ? "Show as a ranking" : "Show as a map";
      body.redraw();
    },
    { class: "flip" },
  );
  const key = html("div");
  const note = html("p", { class: "note" });
  let map: (ReturnType<typeof choropleth> & { width: number }) | undefined;

  const body = canvas((width) => {
    const view = current();
    const geometry = asMap ? regions.geometry() : undefined;
    if (geometry) {
      rows.element.hidden = true;
      if (map?.width === width) map.paint(view);
      else map = { ...choropleth(geometry, width, view, pick), width };
      key.replaceChildren(colourKey(view.classes, view.unit, width));
      note.replaceChildren(...unmapped(view, regions, pick));
      return [key, map.element, note];
    }
    const ranked = ranking(view.readings);
    return [
      rankedPlot({
        label: view.label,
        names: rows.take(ranked).map(({ name }) => name),
        series: asSeries(ranked),
        axis: { label: view.label, unit: view.unit, log: false },
        width,
        domain: view.domain,
        selected: ranked.findIndex(({ region }) => region === view.selected),
        pick: pick && ((row) => pick(ranked[row]?.region ?? "")),
      }),
    ];
  });
  return { nodes: [body.element, rows.element, ...(mapped ? [flip] : [])], redraw: body.redraw };
}
