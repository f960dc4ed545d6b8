package filldown.chart;

import com.pngencoder.PngEncoder;
import filldown.workbook.ChartDefinition;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** One picture of a plot. XChart's charts are not thread-safe, so each picture makes its own. */
final class Painting {
    /** XChart takes about 0.1 ms for a marker, so longer series go to {@link DenseTrace}. */
    private static final int MOST_POINTS = 1200;

    private static final int FEW_POINTS = 24;
    private static final int ALIGNED_MARGIN = 86;

    private final Plot plot;
    private final int width;
    private final int height;
    private final int density;
    private final Scale x;
    private final Scale y;
    private final List<Trace> traces;

    Painting(Plot plot, int width, int height, int density) {
        this.plot = plot;
        this.width = width;
        this.height = height;
        this.density = density;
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

    Picture draw() {
        BufferedImage image = new BufferedImage(width * density, height * density, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.scale(density, density);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        Picture.Frame frame = paint(graphics, image);
        graphics.dispose();
        byte[] png = new PngEncoder()
                .withBufferedImage(image)
                .withCompressionLevel(1)
                .withMultiThreadedCompressionEnabled(false)
                .toBytes();
        return new Picture(png, frame);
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

    private Picture.Frame paint(Graphics2D graphics, BufferedImage image) {
        Legend legend = new Legend(traces, graphics.getFontMetrics(Look.TEXT), width);
        int chartHeight = Math.max(height / 2, height - legend.height());
        XYChart chart = chart(chartHeight, fittedTitleFont(graphics));
        chart.paint((Graphics2D) graphics.create(), width, chartHeight);
        legend.paint(graphics, chartHeight);
        double left = chart.getScreenXFromChart(x.low());
        double top = chart.getScreenYFromChart(y.high());
        Picture.Frame frame = new Picture.Frame(
                left, top, chart.getScreenXFromChart(x.high()) - left, chart.getScreenYFromChart(y.low()) - top);
        Rectangle2D area = new Rectangle2D.Double(
                left * density, top * density, frame.width() * density, frame.height() * density);
        traces.stream().filter(Painting::isPaintedByUs).forEach(trace -> {
            if (trace.style() == ChartDefinition.Style.COLUMNS) {
                new Columns(traces, x, y, frame).paint(trace, graphics);
            } else {
                new DenseTrace(trace, x, y, area).paint(image, density);
            }
        });
        repaintFewPoints(graphics, frame);
        if (traces.stream().allMatch(trace -> trace.points().findAny().isEmpty())) {
            String words = "No numbers to plot";
            graphics.setColor(Look.MUTED);
            graphics.setFont(Look.TEXT);
            graphics.drawString(words, (width - graphics.getFontMetrics().stringWidth(words)) / 2, chartHeight / 3);
        }
        plot.mark().ifPresent(mark -> paintMark(graphics, mark, frame));
        return frame;
    }

    /** Equilibria and short series of data must not end up under the lines that pass through them. */
    private void repaintFewPoints(Graphics2D graphics, Picture.Frame frame) {
        for (int index = 0; index < traces.size(); index++) {
            Trace trace = traces.get(index);
            Marker marker = Look.marker(index);
            graphics.setColor(new Color(trace.colour()));
            trace.points()
                    .filter(point -> trace.style() == ChartDefinition.Style.POINTS && trace.size() <= FEW_POINTS)
                    .mapToObj(point -> new double[] {x.share(trace.x(point)), y.share(trace.y(point))})
                    .filter(shares -> Arrays.stream(shares).allMatch(share -> share >= 0 && share <= 1))
                    .forEach(shares -> marker.paint(
                            graphics,
                            frame.left() + shares[0] * frame.width(),
                            frame.top() + (1 - shares[1]) * frame.height(),
                            8));
        }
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

    /** XChart also starts the dashes afresh at every point, which makes a smooth dashed curve look solid. */
    private static boolean isPaintedByUs(Trace trace) {
        return trace.size() > MOST_POINTS
                || trace.style() == ChartDefinition.Style.COLUMNS
                || trace.style() == ChartDefinition.Style.DASHED && trace.size() > 1;
    }

    private Font fittedTitleFont(Graphics2D graphics) {
        float needed = graphics.getFontMetrics(Look.TITLE).stringWidth(plot.title());
        return Look.TITLE.deriveFont(Math.max(9, Look.TITLE.getSize2D() * Math.min(1, (width - 90) / needed)));
    }

    private XYChart chart(int chartHeight, Font titleFont) {
        XYChart chart = new XYChart(width, chartHeight);
        chart.setTitle(plot.title());
        chart.setXAxisTitle(plot.x().title());
        chart.setYAxisTitle(plot.y().title());
        style(chart.getStyler(), titleFont);
        scale(chart.getStyler());
        // An unseen series keeps XChart from throwing on a chart without points. Its points are unevenly spaced, or
        // XChart would put the ticks on the data.
        XYSeries frame = chart.addSeries(
                "frame",
                new double[] {x.low(), x.low(), x.low() + (x.high() - x.low()) / Math.PI, x.high()},
                new double[] {y.low(), y.low(), y.low() + (y.high() - y.low()) / Math.PI, y.high()});
        frame.setMarker(SeriesMarkers.NONE);
        frame.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
        for (int index = 0; index < traces.size(); index++) {
            Trace trace = traces.get(index);
            if (!isPaintedByUs(trace) && trace.points().findAny().isPresent()) {
                addSeries(chart, trace, index);
            }
        }
        return chart;
    }

    /** Series are keyed by number, as XChart throws on a repeated name. */
    private static void addSeries(XYChart chart, Trace trace, int index) {
        XYSeries series = chart.addSeries(Integer.toString(index), trace.xs(), trace.ys());
        series.setXYSeriesRenderStyle(
                switch (trace.style()) {
                    case POINTS, COLUMNS -> XYSeries.XYSeriesRenderStyle.Scatter;
                    case STEPS -> XYSeries.XYSeriesRenderStyle.Step;
                    case LINES, BOTH, DASHED -> XYSeries.XYSeriesRenderStyle.Line;
                });
        series.setLineColor(new Color(trace.colour()));
        series.setLineStyle(Look.stroke(trace.style(), 1));
        series.setMarkerColor(new Color(trace.colour()));
        series.setMarker(trace.style().hasMarkers() || trace.size() == 1 ? Look.marker(index) : SeriesMarkers.NONE);
    }

    private void style(XYStyler styler, Font titleFont) {
        int mostMarkers = traces.stream()
                .filter(trace -> trace.style().hasMarkers())
                .mapToInt(Trace::size)
                .max()
                .orElse(0);
        styler.setMarkerSize(mostMarkers > 120 ? 4 : 7);
        styler.setChartBackgroundColor(Color.WHITE);
        styler.setChartFontColor(Look.INK);
        styler.setChartPadding(10);
        styler.setChartTitleFont(titleFont);
        styler.setChartTitleVisible(!plot.title().isEmpty());
        styler.setLegendVisible(false);
        styler.setPlotBorderColor(Look.FRAME);
        styler.setPlotContentSize(0.94);
        styler.setPlotGridLinesVisible(plot.gridlines());
        styler.setPlotGridLinesColor(Look.GRID);
        styler.setPlotGridLinesStroke(new BasicStroke(1));
        styler.setPlotMargin(0);
        styler.setAxisTitleFont(Look.TEXT.deriveFont(13f));
        styler.setAxisTitlePadding(8);
        styler.setChartTitlePadding(8);
        styler.setYAxisLabelAlignment(AxesChartStyler.TextAlignment.Right);
        styler.setAxisTickLabelsFont(Look.TEXT);
        styler.setAxisTickLabelsColor(Look.MUTED);
        styler.setAxisTickMarksColor(Look.FRAME);
        styler.setAxisTicksLineVisible(false);
        plot.mark().ifPresent(any -> styler.setYAxisLeftWidthHint(ALIGNED_MARGIN));
    }

    private void scale(XYStyler styler) {
        styler.setXAxisMin(x.low());
        styler.setXAxisMax(x.high());
        styler.setXAxisLogarithmic(x.isNativeLog());
        styler.setXAxisLogarithmicDecadeOnly(true);
        styler.setXAxisTickLabelsFormattingFunction(x::label);
        styler.setXAxisTickMarkSpacingHint(60);
        styler.setYAxisMin(y.low());
        styler.setYAxisMax(y.high());
        styler.setYAxisLogarithmic(y.isNativeLog());
        styler.setYAxisLogarithmicDecadeOnly(y.spansManyDecades());
        styler.setYAxisTickLabelsFormattingFunction(y::label);
        styler.setYAxisTickMarkSpacingHint(36);
    }
}
