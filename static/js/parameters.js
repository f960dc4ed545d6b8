/** @import { Sheet } from "./workbook.js" */
import { find, on } from "./dom.js";

/**
 * Sliders, number boxes and named sets. A slider previews while it is dragged, and makes one edit when it is let go.
 * @param {Sheet} sheet
 */
export function listenToParameters({ parts, outbox }) {
  const form = find("#controls", HTMLFormElement);

  /** @param {Record<string, string>} values */
  function save(values) {
    parts.endPreview();
    void outbox.send({ op: "parameters", values });
  }

  form.addEventListener("input", ({ target }) => {
    if (target instanceof HTMLInputElement && target.type === "range") {
      parts.preview({ [target.dataset.name ?? ""]: target.value });
    }
  });
  form.addEventListener("change", ({ target }) => {
    if (target instanceof HTMLInputElement) {
      save({ [target.dataset.name ?? ""]: target.value });
    }
  });
  // A slider that is let go where it was picked up fires no change.
  form.addEventListener("pointerup", () => setTimeout(() => parts.cancelPreview()));
  form.addEventListener("submit", (event) => event.preventDefault());
  on("click", "[data-set]", (button, event) => {
    event.preventDefault();
    save({ set: button.dataset.set ?? "" });
  });
  parts.addEventListener("arriving", (event) => keepRanges(form, /** @type {CustomEvent} */ (event).detail));
}

/**
 * The server fits a found parameter's range around its value. While the slider itself sets that value, the range must
 * stay, or it would run away under the pointer.
 * @param {HTMLFormElement} form
 * @param {DocumentFragment} arriving
 */
function keepRanges(form, arriving) {
  const slider = document.activeElement;
  if (!(slider instanceof HTMLInputElement) || slider.type !== "range" || !form.contains(slider)) {
    return;
  }
  const next = arriving.querySelector(`[type=range][data-name="${CSS.escape(slider.dataset.name ?? "")}"]`);
  for (const name of ["min", "max", "step"]) {
    next?.setAttribute(name, slider.getAttribute(name) ?? "");
  }
}
