// The search box. It finds the entries that have every word, and ranks them by where the words are.

/** As in `tools/book/src/search.rs`. @typedef {{name: string, link: string, place: string, text: string}} Entry */

const MOST_FOUND = 50;
const EXCERPT_LENGTH = 150;

const loadIndex = once(() => /** @type {Promise<Entry[]>} */ (load("search-index.js")));

/** @param {Entry[]} entries @param {string[]} words In lower case. */
function ranked(entries, words) {
  const phrase = words.join(" ");
  const scored = entries.flatMap((entry) => {
    const [name, text] = [entry.name.toLowerCase(), entry.text.toLowerCase()];
    const place = entry.place.toLowerCase();
    if (!words.every((word) => name.includes(word) || text.includes(word) || place === word)) return [];
    const parts = name.split(/[\s.(-]+/);
    /** @param {string} word */
    const weight = (word) => (parts.includes(word) ? 4 : name.includes(word) ? 2 : 0);
    const inName = words.reduce((sum, word) => sum + weight(word), 0);
    const inOrder = words.length > 1 && text.includes(phrase) ? 4 * words.length : 0;
    return [{ entry, score: (name === phrase ? 100 : 0) + inName + inOrder - name.length / 100 }];
  });
  return scored.sort((one, other) => other.score - one.score).map(({ entry }) => entry);
}

/** @param {string} text @param {string[]} words */
function marked(text, words) {
  const pattern = new RegExp(`(${words.map((word) => word.replace(/\W/g, "\\$&")).join("|")})`, "i");
  return text.split(pattern).map((part, index) => (index % 2 ? element("mark", {}, part) : part));
}

/** The stretch of an entry's text that shows best why it was found. @param {string} text @param {string[]} words */
function excerpt(text, words) {
  const at = [words.join(" "), ...words].map((word) => text.toLowerCase().indexOf(word)).find((at) => at >= 0) ?? 0;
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

  /** @param {Entry[]} entries */
  function draw(entries) {
    const words = field.value.toLowerCase().split(/\s+/).filter(Boolean);
    const found = words.length > 0 ? ranked(entries, words) : [];
    /** @param {Entry} entry @param {number} index */
    const option = ({ name, link, place, text }, index) =>
      element("a", { href: link, role: "option", id: `found-${index}` }, [
        element("b", {}, marked(name, words)),
        element("small", {}, place),
        element("span", {}, marked(excerpt(text, words), words)),
      ]);
    list.replaceChildren(...found.slice(0, MOST_FOUND).map(option));
    const count = found.length > MOST_FOUND ? `The first ${MOST_FOUND} of ${found.length}` : `${found.length} found`;
    status.textContent = words.length === 0 ? "" : found.length === 0 ? "Nothing has all of those words" : count;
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
    if (target === dialog || (target instanceof Element && target.closest("a"))) dialog.close();
  };
}
