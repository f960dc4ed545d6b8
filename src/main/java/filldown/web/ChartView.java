package filldown.web;

import filldown.chart.Plot;
import filldown.formula.Decimals;
import filldown.formula.SheetCell;
import filldown.formula.SheetRange;
import filldown.workbook.ChartDefinition;
import filldown.workbook.Sheet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The chart on show, the tabs that lead to the others, and the form that edits it, once that has been opened. */
record ChartView(
        int index,
        List<Tab> tabs,
        String picture,
        String download,
        String description,
        List<String> omissions,
        @Nullable Form form) {
    record Tab(int index, String title, String address, boolean current) {}

    record Form(
            String title,
            boolean gridlines,
            List<AxisForm> axes,
            List<SeriesForm> series,
            List<String> styles,
            List<String> trends) {}

    record AxisForm(String name, String title, boolean log, String min, String max) {}

    record SeriesForm(String name, String x, String y, String style, String trend) {}

    static ChartView of(Source source, Sheet sheet, Query query) {
        List<ChartDefinition> charts = source.workbook().charts();
        int own = IntStream.range(0, charts.size())
                .filter(any -> sheet != source.workbook().sheets().get(0)
                        && charts.get(any).sheet().equals(sheet.name()))
                .findFirst()
                .orElse(0);
        int index = query.integer("_chart", own, 0, charts.size() - 1);
        ChartDefinition chart = charts.get(index);
        Plot plot = Plot.of(chart, source.values());
        String picture = "/charts/" + index + ".png";
        return new ChartView(
                index,
                IntStream.range(0, charts.size())
                        .mapToObj(other -> new Tab(
                                other,
                                charts.get(other).title().isBlank()
                                        ? "Chart " + (other + 1)
                                        : charts.get(other).title(),
                                source.address("", Query.NONE.with("_chart", other)),
                                other == index))
                        .toList(),
                // The revision makes it a new address, which the browser then loads.
                source.address(picture, PictureSize.of(query).asQuery().with("_r", source.revision())),
                source.address(picture, PictureSize.DEFAULT.asQuery()),
                plot.description(),
                plot.omissions(),
                query.text("_form").isPresent() ? form(chart) : null);
    }

    private static Form form(ChartDefinition chart) {
        return new Form(
                chart.title(),
                chart.gridlines(),
                List.of(form("x", chart.x()), form("y", chart.y())),
                chart.series().stream()
                        .map(series -> form(series, chart.sheet()))
                        .toList(),
                Stream.of(ChartDefinition.Style.values())
                        .map(ChartDefinition.Style::toString)
                        .toList(),
                Stream.of(ChartDefinition.Trend.values())
                        .map(ChartDefinition.Trend::toString)
                        .toList());
    }

    private static AxisForm form(String name, ChartDefinition.Axis axis) {
        return new AxisForm(name, axis.title(), axis.logarithmic(), text(axis.min()), text(axis.max()));
    }

    private static SeriesForm form(ChartDefinition.Series series, String home) {
        SheetCell name = series.nameCell();
        SheetRange x = series.x();
        return new SeriesForm(
                name == null ? series.name() : "=" + text(name.asRange(), home),
                x == null ? "" : text(x, home),
                text(series.y(), home),
                series.style().toString(),
                Objects.toString(series.trend(), ""));
    }

    private static String text(@Nullable Double bound) {
        return bound == null ? "" : Decimals.exactText(bound);
    }

    private static String text(SheetRange cells, String home) {
        return cells.sheet().equals(home) ? cells.range().toString() : cells.toString();
    }
}
