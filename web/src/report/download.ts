import { csvFormatRows } from "d3";
import { html, svg } from "./dom";
import type { Cell } from "./model";

const MARGIN = 16;
const FONT = "Helvetica, Arial, sans-serif";

function save(title: string, extension: string, type: string, text: string): void {
  const name =
    title
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join("-")
      .slice(0, 60) ?? "figure";
  const url = URL.createObjectURL(new Blob([text], { type }));
  html("a", { href: url, download: `${name}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

/** A spreadsheet would run text that starts like a formula. Numbers are not text, so negative ones stay as they are. */
function field(cell: Cell): string {
  return typeof cell === "string" ? cell.replace(/^(?=[=+\-@\t\r])/, "'") : String(cell ?? "");
}

export function saveCsv(title: string, rows: Cell[][]): void {
  save(title, "csv", "text/csv", `${csvFormatRows(rows.map((row) => row.map(field)))}\n`);
}

/** The lines of an element's text, broken where the browser broke them. */
function linesOf(node: Text): { box: DOMRect; text: string }[] {
  const lines: { box: DOMRect; text: string }[] = [];
  const range = document.createRange();
  for (const { 0: word, index } of node.data.matchAll(/[^\s-]*[\s-]*/g)) {
    range.setStart(node, index);
    range.setEnd(node, index + word.length);
    const box = range.getClientRects()[0];
    const line = lines.at(-1);
    if (box && line && Math.abs(box.top - line.box.top) < 2) line.text += word;
    else if (box && word) lines.push({ box, text: word });
  }
  return lines;
}

/** Copies an element's drawings and words into `parts`, each where it stands on the page. */
function gather(element: Element, origin: DOMRect, parts: SVGElement[]): void {
  if (element.matches(".controls, .downloads, .flip, .overview figcaption p, .tooltip, .pager button")) return;
  if (element instanceof SVGSVGElement) {
    const { left, top } = element.getBoundingClientRect();
    const copy = element.cloneNode(true) as SVGSVGElement;
    copy.setAttribute("overflow", "visible");
    for (const pointer of copy.querySelectorAll(".pointer")) pointer.remove();
    parts.push(svg("g", { transform: `translate(${left - origin.left},${top - origin.top})` }, copy));
    return;
  }
  const { color, fontSize, fontWeight } = getComputedStyle(element);
  for (const child of element.childNodes) {
    if (child instanceof Element) gather(child, origin, parts);
    if (!(child instanceof Text)) continue;
    for (const { box, text } of linesOf(child)) {
      const place = { x: box.left - origin.left, y: box.top - origin.top + 0.8 * box.height };
      parts.push(svg("text", { ...place, fill: color, "font-size": fontSize, "font-weight": fontWeight }, text));
    }
  }
}

/** Saves a figure as it stands, with its title and legend, in a file that needs no style sheet. */
export function saveSvg(title: string, figure: HTMLElement): void {
  const box = figure.getBoundingClientRect();
  const parts: SVGElement[] = [];
  gather(figure, box, parts);
  const size = { width: Math.ceil(box.width) + 2 * MARGIN, height: Math.ceil(box.height) + 2 * MARGIN };
  const picture = svg(
    "svg",
    { ...size, viewBox: `0 0 ${size.width} ${size.height}`, "font-family": FONT },
    svg("title", {}, title),
    svg("rect", { ...size, fill: "#fff" }),
    svg("g", { transform: `translate(${MARGIN},${MARGIN})` }, ...parts),
  );
  picture.setAttributeNS("http://www.w3.org/XML/1998/namespace", "xml:space", "preserve");
  // XML has no way to write a control character.
  save(title, "svg", "image/svg+xml", new XMLSerializer().serializeToString(picture).replace(/\p{Cc}/gu, " "));
}
