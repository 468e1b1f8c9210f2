// Helpers for the other scripts, which are joined into one. Text reaches the page only as text nodes and attributes.

/** @typedef {Node | string | false} Child */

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

/** The data in one of the site's scripts. @param {string} name @returns {Promise<any>} */
function load(name) {
  const script = element("script", { src: `assets/${name}` });
  return new Promise((resolve, reject) => {
    script.onload = () => resolve(Reflect.get(script, "payload"));
    script.onerror = () => reject(new Error(`Could not download ${name}.`));
    document.head.append(script);
  }).finally(() => script.remove());
}

/** Does the work on the first call only, unless that fails. @template T @param {() => Promise<T>} work */
function once(work) {
  /** @type {Promise<T> | undefined} */
  let result;
  return () => {
    result ??= work().catch((error) => {
      result = undefined;
      throw error;
    });
    return result;
  };
}

/** @param {unknown} error */
function reasonOf(error) {
  return error instanceof Error ? error.message : String(error);
}

/** The address after its `#`. */
function fragment() {
  try {
    return decodeURIComponent(location.hash.slice(1));
  } catch {
    return location.hash.slice(1);
  }
}
