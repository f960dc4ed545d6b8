/** Typed access to the page. */

/**
 * The element that a selector must find.
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @param {ParentNode} [root]
 * @returns {T}
 */
export function find(selector, type, root = document) {
  const found = root.querySelector(selector);
  if (!(found instanceof type)) {
    throw new Error(`The page has no ${selector}`);
  }
  return found;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} properties
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function create(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/**
 * Handles an event for whatever matches a selector, now or after the page has changed.
 * @param {string} type
 * @param {string} selector
 * @param {(target: HTMLElement, event: Event) => void} handler
 */
export function on(type, selector, handler) {
  document.addEventListener(type, (event) => {
    const target = event.target instanceof Element ? event.target.closest(selector) : null;
    if (target instanceof HTMLElement) {
      handler(target, event);
    }
  });
}

/**
 * @param {string} html
 * @returns {DocumentFragment}
 */
export function parse(html) {
  return create("template", { innerHTML: html }).content;
}

/**
 * Pictures come in steps of 20 pixels, so that similar screens share them.
 *
 * @param {number} pixels
 */
export function pictureSize(pixels) {
  return pixels - (pixels % 20);
}

/**
 * Ctrl, or Cmd on a Mac. Ctrl with Alt is how Windows reports AltGr, which types characters.
 *
 * @param {KeyboardEvent | MouseEvent} event
 */
export function isShortcut({ ctrlKey, metaKey, altKey }) {
  return (ctrlKey || metaKey) && !altKey;
}
