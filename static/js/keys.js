/** @import { Commands } from "./commands.js" */
/** @import { Sheet } from "./workbook.js" */
import { moved } from "./address.js";
import { ARROWS } from "./editor.js";

/**
 * The keys of the grid while no cell is being edited.
 * @param {Sheet} sheet
 * @param {Commands} commands
 */
export function listenToKeys({ grid, selection, editor, entries }, commands) {
  /** After Escape, Tab leaves the grid. */
  let escaped = false;

  /**
   * @param {KeyboardEvent} event
   * @returns {(() => unknown) | undefined}
   */
  function actionFor({ key, shiftKey }) {
    const step = shiftKey ? -1 : 1;
    const arrow = ARROWS[key];
    if (arrow) {
      return () => (shiftKey ? selection.extendTo(moved(selection.corner, ...arrow)) : selection.move(...arrow));
    }
    return {
      Enter: () => selection.enter(step),
      Tab: escaped ? undefined : () => selection.tab(step),
      Escape: () => entries.dropRefused(selection.range),
      F2: () => editor.open(),
      Delete: commands.clear,
      Backspace: commands.clear,
    }[key];
  }

  grid.table.addEventListener("keydown", (event) => {
    const action = isShortcut(event) ? { d: commands.fillDown }[event.key.toLowerCase()] : actionFor(event);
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
 * Ctrl, or Cmd on a Mac. Ctrl with Alt is how Windows reports AltGr, which types characters.
 * @param {KeyboardEvent} event
 */
function isShortcut({ ctrlKey, metaKey, altKey }) {
  return (ctrlKey || metaKey) && !altKey;
}
