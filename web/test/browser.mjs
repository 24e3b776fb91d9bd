// Opens pages in headless Chromium, and watches for what no page of ours may do.
import assert from "node:assert/strict";
import axe from "axe-core";
import { chromium } from "playwright-core";

export const WIDE = { width: 1280, height: 900 };
export const NARROW = { width: 375, height: 740 };

/** The JUnit test that starts us has found the browser; see BrowserTests. */
export function launch() {
  return chromium.launch({
    executablePath: process.env.UNDERCOUNT_BROWSER,
    args: ["--disable-gpu", "--disable-quic"],
  });
}

/** Console errors, breaches of the security policy, dialogs and requests to anywhere else gather in `faults`. */
export async function open(browser, url, viewport = WIDE) {
  const page = await browser.newPage({ viewport });
  const faults = [];
  const home = url.startsWith("file:") ? url : `${new URL(url).origin}/`;
  page.on("console", (message) => {
    if (["error", "warning"].includes(message.type())) faults.push(`console: ${message.text()}`);
  });
  page.on("pageerror", (error) => faults.push(`error: ${error.stack}`));
  page.on("dialog", (dialog) => {
    faults.push(`dialog: ${dialog.message()}`);
    return dialog.dismiss();
  });
  await page.route(
    (target) => !target.href.startsWith(home) && !["blob:", "data:"].includes(target.protocol),
    (route) => {
      faults.push(`outside request: ${route.request().url()}`);
      return route.abort();
    },
  );
  await page.goto(url);
  return { page, faults };
}

/** Waits until a report is on the page and all its figures are drawn. */
export async function drawn(page) {
  await page.locator(".report").first().waitFor();
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  await page.locator(".canvas[aria-busy=true]:visible").first().waitFor({ state: "detached" });
}

/** Fails on a serious or critical violation of axe-core's rules. */
export async function assertAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => globalThis.axe.run({ preload: false, resultTypes: ["violations"] }));
  const grave = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
  assert.deepEqual(
    grave.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`),
    [],
  );
}

/** Clicks, and returns the name and the text of the file that comes down. */
export async function download(page, locator) {
  const [file] = await Promise.all([page.waitForEvent("download"), locator.click()]);
  const chunks = await (await file.createReadStream()).toArray();
  return { name: file.suggestedFilename(), text: Buffer.concat(chunks).toString("utf8") };
}
