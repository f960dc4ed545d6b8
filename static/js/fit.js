/** @import { Sheet } from "./workbook.js" */

import { create, find, on } from "./dom.js";
import { tell } from "./notices.js";
import { Panel } from "./panel.js";
import { HEADERS } from "./parts.js";

/**
 * The Fit tab: its form, the search with its progress, the growth models and goal seek.
 *
 * @param {Sheet} sheet
 */
export function listenToFit({ parts, outbox, selection }) {
  const panel = new Panel(parts, "fit");
  let sheet = parts.sheet;

  /** The form, as the fit route takes it. */
  function request() {
    const form = find("#fit-form", HTMLFormElement);
    const data = new FormData(form);
    const rows = [...form.querySelectorAll("tr:has(:checked)")].map((row) => {
      const [, min, max] = row.querySelectorAll("input");
      return /** @type {const} */ ([row.getAttribute("data-cell"), { min: min.value, max: max.value }]);
    });
    const [observed, model, residuals] = ["observed", "model", "residuals"].map((name) => data.get(name));
    return {
      sheet,
      observed,
      model,
      residuals,
      parameters: rows.map(([cell]) => cell),
      bounds: Object.fromEntries(rows),
    };
  }

  parts.addEventListener("shown", () => {
    if (sheet !== parts.sheet) {
      sheet = parts.sheet;
      panel.ask({ _fit: "", _best: "", _growth: "", _goal: "" });
    }
  });
  on("change", "#fit-form", () => panel.ask({ _fit: JSON.stringify(request()), _best: "" }));
  on("submit", "#fit-form", async (_, event) => {
    event.preventDefault();
    await outbox.emptied();
    const _fit = JSON.stringify(request());
    const best = await search(parts.previewAddress("fit/progress", { _fit }));
    panel.ask({ _fit, _best: best });
    await panel.settled();
    find("#fit-result", HTMLElement).firstElementChild?.scrollIntoView({ block: "center" });
  });
  on(
    "click",
    "[data-apply-fit]",
    (button) => void outbox.send({ op: "applyFit", ...request(), values: button.dataset.applyFit }),
  );
  on("click", "[data-rank]", () => panel.ask({ _growth: selection.name }));
  on("click", "[data-growth]", async (button) => {
    if (await outbox.send({ op: "growthSheet", range: panel.options._growth, model: button.dataset.growth })) {
      await parts.look({ sheet: [...document.querySelectorAll("#sheet-tabs a")].at(-1)?.textContent ?? sheet });
      await parts.showNewestChart();
    }
  });
  on("submit", "#goal-form", (form, event) => {
    event.preventDefault();
    panel.ask({ _goal: JSON.stringify(Object.fromEntries(new FormData(/** @type {HTMLFormElement} */ (form)))) });
  });
  on("click", "[data-apply-goal]", (button) => {
    panel.ask({ _goal: "" });
    void outbox.send({ op: "set", cell: button.dataset.applyGoal, input: button.getAttribute("value") });
  });
}

/**
 * Shows the progress of a fit that takes long, with a way to cancel it.
 *
 * @param {string} address
 * @returns {Promise<string>} the estimates; empty where it was refused or cancelled
 */
async function search(address) {
  const hangUp = new AbortController();
  const words = create("span", {}, "Fitting…");
  const bar = create("progress", { max: 1, value: 0, ariaLabel: "Share of the fit's budget" });
  const notice = create(
    "div",
    { className: "notice calm question" },
    words,
    bar,
    create("button", { onclick: () => hangUp.abort() }, "Cancel"),
  );
  find("#notices", HTMLElement).append(notice);
  let text;
  try {
    const response = await fetch(address, { headers: HEADERS, signal: hangUp.signal });
    text = response.ok ? "" : `error ${(await response.json()).error}`;
    const reader = response.ok ? response.body?.pipeThrough(new TextDecoderStream()).getReader() : undefined;
    for (let piece = await reader?.read(); piece?.value; piece = await reader?.read()) {
      text += piece.value;
      const [, share = "0", rmse] = /progress (\S+) (\S+)\s*$/.exec(text) ?? [];
      bar.value = Number(share);
      words.textContent = rmse ? `Fitting. The least RMSE so far is ${rmse}.` : words.textContent;
    }
  } catch {
    text = hangUp.signal.aborted ? "" : "error The connection broke off. Press Fit again.";
  }
  notice.remove();
  const [, error] = /^error (.*)/m.exec(text) ?? [];
  if (error) {
    tell(error);
  }
  return /^best (\S+)/m.exec(text)?.[1] ?? "";
}
