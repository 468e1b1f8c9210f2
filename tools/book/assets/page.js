// Starts each page.

/** The address after its `#`. */
function fragment() {
  try {
    return decodeURIComponent(location.hash.slice(1));
  } catch {
    return location.hash.slice(1);
  }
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

/** Shows a menu at its current link, and closes it once a link is followed. @param {Element} drawer */
function startDrawer(drawer) {
  const list = drawer.querySelector("nav");
  const center = () => {
    const current = drawer.querySelector("[aria-current]");
    if (list && current instanceof HTMLElement) list.scrollTop = current.offsetTop - list.clientHeight / 2;
  };
  drawer.addEventListener("toggle", center);
  drawer.addEventListener("click", ({ target }) => {
    if (drawer instanceof HTMLElement && target instanceof Element && target.closest("a")) drawer.togglePopover(false);
  });
  center();
}

/** After Back or a reload, opens the lists of tests that were open, and focuses the link that led away. */
function keepPlace() {
  const lists = [...document.querySelectorAll("details")];
  const links = [...find("main", HTMLElement).querySelectorAll("a")];
  /** @type {{open: number[], link: number, top: number} | null} */
  const left = recall(stepKey());
  if (left) {
    for (const index of left.open) lists[index]?.toggleAttribute("open", true);
    links[left.link]?.focus({ preventScroll: true });
    scrollTo(0, left.top);
  }
  let [step, link] = [stepKey(), left?.link ?? -1];
  addEventListener("popstate", () => (step = stepKey()));
  addEventListener("click", ({ target }) => (link = links.findIndex((each) => target instanceof Node && each.contains(target))));
  addEventListener("pagehide", () => keep(step, { open: [...lists.keys()].filter((index) => lists[index].open), link, top: scrollY }));
}

function startPage() {
  const isIndex = document.body.classList.contains("page-rule");
  const followLink = isIndex ? followPermanentLink : followMovedRule;
  addEventListener("hashchange", followLink);
  followLink();

  startSearch();
  followReading();

  for (const drawer of document.querySelectorAll(".drawer")) startDrawer(drawer);
  // A jump would put the text's fragment in the address, where the playground keeps its script.
  find(".skip", HTMLElement).onclick = (event) => {
    event.preventDefault();
    find("main", HTMLElement).focus();
  };

  for (const link of document.querySelectorAll(".rule h3 a")) {
    link.addEventListener("click", (event) => {
      if (event instanceof MouseEvent && (event.ctrlKey || event.metaKey || event.shiftKey)) return;
      // The permanent link would only lead back here.
      event.preventDefault();
      location.hash = link.closest(".rule")?.id ?? "";
    });
  }

  document.querySelectorAll("pre.wren").forEach((example, number) => {
    if ("runs" in document.documentElement.dataset) enliven(example, number);
    else example.replaceChildren(element("code", {}, highlighted(example.textContent ?? "")));
  });
  if (document.getElementById("workbench")) new Playground();
  else keepPlace();
}

// A page that is returned to is scrolled to its old place while it loads. Its lines wrap anew once its outline has come,
// and the browser must not follow them from there.
if (history.state) document.documentElement.style.overflowAnchor = "none";
addEventListener("DOMContentLoaded", () => isWhole() && startPage());
