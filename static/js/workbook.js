/** Puts the workbook page together. The server calculates and renders; this code handles keys and pointers. */
import { listenForAdvice } from "./advice.js";
import { listenToAnalysis } from "./analysis.js";
import { listenToCharts } from "./charts.js";
import { commandsFor } from "./commands.js";
import { offerFunctions } from "./completion.js";
import { Editor } from "./editor.js";
import { Entries } from "./entries.js";
import { listenToFit } from "./fit.js";
import { Grid } from "./grid.js";
import { listenToHeader } from "./header.js";
import { showReferences } from "./highlights.js";
import { listenToChartPoints } from "./hover.js";
import { listenToKeys } from "./keys.js";
import { Outbox } from "./outbox.js";
import { listenToPanelTabs } from "./tabs.js";
import { listenToParameters } from "./parameters.js";
import { Parts } from "./parts.js";
import { listenToPointer } from "./pointer.js";
import { Selection } from "./selection.js";
import { listenToSets } from "./sets.js";
import { listenToSharing } from "./sharing.js";
import { listenToToolbar } from "./toolbar.js";

const parts = new Parts();
const outbox = new Outbox(parts);
const grid = new Grid(parts);
const selection = new Selection(grid);
const entries = new Entries(grid, parts, outbox);
const editor = new Editor(parts, grid, selection, entries);

const sheet = { parts, outbox, grid, selection, entries, editor };
/** @typedef {typeof sheet} Sheet */

const commands = commandsFor(sheet);
listenToKeys(sheet, commands);
listenToPointer(sheet, commands);
listenToToolbar(sheet, commands);
listenToHeader(sheet);
listenToParameters(sheet);
listenToCharts(sheet);
listenToChartPoints(sheet);
listenForAdvice(sheet);
showReferences(sheet);
offerFunctions(editor);
listenToAnalysis(sheet);
listenToFit(sheet);
listenToSets(sheet);
listenToSharing(sheet);
listenToPanelTabs();

parts.isBusy = () => editor.isOpen || !outbox.isEmpty;
window.addEventListener("beforeunload", (event) => {
  if (parts.isBusy() || !entries.isEmpty) {
    event.preventDefault();
  }
});
document.addEventListener("visibilitychange", () => document.hidden || void parts.refresh());
grid.focus();
