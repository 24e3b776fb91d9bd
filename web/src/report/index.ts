// Draws a whole report or one block. The dashboard and report.html both start here.
import { chartFigure } from "./chart";
import { html } from "./dom";
import { explorerFigures } from "./explorer";
import { typeset } from "./format";
import type { Block, Report } from "./model";
import { regionMapFigure } from "./regionMap";
import { Regions } from "./regions";
import { tableFigure } from "./table";
import "./report.css";
import "./figures.css";
import "./print.css";

export type * from "./model";

/** The space after a full stop, but not after an abbreviation such as "St.", nor where one side would be a scrap. */
const SENTENCE_END = /(?<=.{30}(?:[a-z]{3}|[\d%)])[.?])\s+(?=[A-Z\d].{24})/;

export function renderBlock(block: Block, regions = new Regions()): HTMLElement {
  switch (block.kind) {
    case "text":
      return html("p", { class: "prose" }, block.text);
    case "listing":
      return tableFigure(block, regions);
    case "chart":
      return chartFigure(block);
    case "map":
      return regionMapFigure(block, regions);
    case "explorer":
      return explorerFigures(block, regions);
  }
}

const bullets = (texts: string[]) => html("ul", {}, ...texts.map((text) => html("li", {}, text)));

function opening({ title, answers, cautions, trusted }: Report): HTMLElement {
  const [first = title, ...more] = answers.map(typeset);
  const [headline = "", ...rest] = first.split(SENTENCE_END);
  const standfirst = [rest.join(" "), ...more].filter(Boolean).map((text) => html("p", {}, text));
  const trust =
    (cautions.length > 0 || !trusted) &&
    html(
      "div",
      { class: trusted ? "trust" : "trust grave" },
      html("h2", {}, trusted ? "How far to trust it" : "Do not rely on these results"),
      bullets(cautions),
    );
  return html(
    "header",
    {},
    html("p", { class: "kicker" }, html("b", {}, "undercount"), title),
    html("h1", { class: headline.length > 130 ? "long" : "" }, headline),
    html(
      "div",
      { class: "opening" },
      standfirst.length > 0 && html("div", { class: "standfirst" }, ...standfirst),
      trust,
    ),
  );
}

/** Two small figures in a row stand side by side, and a long ranking has room for two beside it. */
function paired(blocks: HTMLElement[]): HTMLElement[] {
  const [first, second, third] = blocks;
  if (!first) return [];
  if (!first.matches(".half") || !second?.matches(".half")) return [first, ...paired(blocks.slice(1))];
  const stacked = first.matches(".tall") && !second.matches(".tall") && third?.matches(".half:not(.tall)");
  const beside = stacked ? html("div", {}, second, third) : second;
  return [html("div", { class: "pair" }, first, beside), ...paired(blocks.slice(stacked ? 3 : 2))];
}

function method({ reading, assumptions, sources, command, version }: Report): HTMLElement[] {
  const part = (title: string, texts: string[]) =>
    texts.length > 0 && html("div", {}, html("h3", {}, title), bullets(texts));
  return [
    html(
      "div",
      { class: "small-print" },
      part("Assumptions", assumptions),
      part("How the input was read", reading),
      part("Sources", sources),
    ),
    html("h3", {}, "The command"),
    html("pre", {}, html("code", {}, command)),
    html(
      "p",
      { class: "note" },
      `Made by undercount ${version}. Unless a figure says otherwise, bands and whiskers are 95% intervals.`,
    ),
  ];
}

function contents(sections: { title: string; element: HTMLElement }[]): HTMLElement {
  const links = sections.map(({ title, element }) => {
    const link = html("a", { href: "#" }, title);
    link.addEventListener("click", (event) => {
      event.preventDefault();
      element.focus({ preventScroll: true });
      element.scrollIntoView();
    });
    return link;
  });
  return html("nav", { "aria-label": "Sections of the report" }, ...links);
}

/** Replaces what the element holds with the report. */
export function renderReport(into: HTMLElement, report: Report): void {
  const regions = new Regions(report.shapes);
  // Explorers are made first, so that the maps and tables before them can link to their regions.
  const explorers = new Map<Block, HTMLElement>(
    report.sections.flatMap(({ blocks }) =>
      blocks.filter(({ kind }) => kind === "explorer").map((block) => [block, renderBlock(block, regions)] as const),
    ),
  );
  const draw = (blocks: Block[]) => paired(blocks.map((block) => explorers.get(block) ?? renderBlock(block, regions)));
  const sections = [
    ...report.sections.map(({ title, blocks }) => ({ title, content: draw(blocks) })),
    { title: "Findings", content: draw(report.findings) },
    { title: "How this was made", content: method(report) },
  ].map(({ title, content }) => ({
    title,
    element: html("section", { tabindex: -1 }, html("h2", {}, title), ...content),
  }));
  into.replaceChildren(
    html(
      "article",
      { class: "report" },
      opening(report),
      contents(sections),
      ...sections.map(({ element }) => element),
    ),
  );
}
