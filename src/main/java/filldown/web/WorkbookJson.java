package filldown.web;

import filldown.calc.Values;
import filldown.formula.SheetCell;
import filldown.formula.Value;
import filldown.workbook.Parameter;
import filldown.workbook.Parameters;
import filldown.workbook.Workbook;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@code GET /api/workbooks/{id}} answers. */
record WorkbookJson(
        String title,
        long revision,
        List<SheetEntry> sheets,
        List<ParameterEntry> parameters,
        List<SetEntry> sets,
        List<ChartEntry> charts) {
    record SheetEntry(String name) {}

    /** @param value null where the cell no longer holds a number */
    record ParameterEntry(
            String name,
            String sheet,
            String cell,
            @Nullable Double value) {}

    record SetEntry(String name, String title, String note, Map<String, Double> values) {}

    record ChartEntry(String title) {}

    static WorkbookJson of(Source source) {
        Workbook workbook = source.workbook();
        return new WorkbookJson(
                workbook.title(),
                source.revision(),
                workbook.sheets().stream()
                        .map(sheet -> new SheetEntry(sheet.name()))
                        .toList(),
                Parameters.of(workbook).stream()
                        .map(parameter -> entry(parameter, source.values()))
                        .toList(),
                workbook.sets().stream()
                        .map(set -> new SetEntry(set.name(), set.title(), set.note(), set.values()))
                        .toList(),
                workbook.charts().stream()
                        .map(chart -> new ChartEntry(chart.title()))
                        .toList());
    }

    private static ParameterEntry entry(Parameter parameter, Values values) {
        SheetCell cell = parameter.cell();
        return new ParameterEntry(
                parameter.name(),
                cell.sheet(),
                cell.address().toString(),
                values.get(cell) instanceof Value.Num number ? number.value() : null);
    }
}
