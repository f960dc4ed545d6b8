/** The references in a formula that is being typed. The server alone parses formulas; this only finds addresses. */

/** Text in quotes is matched too, so that it can be passed over. */
const REFERENCE = /"[^"]*"?|'[^']*'?|(?<![\w.$])(\$?[a-z]{1,3}\$?\d{1,7}(?::\$?[a-z]{1,3}\$?\d{1,7})?)(?![\w.(!])/gi;

/**
 * @param {string} formula
 * @returns {{text: string, start: number, end: number, sheet: string}[]} with the sheet as it is written, ! and all
 */
export function referencesIn(formula) {
  return [...formula.matchAll(REFERENCE)]
    .filter((match) => match[1])
    .map(({ 0: text, index }) => ({
      text,
      start: index,
      end: index + text.length,
      sheet: /(?:'(?:[^']|'')*'|[\p{L}\d_.]+)!$/u.exec(formula.slice(0, index))?.[0] ?? "",
    }));
}

/**
 * What F4 makes of a reference: B1, $B$1, B$1, $B1, and round again.
 * @param {string} reference
 */
export function nextAnchoring(reference) {
  const columnFixed = reference.startsWith("$");
  const rowFixed = /^\$?[a-z]+\$/i.test(reference);
  const [beforeColumn, beforeRow] = [columnFixed ? "" : "$", columnFixed === rowFixed ? "$" : ""];
  return reference.toUpperCase().replace(/\$?([A-Z]+)\$?(\d+)/g, (_, column, row) => {
    return beforeColumn + column + beforeRow + row;
  });
}
