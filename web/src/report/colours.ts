// Every palette here stays apart for readers with any of the common kinds of colour blindness.
import { bisectRight, interpolateYlOrBr, lab, least, quantile, quantileSorted, sort, ticks } from "d3";
import type { Unit } from "./model";

export const INK = "#1c2127";
export const MUTED = "#59626d";
export const QUIET = "#8b949e";
export const RULE = "#d9dde2";

/** Okabe and Ito's colours, with a purple and a brown in place of their yellow and black. */
const SERIES = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#4b2e83", "#7a5230"];

/** ColorBrewer's RdBu, from falling to rising. Its white middle is cream here, to stand apart from the stripes. */
const DIVERGING = ["#2166ac", "#67a9cf", "#d1e5f0", "#f8f4d8", "#fddbc7", "#ef8a62", "#b2182b"];
const CHANGE_STEPS = [0.02, 0.05, 0.1, 0.25, 0.5];
const RISK_BREAKS = [0.1, 0.25, 0.5, 0.75, 0.9];
const ROUND = [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10];

export const SERIES_COLOURS = SERIES.length;
export const seriesColour = (index: number) => SERIES[index % SERIES.length] ?? INK;
export const textOn = (fill: string) => (lab(fill).l < 56 ? "#fff" : INK);

/** A map's classes. There is one more colour than there are breaks. */
export interface Classes {
  breaks: number[];
  colours: string[];
  colourOf(value: number): string;
}

function rounded(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return Number((power * (least(ROUND, (round) => Math.abs(Math.log((round * power) / value))) ?? 1)).toPrecision(2));
}

function changeBreaks(values: number[]): number[] {
  const large = quantileSorted(sort(values.map(Math.abs)), 0.9) ?? 0;
  const first = large > 0.4 ? 2 : large > 0.15 ? 1 : 0;
  const steps = CHANGE_STEPS.slice(first, first + 3);
  return [...steps.map((step) => -step).reverse(), ...steps];
}

function levelBreaks(values: number[], unit: Unit): number[] {
  // When most regions share one value, as do counties without a case, the classes must tell the others apart.
  const tied = quantile(values, 0.05) === quantile(values, 0.5);
  const sorted = sort(tied ? new Set(values) : values);
  const at = (share: number) => quantileSorted(sorted, share) ?? 0;
  const [low, high] = [at(0.03), at(0.97)];
  if (unit === "share" && at(1) <= 1 && high > (tied ? 0.5 : 0.85)) return RISK_BREAKS;
  // Skewed values would leave even steps with nearly every region in the first class.
  const skewed = [0.08, 0.22, 0.4, 0.6, 0.8, 0.94].map(at).filter((value) => value > 0);
  const breaks = [...new Set(skewed.map(rounded))];
  if (low >= 0 && high > 4 * low && breaks.length >= 4) return breaks;
  const even = ticks(low, high, 5).filter((tick) => tick > at(0));
  return even.length > 0 ? even : [high > 0 ? rounded(high) : 1];
}

export function classify(values: number[], unit: Unit): Classes {
  const breaks = unit === "change" ? changeBreaks(values) : levelBreaks(values, unit);
  const colours =
    unit === "change" ? DIVERGING : [0, ...breaks].map((_, i) => interpolateYlOrBr(0.1 + (0.85 * i) / breaks.length));
  return { breaks, colours, colourOf: (value) => colours[bisectRight(breaks, value)] ?? INK };
}
