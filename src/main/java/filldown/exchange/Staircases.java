package filldown.exchange;

import filldown.calc.Values;
import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.formula.Expr;
import filldown.formula.Formula;
import filldown.formula.SheetCell;
import filldown.formula.SheetRange;
import filldown.formula.Value;
import filldown.workbook.CellStyle;
import filldown.workbook.ChartDefinition;
import filldown.workbook.Content;
import filldown.workbook.Layer;
import filldown.workbook.Limit;
import filldown.workbook.Run;
import filldown.workbook.Sheet;
import filldown.workbook.Workbook;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Excel has no stepped line. For the file, such a series becomes an ordinary line through its corners, which formulas
 * on an extra sheet take from the original cells.
 */
final class Staircases {
    private static final String SHEET = "Chart steps";

    private final Values values;
    private final String sheetName;
    private final List<Run<Content>> cells = new ArrayList<>();
    private int column;

    private Staircases(Values values) {
        this.values = values;
        this.sheetName = values.workbook().freeSheetName(SHEET);
    }

    static Workbook spelledOut(Values values) {
        Staircases staircases = new Staircases(values);
        Workbook workbook = values.workbook();
        List<ChartDefinition> charts = workbook.charts().stream()
                .map(chart -> chart.withSeries(
                        chart.series().stream().map(staircases::asLine).toList()))
                .toList();
        if (staircases.cells.isEmpty()) {
            return workbook;
        }
        List<Sheet> sheets = new ArrayList<>(workbook.sheets());
        sheets.add(Sheet.named(staircases.sheetName)
                .withCells(Layer.of(staircases.cells))
                .restyled(new CellRange(0, 0, 0, staircases.column - 1), style -> style.with(CellStyle.Role.HEADING)));
        return workbook.withSheets(sheets).withCharts(charts);
    }

    /** Undoes {@link #spelledOut} in a file that has come back. */
    static Workbook restored(Workbook workbook) {
        Sheet corners = workbook.sheets().stream()
                .filter(sheet ->
                        sheet.name().startsWith(SHEET) && sheet.constant(0, 0).equals(Value.of("corner x")))
                .findFirst()
                .orElse(null);
        if (corners == null) {
            return workbook;
        }
        return Manifest.without(
                workbook.withCharts(workbook.charts().stream()
                        .map(chart -> chart.withSeries(chart.series().stream()
                                .map(series -> original(workbook, corners, series.y())
                                        .map(y -> XlsxChartImport.paired(
                                                series.name(),
                                                series.nameCell(),
                                                Optional.ofNullable(series.x())
                                                        .flatMap(x -> original(workbook, corners, x)),
                                                y,
                                                ChartDefinition.Style.STEPS,
                                                series.trend()))
                                        .orElse(series))
                                .toList()))
                        .toList()),
                corners);
    }

    private static Optional<SheetRange> original(Workbook workbook, Sheet corners, SheetRange cells) {
        return corners.formulas()
                .filter(run -> cells.sheet().equals(corners.name())
                        && run.column() == cells.range().left())
                .flatMap(run -> workbook.reads(run.item(), new SheetCell(corners.name(), run.first())).stream())
                .reduce((one, other) -> new SheetRange(one.sheet(), one.range().span(other.range())));
    }

    private ChartDefinition.Series asLine(ChartDefinition.Series series) {
        int points = values.filledLength(series.y());
        if (series.style() != ChartDefinition.Style.STEPS || points == 0) {
            return series;
        }
        Limit.STEPS.check(points - 1L);
        SheetRange x = series.x();
        SheetRange xs = addColumn(
                "corner x",
                points,
                corner -> x == null ? constant((corner + 1) / 2 + 1) : copyOf(x.cell((corner + 1) / 2)));
        SheetRange ys =
                addColumn("corner y", points, corner -> copyOf(series.y().cell(corner / 2)));
        return new ChartDefinition.Series(series.name(), series.nameCell(), xs, ys, ChartDefinition.Style.LINES);
    }

    private SheetRange addColumn(String heading, int points, IntFunction<Content> atCorner) {
        int corners = 2 * points - 1;
        cells.add(Run.at(new CellAddress(0, column), new Content.Constant(Value.of(heading))));
        for (int corner = 0; corner < corners; corner++) {
            cells.add(Run.at(new CellAddress(corner + 1, column), atCorner.apply(corner)));
        }
        column++;
        return new SheetRange(sheetName, new CellRange(1, column - 1, corners, column - 1));
    }

    private static Content constant(int number) {
        return new Content.Constant(Value.of(number));
    }

    private Content copyOf(SheetCell cell) {
        return values.get(cell) instanceof Value.Blank
                ? new Content.Calculated(new Formula(Expr.call("NA")))
                : new Content.Calculated(cell.asRange().asFormula());
    }
}
