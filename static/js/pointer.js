/** @import { Cell, Range } from "./address.js" */
/** @import { Commands } from "./commands.js" */
/** @import { Grid } from "./grid.js" */
/** @import { Sheet } from "./workbook.js" */
import { LAST_COLUMN, LAST_ROW, contains, rangeName } from "./address.js";
import { find } from "./dom.js";
import { ROW_HEIGHT, ROW_NUMBERS_WIDTH } from "./geometry.js";

/**
 * Selecting and filling with a mouse, a pen or a finger.
 * @param {Sheet} sheet
 * @param {Commands} commands
 */
export function listenToPointer({ grid, selection, editor }, commands) {
  const outline = find("#fill-outline", HTMLElement);
  let touching = false;

  /** @param {MouseEvent} event */
  function selectAt(event) {
    const header = event.target instanceof Element ? event.target.closest("th") : null;
    const wholeColumns = header?.scope === "col";
    const wholeRows = header?.cellIndex === 0;
    const start = event.shiftKey ? selection.active : grid.cellAt(event);
    /** @param {Cell} cell */
    const reach = ({ row, column }) =>
      selection.select(
        { row: wholeColumns ? 0 : start.row, column: wholeRows ? 0 : start.column },
        { row: wholeColumns ? LAST_ROW : row, column: wholeRows ? LAST_COLUMN : column },
      );
    editor.commit();
    grid.focus();
    reach(grid.cellAt(event));
    return reach;
  }

  // A finger that moves is scrolling, so it selects only when it taps.
  grid.table.addEventListener("pointerdown", (event) => {
    touching = event.pointerType === "touch";
    if (!touching && event.button === 0) {
      void drag(grid, event, selectAt(event));
    }
  });
  grid.table.addEventListener("mousedown", (event) => event.preventDefault());
  grid.table.addEventListener("click", (event) => {
    const again = rangeName(selection.range) === (event.target instanceof Element && event.target.id);
    if (touching && again) {
      void editor.open();
    } else if (touching) {
      selectAt(event);
    }
  });
  grid.table.addEventListener("dblclick", () => void editor.open());

  find("#fill-handle", HTMLElement).addEventListener("pointerdown", async (event) => {
    event.preventDefault();
    editor.commit();
    grid.focus();
    let target = selection.range;
    await drag(grid, event, (cell) => {
      target = fillTarget(selection.range, cell);
      grid.place(outline, target);
      outline.hidden = false;
    });
    outline.hidden = true;
    if (rangeName(target) !== rangeName(selection.range)) {
      await commands.fill(target);
    }
  });
}

/**
 * A fill goes one way, the one in which the pointer has gone further.
 * @param {Range} source
 * @param {Cell} cell
 * @returns {Range}
 */
function fillTarget(source, cell) {
  const { row, column } = cell;
  if (contains(source, cell)) {
    return source;
  }
  return Math.max(source.top - row, row - source.bottom) >= Math.max(source.left - column, column - source.right)
    ? { ...source, top: Math.min(source.top, row), bottom: Math.max(source.bottom, row) }
    : { ...source, left: Math.min(source.left, column), right: Math.max(source.right, column) };
}

/**
 * Reports the cell under the pointer until it is released. Past an edge the grid scrolls, the faster the further.
 * @param {Grid} grid
 * @param {PointerEvent} start
 * @param {(cell: Cell) => void} report
 * @returns {Promise<void>}
 */
function drag(grid, start, report) {
  const listening = new AbortController();
  const { signal } = listening;
  const onHeader = start.target instanceof HTMLElement && start.target.tagName === "TH";
  let pointer = start;

  function scroll() {
    if (signal.aborted) {
      return;
    }
    const { left, top } = grid.scroller.getBoundingClientRect();
    const x = overshoot(pointer.clientX - left, onHeader ? 0 : ROW_NUMBERS_WIDTH, grid.scroller.clientWidth);
    const y = overshoot(pointer.clientY - top, onHeader ? 0 : ROW_HEIGHT, grid.scroller.clientHeight);
    if (x !== 0 || y !== 0) {
      grid.scroller.scrollBy(x / 2, y / 2);
      report(grid.cellAt(pointer));
    }
    requestAnimationFrame(scroll);
  }

  return new Promise((done) => {
    /** @param {PointerEvent} event */
    const follow = (event) => {
      pointer = event;
      report(grid.cellAt(event));
    };
    const finish = () => {
      listening.abort();
      done();
    };
    document.addEventListener("pointermove", follow, { signal });
    document.addEventListener("pointerup", finish, { signal });
    document.addEventListener("pointercancel", finish, { signal });
    requestAnimationFrame(scroll);
  });
}

/**
 * @param {number} position
 * @param {number} low
 * @param {number} high
 */
function overshoot(position, low, high) {
  return position - Math.max(low, Math.min(high, position));
}
