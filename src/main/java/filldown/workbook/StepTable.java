package filldown.workbook;

import filldown.formula.SheetRange;

/**
 * A table that the {@code steps} control lengthens and shortens. Its length is not stored: it ends where its first
 * column does, however that came about.
 *
 * @param start the row of step 0, over the columns that always belong to the table
 * @param rowsPerStep 1, or 2 for a path that turns a corner in every step
 * @param least the fewest steps that still leave the repeating formulas in the sheet
 */
public record StepTable(SheetRange start, int rowsPerStep, int least) {}
