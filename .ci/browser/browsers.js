// Starts the browsers that `enter.sh` found. Neither can look up a host's name, so neither reaches the network.

import puppeteer from "puppeteer-core";

export const IS_FIREFOX = process.env.BROWSER === "firefox";

/** The one that $BROWSER names. @param {"light" | "dark"} theme The system's, as pages see it. */
export function launch(theme) {
  const scheme = theme === "dark" ? 0 : 1;
  if (IS_FIREFOX) {
    const extraPrefsFirefox = {
      "dom.events.testing.asyncClipboard": true,
      "layout.css.prefers-color-scheme.content-override": scheme,
      "network.dns.disabled": true,
    };
    return puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX, extraPrefsFirefox, timeout: 120_000 });
  }
  const args = [
    `--blink-settings=preferredColorScheme=${scheme}`,
    "--disable-gpu",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    // Its sandbox does not start for the root user of a container.
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
  ];
  return puppeteer.launch({ executablePath: process.env.CHROMIUM, args, timeout: 120_000 });
}
