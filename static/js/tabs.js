/** The tabs under the chart. */
import { find } from "./dom.js";

export function listenToPanelTabs() {
  const list = find("#panel-tabs", HTMLElement);
  const tabs = [...list.querySelectorAll("button")];

  /** @param {HTMLButtonElement} chosen */
  function choose(chosen) {
    for (const tab of tabs) {
      tab.ariaSelected = String(tab === chosen);
      tab.tabIndex = tab === chosen ? 0 : -1;
      find(`#${tab.getAttribute("aria-controls")}`, HTMLElement).hidden = tab !== chosen;
    }
  }

  tabs.forEach((tab, index) => {
    tab.addEventListener("click", () => choose(tab));
    tab.addEventListener("keydown", ({ key }) => {
      const step = { ArrowLeft: tabs.length - 1, ArrowRight: 1 }[key];
      if (step) {
        const next = tabs[(index + step) % tabs.length];
        next.focus();
        next.click();
      }
    });
  });
  choose(tabs[0]);
}
