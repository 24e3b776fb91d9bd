// Controls for options, made from the server's declarations, so that a new option needs no change here.
import { html } from "../report/dom";
import type { Option } from "./api";
import { capitalised } from "./widgets";

export interface Field {
  name: string;
  element: HTMLElement;
  /** Adds the value to a request, unless it was left at its default. */
  addTo(form: FormData): void;
}

/** Choices whose names on the command line say too little. */
const CHOICE_LABELS: Record<string, string> = {
  dmy: "Day first: 31/12/2022",
  mdy: "Month first: 12/31/2022",
  "power-law": "power-law: from positivity and the case rate",
  "odds-ratio": "odds-ratio: from how much likelier the infected are to be tested",
  selection: "selection: from how positivity falls as testing widens",
  tracking: "tracking: follows your surveys, and needs them",
};

let made = 0;

export function labelled(label: string, control: HTMLElement, hint = "", ...extra: HTMLElement[]): HTMLElement {
  control.id = `field-${++made}`;
  if (hint) control.setAttribute("aria-describedby", `${control.id}-hint`);
  return html(
    "div",
    { class: "entry" },
    html("label", { for: control.id }, label),
    control,
    ...extra,
    hint !== "" && html("p", { class: "hint", id: `${control.id}-hint` }, hint),
  );
}

function list(choices: [value: string, label: string][]): HTMLSelectElement {
  return html("select", {}, ...choices.map(([value, label]) => html("option", { value }, label)));
}

export function optionField(option: Option): Field {
  const { name, kind, description } = option;
  const label = capitalised(name);
  if (kind === "file") return fileField(option);
  if (kind === "flag" || (option.choices.length > 0 && option.label.endsWith(",..."))) return tickField(option);
  const control =
    option.choices.length > 0
      ? list([
          ["", "Default"],
          ...option.choices.map((choice): [string, string] => [choice, CHOICE_LABELS[choice] ?? choice]),
        ])
      : option.repeatable
        ? html("textarea", { rows: 2, placeholder: `${option.label}, one on each line` })
        : // Numbers are typed as text: a number input would pass "0,5" on as nothing, and so run with the default.
          html("input", { type: kind === "date" ? "date" : "text", autocomplete: "off" });
  return {
    name,
    element: labelled(label, control, description),
    addTo(form) {
      // A half-typed date has no value, and must be refused, not left out.
      if (control.validity.badInput) form.append(name, "an unfinished date");
      for (const line of control.value.split("\n")) if (line.trim()) form.append(name, line.trim());
    },
  };
}

function tickField({ name, kind, choices, description }: Option): Field {
  const flag = kind === "flag";
  const boxes = (flag ? ["true"] : choices).map((value) => html("input", { type: "checkbox", value }));
  return {
    name,
    element: html(
      "fieldset",
      { class: flag ? "entry" : "entry wide" },
      !flag && html("legend", {}, capitalised(name)),
      html(
        "div",
        { class: name === "method" ? "ticks stacked" : "ticks" },
        ...boxes.map((box) =>
          html("label", {}, box, flag ? capitalised(name) : (CHOICE_LABELS[box.value] ?? box.value)),
        ),
      ),
      html("p", { class: "hint" }, description),
    ),
    addTo(form) {
      const ticked = boxes.filter((box) => box.checked).map((box) => box.value);
      if (ticked.length > 0) form.append(name, ticked.join(","));
    },
  };
}

function fileField({ name, label, description }: Option): Field {
  const picker = html("input", { type: "file" });
  const remove = html("button", { type: "button", class: "as-link", hidden: "" }, "Remove");
  const column =
    label === "FILE:COLUMN"
      ? html("input", { type: "text", placeholder: "Its column", "aria-label": `Column of the ${name}` })
      : undefined;
  picker.addEventListener("change", () => (remove.hidden = !picker.value));
  remove.addEventListener("click", () => {
    picker.value = "";
    picker.dispatchEvent(new Event("change", { bubbles: true }));
    picker.focus();
  });
  return {
    name,
    element: labelled(capitalised(name), picker, description, remove, ...(column ? [column] : [])),
    addTo(form) {
      const file = picker.files?.[0];
      if (!file) return;
      form.append(column ? "file" : name, file);
      if (column) form.append(name, `${file.name}:${column.value.trim()}`);
    },
  };
}
