/** @import { Sheet } from "./workbook.js" */

import { on } from "./dom.js";
import { Panel } from "./panel.js";
import { chooseFile, upload } from "./upload.js";

/**
 * The Sets tab.
 *
 * @param {Sheet} sheet
 */
export function listenToSets({ parts, outbox }) {
  const panel = new Panel(parts, "sets");
  /** @param {Element} element */
  const rowOf = (element) => element.closest("tr")?.dataset ?? {};

  on("submit", "#save-set", async (element, event) => {
    const form = /** @type {HTMLFormElement} */ (element);
    event.preventDefault();
    if (await outbox.send({ op: "saveSet", ...Object.fromEntries(new FormData(form)) })) {
      form.reset();
    }
  });
  on("change", ".set-list input", (element) => {
    const { type, name, value } = /** @type {HTMLInputElement} */ (element);
    if (type === "checkbox") {
      panel.ask({
        _compare: [...document.querySelectorAll(".set-list :checked")].map((box) => rowOf(box).name).join(","),
      });
    } else {
      void outbox.send({ op: "changeSet", name: rowOf(element).name, [name]: value });
    }
  });
  on("click", "[data-move]", (button) => {
    void outbox.send({
      op: "changeSet",
      name: rowOf(button).name,
      place: Number(rowOf(button).place) + Number(button.dataset.move),
    });
  });
  on("click", "[data-delete-set]", (button) => void outbox.send({ op: "deleteSet", name: rowOf(button).name }));
  on("click", "[data-import-sets]", async () => {
    const file = await chooseFile();
    const answer = file && (await upload("/table", file));
    await (answer && outbox.send({ op: "addSets", text: answer.text, separator: "tab", decimal: "point" }));
  });
}
