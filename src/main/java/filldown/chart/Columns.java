package filldown.chart;

import filldown.workbook.ChartDefinition;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Paints series as columns that stand side by side at each x. XChart has those only on an axis of categories. */
record Columns(List<Trace> traces, Scale x, Scale y, Picture.Frame frame) {
    private static final double FILLED_SHARE = 0.7;

    /** Columns stand on 0, and reach to both sides of their x. */
    static void makeRoom(
            List<Trace> traces, DoubleSummaryStatistics xs, DoubleSummaryStatistics ys, boolean logarithmic) {
        for (Trace trace : traces) {
            if (trace.style() == ChartDefinition.Style.COLUMNS
                    && trace.points().findAny().isPresent()) {
                double half = spacing(trace) / 2;
                trace.points()
                        .forEach(point -> DoubleStream.of(trace.x(point) - half, trace.x(point) + half)
                                .forEach(xs));
                ys.accept(logarithmic ? ys.getMin() : 0);
            }
        }
    }

    private static double spacing(Trace trace) {
        double[] sorted =
                trace.points().mapToDouble(trace::x).sorted().distinct().toArray();
        return IntStream.range(1, sorted.length)
                .mapToDouble(index -> sorted[index] - sorted[index - 1])
                .min()
                .orElse(1);
    }

    void paint(Trace trace, Graphics2D graphics) {
        List<Trace> columns = traces.stream()
                .filter(other -> other.style() == ChartDefinition.Style.COLUMNS)
                .toList();
        double group = FILLED_SHARE * Math.min(1, spacing(trace) / (x.high() - x.low())) * frame.width();
        double width = group / columns.size();
        double foot = top(y.isNativeLog() ? y.low() : 0);
        graphics.setColor(new Color(trace.colour()));
        trace.points()
                .filter(point -> Math.abs(x.share(trace.x(point)) - 0.5) <= 0.5)
                .forEach(point -> {
                    double left = frame.left()
                            + x.share(trace.x(point)) * frame.width()
                            - group / 2
                            + columns.indexOf(trace) * width;
                    double head = top(trace.y(point));
                    graphics.fill(new Rectangle2D.Double(
                            left, Math.min(head, foot), Math.max(0.5, width), Math.abs(head - foot)));
                });
    }

    private double top(double placed) {
        return frame.top() + (1 - Math.max(0, Math.min(1, y.share(placed)))) * frame.height();
    }
}
