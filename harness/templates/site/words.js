// Reads a search as people type it: with quotes, punctuation, plurals, calls, and names pasted from a run.

/**
 * One word of a search.
 * @typedef {object} Word
 * @property {string} text In lower case, without what surrounded it.
 * @property {RegExp} pattern Finds it in any of its forms, in text that is in lower case.
 */

const IRREGULAR = [["index", "indices"], ["parenthesis", "parentheses"], ["child", "children"], ["basis", "bases"]];
const OPENING = /^(?:["'`«]|[([](?=.*\w))+/;
const CLOSING = /["'`».,;:!?]+$/;

/** @param {string} text */
function literally(text) {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** How a word's inflections start. @param {string} word */
function stemsOf(word) {
  const stem = word.replace(/(?<=[a-z]{3})(?:ies|(?<=s|x|ch|sh)es|(?<![su])s)$|(?<=[a-z]{4})(?:ing|ed|e|y)$/, "");
  const undoubled = /(?:ing|ed)$/.test(word) ? stem.replace(/([^ls])\1$/, "$1") : stem;
  return [undoubled, ...(IRREGULAR.find((forms) => forms.includes(word) || forms.includes(stem)) ?? [])];
}

/** Spells each call as its signature, so that `list.insert(0, "a")` is `list.insert(_,_)`. @param {string} query */
function withSignatures(query) {
  /** @param {string} list */
  const blanks = (list) => (list.trim() ? list.replace(/"[^"]*"|\([^()]*\)|\[[^[\]]*\]/g, "_").split(",").map(() => "_").join(",") : "");
  return query
    .replace(/(?<=\w)\(((?:[^()]|\([^()]*\))*)\)/g, (_, list) => `(${blanks(list)})`)
    .replace(/(?<=\w)\.?\[([^[\]]*)\]/g, (_, list) => `.[${blanks(list)}]`)
    .replace(/(?<=\.\w+)\s*\{.*\}/g, "(_)");
}

/** The ways to read a word, from the most exact to the loosest. @param {string} typed @returns {string[]} */
function readingsOf(typed) {
  // An operator is all punctuation, and loses only its quotes.
  if (!/[\p{L}\p{N}]/u.test(typed)) return [typed.replace(/^(["'`])(.+)\1$/, "$2"), typed.replace(/^(.+)\(_\)$/, "$1")];
  const trimmed = typed.replace(OPENING, "").replace(CLOSING, "");
  const bare = /[([]/.test(trimmed) ? trimmed : trimmed.replace(/[)\]]+$/, "").replace(CLOSING, "").replace(/'s$/, "");
  if (/\.wren\b|\.md\b/.test(bare)) {
    // A run may print a test's name with a line, a form, or folders that only its machine has.
    const path = bare.replaceAll("\\", "/").replace(/:\d+(?=$|[:@]).*/, "");
    const parts = path.replace(/@[a-z-]+$/, "").split("/");
    return [path, ...parts.map((_, index) => parts.slice(index).join("/"))];
  }
  // A call may have the wrong number of arguments, or a variable in the place of its class.
  const method = bare.replace(/^\w+(?=\.[^.]+$)/, "");
  const calls = [bare, method].flatMap((call) => [call, call.replace(/\(.*/, "("), call.replace(/\(.*/, "")]);
  // Or the method may be another language's, whose name is then a word like any other.
  return [...calls, method.replace(/^\.|\(.*/g, "")].filter(Boolean);
}

/**
 * The words of a search. Each is taken in its most exact reading that some text has.
 * @param {string} query
 * @param {string[]} texts All that will be searched, in lower case.
 * @param {(word: string) => string[]} othersFor Gives other words that mean the same.
 * @returns {Word[]}
 */
function wordsOf(query, texts, othersFor = () => []) {
  const plain = query.toLowerCase().replace(/[‘’]/g, "'").replace(/[“”„]/g, '"');
  /** @param {string} text @returns {Word} */
  const word = (text) => {
    const starts = /^[a-z]+$/.test(text) ? [...stemsOf(text), ...othersFor(text)] : [];
    return { text, pattern: new RegExp([literally(text), ...starts.map((start) => `(?<![a-z])${literally(start)}`)].join("|")) };
  };
  return withSignatures(plain).split(/\s+/).filter(Boolean).map((typed) => {
    const readings = [...new Set(readingsOf(typed))].map(word);
    return readings.find(({ pattern }) => texts.some((text) => pattern.test(text))) ?? readings[0];
  });
}

/** The name of a test, in a line that may have been pasted from a run. @param {string} query */
function pathIn(query) {
  return /[^\s"'`(]+\.wren\b[^\s)]*/.exec(query)?.[0];
}
