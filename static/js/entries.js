/** @import { Cell, Range } from "./address.js" */
/** @import { Grid } from "./grid.js" */
/** @import { Edit, Outbox, Refusal } from "./outbox.js" */
/** @import { Parts } from "./parts.js" */
import { between, cellName, contains } from "./address.js";
import { create, find } from "./dom.js";

/** @typedef {{sheet: string, cell: Cell, input: string, refusal?: Refusal}} Entry */

/**
 * What was typed into cells but is not in the workbook: it is on its way, or was refused. It stays in sight over its
 * cell, so nothing typed is lost however slow the connection. Fires "change".
 */
export class Entries extends EventTarget {
  /** @type {Entry[]} */
  #entries = [];
  #layer = find("#unsaved", HTMLElement);
  #grid;
  #parts;
  #outbox;

  /**
   * @param {Grid} grid
   * @param {Parts} parts
   * @param {Outbox} outbox
   */
  constructor(grid, parts, outbox) {
    super();
    this.#grid = grid;
    this.#parts = parts;
    this.#outbox = outbox;
    grid.addEventListener("drawn", () => this.#keep(() => true));
  }

  get isEmpty() {
    return this.#entries.length === 0;
  }

  /** @param {Cell} cell */
  at(cell) {
    return this.#entries.find((entry) => this.#isIn(between(cell), entry));
  }

  /**
   * What the formula bar shows for a cell.
   * @param {Cell} cell
   */
  inputAt(cell) {
    return this.at(cell)?.input ?? this.#grid.element(cell)?.dataset.input ?? "";
  }

  /**
   * @param {Cell} cell
   * @param {string} input
   * @param {string} [sheet]
   * @param {Edit[]} [edits] where the entry is more than typing into the one cell
   * @returns {Promise<Refusal | undefined>}
   */
  async enter(cell, input, sheet = this.#parts.sheet, edits = [{ op: "set", cell: cellName(cell), input }]) {
    /** @type {Entry} */
    const entry = { sheet, cell, input };
    this.#entries.push(entry);
    this.#keep((other) => other === entry || other.sheet !== sheet || !contains(between(cell), other.cell));
    entry.refusal = await this.#outbox.post(...edits.map((edit) => ({ ...edit, sheet })));
    this.#keep((other) => other !== entry || entry.refusal !== undefined);
    const shown = !entry.refusal && sheet === this.#parts.sheet && this.#grid.element(cell);
    find("#announcer", HTMLElement).textContent = shown ? `${cellName(cell)} is ${shown.textContent || "empty"}.` : "";
    return entry.refusal;
  }

  /** @param {Range} range */
  dropRefused(range) {
    this.#keep((entry) => !(entry.refusal && this.#isIn(range, entry)));
  }

  /**
   * @param {Range} range
   * @param {Entry} entry
   */
  #isIn(range, entry) {
    return entry.sheet === this.#parts.sheet && contains(range, entry.cell);
  }

  /** @param {(entry: Entry) => boolean} wanted */
  #keep(wanted) {
    this.#entries = this.#entries.filter(wanted);
    const shown = this.#entries.filter((entry) => entry.sheet === this.#parts.sheet);
    this.#layer.replaceChildren(
      ...shown.map(({ cell, input, refusal }) => {
        const label = create("div", { className: refusal ? "refused" : "" }, input);
        this.#grid.place(label, between(cell));
        return label;
      }),
    );
    this.dispatchEvent(new Event("change"));
  }
}
