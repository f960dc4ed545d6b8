package filldown.formula;

/**
 * Cells of a sheet as an operand. Nothing is read until a value is asked for, so that {@code ROW}, {@code INDEX} and
 * {@code OFFSET} depend only on the cells that they end up giving.
 */
final class Area implements Table {
    private final Scope.Cells cells;
    private final CellRange range;
    private boolean demanded;

    Area(Scope.Cells cells, CellRange range) {
        this.cells = cells;
        this.range = range;
    }

    CellRange range() {
        return range;
    }

    String sheet() {
        return cells.name();
    }

    Area movedTo(CellRange other) {
        return new Area(cells, other);
    }

    @Override
    public int rows() {
        return range.rows();
    }

    @Override
    public int columns() {
        return range.columns();
    }

    @Override
    public int filledRows() {
        return Math.max(0, Math.min(rows(), cells.rows() - range.top()));
    }

    @Override
    public int filledColumns() {
        return Math.max(0, Math.min(columns(), cells.columns() - range.left()));
    }

    @Override
    public Value get(int row, int column) {
        if (!demanded) {
            cells.demand(range);
            demanded = true;
        }
        return cells.value(range.top() + row, range.left() + column);
    }

    @Override
    public Table slice(int top, int left, int rows, int columns) {
        int firstRow = range.top() + top;
        int firstColumn = range.left() + left;
        return movedTo(new CellRange(firstRow, firstColumn, firstRow + rows - 1, firstColumn + columns - 1));
    }
}
