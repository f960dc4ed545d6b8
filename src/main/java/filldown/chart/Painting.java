package filldown.chart;

import filldown.workbook.ChartDefinition;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** A plot on the scales that hold its points. Its picture is its series, painted over a {@link Backdrop}. */
final class Painting {
    private static final int FEW_POINTS = 24;
    private static final int MOST_LARGE_MARKERS = 120;

    private final Plot plot;
    private final Scale x;
    private final Scale y;
    private final List<Trace> traces;

    Painting(Plot plot) {
        this.plot = plot;
        DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
        plot.traces()
                .forEach(trace -> trace.points().forEach(index -> {
                    xs.accept(trace.x(index));
                    ys.accept(trace.y(index));
                }));
        Columns.makeRoom(plot.traces(), xs, ys, plot.y().logarithmic());
        this.x = Scale.of(plot.x(), xs, false);
        this.y = Scale.of(plot.y(), ys, true);
        this.traces = plot.traces().stream().map(trace -> trace.placed(x, y)).toList();
    }

    Picture draw(int width, int height, int density) {
        Backdrop.Drawn backdrop = new Backdrop(
                        plot.title(),
                        new Backdrop.Axis(plot.x().title(), x),
                        new Backdrop.Axis(plot.y().title(), y),
                        plot.gridlines(),
                        plot.mark().isPresent(),
                        Legend.keys(traces),
                        width,
                        height,
                        density)
                .drawn();
        return new Picture(
                backdrop.bitmap()
                        .beneath(layer -> paint(layer, backdrop.frame(), density))
                        .png(),
                backdrop.frame());
    }

    private void paint(BufferedImage layer, Picture.Frame frame, int density) {
        Graphics2D graphics = Look.graphics(layer, density);
        paintSeries(layer, graphics, frame, density);
        if (traces.stream().allMatch(trace -> trace.points().findAny().isEmpty())) {
            String words = "No numbers to plot";
            graphics.setColor(Look.MUTED);
            graphics.setFont(Look.TEXT);
            graphics.drawString(
                    words,
                    (float) (frame.left()
                            + (frame.width() - graphics.getFontMetrics().stringWidth(words)) / 2),
                    (float) (frame.top() + frame.height() / 3));
        }
        plot.mark().ifPresent(mark -> paintMark(graphics, mark, frame));
        graphics.dispose();
    }

    /** Where each point of a series lies, as its left and top; NaN for one that is not shown. */
    double[][] places(int series, Picture.Frame frame) {
        Trace trace = traces.get(series);
        return IntStream.range(0, trace.size())
                .mapToObj(point -> new double[] {
                    frame.left() + x.share(trace.x(point)) * frame.width(),
                    frame.top() + (1 - y.share(trace.y(point))) * frame.height()
                })
                .toArray(double[][]::new);
    }

    /** Equilibria and short series of data come last, so that no line that passes through them hides them. */
    private void paintSeries(BufferedImage layer, Graphics2D graphics, Picture.Frame frame, int density) {
        boolean crowded =
                traces.stream().anyMatch(trace -> trace.style().hasMarkers() && trace.size() > MOST_LARGE_MARKERS);
        IntStream.range(0, traces.size())
                .boxed()
                .sorted(Comparator.comparing(index -> isFew(traces.get(index))))
                .forEach(index -> {
                    Trace trace = traces.get(index);
                    if (trace.style() == ChartDefinition.Style.COLUMNS) {
                        new Columns(traces, x, y, frame).paint(trace, graphics);
                    } else {
                        new TracePainter(trace, x, y, frame, density)
                                .paint(layer, Look.marker(index), isFew(trace) ? 8 : crowded ? 4 : 7);
                    }
                });
    }

    private static boolean isFew(Trace trace) {
        return trace.style() == ChartDefinition.Style.POINTS && trace.size() <= FEW_POINTS;
    }

    private void paintMark(Graphics2D graphics, Plot.Mark mark, Picture.Frame frame) {
        double share = x.share(x.place(mark.x()));
        double left = frame.left() + share * frame.width();
        if (share >= 0 && share <= 1) {
            graphics.setColor(new Color(mark.colour()));
            graphics.setStroke(Look.stroke(ChartDefinition.Style.LINES, 1));
            graphics.draw(new Line2D.Double(left, frame.top(), left, frame.top() + frame.height()));
        }
    }
}
