// Serves a site from a folder of a local server, as a project's pages are served.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

/** @type {Record<string, string>} */
const TYPES = { ".html": "text/html; charset=utf-8", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml" };
/** A browser may sit on a connection for as long as a busy machine makes it. */
const NO_LIMITS = { headersTimeout: 0, requestTimeout: 0, keepAliveTimeout: 0 };

/** The book's engine is served only once this has settled, so that a test can act while it loads. */
export const engine = { gate: Promise.resolve() };

/** Gives the site's address. A page that is asked for with `?until=TEXT` stalls just before that text. @param {string} folder */
export async function serve(folder) {
  const server = createServer(NO_LIMITS, async (request, response) => {
    const { pathname, searchParams } = new URL(request.url ?? "", "http://127.0.0.1");
    if (pathname.endsWith("/wren.js")) await engine.gate;
    const file = await readFile(join(folder, pathname.replace(/^\/site\//, ""))).catch(() => undefined);
    response.writeHead(file ? 200 : 404, { "content-type": TYPES[extname(pathname)] ?? "text/plain" });
    const until = searchParams.get("until");
    if (file && until) response.write(file.subarray(0, Math.max(0, file.indexOf(until))));
    else response.end(file);
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}/site/`;
}
