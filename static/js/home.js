/** Searches the lessons while the words are typed. */
import { find, parse } from "./dom.js";

const field = find("#search input", HTMLInputElement);

field.addEventListener("input", async () => {
  const words = field.value;
  const address = `/?${new URLSearchParams({ q: words })}`;
  // Without an answer the list stays as it is, and Enter still searches.
  const response = await fetch(address).catch(() => undefined);
  const page = response?.ok ? parse(await response.text()) : undefined;
  if (page && field.value === words) {
    find("#lessons", HTMLElement).replaceWith(find("#lessons", HTMLElement, page));
    history.replaceState(null, "", words ? address : "/");
  }
});
