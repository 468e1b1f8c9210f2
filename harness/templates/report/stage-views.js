// The views of one stage, and of where a fork differs on purpose.

/** @param {string} number @returns {View | undefined} */
function stageView(number) {
  const row = stageRows[Number(number) - 1];
  if (!row) return undefined;
  const group = tests.filter((test) => test.stage === Number(number));
  const members = new Set(group);
  /** @param {Cause} cause */
  const countHere = (cause) => testsOfCause(cause).filter((test) => members.has(test)).length;
  const needs = chosenColumns().flatMap((column) => causesOf(column, "")).filter((cause) => countHere(cause) > 0);
  const guide = book && [" ", element("a", { href: `${book}guide.html` }, "The guide for implementers"), " says what each stage takes."];
  const command = element("code", {}, `--stage ${number}`);
  return view(
    `Stage ${row.querySelector("a")?.textContent}`,
    [],
    element("p", { class: "lead" }, "These tests need this stage, and no later one. The option ", command, " runs them, with those of the earlier stages.", guide),
    totalsOf(row, "Whole stage"),
    causeList(needs.sort((one, other) => countHere(other) - countHere(one)), FOUND_AT_FIRST, countHere),
    ...orNothing(group, ...testTables(group.filter(isShown))),
  );
}

/** @param {string} label @returns {View | undefined} */
function differencesView(label) {
  const differences = details.differences[columns.indexOf(label)];
  if (!differences?.length) return undefined;
  /** @param {Difference} difference */
  const item = ({ name, reason, tests: waived }) => {
    const heading = element("h3", {}, element("code", {}, name), link("waiver", `${label}/${name}`, counted(waived.length, "test")));
    return element("section", { class: "panel difference" }, heading, element("p", {}, reason));
  };
  const lead = "It waives these on purpose. Their tests are not run, and count as not passed in every score but ";
  return view(
    `Where ${label} differs`,
    [],
    element("p", { class: "lead" }, lead, link("score", "claimed", "that of what it claims"), "."),
    element("div", { class: "causes" }, differences.map(item)),
  );
}

/** @param {string} id A column's label, a slash, and the name of what it waives. @returns {View | undefined} */
function waiverView(id) {
  for (const [column, label] of columns.entries()) {
    const difference = details.differences[column].find(({ name }) => `${label}/${name}` === id);
    if (!difference) continue;
    const group = difference.tests.map((index) => tests[index]);
    const trail = [link("differences", label, `Where ${label} differs`)];
    return view(difference.name, trail, element("p", { class: "lead" }, difference.reason), ...orNothing(group, ...testTables(group.filter(isShown))));
  }
  return undefined;
}
