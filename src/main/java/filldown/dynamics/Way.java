package filldown.dynamics;

import filldown.formula.CellAddress;
import filldown.formula.Corner;
import java.util.Optional;

/** The direction in which time runs on a sheet. A lane is a column or a row, and positions along it grow with time. */
enum Way {
    DOWN(1, 0),
    RIGHT(0, 1),
    UP(-1, 0),
    LEFT(0, -1);

    private final int rows;
    private final int columns;

    Way(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
    }

    boolean isVertical() {
        return rows != 0;
    }

    int position(CellAddress cell) {
        return rows * cell.row() + columns * cell.column();
    }

    int lane(CellAddress cell) {
        return isVertical() ? cell.column() : cell.row();
    }

    int row(int lane, int position) {
        return isVertical() ? rows * position : lane;
    }

    int column(int lane, int position) {
        return isVertical() ? lane : columns * position;
    }

    /** Empty outside the sheet. */
    Optional<CellAddress> cell(int lane, int position) {
        int row = row(lane, position);
        int column = column(lane, position);
        return CellAddress.exists(row, column) ? Optional.of(new CellAddress(row, column)) : Optional.empty();
    }

    /** Whether a corner keeps its place when its formula is filled this way. */
    boolean holds(Corner corner) {
        return isVertical() ? corner.rowFixed() : corner.columnFixed();
    }
}
