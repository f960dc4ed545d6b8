package filldown.chart;

import filldown.workbook.ChartDefinition;
import java.util.Arrays;
import java.util.stream.IntStream;

/** One series, ready to draw. A point whose y is NaN is a gap. */
final class Trace {
    private final String name;
    private final double[] xs;
    private final double[] ys;
    private final ChartDefinition.Style style;
    private final int colour;

    /**
     * The arrays are kept, not copied.
     *
     * @param name empty to stay out of the legend
     * @param colour as RGB
     */
    Trace(String name, double[] xs, double[] ys, ChartDefinition.Style style, int colour) {
        this.name = name;
        this.xs = xs;
        this.ys = ys;
        this.style = style;
        this.colour = colour;
    }

    String name() {
        return name;
    }

    ChartDefinition.Style style() {
        return style;
    }

    int colour() {
        return colour;
    }

    int size() {
        return xs.length;
    }

    double x(int index) {
        return xs[index];
    }

    double y(int index) {
        return ys[index];
    }

    /** The indices of the points that are not gaps. */
    IntStream points() {
        return IntStream.range(0, size()).filter(index -> Double.isFinite(xs[index]) && Double.isFinite(ys[index]));
    }

    Trace restyled(String newName, ChartDefinition.Style newStyle, int newColour) {
        return new Trace(newName, xs, ys, newStyle, newColour);
    }

    Trace placed(Scale x, Scale y) {
        double[] placedXs = new double[size()];
        double[] placedYs = new double[size()];
        Arrays.fill(placedXs, x.low());
        Arrays.fill(placedYs, Double.NaN);
        points().forEach(index -> {
            placedXs[index] = x.place(xs[index]);
            placedYs[index] = y.place(ys[index]);
        });
        return new Trace(name, placedXs, placedYs, style, colour);
    }

    double[] ys() {
        return ys;
    }
}
