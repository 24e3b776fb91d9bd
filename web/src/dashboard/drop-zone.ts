import { button, html } from "../report/dom";
import type { Field } from "./fields";
import { size } from "./widgets";

export function carriesFiles(event: DragEvent): boolean {
  return event.dataTransfer?.types.includes("Files") ?? false;
}

/** A file, chosen or dropped. It stays in the browser, and goes up again with each job. */
export class DropZone implements Field {
  readonly element: HTMLElement;
  file?: File;
  private readonly picker = html("input", { type: "file" });
  private readonly chosen = html("p", { class: "chosen" });

  constructor(
    readonly name: string,
    private readonly title: string,
    hint: string,
    private readonly changed: () => void,
  ) {
    this.element = html(
      "div",
      { class: "drop-zone" },
      html(
        "label",
        {},
        html("strong", {}, title),
        html("span", { class: "hint" }, hint),
        html("span", { class: "invitation" }, "Choose a file, or drop it here"),
        this.picker,
      ),
      this.chosen,
    );
    this.picker.addEventListener("change", () => {
      const file = this.picker.files?.[0];
      // Emptied, so that the same file can be chosen again after an edit.
      this.picker.value = "";
      if (file) this.take(file);
    });
    this.element.addEventListener("dragover", () => this.element.classList.add("over"));
    this.element.addEventListener("dragleave", () => this.element.classList.remove("over"));
    this.element.addEventListener("drop", (event) => {
      event.preventDefault();
      this.element.classList.remove("over");
      const file = event.dataTransfer?.files[0];
      if (file) this.take(file);
    });
  }

  take(file: File | undefined): void {
    this.show(file);
    this.changed();
  }

  /** Sets the file without telling anyone. */
  show(file: File | undefined): void {
    this.file = file;
    this.element.classList.toggle("filled", file !== undefined);
    const remove = button(
      "Remove",
      () => {
        this.take(undefined);
        this.picker.focus();
      },
      { class: "as-link", "aria-label": `Remove ${this.title.toLowerCase()}` },
    );
    this.chosen.replaceChildren(
      ...(file
        ? [html("span", { class: "file-name" }, file.name), html("span", { class: "hint" }, size(file.size)), remove]
        : []),
    );
  }

  addTo(form: FormData): void {
    if (this.file) form.append(this.name, this.file);
  }
}
