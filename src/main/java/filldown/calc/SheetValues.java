package filldown.calc;

import filldown.formula.CellRange;
import filldown.workbook.Sheet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The values of one sheet. */
final class SheetValues {
    /** So much text takes about the memory of one number. */
    private static final int CHARACTERS_IN_A_VALUE = 8;

    private final String name;
    private final ColumnValues[] columns;
    private final int rows;

    SheetValues(Sheet sheet) {
        Optional<CellRange> extent = sheet.cells().extent();
        this.name = sheet.name();
        this.rows = extent.map(CellRange::rows).orElse(0);
        this.columns = new ColumnValues[extent.map(CellRange::columns).orElse(0)];
        Arrays.fill(columns, ColumnValues.EMPTY);
        for (int column : sheet.cells().filledColumns()) {
            columns[column] = new ColumnValues(name, column, sheet.cells().column(column));
        }
    }

    String name() {
        return name;
    }

    int size() {
        return Arrays.stream(columns).mapToInt(ColumnValues::size).sum() + (int) (characters() / CHARACTERS_IN_A_VALUE);
    }

    long characters() {
        return Arrays.stream(columns).mapToLong(ColumnValues::characters).sum();
    }

    int rows() {
        return rows;
    }

    int columns() {
        return columns.length;
    }

    ColumnValues column(int index) {
        return index >= 0 && index < columns.length ? columns[index] : ColumnValues.EMPTY;
    }

    /** Every run of a formula, by its first row and then from the left. */
    List<Program> programs() {
        return Arrays.stream(columns)
                .flatMap(column -> column.programs().stream())
                .sorted(Comparator.comparingInt(program -> program.run.top()))
                .toList();
    }
}
