// The playground. Its address holds the script, so the address is also the link to share. Nothing here starts a run.

/** In characters of a script. */
const MOST_IN_LINK = 100_000;
/** Browsers limit how often a page may rewrite its address, so typing waits for a pause. */
const TYPING_PAUSE_MS = 400;
/** The key of the script that the tab last showed, to which a link with no script of its own returns. */
const LATEST = "playground";
/** The key of the tab's edited scripts, of which there is one for each script that an edit began from. */
const EDITS = "playground-edits";
const FIRST_SCRIPT = `// Change a number, or an annotation, and run it again.
class Tide {
  construct new(heights) { _heights = heights }
  highest { _heights.reduce {|a, b| a.max(b) } }
  [hour] { _heights[hour] }
}

var tide = Tide.new([1.5, 4.25, 3])
System.print("High water: %(tide.highest) m") //> High water: 4.25 m
System.print(tide[-1]) //> 3
tide.lowest //! runtime error: Tide does not implement 'lowest'.
`;

/** @param {Record<string, string>} fields `test` is a path in the suite, and `code` replaces that file's text. */
function addressOf(fields) {
  // Chat programs take a full stop or a star at the end of a link for punctuation.
  const query = String(new URLSearchParams(fields)).replaceAll("%2F", "/");
  return `#${query.replace(/[.*_-]$/, (mark) => `%${mark.charCodeAt(0).toString(16)}`)}`;
}

/**
 * What one step of the history holds: the script, and where it came from.
 * @typedef {Script & {file?: SuiteFile, isFromLink?: boolean}} Draft
 */

/** What is true of a draft now, for the line above the editor. @param {Draft} draft @returns {Child[]} */
function description({ text, original, file, isFromLink }) {
  if (isFromLink) return ["This script came in a link. It runs only when you press Run."];
  if (!file) return [];
  const links = file.rules.flatMap((id, index) => [index ? ", " : " of ", element("a", { href: `rule.html#${id}` }, id)]);
  const noun = file.rules.length > 0 ? "test" : "file of the suite";
  const caveat = " It has bytes that a text field cannot hold, so it shows them as escapes and cannot be edited.";
  return [text === original ? `A ${noun}` : `An edited copy of a ${noun}`, ...links, ".", !file.isExact && caveat];
}

/** @returns {Draft[]} */
function edits() {
  return recall(EDITS) ?? [];
}

/** @param {Draft} one @param {Draft} other */
function haveOneSource(one, other) {
  return one.original === other.original && one.path === other.path;
}

/** The reader's own edit of a script, if they have made one, or else the script. @param {Draft} draft */
function asEdited(draft) {
  return edits().find((edit) => haveOneSource(edit, draft)) ?? draft;
}

/** The test that was meant, by its name as a run prints it, by its file's name, or by its folder. @param {string} typed @param {string[]} paths */
function pathMeantBy(typed, paths) {
  const name = (pathIn(typed) ?? typed).replaceAll("\\", "/").replace(/(?<=\.wren)[:@].*|\/$/, "");
  /** @param {(path: string) => boolean} isMeant */
  const first = (isMeant) => paths.find(isMeant);
  return first((path) => `/${name}`.endsWith(`/${path}`)) ?? first((path) => path.startsWith(`${name}/`)) ??
    first((path) => `/${path}`.endsWith(`/${name.replace(/(\.wren)?$/, ".wren")}`)) ?? name;
}

class Playground {
  #status = find("#origin", HTMLElement);
  #pathField = find("#picker input", HTMLInputElement);
  #others = find("#other-edits", HTMLElement);
  #share = button("Copy link", "quiet", () => this.#copyLink());
  #runner = new Runner(this.#share, {
    onChange: (edit) => {
      this.#turn++;
      this.#change({ ...edit, isFromLink: false });
      keep(EDITS, [this.#draft, ...edits().filter((other) => !haveOneSource(other, this.#draft))]);
      clearTimeout(this.#typing);
      this.#typing = setTimeout(() => this.#record(), TYPING_PAUSE_MS);
    },
    onRun: () => this.#change({ isFromLink: false }),
    beforeReset: () => this.#takeStep(),
  });
  /** @type {Draft} */
  #draft = { text: FIRST_SCRIPT, original: FIRST_SCRIPT };
  #step = "";
  #typing = 0;
  /** Rises whenever the editor's text is replaced or edited, so that a slow download cannot write over it. */
  #turn = 0;
  #listTests = once(async () => {
    const paths = await ask({ kind: "list" });
    find("#suite", HTMLElement).append(...paths.map((value) => element("option", { value })));
    return paths;
  });

  constructor() {
    this.#pathField.onfocus = () => this.#listTests().catch((error) => this.#tell(reasonOf(error)));
    find("#picker", HTMLElement).onsubmit = (event) => {
      event.preventDefault();
      const typed = this.#pathField.value.trim();
      this.#open(this.#listTests().then((paths) => pathMeantBy(typed, paths)), true);
    };
    find("#any-test", HTMLElement).onclick = () =>
      this.#open(this.#listTests().then((paths) => paths[Math.floor(Math.random() * paths.length)]), true);
    find("#workbench", HTMLElement).append(this.#runner.view);
    this.#runner.show(this.#draft);
    addEventListener("popstate", () => this.#arrive());
    this.#arrive();
  }

  /** @param {...(Child | Child[])} words */
  #tell(...words) {
    this.#status.replaceChildren(element("span", {}, ...words));
    this.#status.hidden = this.#status.textContent === "";
  }

  /** Any earlier message is outdated by this. @param {Partial<Draft>} changes */
  #change(changes) {
    this.#draft = { ...this.#draft, ...changes };
    keep(this.#step, this.#draft);
    keep(LATEST, this.#draft);
    this.#tell(description(this.#draft));
    this.#share.textContent = "Copy link";
  }

  /** @param {Draft} draft */
  #show(draft) {
    this.#turn++;
    this.#draft = draft;
    this.#runner.show(draft);
    this.#pathField.value = draft.path ?? "";
    /** @param {[string, string]} file */
    const listing = ([path, text]) => [element("p", { class: "hint" }, `It imports ${path}:`), element("pre", {}, highlighted(text))];
    find("#imports", HTMLElement).replaceChildren(...(draft.file?.imports ?? []).flatMap(listing));
    this.#offerOtherEdits();
    this.#change({});
  }

  /** Whatever has taken an edited script's place, a button leads back to it. */
  #offerOtherEdits() {
    const others = edits().filter((edit) => edit.text !== edit.original && !haveOneSource(edit, this.#draft));
    /** @param {Draft} edit */
    const offer = (edit) => button(edit.path ?? (edit.text.trim().split("\n")[0].slice(0, 40) || "An empty script"), "quiet", () => {
      this.#takeStep();
      this.#show(edit);
      this.#record();
    });
    this.#others.replaceChildren("Your other edits: ", ...others.map(offer));
    this.#others.hidden = others.length === 0;
  }

  /** Writes the script into the address, and says whether it fits. */
  #record() {
    clearTimeout(this.#typing);
    const { text, original, path, file } = this.#draft;
    const isAsInSuite = file !== undefined && text === original;
    const fits = isAsInSuite || text.length <= MOST_IN_LINK;
    const fields = { ...(path && { test: path }), ...(!isAsInSuite && { code: text }) };
    history.replaceState(history.state, "", fits ? addressOf(fields) : "#");
    return fits;
  }

  /** Leaves the script as it is now where Back will find it. */
  #takeStep() {
    this.#record();
    history.pushState(null, "");
    this.#step = stepKey();
  }

  async #copyLink() {
    if (!this.#record()) return this.#tell(`A link holds at most ${MOST_IN_LINK} characters, and this script has more.`);
    try {
      await navigator.clipboard.writeText(location.href);
      this.#share.textContent = "Copied";
    } catch {
      this.#tell("The browser would not copy the link. It is in the address bar.");
    }
  }

  /** Shows what the current step of the history was left with, or else what its address holds. */
  #arrive() {
    clearTimeout(this.#typing);
    const isReturn = history.state !== null;
    this.#step = stepKey();
    /** @type {Draft | null} */
    const draft = recall(this.#step);
    const fields = new URLSearchParams(location.hash.slice(1));
    const [path, code] = [fields.get("test") ?? undefined, fields.get("code")];
    if (draft) {
      this.#show(draft);
      if (draft.text !== draft.original) this.#record();
    } else if (code !== null && code.length <= MOST_IN_LINK) {
      const shared = { text: code, original: code, path, isFromLink: !isReturn };
      this.#show(asEdited(shared));
      if (this.#draft !== shared) this.#record();
    } else if (code === null && path !== undefined) {
      this.#open(Promise.resolve(path), false);
    } else {
      this.#show(recall(LATEST) ?? this.#draft);
      if (code !== null) this.#tell(`The link holds more than ${MOST_IN_LINK} characters, so it was not opened.`);
    }
  }

  /**
   * Replaces the script with a file of the suite, but only once that has come, and only if nothing was typed since.
   * @param {Promise<string>} choice Its path.
   * @param {boolean} isNewStep
   */
  async #open(choice, isNewStep) {
    const turn = ++this.#turn;
    this.#tell("Opening the test…");
    try {
      // A run may print a test's name with a line or a form.
      const path = (await choice).replace(/(?<=\.wren)[:@].*/, "");
      const file = await ask({ kind: "open", path });
      if (this.#turn !== turn) return;
      if (isNewStep) this.#takeStep();
      this.#show(asEdited({ text: file.text, original: file.text, path, isExact: file.isExact, file }));
      this.#record();
    } catch (error) {
      if (this.#turn === turn) this.#tell(reasonOf(error));
    }
  }
}
