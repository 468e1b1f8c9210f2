// Takes the picture of a report for the README: node screenshot.js PAGE PICTURE

import { pathToFileURL } from "node:url";
import { launch } from "./chromium.js";

const [report, path] = process.argv.slice(2);
const browser = await launch();
const page = await browser.newPage({ viewport: { width: 1200, height: 844 }, colorScheme: "light" });
await page.goto(pathToFileURL(report).href);
await page.screenshot({ path });
await browser.close();
