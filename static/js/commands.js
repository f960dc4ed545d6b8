/** @import { Range } from "./address.js" */
/** @import { Sheet } from "./workbook.js" */

import { cellName, isSingle, rangeName } from "./address.js";
import { clipboardFor } from "./clipboard.js";
import { askFor } from "./dialog.js";
import { find } from "./dom.js";
import { tell } from "./notices.js";
import { viewCommands } from "./view.js";

/**
 * What the toolbar, the menus and the keys do.
 *
 * @param {Sheet} sheet
 */
export function commandsFor(sheet) {
  const { parts, outbox, selection, entries } = sheet;
  /**
   * @param {string} op
   * @param {Record<string, unknown>} [more]
   */
  const toAll = (op, more) =>
    outbox.send(...selection.ranges.map((range) => ({ op, range: rangeName(range), ...more })));
  /** @param {string} op */
  const toLast = (op) => () => outbox.send({ op, range: rangeName(selection.range) });
  return {
    ...clipboardFor(sheet),
    ...fillCommands(sheet),
    ...viewCommands(sheet),
    ...askingCommands(sheet),
    undo: () => outbox.send({ op: "undo" }),
    redo: () => outbox.send({ op: "redo" }),
    redraw: () => outbox.send({ op: "redraw" }),
    insertRows: toLast("insertRows"),
    insertColumns: toLast("insertColumns"),
    deleteRows: toLast("deleteRows"),
    deleteColumns: toLast("deleteColumns"),
    bold: () => toAll("bold"),
    moreDecimals: () => toAll("decimals", { change: 1 }),
    fewerDecimals: () => toAll("decimals", { change: -1 }),

    /** @param {string} code */
    format: (code) => toAll("format", { code }),

    clear() {
      selection.ranges.forEach((range) => entries.dropRefused(range));
      return toAll("clear");
    },

    async deleteSheet() {
      const name = parts.sheet;
      if (await outbox.send({ op: "deleteSheet" })) {
        tell(`The sheet ${name} is deleted. Undo brings it back.`, { calm: true });
      }
    },

    async insertChart() {
      if (await outbox.send({ op: "chart", range: selection.name })) {
        find("#chart-tab", HTMLElement).click();
        await parts.showNewestChart();
      }
    },
  };
}

/** @param {Sheet} sheet */
function fillCommands({ outbox, selection, grid }) {
  /** @param {Range} target */
  function fill(target) {
    const from = rangeName(selection.range);
    selection.selectRange(target);
    return outbox.send({ op: "fill", from, to: rangeName(target) });
  }

  /** @param {number} [proposed] */
  async function fillToRow(proposed = selection.range.top + 41) {
    const { range } = selection;
    const answers = await askFor(`Fill ${rangeName(range)} down`, { "To row": String(proposed) }, "Fill");
    const row = Number(answers?.[0].replace(/[\s,]/g, ""));
    if (Number.isInteger(row) && row > range.bottom + 1 && row <= 2 ** 20) {
      await fill({ ...range, bottom: row - 1 });
    } else if (answers) {
      tell(`Give the number of a row below row ${range.bottom + 1}.`);
    }
  }

  /** The last row of the column beside the selection, or the selection's own where there is none. */
  function neighbourEnd() {
    const { bottom, left, right } = selection.range;
    const beside = [left - 1, right + 1].map((column) => ({ row: bottom, column }));
    const neighbour = beside.find((cell) => grid.geometry.isFilled({ ...cell, row: bottom + 1 }));
    return neighbour
      ? Math.max(
          bottom + 1,
          grid.geometry.jump({ ...neighbour, row: bottom + Number(!grid.geometry.isFilled(neighbour)) }, 1, 0).row,
        )
      : bottom;
  }

  return {
    fill,
    fillToRow: () => fillToRow(),

    /** A finger cannot easily select the cells to fill, so one filled cell by itself asks how far to go. */
    fillDown() {
      const { range } = selection;
      const alone =
        range.top === range.bottom &&
        grid.geometry.isFilled(selection.active) &&
        matchMedia("(pointer: coarse)").matches;
      return alone
        ? fillToRow(neighbourEnd() > range.bottom ? neighbourEnd() + 1 : undefined)
        : outbox.send({ op: "fillDown", range: rangeName(range) });
    },

    fillRight() {
      const { range } = selection;
      const left = range.left === range.right ? Math.max(0, range.left - 1) : range.left;
      return outbox.send({ op: "copy", from: rangeName({ ...range, left, right: left }), to: rangeName(range) });
    },

    /** What a double click on the handle does. */
    async fillBeside() {
      await outbox.emptied();
      const bottom = neighbourEnd();
      await (bottom > selection.range.bottom ? fill({ ...selection.range, bottom }) : fillToRow());
    },
  };
}

/** @param {Sheet} sheet */
function askingCommands({ parts, outbox, selection, entries }) {
  return {
    async width() {
      const [width] = (await askFor("Column width", { Characters: "12" }, "Set")) ?? [];
      return width && outbox.send({ op: "width", range: rangeName(selection.range), width });
    },

    async renameSheet() {
      const [name] = (await askFor("Rename this sheet", { Name: parts.sheet }, "Rename")) ?? [];
      return name && (await outbox.send({ op: "renameSheet", name })) && parts.look({ sheet: name });
    },

    async slider() {
      const cell = cellName(selection.active);
      const value = Number(entries.inputAt(selection.active));
      if (!isSingle(selection.range) || Number.isNaN(value)) {
        tell("Select one cell that holds a typed number.");
        return;
      }
      const range = {
        From: String(Math.min(0, 2 * value)),
        To: String(value > 0 ? 2 * value : Number(value === 0)),
        "Step (optional)": "",
      };
      const [min, max, step] = (await askFor(`A slider for ${cell}`, range, "Make the slider")) ?? [];
      await (min === undefined ? undefined : outbox.send({ op: "slider", cell, min, max, step }));
    },
  };
}

/** @typedef {ReturnType<typeof commandsFor>} Commands */
