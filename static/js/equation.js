/** Shows how equations are understood while they are typed. */

import { find, parse } from "./dom.js";

const PAUSE_MILLISECONDS = 250;

const form = find("#equation-form", HTMLFormElement);
const text = find("#text", HTMLTextAreaElement);
let timer = 0;

/** The values that were typed in, as against those that the equations gave, which a change of the text may change. */
function typedValues() {
  const fields = [...form.querySelectorAll("input")];
  return fields.filter((field) => (field.type === "radio" ? field.checked : field.value !== field.defaultValue));
}

async function read() {
  const typed = text.value;
  const request = { method: "POST", body: new URLSearchParams({ text: typed }) };
  const response = await fetch("/equation", request).catch(() => undefined);
  const page = response?.ok ? parse(await response.text()) : undefined;
  if (text.value !== typed) {
    return;
  }
  // Without an answer, the button that serves browsers without scripts lets the reader try again.
  form.querySelector("p:has(> button:not([name]))")?.classList.toggle("unscripted", page !== undefined);
  if (page) {
    typedValues().forEach((field) => kept.set(field.name, field.value));
    find("#understood", HTMLElement).replaceChildren(...find("#understood", HTMLElement, page).childNodes);
    form.querySelectorAll("input").forEach(restore);
  }
}

/**
 * What was filled in outlives a half-typed equation that has no fields.
 *
 * @type {Map<string, string>}
 */
const kept = new Map();

/** @param {HTMLInputElement} field */
function restore(field) {
  const value = kept.get(field.name);
  if (value !== undefined && field.type === "radio") {
    field.checked = field.value === value;
  } else if (value !== undefined && field.defaultValue === "") {
    field.value = value;
  }
}

text.addEventListener("input", () => {
  clearTimeout(timer);
  timer = setTimeout(read, PAUSE_MILLISECONDS);
});

// Enter in a value would otherwise press the form's first button, which only reads the equations again.
form.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && event.target instanceof HTMLInputElement) {
    event.preventDefault();
    form.requestSubmit(find("[name=build]", HTMLButtonElement));
  }
});
