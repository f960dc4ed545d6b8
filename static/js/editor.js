/** @import { Cell } from "./address.js" */
/** @import { Entries } from "./entries.js" */
/** @import { Grid } from "./grid.js" */
/** @import { Parts } from "./parts.js" */
/** @import { Selection } from "./selection.js" */

import { ARROWS, between, cellName, moved, rangeName } from "./address.js";
import { find, isShortcut } from "./dom.js";
import { Pointing } from "./pointing.js";
import { nextAnchoring, referencesIn } from "./references.js";

/** Typing into a cell. The field over the cell and the formula bar show the same text. Fires "change". */
export class Editor extends EventTarget {
  /** @type {{sheet: string, cell: Cell, original?: string} | undefined} */
  #target;

  /** As in Excel, the arrows leave a cell that was typed over, and move the caret in one that was opened with F2. */
  #arrowsLeave = false;

  #inCell = find("#cell-editor", HTMLInputElement);
  #bar = find("#formula-bar", HTMLInputElement);
  #pointing = new Pointing();
  #parts;
  #grid;
  #selection;
  #entries;

  /**
   * @param {Parts} parts
   * @param {Grid} grid
   * @param {Selection} selection
   * @param {Entries} entries
   */
  constructor(parts, grid, selection, entries) {
    super();
    this.#parts = parts;
    this.#grid = grid;
    this.#selection = selection;
    this.#entries = entries;
    for (const field of [this.#inCell, this.#bar]) {
      field.addEventListener("input", () => this.#write(field.value));
      field.addEventListener("keydown", (event) => this.#onKey(event));
      field.addEventListener("pointerdown", () => (this.#arrowsLeave = false));
      field.addEventListener("blur", (event) => this.#onBlur(event));
    }
    this.#bar.addEventListener("focus", () => this.#target ?? this.#begin(this.#bar.value, false));
    selection.addEventListener("change", () => this.#showActive(true));
    entries.addEventListener("change", () => this.#showActive(false));
    this.#showActive(true);
  }

  get isOpen() {
    return this.#target !== undefined;
  }

  /** Whether another sheet is on the screen, to be pointed at. */
  get isAway() {
    return this.#target !== undefined && this.#target.sheet !== this.#parts.sheet;
  }

  get field() {
    return document.activeElement === this.#bar ? this.#bar : this.#inCell;
  }

  get canPoint() {
    return this.isOpen && this.#pointing.isPossible(this.field);
  }

  /**
   * @param {Cell} anchor
   * @param {Cell} corner
   */
  point(anchor, corner) {
    this.#pointing.point(this.field, anchor, corner, this.isAway ? this.#parts.sheet : undefined);
    this.#write(this.field.value);
  }

  /**
   * Goes on in the formula bar, with another sheet on the screen.
   *
   * @param {string} sheet
   */
  async visit(sheet) {
    const caret = this.field.selectionEnd;
    this.#bar.focus();
    this.#bar.setSelectionRange(caret, caret);
    this.#inCell.hidden = true;
    await this.#parts.look({ sheet });
  }

  /**
   * @param {number} start
   * @param {number} end
   * @param {string} text
   */
  replace(start, end, text) {
    this.field.setRangeText(text, start, end, "end");
    this.#write(this.field.value);
  }

  /** Starts afresh. The key that is being pressed lands in the field. */
  typeOver() {
    this.#begin("", true);
    this.#inCell.focus({ preventScroll: true });
  }

  /** Opens the active cell with its content, and the caret at a fault if it has one. */
  async open() {
    const { active } = this.#selection;
    if (!this.#grid.has(active)) {
      await this.#grid.load(active);
    }
    if (this.isOpen || this.#selection.active !== active || !this.#grid.has(active)) {
      return;
    }
    const input = this.#entries.inputAt(active);
    const caret = this.#entries.at(active)?.refusal?.position ?? input.length;
    this.#begin(input, false);
    this.#inCell.focus({ preventScroll: true });
    this.#inCell.setSelectionRange(caret, caret);
  }

  /** @param {"all" | "array"} [spread] to enter it into every selected cell, or as one array formula over them */
  commit(spread) {
    const target = this.#target;
    const input = closed(this.#bar.value);
    if (!target) {
      return;
    }
    this.close();
    const cell = cellName(target.cell);
    const edits = {
      all: [
        { op: "set", cell, input },
        ...this.#selection.ranges.map((range) => ({ op: "copy", from: cell, to: rangeName(range) })),
      ],
      array: [{ op: "array", range: rangeName(this.#selection.range), input }],
    };
    if (spread || input !== target.original) {
      const sent = this.#entries.enter(target.cell, input, target.sheet, spread && edits[spread]);
      void sent.then((refusal) => refusal && this.#returnTo(target.cell));
    }
  }

  /** Leaves the cell as it was. */
  close() {
    const hadFocus = document.activeElement === this.#inCell || document.activeElement === this.#bar;
    if (this.#target && this.isAway) {
      void this.#parts.look({ sheet: this.#target.sheet });
    }
    this.#target = undefined;
    if (hadFocus) {
      this.#grid.focus();
    }
    this.#inCell.hidden = true;
    this.#showActive(true);
  }

  /**
   * A refused entry reopens, unless that would get in the way of what is being typed by now.
   *
   * @param {Cell} cell
   */
  #returnTo(cell) {
    if (!this.isOpen && this.#entries.at(cell)?.refusal && document.activeElement === this.#grid.table) {
      this.#selection.goTo(cell);
      void this.open();
    }
  }

  /**
   * @param {string} text
   * @param {boolean} arrowsLeave
   */
  #begin(text, arrowsLeave) {
    const cell = this.#selection.active;
    const known = this.#grid.has(cell) && !this.#entries.at(cell);
    this.#target = { sheet: this.#parts.sheet, cell, original: known ? this.#entries.inputAt(cell) : undefined };
    this.#arrowsLeave = arrowsLeave;
    this.#pointing.reset();
    this.#grid.reveal(cell);
    this.#grid.place(this.#inCell, between(cell));
    this.#inCell.style.minWidth = this.#inCell.style.width;
    this.#inCell.hidden = false;
    this.#write(text);
  }

  /** @param {string} text */
  #write(text) {
    for (const field of [this.#inCell, this.#bar]) {
      if (field.value !== text) {
        field.value = text;
      }
    }
    const room = this.#grid.scroller.scrollLeft + this.#grid.scroller.clientWidth - this.#inCell.offsetLeft;
    this.#inCell.style.width = `min(${text.length + 3}ch, ${room}px)`;
    this.dispatchEvent(new Event("change"));
  }

  /** @param {FocusEvent} event */
  #onBlur({ relatedTarget }) {
    if (document.hasFocus() && relatedTarget !== this.#inCell && relatedTarget !== this.#bar) {
      this.commit();
    }
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const action = event.isComposing ? undefined : (this.#arrowAction(event) ?? this.#actionFor(event));
    if (action) {
      event.preventDefault();
      action();
    }
  }

  /**
   * @param {KeyboardEvent} event
   * @returns {(() => void) | undefined}
   */
  #arrowAction(event) {
    const arrow = this.#arrowsLeave ? ARROWS[event.key] : undefined;
    if (!arrow || !this.canPoint) {
      return arrow && !event.shiftKey ? this.#leaving(() => this.#selection.move(...arrow)) : undefined;
    }
    const { active } = this.#selection;
    const { anchor, corner } = this.#pointing.ends(this.field) ?? { anchor: active, corner: active };
    const next = isShortcut(event) ? this.#grid.geometry.jump(corner, ...arrow) : moved(corner, ...arrow);
    return () => {
      this.#grid.reveal(next);
      this.point(event.shiftKey ? anchor : next, next);
    };
  }

  /**
   * @param {KeyboardEvent} event
   * @returns {(() => void) | undefined}
   */
  #actionFor(event) {
    const step = event.shiftKey ? -1 : 1;
    return {
      Enter: isShortcut(event)
        ? () => this.commit(event.shiftKey ? "array" : "all")
        : this.#leaving(() => this.#selection.enter(step)),
      Tab: this.#leaving(() => this.#selection.tab(step)),
      Escape: () => {
        this.#entries.dropRefused(between(this.#selection.active));
        this.close();
      },
      F2: () => (this.#arrowsLeave = !this.#arrowsLeave),
      F4: () => this.#cycleAnchoring(),
    }[event.key];
  }

  /** @param {() => void} move */
  #leaving(move) {
    return () => {
      this.commit();
      move();
    };
  }

  #cycleAnchoring() {
    const { field } = this;
    const [from, to] = [field.selectionStart ?? 0, field.selectionEnd ?? 0];
    const touched = referencesIn(field.value).filter(({ start, end }) => start <= to && end >= from);
    for (const { text, start, end } of touched.reverse()) {
      field.setRangeText(nextAnchoring(text), start, end, from === to ? "end" : "preserve");
    }
    this.#write(field.value);
  }

  /** @param {boolean} other whether another cell has become the active one */
  #showActive(other) {
    const { active } = this.#selection;
    // The bar keeps a cell's formula while that cell is scrolled out of the page.
    if (!this.isOpen && (other || this.#grid.has(active))) {
      this.#bar.value = this.#entries.inputAt(active);
      this.dispatchEvent(new Event("change"));
    }
  }
}

/**
 * As Excel does, closes a formula's only bracket, which can end in no other place than was meant.
 *
 * @param {string} input
 */
function closed(input) {
  return /^=[a-z.]+\([^()"]+$/i.test(input) ? `${input})` : input;
}
