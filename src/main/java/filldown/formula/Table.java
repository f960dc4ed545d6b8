package filldown.formula;

import java.util.function.Consumer;

/** A rectangle of values inside a formula: cells of a sheet, or an array. */
sealed interface Table extends Operand permits Area, ValueArray {
    int rows();

    int columns();

    Value get(int row, int column);

    Table slice(int top, int left, int rows, int columns);

    /** From this row on everything is blank, which spares a walk through a million rows for {@code A:A}. */
    default int filledRows() {
        return rows();
    }

    default int filledColumns() {
        return columns();
    }

    default boolean isSingle() {
        return rows() == 1 && columns() == 1;
    }

    default boolean hasShapeOf(Table other) {
        return rows() == other.rows() && columns() == other.columns();
    }

    /** Visits the values in reading order, leaving out a blank margin. */
    default void forEachFilled(Consumer<Value> visitor) {
        int filledRows = filledRows();
        int filledColumns = filledColumns();
        for (int row = 0; row < filledRows; row++) {
            for (int column = 0; column < filledColumns; column++) {
                visitor.accept(get(row, column));
            }
        }
    }

    static Table of(Operand operand) {
        return operand instanceof Table table ? table : ValueArray.tabulate(1, 1, (row, column) -> (Value) operand);
    }
}
