package filldown.chart;

import filldown.calc.Values;
import filldown.formula.ErrorCode;
import filldown.formula.SheetCell;
import filldown.formula.SheetRange;
import filldown.formula.Value;
import filldown.workbook.ChartDefinition;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads a chart's series out of the cells, and keeps account of the points that cannot be drawn. */
final class SeriesReader {
    private record Omitted(SheetCell first, int count) {}

    private final ChartDefinition chart;
    private final Values values;
    private final Map<String, Omitted> omittedByCause = new LinkedHashMap<>();

    SeriesReader(ChartDefinition chart, Values values) {
        this.chart = chart;
        this.values = values;
    }

    Trace read(int index) {
        ChartDefinition.Series series = chart.series().get(index);
        int size = values.filledLength(series.y());
        double[] xs = new double[size];
        double[] ys = new double[size];
        // As in Excel, points whose x values are all words are numbered.
        SheetRange xCells = Optional.ofNullable(series.x())
                .filter(cells ->
                        IntStream.range(0, size).anyMatch(point -> values.get(cells.cell(point)) instanceof Value.Num))
                .orElse(null);
        for (int point = 0; point < size; point++) {
            ys[point] = coordinate(series.y().cell(point), chart.y());
            xs[point] =
                    xCells == null || Double.isNaN(ys[point]) ? point + 1 : coordinate(xCells.cell(point), chart.x());
        }
        return new Trace(values.seriesName(chart, index), xs, ys, series.style(), ChartDefinition.colour(index));
    }

    /** An empty cell, empty text and #N/A are the usual ways to ask for a gap, so they pass without a word. */
    private double coordinate(SheetCell cell, ChartDefinition.Axis axis) {
        Value value = values.get(cell);
        if (value instanceof Value.Num number) {
            return onAxis(number.value(), cell, axis);
        } else if (value instanceof Value.Err error && error.code() != ErrorCode.NA) {
            omit("the cell holds " + error.code(), cell);
        } else if (!(value instanceof Value.Err) && !value.plainText().isEmpty()) {
            omit("the cell holds no number", cell);
        }
        return Double.NaN;
    }

    private double onAxis(double number, SheetCell cell, ChartDefinition.Axis axis) {
        if (axis.logarithmic() && number <= 0) {
            omit("a log axis cannot show 0 or less", cell);
            return Double.NaN;
        } else if (number < Objects.requireNonNullElse(axis.min(), number)
                || number > Objects.requireNonNullElse(axis.max(), number)) {
            omit("the value lies outside the axis bounds", cell);
        }
        return number;
    }

    private void omit(String cause, SheetCell cell) {
        omittedByCause.merge(cause, new Omitted(cell, 1), (old, next) -> new Omitted(old.first(), old.count() + 1));
    }

    List<String> omissions() {
        List<String> sentences = new ArrayList<>();
        omittedByCause.forEach((cause, omitted) -> sentences.add(
                omitted.count() == 1
                        ? omitted.first().address() + " is left out: " + cause + "."
                        : String.format(
                                Locale.US,
                                "%,d points are left out, the first at %s: %s.",
                                omitted.count(),
                                omitted.first().address(),
                                cause)));
        return sentences;
    }
}
