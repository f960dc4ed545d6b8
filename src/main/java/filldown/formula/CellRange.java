package filldown.formula;

import java.util.List;
import java.util.Optional;

/** A rectangle of cells, with both corners included. */
public record CellRange(int top, int left, int bottom, int right) {
    public static final CellRange WHOLE_SHEET = new CellRange(0, 0, CellAddress.ROWS - 1, CellAddress.COLUMNS - 1);

    public CellRange {
        if (top > bottom || left > right || !CellAddress.exists(top, left) || !CellAddress.exists(bottom, right)) {
            throw new IllegalArgumentException("No range " + List.of(top, left, bottom, right));
        }
    }

    public static CellRange of(CellAddress cell) {
        return between(cell, cell);
    }

    static CellRange between(CellAddress one, CellAddress other) {
        return new CellRange(
                Math.min(one.row(), other.row()),
                Math.min(one.column(), other.column()),
                Math.max(one.row(), other.row()),
                Math.max(one.column(), other.column()));
    }

    /** Reads {@code B6}, {@code B6:C45}, {@code B:C} or {@code 5:9}, with the corners in any order. */
    public static Optional<CellRange> parse(String text) {
        return Parser.reference(text)
                .filter(reference -> reference.sheet() == null)
                .map(reference -> reference.resolve(CellAddress.A1));
    }

    public int rows() {
        return bottom - top + 1;
    }

    public int columns() {
        return right - left + 1;
    }

    public long size() {
        return (long) rows() * columns();
    }

    public CellAddress first() {
        return new CellAddress(top, left);
    }

    public CellAddress last() {
        return new CellAddress(bottom, right);
    }

    /** The cell at {@code index} in reading order. */
    public CellAddress cell(int index) {
        return new CellAddress(top + index / columns(), left + index % columns());
    }

    public boolean contains(CellAddress cell) {
        return cell.row() >= top && cell.row() <= bottom && cell.column() >= left && cell.column() <= right;
    }

    public boolean overlaps(CellRange other) {
        return other.top <= bottom && other.bottom >= top && other.left <= right && other.right >= left;
    }

    /** The smallest range that holds both. */
    public CellRange span(CellRange other) {
        return new CellRange(
                Math.min(top, other.top),
                Math.min(left, other.left),
                Math.max(bottom, other.bottom),
                Math.max(right, other.right));
    }

    @Override
    public String toString() {
        return size() == 1 ? first().toString() : first() + ":" + last();
    }
}
