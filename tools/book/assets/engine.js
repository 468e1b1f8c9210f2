// Puts requests to the reference and its judge, which are compiled to WebAssembly and run in a worker.

/**
 * As in `harness/src/book/mod.rs`.
 * @typedef {object} Verdict
 * @property {string} status
 * @property {string} headline
 * @property {boolean} isTest
 * @property {number | null} line
 * @property {string[]} error
 * @property {string[]} diff
 * @property {[string, string] | null} endings
 */

/**
 * @typedef {{text: string, isExact: boolean, rules: string[], imports: [string, string][]}} SuiteFile
 */

/**
 * For each kind of request in `tools/book/engine/src/lib.rs`, its answer.
 * @typedef {{list: string[], open: SuiteFile, grade: Verdict}} Answers
 */

/** Nothing is downloaded until it is needed. */
const loadEngine = once(async () => {
  /** @type {{worker: string, module: string}} */
  const { worker, module } = await load("wren.js");
  const letters = atob(module);
  const bytes = new Uint8Array(letters.length).map((_, index) => letters.charCodeAt(index));
  const script = URL.createObjectURL(new Blob([worker], { type: "text/javascript" }));
  return { script, module: await WebAssembly.compile(bytes) };
});

/** @type {Worker | undefined} */
let idleWorker;

/**
 * @template {keyof Answers} Kind
 * @param {{kind: Kind, path?: string, source?: string, seed?: number}} request
 * @param {{signal?: AbortSignal, print?: (text: string) => void}} options
 * @returns {Promise<Answers[Kind]>}
 */
function ask(request, { signal, print } = {}) {
  return new Promise((resolve, reject) => {
    signal?.addEventListener("abort", () => reject(signal.reason));
    /** @param {{script: string, module: WebAssembly.Module}} engine */
    const start = ({ script, module }) => {
      signal?.throwIfAborted();
      const worker = idleWorker ?? new Worker(script);
      idleWorker = undefined;
      const stop = () => {
        worker.onmessage = null;
        worker.terminate();
      };
      signal?.addEventListener("abort", stop);
      worker.onerror = () => reject(new Error("The browser would not start the interpreter."));
      worker.onmessage = ({ data }) => {
        if ("output" in data) return print?.(data.output);
        signal?.removeEventListener("abort", stop);
        idleWorker?.terminate();
        idleWorker = worker;
        if ("answer" in data) resolve(data.answer);
        else reject(new Error(data.failure));
      };
      // JSON would spell half of a surrogate pair as an escape that the engine refuses.
      worker.postMessage({ module, request: JSON.stringify({ ...request, source: request.source?.toWellFormed() }) });
    };
    loadEngine().then(start).catch(reject);
  });
}
