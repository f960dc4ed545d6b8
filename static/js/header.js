/** @import { Sheet } from "./workbook.js" */
import { find, on } from "./dom.js";

/**
 * The title and the downloads.
 * @param {Sheet} sheet
 */
export function listenToHeader({ parts, outbox, grid }) {
  const title = find("#title", HTMLInputElement);
  title.addEventListener("change", () => void outbox.send({ op: "title", title: title.value }));
  title.addEventListener("keydown", ({ key }) => key === "Enter" && setTimeout(() => grid.focus()));
  parts.addEventListener("shown", () => (document.title = `${title.defaultValue} · Filldown`));

  // A download waits for what was just typed, and for the address that the first edit gives the workbook.
  on("click", "[data-download]", async (link, event) => {
    if (!outbox.isEmpty) {
      event.preventDefault();
      await outbox.emptied();
      await parts.refresh();
      link.click();
    }
  });
}
