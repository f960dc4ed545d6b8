/** @import { Cell } from "./address.js" */
/** @import { Commands } from "./commands.js" */
/** @import { Sheet } from "./workbook.js" */

import { ARROWS, LAST_COLUMN, LAST_ROW, moved } from "./address.js";
import { isShortcut } from "./dom.js";

/**
 * The keys of the grid while no cell is being edited.
 *
 * @param {Sheet} sheet
 * @param {Commands} commands
 */
export function listenToKeys(sheet, commands) {
  const { grid, selection, editor, entries } = sheet;

  /** After Escape, Tab leaves the grid. */
  let escaped = false;

  /**
   * @param {KeyboardEvent} event
   * @returns {(() => unknown) | undefined}
   */
  function shortcutFor({ key, shiftKey }) {
    const { left, right } = selection.range;
    return {
      a: () => selection.selectRange({ top: 0, left: 0, bottom: LAST_ROW, right: LAST_COLUMN }),
      b: commands.bold,
      d: commands.fillDown,
      r: shiftKey ? undefined : commands.fillRight,
      v: shiftKey ? commands.pasteValues : undefined,
      "`": commands.showFormulas,
      " ": () => selection.selectRange({ top: 0, left, bottom: LAST_ROW, right }),
    }[key.toLowerCase()];
  }

  /**
   * @param {KeyboardEvent} event
   * @returns {(() => unknown) | undefined}
   */
  function actionFor({ key, shiftKey }) {
    const step = shiftKey ? -1 : 1;
    return {
      Enter: () => selection.enter(step),
      Tab: escaped ? undefined : () => selection.tab(step),
      Escape: () => [entries.dropRefused(selection.range), commands.forget()],
      F2: () => editor.open(),
      F9: commands.redraw,
      Delete: commands.clear,
      Backspace: commands.clear,
      " ": shiftKey ? () => selection.selectRange({ ...selection.range, left: 0, right: LAST_COLUMN }) : undefined,
    }[key];
  }

  grid.table.addEventListener("keydown", (event) => {
    const target = destination(sheet, event, event.shiftKey ? selection.corner : selection.active);
    const move = target && (() => (event.shiftKey ? selection.extendTo(target) : selection.goTo(target)));
    const action = move ?? (isShortcut(event) ? shortcutFor(event) : actionFor(event));
    escaped = event.key === "Escape" || (escaped && event.key === "Shift");
    if (action) {
      event.preventDefault();
      action();
    } else if (!isShortcut(event) && ([...event.key].length === 1 || ["Dead", "Process"].includes(event.key))) {
      editor.typeOver();
    }
  });

  // A text field has an undo of its own. Everywhere else the workbook's applies.
  document.addEventListener("keydown", (event) => {
    const typing = event.target instanceof Element && event.target.matches("textarea, input:not([type])");
    const action = { z: event.shiftKey ? commands.redo : commands.undo, y: commands.redo }[event.key.toLowerCase()];
    if (action && isShortcut(event) && !typing) {
      event.preventDefault();
      void action();
    }
  });
}

/**
 * Where a key that moves goes from a cell.
 *
 * @param {Sheet} sheet
 * @param {KeyboardEvent} event
 * @param {Cell} from
 * @returns {Cell | undefined}
 */
function destination({ grid }, event, from) {
  const arrow = ARROWS[event.key];
  const far = isShortcut(event);
  if (arrow) {
    return far ? grid.geometry.jump(from, ...arrow) : moved(from, ...arrow);
  }
  const { filledRows, filledColumns } = grid.table.dataset;
  const last = moved({ row: Number(filledRows), column: Number(filledColumns) }, -1, -1);
  const page = Math.max(1, grid.visible.bottom - grid.visible.top - 1);
  return {
    Home: { row: far ? 0 : from.row, column: 0 },
    End: { row: far ? last.row : from.row, column: last.column },
    PageUp: moved(from, -page, 0),
    PageDown: moved(from, page, 0),
  }[event.key];
}
