/** @import { Sheet } from "./workbook.js" */
import { parseRange, rangeName } from "./address.js";
import { find, on, pictureSize } from "./dom.js";

/**
 * The chart's size, its tabs, and the form that edits it.
 * @param {Sheet} sheet
 */
export function listenToCharts({ parts, outbox }) {
  const form = find("#chart-form", HTMLFormElement);
  const index = () => Number(form.dataset.index);
  const allSeries = () => [...form.querySelectorAll("[data-series]")].map(fieldsOf);

  function fit() {
    const picture = document.querySelector("img.chart-area");
    if (picture) {
      void parts.look({ _w: pictureSize(picture.clientWidth), _h: pictureSize(picture.clientHeight) });
    }
  }

  /** @param {Record<string, unknown>} changes */
  function change(changes) {
    void outbox.send({ op: "chart", index: index(), ...changes });
  }

  new ResizeObserver(fit).observe(find("#chart", HTMLElement));
  on("click", "[data-chart]", (tab, event) => {
    event.preventDefault();
    void parts.look({ _chart: Number(tab.dataset.chart) });
  });
  on("click", "#chart-tab", () => void parts.look({ _form: "chart" }));
  form.addEventListener("submit", (event) => event.preventDefault());
  on("change", "#chart-form .fields", (group) => {
    const { axis, series } = group.dataset;
    if (series !== undefined) {
      change({ series: allSeries() });
    } else {
      change(axis ? { [axis]: fieldsOf(group) } : fieldsOf(group));
    }
  });
  on("click", "[data-add-series]", () => change({ series: withNextColumn(allSeries()) }));
  on("click", "[data-remove-series]", (button) => {
    change({ series: allSeries().filter((_, place) => place !== Number(button.dataset.removeSeries)) });
  });
  on("click", "[data-delete-chart]", () => void outbox.send({ op: "deleteChart", index: index() }));
}

/**
 * @param {Element} group
 * @returns {Record<string, string | boolean>}
 */
function fieldsOf(group) {
  const fields = [...group.querySelectorAll("input"), ...group.querySelectorAll("select")];
  return Object.fromEntries(
    fields.map((field) => [field.name, "checked" in field && field.type === "checkbox" ? field.checked : field.value]),
  );
}

/**
 * Adds a series like the last one, a column further right.
 * @param {Record<string, string | boolean>[]} series
 */
function withNextColumn(series) {
  const last = series[series.length - 1];
  const range = parseRange(String(last.y));
  const y = range ? rangeName({ ...range, left: range.left + 1, right: range.right + 1 }) : last.y;
  return [...series, { ...last, name: "", y }];
}
