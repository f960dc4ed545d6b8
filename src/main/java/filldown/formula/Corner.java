package filldown.formula;

/**
 * One end of a reference. A fixed half ({@code $}) holds its row or column; a moving half holds the distance from the
 * formula's own cell, which is why every cell of a filled run can share one formula.
 */
public record Corner(int row, boolean rowFixed, int column, boolean columnFixed) {
    static Corner fixed(CellAddress cell) {
        return new Corner(cell.row(), true, cell.column(), true);
    }

    public int rowFrom(int originRow) {
        return rowFixed ? row : originRow + row;
    }

    public int columnFrom(int originColumn) {
        return columnFixed ? column : originColumn + column;
    }

    /** The same cell, seen from {@code origin}, with other halves fixed. */
    public Corner anchored(CellAddress origin, boolean fixRow, boolean fixColumn) {
        return new Corner(
                rowFrom(origin.row()) - (fixRow ? 0 : origin.row()),
                fixRow,
                columnFrom(origin.column()) - (fixColumn ? 0 : origin.column()),
                fixColumn);
    }

    boolean existsFrom(CellAddress origin) {
        return CellAddress.exists(rowFrom(origin.row()), columnFrom(origin.column()));
    }

    CellAddress from(CellAddress origin) {
        return new CellAddress(rowFrom(origin.row()), columnFrom(origin.column()));
    }
}
