// The look that all of Observable Plot's drawings share here.
import * as Plot from "@observablehq/plot";
import { max, nice, range, scaleLinear, scaleUtc, utcDay, utcFormat } from "d3";
import { MUTED } from "./colours";
import { DAY, tickText } from "./format";
import type { Axis } from "./model";
import type { Domain } from "./series";

/** The mean width of a letter on an axis, in pixels. */
export const LETTER = 6.5;

export interface Ticks {
  values: number[];
  text: (value: number) => string;
  /** The width of the longest label, in pixels. */
  width: number;
}

function logTicks([least, most]: Domain, count: number): number[] {
  const decades = range(Math.floor(Math.log10(least)), Math.ceil(Math.log10(most)) + 1);
  const within = (steps: number[], every = 1) =>
    decades
      .filter((decade) => decade % every === 0)
      .flatMap((decade) => steps.map((step) => Number(`${step}e${decade}`)))
      .filter((tick) => tick >= least && tick <= most);
  const choices = [within([1, 2, 5]), within([1, 3]), within([1])];
  const ticks =
    choices.find(({ length }) => length <= count + 2) ?? within([1], Math.ceil(decades.length / (count + 1)));
  return ticks.length >= 2 ? ticks : scaleLinear([least, most], [0, 1]).ticks(Math.min(count, 4));
}

function dateTicks(domain: Domain, count: number): Ticks {
  const scale = scaleUtc(domain, [0, 1]);
  const dates = domain[1] - domain[0] <= count * DAY ? scale.ticks(utcDay) : scale.ticks(count);
  const days = dates.filter((date) => date.getUTCHours() === 0);
  const monthly = days.length > 1 && days.every((date) => date.getUTCDate() === 1);
  const yearly = monthly && days.every((date) => date.getUTCMonth() === 0);
  const text = (time: number) => {
    const date = new Date(time);
    const newYear = days.find((day) => day.getUTCFullYear() === date.getUTCFullYear())?.getTime() === time;
    return utcFormat(yearly ? "%Y" : `${monthly ? "%b" : "%-d %b"}${newYear ? "\n%Y" : ""}`)(date);
  };
  return { values: days.map(Number), text, width: 6 * LETTER };
}

export function ticksOf(axis: Axis, domain: Domain, count: number): Ticks {
  if (axis.unit === "date") return dateTicks(domain, count);
  const all = axis.log ? logTicks(domain, count) : scaleLinear(domain, [0, 1]).ticks(count);
  const values = axis.unit === "count" && domain[1] - domain[0] >= 1 && !axis.log ? all.filter(Number.isInteger) : all;
  const text = (value: number) => tickText(value, axis.unit);
  return { values, text, width: LETTER * (max(values, (value) => text(value).length) ?? 1) };
}

/** Ends a scale on a grid line, so that the highest values can be read off too. */
export function rounded(domain: Domain, axis: Axis, count: number): Domain {
  if (axis.log || axis.unit === "date") return domain;
  const [least, most] = nice(...domain, count);
  const slack = 0.25 * (domain[1] - domain[0]);
  return [domain[0] - least < slack / 4 ? least : domain[0], most - domain[1] < slack ? most : domain[1]];
}

export const axisTitle = (axis: Axis) => axis.label + (axis.log ? " (logarithmic scale)" : "");

export const scaleOf = (axis: Axis, domain: Domain) =>
  ({ type: axis.log ? "log" : "linear", domain, axis: null }) satisfies Plot.ScaleOptions;

export const tickLabels = ({ values, text }: Ticks) => ({ ticks: values, text, label: null, fill: MUTED });

export interface Drawing {
  element: SVGElement;
  x: (value: number) => number;
  y: (value: number) => number;
}

export function plot(options: Plot.PlotOptions): Drawing {
  const element = Plot.plot({ ...options, figure: false });
  // Plot's own style element would break the security policy, and its labels on groups mislead screen readers.
  element.querySelector("style")?.remove();
  for (const group of element.querySelectorAll("[aria-label]")) group.removeAttribute("aria-label");
  element.removeAttribute("font-family");
  element.setAttribute("font-size", "12");
  const [x, y] = [element.scale("x"), element.scale("y")];
  return {
    element: element as SVGElement,
    x: (value) => Number(x?.apply(value)),
    y: (value) => Number(y?.apply(value)),
  };
}
