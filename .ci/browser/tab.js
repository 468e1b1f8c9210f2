// A browser's tab, with the things that a reader does in it. Each check waits until it holds, or time is up.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { IS_FIREFOX, launch } from "./browsers.js";

const PATIENCE_MS = 30_000;
export const PHONE = { width: 320, height: 640 };
const DESKTOP = { width: 1280, height: 720 };

const browser = await launch("dark");
after(() => browser.close());

/** Tries again until the check does not throw, which it also does while a page loads. @template T @param {() => Promise<T>} check */
export async function eventually(check) {
  for (const end = Date.now() + PATIENCE_MS; ; await sleep(40)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

export class Tab {
  /** The addresses that it has asked for, other than as pages. @type {string[]} */
  requests = [];

  /** @param {import("puppeteer-core").Page} page */
  constructor(page) {
    this.page = page;
  }

  /** @param {string} address It may be relative to the current one. */
  async goTo(address) {
    await this.page.goto(new URL(address, await this.address()).href);
  }

  address() {
    return this.page.evaluate(() => location.href);
  }

  /** @param {string} ending */
  isAt(ending) {
    return eventually(async () => assert.equal((await this.address()).slice(-ending.length), ending));
  }

  async back() {
    await this.page.evaluate(() => void setTimeout(() => history.back()));
  }

  async reload() {
    await this.page.reload();
  }

  /** The texts of the visible elements, each on one line. @param {string} selector */
  texts(selector) {
    return this.page.evaluate((selector) => {
      const visible = [...document.querySelectorAll(selector)].filter((each) => each.checkVisibility());
      return visible.map((each) => (each instanceof HTMLElement ? each.innerText : each.textContent).replace(/\s+/g, " ").trim());
    }, selector);
  }

  /** @param {string} selector @param {string[]} texts */
  shows(selector, texts) {
    return eventually(async () => assert.deepEqual(await this.texts(selector), texts));
  }

  /** Checks the exact text of the first element, or of a field its value. @param {string} selector @param {RegExp | string} wanted */
  reads(selector, wanted) {
    return eventually(async () => {
      const text = await this.text(selector);
      if (typeof wanted === "string") assert.equal(text, wanted);
      else assert.match(text, wanted);
    });
  }

  /** @param {string} selector */
  text(selector) {
    return this.page.evaluate((selector) => {
      const found = document.querySelector(selector);
      if (!found) throw new Error(`There is no ${selector}.`);
      return found instanceof HTMLTextAreaElement || found instanceof HTMLInputElement ? found.value : found.textContent;
    }, selector);
  }

  /** @param {string} selector */
  count(selector) {
    return this.page.evaluate((selector) => document.querySelectorAll(selector).length, selector);
  }

  /** Where the first visible element with this text is on the screen. @param {string} selector */
  box(selector, text = "", mayScroll = false) {
    return this.page.evaluate((selector, text, mayScroll) => {
      const all = [...document.querySelectorAll(selector)].filter((each) => each.checkVisibility() && each.textContent.includes(text));
      const found = all.find((each) => each.textContent.trim() === text) ?? all[0];
      if (!found) throw new Error(`There is no ${selector} with “${text}”.`);
      const middle = () => {
        const { x, y, width, height } = found.getClientRects()[0];
        return { x: x + width / 2, y: y + height / 2 };
      };
      const isInSight = () => found.contains(document.elementFromPoint(middle().x, middle().y));
      if (mayScroll && !isInSight()) found.scrollIntoView({ block: "center" });
      return { ...middle(), height: found.getBoundingClientRect().height, isInSight: isInSight() };
    }, selector, text, mayScroll);
  }

  /** @param {string} selector */
  hasInSight(selector, text = "") {
    return eventually(async () => assert.ok((await this.box(selector, text)).isInSight, `${selector} is out of sight`));
  }

  /** @param {string} selector */
  async click(selector, text = "") {
    const { x, y } = await eventually(async () => {
      const box = await this.box(selector, text, true);
      assert.ok(box.isInSight, `${selector} is covered`);
      return box;
    });
    await this.page.mouse.click(x, y);
  }

  /** @param {string} text */
  follow(text) {
    return this.click("a", text);
  }

  /** Pastes text over a field's own. @param {string} selector @param {string} text */
  fill(selector, text) {
    return eventually(() => this.page.evaluate((selector, text) => {
      const field = /** @type {HTMLInputElement} */ (document.querySelector(selector));
      field.focus();
      field.select();
      if (!document.execCommand("insertText", false, text)) throw new Error(`${selector} takes no text.`);
    }, selector, text));
  }

  /** @param {...string} chords Such as `Control+z`. */
  async press(...chords) {
    for (const chord of chords) {
      const keys = /** @type {import("puppeteer-core").KeyInput[]} */ (chord.split("+"));
      for (const key of keys) await this.page.keyboard.down(key);
      for (const key of keys.reverse()) await this.page.keyboard.up(key);
    }
  }

  scrollTop() {
    return this.page.evaluate(() => Math.round(scrollY));
  }

  /** @param {number} top */
  isScrolledTo(top) {
    return eventually(async () => assert.ok(Math.abs((await this.scrollTop()) - top) <= 2, `it is at ${await this.scrollTop()}, not ${top}`));
  }

  /** @param {boolean} wanted */
  isDark(wanted) {
    const isDark = () => Number(/\d+/.exec(getComputedStyle(document.documentElement).backgroundColor)?.[0]) < 128;
    return eventually(async () => assert.equal(await this.page.evaluate(isDark), wanted));
  }

  /** Checks that nothing sticks out at the side, and that no field would make a phone zoom in. */
  async fitsThePhone() {
    const faults = await this.page.evaluate(() => {
      const { scrollWidth, clientWidth } = document.documentElement;
      const fields = [...document.querySelectorAll("textarea, select, input:not([type=radio], [type=checkbox])")];
      return [scrollWidth - clientWidth, fields.filter((each) => parseFloat(getComputedStyle(each).fontSize) < 16).length];
    });
    assert.deepEqual(faults, [0, 0], await this.address());
  }

  clipboard() {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }
}

/**
 * A test in a fresh profile, whose system is dark. It also fails on a script error, a message in the console, or a
 * request to another site. Firefox leaves out what is `chromiumOnly`, for being long or for turning scripts off.
 * @param {string} name
 * @param {string} address
 * @param {(tab: Tab) => Promise<void>} steps
 * @param {{viewport?: {width: number, height: number}, withoutScripts?: boolean, chromiumOnly?: boolean}} options
 */
export function visit(name, address, steps, { viewport = DESKTOP, withoutScripts = false, chromiumOnly = withoutScripts } = {}) {
  test(name, { timeout: 300_000, skip: chromiumOnly && IS_FIREFOX }, async () => {
    const context = await browser.createBrowserContext();
    const tab = new Tab(await context.newPage());
    const { origin, protocol } = new URL(address);
    /** @type {string[]} */
    const troubles = [];
    tab.page.on("pageerror", (error) => troubles.push(String(error)));
    tab.page.on("console", (message) => troubles.push(message.text()));
    tab.page.on("request", (request) => request.isNavigationRequest() || tab.requests.push(request.url()));
    try {
      if (!IS_FIREFOX && protocol === "http:") await context.overridePermissions(origin, ["clipboard-read", "clipboard-sanitized-write"]);
      if (withoutScripts) await tab.page.setJavaScriptEnabled(false);
      await tab.page.setViewport(viewport);
      await tab.page.goto(address);
      await steps(tab);
    } finally {
      await context.close();
      const strangers = tab.requests.filter((url) => ![origin, "file:", "blob:", "data:"].some((start) => url.startsWith(start)));
      assert.deepEqual([...troubles, ...strangers], []);
    }
  });
}
