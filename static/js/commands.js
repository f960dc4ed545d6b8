/** @import { Range } from "./address.js" */
/** @import { Sheet } from "./workbook.js" */
import { rangeName } from "./address.js";
import { find } from "./dom.js";

/**
 * What the toolbar and the keys do to the selection.
 * @param {Sheet} sheet
 */
export function commandsFor({ parts, outbox, selection, entries }) {
  const selected = () => rangeName(selection.range);
  return {
    undo: () => outbox.send({ op: "undo" }),
    redo: () => outbox.send({ op: "redo" }),
    fillDown: () => outbox.send({ op: "fillDown", range: selected() }),

    clear() {
      entries.dropRefused(selection.range);
      return outbox.send({ op: "clear", range: selected() });
    },

    /** @param {Range} target */
    fill(target) {
      const from = selected();
      selection.selectRange(target);
      return outbox.send({ op: "fill", from, to: rangeName(target) });
    },

    /** @param {string} code */
    format: (code) => outbox.send({ op: "format", range: selected(), code }),

    async insertChart() {
      if (await outbox.send({ op: "chart", range: selected() })) {
        find("#chart-tab", HTMLElement).click();
        await parts.look({ _chart: Number(find("#chart", HTMLElement).dataset.count) - 1 });
        find("#chart", HTMLElement).scrollIntoView({ block: "nearest" });
      }
    },
  };
}

/** @typedef {ReturnType<typeof commandsFor>} Commands */
