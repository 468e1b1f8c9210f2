// Starts the browsers that `enter.sh` found. Neither can look up a host's name, so neither reaches the network.
// Neither keeps a page that was left, which it would otherwise do as its memory allows. So Back always loads afresh.

import puppeteer from "puppeteer-core";

export const IS_FIREFOX = process.env.BROWSER === "firefox";
/** The limit on any one wait. Only a test that is failing reaches it, so it is far beyond what a busy machine needs. */
export const PATIENCE_MS = 180_000;
const LIMITS = { timeout: PATIENCE_MS, protocolTimeout: PATIENCE_MS };

/** The one that $BROWSER names. @param {"light" | "dark"} theme The system's, as pages see it. */
export function launch(theme) {
  const scheme = theme === "dark" ? 0 : 1;
  if (IS_FIREFOX) {
    const extraPrefsFirefox = {
      "browser.sessionhistory.max_total_viewers": 0,
      "dom.events.testing.asyncClipboard": true,
      "layout.css.prefers-color-scheme.content-override": scheme,
      "network.dns.disabled": true,
    };
    return puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX, extraPrefsFirefox, ...LIMITS });
  }
  const args = [
    `--blink-settings=preferredColorScheme=${scheme}`,
    "--disable-back-forward-cache",
    "--disable-gpu",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    // Its sandbox does not start for the root user of a container.
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
  ];
  return puppeteer.launch({ executablePath: process.env.CHROMIUM, args, ...LIMITS });
}
