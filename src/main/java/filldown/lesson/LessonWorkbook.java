package filldown.lesson;

import filldown.formula.SheetRange;
import filldown.workbook.CellStyle;
import filldown.workbook.ChartDefinition;
import filldown.workbook.Edit;
import filldown.workbook.Parameter;
import filldown.workbook.ParameterSet;
import filldown.workbook.Parameters;
import filldown.workbook.Refusal;
import filldown.workbook.StepTable;
import filldown.workbook.Workbook;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds a lesson's workbook with the same edits that a student would make. */
final class LessonWorkbook {
    private final YamlNode root;
    private final Layout layout;

    LessonWorkbook(YamlNode root) {
        this.root = root;
        YamlNode sheets = root.get("sheets");
        this.layout = sheets.blamedFor(() -> new Layout(
                root.get("title").text(), List.copyOf(sheets.entries().keySet())));
    }

    Workbook read() {
        root.entries("parameters").forEach(this::addParameter);
        root.get("sheets").entries().forEach(this::fillSheet);
        root.items("steps").forEach(this::addTable);
        root.items("charts").forEach(node -> node.blamedFor(() -> layout.chart(chart(node))));
        Workbook workbook = layout.workbook();
        List<ParameterSet> sets = new ArrayList<>();
        root.entries("sets").forEach((name, node) -> sets.add(set(name, node, workbook)));
        return workbook.withSets(sets);
    }

    private void addParameter(String name, YamlNode node) {
        node.allowing("cell", "value", "slider", "symbol", "meaning");
        List<Double> slider =
                node.get("slider").items().stream().map(YamlNode::number).toList();
        double value = node.get("value").number();
        if (slider.size() != 3 || slider.get(0) > value || slider.get(1) < value || slider.get(2) <= 0) {
            throw node.get("slider").fault("A slider is [least, most, step], with the value between least and most.");
        } else if (Parameters.isReserved(name)) {
            throw node.fault(Refusal.quote(name) + " means something else in an address. Choose another name.");
        }
        Parameter parameter = new Parameter(
                name,
                node.text("symbol", name),
                node.get("meaning").text(),
                node.get("cell").cells(layout.firstSheet()).cell(0),
                new Parameter.Slider(slider.get(0), slider.get(1), slider.get(2)));
        node.blamedFor(() -> layout.parameter(parameter, value));
    }

    private void fillSheet(String sheet, YamlNode node) {
        node.allowing("cells", "widths", "formats", "headings", "notes", "warnings");
        node.entries("cells")
                .forEach((range, rows) -> rows.blamedFor(() -> layout.type(
                        cells(sheet, range),
                        rows.text()
                                .lines()
                                .map(row -> List.of(row.split("\\|", -1)))
                                .toList())));
        node.entries("widths")
                .forEach((columns, width) -> width.blamedFor(() ->
                        layout.widen(cells(sheet, columns.contains(":") ? columns : columns + ":" + columns), (int)
                                width.number())));
        node.entries("formats")
                .forEach((range, code) -> code.blamedFor(() -> layout.format(cells(sheet, range), code.text())));
        node.items("headings").forEach(range -> layout.mark(range.cells(sheet), CellStyle.Role.HEADING));
        node.items("notes").forEach(range -> layout.mark(range.cells(sheet), CellStyle.Role.NOTE));
        node.items("warnings").forEach(range -> layout.mark(range.cells(sheet), CellStyle.Role.WARNING));
    }

    private static SheetRange cells(String sheet, String range) {
        return SheetRange.parse(range, sheet)
                .orElseThrow(() -> new Refusal(Refusal.quote(range) + " is not a cell or a range."));
    }

    private void addTable(YamlNode node) {
        node.allowing("start", "rows", "least");
        node.blamedFor(() -> layout.table(new StepTable(
                node.get("start").cells(layout.firstSheet()),
                node.find("rows").map(YamlNode::number).orElse(1.0).intValue(),
                node.find("least").map(YamlNode::number).orElse(1.0).intValue())));
    }

    private ChartDefinition chart(YamlNode node) {
        node.allowing("title", "sheet", "x", "y", "series");
        String sheet = node.text("sheet", layout.firstSheet());
        YamlNode x = node.get("x").allowing("title", "cells", "log", "min", "max");
        YamlNode y = node.get("y").allowing("title", "log", "min", "max");
        return new ChartDefinition(
                node.get("title").text(),
                sheet,
                axis(x),
                axis(y),
                true,
                node.get("series").items().stream()
                        .map(series -> series.blamedFor(() -> series(series, x, sheet)))
                        .toList());
    }

    private static ChartDefinition.Axis axis(YamlNode node) {
        return new ChartDefinition.Axis(
                node.get("title").text(),
                node.text("log", "false").equals("true"),
                node.find("min").map(YamlNode::number).orElse(null),
                node.find("max").map(YamlNode::number).orElse(null));
    }

    private static ChartDefinition.Series series(YamlNode node, YamlNode xAxis, String sheet) {
        String name = node.allowing("name", "x", "y", "style").get("name").text();
        boolean fromCell = name.startsWith("=");
        return new ChartDefinition.Series(
                fromCell ? "" : name,
                fromCell ? node.get("name").cells(sheet).cell(0) : null,
                node.find("x").orElseGet(() -> xAxis.get("cells")).cells(sheet),
                node.get("y").cells(sheet),
                ChartDefinition.Style.parse(node.text("style", "lines")));
    }

    /** A set names only what differs from the defaults. It is stored whole, so that one click always gives the same. */
    private ParameterSet set(String name, YamlNode node, Workbook workbook) {
        Map<String, Double> values = new LinkedHashMap<>();
        root.entries("parameters")
                .forEach((parameter, entry) ->
                        values.put(parameter, entry.get("value").number()));
        node.entries().forEach((parameter, value) -> {
            if (!parameter.equals("title")) {
                value.blamedFor(() -> new Edit.Adjust(Map.of(parameter, value.text())).applyTo(workbook));
                values.put(parameter, value.number());
            }
        });
        return new ParameterSet(name, node.get("title").text(), "", values);
    }
}
