// Every region's curve at once, all on one scale.
import { area, descending, line, max, scaleLinear, sort, minIndex } from "d3";
import { ticksOf } from "./axes";
import { canvas } from "./canvas";
import { MUTED, RULE, seriesColour } from "./colours";
import { pager } from "./controls";
import { dataOf, mainCurve, type Panel, readingOn } from "./curves";
import { button, html, svg } from "./dom";
import { figure } from "./figure";
import { dateText, intervalText, isoDateText, shortDateText, valueText } from "./format";
import type { Place } from "./model";
import { type Datum, type Domain, hasBounds, yDomain } from "./series";
import { withTooltip } from "./tooltip";

const HEIGHT = 64;
const GAP = 14;
const LEAST_WIDTH = 104;

export interface MultiplesView {
  panel: Panel;
  time: number;
  span: Domain;
}

function smallChart(
  place: Place,
  data: Datum[],
  { panel, span }: MultiplesView,
  ys: Domain,
  width: number,
  labelled: boolean,
  open: () => void,
) {
  const x = scaleLinear(span, [0, width]);
  const y = scaleLinear(ys, [HEIGHT - 1, 2]).clamp(true);
  const ticks = ticksOf({ label: "", unit: panel.unit, log: false }, ys, 2);
  const band = area<Datum>(
    (d) => x(d.x),
    (d) => y(d.lower ?? 0),
    (d) => y(d.upper ?? 0),
  )
    .defined(hasBounds)
    .digits(1);
  const curve = line<Datum>(
    (d) => x(d.x),
    (d) => y(d.y ?? 0),
  )
    .defined((d) => d.y !== null)
    .digits(1);
  const known = data.filter((datum) => datum.y !== null);
  const drawing = svg(
    "svg",
    { width, height: HEIGHT, "font-size": 10 },
    svg("path", {
      d: ticks.values.map((tick) => `M0 ${y(tick)}h${width}`).join(""),
      stroke: RULE,
      "stroke-width": 0.8,
    }),
    svg("path", { d: band(data) ?? "", fill: seriesColour(0), opacity: 0.17 }),
    svg("path", {
      d: curve(data) ?? "",
      fill: "none",
      stroke: seriesColour(0),
      "stroke-width": 1.4,
      "stroke-linecap": "round",
    }),
    ...ticks.values.map(
      (tick) =>
        labelled && tick !== 0 && svg("text", { y: y(tick) + (y(tick) < 12 ? 10 : -2), fill: MUTED }, ticks.text(tick)),
    ),
  );
  const frame = withTooltip(drawing, {
    label: `${place.name}: ${panel.title}`,
    count: known.length,
    itemAt: (px) => minIndex(known, (datum) => Math.abs(x(datum.x) - px)),
    pick: open,
    tip(item) {
      const datum = known[item];
      const rows = datum ? [{ label: dateText(datum.x), value: intervalText(datum, panel.unit) }] : [];
      return datum && { x: x(datum.x), y: y(datum.y ?? 0), title: place.name, rows };
    },
  });
  // The name above it is the keyboard's stop, and leads to the large chart.
  drawing.setAttribute("tabindex", "-1");
  return frame;
}

export function multiplesFigure(places: Place[], current: () => MultiplesView, open: (place: Place) => void) {
  const pages = pager("regions", 60, () => body.redraw());
  const dataIn = (place: Place, panel: Panel) => {
    const curve = mainCurve(place, panel);
    return curve ? dataOf(curve) : [];
  };

  const body = canvas((width) => {
    const view = current();
    const { panel, time, span } = view;
    const ranked = sort(
      places.map((place) => ({ place, value: readingOn(time, place, panel).y })),
      (a, b) => descending(a.value ?? -Infinity, b.value ?? -Infinity),
    );
    const shown = pages.take(ranked).map((one) => ({ ...one, data: dataIn(one.place, panel) }));
    const medians = shown.flatMap(({ data }) => data.map((datum) => ({ ...datum, lower: null, upper: null })));
    const [least, most] = yDomain([{ mark: "bars", label: "", colour: "", data: medians }], {
      label: "",
      unit: panel.unit,
      log: false,
    });
    const ys: Domain = [
      least,
      Math.min(1.2 * most, max(shown, ({ data }) => max(data, (d) => Math.max(most, d.upper ?? most))) ?? most),
    ];
    const columns = Math.min(
      places.length > 18 ? 8 : places.length > 8 ? 6 : 4,
      Math.max(1, Math.floor((width + GAP) / (LEAST_WIDTH + GAP))),
    );
    const each = Math.floor((width + GAP) / columns - GAP);
    const cells = shown.map(({ place, value, data }, i) =>
      html(
        "div",
        {},
        html(
          "div",
          { class: "name" },
          button(place.name, () => open(place), { class: "link", title: place.name }),
          html("span", {}, value === null ? "–" : valueText(value, panel.unit)),
        ),
        smallChart(place, data, view, ys, each, i % columns === 0, () => open(place)),
      ),
    );
    const grid = html("div", { class: "multiples" }, ...cells);
    grid.style.gridTemplateColumns = `repeat(${columns}, minmax(0, 1fr))`;
    frame.retitle({
      title: `${panel.mapTitle}, region by region`,
      caption: `From ${shortDateText(span[0])} to ${shortDateText(span[1])}, all on one scale. Ranked by the value on ${dateText(time)}, which stands beside each name.`,
    });
    return [grid];
  });
  const frame = figure({ title: "Region by region", caption: "" }, [body.element, pages.element], () => [
    ["region", "name", "date", "median", "lower", "upper"],
    ...places.flatMap((place) =>
      dataIn(place, current().panel).map(({ x, y, lower, upper }) => [
        place.region,
        place.name,
        isoDateText(x),
        y,
        lower,
        upper,
      ]),
    ),
  ]);
  return { element: frame.element, redraw: body.redraw };
}
