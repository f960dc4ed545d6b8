package filldown.workbook;

import filldown.formula.Corner;

/** The way that a formula was filled. */
enum Direction {
    DOWN(1, 0),
    ACROSS(0, 1);

    final int rows;
    final int columns;

    Direction(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
    }

    /** Whether a filled corner keeps its place in this direction. */
    boolean holds(Corner corner) {
        return this == DOWN ? corner.rowFixed() : corner.columnFixed();
    }

    /** How many cells back in this direction a moving corner reaches. */
    int lag(Corner corner) {
        return -(this == DOWN ? corner.row() : corner.column());
    }
}
