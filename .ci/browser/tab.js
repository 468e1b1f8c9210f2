// A browser's tab, with the things that a reader does in it.
//
// No result may depend on how busy the machine is. So each check is tried until it holds, and each check and act waits
// for a page that has loaded and is not being left. Tests use these methods, and never Puppeteer's own navigation, which
// loses track of a page in Firefox if that rewrites its address as it is left.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { IS_FIREFOX, PATIENCE_MS, launch } from "./browsers.js";

export const PHONE = { width: 320, height: 640 };
const DESKTOP = { width: 1280, height: 720 };

const browser = await launch("dark");
after(() => browser.close());

/** Tries again until the check does not throw. @template T @param {() => Promise<T>} check */
export async function eventually(check) {
  for (const end = performance.now() + PATIENCE_MS; ; await sleep(40)) {
    try {
      return await check();
    } catch (error) {
      if (performance.now() > end) throw error;
    }
  }
}

/**
 * What the tests note on a page's window: that a navigation has begun, and the element that the next click is meant for.
 * @typedef {{isLeaving?: boolean, aim?: Element}} Notes
 */

/** Runs in each page before its own scripts, and keeps the notes up to date. */
function watch() {
  const notes = /** @type {Notes} */ (window);
  addEventListener("beforeunload", () => (notes.isLeaving = true));
  addEventListener("popstate", () => (notes.isLeaving = false));
  /** The page may move between the aim and the click, which must then reach nothing. @param {Event} event */
  const guard = (event) => {
    if (notes.aim && !event.composedPath().includes(notes.aim)) {
      event.preventDefault();
      event.stopImmediatePropagation();
    } else if (event.type === "click") {
      notes.aim = undefined;
    }
  };
  for (const type of ["mousedown", "mouseup", "click"]) addEventListener(type, guard, true);
}

export class Tab {
  /** The addresses that it has asked for, other than as pages. @type {string[]} */
  requests = [];

  /** @param {import("puppeteer-core").Page} page @param {boolean} hasScripts */
  constructor(page, hasScripts) {
    this.page = page;
    this.hasScripts = hasScripts;
  }

  /**
   * Runs a function in the page, once that is at rest, and again until it does not throw.
   * @template {unknown[]} Arguments
   * @template T
   * @param {((...values: Arguments) => T) | string} question
   * @param {Arguments} values
   * @returns {Promise<Awaited<T>>}
   */
  async ask(question, ...values) {
    const script = `{
      if (document.readyState !== "complete" || window.isLeaving) throw new Error(location.href + " is loading, or being left.");
      (${question})(...${JSON.stringify(values)});
    }`;
    return /** @type {Awaited<T>} */ (await eventually(() => this.page.evaluate(script)));
  }

  /** Waits until the page is at rest. */
  async rest() {
    await this.ask(() => {});
  }

  /** Begins a navigation from a page that is at rest. @param {string} statement */
  async #leave(statement) {
    await this.ask(() => void (/** @type {Notes} */ (window).isLeaving = true));
    // The page may be gone before it answers. Firefox then asks the next one, which must stay.
    await this.page.evaluate(`if (window.isLeaving) void setTimeout(() => ${statement})`).catch(() => {});
  }

  /** @param {string} address It may be relative to the current one. */
  async goTo(address) {
    await this.#leave(`location.assign(${JSON.stringify(address)})`);
    await this.rest();
  }

  /**
   * Stops the loading of a page that the server never finishes.
   * @param {string} address
   * @param {string} selector The last thing to wait for.
   */
  async cutShort(address, selector) {
    await this.#leave(`location.assign(${JSON.stringify(address)})`);
    const hasCome = `!window.isLeaving && document.querySelector(${JSON.stringify(selector)}) !== null`;
    await eventually(async () => assert.ok(await this.page.evaluate(hasCome), `${address} has no ${selector}`));
    await this.page.evaluate(() => stop());
    await this.rest();
  }

  address() {
    return this.ask(() => location.href);
  }

  /** @param {string} ending */
  isAt(ending) {
    return eventually(async () => assert.equal((await this.address()).slice(-ending.length), ending));
  }

  async back() {
    await this.#leave("history.back()");
    await this.rest();
  }

  async reload() {
    await this.#leave("location.reload()");
    await this.rest();
  }

  /** The texts of the visible elements, each on one line. @param {string} selector */
  texts(selector) {
    return this.ask((selector) => {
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
    return this.ask((selector) => {
      const found = document.querySelector(selector);
      if (!found) throw new Error(`There is no ${selector}.`);
      return found instanceof HTMLTextAreaElement || found instanceof HTMLInputElement ? found.value : found.textContent;
    }, selector);
  }

  /** @param {string} selector */
  count(selector) {
    return this.ask((selector) => document.querySelectorAll(selector).length, selector);
  }

  /** @param {string} selector @param {number} count */
  has(selector, count) {
    return eventually(async () => assert.equal(await this.count(selector), count, `the number of ${selector}`));
  }

  /** Where the first visible element with this text is on the screen. @param {string} selector */
  box(selector, text = "", { mayScroll = false, takesAim = false } = {}) {
    return this.ask((selector, text, mayScroll, takesAim) => {
      const all = [...document.querySelectorAll(selector)].filter((each) => each.checkVisibility() && each.textContent.includes(text));
      const found = all.find((each) => each.textContent.trim() === text) ?? all[0];
      if (!found) throw new Error(`There is no ${selector} with “${text}”.`);
      const middle = () => {
        const { x, y, width, height } = found.getClientRects()[0];
        return { x: x + width / 2, y: y + height / 2 };
      };
      const isInSight = () => found.contains(document.elementFromPoint(middle().x, middle().y));
      if (mayScroll && !isInSight()) found.scrollIntoView({ block: "center" });
      if (takesAim) /** @type {Notes} */ (window).aim = found;
      return { ...middle(), height: found.getBoundingClientRect().height, isInSight: isInSight() };
    }, selector, text, mayScroll, takesAim);
  }

  /** @param {string} selector */
  hasInSight(selector, text = "") {
    return eventually(async () => assert.ok((await this.box(selector, text)).isInSight, `${selector} is out of sight`));
  }

  /** @param {string} selector */
  click(selector, text = "") {
    return eventually(async () => {
      const { x, y, isInSight } = await this.box(selector, text, { mayScroll: true, takesAim: this.hasScripts });
      assert.ok(isInSight, `${selector} is covered`);
      // The page may be gone before it answers. Whether the click arrived is for the page to say.
      await this.page.mouse.click(x, y).catch(() => {});
      assert.ok(await this.ask(() => !(/** @type {Notes} */ (window).aim)), `the click missed ${selector}`);
    });
  }

  /** @param {string} text */
  follow(text) {
    return this.click("a", text);
  }

  /** Pastes text over a field's own. @param {string} selector @param {string} text */
  fill(selector, text) {
    return this.ask((selector, text) => {
      const field = /** @type {HTMLInputElement} */ (document.querySelector(selector));
      field.focus();
      field.select();
      if (document.activeElement !== field || !document.execCommand("insertText", false, text)) throw new Error(`${selector} takes no text.`);
    }, selector, text);
  }

  /** @param {...string} chords Such as `Control+z`. */
  async press(...chords) {
    for (const chord of chords) {
      const keys = /** @type {import("puppeteer-core").KeyInput[]} */ (chord.split("+"));
      await this.rest();
      for (const key of keys) await this.page.keyboard.down(key);
      for (const key of keys.reverse()) await this.page.keyboard.up(key);
    }
  }

  scrollTop() {
    return this.ask(() => Math.round(scrollY));
  }

  /** @param {number} top */
  isScrolledTo(top) {
    return eventually(async () => assert.ok(Math.abs((await this.scrollTop()) - top) <= 2, `it is at ${await this.scrollTop()}, not ${top}`));
  }

  /** @param {boolean} wanted */
  isDark(wanted) {
    const isDark = () => Number(/\d+/.exec(getComputedStyle(document.documentElement).backgroundColor)?.[0]) < 128;
    return eventually(async () => assert.equal(await this.ask(isDark), wanted));
  }

  /** Checks that nothing sticks out at the side, and that no field would make a phone zoom in, or cuts its placeholder. */
  fitsThePhone() {
    const faults = () => this.ask(() => {
      const { scrollWidth, clientWidth } = document.documentElement;
      const fields = [...document.querySelectorAll("textarea, select, input:not([type=radio], [type=checkbox])")];
      const pen = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
      const cut = [...document.querySelectorAll("input")].filter((each) => {
        const { fontSize, fontFamily, paddingLeft, paddingRight } = getComputedStyle(each);
        pen.font = `${fontSize} ${fontFamily}`;
        // A browser keeps room for its own button in a field that has a list.
        const room = each.getBoundingClientRect().width - parseFloat(paddingLeft) - parseFloat(paddingRight) - (each.list ? 24 : 0);
        return each.placeholder && each.checkVisibility() && pen.measureText(each.placeholder).width > room;
      });
      const small = fields.filter((each) => parseFloat(getComputedStyle(each).fontSize) < 16);
      return [scrollWidth - clientWidth, small.length, cut.map((each) => each.placeholder)];
    });
    return eventually(async () => assert.deepEqual(await faults(), [0, 0, []], await this.address()));
  }

  clipboard() {
    return this.ask(() => navigator.clipboard.readText());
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
  test(name, { skip: chromiumOnly && IS_FIREFOX }, async () => {
    const context = await browser.createBrowserContext();
    const tab = new Tab(await context.newPage(), !withoutScripts);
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
      await tab.page.evaluateOnNewDocument(watch);
      await tab.page.goto(address, { timeout: PATIENCE_MS });
      await steps(tab);
      await tab.rest();
    } finally {
      // What a page says while the browser takes it apart is no part of the test.
      const strangers = tab.requests.filter((url) => ![origin, "file:", "blob:", "data:"].some((start) => url.startsWith(start)));
      const faults = [...troubles, ...strangers];
      await context.close();
      assert.deepEqual(faults, []);
    }
  });
}
