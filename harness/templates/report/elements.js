// The pieces that views are made of. Text from the report reaches the page only as text nodes and attribute values.

/** @typedef {Node | string | false | undefined} Child */

/** How many rows a table gains at a time, which keeps a view quick however many tests match. */
const PAGE_SIZE = 100;

/** @param {string} tag @param {Record<string, string>} attributes @param {...(Child | Child[])} children */
function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  for (const child of children.flat()) if (child) made.append(child);
  return made;
}

/** @param {string} selector */
function find(selector) {
  return /** @type {HTMLInputElement} */ (document.querySelector(selector));
}

/** @param {number} count @param {string} noun */
function counted(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** A link that keeps the strictness and the filters. @param {string} kind @param {string} name @param {Child[]} label */
function link(kind, name, ...label) {
  return element("a", { href: address({ ...state, kind, name, query: "" }) }, ...label);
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
  return rule.chapter ? prose(rule.summary, withLinks) : ["The specification has no rule with this id."];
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
  return element("span", { class: `chip ${kind}` }, STATUSES[test.grades[column]] ?? kind);
}

/** @param {string} grade */
function failureChip(grade) {
  const missed = { 1: state.level === "text" ? "message" : "line", 2: "line", 3: "message" }[grade];
  return element("span", { class: missed ? "chip fail near" : "chip fail" }, missed ?? STATUSES[grade] ?? "fail");
}

/** A bar for each level and a count, as in the overview. @param {Test[]} group @param {number} column */
function score(group, column) {
  /** @param {Verdict} wanted @param {string} level */
  const count = (wanted, level = state.level) =>
    group.filter((test) => verdict(test, column, level) === wanted).length;
  const isOpenEnded = openEnded.includes(column);
  const bars = LEVELS.map((level) => {
    const [passed, failed] = isOpenEnded ? [0, 0] : [count("pass", level), count("fail", level)];
    const [first, second] = [passed, passed + failed].map((stop) => Math.floor((stop * 1000) / group.length));
    return element("i", { class: `bar ${level}`, style: `--passed:${first};--judged:${second}` });
  });
  const label = count("absent") === group.length ? "not run" : `${count("pass")}/${isOpenEnded ? "?" : group.length}`;
  const figure = element("span", { class: count("fail") + count("unproven") > 0 ? "short" : "" }, label);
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
  const more = element("button", { type: "button", class: "more" });
  /** @param {number} count */
  const extend = (count) => {
    const added = items.slice(parent.childElementCount, parent.childElementCount + count).map(draw);
    parent.append(...added);
    const left = items.length - parent.childElementCount;
    more.textContent = `Show more ${noun}s (${left} left)`;
    more.hidden = left === 0;
    return added;
  };
  extend(firstPage);
  more.addEventListener("click", () => extend(PAGE_SIZE)[0].querySelector("a")?.focus());
  return more;
}

/**
 * A table with a column for each implementation, or nothing if there are no items.
 * @template T
 * @param {string} noun
 * @param {T[]} items
 * @param {(item: T) => HTMLElement} rowOf
 */
function table(noun, items, rowOf, firstPage = PAGE_SIZE) {
  if (items.length === 0) return undefined;
  const head = /** @type {HTMLElement} */ (find("#matrix thead").cloneNode(true));
  head.querySelector("th")?.replaceChildren(counted(items.length, noun));
  const body = element("tbody", {});
  const more = paged(body, noun, items, rowOf, firstPage);
  return element("section", { class: `${noun}s` }, element("table", { "aria-label": `${noun}s` }, head, body), more);
}

/** @param {Test[]} shown @param {(test: Test, column: number) => Child} cell */
function testTable(shown, cell = chip) {
  return table("test", shown, (test) => {
    const cut = test.path.lastIndexOf("/") + 1;
    const name = link("test", test.path, ...breakable(test.path.slice(cut)));
    return row([name, element("p", {}, test.path.slice(0, cut))], (column) => cell(test, column));
  });
}

/** Leaves out the rules whose tests the filters all hide. @param {Rule[]} candidates @param {number} [firstPage] */
function ruleTable(candidates, firstPage) {
  /** @param {Rule} rule */
  const rowOf = (rule) => {
    const name = link("rule", rule.id, ...breakable(rule.id));
    const heading = [name, " ", basisTag(rule), " ", bookLink(rule, "spec"), element("p", {}, summaryOf(rule, false))];
    return row(heading, (column) => score(testsOfRule.get(rule) ?? [], column));
  };
  const shown = candidates.filter((rule) => testsOfRule.get(rule)?.some(isShown));
  return table("rule", shown, rowOf, firstPage);
}
