// Serves the site in $BOOK from a folder of a local server, as a project's pages are served.

import assert from "node:assert/strict";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

/** @type {Record<string, string>} */
const TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml" };

export const BOOK = process.env.BOOK ?? assert.fail("BOOK must name the site's folder");
/** The engine is served only once this has settled, so that a test can act while it loads. */
export const engine = { gate: Promise.resolve() };

const server = createServer(async (request, response) => {
  const { pathname } = new URL(request.url ?? "", SITE);
  if (pathname.endsWith("/wren.js")) await engine.gate;
  const file = await readFile(join(BOOK, pathname.replace(/^\/book\//, ""))).catch(() => undefined);
  response.writeHead(file ? 200 : 404, { "content-type": TYPES[extname(pathname)] ?? "text/plain" }).end(file);
});
await once(server.listen(0, "127.0.0.1").unref(), "listening");
export const SITE = `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}/book/`;
