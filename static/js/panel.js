/** @import { Parts } from "./parts.js" */

import { find, parse, pictureSize } from "./dom.js";
import { morph } from "./morph.js";
import { HEADERS } from "./parts.js";

const PAUSE_MILLISECONDS = 120;

/** A tab that the server renders by itself, after the grid and only while it is in sight, so it never slows typing. */
export class Panel {
  /** @type {Record<string, string>} */
  options = {};

  #parts;
  #route;
  #panel;
  #timer = 0;
  #loading = false;
  #shown = "";

  /**
   * @param {Parts} parts
   * @param {string} route also the id of what it renders, which stands in the element with "-panel" added
   */
  constructor(parts, route) {
    this.#parts = parts;
    this.#route = route;
    this.#panel = find(`#${route}-panel`, HTMLElement);
    parts.addEventListener("shown", () => this.ask({}));
    new ResizeObserver(() => this.ask({})).observe(this.#panel);
  }

  get element() {
    return find(`#${this.#route}`, HTMLElement);
  }

  /** @param {Record<string, string>} options an empty one goes back to the server's choice */
  ask(options) {
    Object.assign(this.options, options);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#load(), PAUSE_MILLISECONDS);
  }

  /** Resolves when the next answer is on the page. */
  settled() {
    return new Promise((done) => this.#panel.addEventListener("loaded", done, { once: true }));
  }

  #address() {
    const query = { ...this.options, _w: String(pictureSize(this.#panel.clientWidth)) };
    return this.#parts.previewAddress(this.#route, query);
  }

  async #load() {
    const address = this.#address();
    if (this.#panel.hidden || this.#loading || address === this.#shown) {
      return;
    }
    const asked = JSON.stringify(this.options);
    this.#loading = true;
    this.#panel.ariaBusy = "true";
    const response = await fetch(address, { headers: HEADERS }).catch(() => undefined);
    const text = await response?.text().catch(() => undefined);
    if (response?.ok && text) {
      // An answer to a form that has been changed since would undo that change.
      if (asked === JSON.stringify(this.options)) {
        morph(this.element, find(`#${this.#route}`, HTMLElement, parse(text)));
        this.#shown = address;
      }
    } else {
      // What it said before no longer holds.
      this.element.textContent = "This could not be worked out just now. It is tried again with the next change.";
      this.#shown = "";
    }
    this.#loading = false;
    this.#panel.ariaBusy = null;
    this.#panel.dispatchEvent(new Event("loaded"));
    if (address !== this.#address()) {
      this.ask({});
    }
  }
}
