/** @import { Cell, Range } from "./address.js" */

import { LAST_COLUMN, contains, moved, parseRange } from "./address.js";

/** This is also in grid.css. */
export const ROW_NUMBERS_WIDTH = 56;

/** Where the cells lie on the canvas, and which are filled. It knows this for the cells that are not in the page, too. */
export class Geometry {
  /** @param {DOMStringMap} data the attributes of the table of cells */
  constructor(data) {
    this.rowHeight = Number(data.rowHeight);
    this.defaultWidth = Number(data.defaultWidth);
    const pairs = (data.widths ?? "").split(" ").filter(Boolean);
    /** @type {Map<number, number>} */
    this.widths = new Map(pairs.map((pair) => [Number(pair.split(":")[0]), Number(pair.split(":")[1])]));
    this.filled = (data.filled ?? "").split(" ").flatMap((name) => parseRange(name) ?? []);
  }

  /** @param {number} column */
  left(column) {
    let left = ROW_NUMBERS_WIDTH + column * this.defaultWidth;
    this.widths.forEach((width, other) => {
      left += other < column ? width - this.defaultWidth : 0;
    });
    return left;
  }

  /** @param {number} row */
  top(row) {
    return (row + 1) * this.rowHeight;
  }

  /**
   * @param {number} x
   * @param {number} y
   * @returns {Cell}
   */
  cellAt(x, y) {
    let [low, high] = [0, LAST_COLUMN];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      [low, high] = this.left(middle) <= x ? [middle, high] : [low, middle - 1];
    }
    return moved({ row: 0, column: low }, Math.floor(y / this.rowHeight) - 1, 0);
  }

  /** @param {Range} range */
  box(range) {
    const [left, top] = [this.left(range.left), this.top(range.top)];
    return { left, top, width: this.left(range.right + 1) - left, height: this.top(range.bottom + 1) - top };
  }

  /**
   * A width as the server counts it. The default is 12 characters, and the padding is worth one and a half.
   *
   * @param {number} pixels
   */
  characters(pixels) {
    return Math.max(1, Math.round((pixels / this.defaultWidth) * 13.5 - 1.5));
  }

  /** @param {Cell} cell */
  isFilled(cell) {
    return this.filled.some((range) => contains(range, cell));
  }

  /**
   * Where Ctrl with an arrow goes: to the end of the filled cells, or over a gap to the next ones. With nothing ahead
   * it goes to the sheet's top or left edge, but not a million rows down.
   *
   * @param {Cell} from
   * @param {number} rows
   * @param {number} columns
   */
  jump(from, rows, columns) {
    const inLane = this.filled.filter((range) =>
      contains(range, rows ? { row: range.top, column: from.column } : { row: from.row, column: range.left }),
    );
    // How many steps ahead each filled stretch begins and ends.
    const stretches = inLane
      .map((range) => (rows ? [range.top, range.bottom] : [range.left, range.right]))
      .map((ends) =>
        ends.map((end) => (end - (rows ? from.row : from.column)) * (rows + columns)).sort((a, b) => a - b),
      )
      .filter(([, end]) => end > 0)
      .sort(([a], [b]) => a - b);
    let steps = stretches[0]?.[0] ?? (rows + columns < 0 ? Infinity : 0);
    if (steps <= 1 && this.isFilled(from)) {
      steps = stretches.reduce((reach, [start, end]) => (start <= reach + 1 ? end : reach), 0);
    }
    return moved(from, rows && rows * steps, columns && columns * steps);
  }
}
