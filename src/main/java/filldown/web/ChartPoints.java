package filldown.web;

import filldown.calc.Values;
import filldown.chart.Picture;
import filldown.chart.Plot;
import filldown.formula.SheetCell;
import filldown.formula.SheetRange;
import filldown.workbook.ChartDefinition;
import java.util.ArrayList;
import java.util.List;

/** The points of a drawn chart, for the page to name the one under the pointer. */
record ChartPoints(List<Point> points) {
    private static final int MOST_IN_A_SERIES = 1000;

    record Point(float left, float top, String sheet, String cell, String label) {}

    static ChartPoints of(ChartDefinition chart, Values values, Picture picture) {
        List<double[][]> places = Plot.of(chart, values).places(picture);
        List<Point> points = new ArrayList<>();
        for (int index = 0; index < chart.series().size(); index++) {
            ChartDefinition.Series series = chart.series().get(index);
            double[][] own = places.get(index);
            SheetRange xs = series.x();
            for (int point = 0; point < own.length; point += 1 + own.length / MOST_IN_A_SERIES) {
                if (Double.isFinite(own[point][0] + own[point][1])) {
                    SheetCell cell = series.y().cell(point);
                    String label = values.seriesName(chart, index) + ": ("
                            + (xs == null ? point + 1 : values.text(xs.cell(point))) + ", " + values.text(cell) + ")";
                    points.add(new Point(
                            (float) own[point][0],
                            (float) own[point][1],
                            cell.sheet(),
                            cell.address().toString(),
                            label));
                }
            }
        }
        return new ChartPoints(points);
    }
}
