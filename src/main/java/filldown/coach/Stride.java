package filldown.coach;

import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.formula.Corner;
import java.util.Optional;

/** The way that a formula was filled. */
enum Stride {
    DOWN(1, 0),
    ACROSS(0, 1);

    final int rows;
    final int columns;

    Stride(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
    }

    int length(CellRange range) {
        return this == DOWN ? range.rows() : range.columns();
    }

    boolean holds(Corner corner) {
        return this == DOWN ? corner.rowFixed() : corner.columnFixed();
    }

    /** How many steps {@code cell} lies before {@code origin}. */
    int lag(CellAddress origin, CellAddress cell) {
        return this == DOWN ? origin.row() - cell.row() : origin.column() - cell.column();
    }

    boolean sharesLane(CellAddress one, CellAddress other) {
        return this == DOWN ? one.column() == other.column() : one.row() == other.row();
    }

    /** Empty outside the sheet. */
    Optional<CellAddress> from(CellAddress cell, int steps) {
        int row = cell.row() + steps * rows;
        int column = cell.column() + steps * columns;
        return CellAddress.exists(row, column) ? Optional.of(new CellAddress(row, column)) : Optional.empty();
    }

    Stride other() {
        return this == DOWN ? ACROSS : DOWN;
    }

    /** As in "row 7". */
    String place(CellAddress cell) {
        return this == DOWN ? "row " + (cell.row() + 1) : "column " + CellAddress.columnName(cell.column());
    }
}
