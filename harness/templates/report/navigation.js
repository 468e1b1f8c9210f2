// Keeps the address, the controls and the view in step. The address holds all state, so any view can be linked to.

/** Browsers limit how often a page may rewrite its address, so typing waits for a pause. */
const TYPING_PAUSE_MS = 100;
const VIEWS = new Map([
  ["chapter", chapterView],
  ["rule", ruleView],
  ["test", testView],
  ["score", scoreView],
  ["cause", causeView],
  ["stage", stageView],
  ["differences", differencesView],
  ["waiver", waiverView],
]);
for (const [score, [kind]] of Object.entries(CAUSE_LISTS)) VIEWS.set(kind, (label) => causesView(label, score));
const reportTitle = document.title;
const search = find("#search", HTMLInputElement);
const failureMenu = find("#failing", HTMLSelectElement);
const differBox = find("#differ", HTMLInputElement);
let typing = 0;
/** Where the reader was when `/` took them up to the search box, for as long as they stay in it. @type {Place | undefined} */
let placeBeforeJump;

function draw() {
  state = parseAddress(location.hash);
  document.documentElement.dataset.level = state.level;
  search.value = state.query;
  find(`[name=level][value=${state.level}]`, HTMLInputElement).checked = true;
  differBox.checked = state.differ;
  failureMenu.selectedIndex = FAILURE_FILTERS.indexOf(state.failing);
  find(".brand", HTMLAnchorElement).setAttribute("href", addressOf("", ""));

  const { title, content } = currentView();
  find("#overview", HTMLElement).hidden = title !== "";
  find("#view", HTMLElement).replaceChildren(element("div", {}, content));
  const counts = document.querySelectorAll("#view :is(.rules, .tests) thead th:first-child, #view .empty, #view .lead");
  find("#status", HTMLElement).textContent = [...counts].map((count) => count.textContent).join(", ");
  document.title = title ? `${title} · ${reportTitle}` : reportTitle;
}

function currentView() {
  if (state.query.trim()) return searchView();
  return state.kind ? (VIEWS.get(state.kind)?.(state.name) ?? missingView()) : overview();
}

/** A search is a view of its own, so starting or clearing one adds a step to the history. No other option does. */
function readControls() {
  const options = { level: find("[name=level]:checked", HTMLInputElement).value, query: search.value };
  const target = { ...state, ...options, differ: differBox.checked, failing: FAILURE_FILTERS[failureMenu.selectedIndex] };
  if (Boolean(target.query.trim()) === Boolean(state.query.trim())) {
    history.replaceState(history.state, "", address(target));
  } else {
    const { focus } = place;
    // The way to the search box is no move that Back should return to.
    if (!state.query.trim()) notePlace(placeBeforeJump ?? {});
    const before = state.query.trim() ? undefined : place;
    placeBeforeJump = undefined;
    history.pushState(null, "", address(target));
    enterStep();
    notePlace({ top: scrollY, focus, before });
  }
  notePlace({ shown: {} });
  draw();
}

/** Gives a search up, for the rows and the scroll of the view on which it was begun. */
function leaveSearch() {
  const before = state.query ? place.before : placeBeforeJump;
  clearTimeout(typing);
  search.value = "";
  if (state.query) readControls();
  if (!before) return;
  notePlace({ shown: before.shown, top: before.top });
  draw();
  returnToPlace();
}

/** Returns to an old view as it was left, and starts a new one at its heading. @param {boolean} takesFocus */
function arrive(takesFocus) {
  clearTimeout(typing);
  placeBeforeJump = undefined;
  enterStep();
  draw();
  if (returnToPlace()) return;
  scrollTo(0, 0);
  // On a small screen, the controls alone may fill most of it.
  const trail = document.querySelector("#view nav");
  if (trail && trail.getBoundingClientRect().top > innerHeight / 3 && innerWidth < 704) trail.scrollIntoView();
  const heading = [...document.querySelectorAll("h2")].find((each) => !each.closest("[hidden]"));
  if (takesFocus) heading?.focus({ preventScroll: true });
}

find("#controls", HTMLElement).addEventListener("input", (event) => {
  clearTimeout(typing);
  if (event.target === search) typing = window.setTimeout(readControls, TYPING_PAUSE_MS);
  else readControls();
});
addEventListener("popstate", () => arrive(true));
addEventListener("keydown", (event) => {
  // In the box, it is a letter like any other, unless the reader has scrolled on from there.
  const isInBox = event.target === search && search.getBoundingClientRect().bottom > 0;
  if (event.key === "/" && !isInBox && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    placeBeforeJump = { ...place, top: scrollY };
    search.select();
    search.focus();
    search.scrollIntoView({ block: "nearest" });
  } else if (event.key === "Escape" && (search.value || placeBeforeJump)) {
    leaveSearch();
  }
});
search.onblur = () => (placeBeforeJump = undefined);

if (book) {
  const pages = [["index.html", "Specification"], ["playground.html", "Playground"]];
  const links = pages.map(([file, label]) => element("a", { href: book + file }, label));
  find(".masthead nav", HTMLElement).append(...links, element("span", { "aria-current": "page" }, "Report"));
}
arrive(false);
