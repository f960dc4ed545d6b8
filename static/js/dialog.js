import { create } from "./dom.js";

/**
 * Asks for a few values.
 *
 * @param {string} title
 * @param {Record<string, string>} fields each label, with the value to start from
 * @param {string} action the words on the button
 * @returns {Promise<string[] | undefined>} undefined when it is cancelled
 */
export function askFor(title, fields, action) {
  const inputs = Object.values(fields).map((value) => create("input", { value, autocomplete: "off" }));
  const labels = Object.keys(fields).map((label, index) => create("label", {}, label, inputs[index]));
  const cancel = create("button", { type: "button" }, "Cancel");
  const buttons = create(
    "p",
    { className: "actions" },
    create("button", { className: "primary", value: "yes" }, action),
    cancel,
  );
  const dialog = create(
    "dialog",
    { ariaLabel: title },
    create("form", { method: "dialog" }, create("h2", {}, title), ...labels, buttons),
  );
  cancel.addEventListener("click", () => dialog.close());
  document.body.append(dialog);
  dialog.showModal();
  inputs[0]?.select();
  return new Promise((answer) => {
    dialog.addEventListener("close", () => {
      dialog.remove();
      answer(dialog.returnValue === "yes" ? inputs.map((input) => input.value) : undefined);
    });
  });
}
