// Starts each page. The script runs before the page is drawn, so that the theme never flashes.

const THEME_KEY = "wren-book-theme";
const root = document.documentElement;
const prefersDark = matchMedia("(prefers-color-scheme: dark)");

/** Gives the theme that the reader chose, after storing a new choice. @param {string} [choice] */
function storedTheme(choice) {
  try {
    if (choice) localStorage.setItem(THEME_KEY, choice);
    return localStorage.getItem(THEME_KEY);
  } catch {
    // A browser may forbid storage.
    return choice;
  }
}

/** @param {string} [choice] */
function applyTheme(choice) {
  root.dataset.theme = storedTheme(choice) ?? (prefersDark.matches ? "dark" : "light");
  document.getElementById("theme")?.setAttribute("aria-pressed", String(root.dataset.theme === "dark"));
}

/** On the index of rules, leads on from a permanent link to the rule's place today. */
function followPermanentLink() {
  const id = fragment();
  const target = document.getElementById(id);
  const link = target?.closest(".index li")?.querySelector("a");
  if (link) return location.replace(link.href);
  const notice = find("#no-such-rule", HTMLElement);
  notice.hidden = id === "" || target !== null;
  notice.replaceChildren("This edition has no rule ", element("code", {}, id.slice(0, 200)), ".");
}

/** A link to a rule that has since left this chapter still leads to it. */
function followMovedRule() {
  const id = fragment();
  if (/^[a-z-]+(\.[\w-]+){2,}$/.test(id) && !document.getElementById(id)) location.replace(`rule.html#${id}`);
}

/** Marks the section that is being read, in the outline. */
function followReading() {
  const links = [...document.querySelectorAll("#outline a")];
  const headings = [...document.querySelectorAll("main h2")];
  const mark = () => {
    const current = headings.findLastIndex((heading) => heading.getBoundingClientRect().top < innerHeight / 3);
    links.forEach((link, index) => (link.ariaCurrent = index === current ? "location" : null));
  };
  addEventListener("scroll", mark, { passive: true });
  mark();
}

function startPage() {
  const isIndex = document.body.classList.contains("page-rule");
  const followLink = isIndex ? followPermanentLink : followMovedRule;
  addEventListener("hashchange", followLink);
  followLink();

  applyTheme();
  find("#theme", HTMLElement).onclick = () => applyTheme(root.dataset.theme === "dark" ? "light" : "dark");
  startSearch();
  followReading();

  const menu = find("#menu", HTMLElement);
  const centerMenu = () => {
    const current = menu.querySelector("[aria-current]");
    if (current instanceof HTMLElement) menu.scrollTop = current.offsetTop - menu.clientHeight / 2;
  };
  menu.ontoggle = centerMenu;
  centerMenu();

  for (const link of document.querySelectorAll(".rule h3 a")) {
    link.addEventListener("click", (event) => {
      if (event instanceof MouseEvent && (event.ctrlKey || event.metaKey || event.shiftKey)) return;
      // The permanent link would only lead back here.
      event.preventDefault();
      location.hash = link.closest(".rule")?.id ?? "";
    });
  }

  for (const example of document.querySelectorAll("pre.wren")) {
    if ("runs" in root.dataset) enliven(example);
    else example.replaceChildren(element("code", {}, highlighted(example.textContent ?? "")));
  }
  if (document.getElementById("workbench")) startPlayground();
}

root.dataset.scripted = "";
applyTheme();
prefersDark.addEventListener("change", () => applyTheme());
addEventListener("DOMContentLoaded", startPage);
