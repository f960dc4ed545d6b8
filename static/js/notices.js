/** Messages at the foot of the page. */
import { create, find } from "./dom.js";

const region = find("#notices", HTMLElement);

for (const printed of [...region.children]) {
  printed.remove();
  tell(printed.textContent);
}
for (const remark of JSON.parse(sessionStorage.getItem("remarks") ?? "[]")) {
  tell(remark, { calm: true });
}
sessionStorage.removeItem("remarks");

/**
 * Shows a message until it is closed, or the next edit is made.
 * @param {string} text
 * @param {{calm?: boolean, buttons?: Record<string, () => unknown>}} [manner]
 */
export function tell(text, { calm = false, buttons = {} } = {}) {
  if ([...region.querySelectorAll("span")].some((shown) => shown.textContent === text)) {
    return;
  }
  const close = create("button", { className: "quiet", ariaLabel: "Close this message" }, "×");
  const notice = create("div", { className: calm ? "notice calm" : "notice" }, create("span", {}, text), close);
  close.before(...Object.entries(buttons).map(([words, onclick]) => create("button", { onclick }, words)));
  close.addEventListener("click", () => notice.remove());
  region.append(notice);
}

/**
 * @param {string} text
 * @param {string[]} choices
 * @returns {Promise<number>} the place of the choice that was made
 */
export function ask(text, choices) {
  return new Promise((answer) => {
    const notice = create("div", { className: "notice question" }, create("span", {}, text));
    choices.forEach((choice, index) => {
      const button = create("button", {}, choice);
      button.addEventListener("click", () => {
        notice.remove();
        answer(index);
      });
      notice.append(button);
    });
    region.append(notice);
  });
}

export function clearNotices() {
  region.querySelectorAll(".notice:not(.question)").forEach((notice) => notice.remove());
}
