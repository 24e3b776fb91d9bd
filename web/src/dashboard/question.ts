// The choice of a command, its method and its own options.
import { html } from "../report/dom";
import type { Catalog, Command } from "./api";
import { optionField, type Field } from "./fields";
import { fold } from "./widgets";

/** In the order shown. A command that is not here follows, under its own title. */
const QUESTIONS: Record<string, string> = {
  estimate: "How many are infected?",
  trends: "Is it growing, or just more testing?",
  risk: "Is an epidemic under way unseen?",
  calibrate: "What do my surveys teach?",
  validate: "How well do the methods predict?",
  check: "What is wrong with my data?",
};

/** The server's concern, not the user's. */
const NOT_OFFERED = ["threads"];

const IN_FRONT = ["method", "re", "detection", "region"];

class CommandOptions {
  readonly element = html("div");
  private readonly fields: Field[];

  constructor(
    readonly command: Command,
    private readonly methods: Catalog["methods"],
    shared: string[],
  ) {
    this.fields = command.options.filter(({ name }) => ![...shared, ...NOT_OFFERED].includes(name)).map(optionField);
    const method = this.fields.find(({ name }) => name === "method");
    const days = this.fields.some(({ name }) => name === "date") ? ["date"] : ["from", "to"];
    const front = [...IN_FRONT, ...days].flatMap((name) => this.fields.filter((field) => field.name === name));
    const grid = (fields: Field[]) => html("div", { class: "fields" }, ...fields.map(({ element }) => element));
    this.element.append(grid(front), fold("More options", grid(this.fields.filter((field) => !front.includes(field)))));
    method?.element.classList.add("wide");
    method?.element.addEventListener("change", () => this.fitTo(method));
  }

  /** A command refuses the options of a method that it does not run, so those are hidden and left out. */
  private fitTo(method: Field): void {
    const form = new FormData();
    method.addTo(form);
    const chosen = ((form.get("method") as string | null) ?? "all").split(",");
    for (const { name, element } of this.fields) {
      const owners = this.methods.filter(({ options }) => options.includes(name));
      element.hidden =
        owners.length > 0 && !chosen.includes("all") && !owners.some((owner) => chosen.includes(owner.name));
    }
  }

  addTo(form: FormData): void {
    for (const field of this.fields) if (!field.element.hidden) field.addTo(form);
  }
}

export class Question {
  readonly element: HTMLElement;
  private chosen: CommandOptions;

  /** `shared` names the options that other steps ask for. */
  constructor(catalog: Catalog, shared: string[]) {
    const rank = ({ name }: Command) => [...Object.keys(QUESTIONS), name].indexOf(name);
    const all = catalog.commands
      .filter(({ options }) => options.some(({ name }) => name === "data"))
      .sort((a, b) => rank(a) - rank(b))
      .map((command) => new CommandOptions(command, catalog.methods, shared));
    if (!all[0]) throw new Error("The server offers no command that reads a file.");
    this.chosen = all[0];
    const options = html("div", {}, this.chosen.element);
    const cards = all.map((one) => {
      const { name, title, description } = one.command;
      const radio = html("input", { type: "radio", name: "command", value: name });
      radio.checked = one === this.chosen;
      radio.addEventListener("change", () => {
        this.chosen = one;
        options.replaceChildren(one.element);
      });
      return html(
        "label",
        { class: "choice-card" },
        radio,
        html("strong", {}, QUESTIONS[name] ?? title),
        html("span", { class: "hint" }, description),
      );
    });
    this.element = html(
      "div",
      {},
      html("div", { class: "choice-cards", role: "radiogroup", "aria-label": "Question" }, ...cards),
      options,
    );
  }

  get command(): Command {
    return this.chosen.command;
  }

  addTo(form: FormData): void {
    this.chosen.addTo(form);
  }
}
