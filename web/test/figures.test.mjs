// Uses each kind of figure as a reader would. The numbers are those of Gallery.java.
import assert from "node:assert/strict";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { csvParse } from "d3";
import { assertAccessible, download, drawn, launch, open } from "./browser.mjs";

const browser = await launch();
after(() => browser.close());

function onPage(file, name, steps) {
  test(name, async () => {
    const { page, faults } = await open(browser, pathToFileURL(join(process.env.UNDERCOUNT_REPORTS, file)).href);
    await drawn(page);
    await steps(page, (title) => page.locator("figure", { has: page.locator("h3", { hasText: title }) }).first());
    assert.deepEqual(faults, []);
    await page.close();
  });
}

const inGallery = (name, steps) => onPage("gallery.html", name, steps);
const saved = (page, figure, format) => download(page, figure.getByRole("button", { name: `Download ${format}` }));
const tipOf = async (figure) => (await figure.locator(".tooltip").innerText()).replace(/\s+/g, " ");

/** Points at a place on the gallery's map, given as shares of its width and height. */
async function pointAt(map, across, down, action = "hover") {
  const { width, height } = await map.locator("svg.map").boundingBox();
  await map.locator("svg.map")[action]({ position: { x: across * width, y: down * height } });
}

inGallery("the answer and its warning come first", async (page) => {
  assert.equal(await page.locator("h1").innerText(), "These numbers are made up, and St. Louis is among them.");
  assert.match(await page.locator(".trust").innerText(), /Do not rely on these results\s+Nothing here is real/);
  await assertAccessible(page);
});

inGallery("curves keep four digits, and whole numbers all", async (page, figure) => {
  const values = async (title) => csvParse((await saved(page, figure(title), "CSV")).text).map(({ value }) => value);
  assert.deepEqual(await values("North: Wild"), [
    "0.01235",
    "-0.5",
    "0",
    "",
    "10",
    "1.234e-12",
    "7654000000000",
    "1000",
  ]);
  assert.deepEqual(await values("North: Whole"), ["331449281", "-12345", "", "0"]);
});

inGallery(
  "a user's shapes are drawn north up, whatever their winding, and no data is not zero",
  async (page, figure) => {
    const map = figure("Share, 3 January 2024");
    for (const [across, down, tip] of [
      [0.7, 0.25, "North 8%"],
      [0.2, 0.25, "Middle 0%"],
      [0.5, 0.75, "South No data"],
    ]) {
      await pointAt(map, across, down);
      assert.equal(await tipOf(map), tip);
    }
    const fills = await map
      .locator("[fill-rule] > path")
      .evaluateAll((paths) => paths.map((path) => path.getAttribute("fill")));
    assert.deepEqual(
      fills.map((fill) => fill.startsWith("url")),
      [false, false, true],
    );
    assert.match(await map.innerText(), /Not on the map: Island \(4%\)/);
  },
);

inGallery("the slider moves through the dates, and a click or a key opens a region", async (page, figure) => {
  await page.getByRole("slider").first().press("Home");
  const map = figure("Share, 1 January 2024");
  await pointAt(map, 0.5, 0.75, "click");
  assert.equal(await tipOf(map), "South 3%");
  await figure("South: Share").waitFor();

  await page.mouse.move(0, 0);
  await map.locator("svg.map").press("Home");
  assert.equal(await tipOf(map), "Middle 5%");
  await page.keyboard.press("Enter");
  await figure("Middle: Share").waitFor();

  await map.getByRole("button", { name: "Show as a ranking" }).click();
  assert.match(await map.locator(".drawing > svg").textContent(), /MiddleSouthIslandNorth/);
});

inGallery("a map never mixes two methods", async (page, figure) => {
  const { text } = await saved(page, figure("Rivals (first), 1 January 2024"), "CSV");
  assert.deepEqual(
    csvParse(text).map(({ median }) => median),
    ["0.01", ""],
  );
});

inGallery("only a 95% interval is called one", async (page, figure) => {
  assert.equal(await figure("Places").locator("th").last().innerText(), "95% interval");
  assert.deepEqual(await figure("Spread").locator("th").allInnerTexts(), ["Lowest tenth", "Highest tenth"]);
});

inGallery("the keyboard reads a chart", async (page, figure) => {
  const chart = figure("North: Share");
  await chart.getByRole("img", { name: "North: Share" }).press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  assert.equal(await tipOf(chart), "2 January 2024 Estimate 2% A survey 3% (2% to 4%)");
});

inGallery("charts say what they cannot show", async (page, figure) => {
  assert.match(await figure("Logarithms").innerText(), /One point at or below zero/);
  assert.match(await figure("Ranked").locator(".drawing > svg").textContent(), /No data/);
  assert.match(await figure("Empty").innerText(), /no values to draw/);
});

inGallery("a table sorts, searches and downloads", async (page, figure) => {
  const table = figure("Places");
  const row = (index) => table.locator("tbody tr").nth(index).locator("td").allInnerTexts();
  assert.deepEqual(await row(0), ["=1+1", "−25%", ">99.9%", "90.0% to 100.0%"]);
  assert.deepEqual(await row(1), ["Île", "–", "0.004%", ""]);
  assert.match((await saved(page, table, "CSV")).text, /^name,change,risk,lower,upper\n'=1\+1,-0.25,0.99996,0.9,1\n/);

  await table.getByRole("button", { name: "Change" }).click();
  assert.equal((await row(0))[0], "Place 30");
  await table.getByRole("button", { name: "Change" }).click();
  await table.getByRole("button", { name: "Show all" }).click();
  assert.deepEqual([(await row(0))[0], (await row(31))[0]], ["=1+1", "Île"]);

  await table.getByRole("searchbox").fill("ile");
  assert.deepEqual(await table.locator("tbody td:first-child").allInnerTexts(), ["Île"]);
});

inGallery("paper gets whole tables, and figures that fit", async (page, figure) => {
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  assert.equal(await figure("Places").locator("tbody tr").count(), 32);
  const widths = await page.locator(".drawing > svg").evaluateAll((all) => all.map((one) => one.clientWidth));
  assert.ok(Math.max(...widths) <= 680, `${widths}`);
});

onPage("hostile-names.html", "names stay text in the page and in every download", async (page, figure) => {
  const name = "</script><img src=x onerror=alert(1)>";
  await page.getByRole("combobox", { name: "Region" }).selectOption({ label: name });
  assert.equal(await page.locator("img").count(), 0);

  const picture = await saved(page, figure(name), "SVG");
  assert.match(picture.name, /^[a-z\d-]+\.svg$/);
  const parsed = await page.evaluate((text) => {
    const root = new DOMParser().parseFromString(text, "image/svg+xml");
    return {
      foreign: root.querySelectorAll("parsererror, img, script").length,
      title: root.title,
      paths: root.querySelectorAll("path").length,
    };
  }, picture.text);
  assert.equal(parsed.foreign, 0);
  assert.ok(parsed.title.startsWith(name) && parsed.paths > 1);

  const { text } = await saved(page, figure("region by region"), "CSV");
  assert.deepEqual(new Set(csvParse(text).map(({ region }) => region)), new Set(["'=1+1", name]));
});
