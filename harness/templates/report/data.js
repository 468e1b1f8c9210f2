// The report's data, and questions about it. The page joins its scripts into one module, with this file first of its own.

/**
 * These types mirror `src/output/report/details.rs`.
 * @typedef {{id: string, title: string, score: string}} Chapter Its score is the id of the one that it counts in, or empty.
 * @typedef {{name: string, reason: string, tests: number[]}} Difference
 * @typedef {string[]} Prose Prose and code by turns.
 * @typedef {object} Rule
 * @property {string} id
 * @property {string} [chapter]
 * @property {Prose} summary
 * @property {string} [kind]
 * @property {[string, Prose]} [basis]
 * @property {string[]} [aliases]
 * @property {number[]} [scores] For each column, an index into `Details.scores`.
 * @typedef {{method: [string, string], inherited: boolean, rule: number}} Method Its class, its signature and its main rule.
 * @typedef {object} Test
 * @property {string} path
 * @property {string} [word] The path as a shell needs it, if that differs.
 * @property {number} chapter
 * @property {number} [stage]
 * @property {number[]} rules
 * @property {string} grades For each column, the strictest level passed, counted from 1, or a key of `STATUSES`.
 * @property {number[]} [unproven]
 * @property {number[]} [flaky]
 * @property {number} [doc] The strictest level at which it is a test of the documented language.
 * @property {Note[]} [notes]
 * @property {string | null} source
 * @property {string} [origin]
 * @property {number[]} [imports] Indexes into `Details.modules`.
 * @property {number | null} [of] Only a variant has it: the index of its test, if the report has that.
 * @typedef {Omit<Test, "chapter" | "rules" | "source">} StoredVariant
 * @typedef {object} Note
 * @property {number[]} columns
 * @property {string} headline
 * @property {number} [line]
 * @property {string[]} [diff]
 * @property {[string, string]} [endings]
 * @property {string[]} [stderr]
 * @property {boolean} [otherSource]
 * @typedef {object} Cause
 * @property {number} column
 * @property {string} score The id of the score that its failures count against, or empty for the plain one.
 * @property {Prose} summary
 * @property {number} example
 * @property {number | null} rule
 * @property {number[]} tests
 * @property {(number | null)[]} ranks For each level at which it is a cause.
 * @typedef {object} Details
 * @property {string[]} columns
 * @property {[string, string][]} choices The options that choose each column: for the language, and for the embedding API.
 * @property {[string, number, number, boolean][][]} scores At each level: a fraction, the stops of its bar, and whether it falls short.
 * @property {[string, string][]} modules The path and the source of each imported file.
 * @property {number[]} openEnded The columns that left out an unknown number of tests.
 * @property {Difference[][]} differences What each column waives.
 * @property {Chapter[]} chapters
 * @property {Rule[]} rules
 * @property {Method[]} methods
 * @property {Test[]} tests
 * @property {[string, string][]} forms Each form's name, and how a test runs in it.
 * @property {StoredVariant[]} variants Those that went wrong anywhere.
 * @property {Cause[]} causes
 */

/**
 * All that a link records.
 * @typedef {object} State
 * @property {string} kind A key of `VIEWS`, or empty for the overview.
 * @property {string} name
 * @property {string} query
 * @property {string} level
 * @property {boolean} differ
 * @property {string | null} failing Only the failures of the column with this label, or if it is empty, of any.
 */

/** @typedef {"pass" | "unproven" | "fail" | "skip" | "absent"} Verdict */

const LEVELS = ["outcome", "text", "line", "message"];
/** @type {Record<string, string>} */
const STATUSES = { s: "skip", w: "waived", c: "crash", t: "timeout", f: "flood", i: "invalid", "-": "not run" };

/** @type {Details} */
const details = JSON.parse(document.getElementById("details")?.textContent ?? "");
const { columns, openEnded, chapters, rules, tests, causes } = details;
/** @type {Test[]} */
const variants = details.variants.map((variant) => {
  const { chapter = -1, rules = [], source = null, imports } = tests[variant.of ?? -1] ?? {};
  return { chapter, rules, source, imports, ...variant };
});
const testsAndVariants = [...tests, ...variants];
const forms = new Map(details.forms);
/** The address of the specification's site, if the report has one. */
const book = document.querySelector("meta[name=book]")?.getAttribute("content") ?? "";

const testsOfChapter = chapters.map(() => /** @type {Test[]} */ ([]));
const testsOfRule = new Map(rules.map((rule) => [rule, /** @type {Test[]} */ ([])]));
const rulesById = new Map(rules.flatMap((rule) => [rule.id, ...(rule.aliases ?? [])].map((id) => [id, rule])));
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
  // A rule also answers to the fragment that it has in the book.
  const whole = fragment.replace(/^#(?=[^/])/, "#/rule/");
  const [, kind = "", name = "", options = ""] = /^#\/([^/?]*)\/?([^?]*)\??(.*)$/.exec(whole) ?? [];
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
  const place = kind && `${kind}/${encodeURIComponent(name).replaceAll("%2F", "/").replaceAll("%40", "@")}`;
  const options = new URLSearchParams();
  if (query) options.set("q", query);
  if (level !== "message") options.set("level", level);
  if (failing !== null) options.set("failing", failing);
  if (differ) options.set("differ", "");
  return `#/${place}?${options}`.replace(/=(?=&|$)|\?$/g, "");
}

/** The address of a view, with the current strictness and filters. @param {string} kind @param {string} name */
function addressOf(kind, name) {
  return address({ ...state, kind, name, query: "" });
}

/** The id of the score that it counts in, or nothing for the plain one. @param {Test} test */
function scoreOf(test) {
  return test.of === undefined ? chapters[test.chapter].score : "stress";
}

/** @param {Test} test @param {number} column @param {string} level @returns {Verdict} */
function verdict(test, column, level = state.level) {
  const grade = test.grades[column];
  if (grade === "-") return "absent";
  if (grade === "s" || grade === "w") return "skip";
  if (!passes(grade, level)) return "fail";
  return test.unproven?.includes(column) ? "unproven" : "pass";
}

/** @param {string} grade @param {string} level */
function passes(grade, level = state.level) {
  const reached = LEVELS[Number(grade) - 1];
  return reached !== undefined && sharedLevel(reached, level) === level;
}

/** The level that asks only for what both do. @param {string} one @param {string} other */
function sharedLevel(one, other) {
  if (one === other || other === "message") return one;
  return one === "message" ? other : "outcome";
}

/** The column whose failures are asked for, or else all. */
function chosenColumns() {
  return state.failing ? [columns.indexOf(state.failing)] : [...columns.keys()];
}

/** Whether the filters let a test through. Having no result is not a difference. @param {Test} test */
function isShown(test) {
  const { differ, failing } = state;
  if (!differ && failing === null) return true;
  const verdicts = columns.map((_, column) => verdict(test, column));
  const differs = new Set(verdicts.filter((each) => each !== "absent")).size > 1;
  const fails = failing ? verdicts[columns.indexOf(failing)] === "fail" : verdicts.includes("fail");
  return (!differ || differs) && (failing === null || fails);
}
