import { button, html } from "../report/dom";

export function notice(text: string): HTMLElement {
  const parts = text.split(/(?<=\s)(--[a-z][a-z-]{0,30})/).map((part, i) => (i % 2 ? html("code", {}, part) : part));
  return html("p", { class: "problem", role: "alert" }, ...parts);
}

export function size(bytes: number): string {
  if (bytes < 1e6) return `${Math.max(1, Math.round(bytes / 1e3))} kB`;
  return `${(bytes / 1e6).toLocaleString("en-US", { maximumFractionDigits: 1 })} MB`;
}

export function capitalised(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1).replaceAll("-", " ");
}

export function fold(title: string, ...children: Node[]): HTMLDetailsElement {
  return html("details", { class: "fold" }, html("summary", {}, title), ...children);
}

/** The clipboard is closed to pages on plain HTTP from another machine; there the text is only selected. */
export function commandLine(text: string): HTMLElement {
  // Each word is a box of its own, so that no line breaks between the dashes of an option.
  const code = html("code", {}, ...text.split(/( )/).map((word) => (word === " " ? word : html("span", {}, word))));
  const copy = button(
    "Copy",
    () => {
      getSelection()?.selectAllChildren(code);
      if (isSecureContext) {
        navigator.clipboard.writeText(code.textContent).then(
          () => (copy.textContent = "Copied"),
          () => undefined,
        );
      }
    },
    { class: "plain", "aria-label": "Copy the command" },
  );
  return html("div", { class: "command-line" }, code, copy);
}
