package filldown.web;

import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.workbook.Sheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The cells in and around the part of a sheet that is on the screen.
 *
 * @param top the first of {@code rows}, which come after the {@code frozen} ones; both are HTML
 * @param widths of every column that is not {@code defaultWidth} wide, in pixels, as {@code column:width} pairs
 * @param filled rectangles that cover the filled cells, for the keys that jump to the end of a table
 */
record GridView(
        int top,
        int left,
        int filledRows,
        int filledColumns,
        int rowHeight,
        int defaultWidth,
        String widths,
        String filled,
        List<Column> columns,
        String frozen,
        String rows,
        List<String> notes) {
    private static final int PIXELS_PER_CHARACTER = 8;
    private static final int PADDING = 12;
    private static final int ROW_HEIGHT = 26;
    private static final int MOST_RECTANGLES = 3000;

    /** Formulas need more room than their results. */
    private static final double FORMULA_ROOM = 2.4;

    record Column(String name, int number, int width) {}

    static GridView of(Sheet sheet, CellViews cells, Query query) {
        int frozen = sheet.layout().frozenRows();
        int top = query.integer("_top", 0, frozen, CellAddress.ROWS - 1);
        int left = query.integer("_left", 0, 0, CellAddress.COLUMNS - 1);
        int bottom = Math.min(top + query.integer("_rows", 55, 1, 300), CellAddress.ROWS);
        int right = Math.min(left + query.integer("_columns", 13, 1, 80), CellAddress.COLUMNS);
        double zoom = query.integer("_zoom", 100, 100, 200) / 100.0;
        double room = cells.showsFormulas() ? FORMULA_ROOM : 1;
        IntUnaryOperator pixels = characters -> (int) (zoom * (room * characters * PIXELS_PER_CHARACTER + PADDING));
        IntFunction<String> row = index -> cells.row(new CellRange(index, left, index, right - 1));
        Optional<CellRange> extent = sheet.cells().extent();
        return new GridView(
                top,
                left,
                extent.map(CellRange::rows).orElse(0),
                extent.map(CellRange::columns).orElse(0),
                (int) (zoom * ROW_HEIGHT),
                pixels.applyAsInt(Sheet.DEFAULT_WIDTH),
                sheet.layout().widths().entrySet().stream()
                        .map(entry -> entry.getKey() + ":" + pixels.applyAsInt(entry.getValue()))
                        .collect(Collectors.joining(" ")),
                filled(sheet),
                IntStream.range(left, right)
                        .mapToObj(column -> new Column(
                                CellAddress.columnName(column), column + 1, pixels.applyAsInt(sheet.width(column))))
                        .toList(),
                IntStream.range(0, frozen).mapToObj(row).collect(Collectors.joining()),
                IntStream.range(top, bottom).mapToObj(row).collect(Collectors.joining()),
                sheet.layout().notes());
    }

    private static String filled(Sheet sheet) {
        List<CellRange> rectangles = new ArrayList<>();
        Map<Integer, Integer> lastAtRow = new HashMap<>();
        for (int column : sheet.cells().filledColumns()) {
            for (CellRange stretch : sheet.cells().stretches(column)) {
                Integer index = lastAtRow.get(stretch.top());
                if (index != null
                        && rectangles.get(index).right() == column - 1
                        && rectangles.get(index).bottom() == stretch.bottom()) {
                    rectangles.set(index, rectangles.get(index).span(stretch));
                } else if (rectangles.size() < MOST_RECTANGLES) {
                    lastAtRow.put(stretch.top(), rectangles.size());
                    rectangles.add(stretch);
                }
            }
        }
        return rectangles.stream().map(CellRange::toString).collect(Collectors.joining(" "));
    }
}
