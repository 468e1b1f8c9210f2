// The book, used as a reader would use it.

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { BOOK, SITE, reads, visit } from "./reader.js";

/** @typedef {import("playwright-core").Page} Page */
/** @typedef {import("playwright-core").Locator} Locator */

const PAGES = readdirSync(BOOK).filter((name) => name.endsWith(".html"));
const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };
const MARKUP = `</textarea></script><img src=x onerror="console.log('ran')">`;

/** @param {Page} page */
const example = (page) => page.locator('[id="range.class.equality"] .runner');
/** @param {Page} page */
const workbench = (page) => page.locator("#workbench");
/** @param {Locator} runner @param {string} name */
const press = (runner, name) => runner.getByRole("button", { name, exact: true }).click();

/** @param {Locator} runner @param {string} code @param {RegExp} summary */
async function run(runner, code, summary) {
  await runner.getByRole("textbox").fill(code);
  await press(runner, "Run");
  await reads(runner.locator(".summary"), summary);
}

for (const [place, address] of [["a server", "range.html"], ["the disk", pathToFileURL(join(BOOK, "range.html")).href]]) {
  visit(`an example is edited, run and reset, from ${place}`, address, async (page) => {
    const runner = example(page);
    const [field, summary] = [runner.getByRole("textbox"), runner.locator(".summary")];
    const original = await field.inputValue();
    await press(runner, "Run");
    await reads(summary, /^Passed/);
    await reads(runner.locator(".output"), /^true\nfalse\n$/);

    await field.press("Control+End");
    await field.pressSequentially("\nSystem.print((1..4).toList) //> [1, 2]");
    await reads(summary, /^Edited/);
    await field.press("Control+Enter");
    await reads(summary, /^Failed Line 3: wrong output$/);
    await reads(runner.locator(".output"), /^true\nfalse\n\[1, 2, 3, 4\]\n$/);
    await reads(runner.locator(".expected code"), /^\[1, 2\]$/);
    await reads(runner.locator(".actual code"), /^\[1, 2, 3, 4\]$/);

    await press(runner, "Reset");
    assert.equal(await field.inputValue(), original);
    assert.equal(await summary.textContent(), "");
  });
}

visit("the playground gives the harness's verdicts", "playground.html", async (page) => {
  const runner = workbench(page);
  await press(runner, "Run");
  await reads(runner.locator(".summary"), /^Passed/);
  await run(runner, "System.print(1) // expect: 1", /^Passed/);
  await run(runner, "\nnull.x //! runtime error: No.", /^Failed Line 2/);
  await reads(runner.locator(".error"), /^Null does not implement 'x'\./);
  await run(runner, "var //! compile eror", /^Invalid Line 1/);
  await run(runner, "// skip: Not today.\nSystem.print(1) //> 1", /^Skipped Not today/);
  await run(runner, "System.print(1)", /^Finished .* not judged/);
  await run(runner, '["a", "b"][4294967296] //! runtime error: Subscript out of bounds.', /^Passed/);
  await run(runner, `System.print(${"[".repeat(200)}${"]".repeat(200)}.count) //> 1`, /^Passed/);
  await run(runner, "while (System.clock < 0.01) {}\n//@ silent", /^Passed/);
});

visit("Stop ends a script that never would, and keeps what it printed", "range.html", async (page) => {
  const runner = example(page);
  await run(runner, 'System.print("under way")\nwhile (true) {}', /^Running/);
  await reads(runner.locator(".output"), /^under way\n$/);
  const closed = new Promise((resolve) => page.workers()[0].on("close", resolve));
  await press(runner, "Stop");
  await reads(runner.locator(".summary"), /^Stopped/);
  await closed;
  await reads(runner.locator(".output"), /^under way\n$/);
  await run(runner, "System.print(2) //> 2", /^Passed/);
});

visit("a script that reaches a limit ends, and never passes", "playground.html", async (page) => {
  const runner = workbench(page);
  await run(runner, 'var s = "x" * 1e6\nwhile (true) s.indexOf("y") //! runtime error', /^Timed out/);
  await reads(runner.locator(".error"), /fuel limit/);
  await run(runner, "List.filled(1e8, 0) //! runtime error", /memory limit of 256 MiB/);
  await run(runner, `${"(".repeat(300)}1${")".repeat(300)} //! compile error`, /nesting limit of 256/);
  await run(runner, 'while (true) System.print("x" * 999)', /^Flooded/);
  await reads(runner.locator(".output"), /Only the first 64 KiB are shown\.$/);
  await run(runner, "System.print(2) //> 2", /^Passed/);
});

visit("a shared script stays text, and runs only on a click", "playground.html", async (page) => {
  const code = `// ${MARKUP} 100% é 🐦 & + #\nSystem.print("""${MARKUP} """)\nFiber.abort("<b>bold</b>") //! runtime error: <i>.`;
  await workbench(page).getByRole("textbox").fill(code);
  await press(workbench(page), "Copy link");
  await page.getByRole("button", { name: "Copied" }).waitFor();
  const link = await page.evaluate(() => navigator.clipboard.readText());

  await page.goto("about:blank");
  /** @type {string[]} */
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(link, { waitUntil: "networkidle" });
  const runner = workbench(page);
  assert.equal(await runner.getByRole("textbox").inputValue(), code);
  await reads(page.locator("#origin"), /runs only when you press Run/);
  assert.deepEqual([page.workers(), requests.filter((url) => url.endsWith("wren.js"))], [[], []]);
  assert.equal(await runner.locator(".outcome").textContent(), "");

  await press(runner, "Run");
  await reads(runner.locator(".summary"), /^Failed/);
  assert.equal(await runner.locator(".output").textContent(), `${MARKUP} \n`);
  assert.equal(await runner.locator("img, i, .result b").count(), 0);

  // A link that is followed while the page is open takes the old verdict away, and starts nothing.
  await page.goto(`${SITE}playground.html#code=System.print(7)`);
  await reads(runner.locator(".editor"), /System\.print\(7\)/);
  assert.equal(await runner.locator(".outcome").textContent(), "");
}, { permissions: ["clipboard-read", "clipboard-write"] });

visit("a link that names no test says so", `playground.html#test=${encodeURIComponent(MARKUP)}`, async (page) => {
  await reads(page.locator("#origin"), /^The suite has no file <\/textarea>/);
});

visit("a rule leads to its tests, which run, and lead back", "range.html", async (page) => {
  const rule = page.locator('[id="range.class.equality"]');
  await rule.locator("summary").click();
  await rule.locator("li a").first().click();
  await reads(page.locator("#origin"), /^A test of .*range\.class\.equality/);
  await press(workbench(page), "Run");
  await reads(page.locator(".summary"), /^Passed/);
  await page.getByRole("link", { name: "range.class.equality" }).click();
  await page.waitForURL(`${SITE}range.html#range.class.equality`);
});

visit("a verdict leads to the report, which links back to the rule", "range.html", async (page) => {
  await page.locator('[id="range.class.equality"] .verdicts .pass', { hasText: "reference" }).first().click();
  await page.locator('a[href="../rule.html#range.class.equality"]:visible').first().click();
  await page.waitForURL(`${SITE}range.html#range.class.equality`);
  await reads(page.locator(".rule:target h3"), /^range\.class\.equality$/);
});

visit("a permanent link outlives a merge and a move", "rule.html#control.return.module", async (page) => {
  await page.waitForURL(`${SITE}modules.html#modules.run.return`);
  await page.goto(`${SITE}list.html#range.class.equality`);
  await page.waitForURL(`${SITE}range.html#range.class.equality`);
  await page.goto(`${SITE}rule.html#no.such.rule`);
  await reads(page.getByRole("alert"), /^This edition has no rule no\.such\.rule\.$/);
});

visit("search finds methods, rules and words, by the keyboard", "index.html", async (page) => {
  await page.keyboard.press("/");
  const [field, first] = [page.getByRole("combobox"), page.getByRole("option").first()];
  await field.fill("Range.isInclusive");
  await reads(first, /^Range\.isInclusive/);
  await field.fill("(((<b>");
  await reads(page.locator("#search [role=status]"), /^Nothing/);
  await field.fill("walking it does not use it up");
  await reads(first, /^range\.class\.immutable/);
  await field.press("Enter");
  await page.waitForURL(`${SITE}range.html#range.class.immutable`);
});

visit("the theme follows the system until the reader chooses", "index.html", async (page) => {
  const isDark = () => page.evaluate(() => getComputedStyle(document.documentElement).colorScheme === "dark");
  assert.ok(await isDark());
  await page.getByRole("button", { name: "Dark theme" }).click();
  await page.goto(`${SITE}range.html`);
  assert.ok(!(await isDark()));
}, { colorScheme: "dark" });

visit("without JavaScript the prose, the menu and the links work", "rule.html#range.class.equality", async (page) => {
  await page.locator(":target a").click();
  await reads(page.locator(".rule:target pre"), /^System\.print\(\(1\.\.3\) == \(1\.\.3\)\) \/\/> true/);
  assert.equal(await page.getByRole("button").count(), 1);
  await page.getByRole("button", { name: "Contents" }).click();
  await page.locator("#menu").getByRole("link", { name: "Fibers" }).click();
  await reads(page.locator("h1"), /^Fibers$/);
}, { ...PHONE, javaScriptEnabled: false });

visit("every page fits a phone, and every example passes as it stands", "index.html", async (page) => {
  let examples = 0;
  for (const name of PAGES) {
    await page.goto(SITE + name);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.viewport.width, name);
    const outcomes = await page.locator(".runner").evaluateAll(async (runners) => {
      const outcomes = [];
      for (const runner of runners) {
        runner.querySelector("button")?.click();
        while (runner.querySelector(".stop")) await new Promise((resolve) => setTimeout(resolve, 2));
        outcomes.push([runner.querySelector(".summary b")?.textContent, runner.querySelector("textarea")?.value]);
      }
      return outcomes;
    });
    assert.deepEqual(outcomes.filter(([title]) => title !== "Passed"), [], name);
    examples += outcomes.length;
  }
  assert.ok(examples > 100);
}, PHONE);

visit("the whole suite passes on WebAssembly", "playground.html", async (page) => {
  // `ask` is the page's own way to the engine.
  /** @type {[string, {status: string, headline: string}][]} */
  const verdicts = await page.evaluate(`ask({ kind: "list" }).then(async (paths) => {
    const verdicts = [];
    for (const path of paths) verdicts.push([path, await ask({ kind: "grade", path, seed: 1 })]);
    return verdicts;
  })`);
  const others = verdicts.filter(([, { status }]) => status !== "pass");
  // The reference lacks these everywhere.
  const isExcused = /^unavailable: (custom allocator|decimal-comma locale)$/;
  assert.deepEqual(others.filter(([, { status, headline }]) => status !== "skip" || !isExcused.test(headline)), []);
  assert.ok(verdicts.length > 4000);
  console.log(`${verdicts.length - others.length} passed, 0 failed, ${others.length} skipped`);
});
