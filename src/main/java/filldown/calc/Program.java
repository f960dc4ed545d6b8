package filldown.calc;

import filldown.formula.Formula;
import filldown.formula.Numeric;
import filldown.workbook.Run;

/** A run of a formula, with its compiled form once that has been made. */
final class Program {
    /** Sends every cell to the evaluator. */
    static final Numeric NOT_COMPILED = (row, column) -> Double.NaN;

    final ColumnValues column;
    final Run<Formula> run;
    Numeric code = NOT_COMPILED;
    /** The number of nodes in the formula, as a measure of the work that each cell takes. */
    int size;

    Program(ColumnValues column, Run<Formula> run) {
        this.column = column;
        this.run = run;
    }
}
