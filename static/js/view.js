/** @import { Sheet } from "./workbook.js" */

import { find } from "./dom.js";

const LARGE_ZOOM = 135;

/**
 * The switches that change how the sheet is shown.
 *
 * @param {Sheet} sheet
 */
export function viewCommands({ parts, outbox, selection, grid }) {
  /** @param {string} command */
  const button = (command) => find(`[data-command=${command}]`, HTMLElement);

  /** @param {string} command */
  function toggled(command) {
    const on = button(command).ariaPressed !== "true";
    button(command).ariaPressed = String(on);
    return on;
  }

  /** It lasts for the tab, so a lecturer sets it once. */
  function largeText() {
    const on = toggled("largeText");
    sessionStorage.setItem("largeText", String(on));
    document.documentElement.classList.toggle("large", on);
    return parts.look({ _zoom: on ? LARGE_ZOOM : 100 });
  }

  const showFrozen = () => (button("freeze").ariaPressed = String(grid.frozenRows > 0));
  grid.addEventListener("drawn", showFrozen);
  showFrozen();
  if (sessionStorage.getItem("largeText") === "true") {
    void largeText();
  }
  return {
    largeText,
    showFormulas: () => parts.look({ _formulas: toggled("showFormulas") ? 1 : "" }),
    freeze: () => outbox.send({ op: "freeze", rows: grid.frozenRows > 0 ? 0 : Math.max(1, selection.active.row) }),
  };
}
