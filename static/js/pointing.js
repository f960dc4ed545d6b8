/** @import { Cell } from "./address.js" */

import { between, onSheet, rangeName } from "./address.js";

/** Puts references into a formula that is being typed, for cells that are clicked, dragged over or arrowed to. */
export class Pointing {
  /** The reference that was put in last, which pointing again replaces as long as the text stays as it was left. */
  #last = { text: "", start: 0, end: 0, anchor: { row: 0, column: 0 }, corner: { row: 0, column: 0 } };

  /** @param {HTMLInputElement} field */
  #continues({ value, selectionEnd }) {
    return value !== "" && value === this.#last.text && selectionEnd === this.#last.end;
  }

  /**
   * Whether a reference could stand at the caret.
   *
   * @param {HTMLInputElement} field
   */
  isPossible(field) {
    const before = field.value.slice(0, field.selectionStart ?? 0);
    const inText = before.split('"').length % 2 === 0;
    const open =
      /^[=+].*[-+*/^&(,;:<>=]\s*$|^=\s*$/.test(before) && !/^[\w$]/.test(field.value.slice(field.selectionEnd ?? 0));
    return this.#continues(field) || (open && !inText);
  }

  /**
   * The two ends of what is being pointed at, if anything is.
   *
   * @param {HTMLInputElement} field
   */
  ends(field) {
    return this.#continues(field) ? this.#last : undefined;
  }

  /**
   * @param {HTMLInputElement} field
   * @param {Cell} anchor
   * @param {Cell} corner
   * @param {string} [sheet] where it is not the formula's own
   */
  point(field, anchor, corner, sheet) {
    const { start, end } = this.ends(field) ?? { start: field.selectionStart ?? 0, end: field.selectionEnd ?? 0 };
    const name = rangeName(between(anchor, corner));
    const reference = sheet === undefined ? name : onSheet(sheet, name);
    field.setRangeText(reference, start, end, "end");
    this.#last = { text: field.value, start, end: start + reference.length, anchor, corner };
  }

  reset() {
    this.#last = { ...this.#last, text: "" };
  }
}
