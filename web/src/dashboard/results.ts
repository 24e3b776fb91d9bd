import { button, html } from "../report/dom";
import { renderReport, type Report } from "../report/index";
import { call, get, jobPath, reason, type Catalog, type Job, type Result } from "./api";
import { JobSlot } from "./job-slot";
import { commandLine, fold, notice, size } from "./widgets";

/** Runs a command, and shows its report under its downloads. */
export class Results {
  readonly element = html("section", { class: "results column", "aria-label": "Results", tabindex: -1 });
  private readonly slot: JobSlot;
  private readonly stale = html("p", { class: "stale", role: "status" });

  constructor(catalog: Catalog) {
    this.slot = new JobSlot(catalog.limits);
  }

  get progress(): HTMLElement {
    return this.slot.element;
  }

  clear(): void {
    this.slot.clear();
    this.element.replaceChildren();
  }

  /** Numbers must never seem to belong to settings that did not make them. */
  outdate(): void {
    this.stale.textContent = "These results are for earlier settings. Run again to bring them up to date.";
  }

  run(command: string, form: FormData): Promise<Job | undefined> {
    this.element.replaceChildren();
    this.stale.textContent = "";
    return this.slot.run(command, form, async (job, signal) => {
      if (!job.result) return;
      const report = await get<Report>(`dashboard/jobs/${job.id}/report`, signal);
      const page = html("div");
      this.element.replaceChildren(this.stale, downloads(job, job.result), page);
      renderReport(page, report);
    });
  }

  /** Runs, and takes the reader to the results. */
  async runAndShow(command: string, form: FormData): Promise<void> {
    const running = this.run(command, form);
    this.progress.scrollIntoView({ block: "nearest" });
    if ((await running)?.result && this.element.offsetParent) {
      this.element.focus({ preventScroll: true });
      this.element.scrollIntoView();
    }
  }
}

function downloads(job: Job, result: Result): HTMLElement {
  const problems = html("div");
  // A plain link could not carry the token.
  const save = (path: string, name: string) => () => {
    problems.replaceChildren();
    call(`${jobPath(job)}/${path}`)
      .then((response) => response.blob())
      .then((blob) => {
        const href = URL.createObjectURL(blob);
        html("a", { href, download: name }).click();
        setTimeout(() => URL.revokeObjectURL(href), 60_000);
      })
      .catch((fault: unknown) => problems.replaceChildren(notice(reason(fault))));
  };
  const files = result.files.map(({ name, bytes }) =>
    html(
      "li",
      {},
      button(name, save(`files/${name}`, name), { class: "as-link" }),
      html("span", { class: "hint" }, size(bytes)),
    ),
  );
  return html(
    "div",
    { class: "take-away" },
    fold(
      "Download the results and the command",
      html(
        "div",
        { class: "actions" },
        button("All files, as a zip", save("results.zip", `undercount-${job.command}.zip`), { class: "plain" }),
        button("The report, to forward", save("files/report.html", "report.html"), { class: "plain" }),
      ),
      html("ul", { class: "file-list" }, ...files),
      commandLine(job.command_line),
      problems,
    ),
  );
}
