package filldown.workbook;

import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.formula.SheetCell;
import filldown.formula.SheetRange;
import filldown.formula.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Reads a selection as chart data. Its lines are its columns, or its rows where it is wider than tall. Only the longest
 * stretch of numbers is taken, so that whole columns can be selected although constants stand above the table.
 */
final class ChartSelection {
    private final Sheet sheet;
    private final List<CellRange> selection;
    private final CellRange filled;
    private final boolean down;

    ChartSelection(Sheet sheet, List<CellRange> selection) {
        this.sheet = sheet;
        this.selection = selection;
        this.filled = selection.stream()
                .flatMap(range -> sheet.cells().runsIn(range).stream())
                .map(Run::range)
                .reduce(CellRange::span)
                .orElseThrow(ChartSelection::nothingToPlot);
        this.down = filled.rows() >= filled.columns();
    }

    ChartDefinition chart(ChartDefinition.Style style) {

        List<CellRange> lines = lines();
        SheetRange x = lines.size() == 1 ? null : new SheetRange(sheet.name(), lines.get(0));
        List<ChartDefinition.Series> series = new ArrayList<>();
        for (CellRange line : x == null ? lines : lines.subList(1, lines.size())) {
            SheetCell nameCell = headingCell(line)
                    .map(cell -> new SheetCell(sheet.name(), cell))
                    .orElse(null);
            series.add(new ChartDefinition.Series("", nameCell, x, new SheetRange(sheet.name(), line), style));
        }
        return new ChartDefinition(
                "",
                sheet.name(),
                ChartDefinition.Axis.titled(x == null ? "" : heading(x.range())),
                ChartDefinition.Axis.titled(
                        series.size() == 1 ? heading(series.get(0).y().range()) : ""),
                true,
                series);
    }

    private List<CellRange> lines() {
        List<Integer> across = selection.stream()
                .flatMap(range -> (down
                                ? IntStream.rangeClosed(
                                        Math.max(range.left(), filled.left()), Math.min(range.right(), filled.right()))
                                : IntStream.rangeClosed(
                                        Math.max(range.top(), filled.top()), Math.min(range.bottom(), filled.bottom())))
                        .boxed())
                .distinct()
                .sorted()
                .toList();
        Limit.SERIES.check(across.size() - 1L);
        int[] stretch = across.stream()
                .map(this::longestStretch)
                .filter(found -> found[1] >= found[0])
                .findFirst()
                .orElseThrow(ChartSelection::nothingToPlot);
        return across.stream()
                .filter(line -> IntStream.rangeClosed(stretch[0], stretch[1]).anyMatch(place -> isNumeric(line, place)))
                .map(line -> down
                        ? new CellRange(stretch[0], line, stretch[1], line)
                        : new CellRange(line, stretch[0], line, stretch[1]))
                .toList();
    }

    /** The first and last place of the stretch, between headings, that holds the most numbers. */
    private int[] longestStretch(int line) {
        int[] best = {0, -1};
        int bestCount = 0;
        int start = 0;
        int count = 0;
        for (int place = down ? filled.top() : filled.left();
                place <= (down ? filled.bottom() : filled.right());
                place++) {
            if (isNumeric(line, place)) {
                start = count++ == 0 ? place : start;
                if (count > bestCount) {
                    bestCount = count;
                    best = new int[] {start, place};
                }
            } else if (constant(line, place) instanceof Value.Text) {
                count = 0;
            }
        }
        return best;
    }

    private boolean isNumeric(int line, int place) {
        return constant(line, place) instanceof Value.Num
                || sheet.formula(down ? place : line, down ? line : place) != null;
    }

    private Value constant(int line, int place) {
        return sheet.constant(down ? place : line, down ? line : place);
    }

    private Optional<CellAddress> headingCell(CellRange line) {
        int row = down ? line.top() - 1 : line.top();
        int column = down ? line.left() : line.left() - 1;
        return Labels.at(sheet, row, column).map(label -> new CellAddress(row, column));
    }

    private String heading(CellRange line) {
        return headingCell(line)
                .flatMap(cell -> Labels.at(sheet, cell.row(), cell.column()))
                .orElse("");
    }

    private static Refusal nothingToPlot() {
        return new Refusal("The selection holds no numbers. Select the columns to plot, with the x values first.");
    }
}
