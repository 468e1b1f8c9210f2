// The views that list rules and tests.

/** @typedef {{title: string, content: Child[]}} View */

/** A search lists few rules at first, so that its tests are in sight. */
const RULES_FOUND_AT_FIRST = 5;

/** @param {string} title @param {Child[]} trail The links between the overview and here. @param {Child[]} content */
function view(title, trail, ...content) {
  const nav = element("nav", { "aria-label": "Breadcrumbs" }, link("", "", "Overview"), trail);
  return { title, content: [nav, element("h2", { tabindex: "-1" }, breakable(title)), ...content] };
}

/** The tables, or a remark if all are empty. @param {Child[]} tables */
function orNothing(...tables) {
  if (tables.some(Boolean)) return tables;
  const fails = state.failing !== null && (state.failing ? `fails on ${state.failing}` : "fails");
  const wanted = [state.query && "matches the search", fails, state.differ && "shows a difference"];
  return [element("p", { class: "empty" }, `No test here ${wanted.filter(Boolean).join(" and ")}.`)];
}

/** @param {string | undefined} id */
function chapterLink(id) {
  const chapter = chapters.find((chapter) => chapter.id === id);
  return chapter && link("chapter", chapter.id, chapter.title);
}

const matrixRows = [...find("#matrix tbody").querySelectorAll("tr")];

/** Brings the table of chapters up to date. Under a filter, the tests that are left follow. @returns {View} */
function overview() {
  matrixRows.forEach((row, index) => {
    row.hidden = !testsOfChapter[index].some(isShown);
    row.querySelector("a")?.setAttribute("href", address({ ...state, kind: "chapter", name: chapters[index].id }));
  });
  find("#matrix").hidden = matrixRows.every((row) => row.hidden);
  const isFiltered = state.differ || state.failing !== null;
  return { title: "", content: isFiltered ? orNothing(testTable(tests.filter(isShown))) : [] };
}

/** @returns {View} */
function searchView() {
  const found = [ruleTable(matching(rules), RULES_FOUND_AT_FIRST), testTable(matching(tests).filter(isShown))];
  return view(`Search for “${state.query.trim()}”`, [], ...orNothing(...found));
}

/** @param {string} id @returns {View | undefined} */
function chapterView(id) {
  const index = chapters.findIndex((chapter) => chapter.id === id);
  if (index < 0) return undefined;
  const totals = table("chapter", [matrixRows[index]], (original) => {
    const copy = /** @type {HTMLElement} */ (original.cloneNode(true));
    copy.hidden = false;
    copy.querySelector("a")?.replaceWith("Whole chapter");
    return copy;
  });
  if (totals) totals.querySelector("th")?.replaceChildren("Pass rate");
  const lists = [ruleTable(rules.filter((rule) => rule.chapter === id)), testTable(testsOfChapter[index].filter(isShown))];
  return view(chapters[index].title, [], totals, ...orNothing(...lists));
}

/** @param {string} id @returns {View | undefined} */
function ruleView(id) {
  const rule = rulesById.get(id);
  if (!rule) return undefined;
  const list = testTable((testsOfRule.get(rule) ?? []).filter(isShown));
  const hint = rule.chapter && ["Read all of it with ", element("code", {}, `wren-conform explain ${id}`)];
  const kind = rule.kind && element("span", { class: "caveat" }, rule.kind);
  const text = [element("p", {}, summaryOf(rule, true)), element("p", { class: "hint" }, kind, hint)];
  return view(id, [chapterLink(rule.chapter)], element("blockquote", {}, text), ...orNothing(list));
}

/** @returns {View} */
function missingView() {
  const remark = `This report has no ${state.kind} named “${state.name}”.`;
  return view("Not found", [], element("p", { class: "empty" }, remark));
}
