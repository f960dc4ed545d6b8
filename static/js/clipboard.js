/** @import { Range } from "./address.js" */
/** @import { Doubt } from "./upload.js" */
/** @import { Sheet } from "./workbook.js" */

import { onSheet, rangeName } from "./address.js";
import { find } from "./dom.js";
import { tell } from "./notices.js";
import { HEADERS } from "./parts.js";
import { chooseFile, upload } from "./upload.js";

/**
 * Copy, cut and paste. Other programs get values as text. Where that same text comes back, it stands for the cells
 * that it was taken from, formulas and all.
 *
 * @param {Sheet} sheet
 */
export function clipboardFor({ parts, outbox, grid, selection, entries }) {
  /** @type {{sheet: string, range: Range, text: string, cut: boolean} | undefined} */
  let taken;
  const outline = find("#copied", HTMLElement);

  function draw() {
    outline.hidden = taken?.sheet !== parts.sheet;
    if (taken) {
      grid.place(outline, taken.range);
    }
  }

  /** The clipboard can only be written to while its event lasts, so this request cannot be awaited. */
  function textOfSelection() {
    const request = new XMLHttpRequest();
    try {
      request.open("GET", parts.previewAddress("clipboard", { _range: rangeName(selection.range) }), false);
      Object.entries(HEADERS).forEach(([name, value]) => request.setRequestHeader(name, value));
      request.send();
      return String(JSON.parse(request.responseText).text ?? rangeName(selection.range));
    } catch {
      return rangeName(selection.range);
    }
  }

  /**
   * @param {boolean} cut
   * @param {ClipboardEvent} event
   */
  function take(cut, event) {
    taken = { sheet: parts.sheet, range: selection.range, text: textOfSelection(), cut };
    event.clipboardData?.setData("text/plain", taken.text);
    draw();
  }

  function forget() {
    taken = undefined;
    draw();
  }

  /** @param {boolean} values */
  async function pasteTaken(values) {
    if (!taken) {
      tell("Copy some cells first. To paste from another program, press Ctrl+V.");
      return;
    }
    const places = { from: onSheet(taken.sheet, rangeName(taken.range)), to: rangeName(selection.range) };
    if (taken.cut && !values) {
      forget();
      await outbox.send({ op: "move", ...places });
    } else {
      await outbox.send({ op: "copy", ...places, values });
    }
  }

  /**
   * Where the server says which reading it took, the others are one click away.
   *
   * @param {string} text
   * @param {Record<string, string>} reading
   * @param {string} [cell]
   */
  async function pasteTable(text, reading, cell = rangeName(selection.range)) {
    if (!(await outbox.send({ op: "paste", cell, text, ...reading })) || !document.querySelector("#state p")) {
      return;
    }
    const response = await fetch(`/table?${new URLSearchParams(reading)}`, {
      method: "POST",
      headers: HEADERS,
      body: text,
    }).catch(() => undefined);
    /** @type {Doubt[]} */
    const doubts = response?.ok ? (await response.json()).doubts : [];
    for (const { taken: words, option, others } of outbox.isEmpty ? doubts : []) {
      const again = (/** @type {string} */ value) => async () =>
        (await outbox.send({ op: "undo" })) && pasteTable(text, { ...reading, [option]: value }, cell);
      [...document.querySelectorAll("#notices .notice")]
        .find((notice) => notice.textContent.startsWith(words))
        ?.remove();
      tell(words, {
        calm: true,
        buttons: Object.fromEntries(Object.entries(others).map(([value, label]) => [label, again(value)])),
      });
    }
  }

  async function insertTable() {
    const file = await chooseFile();
    const answer = file && (await upload("/table", file));
    await (answer && pasteTable(answer.text, { separator: "tab", decimal: "point" }));
  }

  /** @param {string} text */
  async function pasteText(text) {
    const plain = (/** @type {string} */ any) => any.replaceAll("\r", "").trim();
    if (taken && plain(text) === plain(taken.text)) {
      await pasteTaken(false);
    } else if (/[\t\n]/.test(text.trim())) {
      await pasteTable(text, {});
    } else if (text.trim()) {
      await entries.enter(selection.active, text.trim());
    }
  }

  for (const type of /** @type {const} */ (["copy", "cut", "paste"])) {
    document.addEventListener(type, (event) => {
      if (document.activeElement === grid.table && (type === "paste" || getSelection()?.isCollapsed)) {
        event.preventDefault();
        void (type === "paste"
          ? pasteText(event.clipboardData?.getData("text/plain") ?? "")
          : take(type === "cut", event));
      }
    });
  }
  grid.addEventListener("drawn", draw);
  // After these, the place that was marked holds other cells.
  outbox.addEventListener(
    "posted",
    (event) => /insert|delete|undo|redo|rename/.test(/** @type {CustomEvent} */ (event).detail) && forget(),
  );

  return {
    copy: () => document.execCommand("copy"),
    cut: () => document.execCommand("cut"),
    paste: () => pasteTaken(false),
    pasteValues: () => pasteTaken(true),
    forget,
    insertTable,
  };
}
