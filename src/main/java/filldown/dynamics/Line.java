package filldown.dynamics;

import filldown.calc.Values;
import filldown.formula.CellAddress;
import filldown.formula.Formula;
import filldown.formula.SheetCell;
import filldown.formula.Value;
import filldown.workbook.Content;
import filldown.workbook.Run;
import filldown.workbook.Sheet;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Two or more cells of one lane that share a formula, from position {@code first} to {@code last}. */
record Line(String sheet, Way way, int lane, int first, int last, Formula formula) {
    /** The most steps that a rule may look back. */
    static final int LONGEST_LAG = 20;

    /** The line through this place, or else the one that it holds a start value or the heading of. */
    static Optional<Line> from(Sheet sheet, Way way, int lane, int position) {
        return IntStream.rangeClosed(position, position + LONGEST_LAG)
                .takeWhile(place ->
                        sheet.cells().runAt(way.row(lane, place), way.column(lane, place)) != null || place == position)
                .mapToObj(place -> through(sheet, way, lane, place))
                .flatMap(Optional::stream)
                .findFirst();
    }

    static Optional<Line> through(Sheet sheet, Way way, int lane, int position) {
        Formula formula = sheet.formula(way.row(lane, position), way.column(lane, position));
        if (formula == null) {
            return Optional.empty();
        }
        int first = end(sheet, way, lane, position, -1);
        int last = end(sheet, way, lane, position, 1);
        return first < last ? Optional.of(new Line(sheet.name(), way, lane, first, last, formula)) : Optional.empty();
    }

    private static int end(Sheet sheet, Way way, int lane, int from, int stride) {
        Run<Content> run = Objects.requireNonNull(sheet.cells().runAt(way.row(lane, from), way.column(lane, from)));
        if (way.isVertical()) {
            return way.position(stride * way.row(lane, 1) > 0 ? run.range().last() : run.first());
        }
        int position = from;
        while (((Content.Calculated) run.item())
                .formula()
                .equals(sheet.formula(lane, way.column(lane, position + stride)))) {
            position += stride;
        }
        return position;
    }

    int middle() {
        return last - (last - first) / 2;
    }

    SheetCell cell(int position) {
        return new SheetCell(sheet, way.cell(lane, position).orElseThrow());
    }

    /** Blank outside the sheet. */
    Value value(Values values, int position) {
        return way.cell(lane, position).map(cell -> values.get(sheet, cell)).orElse(Value.BLANK);
    }

    /** As in "column B" or "row 17". */
    String name() {
        return way.isVertical() ? "column " + CellAddress.columnName(lane) : "row " + (lane + 1);
    }

    /** The nearest text before the line. */
    Optional<String> heading(Values values) {
        return IntStream.rangeClosed(1, LONGEST_LAG + 2)
                .mapToObj(back -> value(values, first - back))
                .filter(value ->
                        value instanceof Value.Text text && text.value().matches("(?s).*\\p{L}.*"))
                .map(Value::plainText)
                .findFirst();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Line line
                && line.sheet.equals(sheet)
                && line.way == way
                && line.lane == lane
                && line.first == first;
    }

    @Override
    public int hashCode() {
        return 31 * lane + first;
    }
}
