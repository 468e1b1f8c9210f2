// The book, used as a reader would use it.

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { IS_FIREFOX } from "./browsers.js";
import { engine, serve } from "./server.js";
import { PHONE, eventually, visit } from "./tab.js";

/** @typedef {import("./tab.js").Tab} Tab */

const BOOK = process.env.BOOK ?? assert.fail("BOOK must name the site's folder");
const SITE = await serve(BOOK);
const PAGES = readdirSync(BOOK).filter((name) => name.endsWith(".html"));
const MARKUP = `</textarea></script><img src=x onerror="console.log('ran')">`;
const RULE = '[id="range.class.equality"]';
const [EXAMPLE, BENCH] = [`${RULE} .runner`, "#workbench"];
const [RANGE, PLAYGROUND] = [`${SITE}range.html`, `${SITE}playground.html`];
const MINE = "System.print(6 * 7) //> 42";

/** @param {Tab} tab @param {string} runner @param {string} code @param {RegExp} summary */
async function run(tab, runner, code, summary) {
  await tab.fill(`${runner} textarea`, code);
  await tab.click(`${runner} button`, "Run");
  await tab.reads(`${runner} .summary`, summary);
}

/** @param {Tab} tab @param {string} path */
async function pick(tab, path) {
  await tab.fill("#picker input", path);
  await tab.press("Enter");
}

/** The path of a test of a rule, by the search's index. @param {Tab} tab @param {string} start @returns {Promise<string>} */
const testOf = (tab, start) =>
  tab.ask(`(start) => load("search-index.js").then(({ tests }) => tests.find(([, rule]) => rule.startsWith(start))[0])`, start);

for (const [place, address] of [["a server", RANGE], ["the disk", pathToFileURL(join(BOOK, "range.html")).href]]) {
  visit(`an example is edited, run and reset, from ${place}`, address, async (tab) => {
    const [field, summary] = [`${EXAMPLE} textarea`, `${EXAMPLE} .summary`];
    const original = await tab.text(field);
    await tab.click(`${EXAMPLE} button`, "Run");
    await tab.reads(summary, /^Passed/);
    await tab.reads(`${EXAMPLE} .output`, "true\nfalse\n");

    await tab.fill(field, `${original}\nSystem.print((1..4).toList) //> [1, 2]`);
    await tab.reads(summary, /^Edited/);
    await tab.press("Control+Enter");
    await tab.reads(summary, "Failed Line 3: wrong output");
    await tab.reads(`${EXAMPLE} .output`, "true\nfalse\n[1, 2, 3, 4]\n");
    await tab.shows(`${EXAMPLE} :is(.expected, .actual) code`, ["[1, 2]", "[1, 2, 3, 4]"]);

    await tab.click(`${EXAMPLE} button`, "Reset");
    await tab.reads(field, original);
    await tab.reads(summary, "");
    await tab.click(`${EXAMPLE} button`, "Undo reset");
    await tab.reads(field, /toList/);
  });
}

visit("the playground gives the harness's verdicts, and says each thing once", PLAYGROUND, async (tab) => {
  await tab.click(`${BENCH} button`, "Run");
  await tab.reads(".summary", /^Passed/);
  await run(tab, BENCH, "System.print(1) // expect: 1", /^Passed/);
  await run(tab, BENCH, "\nnull.x //! runtime error: No.", /^Failed Line 2: wrong error message$/);
  await tab.reads(".error", /^Null does not implement 'x'\./);
  await run(tab, BENCH, "System.print(1) //> 1\nnull.x", /^Failed Unexpected runtime error on line 2: Null does not implement 'x'\.$/);
  await run(tab, BENCH, "var //! compile eror", /^Invalid Line 1/);
  await run(tab, BENCH, "System.print(2)\n// > 2", /^Invalid Line 2: .*`\/\/>`/);
  await run(tab, BENCH, "// skip: Not today.\nSystem.print(1) //> 1", /^Skipped Not today/);
  await run(tab, BENCH, "System.print(1)", /^Finished .* not judged/);
  await run(tab, BENCH, '["a", "b"][4294967296] //! runtime error: Subscript out of bounds.', /^Passed/);
  await run(tab, BENCH, `System.print(${"[".repeat(200)}${"]".repeat(200)}.count) //> 1`, /^Passed/);
  await run(tab, BENCH, "while (System.clock < 0.01) {}\n//@ silent", /^Passed/);
});

visit("Stop ends a script that never would, and keeps what it printed", RANGE, async (tab) => {
  // An empty loop would use up its fuel in seconds, which a busy machine may need to press Stop. This one takes minutes.
  await run(tab, EXAMPLE, 'System.print("under way")\nwhile (true) System.clock', /^Running/);
  await tab.reads(`${EXAMPLE} .output`, "under way\n");
  await tab.click(`${EXAMPLE} button`, "Stop");
  await tab.reads(`${EXAMPLE} .summary`, /^Stopped/);
  await eventually(async () => assert.deepEqual(tab.page.workers(), []));
  await tab.reads(`${EXAMPLE} .output`, "under way\n");
  await run(tab, EXAMPLE, "System.print(2) //> 2", /^Passed/);
});

visit("a script that reaches a limit ends, and never passes", PLAYGROUND, async (tab) => {
  await run(tab, BENCH, 'var s = "x" * 1e6\nwhile (true) s.indexOf("y") //! runtime error', /^Timed out/);
  await tab.reads(".error", /fuel limit/);
  await run(tab, BENCH, "List.filled(1e8, 0) //! runtime error", /^Crashed with .*memory limit of 256 MiB/);
  await run(tab, BENCH, `${"(".repeat(300)}1${")".repeat(300)} //! compile error`, /nesting limit of 256/);
  await run(tab, BENCH, 'while (true) System.print("x" * 999)', /^Flooded/);
  await tab.reads(".output", /Only the first 64 KiB are shown\.$/);
  await run(tab, BENCH, "System.print(2) //> 2", /^Passed/);
});

visit("a shared script stays text, and runs only on a click", PLAYGROUND, async (tab) => {
  const code = `// ${MARKUP} 100% é 🐦 & + #\nSystem.print("""${MARKUP} """)\nFiber.abort("<b>bold</b>") //! runtime error: <i>.`;
  await tab.fill("textarea", code);
  await tab.click("button", "Copy link");
  await tab.reads(".tools > :last-child", "Copied");
  const link = await tab.clipboard();

  await tab.goTo("index.html");
  await tab.goTo(link);
  await tab.reads("textarea", code);
  await tab.reads("#origin", /runs only when you press Run/);
  await tab.reads(".outcome", "");
  assert.deepEqual(tab.requests.filter((url) => url.endsWith("wren.js")), []);

  await tab.click("button", "Run");
  await tab.reads(".summary", /^Failed/);
  await tab.reads(".output", `${MARKUP} \n`);
  await tab.shows("#origin", []);
  await tab.has(`${BENCH} :is(img, i, .result b)`, 0);

  // A link that is followed while the page is open takes the old verdict away, and starts nothing.
  await tab.goTo("#code=System.print(7)");
  await tab.reads("textarea", "System.print(7)");
  await tab.reads(".outcome", "");
});

visit("a link that names no test says so", `${PLAYGROUND}#test=${encodeURIComponent(MARKUP)}`, async (tab) => {
  await tab.reads("#origin", /^The suite has no file <\/textarea>/);
});

visit("Undo and Back both return the script that Reset took away", PLAYGROUND, async (tab) => {
  const first = await tab.text("textarea");
  await tab.fill("textarea", MINE);
  await tab.click("button", "Reset");
  await tab.reads("textarea", first);
  await tab.press("Control+z");
  await tab.reads("textarea", MINE);
  await tab.click("button", "Reset");
  await tab.reads("textarea", first);
  await tab.back();
  await tab.reads("textarea", MINE);
});

visit("a Reset can be undone after a reload, in a chapter and in the playground", RANGE, async (tab) => {
  for (const runner of [EXAMPLE, BENCH]) {
    if (runner === BENCH) await tab.goTo(PLAYGROUND);
    const original = await tab.text(`${runner} textarea`);
    await tab.fill(`${runner} textarea`, MINE);
    for (const [label, text] of [["Reset", original], ["Undo reset", MINE]]) {
      await tab.click(`${runner} button`, label);
      await tab.reload();
      await tab.reads(`${runner} textarea`, text);
    }
  }
});

visit("a link to the playground returns to the script that was left there", PLAYGROUND, async (tab) => {
  await tab.fill("textarea", MINE);
  await tab.goTo(RANGE);
  await tab.goTo(PLAYGROUND);
  await tab.reads("textarea", MINE);
});

visit("no link to the playground costs an edit", PLAYGROUND, async (tab) => {
  await tab.fill("textarea", MINE);
  await tab.goTo(RANGE);
  await tab.click(`${EXAMPLE} a`, "Playground");
  await tab.reads(`${BENCH} textarea`, /1\.\.3/);
  await tab.fill(`${BENCH} textarea`, "edited");
  await tab.back();
  await tab.click(`${EXAMPLE} a`, "Playground");
  await tab.reads(`${BENCH} textarea`, "edited");
  for (const text of [MINE, "edited"]) {
    await tab.click("#other-edits button", text);
    await tab.reads("textarea", text);
  }
});

visit("the picker takes a test's name as people give it, and keeps an edit of it", PLAYGROUND, async (tab) => {
  const path = await testOf(tab, "range.class.equality");
  await pick(tab, `FAIL suite/${path}:3: wrong output`);
  await tab.reads("#picker input", path);
  await tab.fill("textarea", MINE);
  await pick(tab, "list/insert");
  await tab.reads("#origin", /^A test of list\.insert/);
  await pick(tab, path.split("/").slice(1).join("/"));
  await tab.reads("textarea", MINE);
});

visit("the picker never costs the script in the editor", PLAYGROUND, async (tab) => {
  let release = () => {};
  engine.gate = new Promise((resolve) => (release = resolve));
  try {
    await tab.click("button", "Pick one");
    await tab.shows("#origin", ["Opening the test…"]);
    await tab.fill("textarea", MINE);
    await tab.shows("#origin", []);
  } finally {
    release();
  }
  await eventually(async () => assert.ok((await tab.count("#suite option")) > 0));
  await tab.press("Control+Enter");
  await tab.reads(".output", "42\n");
  await tab.reads("textarea", MINE);

  await pick(tab, "no/such.wren");
  await tab.shows("#origin", ["The suite has no file no/such.wren."]);
  await tab.reads("textarea", MINE);
  await pick(tab, `${await testOf(tab, "range.class.equality")}:2`);
  await tab.reads("#origin", /^A test of range/);
  await tab.fill("textarea", "1");
  await tab.reads("#origin", /^An edited copy of a test of range/);
  await tab.back();
  await tab.reads("textarea", MINE);
  await tab.shows("#origin", []);
});

visit("a script outlasts a skip to the text and a reload, even if no link can hold it", PLAYGROUND, async (tab) => {
  await tab.fill("textarea", "1");
  await tab.isAt("#code=1");
  await tab.page.focus(".skip");
  await tab.press("Enter");
  await tab.has("main:focus", 1);
  await tab.isAt("#code=1");
  for (const code of [MINE, `// ${"long ".repeat(21_000)}`]) {
    await tab.fill("textarea", code);
    await tab.reload();
    await tab.reads("textarea", code);
    await tab.shows("#origin", []);
  }
});

visit("an edited example, an open list and the place are there after Back", RANGE, async (tab) => {
  await tab.fill(`${EXAMPLE} textarea`, MINE);
  await tab.click(`${RULE} summary`);
  // The place is taken as the page is left, since a browser scrolls to what has the focus in its own time.
  await tab.ask(() => addEventListener("pagehide", () => sessionStorage.setItem("top", String(scrollY))));
  const path = await tab.text(`${RULE} li a`);
  await tab.click(`${RULE} li a`);
  await tab.reads("#origin", /^A test of .*range\.class\.equality/);
  await tab.back();
  const top = await tab.ask(() => Number(sessionStorage.getItem("top")));
  assert.ok(top > 100, `it was left at ${top}`);
  for (const step of [async () => {}, () => tab.reload()]) {
    await step();
    await tab.reads(`${EXAMPLE} textarea`, MINE);
    await tab.shows("a:focus", [path]);
    await tab.isScrolledTo(top);
  }
});

visit("a test runs, shows what it imports, and leads back to its rule", PLAYGROUND, async (tab) => {
  await pick(tab, await testOf(tab, "modules.path"));
  await tab.reads("#imports p", /^It imports modules\/.*\.wren:$/);
  await tab.click("button", "Run");
  await tab.reads(".summary", /^Passed/);
  const rule = await tab.text("#origin a");
  await tab.click("#origin a");
  await tab.isAt(`modules.html#${rule}`);
});

visit("the book and the report link to each other, and share one theme", RANGE, async (tab) => {
  await tab.isDark(true);
  await tab.click("#theme");
  await tab.click(`${RULE} .verdicts a`, "reference");
  await tab.shows("h2", ["range.class.equality"]);
  await tab.isDark(false);
  await tab.shows(".masthead nav > *", ["Specification", "Playground", "Report"]);
  await tab.click("#theme");
  await tab.click('a[href="../rule.html#range.class.equality"]');
  await tab.isAt("range.html#range.class.equality");
  await tab.reads(".rule:target h3", "range.class.equality");
  await tab.isDark(true);
});

visit("a rule leads to the guide, and the ladder of stages to the report", RANGE, async (tab) => {
  await tab.click(`${RULE} .stage`);
  await tab.shows("h2:target", ["The stages"]);
  await tab.click("#menu a", "Implementations");
  await tab.click(".ladder a", "Lists, ranges");
  await tab.reads("#view h2", /^Stage \d+\. Lists, ranges/);
  await tab.follow("The guide for implementers");
  await tab.reads("#menu [aria-current]", "Guide for implementers");
});

visit("a permanent link outlives a merge and a move", `${SITE}index.html`, async (tab) => {
  for (const [link, place] of [["rule.html#control.return.module", "modules.html#modules.run.return"], ["list.html#range.class.equality", "range.html#range.class.equality"]]) {
    await tab.goTo(link);
    await tab.isAt(place);
  }
  await tab.goTo("rule.html#no.such.rule");
  await tab.shows("[role=alert]", ["This edition has no rule no.such.rule."]);
});

visit("a page whose loading is cut short starts nothing, and leads nowhere", `${SITE}index.html`, async (tab) => {
  for (const [page, until, last] of [
    ["range", "<body", "[data-theme]"],
    ["range", "<main", "#menu"],
    ["range", "<pre", "main h1"],
    ["rule", "<dialog", ".index"],
    ["playground", '<div id="workbench', "#picker"],
  ]) {
    const address = `${page}.html?until=${encodeURIComponent(until)}#range.class.equality`;
    await tab.cutShort(address, last);
    await tab.isAt(address);
    await tab.shows(".scripted", []);
  }
});

visit("search finds what people type", `${SITE}index.html`, async (tab) => {
  await tab.press("/");
  const path = await testOf(tab, "range.class.equality");
  /** Each search, and what must be among its first three results. @type {[string, string | RegExp][]} */
  const searches = [
    ["Range.isInclusive", "Range.isInclusive"],
    ["List.map", "List.map(_)"],
    ["String.isEmpty", "String.isEmpty"],
    ["insert()", "List.insert(_,_)"],
    ["List.add(item)", "List.add(_)"],
    ['names.insert(0, "a, b")', "List.insert(_,_)"],
    ["list.where { |x| x > 1 }", "List.where(_)"],
    ["list[0]", "List.[_]"],
    ["“isEmpty”?", "Sequence.isEmpty"],
    ["`removeAt`,", "List.removeAt(_)"],
    ["negative indices", /negative/],
    ["operator overloading", /operator/i],
    ["dictionaries", "Map"],
    ["substring", "string.slice.inclusive"],
    ["text.substring(0, 2)", "string.slice.inclusive"],
    ["for loop", /^control\.for\./],
    ["||", "expressions.logical.or"],
    ["string to number", "Num.fromString(_)"],
    ["inheritence", "Inheritance"],
    ["constuctor", /constructor/i],
    ["try/catch", /^fiber\.try/i],
    ["list/insert", "List.insert(_,_)"],
    ["list/insert", /^list\/insert\//],
    ["how do I sort a list?", /sort/i],
    ["ternary", /conditional/i],
    ["Block-comment", "Block-comment"],
    [`FAIL ./cases/${path}:2: wrong output (${path}@hot)`, path],
  ];
  for (const [query, wanted] of searches) {
    await tab.fill("#search input", query);
    await eventually(async () => {
      const first = (await tab.texts("#found b")).slice(0, 3);
      assert.ok(first.some((name) => (typeof wanted === "string" ? name === wanted : wanted.test(name))), `${query}: ${first}`);
    });
  }
  // Each name from another language leads first to something that is called by the specification's word.
  const misled = `async () => {
    const index = await loadIndex();
    const leads = (name, terms) => terms.split(" ").some((term) => findings(index, name).found[0]?.name.toLowerCase().includes(term));
    return Object.entries(COMMON_NAMES).filter(([name, terms]) => !leads(name, terms + " " + name));
  }`;
  assert.deepEqual(await tab.ask(misled), []);
  await tab.fill("#search input", "(((<zzz>");
  await tab.reads("#search [role=status]", /^Nothing has any/);
  await tab.fill("#search input", "Line-comment");
  await tab.reads("#found b", "Line-comment");
  await tab.press("Enter");
  await tab.hasInSight(":target", "Line-comment");
  await tab.press("/");
  await tab.fill("#search input", "walking it does not use it up");
  await tab.reads("#found b", "range.class.immutable");
  await tab.press("Enter");
  await tab.isAt("range.html#range.class.immutable");
});

visit("on a phone the menu closes by its button, or by a tap that reaches nothing else", `${SITE}rule.html`, async (tab) => {
  const { x, y } = await tab.box("#theme");
  await tab.click("#open-menu");
  await tab.click("#menu .close");
  await tab.shows("#menu p", []);
  await tab.click("#open-menu");
  await tab.hasInSight("#menu a", "Playground");
  await tab.page.touchscreen.tap(x, y);
  await tab.shows("#menu p", []);
  await tab.isDark(true);
  await tab.click("#open-search");
  await tab.hasInSight("#search input");
  await tab.fitsThePhone();
}, { viewport: PHONE });

visit("on a phone the sections are listed, verdicts take one line, and a run's is in sight", RANGE, async (tab) => {
  await tab.click("#open-outline");
  const [section] = (await tab.texts("#outline a")).slice(-1);
  await tab.click("#outline a", section);
  await tab.shows("#outline a", []);
  await tab.hasInSight("h2:target a", section);
  assert.ok((await tab.box(`${RULE} .chip.pass`, "", { mayScroll: true })).height < 28);
  await run(tab, EXAMPLE, "for (n in 1..30) System.print(n) //> 0", /^Failed/);
  await tab.hasInSight(`${EXAMPLE} .summary b`);
}, { viewport: PHONE });

visit("without JavaScript the prose, the menu and the links work", `${SITE}rule.html#range.class.equality`, async (tab) => {
  await tab.click(":target a");
  await tab.reads(".rule:target pre", /^System\.print\(\(1\.\.3\) == \(1\.\.3\)\) \/\/> true/);
  await tab.shows("button", ["", "On this page"]);
  await tab.click("#open-menu");
  await tab.click("#menu a", "Fibers");
  await tab.shows("h1", ["Fibers"]);
}, { viewport: PHONE, withoutScripts: true });

visit("every page fits a phone, and every example passes as it stands", `${SITE}index.html`, async (tab) => {
  let examples = 0;
  // The examples give the same in any browser.
  const pages = IS_FIREFOX ? ["index.html", "playground.html", "grammar.html", "errata.html", "range.html"] : PAGES;
  for (const name of pages) {
    await tab.goTo(name);
    await tab.fitsThePhone();
    const outcomes = await tab.ask(async () => {
      const outcomes = [];
      for (const runner of document.querySelectorAll(".runner")) {
        runner.querySelector("button")?.click();
        while (runner.querySelector(".stop")) await new Promise((resolve) => setTimeout(resolve, 2));
        outcomes.push([runner.querySelector(".summary b")?.textContent, runner.querySelector("textarea")?.value]);
      }
      return outcomes;
    });
    assert.deepEqual(outcomes.filter(([title]) => title !== "Passed"), [], name);
    examples += outcomes.length;
  }
  assert.ok(examples > pages.length);
}, { viewport: PHONE });

visit("the whole suite passes on WebAssembly", PLAYGROUND, async (tab) => {
  // `ask` is the page's own way to the engine.
  const paths = /** @type {string[]} */ (await tab.ask(`() => ask({ kind: "list" })`));
  const grade = `async (paths) => {
    const verdicts = [];
    for (const path of paths) verdicts.push([path, await ask({ kind: "grade", path, seed: 1 })]);
    return verdicts;
  }`;
  /** @type {[string, {status: string, headline: string}][]} */
  const verdicts = [];
  // A few at a time, since each question to the page has a time limit.
  while (paths.length > 0) verdicts.push(.../** @type {typeof verdicts} */ (await tab.ask(grade, paths.splice(0, 50))));
  const others = verdicts.filter(([, { status }]) => status !== "pass");
  // The reference lacks these everywhere.
  const isExcused = /^unavailable: (custom allocator|decimal-comma locale)$/;
  assert.deepEqual(others.filter(([, { status, headline }]) => status !== "skip" || !isExcused.test(headline)), []);
  assert.ok(verdicts.length > 4000);
  console.log(`${verdicts.length - others.length} passed, 0 failed, ${others.length} skipped`);
}, { chromiumOnly: true });
