// What people call things when they come from other languages, and the specification's word for each.

/** A phrase stands for its terms. A single word also stands for itself. @type {Record<string, string>} */
const COMMON_NAMES = {
  "operator overloading": "calls.operator",
  "overload operator": "calls.operator",
  "hash table": "map",
  "hash map": "map",
  "anonymous function": "functions",
  "garbage collector": "gc",
  "garbage collection": "gc",
  "string formatting": "interpolation",
  "template string": "interpolation",
  "multiline string": "raw string",
  "instance variable": "classes.field",
  "try catch": "fiber try",
  "escape sequence": "escape",
  "for each": "control.for",
  "for loop": "control.for",
  "while loop": "control.while",
  "string to number": "num.fromstring",
  "number to string": "num.tostring",
  "&&": "expressions.logical.and",
  "||": "expressions.logical.or",
  "?:": "expressions.conditional",
  annotation: "attribute",
  append: "add",
  array: "list",
  boolean: "bool",
  concatenation: "concat",
  coroutine: "fiber",
  decorator: "attribute",
  delete: "remove",
  dict: "map",
  dictionary: "map",
  exception: "errors",
  extends: "inherit",
  falsy: "truth",
  ffi: "foreign",
  filter: "where",
  float: "num",
  fold: "reduce",
  foreach: "each",
  generator: "yield",
  hashmap: "map",
  include: "import",
  inheritance: "inherit",
  instanceof: "object.is",
  lambda: "functions",
  len: "count",
  length: "count",
  modulo: "remainder",
  modulus: "remainder",
  nil: "null",
  none: "null",
  property: "getter",
  push: "add",
  raise: "abort",
  require: "import",
  self: "this",
  size: "count",
  sublist: "list.slice",
  substr: "string.slice",
  substring: "string.slice",
  ternary: "expressions.conditional",
  throw: "abort",
  truthiness: "truth",
  truthy: "truth",
  typeof: "type",
  unicode: "utf-8",
  upvalue: "closure",
};
/** The words of a question that say nothing of its subject. */
const FILLERS = new Set("a an are can do does how i in is it of on the to what when why with wren".split(" "));

/** The search without its fillers, and with common phrases in the specification's words. @param {string} query */
function inOurWords(query) {
  const phrases = Object.entries(COMMON_NAMES).filter(([name]) => name.includes(" "));
  /** @param {string} text @param {[string, string]} names */
  const replace = (text, [name, terms]) => text.replace(new RegExp(`\\b${name.replaceAll(" ", "[ /-]")}\\w*`), terms);
  const words = phrases.reduce(replace, query.toLowerCase()).split(/\s+/).filter(Boolean);
  // An operator that is no method has no name to be found by.
  if (words.length === 1 && /^\W+$/.test(words[0])) return synonymsOf(words[0])[0] ?? words[0];
  const telling = words.filter((word) => !FILLERS.has(word));
  // Some fillers are keywords too, as in "is operator".
  return (words.length > 2 && telling.length > 0 ? telling : words).join(" ");
}

/** @param {string} word */
function synonymsOf(word) {
  return [word, word.replace(/ies$/, "y"), word.replace(/s$/, "")].filter((form) => Object.hasOwn(COMMON_NAMES, form)).map((form) => COMMON_NAMES[form]);
}
