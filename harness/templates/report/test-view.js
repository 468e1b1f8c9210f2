// The view of one test: its rules, its source, and what each implementation did.

/** @type {Record<string, string>} */
const DIFF_CLASSES = { "-": "expected", "+": "actual", "@": "gap" };
/** What stands for the user's own paths and arguments, which results do not hold. */
const PLACEHOLDERS = { YOUR_CONFIG: "the path of your file of profiles", YOUR_COMMAND: "the implementation's command" };
const UNPROVEN =
  "An unproven pass does not count: no valid program of this topic passes, so the error may come for another reason.";

/** @param {string} path @returns {View | undefined} */
function testView(path) {
  const test = testsAndVariants.find((test) => test.path === path);
  if (!test) return undefined;
  const notes = test.notes ?? [];
  const cited = test.rules.map((index) => rules[index]);
  const quote = cited.map((rule) => element("p", {}, citation(rule)));
  const stressed = variants.filter((variant) => tests[variant.of ?? -1] === test);
  const verdicts = columns.map((label, column) => element("li", {}, chip(test, column), label));

  // An example's line numbers are its page's, and so mean nothing in the script that was made from it.
  const faults = notes.filter((note) => !test.origin && !note.otherSource).map((note) => note.line);
  const source = test.source === null ? element("p", {}, "The results do not include it.") : listing(test.source, !test.origin, faults);
  const title = test.origin ? `Script made from ${test.origin}` : "Source";
  const lacksImports = !test.imports && /^\s*import\s+"\./m.test(test.source ?? "");
  const remark = lacksImports && element("p", { class: "hint" }, "The results hold no file that it imports.");
  const panels = [
    element("div", {}, element("section", { class: "panel" }, element("h3", {}, title), source, remark), test.imports?.map(importedFile)),
    notes.length > 0 && element("div", {}, ...notes.map((note) => finding(test, note))),
  ];
  return view(
    path,
    [test.stage !== undefined && link("stage", String(test.stage), `Stage ${test.stage}`), chapterLink(chapters[test.chapter]?.id), cited[0] && link("rule", cited[0].id, cited[0].id)],
    element("ul", { class: "verdicts" }, verdicts),
    test.of !== undefined && formOf(test),
    test.unproven && element("p", { class: "lead" }, UNPROVEN),
    element("div", { class: "panels" }, panels),
    cited.length > 0 && element("blockquote", {}, quote),
    ...(stressed.length > 0 ? [part("Its variants that went wrong under stress"), ...testTables(stressed)] : []),
  );
}

/** How a variant came from its test, and how to get its script. @param {Test} variant */
function formOf({ path, of }) {
  const cut = path.lastIndexOf("@");
  const test = of === null ? "its test" : link("test", path.slice(0, cut), "its test");
  const how = ` run ${forms.get(path.slice(cut + 1)) ?? "in another form"}. The source and the lines are the test's. `;
  const script = ["Give this name to ", element("code", {}, "wren-conform run --write-variants DIR"), " for the script itself."];
  return element("p", { class: "lead" }, "This is ", test, how, script);
}

/** @param {string} source @param {boolean} isNumbered @param {(number | undefined)[]} faults The lines to mark. */
function listing(source, isNumbered, faults = []) {
  /** @type {Child[][]} */
  const lines = [[]];
  for (const token of highlighted(source)) {
    (typeof token === "string" ? token : token.textContent).split("\n").forEach((text, index) => {
      if (index > 0) lines.push([]);
      lines[lines.length - 1].push(typeof token === "string" ? text : element("span", { class: token.className }, text));
    });
  }
  const rows = lines.map((parts, index) => element("span", { class: faults.includes(index + 1) ? "fault" : "" }, parts));
  return element("pre", { class: isNumbered ? "source numbered" : "source" }, rows);
}

/** A file that a test imports. @param {number} index */
function importedFile(index) {
  const [path, source] = details.modules[index];
  const title = element("h3", {}, "Imported", element("small", {}, breakable(path)));
  return element("section", { class: "panel imported" }, title, listing(source, true));
}

/** The commands that run the test again, as the terminal gives them. @param {Test} test @param {number[]} those Columns. */
function repeat(test, those) {
  const level = state.level === "message" ? "" : ` --match ${state.level}`;
  const choices = new Set(those.map((column) => details.choices[column][Number(chapters[test.chapter]?.score === "embedding")]));
  const commands = [...choices].map((choice) => copyable(`wren-conform run ${test.word ?? test.path}${level} ${choice}`));
  const used = Object.entries(PLACEHOLDERS).filter(([word]) => [...choices].some((choice) => choice.includes(word)));
  const hint = used.map(([word, meaning]) => element("p", { class: "hint" }, `Put ${meaning} in the place of ${word}.`));
  return element("div", { class: "repeat" }, element("h4", {}, "Repeat"), commands, hint);
}

/** @param {string} command */
function copyable(command) {
  const code = element("code", {}, command);
  const copy = button("Copy", "copy", async () => {
    try {
      await navigator.clipboard.writeText(command);
      copy.textContent = "Copied";
    } catch {
      getSelection()?.selectAllChildren(code);
      copy.textContent = "Selected";
    }
  });
  copy.onblur = () => (copy.textContent = "Copy");
  return element("p", {}, code, copy);
}

/** @param {Test} test @param {Note} note */
function finding(test, note) {
  const names = note.columns.map((column) => columns[column]).join(", ");
  const line = note.line !== undefined && !namesLine(note.headline, note.line) && ` line ${note.line}`;
  const where = element("small", {}, test.origin && ` ${test.origin}`, line);
  const ran = note.columns.filter((column) => verdict(test, column) === "fail" || test.flaky?.includes(column));
  const legend = element("span", { class: "legend" }, element("del", {}, "− expected"), element("ins", {}, "+ actual"));
  return element(
    "section",
    { class: "panel finding" },
    element("h3", {}, chip(test, note.columns[0]), names, (note.diff || note.endings) && legend),
    ran.length === 0 && passes(test.grades[note.columns[0]]) && (note.diff || note.endings) && element("p", { class: "hint" }, `It passes at the level “${state.level}”. A stricter one finds this:`),
    element("p", {}, note.headline, where),
    note.otherSource && element("p", { class: "hint" }, "The test that ran may differ from the source shown."),
    differences(note),
    ran.length > 0 && repeat(test, ran),
  );
}

/** The output, the ending and stderr, as far as they tell anything. @param {Note} note */
function differences(note) {
  const diff = note.diff?.map((row) => element("span", { class: DIFF_CLASSES[row[0]] ?? "" }, row.slice(1)));
  const endings = note.endings?.map((text, index) => element("span", { class: index ? "actual" : "expected" }, text));
  const stderr = note.stderr?.map((text) => element("span", {}, text));
  /** @param {string} title @param {HTMLElement[] | undefined} rows @param {string} kind */
  const block = (title, rows, kind) => (rows ? [element("h4", {}, title), element("pre", { class: kind }, rows)] : []);
  return [...block("Output", diff, "diff"), ...block("Ending", endings, "diff"), ...block("Stderr", stderr, "")];
}
