// What must hold for every report. ReportsInBrowserTest puts them in the folder that UNDERCOUNT_REPORTS names.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { assertAccessible, drawn, launch, NARROW, open } from "./browser.mjs";

const folder = process.env.UNDERCOUNT_REPORTS;
const files = readdirSync(folder).filter((file) => file.endsWith(".html"));
assert.notEqual(files.length, 0);

/** How many of a map's shapes must have a colour. */
const MAPPED = { "states.html": 45, "countries.html": 10, "counties.html": 3100 };

const browser = await launch();
after(() => browser.close());

for (const file of files) {
  test(file, async () => {
    const { page, faults } = await open(browser, pathToFileURL(join(folder, file)).href);
    await drawn(page);
    assert.match(await page.locator("h1").innerText(), /\w+ \w+/);
    assert.notEqual(await page.locator(".drawing").count(), 0);
    assert.doesNotMatch(await page.locator("main").innerText(), /\b(NaN|undefined|null|Infinity)\b/);
    if (file in MAPPED) {
      const coloured = await page.locator("svg.map").first().locator("[fill-rule] > path:not([fill^=url])").count();
      assert.ok(coloured >= MAPPED[file], `${coloured} shapes have a colour`);
    }
    await assertAccessible(page);

    await page.setViewportSize(NARROW);
    await page.waitForFunction((width) => document.documentElement.scrollWidth <= width, NARROW.width);
    assert.deepEqual(faults, []);
    await page.close();
  });
}
