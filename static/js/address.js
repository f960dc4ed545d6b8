/**
 * Cells and ranges. Rows and columns count from 0.
 * @typedef {{row: number, column: number}} Cell
 * @typedef {{top: number, left: number, bottom: number, right: number}} Range
 */

export const LAST_ROW = 1_048_575;
export const LAST_COLUMN = 16_383;

/**
 * @param {number} column
 * @returns {string}
 */
export function columnName(column) {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnName(Math.floor(column / 26) - 1) + letter;
}

/** @param {Cell} cell */
export function cellName({ row, column }) {
  return columnName(column) + (row + 1);
}

/** @param {Range} range */
export function rangeName(range) {
  if (range.top === 0 && range.bottom === LAST_ROW) {
    return `${columnName(range.left)}:${columnName(range.right)}`;
  }
  if (range.left === 0 && range.right === LAST_COLUMN) {
    return `${range.top + 1}:${range.bottom + 1}`;
  }
  const first = cellName({ row: range.top, column: range.left });
  return isSingle(range) ? first : `${first}:${cellName({ row: range.bottom, column: range.right })}`;
}

/**
 * @param {string} text
 * @returns {Cell | undefined}
 */
export function parseCell(text) {
  const [, letters, digits] = /^\$?([a-z]{1,3})\$?([1-9]\d{0,6})$/i.exec(text.trim()) ?? [];
  if (!letters) {
    return undefined;
  }
  const column = [...letters.toUpperCase()].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  const row = Number(digits) - 1;
  return row <= LAST_ROW && column <= LAST_COLUMN ? { row, column } : undefined;
}

/**
 * @param {string} text such as B6 or B6:C45
 * @returns {Range | undefined}
 */
export function parseRange(text) {
  const whole = text
    .replace(/^(\$?[a-z]+):(\$?[a-z]+)$/i, (_, left, right) => `${left}1:${right}${LAST_ROW + 1}`)
    .replace(/^(\d+):(\d+)$/, "A$1:XFD$2");
  const corners = whole.split(":").map(parseCell);
  const [first, last] = [corners[0], corners.at(-1)];
  return first && last && corners.length <= 2 ? between(first, last) : undefined;
}

/**
 * @param {Cell} one
 * @param {Cell} other
 * @returns {Range}
 */
export function between(one, other = one) {
  return {
    top: Math.min(one.row, other.row),
    left: Math.min(one.column, other.column),
    bottom: Math.max(one.row, other.row),
    right: Math.max(one.column, other.column),
  };
}

/**
 * The cell so far away, or the nearest one on the sheet.
 * @param {Cell} cell
 * @param {number} rows
 * @param {number} columns
 * @returns {Cell}
 */
export function moved({ row, column }, rows, columns) {
  return {
    row: Math.max(0, Math.min(LAST_ROW, row + rows)),
    column: Math.max(0, Math.min(LAST_COLUMN, column + columns)),
  };
}

/** @param {Range} range */
export function isSingle(range) {
  return range.top === range.bottom && range.left === range.right;
}

/**
 * @param {Range} range
 * @param {Cell} cell
 */
export function contains(range, { row, column }) {
  return row >= range.top && row <= range.bottom && column >= range.left && column <= range.right;
}

/** @type {Record<string, [number, number] | undefined>} */
export const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/**
 * The server takes the quotes off where a name needs none.
 *
 * @param {string} sheet
 * @param {string} cells
 */
export function onSheet(sheet, cells) {
  return `'${sheet.replaceAll("'", "''")}'!${cells}`;
}
