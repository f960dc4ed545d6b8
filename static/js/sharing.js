/** @import { Sheet } from "./workbook.js" */

import { parseCell } from "./address.js";
import { find, on, parse } from "./dom.js";
import { tell } from "./notices.js";
import { HEADERS } from "./parts.js";

const NO_ANSWER = "The server did not answer. Check the connection, and try again.";

/**
 * The Share dialog for instructors, and the buttons that students get with a share or an exercise.
 *
 * @param {Sheet} sheet
 */
export function listenToSharing({ parts, outbox, selection }) {
  async function showDialog() {
    await outbox.emptied();
    const response = await fetch(parts.previewAddress("sharing", {}), { headers: HEADERS }).catch(() => undefined);
    if (!response?.ok) {
      tell(NO_ANSWER);
      return;
    }
    const dialog = find("dialog", HTMLDialogElement, parse(await response.text()));
    document.querySelector("#sharing")?.remove();
    document.body.append(dialog);
    dialog.addEventListener("close", () => dialog.remove());
    dialog.showModal();
  }

  /**
   * @param {string} address
   * @param {RequestInit} request
   */
  async function change(address, request) {
    const response = await fetch(address, request).catch(() => undefined);
    if (response?.ok) {
      await showDialog();
    } else {
      Object.assign(find("#publish .notice", HTMLElement), {
        hidden: false,
        textContent: response ? (await response.json()).error : NO_ANSWER,
      });
    }
  }

  on("click", "[data-share]", showDialog);
  on("click", "[data-copy-link]", (button) => {
    // Over plain HTTP there is no navigator.clipboard.
    find("#link", HTMLInputElement).select();
    button.textContent = document.execCommand("copy") ? "Copied" : "Press Ctrl+C";
  });
  on("submit", "#publish", async (form, event) => {
    event.preventDefault();
    const terms = Object.fromEntries(
      new FormData(/** @type {HTMLFormElement} */ (form), /** @type {SubmitEvent} */ (event).submitter),
    );
    // What is published must first be a workbook of one's own, with the values of its address in it.
    if (parts.state.owned !== "true" || parts.base.settings) {
      await outbox.send({ op: "parameters", values: {} });
    }
    await change(`${parts.base.path.replace("/w/", "/api/workbooks/")}/shares`, {
      method: "POST",
      body: JSON.stringify({ ...terms, sheet: parts.sheet }),
    });
  });
  on("click", "[data-withdraw]", (button) => change(`/api/shares/${button.dataset.withdraw}`, { method: "DELETE" }));

  on("click", "[data-reset]", async () => {
    if (await outbox.send({ op: "reset" })) {
      tell("The workbook is as it was given. Undo brings your work back.", { calm: true });
    }
  });
  on("click", "[data-check]", async () => {
    await outbox.emptied();
    const response = await fetch(parts.previewAddress("check", {}), { headers: HEADERS }).catch(() => undefined);
    const {
      passed = false,
      cell = "",
      message,
      error,
    } = response ? await response.json() : { error: NO_ANSWER, message: "" };
    const place = parseCell(cell);
    tell(error ?? message, { calm: passed });
    if (place) {
      selection.goTo(place);
    }
  });
}
