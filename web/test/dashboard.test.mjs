// Walks through the dashboard as a user does. DashboardTest starts the server, which asks for a token.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, before, test } from "node:test";
import { assertAccessible, download, drawn, launch, NARROW, open } from "./browser.mjs";

const LINK = process.env.UNDERCOUNT_URL;
const INPUTS = "../library/src/test/resources/inputs";

let browser, page, faults;
let onCourse = true;

before(async () => {
  browser = await launch();
  ({ page, faults } = await open(browser, LINK));
  page.setDefaultTimeout(90_000);
});
after(() => browser.close());

/** Each step starts where the last one ended, so after a failure the rest would only wait in vain. */
const step = (name, body) =>
  test(name, async () => {
    assert.ok(onCourse, "an earlier step failed");
    onCourse = false;
    await body();
    onCourse = true;
    assert.deepEqual(faults.splice(0), []);
  });
const shown = (selector) => page.locator(`${selector}:visible`);
const press = (name) => page.getByRole("button", { name, exact: true }).click();
const go = (name) => page.getByRole("link", { name, exact: true }).click();
const says = (selector, text) => shown(selector).filter({ hasText: text }).first().waitFor();
const choose = (name, text) =>
  page
    .getByLabel("Testing file", { exact: false })
    .first()
    .setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(text) });
const fitsItsWidth = async () =>
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), "the page scrolls sideways");

async function run() {
  await press("Run");
  await shown(".report").waitFor();
  await shown(".take-away summary").click();
}

step("it opens on the demo, and hides the token", async () => {
  await drawn(page);
  assert.match(await shown(".report h1").innerText(), /\d%/);
  assert.doesNotMatch(page.url(), /token/);
  await assertAccessible(page);
});

step("the demo's files can be practised on, and its surveys do not outlast them", async () => {
  await press("Practise on the demo's files");
  await says(".read-as", "Read tests.csv");
  assert.deepEqual(await shown(".file-name").allInnerTexts(), ["tests.csv", "surveys.csv"]);
  await page.evaluate(
    (text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], "dropped.csv"));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    },
    readFileSync(`${INPUTS}/clean.csv`, "utf8"),
  );
  await says(".read-as", "Read dropped.csv");
  assert.deepEqual(await shown(".file-name").allInnerTexts(), ["dropped.csv"]);
});

step("a column is corrected from a list, and the results come down with their command", async () => {
  await choose("my counts.csv", readFileSync(`${INPUTS}/clean.csv`, "utf8").replace(",tests,", ",Zorbs,"));
  await says(".problem", "--column");
  await assertAccessible(page);
  await page.getByLabel("Tests column").selectOption("Zorbs");
  await says(".read-as", "'Zorbs'");
  await page.getByRole("checkbox", { name: /^power-law/ }).check();
  await run();

  assert.equal(
    await shown(".take-away code").innerText(),
    "undercount estimate 'my counts.csv' --method power-law --column tests=Zorbs",
  );
  const table = await download(page, page.getByRole("button", { name: "estimates.csv" }));
  assert.equal(table.name, "estimates.csv");
  assert.match(table.text, /^region,date,method,measure,median,lower,upper\n.*,power-law,/);
  const zip = await download(page, page.getByRole("button", { name: "All files, as a zip" }));
  assert.deepEqual([zip.name, zip.text.slice(0, 2)], ["undercount-estimate.zip", "PK"]);
});

step("results say when the settings have moved on", async () => {
  assert.equal(await shown(".stale").count(), 0);
  await page.getByRole("checkbox", { name: /^power-law/ }).uncheck();
  await says(".stale", "earlier settings");
});

step("a date order is chosen from a list, and is not kept for the next file", async () => {
  await choose("days.csv", "region,date,positives,tests,population\nA,03/04/2022,5,100,9000\nB,03/04/2022,4,90,8000\n");
  await says(".problem", "--date-order");
  await says(".wanted", "Date order");
  await page.getByLabel("Date order").selectOption("dmy");
  await says(".read-as", "2022-04-03");
  await choose("other.csv", readFileSync(`${INPUTS}/clean.csv`));
  await says(".read-as", "Read other.csv");
  assert.equal(await page.getByLabel("Date order").inputValue(), "");
});

step("hostile names stay text", async () => {
  const markup = "<img src=x onerror=alert(2)>";
  const text = readFileSync(`${INPUTS}/hostile-names.csv`, "utf8").replaceAll(/(\r?\n)/g, `,${markup}$1`);
  await choose(`${markup}.csv`, text);
  await says(".read-as", `Read ${markup}.csv`);
  await run();
  await says(".report", "</script><img src=x onerror=alert(1)>");

  assert.equal(await page.locator("main img, main script, [onerror]").count(), 0);
  assert.match((await download(page, page.getByRole("button", { name: "latest.csv" }))).text, /\n'=1\+1,/);
});

step("the form and its results fit a phone", async () => {
  await page.setViewportSize(NARROW);
  for (const name of ["More about this file", "More options"]) await shown(`summary:text("${name}")`).click();
  await page.waitForFunction(() => document.documentElement.scrollWidth <= innerWidth);
  await assertAccessible(page);
});

step("a long job shows its progress and can be cancelled", async () => {
  await page.getByRole("radio", { name: /epidemic under way/ }).check();
  await shown('summary:text("More options")').click();
  await page.getByLabel("Runs", { exact: true }).fill("100000000");
  await press("Run");
  await shown("progress[value]").waitFor();
  await says(".progress", /Simulating/);
  const deleted = page.waitForResponse((response) => response.request().method() === "DELETE");
  await press("Cancel");

  assert.equal((await deleted).status(), 204);
  await says(".job", "Cancelled");
  assert.equal(await shown(".report").count(), 0);
});

step("the calculator follows the keyboard", async () => {
  await go("Risk calculator");
  await says(".risk-answer", "given 1 reported case");
  const risk = async () => Number.parseInt(await shown(".big-number").innerText());
  const first = await risk();
  await page.getByRole("slider", { name: "Reported cases" }).press("ArrowRight");
  await says(".risk-answer", "given 2 reported cases");
  assert.ok((await risk()) > first);
  await page.getByRole("slider", { name: /Reproduction number/ }).press("Home");
  await says(".risk-answer", "dies out");

  assert.equal(await risk(), 0);
  assert.equal(await shown(".repeat code").innerText(), "undercount risk --reported 2 --re 0.5 --detection 0.1");
  await page.waitForFunction(() => document.querySelectorAll(".moving-chart figure").length === 1);
  await fitsItsWidth();
  await assertAccessible(page);
  await press("Simulate, for the time left to act");
  await says(".report pre", "--re 0.5");
});

// DashboardTest then finds the server's folder empty.
step("leaving the page deletes its jobs", async () => {
  await page.goto(new URL("icon.svg", LINK).href);
});

test("without the token, the page says where to get it", async () => {
  const stranger = await open(browser, new URL("/", LINK).href);
  assert.match(await stranger.page.getByRole("alert").innerText(), /needs its token/);
});
