// Keeps the address, the controls and the view in step. The address holds all state, so any view can be linked to.

/** Browsers limit how often a page may rewrite its address, so typing waits for a pause. */
const TYPING_PAUSE_MS = 100;
const VIEWS = new Map([
  ["chapter", chapterView],
  ["rule", ruleView],
  ["test", testView],
  ["score", scoreView],
  ["cause", causeView],
]);
for (const [score, [kind]] of Object.entries(CAUSE_LISTS)) VIEWS.set(kind, (label) => causesView(label, score));
const reportTitle = document.title;
const search = find("#search");
const failureMenu = /** @type {HTMLSelectElement} */ (document.getElementById("failing"));
const root = document.documentElement;
let typing = 0;

function draw() {
  state = parseAddress(location.hash);
  root.dataset.level = state.level;
  search.value = state.query;
  find(`[name=level][value=${state.level}]`).checked = true;
  find("#differ").checked = state.differ;
  failureMenu.selectedIndex = FAILURE_FILTERS.indexOf(state.failing);

  const { title, content } = currentView();
  find("#overview").hidden = title !== "";
  find("#view").replaceChildren(element("div", {}, content));
  const counts = document.querySelectorAll("#view :is(.rules, .tests) thead th:first-child, #view .empty, #view .lead");
  find("#status").textContent = [...counts].map((count) => count.textContent).join(", ");
  document.title = title ? `${title} · ${reportTitle}` : reportTitle;
}

function currentView() {
  if (state.query.trim()) return searchView();
  return state.kind ? (VIEWS.get(state.kind)?.(state.name) ?? missingView()) : overview();
}

/** Changes the options without adding a step to the history. */
function readControls() {
  const options = { level: find("[name=level]:checked").value, query: search.value };
  const filters = { differ: find("#differ").checked, failing: FAILURE_FILTERS[failureMenu.selectedIndex] };
  history.replaceState(history.state, "", address({ ...state, ...options, ...filters }));
  draw();
}

/** Starts a new view at its heading, and returns to an old one at the link that led away from it. */
function arrive() {
  clearTimeout(typing);
  draw();
  /** @type {{top: number, link: string} | null} */
  const left = history.state;
  const inSight = [...find("main").querySelectorAll("a, h2")].filter((each) => !each.closest("[hidden]"));
  const target =
    inSight.find((each) => each.getAttribute("href") === left?.link) ?? inSight.find((each) => each.matches("h2"));
  if (target instanceof HTMLElement) target.focus({ preventScroll: true });
  scrollTo(0, left?.top ?? 0);
}

/** @param {boolean} isDark */
function setTheme(isDark) {
  root.dataset.theme = isDark ? "dark" : "light";
  find("#theme").ariaPressed = String(isDark);
}

find("#controls").addEventListener("input", (event) => {
  clearTimeout(typing);
  if (event.target === search) typing = window.setTimeout(readControls, TYPING_PAUSE_MS);
  else readControls();
});
addEventListener("hashchange", arrive);
addEventListener("click", ({ target }) => {
  const link = target instanceof Element && target.closest("a")?.getAttribute("href");
  if (link) history.replaceState({ top: scrollY, link }, "");
});
addEventListener("keydown", (event) => {
  if (event.key === "/" && event.target !== search && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    search.select();
  } else if (event.key === "Escape" && search.value) {
    search.value = "";
    readControls();
  }
});

const prefersDark = matchMedia("(prefers-color-scheme: dark)");
prefersDark.addEventListener("change", () => setTheme(prefersDark.matches));
find("#theme").addEventListener("click", () => setTheme(root.dataset.theme !== "dark"));
setTheme(prefersDark.matches);

find("#theme").hidden = find("#controls").hidden = false;
draw();
