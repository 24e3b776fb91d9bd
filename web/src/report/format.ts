// Numbers and dates for people. They read the same in every locale, and as in the command's summary.
import { extent, format, median, utcFormat } from "d3";
import type { Unit, Value } from "./model";

export const DAY = 86_400_000;
export const NO_DATA = "No data";

const longDate = utcFormat("%-d %B %Y");
const shortDate = utcFormat("%-d %b %Y");
const isoDate = utcFormat("%Y-%m-%d");
const whole = format(",.0f");

export const dateText = (time: number) => longDate(new Date(time));
export const shortDateText = (time: number) => shortDate(new Date(time));
export const isoDateText = (time: number) => isoDate(new Date(time));
export const countText = (count: number) => whole(count);

/** Keeps a date on one line, and gives negative numbers a true minus sign. */
export const typeset = (text: string) =>
  text.replace(/\b(\d\d?) ([A-Z][a-z]+) (\d{4})/g, "$1\u00a0$2\u00a0$3").replace(/(?<=[ (])-(?=\d)/g, "−");

const isPercent = (unit: Unit) => unit === "share" || unit === "change";

function withUnit(digits: string, value: number, unit: Unit): string {
  const sign = unit === "change" && value > 0 && /[1-9]/.test(digits) ? "+" : "";
  return `${sign}${digits}${isPercent(unit) ? "%" : ""}`;
}

function significant(value: number, digits: number): string {
  const size = Math.abs(value);
  if (size >= 1e15 || (size > 0 && size < 1e-6)) return format(".1~e")(value);
  return size >= 10 ** digits ? whole(value) : format(`,.${digits}~r`)(value);
}

export function valueText(value: Value, unit: Unit): string {
  if (value === null) return NO_DATA;
  switch (unit) {
    case "date":
      return dateText(value);
    case "count":
      return significant(value, 2);
    case "change":
      return withUnit(whole(100 * value), value, unit);
    case "share":
      // Nearly certain is not certain.
      if (value >= 0.9995 && value < 1) return ">99.9%";
      return withUnit(significant(100 * value, Math.abs(value) >= 0.1 ? 3 : 2), value, unit);
    default:
      return significant(value, 3);
  }
}

/** "0.99% to 1.9%", or nothing when there are no bounds or they read the same. */
export function boundsText(lower: Value, upper: Value, text: (value: number) => string): string {
  if (lower === null) return upper === null ? "" : `up to ${text(upper)}`;
  if (upper === null) return `${text(lower)} or more`;
  return text(lower) === text(upper) ? "" : `${text(lower)} to ${text(upper)}`;
}

export function intervalText({ y, lower, upper }: Record<"y" | "lower" | "upper", Value>, unit: Unit): string {
  const bounds = boundsText(lower, upper, (bound) => valueText(bound, unit));
  return valueText(y, unit) + (bounds && ` (${bounds})`);
}

/** A round number on an axis or a colour scale. */
export function tickText(value: number, unit: Unit): string {
  const shown = isPercent(unit) ? 100 * value : value;
  const size = Math.abs(shown);
  const digits =
    size >= 1e6 && size < 1e12 ? format("~s")(shown).replace("G", "bn").replace("M", "m") : significant(shown, 6);
  return withUnit(digits, value, unit);
}

/** Gives a column's numbers the same decimals, so that their points line up. */
export function columnText(values: number[], unit: Unit): (value: number) => string {
  const scale = unit === "share" ? 100 : 1;
  const typical = scale * (median(values.filter(Boolean), Math.abs) ?? 1);
  const [least = 0, most = 0] = extent(values);
  if (unit === "change" || unit === "count" || typical < 1e-4) return (value) => valueText(value, unit);

  // Values that crowd together, such as R-hat, differ only in a further digit.
  const digits = unit === "share" ? 2 : scale * (most - least) < 0.1 * typical ? 4 : 3;
  const needed = Math.max(unit === "share" ? 1 : 0, digits - 1 - Math.floor(Math.log10(typical)));
  const exact = [0, 1, 2].find((places) =>
    values.every((value) => Number((scale * value).toFixed(places)) === scale * value),
  );
  const decimals = Math.min(needed, exact ?? needed);
  const fixed = format(`,.${decimals}f`);
  return (value) => {
    const vanishes =
      value !== 0 && decimals !== exact && Math.abs(scale * value) < (unit === "share" ? 0.95 : 9.5) * 10 ** -decimals;
    const seemsCertain = unit === "share" && value >= 0.9995 && value < 1;
    return vanishes || seemsCertain ? valueText(value, unit) : withUnit(fixed(scale * value), value, unit);
  };
}
