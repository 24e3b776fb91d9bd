import { button, html } from "../report/dom";
import { renderBlock, type Chart, type Point, type Value } from "../report/index";
import { get, reason, type Catalog } from "./api";
import { labelled } from "./fields";
import { Results } from "./results";
import { commandLine, fold, notice } from "./widgets";

/** By reported count. */
interface Risks {
  risk: Value[];
  with_index_case: Value[];
}

interface Slider {
  name: string;
  label: string;
  hint: string;
  range: { min: number; max: number; step: number; value: number };
  shown?: (value: number) => string;
}

const MAIN: Slider[] = [
  {
    name: "reported",
    label: "Reported cases",
    hint: "Infected in the place itself, not on a journey.",
    range: { min: 0, max: 50, step: 1, value: 1 },
  },
  {
    name: "re",
    label: "Reproduction number, Re",
    hint: "How many people one person infects, on average.",
    range: { min: 0.5, max: 5, step: 0.05, value: 1.5 },
  },
  {
    name: "detection",
    label: "Detection",
    hint: "The share of infections that are reported.",
    range: { min: 0.01, max: 1, step: 0.01, value: 0.1 },
    shown: (share) => `${Math.round(share * 100)}%`,
  },
];

const MORE: Slider[] = [
  {
    name: "importations",
    label: "Introductions",
    hint: "Separate arrivals from which the cases may stem.",
    range: { min: 1, max: 30, step: 1, value: 1 },
  },
  {
    name: "quiet-days",
    label: "Quiet days",
    hint: "Days since the last new report.",
    range: { min: 0, max: 90, step: 1, value: 0 },
  },
  {
    name: "dispersion",
    label: "Dispersion, k",
    hint: "The smaller, the more superspreading.",
    range: { min: 0.02, max: 2, step: 0.02, value: 0.16 },
  },
];

/** Rounding must not turn a small risk into none, or a large one into certainty. */
function chance(risk: number): string {
  if (risk > 0 && risk < 0.005) return "under 1%";
  return risk >= 0.995 ? "over 99%" : `${Math.round(risk * 100)}%`;
}

function answer(risks: Risks, count: number, quietDays: number): HTMLElement[] {
  const risk = risks.risk[count] ?? null;
  const traveller = count === 1 ? (risks.with_index_case[1] ?? null) : null;
  const cases = `${count === 0 ? "no" : count} reported ${count === 1 ? "case" : "cases"}`;
  const quiet = quietDays > 0 ? ` and ${quietDays} quiet ${quietDays === 1 ? "day" : "days"}` : "";
  if (risk === null)
    return [html("p", {}, `With these settings, ${cases}${quiet} is all but impossible, so there is no risk to give.`)];
  return [
    html(
      "p",
      {},
      html("strong", { class: "big-number" }, chance(risk)),
      ` is the risk that an epidemic is under way, given ${cases}${quiet}.`,
    ),
    html(
      "p",
      { class: "hint" },
      risk === 0
        ? "At this Re and detection, every chain of infection dies out in the end."
        : traveller === null
          ? "It assumes that the infection has been brought in."
          : `If that case may be the traveller who brought it in, the risk is ${chance(traveller)}.`,
    ),
  ];
}

function chart({ risk }: Risks, count: number): Chart {
  const points = risk.map((value, reported): Point => [reported, value]);
  return {
    kind: "chart",
    title: "Risk by the number of reported cases",
    caption:
      "The exact chance that the outbreak never dies out, in the branching process of Javan, Fox and Meyers (2020), with the timing of COVID-19.",
    x: { label: "Reported cases", unit: "count", log: false },
    y: { label: "Risk of an epidemic", unit: "share", log: false },
    layers: [
      // It holds the axis still while the curve moves.
      {
        mark: "guide",
        label: "",
        panel: "",
        points: [
          [count, 0],
          [count, 1],
        ],
      },
      { mark: "line", label: "", panel: "", points },
      { mark: "dots", label: "", panel: "", points: points.slice(count, count + 1) },
    ],
  };
}

class Calculator {
  readonly element: HTMLElement;
  private readonly values = new Map<string, number>();
  private readonly answer = html("div", { class: "risk-answer", role: "status" });
  private readonly figure = html("div", { class: "moving-chart" });
  private readonly repeat = html("div", { class: "repeat" });
  private readonly results: Results;
  private known?: { query: string; risks: Risks };
  private asking = false;

  constructor(catalog: Catalog) {
    this.results = new Results(catalog);
    const simulate = button(
      "Simulate, for the time left to act",
      () => {
        const form = new FormData();
        for (const [name, value] of this.changed()) form.append(name, value);
        void this.results.runAndShow("risk", form);
      },
      { class: "primary" },
    );
    this.element = html(
      "div",
      {},
      html(
        "div",
        { class: "column" },
        html("h1", { class: "view-title" }, "Is an epidemic already under way?"),
        html("p", { class: "lede" }, "A few reported cases may be all there is, or the first sign of many."),
        html(
          "div",
          { class: "calculator" },
          this.answer,
          html(
            "div",
            { class: "sliders" },
            ...MAIN.map((one) => this.slider(one)),
            fold("More settings", ...MORE.map((one) => this.slider(one))),
            simulate,
            this.results.progress,
            this.repeat,
          ),
          this.figure,
        ),
      ),
      this.results.element,
    );
    void this.update();
  }

  private slider({ name, label, hint, range, shown = String }: Slider): HTMLElement {
    const input = html("input", { type: "range", ...range });
    const value = html("span", { class: "slider-value", "aria-hidden": "true" });
    const read = () => {
      this.values.set(name, input.valueAsNumber);
      value.textContent = shown(input.valueAsNumber);
      input.setAttribute("aria-valuetext", value.textContent);
    };
    input.addEventListener("input", () => {
      read();
      this.results.outdate();
      void this.update();
    });
    read();
    return labelled(label, input, hint, value);
  }

  /** A figure is drawn a moment after it joins the page. The last one stays until then, so that nothing flickers. */
  private draw(next: HTMLElement): void {
    for (const waiting of this.figure.querySelectorAll("figure:has([aria-busy=true])")) waiting.remove();
    this.figure.append(next);
    new MutationObserver(() => {
      while (next.previousElementSibling) next.previousElementSibling.remove();
    }).observe(next, { subtree: true, attributeFilter: ["aria-busy"] });
  }

  private changed(): [string, string][] {
    return [...MAIN, ...MORE.filter(({ name, range }) => this.values.get(name) !== range.value)].map(({ name }) => [
      name,
      String(this.values.get(name)),
    ]);
  }

  private query(): string {
    return new URLSearchParams(this.changed().filter(([name]) => name !== "reported")).toString();
  }

  /** Asks one question at a time, and shows only an answer that fits the sliders as they now stand. */
  private async update(): Promise<void> {
    if (this.asking) return;
    this.asking = true;
    this.answer.setAttribute("aria-busy", "true");
    try {
      while (this.known?.query !== this.query()) {
        const query = this.query();
        this.known = { query, risks: await get<Risks>(`dashboard/risk?${query}`) };
      }
      const count = this.values.get("reported") ?? 0;
      this.answer.replaceChildren(...answer(this.known.risks, count, this.values.get("quiet-days") ?? 0));
      this.draw(renderBlock(chart(this.known.risks, count)));
    } catch (fault) {
      this.answer.replaceChildren(notice(reason(fault)));
      this.figure.replaceChildren();
    }
    this.repeat.replaceChildren(
      commandLine(["undercount risk", ...this.changed().map(([name, value]) => `--${name} ${value}`)].join(" ")),
    );
    this.answer.removeAttribute("aria-busy");
    this.asking = false;
  }
}

export function calculatorView(catalog: Catalog): HTMLElement {
  return new Calculator(catalog).element;
}
