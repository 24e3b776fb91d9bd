import { html, button } from "./dom";
import { pager } from "./controls";
import { figure } from "./figure";
import { boundsText, columnText, shortDateText } from "./format";
import type { Cell, Column, Listing } from "./model";
import type { Regions } from "./regions";

const FIRST_ROWS = 12;

/** A column as shown. Two columns of bounds become one. */
interface Shown {
  label: string;
  style: "words" | "sentences" | "date" | "figure" | "bounds";
  sortKey: (row: Cell[]) => Cell;
  text: (row: Cell[]) => string;
}

const numberIn = (cell: Cell | undefined) => (typeof cell === "number" ? cell : null);
const plain = (text: string) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** The heading under which two columns of bounds are shown as one, as Block.Listing describes. */
function boundsLabel(lower?: Column, upper?: Column): string | undefined {
  if (!lower?.key.endsWith("lower") || !upper?.key.endsWith("upper")) return undefined;
  if (lower.label === "Lower" && upper.label === "Upper") return "95% interval";
  return lower.label === upper.label ? lower.label : undefined;
}

function shownColumns({ columns, rows }: Listing): Shown[] {
  const numbers = (i: number) => rows.map((row) => row[i]).filter((cell) => typeof cell === "number");
  return columns.flatMap(({ label, unit }, i): Shown[] => {
    if (boundsLabel(columns[i - 1], columns[i])) return [];
    const sortKey = (row: Cell[]) => (row[i] === "" ? null : (row[i] ?? null));
    const merged = boundsLabel(columns[i], columns[i + 1]);
    if (merged) {
      const number = columnText(numbers(columns[i - 1]?.unit === unit ? i - 1 : i), unit);
      const text = (row: Cell[]) => boundsText(numberIn(row[i]), numberIn(row[i + 1]), number);
      return [{ label: merged, style: "bounds", sortKey, text }];
    }
    const number = columnText(numbers(i), unit);
    const text = (row: Cell[]) => {
      const cell = sortKey(row);
      if (cell === null) return unit === "text" ? "" : "–";
      if (typeof cell === "number") return number(cell);
      return unit === "date" && /^\d{4}-\d\d-\d\d$/.test(cell) ? shortDateText(Date.parse(cell)) : cell;
    };
    const words = rows.some((row) => /^.{45}|[a-z]{4}\.$/.test(String(row[i]))) ? "sentences" : "words";
    return [{ label, style: unit === "text" ? words : unit === "date" ? "date" : "figure", sortKey, text }];
  });
}

const collator = new Intl.Collator("en", { numeric: true });

/** Empty cells come last in either direction. */
function compare(a: Cell, b: Cell, direction: number): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  return direction * (typeof a === "number" && typeof b === "number" ? a - b : collator.compare(String(a), String(b)));
}

export function tableFigure(listing: Listing, regions: Regions): HTMLElement {
  const columns = shownColumns(listing);
  const body = html("tbody");
  const search = html("input", { type: "search", placeholder: "Search", "aria-label": `Search ${listing.title}` });
  const pages = pager("rows", FIRST_ROWS, refresh);
  let ordered = listing.rows;

  const cellOf = (row: Cell[], { style, text }: Shown, first: boolean) => {
    const open = first ? regions.opener(text(row)) : undefined;
    return html("td", { class: style }, open ? button(text(row), open, { class: "link" }) : text(row));
  };

  function matching(): Cell[][] {
    const words = plain(search.value).split(/\s+/).filter(Boolean);
    if (words.length === 0) return ordered;
    return ordered.filter((row) => {
      const texts = [...row.filter((cell) => typeof cell === "string"), ...columns.map(({ text }) => text(row))];
      const all = plain(texts.join(" "));
      return words.every((word) => all.includes(word));
    });
  }

  function refresh(): void {
    const named = columns.findIndex(({ style }) => style === "words");
    const rows = pages
      .take(matching())
      .map((row) => html("tr", {}, ...columns.map((column, i) => cellOf(row, column, i === named))));
    const none = html(
      "tr",
      {},
      html("td", { colspan: columns.length, class: "note" }, search.value ? "No row matches." : "No rows."),
    );
    body.replaceChildren(...(rows.length > 0 ? rows : [none]));
  }

  const headers = columns.map(({ label, style, sortKey }) => {
    const header: HTMLElement = html(
      "th",
      { scope: "col", class: style },
      button(label, () => {
        const was = header.getAttribute("aria-sort");
        const ascending = was ? was === "descending" : style === "words" || style === "sentences";
        for (const other of headers) other.removeAttribute("aria-sort");
        header.setAttribute("aria-sort", ascending ? "ascending" : "descending");
        ordered = [...listing.rows].sort((a, b) => compare(sortKey(a), sortKey(b), ascending ? 1 : -1));
        refresh();
      }),
    );
    return header;
  });

  search.addEventListener("input", refresh);
  refresh();
  const table = html("table", {}, html("thead", {}, html("tr", {}, ...headers)), body);
  const content = [
    ...(listing.rows.length > FIRST_ROWS ? [html("div", { class: "controls" }, search)] : []),
    html("div", { class: "scroller", tabindex: 0, role: "group", "aria-label": listing.title || "Table" }, table),
    pages.element,
  ];
  const { element } = figure(listing, content, () => [listing.columns.map(({ key }) => key), ...matching()], ["CSV"]);
  element.classList.add("listing");
  return element;
}
