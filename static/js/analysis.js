/** @import { Sheet } from "./workbook.js" */

import { cellName } from "./address.js";
import { create, find, on } from "./dom.js";
import { Panel } from "./panel.js";

/** A pointer that has moved fewer pixels than this has clicked. */
const LEAST_DRAG = 6;

const WHOLE_RANGE = { _from: "", _to: "" };

/**
 * The Analysis tab: it follows the selection, and its diagram sets and zooms a parameter.
 *
 * @param {Sheet} sheet
 */
export function listenToAnalysis({ parts, outbox, selection }) {
  const panel = new Panel(parts, "analysis");
  /** @param {string} name */
  const field = (name) => find(`#along [name=${name}]`, HTMLInputElement).value;

  selection.addEventListener("change", () => {
    panel.ask({ _cell: cellName(selection.active), _last: panel.element.dataset.cell ?? "" });
  });
  on("input", "#analysis [type=range]", (slider) =>
    panel.ask({ _steps: /** @type {HTMLInputElement} */ (slider).value }),
  );
  on("change", "#along input", () => panel.ask({ _from: field("_from"), _to: field("_to") }));
  on("change", "#along select", (list) =>
    panel.ask({ ...WHOLE_RANGE, _parameter: /** @type {HTMLSelectElement} */ (list).value }),
  );
  on("click", "[data-whole-range]", () => panel.ask(WHOLE_RANGE));

  on("click", "[data-add]", async ({ dataset: { add = "" } }) => {
    const parameter = document.querySelector("#diagram")?.getAttribute("data-cell");
    const range = add === "sweepSheet" ? { parameter, from: field("_from"), to: field("_to") } : {};
    if (await outbox.send({ op: add, cell: panel.element.dataset.cell, ...range })) {
      await parts.showNewestChart();
    }
  });

  on("pointerdown", "#diagram", async (diagram, event) => {
    const picture = find("img", HTMLImageElement, diagram);
    const [from, to] = [Number(field("_from")), Number(field("_to"))];
    const [start, end] = await dragAcross(diagram, /** @type {PointerEvent} */ (event));
    const response = await fetch(picture.src.replace(".png?", ".json?")).catch(() => undefined);
    if (!response?.ok || Number.isNaN(end + from + to)) {
      return;
    }
    const frame = await response.json();
    // A picture that is being loaded again has no natural width, so its address is asked.
    const scale = Number(new URL(picture.src).searchParams.get("_w")) / diagram.clientWidth;
    /** @param {number} x */
    const valueAt = (x) => {
      const share = (x * scale - frame.left) / frame.width;
      const places = Math.max(0, Math.min(100, 3 - Math.floor(Math.log10(to - from))));
      return String(Number((from + Math.max(0, Math.min(1, share)) * (to - from)).toFixed(places)));
    };
    if (Math.abs(end - start) < LEAST_DRAG) {
      await outbox.send({ op: "set", cell: diagram.dataset.cell, input: valueAt(end) });
    } else {
      panel.ask({ _from: valueAt(Math.min(start, end)), _to: valueAt(Math.max(start, end)) });
    }
  });
}

/**
 * Shades what is dragged over. Resolves to both ends, from the element's left edge; the second is NaN for a scroll.
 *
 * @param {HTMLElement} element
 * @param {PointerEvent} press
 * @returns {Promise<[number, number]>}
 */
function dragAcross(element, press) {
  const edge = element.getBoundingClientRect().left;
  const start = press.clientX - edge;
  const band = create("div", { className: "band" });
  const listening = new AbortController();
  element.append(band);
  element.setPointerCapture(press.pointerId);
  return new Promise((done) => {
    /** @param {PointerEvent} event */
    function follow({ type, clientX }) {
      const end = type === "pointercancel" ? NaN : clientX - edge;
      band.style.left = `${Math.min(start, end)}px`;
      band.style.width = `${Math.abs(end - start)}px`;
      if (type !== "pointermove") {
        listening.abort();
        band.remove();
        done([start, end]);
      }
    }
    for (const type of /** @type {const} */ (["pointermove", "pointerup", "pointercancel"])) {
      element.addEventListener(type, follow, { signal: listening.signal });
    }
  });
}
