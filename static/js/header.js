/** @import { Sheet } from "./workbook.js" */
import { find, on } from "./dom.js";
import { tell } from "./notices.js";

/**
 * The title, the downloads and the link.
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

  on("click", "[data-link]", async (button) => {
    await outbox.emptied();
    const link = button.dataset.link ?? "";
    // Over plain HTTP there is no clipboard to write to.
    const copied = await navigator.clipboard?.writeText(link).then(
      () => true,
      () => false,
    );
    const words = copied ? "Link copied" : "Copy this link";
    tell(`${words}: ${link} Whoever opens it and edits gets a copy of their own.`, { calm: true });
  });
}
