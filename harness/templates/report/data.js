// The report's data, and questions about it. The page joins its scripts into one module, with this file first.

/**
 * These types mirror `src/report/details.rs`.
 * @typedef {{id: string, title: string}} Chapter
 * @typedef {{id: string, chapter?: string, summary: string[], kind?: string}} Rule
 * @typedef {object} Test
 * @property {string} path
 * @property {number} chapter
 * @property {number[]} rules
 * @property {string} grades For each column, the number of levels passed, or a key of `STATUSES`.
 * @property {Note[]} [notes]
 * @property {string | null} source
 * @property {string} [origin]
 * @typedef {object} Note
 * @property {number[]} columns
 * @property {string} headline
 * @property {number} [line]
 * @property {string[]} [diff]
 * @property {[string, string]} [endings]
 * @property {string[]} [stderr]
 * @property {boolean} [otherSource]
 */

/**
 * All that a link records.
 * @typedef {object} State
 * @property {string} kind `chapter`, `rule`, `test`, or empty for the overview.
 * @property {string} name
 * @property {string} query
 * @property {string} level
 * @property {boolean} differ
 * @property {string | null} failing Only the failures of the column with this label, or if it is empty, of any.
 */

/** @typedef {"pass" | "fail" | "skip" | "absent"} Verdict */

const LEVELS = ["outcome", "line", "message"];
/** @type {Record<string, string>} */
const STATUSES = { s: "skip", c: "crash", t: "timeout", f: "flood", i: "invalid", "-": "not run" };

/** @type {{columns: string[], chapters: Chapter[], rules: Rule[], tests: Test[]}} */
const { columns, chapters, rules, tests } = JSON.parse(document.getElementById("details")?.textContent ?? "");

const testsOfChapter = chapters.map(() => /** @type {Test[]} */ ([]));
const testsOfRule = new Map(rules.map((rule) => [rule, /** @type {Test[]} */ ([])]));
const rulesById = new Map(rules.map((rule) => [rule.id, rule]));
for (const test of tests) {
  testsOfChapter[test.chapter].push(test);
  for (const index of test.rules) testsOfRule.get(rules[index])?.push(test);
}

/** The values of `State.failing`, in the order of their menu. */
const FAILURE_FILTERS = [null, "", ...columns];

/** @type {State} */
let state = parseAddress("");

/** @param {string} fragment Such as `#/rule/list.add.appends?level=line&differ`. @returns {State} */
function parseAddress(fragment) {
  const [, kind = "", name = "", options = ""] = /^#\/([^/?]*)\/?([^?]*)\??(.*)$/.exec(fragment) ?? [];
  const given = new URLSearchParams(options);
  const level = LEVELS.find((level) => level === given.get("level")) ?? "message";
  const query = given.get("q") ?? "";
  const failing = FAILURE_FILTERS.find((filter) => filter === given.get("failing")) ?? null;
  return { kind, name: decoded(name), query, level, differ: given.has("differ"), failing };
}

/** @param {string} name */
function decoded(name) {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** @param {State} target */
function address({ kind, name, query, level, differ, failing }) {
  const place = kind && `${kind}/${encodeURIComponent(name).replaceAll("%2F", "/")}`;
  const options = new URLSearchParams();
  if (query) options.set("q", query);
  if (level !== "message") options.set("level", level);
  if (failing !== null) options.set("failing", failing);
  if (differ) options.set("differ", "");
  return `#/${place}?${options}`.replace(/=(?=&|$)|\?$/g, "");
}

/** @param {string} grade @param {string} level @returns {Verdict} */
function verdict(grade, level = state.level) {
  if (grade === "-") return "absent";
  if (grade === "s") return "skip";
  return Number(grade) > LEVELS.indexOf(level) ? "pass" : "fail";
}

/** Whether the filters let a test through. Having no result is not a difference. @param {Test} test */
function isShown(test) {
  const { differ, failing } = state;
  if (!differ && failing === null) return true;
  const verdicts = [...test.grades].map((grade) => verdict(grade));
  const differs = new Set(verdicts.filter((each) => each !== "absent")).size > 1;
  const fails = failing ? verdicts[columns.indexOf(failing)] === "fail" : verdicts.includes("fail");
  return (!differ || differs) && (failing === null || fails);
}

/** @type {Map<Test | Rule, string>} */
const searchTexts = new Map();

/** @param {Test | Rule} item */
function searchText(item) {
  let text = searchTexts.get(item);
  if (text === undefined) {
    text = ("path" in item ? wordsOf(item) : [item.id, item.summary.join("")]).join("\n").toLowerCase();
    searchTexts.set(item, text);
  }
  return text;
}

/** @param {Test} test */
function wordsOf(test) {
  const findings = (test.notes ?? []).flatMap((note) => [note.headline, note.endings, note.diff, note.stderr].flat());
  return [test.path, ...test.rules.map((index) => rules[index].id), test.source, ...findings];
}

/**
 * The items that have every word of the query, starting with those that have them in their names.
 * @template {Test | Rule} T
 * @param {T[]} items
 */
function matching(items) {
  const words = state.query.toLowerCase().split(/\s+/).filter(Boolean);
  /** @param {string} text */
  const hasAll = (text) => words.every((word) => text.includes(word));
  /** @param {T} item */
  const isNamed = (item) => hasAll(searchText(item).split("\n", 1)[0]);
  const found = items.filter((item) => hasAll(searchText(item)));
  return [...found.filter(isNamed), ...found.filter((item) => !isNamed(item))];
}
