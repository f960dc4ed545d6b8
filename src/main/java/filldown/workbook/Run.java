package filldown.workbook;

import filldown.formula.CellAddress;
import filldown.formula.CellRange;

/** Consecutive cells of one column that share an item, such as a formula that was filled down. */
public record Run<T>(int column, int top, int bottom, T item) {
    public static <T> Run<T> at(CellAddress cell, T item) {
        return new Run<>(cell.column(), cell.row(), cell.row(), item);
    }

    public int length() {
        return bottom - top + 1;
    }

    public CellAddress first() {
        return new CellAddress(top, column);
    }

    public CellRange range() {
        return new CellRange(top, column, bottom, column);
    }

    public <U> Run<U> holding(U other) {
        return new Run<>(column, top, bottom, other);
    }

    Run<T> between(int from, int to) {
        return from <= top && to >= bottom ? this : new Run<>(column, Math.max(top, from), Math.min(bottom, to), item);
    }
}
