/** @import { Parts } from "./parts.js" */
import { find, parse } from "./dom.js";
import { ask, clearNotices, tell } from "./notices.js";
import { HEADERS } from "./parts.js";

/**
 * @typedef {{op: string} & Record<string, unknown>} Edit
 * @typedef {{error: string, position?: number}} Refusal
 * @typedef {{edits: Edit[], receipt: string, settle: (refusal?: Refusal) => void}} Letter
 */

const LONGEST_PAUSE = 4000;
const GIVE_UP_MILLISECONDS = 30_000;
const CONFLICT = 409;

/** Sends edits one at a time and in order, again and again until the server has answered each. Fires "posted". */
export class Outbox extends EventTarget {
  /** @type {Letter[]} */
  #queue = [];

  /** @type {Promise<void> | undefined} */
  #sending;
  #status = find("#save-status", HTMLElement);
  #parts;

  /** @param {Parts} parts */
  constructor(parts) {
    super();
    this.#parts = parts;
    parts.isSaving = () => !this.isEmpty;
  }

  get isEmpty() {
    return this.#queue.length === 0;
  }

  /** Resolves when everything sent so far has been answered. */
  async emptied() {
    await this.#sending;
  }

  /**
   * Makes one undo step of some edits, on the sheet in view unless they name another.
   * @param {...Edit} edits
   * @returns {Promise<Refusal | undefined>}
   */
  post(...edits) {
    const { sheet } = this.#parts;
    const receipt = crypto.getRandomValues(new Uint32Array(4)).join("-");
    clearNotices();
    this.dispatchEvent(new CustomEvent("posted", { detail: edits[0].op }));
    return new Promise((settle) => {
      this.#queue.push({ edits: edits.map((edit) => ({ sheet, ...edit })), receipt, settle });
      this.#sending ??= this.#sendAll();
    });
  }

  /**
   * As post, and shows a refusal. Resolves to whether the edits were made.
   * @param {...Edit} edits
   */
  async send(...edits) {
    const refusal = await this.post(...edits);
    if (refusal) {
      tell(refusal.error);
    }
    return !refusal;
  }

  async #sendAll() {
    while (!this.isEmpty) {
      const letter = this.#queue[0];
      this.#report("Saving…");
      const view = this.#parts.address("parts").split("?")[1];
      const answer = await this.#deliver(letter);
      const sameView = view === this.#parts.address("parts").split("?")[1];
      this.#queue.shift();
      if (answer instanceof DocumentFragment) {
        this.#parts.accept(answer);
      }
      if (answer instanceof DocumentFragment && sameView) {
        this.#parts.show(answer);
      } else {
        void this.#parts.refresh();
      }
      this.#report(answer instanceof DocumentFragment ? "Saved" : "");
      letter.settle(answer instanceof DocumentFragment ? undefined : answer);
    }
    this.#sending = undefined;
  }

  /**
   * @param {Letter} letter
   * @returns {Promise<DocumentFragment | Refusal>}
   */
  async #deliver(letter) {
    for (let pause = 250; ; pause = Math.min(LONGEST_PAUSE, 2 * pause)) {
      const answer = await this.#attempt(letter).catch(() => undefined);
      if (answer === CONFLICT) {
        if (!(await this.#resolveConflict())) {
          return { error: "Your change was not applied." };
        }
      } else if (answer) {
        return answer;
      } else {
        const count = this.#queue.length;
        const places = this.#queue.map(({ edits: [edit] }) => edit.cell ?? edit.to ?? edit.range ?? edit.op);
        const list = places.slice(0, 4).join(", ") + (count > 4 ? ", …" : "");
        this.#report(`Not saved: ${count} ${count === 1 ? "change" : "changes"} (${list}). Trying again…`, true);
        await new Promise((resume) => setTimeout(resume, pause));
      }
    }
  }

  /**
   * Undefined when the server or its database is away.
   * @param {Letter} letter
   * @returns {Promise<DocumentFragment | Refusal | typeof CONFLICT | undefined>}
   */
  async #attempt({ edits, receipt }) {
    const response = await fetch(this.#parts.address("edits"), {
      method: "POST",
      headers: { ...HEADERS, "Content-Type": "application/json" },
      body: JSON.stringify({ edits, receipt, revision: this.#parts.base.revision }),
      signal: AbortSignal.timeout(GIVE_UP_MILLISECONDS),
    });
    if (response.ok) {
      const chart = response.headers.get("X-Chart");
      if (chart) {
        new Image().src = chart;
      }
      return parse(await response.text());
    }
    if (response.status === CONFLICT) {
      return CONFLICT;
    }
    return response.status > 500 ? undefined : await response.json();
  }

  /** Shows the other tab's version, and asks whether ours is to go on top of it. */
  async #resolveConflict() {
    this.#report("Not saved", true);
    await this.#parts.refresh();
    const seen = Number(this.#parts.state.revision);
    const question = "This workbook was changed in another tab, and you now see that version.";
    const choice = await ask(question, ["Apply my change to it", "Drop my change"]);
    this.#parts.base = { ...this.#parts.base, revision: seen };
    return choice === 0;
  }

  /**
   * @param {string} text
   * @param {boolean} [failing]
   */
  #report(text, failing = false) {
    this.#status.textContent = text;
    this.#status.classList.toggle("failing", failing);
  }
}
