// Runs the WebAssembly module, away from the page. `tools/book/engine/src/page.rs` is the other side.

/** The page is sent this many bytes of output. The judge sees all of it. */
const MOST_SHOWN = 64 << 10;

/** @param {MessageEvent<{module: WebAssembly.Module, request: string}>} message */
onmessage = ({ data }) => {
  try {
    postMessage(serve(data.module, new TextEncoder().encode(data.request)));
  } catch (error) {
    postMessage({ failure: `The interpreter crashed: ${error}` });
  }
};

/**
 * Each request gets a new instance, so nothing of one script is left for the next.
 * @param {WebAssembly.Module} module
 * @param {Uint8Array} request
 */
function serve(module, request) {
  /** @type {{answer: unknown} | {failure: string} | undefined} */
  let outcome;
  let printed = 0;
  const start = performance.now();
  const output = new TextDecoder("utf-8", { ignoreBOM: true });
  /** Addresses arrive as signed numbers. @param {number} place @param {number} length @returns {Uint8Array} */
  const bytes = (place, length) => new Uint8Array(memory.buffer, place >>> 0, length >>> 0);
  /** @param {number} place @param {number} length */
  const text = (place, length) => new TextDecoder().decode(bytes(place, length));
  /** @type {Record<string, (place: number, length: number) => unknown>} */
  const page = {
    read_request: (place) => bytes(place, request.length).set(request),
    reply: (place, length) => (outcome = { answer: JSON.parse(text(place, length)) }),
    fail: (place, length) => (outcome = { failure: text(place, length) }),
    now: () => performance.now() - start,
    print(place, length) {
      const room = MOST_SHOWN - printed;
      printed += length;
      if (room < 0) return;
      // At once, since the script may never end.
      const shown = output.decode(bytes(place, Math.min(length, room)), { stream: true });
      postMessage({ output: length > room ? `${shown}\n… Only the first ${MOST_SHOWN >> 10} KiB are shown.` : shown });
    },
  };
  const { exports } = new WebAssembly.Instance(module, { page });
  const memory = /** @type {WebAssembly.Memory} */ (exports.memory);
  try {
    /** @type {(length: number) => void} */ (exports.serve)(request.length);
  } catch (error) {
    // A panic has given its reason already.
    if (!outcome) throw error;
  }
  const unfinished = output.decode();
  if (unfinished && printed <= MOST_SHOWN) postMessage({ output: unfinished });
  return outcome;
}
