// An editor with a Run button, and under it the output and the verdict.

/** The place of a script that is not from the suite. */
const SCRIPT_PATH = "main.wren";
/** @type {Record<string, string>} */
const STATUS_TITLES = {
  pass: "Passed",
  fail: "Failed",
  skip: "Skipped",
  crash: "Crashed",
  timeout: "Timed out",
  flood: "Flooded",
  invalid: "Invalid",
};

/**
 * @typedef {object} Script
 * @property {string} text
 * @property {string} original What Reset returns to.
 * @property {string} [discarded] The text that Reset took away, until the next edit.
 * @property {string} [path] Where in the suite it lies, which decides what it can import.
 * @property {boolean} [isExact] If false, the text only shows the suite's file at that path, and the file is what runs.
 */

class Runner {
  editor = new Editor({
    onChange: () => this.#noteChange(undefined),
    onSubmit: () => this.#run(),
  });
  #start = button("Run", "run", () => (this.#running ? this.#running.abort() : this.#run()));
  #reset = button("Reset", "quiet", () => this.#resetOrUndo());
  #result = element("div", { class: "result" });
  #summary = element("p", { class: "summary", role: "status" });
  #original = "";
  #path = SCRIPT_PATH;
  /** @type {string | undefined} */
  #discarded;
  #listeners;
  /** @type {AbortController | undefined} */
  #running;

  /**
   * @param {HTMLElement} action A further control.
   * @param {{onChange: (edit: {text: string, discarded?: string}) => void, onRun?: () => void, beforeReset?: () => void}} listeners
   */
  constructor(action, listeners) {
    this.#listeners = listeners;
    const hint = element("span", { class: "hint" }, "Edit the code, if you like");
    const tools = element("div", { class: "tools" }, this.#start, this.#reset, hint, action);
    const outcome = element("div", { class: "outcome" }, this.#result, this.#summary);
    this.view = element("div", { class: "runner" }, this.editor.view, tools, outcome);
  }

  /** Puts a script in the editor, and does not run it. @param {Script} script */
  show({ text, original, discarded, path = SCRIPT_PATH, isExact = true }) {
    this.editor.text = text;
    this.editor.field.readOnly = !isExact;
    [this.#original, this.#path, this.#discarded] = [original, path, discarded];
    this.#clear();
  }

  /** @param {string | undefined} discarded */
  #noteChange(discarded) {
    this.#discarded = discarded;
    this.#outdate();
    this.#listeners.onChange({ text: this.editor.text, discarded });
  }

  #resetOrUndo() {
    const [text, discarded] = [this.editor.text, this.#discarded];
    this.#listeners.beforeReset?.();
    this.editor.replace(discarded ?? this.#original);
    this.#noteChange(discarded === undefined ? text : undefined);
    this.#clear();
  }

  #clear() {
    this.#result.replaceChildren();
    this.#outdate();
    this.#say("", "");
  }

  /** A verdict holds only for the text that ran. */
  #outdate() {
    this.#running?.abort();
    this.#setRunning(undefined);
    this.#reset.textContent = this.#discarded === undefined ? "Reset" : "Undo reset";
    this.#reset.hidden = this.editor.text === this.#original && this.#discarded === undefined;
    this.view.classList.add("stale");
    if (this.#summary.hasChildNodes()) this.#say("unknown", "Edited", "Run it again for a verdict.");
  }

  /** @param {AbortController | undefined} running */
  #setRunning(running) {
    this.#running = running;
    this.#start.textContent = running ? "Stop" : "Run";
    this.#start.className = running ? "stop" : "run";
  }

  async #run() {
    this.#running?.abort();
    const running = new AbortController();
    const output = element("pre", { class: "output", tabindex: "0", "aria-label": "Output" });
    this.#setRunning(running);
    this.#result.replaceChildren(output);
    this.view.classList.remove("stale");
    this.editor.blame(null);
    this.#say("busy", "Running…");
    this.#listeners.onRun?.();

    const source = this.editor.field.readOnly ? undefined : this.editor.text;
    const [seed] = crypto.getRandomValues(new Uint32Array(1));
    const { print, flush } = printer(output);
    try {
      const verdict = await ask({ kind: "grade", path: this.#path, source, seed }, { signal: running.signal, print });
      if (this.#running === running) this.#present(verdict);
    } catch (error) {
      if (this.#running !== running) return;
      if (running.signal.aborted) this.#say("unknown", "Stopped");
      else this.#say("fail", "No verdict", reasonOf(error));
    }
    flush();
    if (this.#running !== running) return;
    this.#setRunning(undefined);
    // The verdict may lie below a small screen. A reader who has scrolled on is left where they are.
    const { top, bottom } = this.view.getBoundingClientRect();
    if (top < innerHeight && bottom > 0) this.#summary.scrollIntoView({ block: "nearest" });
  }

  /** @param {Verdict} verdict */
  #present({ status, headline, isTest, line, error, diff, endings }) {
    if (error.length > 0) this.#result.append(element("pre", { class: "error" }, error.join("\n")));
    if (!isTest && (status === "pass" || status === "fail")) {
      if (error.length > 0) this.editor.blame(line);
      const title = error.length > 0 ? "Ended with an error" : "Finished";
      return this.#say("unknown", title, "No annotation says what it should do, so it is not judged here. As a test, it would have to print nothing and succeed.");
    }
    if (status === "pass") return this.#say("pass", STATUS_TITLES.pass, "It did what its annotations say.");
    const isPlaced = line !== null && (status === "fail" || status === "invalid");
    if (isPlaced) this.editor.blame(line);
    const placed = isPlaced && !namesLine(headline, line) ? `line ${line}: ${headline}` : headline;
    const reason = placed.replace(/^./, (initial) => initial.toUpperCase());
    const title = STATUS_TITLES[status] ?? status;
    // A reason such as "Crashed with…" already starts with the title.
    this.#say(status === "skip" ? "unknown" : "fail", title, reason.replace(new RegExp(`^${title}\\b ?`), ""));
    const rows = [...(endings ? [`-${endings[0]}`, `+${endings[1]}`] : []), ...diff];
    if (status === "fail" && rows.length > 0) this.#result.append(difference(rows));
  }

  /** @param {string} look @param {string} title @param {string} detail */
  #say(look, title, detail = "") {
    this.#summary.className = `summary ${look}`;
    this.#summary.replaceChildren(...(title ? [element("b", {}, title), " ", detail] : []));
  }
}

/** Adds output to an element once a frame, however fast it comes. @param {HTMLElement} output */
function printer(output) {
  let waiting = "";
  const flush = () => {
    if (!waiting) return;
    /** @param {string} letter */
    const spelled = (letter) => `\\u{${letter.charCodeAt(0).toString(16)}}`;
    output.append(waiting.replace(/(?![\n\t])[\p{Control}\p{Bidi_Control}]/gu, spelled));
    waiting = "";
  };
  /** @param {string} text */
  const print = (text) => {
    if (!waiting) requestAnimationFrame(flush);
    waiting += text;
  };
  return { print, flush };
}

/** @param {string[]} rows Each starts with its mark. */
function difference(rows) {
  /** @type {Record<string, string>} */
  const labels = { "-": "expected", "+": "actual" };
  /** @param {string} row */
  const line = (row) => {
    const label = labels[row[0]] ?? "";
    return element("div", { class: label }, element("small", {}, label), element("code", {}, row.slice(1)));
  };
  return element("div", { class: "difference" }, rows.map(line));
}
