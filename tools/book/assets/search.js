// The search box.

const MOST_FOUND = 50;
const EXCERPT_LENGTH = 150;

const loadIndex = once(() => load("search-index.js").then(prepared));

/** @param {string} text @param {Word[]} words */
function marked(text, words) {
  const pattern = new RegExp(`(${words.map((word) => word.pattern.source).join("|")})`, "i");
  return text.split(pattern).map((part, index) => (index % 2 ? element("mark", {}, part) : part));
}

/** The stretch of an entry's text that shows best why it was found. @param {string} text @param {Word[]} words */
function excerpt(text, words) {
  const at = words.map(({ pattern }) => text.toLowerCase().search(pattern)).find((at) => at >= 0) ?? 0;
  const start = at < EXCERPT_LENGTH / 2 ? 0 : text.lastIndexOf(" ", at - EXCERPT_LENGTH / 4) + 1;
  const end = start + EXCERPT_LENGTH;
  return `${start > 0 ? "…" : ""}${text.slice(start, end)}${end < text.length ? "…" : ""}`;
}

function startSearch() {
  const dialog = find("#search", HTMLDialogElement);
  const field = find("#search input", HTMLInputElement);
  const list = find("#found", HTMLElement);
  const status = find("#search [role=status]", HTMLElement);
  let chosen = 0;

  /** @param {number} index */
  function choose(index) {
    const options = [...list.children];
    chosen = Math.max(0, Math.min(index, options.length - 1));
    options.forEach((option, index) => (option.ariaSelected = String(index === chosen)));
    options[chosen]?.scrollIntoView({ block: "nearest" });
    field.setAttribute("aria-activedescendant", options[chosen]?.id ?? "");
  }

  /** @param {Index} index */
  function draw(index) {
    keep("search", field.value);
    const { found, words, hasAll } = field.value.trim() ? findings(index, field.value) : { found: [], words: [], hasAll: true };
    /** @param {Entry} entry @param {number} index */
    const option = ({ name, link, place, text }, index) =>
      element("a", { href: link, role: "option", id: `found-${index}` }, [
        element("b", {}, marked(name, words)),
        element("small", {}, place),
        element("span", {}, marked(excerpt(text, words), words)),
      ]);
    list.replaceChildren(...found.slice(0, MOST_FOUND).map(option));
    const count = found.length > MOST_FOUND ? `The first ${MOST_FOUND} of ${found.length}` : `${found.length} found`;
    const doubt = hasAll ? "" : "Nothing has all of those words, but these have some. ";
    status.textContent = words.length === 0 ? "" : found.length === 0 ? "Nothing has any of those words" : doubt + count;
    choose(0);
  }

  const update = () => loadIndex().then(draw, (error) => (status.textContent = reasonOf(error)));
  const open = () => {
    dialog.showModal();
    field.select();
    update();
  };
  find("#open-search", HTMLElement).onclick = open;
  addEventListener("keydown", (event) => {
    const isTyping = event.target instanceof Element && event.target.matches("input, textarea");
    if (event.key !== "/" || isTyping || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    open();
  });
  // Back leads to a page that is loaded afresh, from which the reader may want the next result.
  field.value = recall("search") ?? "";
  field.oninput = update;
  field.onkeydown = (event) => {
    if (event.isComposing) return;
    if (event.key === "ArrowDown") choose(chosen + 1);
    else if (event.key === "ArrowUp") choose(chosen - 1);
    else if (event.key === "Enter") list.querySelectorAll("a")[chosen]?.click();
    else if (event.key === "Escape") dialog.close();
    else return;
    event.preventDefault();
  };
  dialog.onclick = ({ target }) => {
    if (target === dialog || (target instanceof Element && target.closest("a, button"))) dialog.close();
  };
}
