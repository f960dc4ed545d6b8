package filldown.exchange;

import filldown.formula.CellRange;
import filldown.formula.SheetCell;
import filldown.formula.SheetRange;
import filldown.workbook.ChartDefinition;
import filldown.workbook.ChartDefinition.Series;
import filldown.workbook.ChartDefinition.Style;
import filldown.workbook.ChartDefinition.Trend;
import filldown.workbook.Limit;
import filldown.workbook.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads one chart of an .xlsx by its cells. The points that the file stores are not used. */
record XlsxChartImport(Arrival arrival, String sheet) {
    void read(Xml space) {
        List<Xml> parts = space.first("chart/plotArea").map(Xml::children).orElse(List.of());
        List<Series> series = new ArrayList<>();
        for (Xml part : parts) {
            boolean known = part.name().matches("scatterChart|lineChart")
                    || part.name().equals("barChart")
                            && part.value("barDir").orElse("col").equals("col");
            if (known
                    && !part.value("grouping")
                            .orElse("")
                            .toLowerCase(Locale.ROOT)
                            .contains("stacked")) {
                part.all("ser")
                        .forEach(one -> series(one, part.name())
                                .ifPresentOrElse(
                                        series::add,
                                        () -> arrival.leave("series that are not on one row or column of cells")));
            } else if (part.name().endsWith("Chart")) {
                arrival.leave("other kinds of chart");
            }
        }
        List<Xml> axes =
                parts.stream().filter(part -> part.name().endsWith("Ax")).toList();
        if (axes.size() > 2) {
            arrival.leave("the second axes of charts");
        }
        if (series.size() > Limit.SERIES.most()) {
            arrival.leave("a chart's series after the first " + Limit.SERIES.most());
        }
        if (!series.isEmpty()) {
            arrival.addChart(new ChartDefinition(
                    space.first("chart").map(XlsxChartImport::title).orElse(""),
                    sheet,
                    axis(axes, "[bt]"),
                    axis(axes, "[lr]"),
                    axes.stream().anyMatch(axis -> axis.first("majorGridlines").isPresent()),
                    series.stream().limit(Limit.SERIES.most()).toList()));
        }
    }

    private Optional<Series> series(Xml one, String kind) {
        Optional<SheetRange> x = cells(one, "xVal").or(() -> cells(one, "cat"));
        SheetCell nameCell = cells(one, "tx").map(name -> name.cell(0)).orElse(null);
        String name = nameCell == null
                ? one.first("tx").stream()
                        .flatMap(text -> text.within("v").stream())
                        .map(Xml::text)
                        .findFirst()
                        .orElse("")
                : "";
        return cells(one, "yVal")
                .or(() -> cells(one, "val"))
                .map(y -> paired(
                        shortened(name),
                        nameCell,
                        x,
                        y,
                        style(one, kind),
                        one.first("trendline").flatMap(this::trend).orElse(null)));
    }

    /** Excel plots as many points as the shorter of the two ranges has. */
    static Series paired(
            String name,
            @Nullable SheetCell nameCell,
            Optional<SheetRange> x,
            SheetRange y,
            Style style,
            @Nullable Trend trend) {
        int length = (int) Math.min(y.range().size(), x.orElse(y).range().size());
        UnaryOperator<SheetRange> cut = cells -> new SheetRange(
                cells.sheet(),
                CellRange.of(cells.range().first())
                        .span(CellRange.of(cells.range().cell(length - 1))));
        return new Series(name, nameCell, x.map(cut).orElse(null), cut.apply(y), style, trend);
    }

    private Optional<SheetRange> cells(Xml one, String role) {
        return one.first(role)
                .flatMap(source -> source.within("f").stream().findFirst())
                .flatMap(formula -> arrival.cells(formula.text(), sheet))
                .filter(cells -> cells.range().rows() == 1 || cells.range().columns() == 1);
    }

    private static Style style(Xml one, String kind) {
        boolean markers = !one.value("marker/symbol").orElse("").equals("none");
        if (kind.equals("barChart")) {
            return Style.COLUMNS;
        } else if (one.first("spPr/ln/noFill").isPresent()) {
            return Style.POINTS;
        }
        return markers
                ? Style.BOTH
                : one.value("spPr/ln/prstDash").orElse("solid").equals("solid")
                                && one.first("spPr/ln/custDash").isEmpty()
                        ? Style.LINES
                        : Style.DASHED;
    }

    private Optional<Trend> trend(Xml line) {
        int order = Math.max(2, Math.min(6, Integer.parseInt(line.value("order").orElse("2"))));
        Map<String, Trend> kinds = Map.of(
                "linear",
                Trend.LINEAR,
                "exp",
                Trend.EXPONENTIAL,
                "log",
                Trend.LOGARITHMIC,
                "power",
                Trend.POWER,
                "poly",
                Trend.values()[Trend.QUADRATIC.ordinal() + order - 2]);
        Optional<Trend> trend = line.value("trendlineType")
                .map(kinds::get)
                .filter(any -> line.first("intercept").isEmpty());
        if (trend.isEmpty()) {
            arrival.leave("moving averages, and trendlines with a set intercept");
        }
        return trend;
    }

    private static ChartDefinition.Axis axis(List<Xml> axes, String sides) {
        Xml axis = axes.stream()
                .filter(any -> any.value("axPos").orElse("").matches(sides))
                .findFirst()
                .orElse(null);
        if (axis == null) {
            return ChartDefinition.Axis.titled("");
        }
        try {
            return new ChartDefinition.Axis(
                    title(axis),
                    axis.first("scaling/logBase").isPresent(),
                    axis.value("scaling/min").map(Double::valueOf).orElse(null),
                    axis.value("scaling/max").map(Double::valueOf).orElse(null));
        } catch (Refusal boundsThatExcelIgnores) {
            return ChartDefinition.Axis.titled(title(axis));
        }
    }

    private static String title(Xml owner) {
        return shortened(owner.first("title/tx")
                .map(text ->
                        text.within("v").stream().map(Xml::text).findFirst().orElseGet(text::paragraphs))
                .orElse(""));
    }

    static String shortened(String title) {
        return title.substring(0, Math.min(title.length(), Limit.TITLE.most()))
                .replaceAll("\\s+", " ")
                .strip();
    }
}
