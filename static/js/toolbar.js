/** @import { Commands } from "./commands.js" */
/** @import { Sheet } from "./workbook.js" */
import { rangeName } from "./address.js";
import { find, on } from "./dom.js";
import { tell } from "./notices.js";

/**
 * The controls around the grid: buttons, number format, name box and sheet tabs.
 * @param {Sheet} sheet
 * @param {Commands} commands
 */
export function listenToToolbar(sheet, commands) {
  const { parts, grid, selection } = sheet;
  const format = find("#number-format", HTMLSelectElement);

  function showState() {
    find("[data-command=undo]", HTMLButtonElement).disabled = parts.state.canUndo !== "true";
    find("[data-command=redo]", HTMLButtonElement).disabled = parts.state.canRedo !== "true";
    const code = grid.element(selection.active)?.dataset.format ?? "General";
    format.value = [...format.options].some((option) => option.value === code) ? code : "";
  }

  on("click", "[data-command]", (button) => {
    grid.focus();
    void commands[/** @type {"undo" | "redo" | "fillDown" | "insertChart"} */ (button.dataset.command)]();
  });
  format.addEventListener("change", () => void commands.format(format.value));
  parts.addEventListener("shown", showState);
  selection.addEventListener("change", showState);
  showState();
  listenToNameBox(sheet);
  listenToSheetTabs(sheet);
}

/** @param {Sheet} sheet */
function listenToNameBox({ grid, selection, outbox }) {
  const box = find("#name-box", HTMLInputElement);
  box.addEventListener("focus", () => box.select());
  box.addEventListener("blur", () => (box.value = rangeName(selection.range)));
  box.addEventListener("keydown", async ({ key }) => {
    const name = box.value.trim();
    const range = rangeName(selection.range);
    if (key === "Enter" || key === "Escape") {
      grid.focus();
    }
    if (key === "Enter" && !selection.goToName(name) && (await outbox.send({ op: "defineName", name, range }))) {
      tell(`Formulas can now use ${name} for ${range}.`, { calm: true });
    }
  });
}

/** @param {Sheet} sheet */
function listenToSheetTabs({ parts, grid, selection, outbox }) {
  /** @param {string} name */
  async function turnTo(name) {
    await parts.look({ sheet: name });
    selection.goTo({ row: 0, column: 0 });
    grid.focus();
  }

  on("click", "#sheet-tabs [data-sheet]", (tab, event) => {
    event.preventDefault();
    void turnTo(tab.dataset.sheet ?? "");
  });
  on("click", "[data-add-sheet]", async () => {
    await outbox.emptied();
    const taken = [...document.querySelectorAll("#sheet-tabs a")].map((tab) => tab.textContent.toLowerCase());
    let number = taken.length + 1;
    while (taken.includes(`sheet${number}`)) {
      number++;
    }
    if (await outbox.send({ op: "addSheet", name: `Sheet${number}` })) {
      await turnTo(`Sheet${number}`);
    }
  });
}
