// What a tab remembers of a reader's work and place, across links, Back and reloads.

/** All that was kept since the page loaded, which serves where storage is forbidden or full. @type {Map<string, string>} */
const kept = new Map();

/** @param {string} key @param {unknown} value */
function keep(key, value) {
  const text = JSON.stringify(value ?? null);
  kept.set(key, text);
  try {
    // A value that does not fit must not leave an older one to be taken for it.
    sessionStorage.removeItem(`wren:${key}`);
    sessionStorage.setItem(`wren:${key}`, text);
  } catch {
    // It is then kept only while the page is open.
  }
}

/** @param {string} key @returns {any} What was kept, or null. */
function recall(key) {
  try {
    return JSON.parse(kept.get(key) ?? sessionStorage.getItem(`wren:${key}`) ?? "null");
  } catch {
    return null;
  }
}

/** A key for the current step of the history, which Back, Forward and a reload give again. @returns {string} */
function stepKey() {
  if (!history.state?.step) history.replaceState({ step: crypto.getRandomValues(new Uint32Array(2)).join("-") }, "");
  return history.state.step;
}
