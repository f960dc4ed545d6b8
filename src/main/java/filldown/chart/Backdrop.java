package filldown.chart;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.List;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * All of a chart but its series: the titles, axes, gridlines and legend. Axes end on round numbers, so most edits
 * leave it as it was, and it is drawn once for all of them.
 *
 * @param aligned whether the y labels get a fixed room, so that two charts line up
 */
record Backdrop(
        String title,
        Axis x,
        Axis y,
        boolean gridlines,
        boolean aligned,
        List<Legend.Key> keys,
        int width,
        int height,
        int density) {
    private static final int ALIGNED_MARGIN = 86;
    private static final long CACHE_BYTES = 32_000_000;
    private static final Cache<Backdrop, Drawn> DRAWN = Caffeine.newBuilder()
            .maximumWeight(CACHE_BYTES)
            .<Backdrop, Drawn>weigher((backdrop, drawn) -> drawn.bitmap().size())
            .build();

    record Axis(String title, Scale scale) {}

    record Drawn(Bitmap bitmap, Picture.Frame frame) {}

    Drawn drawn() {
        return DRAWN.get(this, Backdrop::draw);
    }

    /** XChart's charts are not thread-safe, so each picture makes its own. */
    private Drawn draw() {
        XYChart chart = chart();
        Bitmap bitmap = Bitmap.white(width * density, height * density).beneath(layer -> {
            Graphics2D graphics = Look.graphics(layer, density);
            Legend legend = new Legend(keys, graphics.getFontMetrics(Look.TEXT), width);
            int chartHeight = Math.max(height / 2, height - legend.height());
            chart.getStyler().setChartTitleFont(fittedTitleFont(graphics));
            chart.paint((Graphics2D) graphics.create(), width, chartHeight);
            legend.paint(graphics, chartHeight);
            graphics.dispose();
        });
        double left = chart.getScreenXFromChart(x.scale().low());
        double top = chart.getScreenYFromChart(y.scale().high());
        return new Drawn(
                bitmap,
                new Picture.Frame(
                        left,
                        top,
                        chart.getScreenXFromChart(x.scale().high()) - left,
                        chart.getScreenYFromChart(y.scale().low()) - top));
    }

    private Font fittedTitleFont(Graphics2D graphics) {
        float needed = graphics.getFontMetrics(Look.TITLE).stringWidth(title);
        return Look.TITLE.deriveFont(Math.max(9, Look.TITLE.getSize2D() * Math.min(1, (width - 90) / needed)));
    }

    private XYChart chart() {
        XYChart chart = new XYChart(width, height);
        chart.setTitle(title);
        chart.setXAxisTitle(x.title());
        chart.setYAxisTitle(y.title());
        style(chart.getStyler());
        scale(chart.getStyler(), x.scale(), y.scale());
        XYSeries unseen = chart.addSeries("frame", across(x.scale()), across(y.scale()));
        unseen.setMarker(SeriesMarkers.NONE);
        unseen.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
        return chart;
    }

    /** XChart throws on a chart without points. They are unevenly spaced, or it would put the ticks on them. */
    private static double[] across(Scale scale) {
        return new double[] {
            scale.low(), scale.low(), scale.low() + (scale.high() - scale.low()) / Math.PI, scale.high()
        };
    }

    private void style(XYStyler styler) {
        styler.setChartBackgroundColor(Look.CLEAR);
        styler.setPlotBackgroundColor(Look.CLEAR);
        styler.setChartFontColor(Look.INK);
        styler.setChartPadding(10);

        styler.setChartTitleVisible(!title.isEmpty());
        styler.setLegendVisible(false);
        styler.setPlotBorderColor(Look.FRAME);
        styler.setPlotContentSize(0.94);
        styler.setPlotGridLinesVisible(gridlines);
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
        if (aligned) {
            styler.setYAxisLeftWidthHint(ALIGNED_MARGIN);
        }
    }

    private static void scale(XYStyler styler, Scale x, Scale y) {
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
