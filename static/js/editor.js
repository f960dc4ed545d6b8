/** @import { Cell } from "./address.js" */
/** @import { Entries } from "./entries.js" */
/** @import { Grid } from "./grid.js" */
/** @import { Selection } from "./selection.js" */
import { between, cellName, contains } from "./address.js";
import { create, find } from "./dom.js";
import { nextAnchoring, referencesIn } from "./references.js";

/** @type {Record<string, [number, number] | undefined>} */
export const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/** Typing into a cell. The field over the cell and the formula bar show the same text. */
export class Editor {
  /** @type {Cell | undefined} */
  #cell;

  /** As in Excel, the arrows leave a cell that was typed over, and move the caret in one that was opened with F2. */
  #arrowsLeave = false;
  #inCell = find("#cell-editor", HTMLInputElement);
  #bar = find("#formula-bar", HTMLInputElement);
  #note = find("#cell-note", HTMLElement);
  #grid;
  #selection;
  #entries;

  /**
   * @param {Grid} grid
   * @param {Selection} selection
   * @param {Entries} entries
   */
  constructor(grid, selection, entries) {
    this.#grid = grid;
    this.#selection = selection;
    this.#entries = entries;
    for (const field of [this.#inCell, this.#bar]) {
      field.addEventListener("input", () => this.#write(field.value));
      field.addEventListener("keydown", (event) => this.#onKey(event, field));
      field.addEventListener("pointerdown", () => (this.#arrowsLeave = false));
      field.addEventListener("blur", (event) => this.#onBlur(event));
    }
    this.#bar.addEventListener("focus", () => this.#cell ?? this.#begin(this.#bar.value, false));
    selection.addEventListener("change", () => this.#showActive(true));
    entries.addEventListener("change", () => this.#showActive(false));
    this.#showActive(true);
  }

  get isOpen() {
    return this.#cell !== undefined;
  }

  /** Starts afresh. The key that is being pressed lands in the field. */
  typeOver() {
    this.#begin("", true);
    this.#inCell.focus({ preventScroll: true });
  }

  /** Opens the active cell with its content, and the caret at a fault if it has one. */
  async open() {
    const { active } = this.#selection;
    if (!contains(this.#grid.loaded, active)) {
      await this.#grid.load(active);
    }
    if (this.isOpen || this.#selection.active !== active || !contains(this.#grid.loaded, active)) {
      return;
    }
    const input = this.#entries.inputAt(active);
    const caret = this.#entries.at(active)?.refusal?.position ?? input.length;
    this.#begin(input, false);
    this.#inCell.focus({ preventScroll: true });
    this.#inCell.setSelectionRange(caret, caret);
  }

  commit() {
    const cell = this.#cell;
    const input = this.#bar.value;
    if (!cell) {
      return;
    }
    const known = contains(this.#grid.loaded, cell) && !this.#entries.at(cell);
    const unchanged = known && input === this.#entries.inputAt(cell);
    this.#close();
    if (!unchanged) {
      void this.#entries.enter(cell, input).then((refusal) => refusal && this.#returnTo(cell));
    }
  }

  /**
   * A refused entry reopens, unless that would get in the way of what is being typed by now.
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
    this.#cell = this.#selection.active;
    this.#arrowsLeave = arrowsLeave;
    this.#grid.reveal(this.#cell);
    this.#grid.place(this.#inCell, between(this.#cell));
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
  }

  #close() {
    const hadFocus = document.activeElement === this.#inCell || document.activeElement === this.#bar;
    this.#cell = undefined;
    if (hadFocus) {
      this.#grid.focus();
    }
    this.#inCell.hidden = true;
    this.#showActive(true);
  }

  /** @param {FocusEvent} event */
  #onBlur({ relatedTarget }) {
    if (document.hasFocus() && relatedTarget !== this.#inCell && relatedTarget !== this.#bar) {
      this.commit();
    }
  }

  /**
   * @param {KeyboardEvent} event
   * @param {HTMLInputElement} field
   */
  #onKey(event, field) {
    const action = event.isComposing ? undefined : this.#actionFor(event, field);
    if (action) {
      event.preventDefault();
      action();
    }
  }

  /**
   * @param {KeyboardEvent} event
   * @param {HTMLInputElement} field
   * @returns {(() => void) | undefined}
   */
  #actionFor({ key, shiftKey }, field) {
    const step = shiftKey ? -1 : 1;
    const arrow = this.#arrowsLeave && !shiftKey ? ARROWS[key] : undefined;
    /** @param {() => void} move */
    const leaving = (move) => () => {
      this.commit();
      move();
    };
    switch (key) {
      case "Enter":
        return leaving(() => this.#selection.enter(step));
      case "Tab":
        return leaving(() => this.#selection.tab(step));
      case "Escape":
        return () => {
          this.#entries.dropRefused(between(this.#selection.active));
          this.#close();
        };
      case "F2":
        return () => (this.#arrowsLeave = !this.#arrowsLeave);
      case "F4":
        return () => this.#cycleAnchoring(field);
      default:
        return arrow && leaving(() => this.#selection.move(...arrow));
    }
  }

  /** @param {HTMLInputElement} field */
  #cycleAnchoring(field) {
    const [from, to] = [field.selectionStart ?? 0, field.selectionEnd ?? 0];
    const touched = referencesIn(field.value).filter(({ start, end }) => start <= to && end >= from);
    for (const { text, start, end } of touched.reverse()) {
      field.setRangeText(nextAnchoring(text), start, end, from === to ? "end" : "preserve");
    }
    this.#write(field.value);
  }

  /** @param {boolean} moved whether another cell has become the active one */
  #showActive(moved) {
    const { active } = this.#selection;
    // The bar keeps a cell's formula while that cell is scrolled out of the page.
    if (!this.isOpen && (moved || contains(this.#grid.loaded, active))) {
      this.#bar.value = this.#entries.inputAt(active);
    }
    const { input = "", refusal } = this.#entries.at(active) ?? {};
    const words = refusal ? `${cellName(active)} is not saved. ${refusal.error}` : this.#grid.element(active)?.title;
    const at = refusal?.position;
    const mark =
      at === undefined ? [] : [input.slice(0, at), create("mark", {}, input[at] ?? " "), input.slice(at + 1)];
    this.#note.replaceChildren(...(words ? [words] : []), ...(mark.length > 0 ? [create("code", {}, ...mark)] : []));
  }
}
