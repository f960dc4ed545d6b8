package filldown.exchange;

import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.workbook.CellStyle;
import filldown.workbook.Content;
import filldown.workbook.Layer;
import filldown.workbook.Limit;
import filldown.workbook.Refusal;
import filldown.workbook.Run;
import filldown.workbook.Sheet;
import filldown.workbook.SheetLayout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;

/** Gathers the cells of a sheet as a file gives them, row by row, and joins equal neighbours into runs as it goes. */
final class SheetBuilder {
    private static final int WIDEST = 100;
    private static final int MOST_MERGES = 2000;

    private final String name;
    private final AtomicInteger filled;
    private final Map<Integer, List<Run<Content>>> cells = new HashMap<>();
    private final Map<Integer, List<Run<CellStyle>>> styles = new HashMap<>();
    private final SortedMap<Integer, Integer> widths = new TreeMap<>();
    private final List<CellRange> merges = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private int styleRuns;
    private int frozenRows;

    /** @param filled counts the cells of the whole workbook */
    SheetBuilder(String name, AtomicInteger filled) {
        this.name = name;
        this.filled = filled;
    }

    String name() {
        return name;
    }

    void put(CellAddress cell, Content content) {
        if (filled.incrementAndGet() > Limit.CELLS.most()) {
            throw new Refusal(String.format(
                    Locale.US,
                    "This file has more than %,d filled cells, which is the limit. Open a part of it.",
                    Limit.CELLS.most()));
        }
        append(cells, cell, content);
    }

    /** The content of the cell that was put last in a column. */
    Optional<Content> lastIn(int column) {
        return Optional.ofNullable(cells.get(column))
                .map(runs -> runs.get(runs.size() - 1).item());
    }

    void style(CellAddress cell, CellStyle style) {
        if (!style.equals(CellStyle.PLAIN) && styleRuns < Limit.CELLS.most() && append(styles, cell, style)) {
            styleRuns++;
        }
    }

    /** @param width as a file counts it, with about 0.7 of a character for padding */
    void width(int column, double width) {
        int characters = (int) Math.min(WIDEST, width + 0.25);
        if (characters > 0 && characters != Sheet.DEFAULT_WIDTH) {
            widths.put(column, characters);
        }
    }

    void merge(CellRange range) {
        if (merges.size() < MOST_MERGES && range.size() > 1 && merges.stream().noneMatch(range::overlaps)) {
            merges.add(range);
        }
    }

    void note(String text) {
        if (!text.isBlank() && notes.size() < MOST_MERGES) {
            notes.add(text.substring(0, Math.min(text.length(), Limit.TEXT.most()))
                    .strip());
        }
    }

    void freeze(int rows) {
        frozenRows = rows <= SheetLayout.MOST_FROZEN_ROWS ? Math.max(0, rows) : 0;
    }

    Sheet build() {
        // A width for every column of the sheet is its default width in disguise.
        widths.keySet().removeIf(column -> column > cells.keySet().stream().reduce(0, Math::max) + 2);
        return Sheet.named(name)
                .withCells(layer(cells))
                .withStyles(layer(styles))
                .withLayout(new SheetLayout(widths, frozenRows, merges, notes));
    }

    private static <T> Layer<T> layer(Map<Integer, List<Run<T>>> columns) {
        return Layer.of(columns.values().stream().flatMap(List::stream).toList());
    }

    /** Tells whether a new run began. */
    private static <T> boolean append(Map<Integer, List<Run<T>>> columns, CellAddress cell, T item) {
        List<Run<T>> runs = columns.computeIfAbsent(cell.column(), column -> new ArrayList<>());
        Run<T> above = runs.isEmpty() ? null : runs.get(runs.size() - 1);
        if (above != null && above.bottom() + 1 == cell.row() && above.item().equals(item)) {
            runs.set(runs.size() - 1, new Run<>(cell.column(), above.top(), cell.row(), above.item()));
            return false;
        }
        return runs.add(Run.at(cell, item));
    }
}
