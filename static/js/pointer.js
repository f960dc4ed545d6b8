/** @import { Cell, Range } from "./address.js" */
/** @import { Commands } from "./commands.js" */
/** @import { Grid } from "./grid.js" */
/** @import { Sheet } from "./workbook.js" */
import { LAST_COLUMN, LAST_ROW, contains, rangeName } from "./address.js";
import { find, isShortcut } from "./dom.js";
import { ROW_NUMBERS_WIDTH } from "./geometry.js";

/** How near to a column's edge, in pixels, a drag changes its width. */
const EDGE = 6;

/**
 * Selecting and filling with a mouse, a pen or a finger.
 * @param {Sheet} sheet
 * @param {Commands} commands
 */
export function listenToPointer(sheet, commands) {
  const { grid, selection, editor } = sheet;
  const outline = find("#fill-outline", HTMLElement);
  let touching = false;

  /** @param {MouseEvent} event */
  function selectAt(event) {
    const header = event.target instanceof Element ? event.target.closest("th") : null;
    const wholeColumns = header?.scope === "col";
    const wholeRows = header?.cellIndex === 0;
    const start = event.shiftKey && !editor.canPoint ? selection.active : grid.cellAt(event);
    const others = isShortcut(event) ? selection.ranges : [];
    const pointing = editor.canPoint;
    /** @param {Cell} cell */
    const reach = ({ row, column }) => {
      const anchor = { row: wholeColumns ? 0 : start.row, column: wholeRows ? 0 : start.column };
      const corner = { row: wholeColumns ? LAST_ROW : row, column: wholeRows ? LAST_COLUMN : column };
      return pointing ? editor.point(anchor, corner) : selection.select(anchor, corner, others);
    };
    if (!pointing) {
      editor.commit();
      grid.focus();
      getSelection()?.removeAllRanges();
    }
    reach(grid.cellAt(event));
    return reach;
  }

  // A finger that moves is scrolling, so it selects only when it taps.
  grid.table.addEventListener("pointerdown", (event) => {
    touching = event.pointerType === "touch";
    if (!touching && event.button === 0 && !resizeColumn(sheet, event)) {
      void drag(grid, event, selectAt(event));
    } else if (event.button === 2 && !contains(selection.range, grid.cellAt(event))) {
      selectAt(event);
    }
  });
  grid.table.addEventListener("mousedown", (event) => event.preventDefault());
  grid.table.addEventListener("click", (event) => {
    const again = rangeName(selection.range) === (event.target instanceof Element && event.target.id);
    if (touching && again && !editor.isOpen) {
      void editor.open();
    } else if (touching) {
      selectAt(event);
    }
  });
  grid.table.addEventListener("dblclick", () => void editor.open());

  const handle = find("#fill-handle", HTMLElement);
  handle.addEventListener("dblclick", commands.fillBeside);
  handle.addEventListener("pointerdown", async (event) => {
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
 * Starts to drag a column's right edge, if that is where the pointer is.
 *
 * @param {Sheet} sheet
 * @param {PointerEvent} press
 */
function resizeColumn({ grid, outbox }, press) {
  const header = press.target;
  const isHeader = header instanceof HTMLTableCellElement && header.scope === "col" && header.cellIndex > 0;
  if (!isHeader || header.getBoundingClientRect().right - press.clientX > EDGE) {
    return false;
  }
  const { left } = header.getBoundingClientRect();
  const column = grid.table.querySelectorAll("col")[header.cellIndex];
  const range = `${header.textContent}:${header.textContent}`;
  let pixels = 0;
  void drag(grid, press, (_, { clientX }) => {
    pixels = Math.max(20, clientX - left);
    column.setAttribute("width", String(Math.round(pixels)));
  }).then(() => pixels > 0 && outbox.send({ op: "width", range, width: grid.geometry.characters(pixels) }));
  return true;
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
 * @param {(cell: Cell, pointer: PointerEvent) => void} report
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
    const y = overshoot(
      pointer.clientY - top,
      onHeader || start.clientY - top < grid.headHeight ? 0 : grid.headHeight,
      grid.scroller.clientHeight,
    );
    if (x !== 0 || y !== 0) {
      grid.scroller.scrollBy(x / 2, y / 2);
      report(grid.cellAt(pointer), pointer);
    }
    requestAnimationFrame(scroll);
  }

  return new Promise((done) => {
    /** @param {PointerEvent} event */
    const follow = (event) => {
      pointer = event;
      report(grid.cellAt(event), event);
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
