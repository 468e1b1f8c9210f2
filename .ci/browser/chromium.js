import { chromium } from "playwright-core";

/** Starts the Chromium that `.ci/browser-test` found. Playwright turns its background networking off. */
export function launch() {
  return chromium.launch({ executablePath: process.env.CHROMIUM, args: ["--disable-gpu", "--disable-quic"] });
}
