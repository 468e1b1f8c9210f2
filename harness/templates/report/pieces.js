// The pieces that views are made of.

/** How many rows a table gains at a time, which keeps a view quick however many tests match. */
const PAGE_SIZE = 100;

/** A link that keeps the strictness and the filters. @param {string} kind @param {string} name @param {Child[]} label */
function link(kind, name, ...label) {
  return element("a", { href: addressOf(kind, name) }, ...label);
}

/** A name that may wrap after its separators. @param {string} name */
function breakable(name) {
  return name.split(/(?<=[/_.])/).flatMap((part) => [part, element("wbr", {})]);
}

/** @param {Prose} parts @param {boolean} withLinks Whether to link the rules that it names. */
function prose(parts, withLinks = false) {
  return parts.map((text, index) => {
    if (index % 2 === 0) return text;
    return element("code", {}, withLinks && rulesById.has(text) ? link("rule", text, text) : text);
  });
}

/** @param {Rule} rule @param {boolean} withLinks */
function summaryOf(rule, withLinks) {
  return rule.summary[0] || rule.summary.length > 1 ? prose(rule.summary, withLinks) : ["The specification has no rule with this id."];
}

/** The kind of a rule's basis, in one word. @param {Rule} rule */
function basisTag({ basis }) {
  return basis && element("span", { class: `basis ${basis[0]}`, title: basis[1].join("") }, basis[0]);
}

/** A link to a rule in the specification's site, if there is one. @param {Rule} rule @param {string} label */
function bookLink(rule, label) {
  return book && rule.chapter && element("a", { class: "book", href: `${book}rule.html#${rule.id}` }, label);
}

/** A rule's id, basis and summary, as running text. @param {Rule} rule */
function citation(rule) {
  return [link("rule", rule.id, rule.id), " ", basisTag(rule), " ", ...summaryOf(rule, true), " ", bookLink(rule, "spec")];
}

/** @param {Test} test @param {number} column @param {string} level */
function chip(test, column, level = state.level) {
  const kind = verdict(test, column, level);
  if (kind === "pass" && test.flaky?.includes(column)) return element("span", { class: "chip flaky" }, "flaky");
  if (kind === "fail") return failureChip(test.grades[column]);
  return element("span", { class: `chip ${test.grades[column] === "w" ? "waived" : kind}` }, STATUSES[test.grades[column]] ?? kind);
}

/** @param {string} grade */
function failureChip(grade) {
  const missed = { 1: state.level === "text" ? "message" : "line", 2: "line", 3: "message" }[grade];
  return element("span", { class: missed ? "chip fail near" : "chip fail" }, missed ?? STATUSES[grade] ?? "fail");
}

/** A bar for each level and a count, as in the overview. @param {number} index Its place among the scores. */
function score(index) {
  const levels = details.scores[index];
  const bars = levels.map(([, passed, judged], level) =>
    element("i", { class: `bar ${LEVELS[level]}`, style: `--passed:${passed};--judged:${judged}` }));
  const [fraction, , , fallsShort] = levels[LEVELS.indexOf(state.level)];
  const figure = element("span", { class: fallsShort ? "short" : "" }, fraction);
  return element("div", { class: "score" }, element("span", { class: "bars" }, bars), figure);
}

/** @param {Child | Child[]} heading @param {(column: number) => Child} cell */
function row(heading, cell) {
  const cells = columns.map((_, column) => element("td", {}, cell(column)));
  return element("tr", {}, element("th", { scope: "row" }, heading), cells);
}

/**
 * Fills the parent with the first items, and returns a button that adds the rest a page at a time.
 * @template T
 * @param {HTMLElement} parent
 * @param {string} noun
 * @param {T[]} items
 * @param {(item: T) => HTMLElement} draw
 * @param {number} firstPage
 */
function paged(parent, noun, items, draw, firstPage) {
  /** @param {number} count */
  const extend = (count) => {
    const added = items.slice(parent.childElementCount, parent.childElementCount + count).map(draw);
    parent.append(...added);
    const left = items.length - parent.childElementCount;
    more.textContent = `Show more ${noun}s (${left} left)`;
    more.hidden = left === 0;
    return added;
  };
  const more = button("", "more", () => {
    extend(PAGE_SIZE)[0].querySelector("a")?.focus();
    notePlace({ shown: { ...place.shown, [noun]: parent.childElementCount } });
  });
  extend(place.shown[noun] ?? firstPage);
  return more;
}

/**
 * A table with a column for each implementation, or nothing if there are no items.
 * @template T
 * @param {string} look Its class.
 * @param {string} noun
 * @param {T[]} items
 * @param {(item: T) => HTMLElement} rowOf
 */
function table(look, noun, items, rowOf, firstPage = PAGE_SIZE) {
  if (items.length === 0) return undefined;
  const head = /** @type {HTMLElement} */ (find("#matrix thead", HTMLElement).cloneNode(true));
  head.querySelector("th")?.replaceChildren(counted(items.length, noun));
  const body = element("tbody", {});
  const more = paged(body, noun, items, rowOf, firstPage);
  return element("section", { class: look }, element("table", { "aria-label": `${noun}s` }, head, body), more);
}

/**
 * A table for the tests behind each score, so that its count is the one that the score gives.
 * @param {Test[]} shown
 * @param {{cell?: (test: Test, column: number) => Child, firstPage?: number}} options
 */
function testTables(shown, { cell = chip, firstPage } = {}) {
  /** @param {Test} test */
  const rowOf = (test) => {
    const cut = test.path.lastIndexOf("/") + 1;
    const name = link("test", test.path, ...breakable(test.path.slice(cut)));
    return row([name, element("p", {}, test.path.slice(0, cut))], (column) => cell(test, column));
  };
  const nouns = Object.entries({ "": "test", own: "own test", embedding: "API test", stress: "variant" });
  return nouns.map(([id, noun]) => table("tests", noun, shown.filter((test) => scoreOf(test) === id), rowOf, firstPage));
}

/** Leaves out the rules whose tests the filters all hide. @param {Rule[]} candidates @param {number} [firstPage] */
function ruleTable(candidates, firstPage) {
  /** @param {Rule} rule */
  const rowOf = (rule) => {
    const name = link("rule", rule.id, ...breakable(rule.id));
    const heading = [name, " ", basisTag(rule), " ", bookLink(rule, "spec"), element("p", {}, summaryOf(rule, false))];
    return row(heading, (column) => rule.scores && score(rule.scores[column]));
  };
  const shown = candidates.filter((rule) => testsOfRule.get(rule)?.some(isShown));
  return table("rules", "rule", shown, rowOf, firstPage);
}
