package filldown.web;

import filldown.formula.SheetCell;
import filldown.formula.SheetRange;
import filldown.workbook.ChartDefinition;
import filldown.workbook.Edit;
import filldown.workbook.Workbook;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Adds a chart, or changes the one at {@code index}. What the request leaves out stays as it is. */
record RequestedChart(Fields fields, String sheet) implements Edit {
    @Override
    public Workbook applyTo(Workbook workbook) {
        int index = fields.has("index")
                ? fields.integer("index")
                : workbook.charts().size();
        ChartDefinition base = base(workbook, index);
        ChartDefinition chart = new ChartDefinition(
                fields.text("title", base.title()),
                base.sheet(),
                axis("x", base.x()),
                axis("y", base.y()),
                fields.truth("gridlines", base.gridlines()),
                fields.has("series") ? series(base.sheet()) : base.series());
        return new Edit.PutChart(index, chart).applyTo(workbook);
    }

    private ChartDefinition base(Workbook workbook, int index) {
        if (fields.has("range")) {
            List<SheetRange> selection = Fields.parseRanges(fields.text("range"), sheet);
            return ChartDefinition.of(
                    workbook.sheet(selection.get(0).sheet()),
                    selection.stream().map(SheetRange::range).toList(),
                    style(fields));
        } else if (fields.has("index")) {
            return workbook.chart(index);
        }
        ChartDefinition.Axis untitled = ChartDefinition.Axis.titled("");
        return new ChartDefinition("", sheet, untitled, untitled, true, series(sheet));
    }

    private ChartDefinition.Axis axis(String name, ChartDefinition.Axis base) {
        if (!fields.has(name)) {
            return base;
        }
        Fields axis = fields.object(name).allowing("title", "log", "min", "max");
        return new ChartDefinition.Axis(
                axis.text("title", base.title()),
                axis.truth("log", base.logarithmic()),
                bound(axis, "min", base.min()),
                bound(axis, "max", base.max()));
    }

    /** Null or empty text lets the bound follow the data again. */
    private static @Nullable Double bound(Fields axis, String name, @Nullable Double base) {
        if (!axis.node().has(name)) {
            return base;
        }
        return axis.text(name, "").isBlank() ? null : axis.number(name);
    }

    private List<ChartDefinition.Series> series(String home) {
        return fields.list("series").stream()
                .map(series -> series(series.allowing("name", "x", "y", "style", "trend"), home))
                .toList();
    }

    /** A name such as {@code =B4} follows that cell. */
    private static ChartDefinition.Series series(Fields series, String home) {
        String name = series.text("name", "");
        SheetCell nameCell = Optional.of(name)
                .filter(text -> text.startsWith("="))
                .flatMap(text -> SheetRange.parse(text.substring(1), home))
                .map(cells -> cells.cell(0))
                .orElse(null);
        return new ChartDefinition.Series(
                nameCell == null ? name : "",
                nameCell,
                series.text("x", "").isBlank() ? null : series.range("x", home),
                series.range("y", home),
                style(series),
                series.text("trend", "").isEmpty() ? null : ChartDefinition.Trend.parse(series.text("trend")));
    }

    private static ChartDefinition.Style style(Fields holder) {
        return ChartDefinition.Style.parse(holder.text("style", "points"));
    }
}
