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
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.DisplayBlanks;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.ScatterStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFNumericalDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFScatterChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTNumFmt;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTScatterSer;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTValAx;

/** Writes one native scatter chart. Nothing is left to POI's defaults, several of which Excel rejects or misdraws. */
final class XlsxChart {
    private static final int AXIS_COLOUR = 0x8A96A3;
    private static final int GRID_COLOUR = 0xE1E6EB;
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
        XDDFValueAxis x = axis(target, AxisPosition.BOTTOM, chart.x());
        XDDFValueAxis y = axis(target, AxisPosition.LEFT, chart.y());
        // Labels would otherwise take the decimals of the cells.
        for (CTValAx axis : target.getCTChart().getPlotArea().getValAxList()) {
            CTNumFmt labels = axis.addNewNumFmt();
            labels.setFormatCode(NumberFormat.GENERAL.code());
            labels.setSourceLinked(false);
        }
        XDDFScatterChartData data = (XDDFScatterChartData) target.createData(ChartTypes.SCATTER, x, y);
        data.setStyle(ScatterStyle.LINE_MARKER);
        data.setVaryColors(false);
        for (int index = 0; index < chart.series().size(); index++) {
            addSeries(data, index);
        }
        target.plot(data);
        if (chart.series().size() > 1) {
            target.getOrAddLegend().setPosition(LegendPosition.BOTTOM);
            target.getOrAddLegend().setOverlay(false);
        }
    }

    private XDDFValueAxis axis(XSSFChart target, AxisPosition position, ChartDefinition.Axis definition) {
        XDDFValueAxis axis = target.createValueAxis(position);
        axis.setCrosses(AxisCrosses.AUTO_ZERO);
        axis.setCrossBetween(AxisCrossBetween.MIDPOINT_CATEGORY);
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
        return axis;
    }

    private void addSeries(XDDFScatterChartData data, int index) {
        ChartDefinition.Series definition = chart.series().get(index);
        int points = values.filledLength(definition.y());
        SheetRange x = definition.x();
        XDDFNumericalDataSource<Double> xs = x == null
                ? XDDFDataSourcesFactory.fromArray(IntStream.rangeClosed(1, points)
                        .asDoubleStream()
                        .boxed()
                        .toArray(Double[]::new))
                : source(x, points);
        XDDFScatterChartData.Series series =
                (XDDFScatterChartData.Series) data.addSeries(xs, source(definition.y(), points));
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
        for (int point = 0; point < points; point++) {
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
