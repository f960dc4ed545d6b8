/** Files: a workbook as a live .xlsx with native charts, and a sheet as CSV. */
package filldown.exchange;
