package filldown.exchange;

import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.formula.Expr;
import filldown.formula.Formula;
import filldown.formula.SheetCell;
import filldown.formula.SheetRange;
import filldown.formula.Value;
import filldown.workbook.Content;
import filldown.workbook.Parameter;
import filldown.workbook.Refusal;
import filldown.workbook.Sheet;
import filldown.workbook.SheetEdit;
import filldown.workbook.StepTable;
import filldown.workbook.Workbook;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What an .xlsx has no place for: sliders, tables, the order of the charts. It travels on a hidden sheet, as that is
 * what survives being saved by other programs. Cells are named there by formulas, so that they follow inserted rows.
 */
final class Manifest {
    private static final String MARK = "Filldown reads this sheet when the workbook is opened there again. Format 1.";

    private Manifest() {}

    static boolean isOn(Sheet sheet) {
        return sheet.constant(0, 0).equals(Value.of(MARK));
    }

    static Workbook attached(Workbook workbook) {
        List<List<Content>> rows = new ArrayList<>();
        workbook.lesson().ifPresent(slug -> rows.add(List.of(text("lesson"), text(slug))));
        workbook.declaredParameters()
                .forEach(parameter -> rows.add(List.of(
                        text("slider"),
                        pointer(parameter.cell().asRange()),
                        text(parameter.name()),
                        text(parameter.symbol()),
                        text(parameter.meaning()),
                        number(parameter.slider().min()),
                        number(parameter.slider().max()),
                        number(parameter.slider().step()))));
        workbook.declaredTables()
                .forEach(table -> rows.add(List.of(
                        text("table"), pointer(table.start()), number(table.rowsPerStep()), number(table.least()))));
        if (workbook.seed() != 0) {
            rows.add(List.of(text("seed"), text(Long.toString(workbook.seed()))));
        }
        if (rows.isEmpty() && workbook.sets().isEmpty()) {
            return workbook;
        }
        rows.add(0, List.of(text(MARK)));
        rows.add(List.of(text("title"), text(workbook.title())));
        workbook.charts().forEach(chart -> rows.add(List.of(text("chart"), text(chart.title()))));
        List<Sheet> sheets = new ArrayList<>(workbook.sheets());
        if (!workbook.sets().isEmpty()) {
            sheets.add(SetTable.sheet(workbook, workbook.freeSheetName("Parameter sets")));
            rows.add(List.of(
                    text("sets"),
                    pointer(new SheetRange(sheets.get(sheets.size() - 1).name(), CellRange.of(CellAddress.A1)))));
        }
        sheets.add(SetTable.laidOut(workbook.freeSheetName("Filldown"), rows));
        return workbook.withSheets(sheets);
    }

    /** A row that has been spoilt is passed over: the cells are whole without it. */
    static Workbook detached(Workbook workbook) {
        Sheet manifest =
                workbook.sheets().stream().filter(Manifest::isOn).findFirst().orElse(null);
        if (manifest == null || workbook.sheets().size() == 1) {
            return workbook;
        }
        Workbook restored = without(workbook, manifest);
        for (int row = 1;
                row
                        < Math.min(
                                1000,
                                manifest.cells().extent().map(CellRange::rows).orElse(0));
                row++) {
            try {
                restored = restore(restored, manifest, row);
            } catch (Refusal | NoSuchElementException | NumberFormatException spoilt) {
                continue;
            }
        }
        return restored;
    }

    static Workbook without(Workbook workbook, Sheet sheet) {
        return workbook.sheets().size() == 1 ? workbook : new SheetEdit.Delete(sheet.name()).applyTo(workbook);
    }

    private static Workbook restore(Workbook workbook, Sheet manifest, int row) {
        IntFunction<String> text = column ->
                XlsxChartImport.shortened(manifest.constant(row, column).plainText());
        IntToDoubleFunction number = column -> Double.parseDouble(text.apply(column));
        Supplier<SheetRange> cells = () -> workbook
                .reads(
                        Optional.ofNullable(manifest.formula(row, 1)).orElseThrow(),
                        new SheetCell(manifest.name(), new CellAddress(row, 1)))
                .stream()
                .findFirst()
                .orElseThrow();
        return switch (text.apply(0)) {
            case "title" -> workbook.withTitle(text.apply(1));
            case "lesson" -> workbook.withLesson(text.apply(1));
            case "seed" -> workbook.withSeed(Long.parseLong(text.apply(1)));
            case "slider" ->
                workbook.withParameters(appended(
                        workbook.declaredParameters(),
                        new Parameter(
                                text.apply(2),
                                text.apply(3),
                                text.apply(4),
                                cells.get().cell(0),
                                new Parameter.Slider(
                                        number.applyAsDouble(5), number.applyAsDouble(6), number.applyAsDouble(7)))));
            case "table" ->
                workbook.withTables(appended(
                        workbook.declaredTables(),
                        new StepTable(cells.get(), Math.max(1, (int) number.applyAsDouble(2)), Math.max(1, (int)
                                number.applyAsDouble(3)))));
            case "chart" ->
                workbook.withCharts(workbook.charts().stream()
                        .sorted(Comparator.comparing(chart -> chart.title().equals(text.apply(1))))
                        .toList());
            case "sets" -> {
                Sheet table = workbook.sheet(cells.get().sheet());
                yield without(workbook, table).withSets(SetTable.read(workbook, table));
            }
            default -> workbook;
        };
    }

    private static <T> List<T> appended(List<T> items, T item) {
        return Stream.concat(items.stream(), Stream.of(item)).toList();
    }

    private static Content pointer(SheetRange cells) {
        return new Content.Calculated(
                new Formula(Expr.call("ROWS", cells.asFormula().root())));
    }

    static Content text(String text) {
        return new Content.Constant(Value.of(text));
    }

    static Content number(double number) {
        return new Content.Constant(Value.of(number));
    }
}
