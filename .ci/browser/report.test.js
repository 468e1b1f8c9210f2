// The report's page, used as a reader would use it.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { HOSTILE_NAME, HOSTILE_PATH, MARKUP, made } from "./reports.js";
import { serve } from "./server.js";
import { PHONE, eventually, visit } from "./tab.js";

/** @typedef {import("./tab.js").Tab} Tab */

const [small, scored, stressed, hostile, full, fork, batch] = made().map((folder) => pathToFileURL(join(folder, "site", "index.html")).href);
const [smallFolder, scoredFolder, , hostileFolder, fullFolder] = made();
/** @type {{path: string, rules: string[]}[]} */
const suite = JSON.parse(readFileSync(join(fullFolder, "0.json"), "utf8")).tests;
const served = await serve(join(smallFolder, "site"));

/** @param {Tab} tab @param {string} text The text of the element to stop at. */
async function tabTo(tab, text) {
  for (let presses = 0; presses < 30; presses++) {
    await tab.press("Tab");
    if ((await tab.ask(() => document.activeElement?.textContent)) === text) return;
  }
  assert.fail(`the Tab key does not reach “${text}”`);
}

/** @param {Tab} tab @param {string} label */
const chooseFailures = (tab, label) => tab.page.select("#failing", label);

visit("the matrix gives each level's rate, and a bar to match", small, async (tab) => {
  await tab.shows("#matrix tr", ["Chapter reference port", "Range 3 tests 100% 33.3%", "own 1 test 0% 0%"]);
  const lengths = await tab.page.$$eval("#matrix tr:first-child td:last-child .bar", (bars) =>
    bars.map((bar) => getComputedStyle(bar).getPropertyValue("--passed")));
  assert.deepEqual(lengths, ["666", "333", "666", "333"]);
  await tab.click(".levels span", "line");
  await tab.shows("#matrix tbody tr:first-child", ["Range 3 tests 100% 66.6%"]);
  await tab.shows(".card p b", ["75.0%", "50.0%"]);
  assert.deepEqual(tab.requests.filter((url) => !url.startsWith("data:")), []);
});

visit("links lead down to a rule, a source and a diff, and Back leads up", small, async (tab) => {
  await tab.follow("Range");
  await tab.shows(".rules td", ["1 of 1", "0 of 1", "2 of 2", "1 of 2"]);
  await tab.follow("range.class.equality");
  await tab.shows(".tests tbody tr", ["equal.wren t/ pass pass", "unequal.wren t/ pass fail"]);
  await tab.reads("blockquote", /^Two ranges are equal/);
  await tab.follow("unequal.wren");
  await tab.shows(".source .fault", ["System.print((1..3) == (1...4)) //> false"]);
  await tab.shows(".diff :is(.expected, .actual)", ["false", "true"]);
  await tab.back();
  await tab.shows("h2", ["range.class.equality"]);
});

visit("search finds paths, rules, messages and causes, as people type them", small, async (tab) => {
  for (const [query, ...found] of [
    ["UNEQUAL", "unequal.wren"],
    ["class.creation", "range.class.creation", "bound.wren"],
    ["“Bad limits”,", "bound.wren"],
    ["System.print((1..3) == (1..3))", "equal.wren"],
    ["FAIL /home/t/unequal.wren:2: wrong output", "unequal.wren"],
  ]) {
    await tab.fill("#search", query);
    await tab.shows("h2", [`Search for “${query}”`]);
    await tab.shows("#view tbody a", found);
  }
  await tab.fill("#search", "(.*[ nowhere");
  await tab.shows(".empty", ["No test here matches the search."]);
  await tab.press("Escape");
  await tab.shows("#view h2", []);
  const causes = await tab.texts("#causes li a");
  assert.notDeepEqual(causes, []);
  for (const cause of causes) {
    await tab.fill("#search", cause);
    await tab.shows("#view h2", [`Search for “${cause}”`]);
    await eventually(async () => assert.ok((await tab.texts("#view .leading a")).some((text) => text.startsWith(cause)), cause));
  }
});

visit("search finds a method's rules and tests first, even if it is inherited", full, async (tab) => {
  for (const [query, rule] of [
    ["List.map", "sequence.map."],
    ["names.where { |x| x }", "sequence.where."],
    ["insert()", "list.insert."],
    ["list/insert", "list.insert."],
    ["text.substring(0, 2)", "string.slice."],
  ]) {
    await tab.fill("#search", query);
    await tab.shows("#view h2", [`Search for “${query}”`]);
    await tab.reads(".rules tbody a", new RegExp(`^${rule}`));
    const path = (await tab.text(".tests tbody p")) + (await tab.text(".tests tbody a"));
    assert.ok(suite.find((test) => test.path === path)?.rules.some((id) => id.startsWith(rule)), `${query}: ${path}`);
  }
});

visit("Back and Escape both lead from a search to the rows and the scroll that it was begun on", `${full}#/chapter/string`, async (tab) => {
  const [rows, last] = [".tests tbody tr", ".tests tbody tr:last-child a"];
  await tab.click(".tests .more");
  await tab.has(rows, 200);
  await tab.box(last, "", { mayScroll: true });
  const top = await tab.scrollTop();
  for (const leave of [() => tab.back(), () => tab.press("Escape"), () => tab.back()]) {
    await tab.press("/");
    await tab.hasInSight("#search");
    await tab.page.keyboard.type("fiber");
    await tab.shows("#view h2", ["Search for “fiber”"]);
    await leave();
    await tab.has(rows, 200);
    await tab.isScrolledTo(top);
  }
});

visit("a search is one step of the history, and leaves the view that it was typed on", small, async (tab) => {
  await tab.follow("Range");
  await tab.click("#search");
  for (const letters of ["bo", "und"]) {
    await tab.page.keyboard.type(letters);
    await tab.isAt(letters);
  }
  await tab.back();
  await tab.shows("h2", ["Range"]);
  await tab.reads("#search", "");
});

visit("“only where they differ” hides what all pass and what all fail, and the title keeps it", small, async (tab) => {
  await tab.click("#differ");
  await tab.shows("tbody a", ["bound.wren", "unequal.wren", "Range"]);
  await tab.click(".levels span", "outcome");
  await tab.shows("tbody a", ["unequal.wren", "Range"]);
  await tab.follow("Range");
  await tab.shows("#view tbody a", ["range.class.equality", "unequal.wren"]);
  await tab.click("h1 a");
  await tab.isAt("#/?level=outcome&differ");
});

visit("a filter on the overview shows its tests at once, in the counts that the card has", scored, async (tab) => {
  await chooseFailures(tab, "Failures of port");
  await tab.hasInSight("#view h2", "Failures of port");
  await tab.shows(".tests thead th:first-child", ["2 tests", "1 API test"]);
  await tab.reload();
  await tab.shows(".tests a", ["valid.wren", "valid_too.wren", "wrong.wren"]);
  await tab.reads(".card:last-child p.message", /2 failed/);
  await chooseFailures(tab, "Failures of reference");
  await tab.reads(".empty", /^No test here fails on reference/);
});

visit("an address opens its test or rule, with its options", `${small}#/test/t/bound.wren`, async (tab) => {
  await tab.shows(".verdicts li", ["pass reference", "message port"]);
  await tab.shows(".diff .actual", ["runtime error on line 2: Bad limit."]);
  await tab.goTo("#/test/t/bound.wren?level=line");
  await tab.reads(".finding > p", /^It passes at the level “line”/);
  await tab.goTo("#/chapter/own");
  await tab.shows(".tests a", ["agreed.wren"]);
  await tab.goTo("#/rule/range.class.equality?level=line&differ");
  await tab.shows(".tests a", ["unequal.wren"]);
  await tab.has("#differ:checked, [value=line]:checked", 2);
  for (const fragment of ["#/test/%E0%A4", "#/constructor/x", "#/rule/__proto__?level=]&failing=nobody"]) {
    await tab.goTo(fragment);
    await tab.reload();
    await tab.shows("h2", ["Not found"]);
  }
});

visit("the overview leads to each cause, its smallest test and its diff", scored, async (tab) => {
  await tab.follow("1 cause behind 2 failures");
  await tab.shows("h2", ["What to fix first in port"]);
  await tab.shows(".cause .quoted", ["System.print(1) //> 1"]);
  await tab.follow("2 tests");
  await tab.shows(".tests a", ["valid.wren", "valid_too.wren"]);
});

visit("a failure gives the command that repeats it, and names its line once", `${scored}#/test/t/gadgets/valid.wren`, async (tab) => {
  await tab.shows(".finding > p", ["Unexpected compile error on line 1"]);
  for (const [fragment, command] of [
    ["#/test/t/gadgets/valid.wren?level=line", "wren-conform run t/gadgets/valid.wren --match line --timeout 600 --impl port"],
    ["#/test/t/api/wrong.wren", "wren-conform run t/api/wrong.wren --timeout 600 --impl port-host"],
  ]) {
    await tab.goTo(fragment);
    await tab.shows(".repeat code", [command]);
    const ran = spawnSync(process.env.WREN_CONFORM ?? "", command.split(" ").slice(1), { cwd: scoredFolder, encoding: "utf8" });
    assert.match(ran.stdout, /^0 passed, 1 failed, 0 skipped$/m);
  }
  await tab.click(".copy");
  await tab.reads(".copy", /^(Copied|Selected)$/);
  await tab.goTo(`${small}#/test/t/unequal.wren`);
  await tab.shows(".repeat code", ["wren-conform run t/unequal.wren --timeout 600 -- YOUR_COMMAND"]);
  await tab.goTo(`${fork}#/test/own/wrong.wren`);
  await tab.shows(".repeat :is(code, .hint)", [
    "wren-conform run own/wrong.wren --timeout 600 --config YOUR_CONFIG --impl fork",
    "Put the path of your file of profiles in the place of YOUR_CONFIG.",
  ]);
});

visit("flaky and unproven passes are not shown as plain ones", scored, async (tab) => {
  await tab.shows(".card:last-child p.at", ["25.0% 1 passed (1 flaky), 2 failed, 0 skipped, 1 unproven"]);
  await tab.fill("#search", "unproven");
  await tab.shows(".tests tbody tr", ["invalid.wren t/gadgets/ pass unproven"]);
  await tab.goTo("#/test/t/flaky.wren");
  await tab.shows(".verdicts li", ["pass reference", "flaky port"]);
  await tab.reads(".finding", /assed on attempt 2/);
});

visit("each other score has a view, with its failures", scored, async (tab) => {
  await tab.follow("embedding");
  await tab.shows("#view .totals td", ["not run", "50.0% 1 passed, 1 failed, 0 skipped"]);
  await tab.shows(".tests tbody tr", ["wrong.wren t/api/ not run fail"]);
  await tab.follow("1 cause behind 1 failure");
  await tab.shows("h2", ["What to fix first in port, in the embedding API"]);
  await tab.goTo("#/score/documented");
  await tab.shows("h2", ["Documented language"]);
});

visit("the stress score says if it is incomplete, and leads to a variant and its test", stressed, async (tab) => {
  await tab.reads(".card:last-child dl + dl .message", /%\s+incomplete$/);
  await tab.follow("stress");
  await tab.reads("#view .totals tbody", /All[^]*hot[^]*gc[^]*nested[^]*deep/);
  await tab.shows("#view .totals tbody tr:nth-child(2)", ["hot 100% 0% not run"]);
  await tab.follow("one.wren@hot");
  await tab.shows(".verdicts li", ["pass reference", "fail port", "not run part"]);
  await tab.shows(".source", ["System.print(1) //> 1"]);
  await tab.reads(".repeat code", /^wren-conform run t\/one\.wren@hot --timeout 600 -- /);
  await tab.follow("its test");
  await tab.shows(".verdicts li", ["pass reference", "pass port", "pass part"]);
  await tab.reads(".tests", /one\.wren@hot/);
  await tab.goTo("#/cause/port/t/one.wren@hot");
  await tab.follow("What to fix first in port, under stress");
  await tab.reads(".cause", /Smallest test: t\/one\.wren@/);
});

visit("a rule shows its basis, and links to the book", `${scored}#range.class.equality`, async (tab) => {
  await tab.shows("h2", ["range.class.equality"]);
  await tab.reads("blockquote .hint", /^(Documented|Tested|Observed|Decided)/);
  await tab.has('blockquote .book[href="../book/rule.html#range.class.equality"]', 1);
});

visit("the keyboard alone reaches a diff, the search and the options", small, async (tab) => {
  for (const name of ["Range", "range.class.equality"]) {
    await tabTo(tab, name);
    await tab.press("Enter");
    await tab.shows("h2:focus", [name]);
  }
  await tabTo(tab, "unequal.wren");
  await tab.press("Enter");
  await tab.shows(".diff .actual", ["true"]);
  await tab.back();
  await tab.shows("a:focus", ["unequal.wren"]);

  await tab.page.keyboard.type("/t/bound");
  await tab.shows("h2", ["Search for “t/bound”"]);
  await tab.shows("#view tbody a", ["bound.wren"]);
  await tab.press("Escape", "Tab", "ArrowLeft", "Tab", "Tab", " ");
  await tab.shows("#view tbody a", ["unequal.wren"]);
  await tab.isAt("#/rule/range.class.equality?level=line&differ");
});

for (const [name, address] of [["five columns", full], ["long names and long output", hostile]]) {
  visit(`${name} fit a phone, and a test's verdicts are in sight`, address, async (tab) => {
    for (const next of ["#matrix tbody a", ".tests tbody a"]) {
      await tab.fitsThePhone();
      const title = await tab.text("title");
      await tab.click(next);
      await eventually(async () => assert.notEqual(await tab.text("title"), title));
    }
    await tab.fitsThePhone();
    await tab.hasInSight(".verdicts li:last-child");
  }, { viewport: PHONE });
}

visit("the theme follows the system until the button changes it, and is remembered", small, async (tab) => {
  await tab.isDark(true);
  await tab.click("#theme[aria-pressed=true]");
  await tab.isDark(false);
  await tab.reload();
  await tab.isDark(false);
});

visit("hostile names, paths and output stay text", hostile, async (tab) => {
  await tab.shows("#matrix thead th", ["Chapter", HOSTILE_NAME, "reference incomplete"]);
  await tab.reads(".notices", /reference: The run is partial/);
  await tab.fill("#search", MARKUP);
  await tab.click(".tests a", "#b?c=&d.wren");
  await tab.shows("h2", [HOSTILE_PATH]);
  await tab.reload();
  await tab.shows("h2", [HOSTILE_PATH]);
  await tab.shows(".source", [`System.print(1) //> ${MARKUP}`]);
  const escapes = String.raw`\x1b[31m\u202e\xff\x00`;
  await tab.shows(".diff .actual", [`${MARKUP}!`, `${"W".repeat(160)}…`, escapes]);
  await tab.reads(".repeat code", new RegExp(`^wren-conform run 't/<i [^']*' --timeout 600 --impl '<svg `));
  await tab.has("main img, svg, #injected", 0);
  await tab.has("script", 3);
  assert.equal(await tab.ask(() => "ran" in window), false);
});

const badge = readdirSync(join(hostileFolder, "site")).find((name) => name.startsWith("badge-svg")) ?? "";
visit("a hostile name stays text in a badge", new URL(badge, hostile).href, async (tab) => {
  await tab.shows("text", [`Wren test results: ${HOSTILE_NAME}`, "0%"]);
  await tab.has("parsererror, svg svg", 0);
});

visit("added rows, the scroll and the focus are there after Back and a reload", `${full}#/?differ`, async (tab) => {
  const [rows, row] = [".tests tbody tr", ".tests tbody tr:nth-child(90) a"];
  await tab.shows(".tests thead th:first-child", [`${suite.length} tests`]);
  await tab.has(rows, 10);
  await tab.click(".more");
  await tab.has(`${rows}:nth-child(11) a:focus`, 1);
  await tab.box(row, "", { mayScroll: true });
  const top = await tab.scrollTop();
  await tab.click(row);
  await tab.reads(".verdicts", /reference/);
  await tab.back();
  for (const step of [async () => {}, () => tab.reload()]) {
    await step();
    await eventually(async () => assert.deepEqual([await tab.count(rows), await tab.count(`${row}:focus`)], [110, 1]));
    await tab.isScrolledTo(top);
  }
});

visit("the stages are a ladder, and a young port's card leads to the one that it is at", full, async (tab) => {
  await tab.reads("#ladder tbody tr", /^\s*1\. Literals and printing \d+ tests\s+(100%\s*)+(0%\s*)+$/);
  await tab.shows(".news", ["At stage 1: Literals and printing"]);
  await tab.click(".news a");
  await tab.shows("h2", ["Stage 1. Literals and printing"]);
  await tab.reads("#view .leading a", / false$/);
  await tab.click(".tests a");
  await tab.reads("#view nav", /^OverviewStage 1/);
});

visit("a fork shows its differences, what it claims, and its own tests", fork, async (tab) => {
  await tab.shows(".card dl + dl dt", ["claimed", "own", "documented"]);
  await tab.follow("1 difference on purpose");
  await tab.shows(".difference :is(code, p)", ["Num.sqrt", "It is <b>squareRoot."]);
  await tab.click(".difference a");
  await tab.reads(".tests td", "waived");
  await tab.goTo("#/score/own");
  await tab.reads("#view .totals td", /1 passed/);
});

const importer = suite.find(({ rules }) => rules[0].startsWith("modules.path"))?.path;
visit("a test is shown with the files that it imports", `${full}#/test/${importer}`, async (tab) => {
  await tab.reads(".imported h3", /^Importedmodules\/.*\.wren$/);
  await tab.reads(".imported pre", /\w/);
});

visit("a test of the user's own is shown with the files that it imports", `${batch}#/test/t/area.wren`, async (tab) => {
  await tab.shows(".imported h3 small", ["t/parts/square.wren", "lib/side.wren"]);
  await tab.shows(".imported:last-child pre", ["var Side = 2"]);
});

visit("a run that failed though each test passed says why, and its card and badge are marked", batch, async (tab) => {
  await tab.reads(".notices", /port: The run failed: the batch host .*SIGSEGV/);
  await tab.shows(".card .caveat", ["run failed"]);
  await tab.shows("#matrix thead th", ["Chapter", "reference", "port run failed"]);
  await tab.goTo("badge-port.svg");
  await tab.shows("text", ["Wren test results: port", "100%, run failed"]);
});

visit("a page whose loading is cut short shows what came, and no control that would do nothing", `${served}index.html`, async (tab) => {
  await tab.cutShort("index.html?until=<body", "[data-theme]");
  for (const [until, last] of [["<footer", "#matrix tbody tr + tr"], ["function draw()", "[type=module]"]]) {
    await tab.cutShort(`index.html?until=${until}`, last);
    await tab.shows(".card .message b", ["75.0%", "25.0%"]);
    await tab.shows(".scripted", []);
  }
});

visit("the matrix needs no JavaScript", small, async (tab) => {
  await tab.shows("#matrix tbody tr:first-child", ["Range 3 tests 100% 33.3%"]);
}, { withoutScripts: true });
