// Serves the site in $BOOK from a folder of a local server, as a project's pages are served, and opens it in Chromium.

import assert from "node:assert/strict";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { after, test } from "node:test";
import { launch } from "./chromium.js";

/** @typedef {import("playwright-core").Page} Page */

/** @type {Record<string, string>} */
const TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml" };

export const BOOK = process.env.BOOK ?? assert.fail("BOOK must name the site's folder");

const server = createServer(async (request, response) => {
  const { pathname } = new URL(request.url ?? "", SITE);
  const file = await readFile(join(BOOK, pathname.replace(/^\/book\//, ""))).catch(() => undefined);
  response.writeHead(file ? 200 : 404, { "content-type": TYPES[extname(pathname)] ?? "text/plain" }).end(file);
});
await once(server.listen(0, "127.0.0.1"), "listening");
export const SITE = `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}/book/`;

const browser = await launch();
after(async () => {
  await browser.close();
  server.close();
});

/**
 * A test, which also fails on a script error, a message in the console, or a request to another site.
 * @param {string} name
 * @param {string} address
 * @param {(page: Page) => Promise<void>} steps
 * @param {import("playwright-core").BrowserContextOptions} options
 */
export function visit(name, address, steps, options = {}) {
  test(name, { timeout: 300_000 }, async () => {
    const page = await browser.newPage(options);
    /** @type {string[]} */
    const troubles = [];
    page.on("pageerror", (error) => troubles.push(error.message));
    page.on("console", (message) => troubles.push(message.text()));
    page.on("request", (request) => {
      if (![SITE, "file:", "blob:"].some((start) => request.url().startsWith(start))) troubles.push(request.url());
    });
    try {
      await page.goto(new URL(address, SITE).href);
      await steps(page);
    } finally {
      await page.close();
      assert.deepEqual(troubles, []);
    }
  });
}

/** Waits until the element's text matches. @param {import("playwright-core").Locator} element @param {RegExp} pattern */
export async function reads(element, pattern) {
  await element.filter({ hasText: pattern }).waitFor({ timeout: 60_000 }).catch(() => {});
  assert.match((await element.textContent()) ?? "", pattern);
}
