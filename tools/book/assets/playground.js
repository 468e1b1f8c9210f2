// The playground. Its address holds the script, so the address is also the link to share. Nothing here starts a run.

/** In characters of a script. */
const MOST_IN_LINK = 100_000;
/** Browsers limit how often a page may rewrite its address, so typing waits for a pause. */
const TYPING_PAUSE_MS = 400;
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

function startPlayground() {
  const origin = find("#origin", HTMLElement);
  const pathField = find("#picker input", HTMLInputElement);
  const share = button("Copy link", "quiet", copyLink);
  let typing = 0;
  /** Rises whenever the editor's text is replaced or edited, so that a slow download cannot write over it. */
  let turn = 0;
  /** The text of the suite's test that is open, if one is. @type {string | undefined} */
  let testText;
  const runner = new Runner(share, () => {
    turn++;
    share.textContent = "Copy link";
    clearTimeout(typing);
    typing = setTimeout(record, TYPING_PAUSE_MS);
  });

  /** @param {...(Child | Child[])} words */
  function tell(...words) {
    origin.replaceChildren(element("span", {}, ...words));
    origin.hidden = words.length === 0;
  }

  /** Writes the script into the address, and says whether it fits. */
  function record() {
    const code = runner.editor.text;
    const fits = code === testText || code.length <= MOST_IN_LINK;
    const fields = { ...(runner.path !== SCRIPT_PATH && { test: runner.path }), ...(code !== testText && { code }) };
    history.replaceState(null, "", fits ? addressOf(fields) : "#");
    return fits;
  }

  async function copyLink() {
    if (!record()) return tell(`A link holds at most ${MOST_IN_LINK} characters, and this script has more.`);
    try {
      await navigator.clipboard.writeText(location.href);
      share.textContent = "Copied";
    } catch {
      tell("The browser would not copy the link. It is in the address bar.");
    }
  }

  async function follow() {
    const fields = new URLSearchParams(location.hash.slice(1));
    const [path, code] = [fields.get("test"), fields.get("code")];
    // Any other fragment is a place on the page.
    if (turn > 0 && location.hash && path === null && code === null) return;
    const isShown = code !== null && code.length <= MOST_IN_LINK;
    testText = undefined;
    pathField.value = path ?? "";
    runner.show(isShown ? code : path === null && code === null ? FIRST_SCRIPT : "", path ?? SCRIPT_PATH);
    clearTimeout(typing);
    const thisTurn = ++turn;
    if (isShown) return tell("This script came in a link. It runs only when you press Run.");
    if (code !== null) return tell(`The link holds more than ${MOST_IN_LINK} characters, so it was not opened.`);
    if (path === null) return tell();

    tell("Opening the test…");
    try {
      const { text, isExact, rules } = await ask({ kind: "open", path });
      if (turn !== thisTurn) return;
      runner.show(text, path, isExact);
      testText = runner.editor.text;
      const links = rules.flatMap((id, index) => [index ? ", " : " of ", element("a", { href: `rule.html#${id}` }, id)]);
      const caveat = " It has bytes that a text field cannot hold, so it shows them as escapes and cannot be edited.";
      tell(rules.length > 0 ? "A test" : "A file of the suite", links, ".", !isExact && caveat);
    } catch (error) {
      if (turn === thisTurn) tell(reasonOf(error));
    }
  }

  const listTests = once(async () => {
    const paths = await ask({ kind: "list" });
    find("#suite", HTMLElement).append(...paths.map((value) => element("option", { value })));
    return paths;
  });
  /** @param {string} test */
  const open = (test) => {
    history.pushState(null, "", addressOf({ test }));
    follow();
  };
  /** @param {unknown} error */
  const complain = (error) => tell(reasonOf(error));
  pathField.onfocus = () => listTests().catch(complain);
  find("#picker", HTMLElement).onsubmit = (event) => {
    event.preventDefault();
    open(pathField.value.trim());
  };
  find("#any-test", HTMLElement).onclick = () =>
    listTests().then((paths) => open(paths[Math.floor(Math.random() * paths.length)]), complain);

  find("#workbench", HTMLElement).append(runner.view);
  addEventListener("hashchange", follow);
  follow();
}
