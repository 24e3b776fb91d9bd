import { button, html } from "./dom";
import { saveCsv, saveSvg } from "./download";
import type { Cell, Titled } from "./model";

export interface Figure {
  element: HTMLElement;
  retitle: (words: Titled) => void;
}

/** The frame of every chart, map and table: a title, a caption, and downloads. `data` gives a header and rows. */
export function figure(words: Titled, content: Node[], data: () => Cell[][], formats = ["SVG", "CSV"]): Figure {
  const title = html("h3");
  const caption = html("p");
  const name = () => title.textContent;
  const buttons = formats.map((format) =>
    button(format, () => (format === "SVG" ? saveSvg(name(), element) : saveCsv(name(), data()))),
  );
  const downloads = html("div", { class: "downloads" }, "Download", ...buttons);
  const element = html("figure", {}, html("figcaption", {}, title, caption), ...content, downloads);
  const retitle = (next: Titled) => {
    title.textContent = next.title;
    title.hidden = !next.title;
    caption.textContent = next.caption;
    buttons.forEach((one) => one.setAttribute("aria-label", `Download ${one.textContent}: ${next.title}`));
  };
  retitle(words);
  return { element, retitle };
}
