/** @import { Sheet } from "./workbook.js" */

import { LAST_COLUMN, parseCell } from "./address.js";
import { create, find } from "./dom.js";

/** In pixels of the picture. */
const REACH = 24;

/** @typedef {{left: number, top: number, sheet: string, cell: string, label: string}} Point */

/**
 * Names the chart's point under the pointer, and marks its row in the grid. A click goes to its cell.
 *
 * @param {Sheet} sheet
 */
export function listenToChartPoints({ parts, grid, selection }) {
  const chart = find("#chart", HTMLElement);
  const row = find("#charted-row", HTMLElement);
  const tip = create("div", { id: "point-tip", hidden: true });
  document.body.append(tip);
  let known = { address: "", points: Promise.resolve(/** @type {Point[]} */ ([])) };
  /** @type {PointerEvent | undefined} */
  let latest;

  /** @param {HTMLImageElement} picture */
  function pointsOf({ src }) {
    if (known.address !== src) {
      const answer = fetch(src.replace(".png?", ".json?")).then(
        async (response) => (await response.json()).points ?? [],
      );
      known = { address: src, points: answer.catch(() => []) };
    }
    return known.points;
  }

  /** @param {PointerEvent} event */
  async function follow(event) {
    const picture = event.target;
    latest = event;
    const points = picture instanceof HTMLImageElement && event.type !== "pointerleave" ? await pointsOf(picture) : [];
    if (latest !== event) {
      return;
    }
    const near = picture instanceof HTMLImageElement ? nearest(points, picture, event) : undefined;
    const cell = near?.sheet === parts.sheet ? parseCell(near.cell) : undefined;
    tip.hidden = !near;
    row.hidden = !cell;
    if (near) {
      tip.textContent = `${near.label} in ${near.cell}`;
      tip.style.left = `${Math.max(0, Math.min(event.clientX + 12, innerWidth - tip.offsetWidth - 4))}px`;
      tip.style.top = `${event.clientY - 40}px`;
    }
    if (cell) {
      grid.place(row, { top: cell.row, bottom: cell.row, left: 0, right: LAST_COLUMN });
      if (event.type === "pointerdown") {
        selection.goTo(cell);
      }
    }
  }

  for (const type of /** @type {const} */ (["pointermove", "pointerdown", "pointerleave"])) {
    chart.addEventListener(
      type,
      (event) => void (event.pointerType === "touch" && type === "pointerleave" ? 0 : follow(event)),
    );
  }
  document.addEventListener("scroll", () => (tip.hidden = true));
}

/**
 * The picture lies in the middle of its element.
 *
 * @param {Point[]} points
 * @param {HTMLImageElement} picture
 * @param {PointerEvent} event
 */
function nearest(points, picture, { clientX, clientY }) {
  const box = picture.getBoundingClientRect();
  const query = new URL(picture.src).searchParams;
  const [width, height] = [Number(query.get("_w")), Number(query.get("_h"))];
  const scale = Math.min(box.width / width, box.height / height);
  const x = (clientX - box.left - box.width / 2) / scale + width / 2;
  const y = (clientY - box.top - box.height / 2) / scale + height / 2;
  const distance = (/** @type {Point} */ { left, top }) => Math.hypot(left - x, top - y);
  return points.filter((point) => distance(point) < REACH).sort((a, b) => distance(a) - distance(b))[0];
}
