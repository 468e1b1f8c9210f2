// The views that list rules and tests.

/** @typedef {{title: string, content: Child[]}} View */

/** A filtered overview lists few tests at first, so that the rest of it stays near. */
const FILTERED_AT_FIRST = 10;

/** @param {string} title @param {Child[]} trail The links between the overview and here. @param {Child[]} content */
function view(title, trail, ...content) {
  const nav = element("nav", { "aria-label": "Breadcrumbs" }, link("", "", "Overview"), trail);
  return { title, content: [nav, element("h2", { tabindex: "-1" }, breakable(title)), ...content] };
}

/** The tables, or a remark if all are empty. @param {Test[]} group The tests before the filters. @param {Child[]} tables */
function orNothing(group, ...tables) {
  if (tables.some(Boolean)) return tables;
  const fails = state.failing !== null && (state.failing ? `fails on ${state.failing}` : "fails");
  const wanted = [state.query && "matches the search", fails, state.differ && "shows a difference"];
  if (state.differ && columns.length < 2) return [element("p", { class: "empty" }, "There is nothing to compare with.")];
  const judged = state.differ ? [...columns.keys()] : chosenColumns();
  const doubt = fails || state.differ ? unjudged(group, judged) : "";
  return [element("p", { class: "empty" }, `No test here ${wanted.filter(Boolean).join(" and ")}.${doubt}`)];
}

/** What keeps a lack of failures or differences from being good news. @param {Test[]} group @param {number[]} judged */
function unjudged(group, judged) {
  if (judged.some((column) => openEnded.includes(column))) return " But an unknown number of tests were not run.";
  const isUnknown = (/** @type {Test} */ test) => judged.some((column) => !["pass", "fail"].includes(verdict(test, column)));
  const count = group.filter(isUnknown).length;
  return count === 0 ? "" : ` But ${counted(count, "test")} ${count === 1 ? "is" : "are"} skipped, unproven or not run.`;
}

/** The heading of a part of a view. @param {string} title */
function part(title) {
  return element("h3", { class: "part" }, title);
}

/** @param {string | undefined} id */
function chapterLink(id) {
  const chapter = chapters.find((chapter) => chapter.id === id);
  return chapter && link("chapter", chapter.id, chapter.title);
}

/** A row of the overview, as a table of its own. @param {HTMLElement} original @param {string} title */
function totalsOf(original, title) {
  const copy = /** @type {HTMLElement} */ (original.cloneNode(true));
  copy.hidden = false;
  copy.querySelector("a")?.replaceWith(title);
  const totals = table("rates", "rate", [copy], (row) => row);
  totals?.querySelector("th")?.replaceChildren("Pass rate");
  return totals;
}

const stageRows = [...(document.getElementById("ladder")?.querySelectorAll("tr") ?? [])].slice(1);
const matrixRows = [...find("#matrix tbody", HTMLElement).querySelectorAll("tr")];

/** Brings the cards and the chapters up to date. Under a filter, the tests that are left come first. @returns {View} */
function overview() {
  matrixRows.forEach((row, index) => {
    row.hidden = !testsOfChapter[index].some(isShown);
    row.querySelector("a")?.setAttribute("href", addressOf("chapter", chapters[index].id));
  });
  const stages = new Set(tests.filter(isShown).map((test) => test.stage));
  stageRows.forEach((row, index) => (row.hidden = !stages.has(index + 1)));
  document.getElementById("ladder")?.toggleAttribute("hidden", stageRows.every((row) => row.hidden));
  find("#matrix", HTMLElement).hidden = matrixRows.every((row) => row.hidden);
  for (const each of find("#overview", HTMLElement).querySelectorAll("a[data-kind]")) {
    each.setAttribute("href", addressOf(each.getAttribute("data-kind") ?? "", each.getAttribute("data-name") ?? ""));
  }
  const leading = leadingCauses("");
  find("#causes", HTMLElement).hidden = leading.length === 0;
  find("#causes div", HTMLElement).replaceChildren(...leading);
  if (!state.differ && state.failing === null) return { title: "", content: [] };
  const kind = state.failing === null ? "Tests" : state.failing ? `Failures of ${state.failing}` : "All failures";
  const heading = element("h2", { tabindex: "-1" }, kind, state.differ && " where they differ");
  const tables = testTables(tests.filter(isShown), { firstPage: FILTERED_AT_FIRST });
  return { title: "", content: [heading, ...orNothing(tests, ...tables)] };
}

/** @param {string} id @returns {View | undefined} */
function chapterView(id) {
  // A reader may type the title that the overview shows.
  const index = chapters.findIndex(chapters.some((chapter) => chapter.id === id) ? (chapter) => chapter.id === id : (chapter) => chapter.title === id);
  if (index < 0) return undefined;
  const totals = totalsOf(matrixRows[index], "Whole chapter");
  const lists = [ruleTable(rules.filter((rule) => rule.chapter === id)), ...testTables(testsOfChapter[index].filter(isShown))];
  return view(chapters[index].title, [], totals, ...orNothing(testsOfChapter[index], ...lists));
}

/** @param {string} id @returns {View | undefined} */
function ruleView(id) {
  const rule = rulesById.get(id);
  if (!rule) return undefined;
  const group = testsOfRule.get(rule) ?? [];
  const command = rule.chapter && ["Read all of it with ", element("code", {}, `wren-conform explain ${rule.id}`)];
  const hint = bookLink(rule, "Read all of it in the specification") || command;
  const kind = rule.kind && element("span", { class: "caveat" }, rule.kind);
  const text = [
    element("p", {}, summaryOf(rule, true)),
    rule.basis && element("p", { class: "hint" }, prose(rule.basis[1], true)),
    rule.aliases && element("p", { class: "hint" }, `Also known as ${rule.aliases.join(", ")}.`),
    element("p", { class: "hint" }, kind, hint),
  ];
  const uncited = element("p", { class: "empty" }, "No test in this report cites it.");
  const list = group.length > 0 ? orNothing(group, ...testTables(group.filter(isShown))) : [uncited];
  return view(rule.id, [chapterLink(rule.chapter)], element("blockquote", {}, text), ...list);
}

/** One of the scores beside the plain one, and the tests that keep it from 100%. @param {string} id */
function scoreView(id) {
  const template = document.getElementById(`score-${id}`);
  if (!(template instanceof HTMLTemplateElement)) return undefined;
  /** @param {Test} test */
  const isCounted = (test) => (id === "documented" ? test.doc !== undefined : scoreOf(test) === (id === "claimed" ? "" : id));
  /** @param {Test} test */
  const levelOf = (test) => (id === "documented" ? sharedLevel(state.level, LEVELS[test.doc ?? 0]) : state.level);
  /** @param {Test} test */
  const fails = (test) => chosenColumns().some((column) => verdict(test, column, levelOf(test)) === "fail");
  const group = id === "stress" ? variants : tests.filter(isCounted);
  const failures = testTables(group.filter(fails).filter(isShown), { cell: (test, column) => chip(test, column, levelOf(test)) });
  // The page knows only the variants that went wrong.
  const doubt = id === "stress" ? " The counts above tell of any that did not run." : unjudged(group, chosenColumns());
  const nothing = element("p", { class: "empty" }, `No test here fails.${doubt}`);
  const lists = group.some(fails) ? orNothing(group, ...failures) : [nothing];
  const leading = leadingCauses(id);
  const advice = leading.length > 0 ? [part("What to fix first"), element("div", { class: "leading" }, leading)] : [];
  return view(template.title, [], template.content.cloneNode(true), ...advice, part("Failures"), ...lists);
}

/** @returns {View} */
function missingView() {
  const remark = `This report has no ${state.kind} named “${state.name}”.`;
  return view("Not found", [], element("p", { class: "empty" }, remark));
}
