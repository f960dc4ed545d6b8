/** @import { Cell, Range } from "./address.js" */
import { LAST_COLUMN, moved } from "./address.js";

/** These two are also in grid.css. */
export const ROW_HEIGHT = 26;
export const ROW_NUMBERS_WIDTH = 56;

/** Where the cells lie on the canvas, in pixels. It knows this for the cells that are not in the page, too. */
export class Geometry {
  /** @param {DOMStringMap} data the attributes of the table of cells */
  constructor(data) {
    this.defaultWidth = Number(data.defaultWidth);
    const pairs = (data.widths ?? "").split(" ").filter(Boolean);
    /** @type {Map<number, number>} */
    this.widths = new Map(pairs.map((pair) => [Number(pair.split(":")[0]), Number(pair.split(":")[1])]));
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
    return (row + 1) * ROW_HEIGHT;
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
    return moved({ row: 0, column: low }, Math.floor(y / ROW_HEIGHT) - 1, 0);
  }

  /** @param {Range} range */
  box(range) {
    const [left, top] = [this.left(range.left), this.top(range.top)];
    return { left, top, width: this.left(range.right + 1) - left, height: this.top(range.bottom + 1) - top };
  }
}
