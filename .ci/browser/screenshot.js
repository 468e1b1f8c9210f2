// Takes the picture of a report for the README: node screenshot.js PAGE PICTURE

import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { PATIENCE_MS, launch } from "./browsers.js";

const [report, path] = process.argv.slice(2);
const browser = await launch("light");
const page = await browser.newPage();
await page.setViewport({ width: 1200, height: 900 });
await page.goto(pathToFileURL(report).href, { timeout: PATIENCE_MS });
writeFileSync(path, await page.screenshot());
await browser.close();
