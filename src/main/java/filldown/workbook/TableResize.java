package filldown.workbook;

import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.formula.Formula;
import filldown.formula.Value;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lengthens or shortens one table. Whatever reached to its last row (a chart, a sum, a name) goes on doing so. */
final class TableResize {
    private final Workbook workbook;
    private final StepTable table;
    private final Sheet sheet;
    private final int firstRow;
    private final int lastRow;

    TableResize(Workbook workbook, StepTable table) {
        this.workbook = workbook;
        this.table = table;
        this.sheet = workbook.sheet(table.start().sheet());
        this.firstRow = table.start().range().top();
        int row = firstRow;
        int column = table.start().range().left();
        for (Run<Content> run = sheet.cells().runAt(row, column);
                run != null;
                run = sheet.cells().runAt(row, column)) {
            row = run.bottom() + 1;
        }
        this.lastRow = row - 1;
    }

    int count() {
        return (lastRow - firstRow) / table.rowsPerStep();
    }

    Workbook to(int steps) {
        int newLastRow = firstRow + steps * table.rowsPerStep();
        if (newLastRow == lastRow) {
            return workbook;
        } else if (newLastRow >= CellAddress.ROWS) {
            throw new Refusal("The table would run off the bottom of the sheet. Use fewer steps.");
        }
        Set<Integer> columns = sheet.cells().filledColumns().stream()
                .filter(this::belongs)
                .collect(Collectors.toCollection(TreeSet::new));
        Limit.CELLS.check((long) columns.size() * (newLastRow - firstRow + 1));
        Workbook followed = new TableEnd(sheet.name(), columns, firstRow, lastRow, newLastRow).follow(workbook);
        Sheet resized = followed.sheet(sheet.name());
        for (int column : columns) {
            resized = newLastRow > lastRow
                    ? lengthened(resized, column, newLastRow)
                    : shortened(resized, column, newLastRow);
        }
        return followed.withSheet(resized);
    }

    /** A column belongs if it is declared, or if a filled formula or an even series ends there with the table. */
    private boolean belongs(int column) {
        CellRange start = table.start().range();
        Formula last = sheet.formula(lastRow, column);
        if (last != null && column >= start.left() && column <= start.right()) {
            return true;
        } else if (start.columns() > 1 && standsApart(column, last)) {
            return false;
        } else if (last != null) {
            return last.equals(sheet.formula(lastRow - table.rowsPerStep(), column))
                    && !last.equals(sheet.formula(lastRow + table.rowsPerStep(), column));
        }
        return isEvenSeries(column) && sheet.cells().runAt(lastRow + 1, column) == null;
    }

    /** Beyond an empty column, and reading nothing from its own row of the table, a column is another table. */
    private boolean standsApart(int column, @Nullable Formula last) {
        CellRange start = table.start().range();
        CellRange row = new CellRange(lastRow, start.left(), lastRow, start.right());
        boolean gap = IntStream.range(start.right(), column)
                .anyMatch(between -> sheet.cells().runAt(lastRow, between) == null);
        return gap
                && (last == null
                        || last.references().stream()
                                .noneMatch(reference -> reference.sheet() == null
                                        && reference.isCell()
                                        && row.contains(reference
                                                .resolve(new CellAddress(lastRow, column))
                                                .first())));
    }

    private boolean isEvenSeries(int column) {
        double step = number(lastRow, column) - number(lastRow - 1, column);
        return IntStream.rangeClosed(firstRow + 1, lastRow)
                .allMatch(
                        row -> Math.abs(number(row, column) - number(row - 1, column) - step) <= 1e-9 * Math.abs(step));
    }

    private double number(int row, int column) {
        return sheet.constant(row, column) instanceof Value.Num number ? number.value() : Double.NaN;
    }

    private Sheet lengthened(Sheet before, int column, int newLastRow) {
        CellRange added = new CellRange(lastRow + 1, column, newLastRow, column);
        before.cells().runsIn(added).stream().findFirst().ifPresent(run -> {
            throw new Refusal("A longer table would overwrite " + run.first() + ". Move or delete that cell first.");
        });
        int pattern = before.formula(lastRow, column) == null ? 2 : table.rowsPerStep();
        return Filling.fill(before, new CellRange(lastRow - pattern + 1, column, lastRow, column), added);
    }

    private Sheet shortened(Sheet before, int column, int newLastRow) {
        CellRange removed = new CellRange(newLastRow + 1, column, lastRow, column);
        return before.withCells(before.cells().without(removed))
                .withStyles(before.styles().without(removed));
    }
}
