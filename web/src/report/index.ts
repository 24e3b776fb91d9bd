// What the dashboard shares with the report.
import { html } from "./dom";
import type { Block, Report } from "./model";
import "./report.css";

export type * from "./model";

/** Replaces what the element holds with the report. */
export function renderReport(into: HTMLElement, report: Report): void {
  into.replaceChildren(html("article", { class: "report" }, ...report.answers.map((text) => html("p", {}, text))));
}

export function renderBlock(block: Block): HTMLElement {
  return html("p", {}, block.kind === "text" ? block.text : block.title);
}
