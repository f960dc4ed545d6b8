/** @import { Cell, Range } from "./address.js" */
/** @import { Parts } from "./parts.js" */
import { LAST_COLUMN, LAST_ROW, between, cellName, contains } from "./address.js";
import { find } from "./dom.js";
import { Geometry, ROW_NUMBERS_WIDTH } from "./geometry.js";

/** Cells loaded beyond each edge of the screen. More are asked for when half of them have been scrolled past. */
const SPARE = { rows: 24, columns: 2 };

/** How far one can scroll past the last cell that is filled or was visited. */
const OPEN_SPACE = { rows: 200, columns: 12 };

/** The scrolling window onto a sheet. Only the cells in and near it are in the page. Fires "drawn". */
export class Grid extends EventTarget {
  scroller = find("#scroller", HTMLElement);
  canvas = find("#canvas", HTMLElement);
  table = find("#cells", HTMLTableElement);
  geometry = new Geometry(this.table.dataset);
  #reach = { row: 0, column: 0 };
  #parts;

  /** The cells that the server's next answer will bring. */
  #chosen = between(this.#reach);

  /** @param {Parts} parts */
  constructor(parts) {
    super();
    this.#parts = parts;
    parts.addEventListener("shown", () => this.#layOut());
    this.scroller.addEventListener("scroll", () => {
      this.#follow();
      if (this.frozenRows > 0) {
        this.dispatchEvent(new Event("drawn"));
      }
    });
    new ResizeObserver(() => this.#follow()).observe(this.scroller);
    // The page came with enough cells for a large screen, and every answer would bring as many.
    parts.lookLater(this.#choose());
    this.#layOut();
  }

  get frozenRows() {
    return (this.table.tHead?.rows.length ?? 1) - 1;
  }

  /** The height of the column letters and the frozen rows. */
  get headHeight() {
    return this.geometry.top(this.frozenRows);
  }

  /** @param {Cell} cell */
  has(cell) {
    return contains(this.loaded, cell.row < this.frozenRows ? { ...cell, row: this.loaded.top } : cell);
  }

  /** @returns {Range} the cells that are in the page, under the frozen rows */
  get loaded() {
    const [top, left] = [Number(this.table.dataset.top), Number(this.table.dataset.left)];
    return {
      top,
      left,
      bottom: top + this.table.tBodies[0].rows.length - 1,
      right: left + this.table.rows[0].cells.length - 2,
    };
  }

  /** @returns {Range} the cells that are on the screen, whole or in part */
  get visible() {
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = this.scroller;
    return between(
      this.geometry.cellAt(scrollLeft + ROW_NUMBERS_WIDTH, scrollTop + this.headHeight),
      this.geometry.cellAt(scrollLeft + clientWidth, scrollTop + clientHeight),
    );
  }

  /**
   * Null for a cell that is not loaded, or that text from its left runs over.
   * @param {Cell} cell
   */
  element(cell) {
    return document.getElementById(cellName(cell));
  }

  /**
   * Resolves when a cell is in the page.
   * @param {Cell} cell
   */
  async load(cell) {
    this.reveal(cell);
    if (!this.has(cell)) {
      await this.#parts.look(this.#choose());
    }
  }

  /**
   * The cell under the pointer, or the nearest one on the screen.
   * @param {{clientX: number, clientY: number}} pointer
   */
  cellAt({ clientX, clientY }) {
    const { left, top } = this.scroller.getBoundingClientRect();
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = this.scroller;
    return this.geometry.cellAt(
      scrollLeft + Math.max(ROW_NUMBERS_WIDTH, Math.min(clientWidth, clientX - left)),
      (this.frozenRows > 0 && clientY - top < this.headHeight ? 0 : scrollTop) +
        Math.max(this.geometry.rowHeight, Math.min(clientHeight, clientY - top)),
    );
  }

  /**
   * Lays an element over cells.
   * @param {HTMLElement} element
   * @param {Range} range
   */
  place(element, range) {
    const box = this.geometry.box(range);
    const { left, width } = box;
    const pinned = range.top < this.frozenRows;
    const top = box.top + (pinned ? this.scroller.scrollTop : 0);
    const height =
      range.bottom < this.frozenRows || !pinned
        ? box.height
        : Math.max(box.top + box.height - top, this.headHeight - box.top);
    element.classList.toggle("pinned", pinned);
    element.style.left = `${left}px`;
    element.style.top = `${top}px`;
    element.style.width = `${Math.max(0, Math.min(width, this.canvas.offsetWidth - left))}px`;
    element.style.height = `${Math.max(0, Math.min(height, this.canvas.offsetHeight - top))}px`;
  }

  /**
   * Scrolls as little as brings a cell into view.
   * @param {Cell} cell
   */
  reveal(cell) {
    this.#extendTo(cell);
    const { left, top, width, height } = this.geometry.box(between(cell));
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = this.scroller;
    this.scroller.scrollTo(
      Math.min(left - ROW_NUMBERS_WIDTH, Math.max(scrollLeft, left + width - clientWidth)),
      cell.row < this.frozenRows && cell.row > 0
        ? scrollTop
        : Math.min(top - this.headHeight, Math.max(scrollTop, top + height - clientHeight)),
    );
  }

  focus() {
    this.table.focus({ preventScroll: true });
  }

  /** @param {Cell} cell */
  #extendTo({ row, column }) {
    this.#reach = { row: Math.max(this.#reach.row, row), column: Math.max(this.#reach.column, column) };
    const rows = Math.max(this.#reach.row, Number(this.table.dataset.filledRows)) + OPEN_SPACE.rows;
    const columns = Math.max(this.#reach.column, Number(this.table.dataset.filledColumns)) + OPEN_SPACE.columns;
    this.canvas.style.height = `${this.geometry.top(Math.min(LAST_ROW, rows) + 1)}px`;
    this.canvas.style.width = `${this.geometry.left(Math.min(LAST_COLUMN, columns) + 1)}px`;
  }

  #layOut() {
    this.geometry = new Geometry(this.table.dataset);
    const { top, left } = this.loaded;
    this.canvas.style.setProperty("--row-height", `${this.geometry.rowHeight}px`);
    this.canvas.style.paddingTop = `${(top - this.frozenRows) * this.geometry.rowHeight}px`;
    // The page's security policy allows no style attributes from the server.
    for (const cell of this.table.querySelectorAll("td")) {
      if (cell.dataset.fill) {
        cell.style.backgroundColor = cell.dataset.fill;
      }
    }
    this.canvas.style.paddingLeft = `${this.geometry.left(left) - ROW_NUMBERS_WIDTH}px`;
    this.#follow();
    this.dispatchEvent(new Event("drawn"));
  }

  #follow() {
    const { visible } = this;
    this.#extendTo({ row: visible.bottom - OPEN_SPACE.rows / 2, column: visible.right - OPEN_SPACE.columns / 2 });
    const needed = grown(visible, SPARE.rows / 2, SPARE.columns / 2);
    const corners = [
      { row: Math.max(needed.top, this.frozenRows), column: needed.left },
      { row: needed.bottom, column: needed.right },
    ];
    if (!corners.every((corner) => this.has(corner) && contains(this.#chosen, corner))) {
      void this.#parts.look(this.#choose());
    }
  }

  #choose() {
    this.#chosen = grown(this.visible, SPARE.rows, SPARE.columns);
    const { top, left, bottom, right } = this.#chosen;
    return { _top: top, _left: left, _rows: bottom - top + 1, _columns: right - left + 1 };
  }
}

/**
 * @param {Range} range
 * @param {number} rows
 * @param {number} columns
 * @returns {Range}
 */
function grown({ top, left, bottom, right }, rows, columns) {
  return {
    top: Math.max(0, top - rows),
    left: Math.max(0, left - columns),
    bottom: Math.min(LAST_ROW, bottom + rows),
    right: Math.min(LAST_COLUMN, right + columns),
  };
}
