/** Searches the lessons while the words are typed, and opens files. */

import { find, parse } from "./dom.js";
import { chooseFile, onDrop, upload } from "./upload.js";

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

/** @param {File | undefined} file */
async function open(file) {
  const answer = file && (await upload("/open", file));
  if (answer) {
    // The workbook's page says these once.
    sessionStorage.setItem("remarks", JSON.stringify(answer.remarks));
    location.assign(answer.address);
  }
}

find("#open", HTMLElement).addEventListener("click", async () => open(await chooseFile()));
onDrop((files) => open(files[0]));
