import { button, html } from "../report/dom";
import { reason, resultFile, type Catalog } from "./api";
import { Results } from "./results";
import { notice } from "./widgets";

/** The demo's report. `useFiles` opens its simulated inputs as if they were the user's. */
export function demoView(catalog: Catalog, useFiles: (tests: File, surveys: File) => void): HTMLElement {
  const results = new Results(catalog);
  const next = html("span");
  const start = async () => {
    next.replaceChildren();
    const job = await results.run("demo", new FormData());
    const open = () => {
      if (!job) return;
      Promise.all([resultFile(job, "tests.csv"), resultFile(job, "surveys.csv")]).then(
        (files) => useFiles(...files),
        (fault: unknown) => results.progress.replaceChildren(notice(reason(fault))),
      );
    };
    next.replaceChildren(
      job?.result
        ? button("Practise on the demo's files", open, { class: "plain" })
        : button("Run the demo", () => void start(), { class: "plain" }),
    );
  };
  void start();
  return html(
    "div",
    {},
    html(
      "div",
      { class: "welcome" },
      html(
        "div",
        { class: "column" },
        html(
          "p",
          {},
          html("strong", {}, "This is a simulated epidemic. "),
          "Drop a testing file of your own anywhere on this page to get the same for your regions.",
        ),
        html("div", { class: "actions" }, html("a", { class: "primary", href: "#data" }, "Use your own file"), next),
      ),
    ),
    html("div", { class: "column" }, results.progress),
    results.element,
  );
}
