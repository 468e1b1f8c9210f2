// The reader's place in a view: the rows that they added, how far they scrolled, and where the focus was.

/**
 * @typedef {object} Place
 * @property {Record<string, number>} shown How many items each list shows, by its name.
 * @property {number} [top]
 * @property {[string, number]} [focus] A selector, and which of its matches.
 * @property {Place} [before] For a search, the place in the view on which it was begun.
 */

/** The step of the history whose view is drawn. It changes only after the history's own does. */
let step = "";
/** @type {Place} */
let place = { shown: {} };

/** Takes up the place that the current step of the history was left at, if any. */
function enterStep() {
  step = stepKey();
  place = recall(step) ?? { shown: {} };
}

/** @param {Partial<Place>} changes */
function notePlace(changes) {
  keep(step, Object.assign(place, changes));
}

/** @param {Event} event */
function noteFocus({ target }) {
  const control = target instanceof Element && target.closest("a[href], button, input, select, h2");
  if (!control) return;
  const href = control.getAttribute("href");
  const selector = href === null ? control.localName : `a[href="${CSS.escape(href)}"]`;
  notePlace({ top: scrollY, focus: [selector, [...document.querySelectorAll(selector)].indexOf(control)] });
}

/** Goes back to where the reader was in this view, and says whether they have been here. */
function returnToPlace() {
  const { top, focus } = place;
  const control = focus && document.querySelectorAll(focus[0])[focus[1]];
  if (top !== undefined) scrollTo(0, top);
  if (control instanceof HTMLElement) control.focus({ preventScroll: true });
  return top !== undefined;
}

history.scrollRestoration = "manual";
addEventListener("scroll", () => notePlace({ top: scrollY }), { passive: true });
// Safari does not focus a link that is clicked.
for (const event of ["focusin", "click"]) addEventListener(event, noteFocus, true);
