/** @import { Cell, Range } from "./address.js" */
/** @import { Parts } from "./parts.js" */
import { LAST_COLUMN, LAST_ROW, between, cellName, contains } from "./address.js";
import { find } from "./dom.js";
import { Geometry, ROW_HEIGHT, ROW_NUMBERS_WIDTH } from "./geometry.js";

/** Cells loaded beyond each edge of the screen. More are asked for when half of them have been scrolled past. */
const SPARE = { rows: 30, columns: 4 };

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

  /** @param {Parts} parts */
  constructor(parts) {
    super();
    this.#parts = parts;
    parts.addEventListener("shown", () => this.#layOut());
    this.scroller.addEventListener("scroll", () => this.#follow());
    new ResizeObserver(() => this.#follow()).observe(this.scroller);
    this.#layOut();
  }

  /** @returns {Range} the cells that are in the page */
  get loaded() {
    const [top, left] = [Number(this.table.dataset.top), Number(this.table.dataset.left)];
    return {
      top,
      left,
      bottom: top + this.table.rows.length - 2,
      right: left + this.table.rows[0].cells.length - 2,
    };
  }

  /** @returns {Range} the cells that are on the screen, whole or in part */
  get visible() {
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = this.scroller;
    return between(
      this.geometry.cellAt(scrollLeft + ROW_NUMBERS_WIDTH, scrollTop + ROW_HEIGHT),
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
    if (!contains(this.loaded, cell)) {
      await this.#ask();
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
      scrollTop + Math.max(ROW_HEIGHT, Math.min(clientHeight, clientY - top)),
    );
  }

  /**
   * Lays an element over cells.
   * @param {HTMLElement} element
   * @param {Range} range
   */
  place(element, range) {
    const { left, top, width, height } = this.geometry.box(range);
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
      Math.min(top - ROW_HEIGHT, Math.max(scrollTop, top + height - clientHeight)),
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
    this.canvas.style.paddingTop = `${top * ROW_HEIGHT}px`;
    this.canvas.style.paddingLeft = `${this.geometry.left(left) - ROW_NUMBERS_WIDTH}px`;
    this.#follow();
    this.dispatchEvent(new Event("drawn"));
  }

  #follow() {
    const { visible, loaded } = this;
    this.#extendTo({ row: visible.bottom - OPEN_SPACE.rows / 2, column: visible.right - OPEN_SPACE.columns / 2 });
    const needed = grown(visible, SPARE.rows / 2, SPARE.columns / 2);
    const covered =
      contains(loaded, { row: needed.top, column: needed.left }) &&
      contains(loaded, { row: needed.bottom, column: needed.right });
    if (!covered) {
      void this.#ask();
    }
  }

  #ask() {
    const { top, left, bottom, right } = grown(this.visible, SPARE.rows, SPARE.columns);
    return this.#parts.look({ _top: top, _left: left, _rows: bottom - top + 1, _columns: right - left + 1 });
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
