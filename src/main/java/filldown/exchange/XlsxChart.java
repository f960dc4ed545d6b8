package filldown.exchange;

import filldown.calc.Values;
import filldown.formula.CellAddress;
import filldown.formula.NumberFormat;
import filldown.formula.SheetCell;
import filldown.formula.SheetRange;
import filldown.formula.Value;
import filldown.workbook.ChartDefinition;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xddf.usermodel.PresetLineDash;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFNoFillProperties;
import org.apache.poi.xddf.usermodel.XDDFPresetLineDash;
import org.apache.poi.xddf.usermodel.XDDFShapeProperties;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisCrosses;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickLabelPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickMark;
import org.apache.poi.xddf.usermodel.chart.BarDirection;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.DisplayBlanks;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.ScatterStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFBarChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFChartAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFNumericalDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFScatterChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTNumFmt;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTScatterSer;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTTrendline;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTValAx;
import org.openxmlformats.schemas.drawingml.x2006.chart.STTrendlineType;

/** Writes one native scatter chart. Nothing is left to POI's defaults, several of which Excel rejects or misdraws. */
final class XlsxChart {
    private static final int AXIS_COLOUR = 0x8A96A3;
    private static final int GRID_COLOUR = 0xE1E6EB;

    /** A chart holds a copy of its points for previews. A long one goes without, and is drawn from the cells. */
    private static final int MOST_CACHED_POINTS = 5000;

    private static final List<MarkerStyle> MARKERS =
            List.of(MarkerStyle.CIRCLE, MarkerStyle.SQUARE, MarkerStyle.DIAMOND, MarkerStyle.TRIANGLE);

    private final ChartDefinition chart;
    private final Values values;

    XlsxChart(ChartDefinition chart, Values values) {
        this.chart = chart;
        this.values = values;
    }

    void write(XSSFChart target) {
        if (!chart.title().isEmpty()) {
            target.setTitleText(XmlText.legal(chart.title()));
            target.setTitleOverlay(false);
            target.getFormattedTitle().getParagraph(0).getTextRuns().forEach(run -> {
                run.setFontSize(13.0);
                run.setBold(true);
            });
        }
        target.setAutoTitleDeleted(chart.title().isEmpty());
        target.displayBlanksAs(DisplayBlanks.GAP);
        target.getCTChartSpace().addNewRoundedCorners().setVal(false);
        boolean columns = chart.series().stream().allMatch(series -> series.style() == ChartDefinition.Style.COLUMNS);
        XDDFChartAxis x =
                columns ? target.createCategoryAxis(AxisPosition.BOTTOM) : target.createValueAxis(AxisPosition.BOTTOM);
        XDDFValueAxis y = target.createValueAxis(AxisPosition.LEFT);
        dress(x, columns ? ChartDefinition.Axis.titled(chart.x().title()) : chart.x());
        dress(y, chart.y());
        y.setCrossBetween(columns ? AxisCrossBetween.BETWEEN : AxisCrossBetween.MIDPOINT_CATEGORY);
        // Labels would otherwise take the decimals of the cells.
        for (CTValAx axis : target.getCTChart().getPlotArea().getValAxList()) {
            CTNumFmt labels = axis.addNewNumFmt();
            labels.setFormatCode(NumberFormat.GENERAL.code());
            labels.setSourceLinked(false);
        }
        XDDFChartData data = target.createData(columns ? ChartTypes.BAR : ChartTypes.SCATTER, x, y);
        if (data instanceof XDDFBarChartData bars) {
            bars.setBarDirection(BarDirection.COL);
        } else {
            ((XDDFScatterChartData) data).setStyle(ScatterStyle.LINE_MARKER);
        }
        data.setVaryColors(false);
        IntStream.range(0, chart.series().size()).forEach(index -> addSeries(data, index));
        // The chart's own plot() would also copy every point into a second workbook, which only Word needs.
        IntStream.range(0, data.getSeriesCount())
                .forEach(index -> data.getSeries(index).plot());
        if (chart.series().size() > 1) {
            target.getOrAddLegend().setPosition(LegendPosition.BOTTOM);
            target.getOrAddLegend().setOverlay(false);
        }
    }

    private void dress(XDDFChartAxis axis, ChartDefinition.Axis definition) {
        axis.setCrosses(AxisCrosses.AUTO_ZERO);

        // Labels stay at the edge when negative values move the axis itself into the plot.
        axis.setTickLabelPosition(AxisTickLabelPosition.LOW);
        axis.setMajorTickMark(AxisTickMark.OUT);
        axis.getOrAddShapeProperties().setLineProperties(line(AXIS_COLOUR, 0.75));
        if (!definition.title().isEmpty()) {
            axis.setTitle(XmlText.legal(definition.title()));
        }
        if (chart.gridlines()) {
            axis.getOrAddMajorGridProperties().setLineProperties(line(GRID_COLOUR, 0.5));
        }
        if (definition.logarithmic()) {
            axis.setLogBase(10);
        }
        Optional.ofNullable(definition.min()).ifPresent(axis::setMinimum);
        Optional.ofNullable(definition.max()).ifPresent(axis::setMaximum);
    }

    private void addSeries(XDDFChartData data, int index) {
        ChartDefinition.Series definition = chart.series().get(index);
        int points = values.filledLength(definition.y());
        SheetRange x = definition.x();
        XDDFDataSource<?> xs = x == null
                ? XDDFDataSourcesFactory.fromArray(IntStream.rangeClosed(1, points)
                        .asDoubleStream()
                        .boxed()
                        .toArray(Double[]::new))
                : values.get(x.cell(0)) instanceof Value.Text
                        ? XDDFDataSourcesFactory.fromArray(
                                IntStream.range(0, points)
                                        .mapToObj(point -> XmlText.legal(values.text(x.cell(point))))
                                        .toArray(String[]::new),
                                x.asFormula().printForFile(CellAddress.A1),
                                x.range().left())
                        : source(x, points);
        XDDFChartData.Series series = data.addSeries(xs, source(definition.y(), points));
        SheetCell name = definition.nameCell();
        series.setTitle(
                XmlText.legal(values.seriesName(chart, index)),
                name == null
                        ? null
                        : new CellReference(
                                name.sheet(),
                                name.address().row(),
                                name.address().column(),
                                true,
                                true));
        int colour = ChartDefinition.colour(index);
        if (series instanceof XDDFScatterChartData.Series scatter) {
            dress(scatter, definition, index, points);
        } else {
            series.setFillProperties(solid(colour));
        }
        Optional.ofNullable(definition.trend())
                .ifPresent(trend -> addTrend(
                        trend,
                        colour,
                        series instanceof XDDFBarChartData.Series bars
                                ? bars.getCTBarSer().addNewTrendline()
                                : ((XDDFScatterChartData.Series) series)
                                        .getCTScatterSer()
                                        .addNewTrendline()));
    }

    private static void addTrend(ChartDefinition.Trend trend, int colour, CTTrendline element) {
        new XDDFShapeProperties(element.addNewSpPr()).setLineProperties(line(colour, 1));
        element.addNewTrendlineType()
                .setVal(
                        switch (trend) {
                            case LINEAR -> STTrendlineType.LINEAR;
                            case EXPONENTIAL -> STTrendlineType.EXP;
                            case LOGARITHMIC -> STTrendlineType.LOG;
                            case POWER -> STTrendlineType.POWER;
                            default -> STTrendlineType.POLY;
                        });
        if (trend.degree() > 1) {
            element.addNewOrder().setVal((short) trend.degree());
        }
        element.addNewDispRSqr().setVal(false);
        element.addNewDispEq().setVal(false);
    }

    private static void dress(
            XDDFScatterChartData.Series series, ChartDefinition.Series definition, int index, int points) {
        series.setSmooth(false);
        int colour = ChartDefinition.colour(index);
        XDDFLineProperties line = line(colour, 1.5);
        if (definition.style() == ChartDefinition.Style.POINTS) {
            line.setFillProperties(new XDDFNoFillProperties());
        } else if (definition.style() == ChartDefinition.Style.DASHED) {
            line.setPresetDash(new XDDFPresetLineDash(PresetLineDash.DASH));
        }
        series.setLineProperties(line);
        series.setMarkerStyle(definition.style().hasMarkers() ? MARKERS.get(index % MARKERS.size()) : MarkerStyle.NONE);
        if (definition.style().hasMarkers()) {
            series.setMarkerSize((short) (points > 120 ? 3 : 5));
            colourMarkers(series.getCTScatterSer(), colour);
        }
    }

    /** From an array, as the form that takes a range of cells would run POI's own evaluator over them. */
    private XDDFNumericalDataSource<Double> source(SheetRange cells, int points) {
        Double[] numbers = new Double[points];
        for (int point = 0; point < points && points <= MOST_CACHED_POINTS; point++) {
            if (values.get(cells.cell(point)) instanceof Value.Num number) {
                numbers[point] = number.value();
            }
        }
        return XDDFDataSourcesFactory.fromArray(
                numbers,
                cells.asFormula().printForFile(CellAddress.A1),
                cells.range().left());
    }

    private static void colourMarkers(CTScatterSer series, int colour) {
        XDDFShapeProperties shape = new XDDFShapeProperties(series.getMarker().addNewSpPr());
        shape.setFillProperties(solid(colour));
        shape.setLineProperties(line(colour, 0.5));
    }

    private static XDDFLineProperties line(int colour, double points) {
        XDDFLineProperties line = new XDDFLineProperties();
        line.setFillProperties(solid(colour));
        line.setWidth(points);
        return line;
    }

    private static XDDFSolidFillProperties solid(int colour) {
        return new XDDFSolidFillProperties(XDDFColor.from(XlsxStyles.bytes(colour)));
    }
}
