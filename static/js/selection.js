/** @import { Cell, Range } from "./address.js" */
/** @import { Grid } from "./grid.js" */
import { between, contains, isSingle, moved, parseCell, rangeName } from "./address.js";
import { create, find } from "./dom.js";

/** The selected cells. Fires "change". */
export class Selection extends EventTarget {
  /** The cell that typing goes into. */
  active = { row: 0, column: 0 };

  /** The corner that Shift and a drag move. */
  corner = this.active;

  /** @type {Range} */
  range = between(this.active);

  /**
   * What was selected before, and has been kept with Ctrl.
   *
   * @type {Range[]}
   */
  #others = [];

  /**
   * Where a run of Tabs began, and so where Enter goes back to.
   * @type {number | undefined}
   */
  #tabColumn;
  #outline = find("#selection", HTMLElement);
  #activeOutline = find("#active-cell", HTMLElement);

  #grid;

  /** @param {Grid} grid */
  constructor(grid) {
    super();
    this.#grid = grid;
    grid.addEventListener("drawn", () => this.#draw());
    this.#draw();
  }

  get ranges() {
    return [...this.#others, this.range];
  }

  get name() {
    return this.ranges.map(rangeName).join(",");
  }

  /**
   * @param {Cell} active
   * @param {Cell} [corner]
   * @param {Range[]} [others]
   */
  select(active, corner = active, others = []) {
    this.#others = others;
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
   * @param {number} rows
   * @param {number} columns
   */
  move(rows, columns) {
    this.goTo(moved(this.active, rows, columns));
  }

  /** @param {Cell} corner */
  extendTo(corner) {
    this.#grid.reveal(corner);
    this.select(this.active, corner, this.#others);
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
    find("#other-ranges", HTMLElement).replaceChildren(
      ...this.#others.map((other) => {
        const box = create("div", {});
        this.#grid.place(box, other);
        return box;
      }),
    );
    [...table.rows[0].cells].slice(1).forEach((header, index) => {
      header.classList.toggle("selected", contains(range, { row: range.top, column: loaded.left + index }));
    });
    table.querySelectorAll("th[scope=row]").forEach((header) => {
      header.classList.toggle("selected", contains(range, { row: Number(header.textContent) - 1, column: range.left }));
    });
    for (const element of table.querySelectorAll("td")) {
      const cell = parseCell(element.id);
      element.ariaSelected = cell && this.ranges.some((any) => contains(any, cell)) ? "true" : null;
    }
    const id = this.#grid.element(this.active)?.id;
    if (id) {
      table.setAttribute("aria-activedescendant", id);
    } else {
      table.removeAttribute("aria-activedescendant");
    }
  }
}
