package filldown.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import filldown.workbook.ChartDefinition;
import java.util.Objects;

/** The stored form of a chart. */
final class ChartDocument {
    private ChartDocument() {}

    static void write(ChartDefinition chart, ObjectNode node) {
        node.put("title", chart.title()).put("sheet", chart.sheet()).put("gridlines", chart.gridlines());
        write(chart.x(), node.putObject("x"));
        write(chart.y(), node.putObject("y"));
        for (ChartDefinition.Series series : chart.series()) {
            node.withArray("series")
                    .addObject()
                    .put("name", series.name())
                    .put("nameCell", Objects.toString(series.nameCell(), null))
                    .put("x", Objects.toString(series.x(), null))
                    .put("y", series.y().toString())
                    .put("style", series.style().toString())
                    .put("trend", Objects.toString(series.trend(), null));
        }
    }

    private static void write(ChartDefinition.Axis axis, ObjectNode node) {
        node.put("title", axis.title())
                .put("log", axis.logarithmic())
                .put("min", axis.min())
                .put("max", axis.max());
    }

    static ChartDefinition read(JsonNode node) {
        return new ChartDefinition(
                node.path("title").asText(),
                node.path("sheet").asText(),
                axis(node.path("x")),
                axis(node.path("y")),
                node.path("gridlines").asBoolean(),
                WorkbookDocument.each(node, "series", ChartDocument::series));
    }

    private static ChartDefinition.Axis axis(JsonNode node) {
        return new ChartDefinition.Axis(
                node.path("title").asText(),
                node.path("log").asBoolean(),
                node.hasNonNull("min") ? node.path("min").asDouble() : null,
                node.hasNonNull("max") ? node.path("max").asDouble() : null);
    }

    private static ChartDefinition.Series series(JsonNode node) {
        return new ChartDefinition.Series(
                node.path("name").asText(),
                node.hasNonNull("nameCell")
                        ? WorkbookDocument.cells(node.path("nameCell")).cell(0)
                        : null,
                node.hasNonNull("x") ? WorkbookDocument.cells(node.path("x")) : null,
                WorkbookDocument.cells(node.path("y")),
                ChartDefinition.Style.parse(node.path("style").asText()),
                node.hasNonNull("trend")
                        ? ChartDefinition.Trend.parse(node.path("trend").asText())
                        : null);
    }
}
