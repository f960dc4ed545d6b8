/**
 * The workbook as an immutable value (sheets, names, parameters, chart definitions) and the edits that turn one
 * workbook into the next. It holds what was typed; {@code calc} works out what that comes to.
 */
package filldown.workbook;
