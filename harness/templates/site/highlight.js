// Colors Wren. The code need not be valid, and every character of it is kept.

/** Longer scripts stay plain, so that typing in them is quick. */
const MOST_COLORED = 30_000;
const KEYWORDS = "as break class construct continue else for foreign if import in is return static var while".split(" ");
const CONSTANTS = ["false", "null", "super", "this", "true"];
const TOKEN = /\/\/.*|\/\*|"""[^]*?(?:"""|$)|0x[\da-f]+|\d+(?:\.\d+)?(?:e[+-]?\d+)?|\w+|[^]/iy;
/** What follows a string's quote, or the end of an interpolation, up to the next of either. */
const STRING_PART = /(?:\\[^]|%(?!\()|[^"\\%])*(?:"|%\(|\\?$)/y;

/** @param {string} code @returns {(HTMLElement | string)[]} */
function highlighted(code) {
  if (code.length > MOST_COLORED) return [code];
  /** @type {(HTMLElement | string)[]} */
  const parts = [];
  /** For each open parenthesis, whether it is an interpolation's. @type {boolean[]} */
  const open = [];
  for (let at = 0; at < code.length; ) {
    let text = matchAt(TOKEN, code, at);
    let kind = kindOf(text);
    if (text === '"' || (text === ")" && open.pop())) {
      text += matchAt(STRING_PART, code, at + 1);
      kind = "string";
      if (text.endsWith("%(")) open.push(true);
    } else if (text === "(") {
      open.push(false);
    } else if (text === "/*") {
      text = blockComment(code, at);
    }
    if (kind) parts.push(element("span", { class: kind }, text));
    else if (typeof parts.at(-1) === "string") parts[parts.length - 1] += text;
    else parts.push(text);
    at += text.length;
  }
  return parts;
}

/** @param {RegExp} pattern @param {string} code @param {number} at */
function matchAt(pattern, code, at) {
  pattern.lastIndex = at;
  return pattern.exec(code)?.[0] ?? "";
}

/** @param {string} token */
function kindOf(token) {
  if (/^\/\/(!| expect (\w+ )*error)/.test(token)) return "expected-error";
  if (/^\/\/(>| expect:)/.test(token)) return "expected-output";
  if (/^\/[/*]/.test(token)) return "comment";
  if (token.startsWith('"')) return "string";
  if (KEYWORDS.includes(token)) return "keyword";
  if (CONSTANTS.includes(token) || /^\d/.test(token)) return "constant";
  return /^[A-Z]/.test(token) ? "class" : "";
}

/** They nest. @param {string} code @param {number} start */
function blockComment(code, start) {
  const rest = code.slice(start);
  let depth = 0;
  for (const mark of rest.matchAll(/\/\*|\*\//g)) {
    depth += mark[0] === "/*" ? 1 : -1;
    if (depth === 0) return rest.slice(0, mark.index + 2);
  }
  return rest;
}
