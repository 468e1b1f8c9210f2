// The report's page, used as a reader would use it. Every test also fails on a script error or a request.

import assert from "node:assert/strict";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { launch } from "./chromium.js";
import { HOSTILE_NAME, HOSTILE_PATH, MARKUP, fullReport, hostileReport, scoredReport, smallReport, stressedReport } from "./reports.js";

/** @typedef {import("playwright-core").Page} Page */

const scratch = mkdtempSync(join(tmpdir(), "wren-conform-browser-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));
const small = smallReport(mkdtempSync(join(scratch, "small")));
const scored = scoredReport(mkdtempSync(join(scratch, "scored")));
const stressed = stressedReport(mkdtempSync(join(scratch, "stressed")));
const hostile = hostileReport(mkdtempSync(join(scratch, "hostile")));
const full = fullReport(mkdtempSync(join(scratch, "full")));
const browser = await launch();
after(() => browser.close());

/** @param {string} site */
const indexOf = (site) => pathToFileURL(join(site, "index.html")).href;

/**
 * @param {string} name
 * @param {string} url
 * @param {(page: Page) => Promise<void>} steps
 * @param {import("playwright-core").BrowserContextOptions} options
 */
function visit(name, url, steps, options = {}) {
  test(name, { timeout: 120_000 }, async () => {
    const page = await browser.newPage({ offline: true, ...options });
    /** @type {string[]} */
    const troubles = [];
    page.on("pageerror", (error) => troubles.push(error.message));
    page.on("console", (message) => troubles.push(message.text()));
    page.on("request", (request) => request.isNavigationRequest() || troubles.push(request.url()));
    try {
      await page.goto(url);
      await steps(page);
    } finally {
      await page.close();
      assert.deepEqual(troubles, []);
    }
  });
}

/** Waits until the visible elements have these texts. @param {Page} page @param {string} selector @param {string[]} texts */
async function shows(page, selector, texts) {
  const read = async () => {
    const found = await page.locator(selector).filter({ visible: true }).allInnerTexts();
    return found.map((text) => text.replace(/\s+/g, " ").trim());
  };
  for (let tries = 0; tries < 100 && JSON.stringify(await read()) !== JSON.stringify(texts); tries++) {
    await page.waitForTimeout(100);
  }
  assert.deepEqual(await read(), texts);
}

/** @param {Page} page @param {string | RegExp} name */
const follow = (page, name) => page.locator("a:visible", { hasText: name }).first().click();

/** @param {Page} page @param {string} text The text of the element to stop at. */
async function tabTo(page, text) {
  for (let presses = 0; presses < 30; presses++) {
    await page.keyboard.press("Tab");
    if ((await page.evaluate(() => document.activeElement?.textContent)) === text) return;
  }
  assert.fail(`the Tab key does not reach “${text}”`);
}

visit("the matrix gives each level's rate, and a bar to match", indexOf(small), async (page) => {
  await shows(page, "#matrix tr", ["Chapter reference port", "Range 3 tests 100% 33.3%", "own 1 test 0% 0%"]);
  const bars = await page.locator("#matrix td >> nth=1 >> .bar").all();
  const lengths = bars.map((bar) => bar.evaluate((each) => getComputedStyle(each).getPropertyValue("--passed")));
  assert.deepEqual(await Promise.all(lengths), ["666", "666", "333"]);
  await page.locator(".levels").getByText("line").click();
  await shows(page, "#matrix tbody tr >> nth=0", ["Range 3 tests 100% 66.6%"]);
  await shows(page, ".card b", ["75.0%", "50.0%"]);
});

visit("links lead down to a rule, a source and a diff, and Back leads up", indexOf(small), async (page) => {
  await follow(page, /^Range$/);
  await shows(page, ".rules td", ["1/1", "0/1", "2/2", "1/2"]);
  await follow(page, "range.class.equality");
  await shows(page, ".tests tbody tr", ["equal.wren t/ pass pass", "unequal.wren t/ pass fail"]);
  assert.match(await page.innerText("blockquote"), /^Two ranges are equal/);
  await follow(page, "unequal.wren");
  await shows(page, ".source .fault", ["System.print((1..3) == (1...4)) //> false"]);
  await shows(page, ".diff .expected", ["false"]);
  await shows(page, ".diff .actual", ["true"]);
  await page.goBack();
  await shows(page, "h2", ["range.class.equality"]);
});

visit("search finds paths, rules and error messages", indexOf(small), async (page) => {
  await page.fill("#search", "UNEQUAL");
  await shows(page, "#view tbody a", ["unequal.wren"]);
  await page.fill("#search", "class.creation");
  await shows(page, "#view tbody a", ["range.class.creation", "bound.wren"]);
  await page.fill("#search", "limit bad");
  await shows(page, "#view tbody a", ["bound.wren"]);
  await page.fill("#search", "(.*[ nowhere");
  await shows(page, ".empty", ["No test here matches the search."]);
});

visit("“only where they differ” hides what all pass and what all fail", indexOf(small), async (page) => {
  await page.getByLabel("Only where they differ").check();
  await shows(page, "tbody a", ["Range", "bound.wren", "unequal.wren"]);
  await page.locator(".levels").getByText("outcome").click();
  await shows(page, "tbody a", ["Range", "unequal.wren"]);
  await follow(page, /^Range$/);
  await shows(page, "#view tbody a", ["range.class.equality", "unequal.wren"]);
});

visit("the menu narrows the page to one implementation's failures", indexOf(small), async (page) => {
  await page.selectOption("#failing", "All failures");
  await shows(page, ".tests a", ["bound.wren", "agreed.wren", "unequal.wren"]);
  await page.selectOption("#failing", "Failures of reference");
  await page.reload();
  await shows(page, "tbody a", ["own", "agreed.wren"]);
});

visit("an address opens its test or rule, with its options", `${indexOf(small)}#/test/t/bound.wren`, async (page) => {
  await shows(page, ".verdicts li", ["pass reference", "message port"]);
  await shows(page, ".diff .actual", ["runtime error on line 2: Bad limit."]);
  await page.goto(`${indexOf(small)}#/rule/range.class.equality?level=line&differ`);
  await shows(page, ".tests a", ["unequal.wren"]);
  assert.ok((await page.isChecked("#differ")) && (await page.isChecked("[value=line]")));
  for (const fragment of ["#/test/%E0%A4", "#/constructor/x", "#/rule/__proto__?level=]&failing=nobody"]) {
    await page.goto(indexOf(small) + fragment);
    await page.reload();
    await shows(page, "h2", ["Not found"]);
  }
});

visit("the overview leads to each cause, its smallest test and its diff", indexOf(scored), async (page) => {
  await follow(page, "1 cause behind 2 failures");
  await shows(page, "h2", ["What to fix first in port"]);
  await shows(page, ".cause .quoted", ["System.print(1) //> 1"]);
  await follow(page, "2 tests");
  await page.reload();
  await shows(page, ".tests a", ["valid.wren", "valid_too.wren"]);
});

visit("flaky and unproven passes are not shown as plain ones", indexOf(scored), async (page) => {
  await shows(page, ".card p.at >> nth=5", ["25.0% 1 passed (1 flaky), 2 failed, 0 skipped, 1 unproven"]);
  await page.fill("#search", "unproven");
  await shows(page, ".tests tbody tr", ["invalid.wren t/gadgets/ pass unproven"]);
  await page.goto(`${indexOf(scored)}#/test/t/flaky.wren`);
  await shows(page, ".verdicts li", ["pass reference", "flaky port"]);
  assert.match(await page.innerText(".finding"), /assed on attempt 2/);
});

visit("each other score has a view, with its failures", indexOf(scored), async (page) => {
  await follow(page, "embedding");
  await shows(page, "#view .totals td", ["not run", "50.0% 1 passed, 1 failed, 0 skipped"]);
  await shows(page, ".tests tbody tr", ["wrong.wren t/api/ not run fail"]);
  await follow(page, "1 cause behind 1 failure");
  await shows(page, "h2", ["What to fix first in port, in the embedding API"]);
  await page.goto(`${indexOf(scored)}#/score/documented`);
  await shows(page, "h2", ["Documented language"]);
});

visit("the stress score leads to a failing variant, and on to its test", indexOf(stressed), async (page) => {
  await follow(page, "stress");
  await shows(page, "#view .totals tbody th", ["All", "hot", "gc", "nested", "deep"]);
  await shows(page, "#view .totals tbody tr >> nth=1", ["hot 100% 0%"]);
  await follow(page, "one.wren@hot");
  await page.reload();
  await shows(page, ".verdicts li", ["pass reference", "fail port"]);
  await shows(page, ".source", ["System.print(1) //> 1"]);
  await follow(page, "its test");
  await shows(page, ".verdicts li", ["pass reference", "pass port"]);
  await shows(page, ".tests a", ["one.wren@gc-compile", "one.wren@gc-hot", "one.wren@hot"]);
  await page.goto(`${indexOf(stressed)}#/cause/port/t/one.wren@hot`);
  await follow(page, "What to fix first in port, under stress");
  assert.match(await page.innerText(".cause"), /Smallest test: t\/one\.wren@/);
});

visit("a rule shows its basis, and links to the book", `${indexOf(scored)}#range.class.equality`, async (page) => {
  await shows(page, "h2", ["range.class.equality"]);
  assert.match(await page.innerText("blockquote .hint"), /^(Documented|Tested|Observed|Decided)/);
  assert.equal(await page.getAttribute("blockquote .book", "href"), "../book/rule.html#range.class.equality");
});

visit("the keyboard alone reaches a diff, the search and the options", indexOf(small), async (page) => {
  for (const name of ["Range", "range.class.equality"]) {
    await tabTo(page, name);
    await page.keyboard.press("Enter");
    await shows(page, "h2:focus", [name]);
  }
  await tabTo(page, "unequal.wren");
  await page.keyboard.press("Enter");
  await shows(page, ".diff .actual", ["true"]);
  await page.goBack();
  await shows(page, "a:focus", ["unequal.wren"]);

  await page.keyboard.type("/t/bound");
  await shows(page, "#view tbody a", ["bound.wren"]);
  for (const key of ["Escape", "Tab", "ArrowLeft", "Tab", "Tab", "Space"]) await page.keyboard.press(key);
  await shows(page, "#view tbody a", ["unequal.wren"]);
  assert.equal(new URL(page.url()).hash, "#/rule/range.class.equality?level=line&differ");
});

/** @param {Page} page */
const staysNarrow = async (page) => {
  const overflow = () => document.documentElement.scrollWidth - document.documentElement.clientWidth;
  for (const next of ["#matrix tbody a", ".tests tbody a", "h1 a"]) {
    assert.equal(await page.evaluate(overflow), 0, page.url());
    const title = await page.title();
    await page.locator(next).first().click();
    while ((await page.title()) === title) await page.waitForTimeout(50);
  }
};
const PHONE = { viewport: { width: 320, height: 640 }, hasTouch: true };
visit("five columns fit a phone", indexOf(full.site), staysNarrow, PHONE);
visit("long names and long output fit a phone", indexOf(hostile), staysNarrow, PHONE);

/** @param {Page} page */
const followsTheme = async (page) => {
  const isDark = async () => {
    const color = await page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);
    return Number(/\d+/.exec(color)?.[0]) < 128;
  };
  assert.equal(await isDark(), true);
  await page.getByRole("button", { name: "Dark theme", pressed: true }).click();
  assert.equal(await isDark(), false);
};
visit("the theme follows the system, until the button changes it", indexOf(small), followsTheme, { colorScheme: "dark" });

visit("hostile names, paths and output stay text", indexOf(hostile), async (page) => {
  await shows(page, "#matrix thead th", ["Chapter", HOSTILE_NAME, "reference incomplete"]);
  assert.match(await page.innerText(".notices"), /reference: The run is partial/);
  await page.fill("#search", MARKUP);
  await follow(page, "#b?c=&d.wren");
  await page.reload();
  await shows(page, "h2", [HOSTILE_PATH]);
  await shows(page, ".source", [`System.print(1) //> ${MARKUP}`]);
  const escapes = String.raw`\x1b[31m\u202e\xff\x00`;
  await shows(page, ".diff .actual", [`${MARKUP}!`, `${"W".repeat(160)}…`, escapes]);
  assert.equal(await page.locator("img, svg, #injected").count(), 0);
  assert.equal(await page.locator("script").count(), 2);
  assert.equal(await page.evaluate(() => "ran" in window), false);
});

const badge = readdirSync(hostile).find((name) => name.startsWith("badge-svg")) ?? "";
visit("a hostile name stays text in a badge", pathToFileURL(join(hostile, badge)).href, async (page) => {
  const texts = await page.locator("text").allTextContents();
  assert.deepEqual(texts, [`Wren test results: ${HOSTILE_NAME}`, "0%"]);
  assert.equal(await page.locator("parsererror, svg svg").count(), 0);
});

visit("thousands of matches are drawn a page at a time", `${indexOf(full.site)}#/?differ`, async (page) => {
  await shows(page, ".tests thead th >> nth=0", [`${full.testCount} tests`]);
  assert.equal(await page.locator(".tests tbody tr").count(), 100);
  await page.click(".more");
  assert.equal(await page.locator(".tests tbody tr").count(), 200);
  assert.equal(await page.locator(".tests tbody tr:nth-child(101) a:focus").count(), 1);
});

/** @param {Page} page */
const hasRates = (page) => shows(page, "#matrix tbody tr >> nth=0", ["Range 3 tests 100% 33.3%"]);
visit("the matrix needs no JavaScript", indexOf(small), hasRates, { javaScriptEnabled: false });
