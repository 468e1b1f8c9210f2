// Finds what a search asks for: a test by its path, a method by a call to it, and anything by its words.

/**
 * As in `tools/book/src/search.rs`.
 * @typedef {{name: string, link: string, place: string, text: string, method?: [string, string], inherited?: boolean}} Entry
 * @typedef {{entries: Entry[], tests: [string, string][]}} StoredIndex
 * @typedef {{entries: Entry[], tests: Entry[], texts: string[]}} Index
 * @typedef {{found: Entry[], words: Word[], hasAll: boolean}} Findings `hasAll` is false if no entry has every word.
 */

/** @param {StoredIndex} stored @returns {Index} */
function prepared({ entries, tests }) {
  const summaries = new Map(entries.map(({ name, text }) => [name, text]));
  /** @param {[string, string]} test */
  const entryOf = ([path, rule]) => {
    const link = "runs" in document.documentElement.dataset ? `playground.html${addressOf({ test: path })}` : `rule.html#${rule}`;
    return { name: path, link, place: "Test", text: `A test of ${rule}. ${summaries.get(rule) ?? ""}` };
  };
  return { entries, tests: tests.map(entryOf), texts: entries.map(({ name, text, place }) => `${name}\n${text}\n${place}`.toLowerCase()) };
}

/** @param {Index} index @param {string} query @returns {Findings} */
function findings(index, query) {
  const tests = testsNamedBy(index, query);
  if (tests.found.length > 0 && /\.wren\b/.test(query)) return tests;
  const methods = methodsCalledBy(index.entries, query);
  const isFolder = query.includes("/") && tests.found[0]?.name.startsWith(tests.words[0].text);
  if (isFolder) return { ...tests, found: [...methods, ...tests.found] };
  const words = wordsOf(inOurWords(query), index.texts, synonymsOf).flatMap((word) => spelledRight(word, index.texts));
  const matches = index.texts.map((text) => words.filter(({ pattern }) => pattern.test(text)));
  // A word that few entries have says more about what is wanted.
  const rarities = new Map(words.map((word) => [word, Math.log(1 + matches.length / (1 + matches.filter((has) => has.includes(word)).length))]));
  const most = Math.max(1, ...matches.map((has) => has.length));
  const phrase = query.toLowerCase().replace(/["“”]/g, "").trim();
  const scored = index.entries.flatMap((entry, at) => {
    if (matches[at].length < most || entry.inherited) return [];
    const name = entry.name.toLowerCase();
    /** @param {Word} word */
    const weight = (word) => {
      const isPart = name.split(/[\s.(,-]+/).some((part) => word.pattern.exec(part)?.[0].length === part.length);
      return (rarities.get(word) ?? 0) * (isPart ? 4 : word.pattern.test(name) ? 3 : 1);
    };
    const isQuoted = /\s/.test(phrase) && index.texts[at].includes(phrase);
    const sum = matches[at].reduce((sum, word) => sum + weight(word), 0);
    // A shorter name is likelier, but the rules of one topic keep their order, in which the main one comes first.
    const { length } = name.replace(/(?<=\.[\w-]+)\.[\w-]+$/, "");
    return [{ entry, score: (name === phrase ? 100 : 0) + sum * (isQuoted ? 3 : 1) - length / 100 }];
  });
  const ranked = scored.sort((one, other) => other.score - one.score).map(({ entry }) => entry);
  /** @param {Entry} entry */
  const isItsChapter = ({ name, link }) =>
    words.length === 1 && !link.includes("#") && words[0].pattern.exec(name.toLowerCase())?.[0].length === name.length;
  const exact = [...ranked.filter(isItsChapter), ...ranked.filter(({ name }) => name === query.trim()), ...methods];
  const hasAll = most === words.length || exact.length > 0 || tests.found.length > 0;
  const rest = most === words.length || !hasAll ? ranked : [];
  return { found: [...new Set([...exact, ...rest, ...tests.found])], words, hasAll };
}

/** A long word that nothing has stands for one that is a single slip away. @param {Word} word @param {string[]} texts */
function spelledRight(word, texts) {
  const { text, pattern } = word;
  if (!/^[a-z]{6,30}$/.test(text) || texts.some((each) => pattern.test(each))) return [word];
  const slips = [...text].flatMap((letter, at) => {
    const [before, after] = [text.slice(0, at), text.slice(at + 1)];
    return [`${before}[a-z]?${after}`, `${before}[a-z]${letter}${after}`, before + after.slice(0, 1) + letter + after.slice(1)];
  });
  return wordsOf(new RegExp(`\\b(?:${slips.join("|")})\\b`).exec(texts.join("\n"))?.[0] ?? text, texts, synonymsOf);
}

/** The tests whose paths the query has, or a part of. Those that start with it come first. @param {Index} index @param {string} query @returns {Findings} */
function testsNamedBy({ tests }, query) {
  const path = pathIn(query) ?? /^\s*(\w+[/_][\w/]*)\s*$/.exec(query)?.[1];
  const words = path ? wordsOf(path, tests.map(({ name }) => name)) : [];
  const named = tests.filter(({ name }) => words[0]?.pattern.test(name));
  return { found: [...new Set([...named.filter(({ name }) => name.startsWith(words[0].text)), ...named])], words, hasAll: true };
}
