/** @import { Editor } from "./editor.js" */

import { create, find } from "./dom.js";

const MOST_OFFERED = 7;

/**
 * Offers function names while a formula is typed, and shows the arguments of the call that the caret is in. As in
 * Excel, Tab takes the offer, and Enter does not.
 *
 * @param {Editor} editor
 */
export function offerFunctions(editor) {
  const list = find("#functions", HTMLElement);
  const help = find("#function-help", HTMLElement);
  /** @type {{name: string, help: string}[]} */
  let functions = [];
  /** @type {typeof functions} */
  let offered = [];
  let chosen = 0;
  let typed = "";

  void fetch("/api/functions")
    .then(async (response) => (functions = (await response.json()).functions ?? []))
    .catch(() => undefined);

  function update() {
    const { field } = editor;
    const before =
      editor.isOpen && field.value.startsWith("=")
        ? field.value.slice(0, field.selectionStart ?? 0).replace(/"[^"]*"?/g, "0")
        : "";
    typed = /(?<![\w$.!'])[a-z][a-z.]+$/i.exec(before)?.[0] ?? "";
    offered = typed ? functions.filter(({ name }) => name.startsWith(typed.toUpperCase())).slice(0, MOST_OFFERED) : [];
    chosen = 0;
    draw(functions.find(({ name }) => name === openCall(before)));
  }

  /** @param {{help: string}} [call] */
  function draw(call) {
    list.replaceChildren(
      ...offered.map(({ name }, index) => {
        const option = create(
          "div",
          { id: `function-${index}`, role: "option", ariaSelected: String(index === chosen) },
          name,
        );
        option.addEventListener("click", () => accept(index));
        return option;
      }),
    );
    list.hidden = offered.length === 0;
    help.textContent = (offered[chosen] ?? call)?.help ?? "";
    if (offered.length > 0) {
      editor.field.setAttribute("aria-activedescendant", `function-${chosen}`);
    } else {
      editor.field.removeAttribute("aria-activedescendant");
    }
    const { left, bottom } = editor.field.getBoundingClientRect();
    const popup = find("#completion", HTMLElement);
    Object.assign(popup.style, { left: `${Math.max(0, Math.min(left, innerWidth - 330))}px`, top: `${bottom + 3}px` });
    popup.hidden = help.textContent === "";
  }

  /** @param {number} index */
  function accept(index) {
    const caret = editor.field.selectionStart ?? 0;
    editor.replace(caret - typed.length, caret, `${offered[index].name}(`);
  }

  /** @param {KeyboardEvent} event */
  function onKey(event) {
    const step = { ArrowDown: 1, ArrowUp: offered.length - 1 }[event.key];
    if (offered.length > 0 && event.target === editor.field && (step !== undefined || event.key === "Tab")) {
      event.preventDefault();
      event.stopPropagation();
      chosen = (chosen + (step ?? 0)) % offered.length;
      void (step === undefined ? accept(chosen) : draw());
    }
  }

  editor.addEventListener("change", update);
  document.addEventListener("keydown", onKey, true);
  list.addEventListener("mousedown", (event) => event.preventDefault());
}

/**
 * The name of the innermost call whose bracket is still open.
 *
 * @param {string} text
 */
function openCall(text) {
  const open = [];
  for (const [token, name] of text.matchAll(/([a-z][\w.]*)?\(|\)/gi)) {
    if (token === ")") {
      open.pop();
    } else {
      open.push(name);
    }
  }
  return open.findLast(Boolean)?.toUpperCase();
}
