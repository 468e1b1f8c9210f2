// The one theme of the report and the book. This runs before the page is drawn, so that the theme never flashes.

{
  const KEY = "wren-book-theme";
  const root = document.documentElement;
  const prefersDark = matchMedia("(prefers-color-scheme: dark)");
  /** The reader's choice, for a browser that forbids storage. @type {string | undefined} */
  let chosen;

  /** @param {string} [choice] */
  const apply = (choice) => {
    chosen = choice ?? chosen;
    try {
      if (choice) localStorage.setItem(KEY, choice);
      chosen = localStorage.getItem(KEY) ?? undefined;
    } catch {
      // The choice then lasts as long as the page.
    }
    root.dataset.theme = chosen ?? (prefersDark.matches ? "dark" : "light");
    document.getElementById("theme")?.setAttribute("aria-pressed", String(root.dataset.theme === "dark"));
  };

  apply();
  prefersDark.addEventListener("change", () => apply());
  // Another page may have changed the choice: in a second tab, or before Back led here.
  for (const event of ["DOMContentLoaded", "pageshow", "storage"]) addEventListener(event, () => apply());
  addEventListener("click", ({ target }) => {
    if (target instanceof Element && target.id === "theme") apply(root.dataset.theme === "dark" ? "light" : "dark");
  });
}
