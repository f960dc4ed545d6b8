/** Sends files to the server, with their progress in sight. */

import { create } from "./dom.js";

/**
 * @typedef {{taken: string, option: string, others: Record<string, string>}} Doubt
 * @typedef {{error?: string, address: string, remarks: string[], doubts?: Doubt[], text: string}} Answer
 */

const LARGEST = 20_000_000;

/** Lets the visitor choose a file. */
export function chooseFile() {
  const input = create("input", { type: "file", hidden: true });
  // An input that is not in the page can be collected as garbage while its chooser is open.
  document.body.append(input);
  input.click();
  return /** @type {Promise<File | undefined>} */ (
    new Promise((chosen) => {
      input.addEventListener("change", () => chosen(input.files?.[0]));
      input.addEventListener("cancel", () => chosen(undefined));
    })
  ).finally(() => input.remove());
}

/**
 * Sends a file until it can be read in one way only, or the visitor has said which way is right.
 *
 * @param {string} route
 * @param {File} file
 * @returns {Promise<Answer | undefined>} undefined where it was refused or cancelled
 */
export async function upload(route, file) {
  const body = create("div", {});
  const close = create("button", {}, "Cancel");
  const dialog = create(
    "dialog",
    { ariaLabel: file.name },
    create("h2", {}, file.name),
    body,
    create("p", { className: "actions" }, close),
  );
  const closed = new Promise((done) => dialog.addEventListener("close", () => done(undefined)));
  close.addEventListener("click", () => dialog.close());
  void closed.then(() => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  const options = new URLSearchParams({ name: file.name });
  for (;;) {
    const answer = await send(`${route}?${options}`, file, body, closed);
    if (answer.error) {
      body.replaceChildren(create("p", { className: "notice", role: "alert" }, answer.error));
      close.textContent = "Close";
      return undefined;
    }
    if (!answer.doubts?.length) {
      dialog.close();
      return answer;
    }
    const choice = await Promise.race([settle(answer.doubts, body), closed]);
    if (!choice) {
      return undefined;
    }
    options.set(choice[0], choice[1]);
  }
}

/**
 * @param {Doubt[]} doubts
 * @param {HTMLElement} place
 * @returns {Promise<[string, string]>} the option to add to the address
 */
function settle(doubts, place) {
  return new Promise((chosen) => {
    /**
     * @param {string} words
     * @param {[string, string]} option
     */
    const button = (words, option) => create("button", { onclick: () => chosen(option) }, words);
    const agree = Object.assign(button("That is right", ["_sure", "yes"]), { className: "primary" });
    place.replaceChildren(
      ...doubts.flatMap(({ taken, option, others }) => [
        create("p", {}, taken),
        create(
          "p",
          { className: "actions" },
          ...Object.entries(others).map(([value, words]) => button(words, [option, value])),
        ),
      ]),
      create("p", {}, agree),
    );
    agree.focus();
  });
}

/**
 * Unlike fetch, this older interface reports how much has been sent.
 *
 * @param {string} address
 * @param {Blob} file
 * @param {HTMLElement} place
 * @param {Promise<unknown>} cancelled
 * @returns {Promise<Answer>}
 */
export function send(address, file, place, cancelled) {
  const failure = (/** @type {string} */ error) => ({ error, address: "", remarks: [], text: "" });
  if (file.size > LARGEST) {
    return Promise.resolve(
      failure("This file is over the limit of 20 MB. Save a copy without its images, or with fewer sheets."),
    );
  }
  const bar = create("progress", { max: Math.max(1, file.size), value: 0, ariaLabel: "Upload" });
  const words = create("p", { role: "status" }, "Sending…");
  const request = new XMLHttpRequest();
  place.replaceChildren(words, bar);
  request.upload.addEventListener("progress", ({ loaded }) => (bar.value = loaded));
  request.upload.addEventListener("load", () => {
    words.textContent = "Reading and recalculating…";
    bar.removeAttribute("value");
  });
  void cancelled.then(() => request.abort());
  return new Promise((answered) => {
    request.addEventListener("loadend", () =>
      answered(request.response ?? failure("The file did not arrive. Check the connection, and try again.")),
    );
    request.open("POST", address);
    request.responseType = "json";
    request.setRequestHeader("X-Filldown", "page");
    request.send(file);
  });
}

/** @param {(files: File[]) => unknown} take is given the files that are dropped anywhere on the page */
export function onDrop(take) {
  for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
    document.addEventListener(type, (event) => {
      event.preventDefault();
      document.body.classList.toggle("dropping", type === "dragover");
      void (type === "drop" && take([...(event.dataTransfer?.files ?? [])]));
    });
  }
}
