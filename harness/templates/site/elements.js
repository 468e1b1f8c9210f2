// Makes and finds elements. Text reaches a page only as text nodes and attribute values.

/** @typedef {Node | string | false | undefined} Child */

/**
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {Record<string, string>} attributes
 * @param {...(Child | Child[])} children
 */
function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  for (const child of children.flat()) if (child) made.append(child);
  return made;
}

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 */
function find(selector, type) {
  const found = document.querySelector(selector);
  if (found instanceof type) return found;
  throw new Error(`The page has no ${selector}.`);
}

/** @param {string} label @param {string} name Its class. @param {() => void} onclick */
function button(label, name, onclick) {
  return Object.assign(element("button", { type: "button", class: name }, label), { onclick });
}

/** @param {number} count @param {string} noun */
function counted(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Whether a headline already says on which line. @param {string} headline @param {number} line */
function namesLine(headline, line) {
  return new RegExp(String.raw`\bon line ${line}\b`).test(headline);
}
