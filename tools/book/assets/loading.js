// Downloads the parts of the site that not every reader needs.

/** The data in one of the site's scripts. @param {string} name @returns {Promise<any>} */
function load(name) {
  const script = element("script", { src: `assets/${name}` });
  return new Promise((resolve, reject) => {
    script.onload = () => resolve(Reflect.get(script, "payload"));
    script.onerror = () => reject(new Error(`Could not download ${name}.`));
    document.head.append(script);
  }).finally(() => script.remove());
}

/** Does the work on the first call only, unless that fails. @template T @param {() => Promise<T>} work */
function once(work) {
  /** @type {Promise<T> | undefined} */
  let result;
  return () => {
    result ??= work().catch((error) => {
      result = undefined;
      throw error;
    });
    return result;
  };
}

/** @param {unknown} error */
function reasonOf(error) {
  return error instanceof Error ? error.message : String(error);
}
