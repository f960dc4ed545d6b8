/**
 * The formula language: addresses, the syntax tree with its parser and printers, values, and the function catalogue.
 * It can evaluate one formula, but knows nothing of workbooks or of the order in which cells are calculated.
 */
package filldown.formula;
