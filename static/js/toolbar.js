/** @import { Commands } from "./commands.js" */
/** @import { Sheet } from "./workbook.js" */
import { parseRange, rangeName } from "./address.js";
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
    /** @type {HTMLElement | null} */ (button.closest("[popover]"))?.hidePopover();
    grid.focus();
    void commands[/** @type {"undo"} */ (button.dataset.command)]();
  });
  listenToMenus(sheet);
  format.addEventListener("change", () => void commands.format(format.value));
  parts.addEventListener("shown", showState);
  selection.addEventListener("change", showState);
  showState();
  listenToNameBox(sheet);
  listenToSheetTabs(sheet, commands);
}

/** @param {Sheet} sheet */
function listenToMenus({ grid }) {
  /**
   * @param {HTMLElement} menu
   * @param {number} left
   * @param {number} top
   */
  function open(menu, left, top) {
    menu.showPopover();
    menu.style.left = `${Math.max(0, Math.min(left, innerWidth - menu.offsetWidth))}px`;
    menu.style.top = `${Math.max(0, Math.min(top, innerHeight - menu.offsetHeight))}px`;
    menu.querySelector("button")?.focus();
  }

  on("click", "#toolbar [popovertarget]", (button, event) => {
    const menu = find(`#${button.getAttribute("popovertarget")}`, HTMLElement);
    if (!menu.matches(":popover-open")) {
      event.preventDefault();
      open(menu, button.getBoundingClientRect().left, button.getBoundingClientRect().bottom);
    }
  });
  // Where the menu comes with the press of the button, its release would close it again.
  grid.table.addEventListener("contextmenu", (event) => {
    const show = () => open(find("#cells-menu", HTMLElement), event.clientX, event.clientY);
    event.preventDefault();
    void (event.buttons ? document.addEventListener("pointerup", () => setTimeout(show), { once: true }) : show());
  });
  on("keydown", ".commands", (menu, event) => {
    const buttons = [...menu.querySelectorAll("button")];
    const step = { ArrowDown: 1, ArrowUp: buttons.length - 1 }[/** @type {KeyboardEvent} */ (event).key];
    if (step) {
      event.preventDefault();
      buttons[(buttons.findIndex((button) => button === event.target) + step) % buttons.length].focus();
    }
  });
}

/** @param {Sheet} sheet */
function listenToNameBox({ parts, grid, selection, outbox }) {
  const box = find("#name-box", HTMLInputElement);
  const names = () =>
    [...document.querySelectorAll("#state data")].map((name) => /** @type {HTMLElement} */ (name).dataset);

  function show() {
    const range = rangeName(selection.range);
    if (document.activeElement !== box) {
      box.value = names().find((known) => known.sheet === parts.sheet && known.range === range)?.name ?? range;
    }
  }

  /** @param {string} text */
  async function goOrDefine(text) {
    const known = names().find(({ name }) => name?.toLowerCase() === text.toLowerCase());
    const target = parseRange(known?.range ?? text);
    const range = rangeName(selection.range);
    if (known?.sheet) {
      await parts.look({ sheet: known.sheet });
    }
    if (target) {
      grid.reveal({ row: target.top, column: target.left });
      selection.selectRange(target);
    } else if (await outbox.send({ op: "defineName", name: text, range })) {
      tell(`Formulas can now use ${text} for ${range}.`, { calm: true });
    }
  }

  box.addEventListener("focus", () => box.select());
  box.addEventListener("blur", show);
  box.addEventListener("keydown", ({ key }) => {
    const text = box.value.trim();
    if (key === "Enter" || key === "Escape") {
      grid.focus();
      void (key === "Enter" && goOrDefine(text));
    }
  });
  selection.addEventListener("change", show);
  parts.addEventListener("shown", show);
  show();
}

/**
 * @param {Sheet} sheet
 * @param {Commands} commands
 */
function listenToSheetTabs({ parts, grid, selection, outbox, editor }, commands) {
  /** @param {string} name */
  async function turnTo(name) {
    await parts.look({ sheet: name, _chart: "" });
    selection.goTo({ row: 0, column: 0 });
    grid.focus();
  }

  on("click", "#sheet-tabs [data-sheet]", (tab, event) => {
    event.preventDefault();
    void (editor.isOpen ? editor.visit(tab.dataset.sheet ?? "") : turnTo(tab.dataset.sheet ?? ""));
  });
  on("mousedown", "#sheet-tabs [data-sheet]", (_, event) => editor.canPoint && event.preventDefault());
  on("dblclick", "#sheet-tabs [aria-current=true]", commands.renameSheet);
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
