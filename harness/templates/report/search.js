// Finds the causes, rules and tests that have every word of a search, or are about the method that it names.

/** @typedef {Test | Rule | Cause} Findable */

/** A search lists few causes and rules at first, so that its tests are in sight. */
const FOUND_AT_FIRST = 5;

/** Each item's text in lower case, with its name on the first line. @type {Map<Findable, string>} */
const searchTexts = new Map();

/** @param {Findable} item */
function textOf(item) {
  if ("path" in item) {
    const findings = (item.notes ?? []).flatMap((note) => [note.headline, note.endings, note.diff, note.stderr].flat());
    const marks = [item.flaky && "flaky", item.unproven && "unproven"];
    return [item.path, ...item.rules.map((index) => rules[index].id), item.source, ...findings, ...marks];
  }
  if ("id" in item) return [item.id, item.summary.join(""), item.basis?.[0], item.aliases];
  return [item.summary.join(""), columns[item.column], item.tests.length];
}

/**
 * The items that have every word, starting with those that have them in their names.
 * @template {Findable} T
 * @param {T[]} items
 * @param {Word[]} words
 */
function matching(items, words) {
  /** @param {string} text */
  const hasAll = (text) => words.every(({ pattern }) => pattern.test(text));
  /** @param {T} item */
  const isNamed = (item) => hasAll(searchTexts.get(item)?.split("\n", 1)[0] ?? "");
  const found = items.filter((item) => hasAll(searchTexts.get(item) ?? ""));
  return [...found.filter(isNamed), ...found.filter((item) => !isNamed(item))];
}

/** The rules about a method: its main one, and then those of the same topic that name it. @param {Method} method */
function rulesAbout({ method: [, signature], rule }) {
  const [topic, name] = [rules[rule].id.replace(/[^.]*$/, ""), signature.replace(/=?\(.*/, "").toLowerCase()];
  return [rules[rule], ...rules.filter((each) => each.id.startsWith(topic) && searchTexts.get(each)?.includes(name))];
}

/** @returns {View} */
function searchView() {
  if (searchTexts.size === 0) {
    for (const item of [...causes, ...rules, ...testsAndVariants]) searchTexts.set(item, textOf(item).join("\n").toLowerCase());
  }
  const [texts, typed] = [[...searchTexts.values()], state.query.trim().toLowerCase()];
  // Code that stands in a source just as it was typed is no call to be read as a signature.
  const isQuotation = /\w[([]\s*[^\s_)]/.test(typed) && texts.some((text) => text.includes(typed));
  const words = isQuotation ? [{ text: typed, pattern: new RegExp(literally(typed)) }] : wordsOf(pathIn(typed) ?? typed, texts, synonymsOf);
  const called = isQuotation ? [] : methodsCalledBy(details.methods, typed).flatMap(rulesAbout);
  const allCauses = chosenColumns().flatMap(everyCauseOf);
  const named = [...new Set([...allCauses.filter((cause) => called.includes(rules[cause.rule ?? -1])), ...matching(allCauses, words)])];
  const found = [...new Set([...called, ...matching(rules, words)])];
  const ofMethods = called.flatMap((rule) => testsOfRule.get(rule) ?? []);
  const group = [...new Set([...ofMethods, ...matching(testsAndVariants, words), ...named.flatMap(testsOfCause)])];
  const lists = [causeList(named, FOUND_AT_FIRST), ruleTable(found, FOUND_AT_FIRST), ...testTables(group.filter(isShown))];
  return view(`Search for “${state.query.trim()}”`, [], ...orNothing(group, ...lists));
}
