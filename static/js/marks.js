/** Sends handed-in files one by one, and lists their marks. */

import { create, find } from "./dom.js";
import { onDrop, send } from "./upload.js";

/** @typedef {{file: string, passed: boolean, slip: string, message: string}} Row */

const table = find("#marks", HTMLTableElement);
const input = find("#files", HTMLInputElement);
const progress = find("#progress", HTMLElement);
let csv = "";

/** @param {Row} row */
function show({ file, passed, slip, message }) {
  const badge = create(
    "span",
    { className: passed ? "badge stable" : "badge unstable" },
    passed ? "passed" : "not passed",
  );
  table.tBodies[0].append(
    create("tr", {}, ...[file, badge, slip, message].map((content) => create("td", {}, content))),
  );
  table.hidden = false;
  find("#tally", HTMLElement).textContent =
    `${table.querySelectorAll(".stable").length} of ${table.tBodies[0].rows.length} passed.`;
}

/** @param {File[]} files */
async function mark(files) {
  for (const file of files) {
    const address = `/api/shares/${find("main", HTMLElement).dataset.code}/marks?${new URLSearchParams({ name: file.name })}`;
    const answer = /** @type {{error?: string, rows?: Row[], csv?: string}} */ (
      await send(address, file, progress, new Promise(() => {}))
    );
    const message = answer.error ?? "";
    (answer.rows ?? [{ file: file.name, passed: false, slip: "unreadable", message }]).forEach(show);
    const lines =
      answer.csv ??
      `file,passed,cell,slip,message\r\n"'${file.name.replaceAll('"', '""')}",no,,unreadable,"${message}"\r\n`;
    csv += csv ? lines.slice(lines.indexOf("\n") + 1) : lines;
  }
  progress.replaceChildren();
  Object.assign(find("#csv", HTMLAnchorElement), {
    hidden: !csv,
    href: URL.createObjectURL(new Blob(["\uFEFF", csv], { type: "text/csv" })),
  });
}

input.addEventListener("change", () => void mark([...(input.files ?? [])]));
onDrop(mark);
