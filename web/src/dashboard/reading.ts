import { html } from "../report/dom";
import { get, type Catalog, type Job, type Option } from "./api";
import { labelled, optionField, type Field } from "./fields";
import { JobSlot } from "./job-slot";
import { capitalised, fold } from "./widgets";

/** A file's header, the column in each role, and a workbook's sheets. */
interface Columns {
  names: string[];
  chosen: Record<string, string>;
  sheets: string[];
}

const MAIN_ROLES = ["region", "date", "positives", "tests"];
/** These are shown in front only when a column has them. */
const OTHER_ROLES = ["negatives", "positivity", "population", "cases", "result"];
const MAIN_OPTION = "date-order";

/** A list of names from the file itself. */
class Picker implements Field {
  readonly element: HTMLElement;
  private readonly select = html("select");
  private offered = "";

  constructor(
    readonly name: string,
    label: string,
    private readonly prefix = "",
  ) {
    this.element = labelled(label, this.select);
    this.element.hidden = true;
  }

  offer(names: string[], automatic: string): void {
    // A choice stays on the list even if the file has lost it, so that it is never dropped unseen.
    const chosen = this.select.value;
    const all = [...new Set([...names, chosen])].filter(Boolean);
    if (JSON.stringify(all) !== this.offered) {
      this.offered = JSON.stringify(all);
      this.select.replaceChildren(...["", ...all].map((value) => html("option", { value }, value)));
      this.select.value = chosen;
    }
    this.select.options[0]?.replaceChildren(chosen ? "Find it for me" : automatic);
    this.element.hidden = all.length === 0;
  }

  addTo(form: FormData): void {
    if (this.select.value) form.append(this.name, this.prefix + this.select.value);
  }
}

/** Shows how the testing file was read, by running `check` on it, and takes corrections. */
export class Reading {
  readonly element: HTMLElement;
  private readonly slot: JobSlot;
  private readonly summary = html("div", { class: "read-as", role: "status" });
  private readonly verdict = html("div", { class: "verdict" });
  private readonly front = html("div", { class: "fields pickers" });
  private readonly more: HTMLDetailsElement;
  private readonly sheet = new Picker("sheet", "Sheet to read");
  private readonly roles = new Map(
    [...MAIN_ROLES, ...OTHER_ROLES].map((role) => [
      role,
      new Picker("column", `${capitalised(role)} column`, `${role}=`),
    ]),
  );
  private readonly fields: Field[];

  constructor(catalog: Catalog, options: Option[], changed: () => void) {
    this.slot = new JobSlot(catalog.limits);
    this.fields = options.map(optionField);
    const back = html("div", { class: "fields" });
    this.front.append(this.sheet.element);
    for (const [role, { element }] of this.roles) (MAIN_ROLES.includes(role) ? this.front : back).append(element);
    for (const { name, element } of this.fields) (name === MAIN_OPTION ? this.front : back).append(element);
    this.more = fold("More about this file", back);
    this.verdict.append(this.slot.element, this.summary);
    this.element = html("div", {}, this.verdict, this.front, this.more);
    this.element.addEventListener("change", changed);
  }

  addTo(form: FormData): void {
    for (const field of [this.sheet, ...this.roles.values(), ...this.fields]) field.addTo(form);
  }

  close(): void {
    this.slot.clear();
  }

  async read(form: FormData): Promise<void> {
    // The lists below must not jump away from under the pointer.
    this.verdict.style.minHeight = `${this.verdict.offsetHeight}px`;
    this.summary.replaceChildren();
    await this.slot.run("check", form, async (job, signal) => {
      const columns = await get<Columns>(`dashboard/jobs/${job.id}/columns`, signal);
      this.offer(columns);
      this.show(job, columns);
      this.verdict.style.minHeight = "";
    });
  }

  private offer({ names, chosen, sheets }: Columns): void {
    this.sheet.offer(sheets.length > 1 ? sheets : [], "Find it for me");
    for (const [role, picker] of this.roles) {
      const found = chosen[role];
      picker.offer(names, found ? `${found} (found)` : "None found");
      if (found && !this.front.contains(picker.element) && !picker.element.matches(":focus-within")) {
        this.front.lastElementChild?.before(picker.element);
      }
    }
  }

  private show({ result, error = "" }: Job, { names, chosen }: Columns): void {
    const sentences = result ? [...result.reading, ...result.answers.slice(0, 1)] : [];
    if (error && names.length > 0 && !["tests", "negatives", "positivity", "result"].some((role) => role in chosen)) {
      sentences.push(
        "A file of cases without tests can still answer one question below: is an epidemic under way unseen? Its report says which columns it read.",
      );
    }
    const cautions =
      result?.cautions.map((text) => html("p", { class: result.trusted ? "hint" : "problem" }, text)) ?? [];
    this.summary.replaceChildren(
      ...sentences.map((text) => html("p", {}, text)),
      ...cautions,
      ...(cautions.length > 0
        ? [html("p", { class: "hint" }, "The question “What is wrong with my data?” below gives the full report.")]
        : []),
    );
    // A refusal names the option that cures it. Columns and sheets have lists of their own.
    this.sheet.element.classList.toggle("wanted", error.includes("--sheet"));
    for (const [role, { element }] of this.roles)
      element.classList.toggle("wanted", error.includes(`--column ${role}=`));
    for (const { name, element } of this.fields) {
      const wanted = !["column", "sheet"].includes(name) && new RegExp(`--${name}(?![\\w-])`).test(error);
      element.classList.toggle("wanted", wanted);
      if (wanted && name !== MAIN_OPTION) this.more.open = true;
    }
  }
}
