package filldown.web;

import filldown.calc.Values;
import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.workbook.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The cells in and around the part of a sheet that is on the screen.
 *
 * @param widths of every column that is not {@code defaultWidth} wide, in pixels, as {@code column:width} pairs
 */
record GridView(
        int top,
        int left,
        int filledRows,
        int filledColumns,
        int defaultWidth,
        String widths,
        List<Column> columns,
        List<Row> rows) {
    private static final int PIXELS_PER_CHARACTER = 8;
    private static final int PADDING = 12;

    record Column(String name, int number, int width) {}

    record Row(int number, List<CellView> cells) {}

    static GridView of(Values values, Sheet sheet, Set<CellAddress> inputs, Query query) {
        int top = query.integer("_top", 0, 0, CellAddress.ROWS - 1);
        int left = query.integer("_left", 0, 0, CellAddress.COLUMNS - 1);
        int bottom = Math.min(top + query.integer("_rows", 70, 1, 300), CellAddress.ROWS);
        int right = Math.min(left + query.integer("_columns", 14, 1, 80), CellAddress.COLUMNS);
        Optional<CellRange> extent = sheet.cells().extent();
        return new GridView(
                top,
                left,
                extent.map(CellRange::rows).orElse(0),
                extent.map(CellRange::columns).orElse(0),
                pixels(Sheet.DEFAULT_WIDTH),
                sheet.widths().entrySet().stream()
                        .map(entry -> entry.getKey() + ":" + pixels(entry.getValue()))
                        .collect(Collectors.joining(" ")),
                IntStream.range(left, right)
                        .mapToObj(column ->
                                new Column(CellAddress.columnName(column), column + 1, pixels(sheet.width(column))))
                        .toList(),
                IntStream.range(top, bottom)
                        .mapToObj(row -> row(values, sheet, inputs, new CellRange(row, left, row, right - 1)))
                        .toList());
    }

    private static int pixels(int characters) {
        return characters * PIXELS_PER_CHARACTER + PADDING;
    }

    private static Row row(Values values, Sheet sheet, Set<CellAddress> inputs, CellRange line) {
        List<CellView> cells = new ArrayList<>();
        int column = line.left();
        while (column <= line.right()) {
            CellAddress address = new CellAddress(line.top(), column);
            CellView cell = CellView.of(values, sheet, address, inputs.contains(address), line.right());
            cells.add(cell);
            column += Objects.requireNonNullElse(cell.span(), 1);
        }
        return new Row(line.top() + 1, cells);
    }
}
