/** @import { Sheet } from "./workbook.js" */

import { onSheet, parseRange, rangeName } from "./address.js";
import { create, find } from "./dom.js";
import { referencesIn } from "./references.js";

const COLOURS = 6;

/**
 * Gives each reference in the formula and its cells one colour. A fixed reference has a solid outline with a $, and one
 * that moves has a dashed one, so that colour is not the only signal.
 *
 * @param {Sheet} sheet
 */
export function showReferences({ parts, grid, editor }) {
  const layer = find("#references", HTMLElement);
  const fields = [find("#formula-bar", HTMLInputElement), find("#cell-editor", HTMLInputElement)];

  // A field cannot colour its own text, so a copy of the text lies over it.
  const copies = fields.map((field) => {
    const copy = create("div", { className: "coloured", ariaHidden: "true" });
    field.after(copy);
    field.addEventListener("scroll", () => (copy.scrollLeft = field.scrollLeft));
    return copy;
  });

  function draw() {
    const formula = fields[0].value;
    const found = (formula.startsWith("=") ? referencesIn(formula) : []).flatMap((reference) => {
      const range = parseRange(reference.text);
      return range ? [{ ...reference, range, key: reference.sheet + rangeName(range) }] : [];
    });
    const keys = [...new Set(found.map(({ key }) => key))];
    const colour = (/** @type {string} */ key) => `colour-${keys.indexOf(key) % COLOURS}`;
    const shown = found.filter(({ sheet }) =>
      sheet
        ? onSheet(parts.sheet, "").toLowerCase().replaceAll("'", "") === sheet.toLowerCase().replaceAll("'", "")
        : !editor.isAway,
    );
    layer.replaceChildren(
      ...shown.map(({ text, range, key }) => {
        const box = create("div", { className: `${colour(key)} ${text.includes("$") ? "fixed" : "moving"}` });
        grid.place(box, range);
        return box;
      }),
    );
    fields.forEach((field, index) => {
      const pieces = found.flatMap(({ start, text, key }, place) => [
        formula.slice(found[place - 1]?.end ?? 0, start),
        create("span", { className: colour(key) }, text),
      ]);
      cover(copies[index], field, found.length > 0 ? [...pieces, formula.slice(found[found.length - 1].end)] : []);
    });
  }

  editor.addEventListener("change", draw);
  grid.addEventListener("drawn", draw);
  draw();
}

/**
 * @param {HTMLElement} copy
 * @param {HTMLInputElement} field
 * @param {(Node | string)[]} pieces
 */
function cover(copy, field, pieces) {
  copy.hidden = field.hidden || pieces.length === 0;
  field.classList.toggle("covered", !copy.hidden);
  copy.replaceChildren(...pieces);
  if (copy.hidden) {
    return;
  }
  const { font, paddingLeft, zIndex } = getComputedStyle(field);
  Object.assign(copy.style, {
    font,
    zIndex,
    paddingInline: paddingLeft,
    left: `${field.offsetLeft}px`,
    top: `${field.offsetTop}px`,
    width: `${field.offsetWidth}px`,
    lineHeight: `${field.offsetHeight}px`,
  });
  copy.scrollLeft = field.scrollLeft;
}
