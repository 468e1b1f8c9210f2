// The examples in the prose, which can be edited and run. A tab remembers the edits until it is closed.

/** @param {Element} example @param {number} number Its place on the page. */
function enliven(example, number) {
  const original = (example.textContent ?? "").replace(/\n$/, "");
  const key = `${location.pathname}:${number}`;
  const link = element("a", { class: "quiet" }, "Playground");
  const point = () => (link.href = `playground.html${addressOf({ code: runner.editor.text })}`);
  const runner = new Runner(link, {
    onChange: (edit) => {
      keep(key, { original, ...edit });
      point();
    },
  });
  const draft = recall(key);
  // A later edition of the book may have another example in this place.
  runner.show(draft?.original === original ? draft : { original, text: original });
  point();
  example.replaceWith(runner.view);
}
