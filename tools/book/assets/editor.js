// A text field with colors and line numbers. The field itself is transparent, and lies over a colored copy.

class Editor {
  field = element("textarea", {
    "aria-label": "Wren code",
    "aria-keyshortcuts": "Control+Enter Meta+Enter",
    autocapitalize: "off",
    autocomplete: "off",
    autocorrect: "off",
    spellcheck: "false",
    wrap: "off",
  });
  #copy = element("pre", { "aria-hidden": "true" });
  #numbers = element("pre", { class: "numbers", "aria-hidden": "true" });
  #mark = element("div", { class: "blamed", hidden: "" });
  view = element("div", { class: "editor" }, this.#numbers, element("div", {}, this.#mark, this.#copy, this.field));

  /** @param {{onChange: () => void, onSubmit: () => void}} listeners */
  constructor({ onChange, onSubmit }) {
    this.field.addEventListener("input", () => {
      this.#paint();
      onChange();
    });
    this.field.addEventListener("pointerdown", () => (this.field.inputMode = ""));
    this.field.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || event.isComposing) return;
      if (event.ctrlKey || event.metaKey) onSubmit();
      else if (!this.#startLine()) return;
      event.preventDefault();
    });
    // The field scrolls to its cursor before it has grown to fit. Its frame must take that movement over.
    this.field.addEventListener("scroll", () => {
      this.view.scrollBy(this.field.scrollLeft, this.field.scrollTop);
      this.field.scrollTo(0, 0);
    });
  }

  get text() {
    return this.field.value;
  }

  set text(text) {
    this.field.value = text;
    this.#paint();
  }

  /** Changes all the text as typing would, so that Undo takes the change back. @param {string} text */
  replace(text) {
    // The field must have the focus, but a phone need not raise its keyboard.
    this.field.inputMode = "none";
    this.field.focus({ preventScroll: true });
    this.field.select();
    document.execCommand(text ? "insertText" : "delete", false, text);
    if (this.text !== text) {
      this.field.value = text;
      this.field.dispatchEvent(new Event("input"));
    }
    this.field.setSelectionRange(0, 0);
  }

  /** @param {number | null} line */
  blame(line) {
    this.#mark.hidden = line === null || line > this.text.split("\n").length;
    this.#mark.style.setProperty("--line", String(line));
  }

  #paint() {
    // A last line that is empty would otherwise take no room.
    this.#copy.replaceChildren(...highlighted(this.text), " ");
    this.#numbers.textContent = this.text.split("\n").map((_, index) => index + 1).join("\n");
    this.blame(null);
  }

  /** Indents a new line to suit the one before. No newer means of inserting text keeps the history for Undo. */
  #startLine() {
    const before = this.text.slice(0, this.field.selectionStart);
    const line = before.slice(before.lastIndexOf("\n") + 1);
    const indent = matchAt(/[ \t]*/y, line, 0) + (/[{([]$/.test(line) ? "  " : "");
    return indent !== "" && document.execCommand("insertText", false, `\n${indent}`);
  }
}
