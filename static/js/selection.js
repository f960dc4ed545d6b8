/** @import { Cell, Range } from "./address.js" */
/** @import { Grid } from "./grid.js" */
import { between, contains, isSingle, moved, parseCell, parseRange, rangeName } from "./address.js";
import { find } from "./dom.js";

/** The selected cells. Fires "change". */
export class Selection extends EventTarget {
  /** The cell that typing goes into. */
  active = { row: 0, column: 0 };

  /** The corner that Shift and a drag move. */
  corner = this.active;

  /** @type {Range} */
  range = between(this.active);

  /**
   * Where a run of Tabs began, and so where Enter goes back to.
   * @type {number | undefined}
   */
  #tabColumn;
  #outline = find("#selection", HTMLElement);
  #activeOutline = find("#active-cell", HTMLElement);
  #nameBox = find("#name-box", HTMLInputElement);
  #grid;

  /** @param {Grid} grid */
  constructor(grid) {
    super();
    this.#grid = grid;
    grid.addEventListener("drawn", () => this.#draw());
    this.#draw();
  }

  /**
   * @param {Cell} active
   * @param {Cell} [corner]
   */
  select(active, corner = active) {
    this.active = active;
    this.corner = corner;
    this.range = between(active, corner);
    this.#tabColumn = undefined;
    this.#draw();
    this.dispatchEvent(new Event("change"));
  }

  /** @param {Range} range */
  selectRange({ top, left, bottom, right }) {
    this.select({ row: top, column: left }, { row: bottom, column: right });
  }

  /** @param {Cell} cell */
  goTo(cell) {
    this.#grid.reveal(cell);
    this.select(cell);
  }

  /**
   * Selects what the name box names, and tells whether that is a cell or a range.
   * @param {string} text
   */
  goToName(text) {
    const range = parseRange(text);
    if (range) {
      this.#grid.reveal({ row: range.top, column: range.left });
      this.selectRange(range);
    }
    return range !== undefined;
  }

  /**
   * @param {number} rows
   * @param {number} columns
   */
  move(rows, columns) {
    this.goTo(moved(this.active, rows, columns));
  }

  /** @param {Cell} corner */
  extendTo(corner) {
    this.#grid.reveal(corner);
    this.select(this.active, corner);
  }

  /** @param {number} columns */
  tab(columns) {
    const start = this.#tabColumn ?? this.active.column;
    this.move(0, columns);
    this.#tabColumn = start;
  }

  /** @param {number} rows */
  enter(rows) {
    this.move(rows, (this.#tabColumn ?? this.active.column) - this.active.column);
  }

  #draw() {
    const { range } = this;
    const { table, loaded } = this.#grid;
    this.#grid.place(this.#outline, range);
    this.#grid.place(this.#activeOutline, between(this.active));
    this.#outline.classList.toggle("several", !isSingle(range));
    if (document.activeElement !== this.#nameBox) {
      this.#nameBox.value = rangeName(range);
    }
    [...table.rows[0].cells].slice(1).forEach((header, index) => {
      header.classList.toggle("selected", contains(range, { row: range.top, column: loaded.left + index }));
    });
    table.querySelectorAll("tbody th").forEach((header, index) => {
      header.classList.toggle("selected", contains(range, { row: loaded.top + index, column: range.left }));
    });
    for (const element of table.querySelectorAll("td")) {
      const cell = parseCell(element.id);
      element.ariaSelected = cell && contains(range, cell) ? "true" : null;
    }
    const id = this.#grid.element(this.active)?.id;
    if (id) {
      table.setAttribute("aria-activedescendant", id);
    } else {
      table.removeAttribute("aria-activedescendant");
    }
  }
}
