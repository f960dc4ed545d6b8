package filldown.calc;

import filldown.formula.CellRange;

/** Cells that a formula must wait for. It hands them out one by one, and remembers how far it has got. */
final class Demand {
    private final SheetValues sheet;
    private final CellRange range;
    private int column;
    private int row;

    Demand(SheetValues sheet, CellRange range) {
        this.sheet = sheet;
        this.range = range;
        this.column = range.left();
        this.row = range.top();
    }

    /** Moves on to the next cell that is not calculated yet, and tells whether there is one. */
    boolean advance() {
        for (int last = Math.min(range.right(), sheet.columns() - 1); column <= last; column++) {
            int found = sheet.column(column).firstUnsettled(row, range.bottom());
            if (found >= 0) {
                row = found;
                return true;
            }
            row = range.top();
        }
        return false;
    }

    ColumnValues column() {
        return sheet.column(column);
    }

    int row() {
        return row;
    }
}
