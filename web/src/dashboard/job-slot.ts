import { button, html } from "../report/dom";
import { discard, get, jobPath, reason, submit, type Catalog, type Job } from "./api";
import { notice, size } from "./widgets";

/** Holds one job at a time, and shows its progress or why it failed. A new job replaces the last, on the server too. */
export class JobSlot {
  readonly element = html("div", { class: "job" });
  private readonly stage = html("span", { role: "status" });
  private readonly bar = html("progress", { max: 1, "aria-label": "Progress" });
  private readonly cancel = button(
    "Cancel",
    () => {
      this.clear();
      const told = html("p", { class: "hint", tabindex: -1 }, "Cancelled. The server has kept nothing of it.");
      this.element.append(told);
      told.focus();
    },
    { class: "plain" },
  );
  private job?: Job;
  private stop = new AbortController();

  constructor(private readonly limits: Catalog["limits"]) {
    addEventListener("pagehide", ({ persisted }) => {
      if (!persisted) this.clear();
    });
    // Results expire unless they are asked for, and those on an open page should not.
    setInterval(
      () => {
        if (this.job) get(jobPath(this.job)).catch(() => undefined);
      },
      (limits.keep_seconds * 1000) / 4,
    );
  }

  clear(): void {
    this.stop.abort();
    this.stop = new AbortController();
    if (this.job) discard(this.job);
    this.job = undefined;
    this.element.replaceChildren();
  }

  /** Resolves to the ended job, or to nothing if there was none or it was replaced. `use` runs under the progress bar. */
  async run(
    command: string,
    form: FormData,
    use: (job: Job, signal: AbortSignal) => Promise<void>,
  ): Promise<Job | undefined> {
    this.clear();
    const { signal } = this.stop;
    this.element.replaceChildren(html("div", { class: "progress" }, this.stage, this.bar, this.cancel));
    try {
      const job = await this.follow(command, form, signal);
      this.show("Finishing");
      await use(job, signal);
      signal.throwIfAborted();
      this.element.replaceChildren(...(job.error ? [notice(job.error)] : []));
      return job;
    } catch (fault) {
      if (!signal.aborted) this.element.replaceChildren(notice(reason(fault)));
      return undefined;
    }
  }

  private async follow(command: string, form: FormData, signal: AbortSignal): Promise<Job> {
    const bytes = [...form.values()].reduce((sum, value) => sum + (value instanceof File ? value.size : 0), 0);
    if (bytes > this.limits.upload_bytes) {
      throw new Error(
        `The files hold ${size(bytes)}, and the server takes ${size(this.limits.upload_bytes)}. Compress them with gzip, start the server with a larger --upload-mb, or use the command line.`,
      );
    }
    this.show("Starting");
    let job = await submit(command, form, signal, (fraction) => this.show("Uploading", fraction));
    if (signal.aborted) discard(job);
    signal.throwIfAborted();
    this.job = job;
    while (job.state === "queued" || job.state === "running") {
      this.show(job.progress?.stage ?? "Waiting for a turn", job.progress?.fraction);
      job = await get<Job>(`${jobPath(job)}?wait=1`, signal);
    }
    return job;
  }

  private show(stage: string, fraction?: number): void {
    if (this.stage.textContent !== stage) this.stage.textContent = stage;
    if (fraction) this.bar.value = fraction;
    else this.bar.removeAttribute("value");
  }
}
