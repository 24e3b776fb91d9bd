import "../report/index";
import "./dashboard.css";
import { html } from "../report/dom";
import { adoptToken, get, reason, type Catalog } from "./api";
import { calculatorView } from "./calculator";
import { demoView } from "./demo";
import { carriesFiles } from "./drop-zone";
import { OwnData } from "./own-data";
import { notice } from "./widgets";

interface View {
  hash: string;
  title: string;
  make: () => HTMLElement;
  element?: HTMLElement;
}

const main = document.getElementById("views") ?? document.body;

/** A view is made when it is first opened, and keeps its state while another is shown. */
function route(views: [View, ...View[]]): void {
  const links = views.map(({ hash, title }) => html("a", { href: hash }, title));
  document.querySelector(".masthead nav")?.append(...links);
  const open = (wanted: View) => {
    wanted.element ??= main.appendChild(wanted.make());
    views.forEach((view, i) => {
      if (view.element) view.element.hidden = view !== wanted;
      links[i]?.setAttribute("aria-current", view === wanted ? "page" : "false");
    });
    document.title = `${wanted.title} · undercount`;
    scrollTo(0, 0);
  };
  const named = () => views.find(({ hash }) => hash === (location.hash || views[0].hash));
  addEventListener("hashchange", () => {
    const view = named();
    if (view) open(view);
  });
  open(named() ?? views[0]);
}

function start(catalog: Catalog): void {
  const own = new OwnData(catalog);
  const useFiles = (tests: File, surveys?: File) => {
    location.hash = "#data";
    own.take(tests, surveys);
  };
  addEventListener("dragover", (event) => {
    if (carriesFiles(event)) event.preventDefault();
  });
  addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file || event.defaultPrevented || (event.target instanceof HTMLInputElement && event.target.type === "file"))
      return;
    event.preventDefault();
    useFiles(file);
  });
  route([
    { hash: "#demo", title: "Demo", make: () => demoView(catalog, useFiles) },
    { hash: "#data", title: "Your data", make: () => own.element },
    { hash: "#risk", title: "Risk calculator", make: () => calculatorView(catalog) },
  ]);
}

adoptToken();
// A link with a token, pasted over this page, changes only the fragment.
addEventListener("hashchange", () => {
  if (adoptToken()) location.reload();
});
get<Catalog>("api/v1/commands")
  .then(start)
  .catch((fault: unknown) => main.append(html("div", { class: "column" }, notice(reason(fault)))));
