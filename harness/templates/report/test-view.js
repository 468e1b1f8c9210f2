// The view of one test: its rules, its source, and what each implementation did.

const KEYWORDS =
  "as break class construct continue else false for foreign if import in is null return static super this true var while";
const TOKEN = new RegExp(
  [
    String.raw`(?<annotation>//(?:[>!@]| expect\b).*)`,
    String.raw`(?<comment>//.*|/\*[^]*?(?:\*/|$))`,
    String.raw`(?<string>"""[^]*?(?:"""|$)|"(?:\\.|[^"\\\n])*"?)`,
    String.raw`(?<keyword>\b(?:${KEYWORDS.replaceAll(" ", "|")})\b)`,
    String.raw`(?<number>\b\d\w*(?:\.\d\w*)?)`,
    String.raw`\w+|[^]`,
  ].join("|"),
  "g",
);
/** @type {Record<string, string>} */
const DIFF_CLASSES = { "-": "expected", "+": "actual", "@": "gap" };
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
  const source = test.source === null ? element("p", {}, "The results do not include it.") : listing(test, faults);
  const title = test.origin ? `Script made from ${test.origin}` : "Source";
  const panels = [
    element("section", { class: "panel" }, element("h3", {}, title), source),
    notes.length > 0 && element("div", {}, ...notes.map((note) => finding(test, note))),
  ];
  return view(
    path,
    [chapterLink(chapters[test.chapter]?.id), cited[0] && link("rule", cited[0].id, cited[0].id)],
    element("ul", { class: "verdicts" }, verdicts),
    test.of !== undefined && formOf(test),
    test.unproven && element("p", { class: "lead" }, UNPROVEN),
    element("div", { class: "panels" }, panels),
    cited.length > 0 && element("blockquote", {}, quote),
    ...(stressed.length > 0 ? [part("Its variants that went wrong under stress"), testTable(stressed)] : []),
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

/** @param {Test} test @param {(number | undefined)[]} faults The lines to mark. */
function listing(test, faults) {
  /** @type {Child[][]} */
  const lines = [[]];
  for (const token of (test.source ?? "").matchAll(TOKEN)) {
    const kind = Object.entries(token.groups ?? {}).find(([, text]) => text)?.[0];
    token[0].split("\n").forEach((text, index) => {
      if (index > 0) lines.push([]);
      lines[lines.length - 1].push(kind ? element("span", { class: kind }, text) : text);
    });
  }
  const rows = lines.map((parts, index) => {
    const line = element("span", { class: faults.includes(index + 1) ? "fault" : "" }, parts);
    line.normalize();
    return line;
  });
  return element("pre", { class: test.origin ? "source" : "source numbered" }, rows);
}

/** @param {Test} test @param {Note} note */
function finding(test, note) {
  const names = note.columns.map((column) => columns[column]).join(", ");
  const place = note.line !== undefined && element("small", {}, ` ${test.origin ?? ""} line ${note.line}`);
  const legend = element("span", { class: "legend" }, element("del", {}, "− expected"), element("ins", {}, "+ actual"));
  return element(
    "section",
    { class: "panel finding" },
    element("h3", {}, chip(test, note.columns[0]), names, (note.diff || note.endings) && legend),
    element("p", {}, note.headline, place),
    note.otherSource && element("p", { class: "hint" }, "The test that ran may differ from the source shown."),
    differences(note),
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
