/** @import { Sheet } from "./workbook.js" */

import { cellName, parseCell } from "./address.js";
import { create, find, on } from "./dom.js";

const PAUSE_MILLISECONDS = 150;

/**
 * What is said about the selected cells: why one is an error or was refused, their totals, and the coach's hints.
 *
 * @param {Sheet} sheet
 */
export function listenForAdvice(sheet) {
  const { outbox, grid, selection } = sheet;
  showNotes(sheet);
  showTotals(sheet);
  on("click", "#hints button", (button) => {
    const hint = button.closest("li") ?? button;
    const cell = parseCell(hint.dataset.cell ?? "");
    const edits = [...hint.querySelectorAll("data")].map((edit) => ({ op: "", ...edit.dataset }));
    if (cell) {
      selection.goTo(cell);
    }
    grid.focus();
    if (button.dataset.does === "fix") {
      void outbox.send(...edits);
    } else if (button.dataset.does === "dismiss") {
      void outbox.send({ op: "dismissHint", key: hint.dataset.key });
    }
  });
}

/** @param {Sheet} sheet */
function showNotes({ grid, selection, entries, editor }) {
  const note = find("#cell-note", HTMLElement);
  /** @type {unknown} */
  let shown;

  async function show() {
    const { active } = selection;
    const { input = "", refusal } = entries.at(active) ?? {};
    const words = refusal ? `${cellName(active)} is not saved. ${refusal.error}` : grid.element(active)?.title;
    if ((refusal ?? words) === shown) {
      return;
    }
    shown = refusal ?? words;
    note.replaceChildren(...(words ? [words] : []));
    const at = refusal?.position;
    if (at === undefined) {
      return;
    }
    note.append(create("code", {}, input.slice(0, at), create("mark", {}, input[at] ?? " "), input.slice(at + 1)));
    const response = await fetch(`/mended?${new URLSearchParams({ formula: input })}`).catch(() => undefined);
    const { formula } = response?.ok ? await response.json() : { formula: "" };
    if (formula && shown === refusal) {
      const fix = create("button", {}, `Write ${formula}`);
      fix.addEventListener("mousedown", (event) => event.preventDefault());
      fix.addEventListener("click", () => {
        editor.close();
        grid.focus();
        void entries.enter(active, formula);
      });
      note.append(fix);
    }
  }

  selection.addEventListener("change", show);
  entries.addEventListener("change", show);
}

/** @param {Sheet} sheet */
function showTotals({ parts, selection }) {
  const totals = find("#totals", HTMLElement);
  const address = () => (/[:,]/.test(selection.name) ? parts.previewAddress("totals", { _range: selection.name }) : "");
  let asked = "";
  let timer = 0;

  async function load() {
    const response = await fetch(asked).catch(() => undefined);
    const words = response?.ok ? (await response.json()).totals : "";
    if (response?.url.endsWith(asked)) {
      totals.textContent = asked && words;
    }
  }

  function update() {
    if (address() !== asked) {
      asked = address();
      totals.textContent = "";
      clearTimeout(timer);
      timer = asked ? setTimeout(load, PAUSE_MILLISECONDS) : 0;
    }
  }

  selection.addEventListener("change", update);
  parts.addEventListener("shown", update);
}
