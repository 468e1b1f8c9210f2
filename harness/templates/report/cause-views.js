// What to fix first: each implementation's failures, by what went wrong.

const CAUSES_IN_OVERVIEW = 3;
const CAUSES_AT_FIRST = 20;

/** The kind of view that lists the causes behind each score, and the end of its title. @type {Record<string, string[]>} */
const CAUSE_LISTS = {
  "": ["causes", ""],
  embedding: ["embedding-causes", ", in the embedding API"],
  stress: ["stress-causes", ", under stress"],
};

/** From the one that costs the most tests down, at the current strictness. @param {number} column @param {string} score */
function causesOf(column, score) {
  /** @param {Cause} cause */
  const rank = (cause) => cause.ranks[LEVELS.indexOf(state.level)] ?? -1;
  const own = causes.filter((cause) => cause.column === column && cause.score === score);
  return own.filter((cause) => rank(cause) >= 0).sort((a, b) => rank(a) - rank(b));
}

/** Those behind each of its scores. @param {number} column */
function everyCauseOf(column) {
  return Object.keys(CAUSE_LISTS).flatMap((score) => causesOf(column, score));
}

/** @param {Cause} cause */
function testsOfCause(cause) {
  return cause.tests.map((index) => testsAndVariants[index]);
}

/** A cause is named for its smallest test, which outlasts its rank. @param {Cause} cause */
function causeName(cause) {
  return `${columns[cause.column]}/${testsAndVariants[cause.example].path}`;
}

/** @param {Cause[]} group */
function causesInBrief(group) {
  const failures = group.reduce((sum, cause) => sum + cause.tests.length, 0);
  return `${counted(group.length, "cause")} behind ${counted(failures, "failure")}`;
}

/** The first few causes of each implementation that has any. @param {string} score */
function leadingCauses(score) {
  return columns.flatMap((label, column) => {
    const all = causesOf(column, score);
    if (all.length === 0 || (state.failing && state.failing !== label)) return [];
    const items = all.slice(0, CAUSES_IN_OVERVIEW).map((cause) => causeItem(cause));
    const heading = element("h3", {}, label, " ", link(CAUSE_LISTS[score][0], label, causesInBrief(all)));
    return [element("section", { class: "panel" }, heading, element("ol", {}, items))];
  });
}

/**
 * Causes of any implementations, or nothing if there are none.
 * @param {Cause[]} group
 * @param {number} firstPage
 * @param {(cause: Cause) => number} [countOf] How many of its tests belong to this view, if not all do.
 */
function causeList(group, firstPage, countOf) {
  if (group.length === 0) return undefined;
  /** @param {Cause} cause */
  const item = (cause) => {
    const whose = element("small", {}, ` In ${columns[cause.column]}${CAUSE_LISTS[cause.score][1]}`);
    return causeItem(cause, whose, countOf?.(cause));
  };
  const list = element("ol", {});
  const more = paged(list, "cause", group, item, firstPage);
  const panel = element("section", { class: "panel" }, element("h3", {}, counted(group.length, "cause")), list, more);
  return element("div", { class: "leading" }, panel);
}

/** @param {Cause} cause @param {Child} [remark] */
function causeItem(cause, remark, count = cause.tests.length) {
  const sentence = link("cause", causeName(cause), ...prose(cause.summary), remark);
  return element("li", {}, element("b", {}, String(count)), sentence);
}

/** @param {string} label @param {string} score */
function causesTitle(label, score) {
  return `What to fix first in ${label}${CAUSE_LISTS[score][1]}`;
}

/** @param {string} label @param {string} score @returns {View | undefined} */
function causesView(label, score) {
  const column = columns.indexOf(label);
  if (column < 0) return undefined;
  const all = causesOf(column, score);
  const list = element("div", { class: "causes" });
  const more = paged(list, "cause", all, causePanel, CAUSES_AT_FIRST);
  if (all.length === 0 && score) return scoreView(score);
  const plain = tests.filter((test) => !scoreOf(test));
  const summary = all.length > 0 ? `${causesInBrief(all)}.` : `No test fails.${unjudged(plain, [column])}`;
  return view(causesTitle(label, score), [], element("p", { class: "lead" }, summary), list, more);
}

/** @param {Cause} cause */
function causePanel(cause) {
  const all = link("cause", causeName(cause), counted(cause.tests.length, "test"));
  const heading = element("h3", {}, all, element("span", {}, prose(cause.summary)));
  return element("section", { class: "panel cause" }, heading, ...evidence(cause));
}

/** The rule to read, and the smallest test with its diff. @param {Cause} cause @returns {Child[]} */
function evidence(cause) {
  const test = testsAndVariants[cause.example];
  const note = test.notes?.find((note) => note.columns.includes(cause.column));
  const rule = cause.rule === null ? undefined : rules[cause.rule];
  const hasLine = note?.line && !test.origin && !note.otherSource;
  const line = hasLine ? test.source?.split("\n")[(note.line ?? 1) - 1] : undefined;
  const smallest = ["Smallest test: ", link("test", test.path, ...breakable(test.path)), note && `, ${note.headline}`];
  return [
    rule && element("p", { class: "hint" }, "Rule ", citation(rule)),
    element("p", { class: "hint" }, smallest),
    line && element("pre", { class: "quoted" }, element("span", {}, line.trim())),
    ...(note ? differences(note) : []),
    repeat(test, [cause.column]),
  ];
}

/** Any of its tests leads to a cause, so that a link outlasts a change of strictness. @param {string} name */
function causeView(name) {
  for (const [column, label] of columns.entries()) {
    const index = name.startsWith(`${label}/`) ? testsAndVariants.findIndex((test) => `${label}/${test.path}` === name) : -1;
    if (index < 0) continue;
    const cause = everyCauseOf(column).find((cause) => cause.tests.includes(index));
    if (!cause) return causesView(label, "");
    const heading = element("h3", {}, element("span", {}, prose(cause.summary)));
    const members = testsOfCause(cause);
    return view(
      `One cause of ${counted(members.length, "failure")} in ${label}`,
      [link(CAUSE_LISTS[cause.score][0], label, causesTitle(label, cause.score))],
      element("section", { class: "panel cause" }, heading, ...evidence(cause)),
      ...orNothing(members, ...testTables(members.filter(isShown))),
    );
  }
  return undefined;
}
