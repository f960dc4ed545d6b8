import { find, parse } from "./dom.js";
import { morph } from "./morph.js";
import { tell } from "./notices.js";

/** Tells the server that a refusal is wanted as JSON. */
export const HEADERS = { "X-Filldown": "page" };

/** Parts that hold what was typed. They are left alone until all of it is saved. */
const FORMS = ["title", "controls", "chart-form"];

const RETRY_MILLISECONDS = 2000;

/** The parts of the page that the server renders, and what they are to show. Fires "arriving", then "shown". */
export class Parts extends EventTarget {
  /** The workbook that edits build on: its path, the values in its address, and its revision. */
  base = baseOf(document);

  /** Whether something is being typed or saved. A change from another tab is then not taken as seen. */
  isBusy = () => false;

  /** Whether edits are on their way. */
  isSaving = () => false;

  /** @type {Record<string, string | number>} */
  #view = { sheet: this.sheet };

  /** @type {Record<string, string>} */
  #preview = {};

  /** @type {Promise<void> | undefined} */
  #loading;
  #outdated = false;

  get state() {
    return find("#state", HTMLElement).dataset;
  }

  /** The name of the sheet on the screen. */
  get sheet() {
    return this.state.sheet ?? "";
  }

  /**
   * Shows another sheet, chart, size or stretch of cells.
   * @param {Record<string, string | number>} view
   */
  look(view) {
    const same = Object.entries(view).every(([name, value]) => this.#view[name] === value);
    this.lookLater(view);
    return same ? this.#loading : this.refresh();
  }

  /**
   * As look, from the next answer on.
   * @param {Record<string, string | number>} view
   */
  lookLater(view) {
    Object.assign(this.#view, view);
  }

  /**
   * Shows what parameter values would give, without saving them.
   * @param {Record<string, string>} values
   */
  preview(values) {
    this.#preview = values;
    void this.refresh();
  }

  async showNewestChart() {
    const chart = find("#chart", HTMLElement);
    await this.look({ _chart: Number(chart.dataset.count) - 1 });
    chart.scrollIntoView({ block: "nearest" });
  }

  /** For when the previewed values are about to be saved. */
  endPreview() {
    this.#preview = {};
  }

  cancelPreview() {
    if (Object.keys(this.#preview).length > 0) {
      this.preview({});
    }
  }

  /**
   * The address of one of the workbook's routes, for the present view.
   * @param {string} route
   * @param {Record<string, string>} [more]
   */
  address(route, more = {}) {
    const query = new URLSearchParams(this.base.settings);
    Object.entries({ ...this.#view, ...more }).forEach(([name, value]) => query.set(name, String(value)));
    return `${this.base.path}/${route}?${query}`;
  }

  /**
   * The address of a route that shows the workbook as it is on the screen, with any previewed values.
   *
   * @param {string} route
   * @param {Record<string, string>} options
   */
  previewAddress(route, options) {
    const query = new URLSearchParams(this.base.settings);
    const all = { ...this.#preview, ...options, sheet: this.sheet, _r: String(this.state.revision) };
    Object.entries(all).forEach(([name, value]) => query.set(name, value));
    return `${this.base.path}/${route}?${query}`;
  }

  /** One request at a time, and one more if the view has changed meanwhile. */
  refresh() {
    this.#outdated = true;
    this.#loading ??= this.#load().finally(() => {
      this.#loading = undefined;
    });
    return this.#loading;
  }

  /**
   * Takes the answer to an edit of our own.
   * @param {DocumentFragment} answer
   */
  accept(answer) {
    const before = this.base;
    this.base = baseOf(answer);
    if (before.path + before.settings !== this.base.path) {
      history.replaceState(null, "", this.base.path);
    }
    answer.querySelectorAll("#state p").forEach((remark) => tell(remark.textContent, { calm: true }));
  }

  /** @param {DocumentFragment} answer */
  show(answer) {
    this.dispatchEvent(new CustomEvent("arriving", { detail: answer }));
    for (const part of [...answer.children]) {
      const shown = document.getElementById(part.id);
      if (shown && !(this.isSaving() && FORMS.includes(part.id))) {
        morph(shown, part);
      }
    }
    this.dispatchEvent(new Event("shown"));
  }

  async #load() {
    while (this.#outdated) {
      this.#outdated = false;
      const previewing = Object.keys(this.#preview).length > 0;
      try {
        const response = await fetch(this.address("parts", this.#preview), { headers: HEADERS });
        if (response.ok) {
          this.#showIfCurrent(parse(await response.text()));
        } else if (!previewing) {
          tell((await response.json()).error);
        }
      } catch {
        setTimeout(() => void this.refresh(), RETRY_MILLISECONDS);
        return;
      }
      if (previewing) {
        // A picture that is replaced before it has loaded would never be seen.
        await Promise.allSettled([...document.images].map((picture) => picture.decode()));
      }
    }
  }

  /** @param {DocumentFragment} answer */
  #showIfCurrent(answer) {
    const found = baseOf(answer);
    if (found.path !== this.base.path || found.revision < this.base.revision) {
      this.#outdated = true;
      return;
    }
    if (found.revision > this.base.revision && !this.isBusy()) {
      this.base = { ...this.base, revision: found.revision };
      tell("This workbook was changed in another tab. You now see its newest version.", { calm: true });
    }
    this.show(answer);
  }
}

/** @param {ParentNode} root */
function baseOf(root) {
  const { path = "", settings = "", revision } = find("#state", HTMLElement, root).dataset;
  return { path, settings, revision: Number(revision) };
}
