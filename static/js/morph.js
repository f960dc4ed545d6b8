/** Brings a part of the page up to date in place, so that focus, a drag and half-typed text all survive. */

/** @type {WeakSet<EventTarget>} */
const beingChanged = new WeakSet();

document.addEventListener("input", ({ target }) => target && beingChanged.add(target), true);
for (const type of ["change", "focusout"]) {
  document.addEventListener(type, ({ target }) => target && beingChanged.delete(target), true);
}

/**
 * @param {ChildNode} shown
 * @param {ChildNode} wanted
 */
export function morph(shown, wanted) {
  if (shown.isEqualNode(wanted)) {
    return;
  }
  if (shown instanceof Element && wanted instanceof Element && shown.tagName === wanted.tagName) {
    copyAttributes(shown, wanted);
    copyState(shown, wanted);
    const surplus = [...shown.childNodes];
    for (const child of [...wanted.childNodes]) {
      const counterpart = surplus.shift();
      if (counterpart) {
        morph(counterpart, child);
      } else {
        shown.append(child);
      }
    }
    surplus.forEach((child) => child.remove());
  } else if (shown instanceof Text && wanted instanceof Text) {
    shown.data = wanted.data;
  } else {
    shown.replaceWith(wanted);
  }
}

/**
 * @param {Element} shown
 * @param {Element} wanted
 */
function copyAttributes(shown, wanted) {
  for (const name of shown.getAttributeNames()) {
    // Whether a section is folded out is the reader's choice.
    if (!wanted.hasAttribute(name) && name !== "open") {
      shown.removeAttribute(name);
    }
  }
  for (const { name, value } of wanted.attributes) {
    if (shown.getAttribute(name) !== value) {
      shown.setAttribute(name, value);
    }
  }
}

/**
 * A field that has been touched no longer follows its attributes. One marked as the reader's own is left alone.
 * @param {Element} shown
 * @param {Element} wanted
 */
function copyState(shown, wanted) {
  if (shown instanceof HTMLInputElement && !beingChanged.has(shown) && !("own" in shown.dataset)) {
    shown.value = shown.defaultValue;
    shown.checked = shown.defaultChecked;
  } else if (shown instanceof HTMLOptionElement && wanted.hasAttribute("selected")) {
    shown.selected = true;
  }
}
