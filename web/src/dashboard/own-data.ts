import { button, html } from "../report/dom";
import type { Catalog, Command, Option } from "./api";
import { DropZone } from "./drop-zone";
import { Question } from "./question";
import { Reading } from "./reading";
import { Results } from "./results";
import { labelled } from "./fields";

/** The options of `check` that belong to a question, and not to a file. */
const NOT_ABOUT_READING = ["region", "from", "to", "seed", "threads"];

function step(number: number, title: string, ...content: HTMLElement[]): HTMLElement {
  return html(
    "section",
    { class: "step" },
    html("h2", {}, html("span", { class: "step-number", "aria-hidden": "true" }, String(number)), title),
    ...content,
  );
}

/** From the user's files to their results. */
export class OwnData {
  readonly element: HTMLElement;
  private readonly data = new DropZone(
    "data",
    "Testing file",
    "Positives and tests by region and date, as CSV, Excel or gzip. The agency's own download will do.",
    () => this.dataChanged(),
  );
  private readonly surveys = new DropZone(
    "surveys",
    "Surveys",
    "Optional. Antibody or swab surveys, which tie the estimates to your regions.",
    () => this.reread(),
  );
  private readonly populations = new DropZone(
    "population",
    "Populations",
    "Needed unless the testing file has them, or its regions are US states or counties.",
    () => this.reread(),
  );
  private readonly population = html("input", { type: "text", inputmode: "numeric", autocomplete: "off" });
  private readonly populationField = labelled("Or the population, if the file has one region", this.population);
  private readonly check: Command;
  private readonly readingOptions: Option[];
  private readonly readingPlace = html("div");
  private readonly laterSteps: HTMLElement;
  private readonly question: Question;
  private readonly results: Results;
  private reading?: Reading;
  private readingFor?: string;
  private practice?: { tests: File; surveys: File };

  constructor(private readonly catalog: Catalog) {
    const check = catalog.commands.find(({ name }) => name === "check");
    if (!check) throw new Error("The server offers no command to check a file.");
    this.check = check;
    this.readingOptions = check.options.filter(
      ({ name, kind }) => kind !== "file" && !NOT_ABOUT_READING.includes(name),
    );
    const zones = [this.data, this.surveys, this.populations];
    this.question = new Question(
      catalog,
      [...zones, ...this.readingOptions].map(({ name }) => name),
    );
    this.results = new Results(catalog);
    this.question.element.addEventListener("change", () => this.results.outdate());
    this.population.addEventListener("change", () => this.reread());
    this.laterSteps = html(
      "div",
      { hidden: "" },
      step(2, "Check how it was read", this.readingPlace),
      step(
        3,
        "Choose a question",
        this.question.element,
        button("Run", () => this.run(), { class: "primary run" }),
        this.results.progress,
      ),
    );
    this.element = html(
      "div",
      {},
      html(
        "div",
        { class: "column steps" },
        html("h1", { class: "view-title" }, "From your testing counts to infections"),
        html(
          "p",
          { class: "lede" },
          "Your files go only to the computer that runs this dashboard, and are deleted there as soon as they have been read. Results go when you close this page.",
        ),
        step(
          1,
          "Add your files",
          html("div", { class: "drop-zones" }, ...zones.map(({ element }) => element), this.populationField),
        ),
        this.laterSteps,
      ),
      this.results.element,
    );
  }

  take(tests: File, surveys?: File): void {
    if (surveys) {
      this.practice = { tests, surveys };
      this.surveys.show(surveys);
      this.populations.show(undefined);
    }
    this.data.take(tests);
  }

  /** Corrections belong to a file: a date order chosen for one would misread the next. */
  private dataChanged(): void {
    const name = this.data.file?.name;
    this.results.clear();
    this.laterSteps.hidden = name === undefined;
    // The demo's simulated surveys must not stay on to calibrate real counts.
    if (this.data.file !== this.practice?.tests && this.surveys.file === this.practice?.surveys)
      this.surveys.show(undefined);
    if (name !== this.readingFor) {
      if (this.readingFor !== undefined) this.population.value = "";
      this.readingFor = name;
      this.reading?.close();
      this.reading =
        name === undefined ? undefined : new Reading(this.catalog, this.readingOptions, () => this.reread());
      this.readingPlace.replaceChildren(this.reading?.element ?? "");
    }
    this.reread();
  }

  private reread(): void {
    this.populationField.hidden = this.populations.file !== undefined;
    this.results.outdate();
    void this.reading?.read(this.form(this.check));
  }

  /** The files and the corrections, as far as the command takes them. */
  private form(command: Command): FormData {
    const form = new FormData();
    for (const part of [this.data, this.surveys, this.populations, this.reading]) part?.addTo(form);
    if (!this.populations.file && this.population.value.trim()) form.append("population", this.population.value.trim());
    for (const name of new Set(form.keys())) {
      if (!command.options.some((option) => option.name === name)) form.delete(name);
    }
    return form;
  }

  private run(): void {
    const { command } = this.question;
    const form = this.form(command);
    this.question.addTo(form);
    void this.results.runAndShow(command.name, form);
  }
}
