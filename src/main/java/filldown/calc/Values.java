package filldown.calc;

import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.formula.Evaluator;
import filldown.formula.Expr;
import filldown.formula.Formula;
import filldown.formula.SheetCell;
import filldown.formula.SheetRange;
import filldown.formula.Value;
import filldown.workbook.CellStyle;
import filldown.workbook.ChartDefinition;
import filldown.workbook.Content;
import filldown.workbook.Refusal;
import filldown.workbook.Sheet;
import filldown.workbook.Workbook;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** The calculated values of one workbook. They never change, and can be read from any thread. */
public final class Values {
    private enum Source {
        KEPT,
        VOLATILE
    }

    private final Workbook workbook;
    private final Map<String, SheetValues> sheets;
    private final Map<Source, Dependents> dependents = new ConcurrentHashMap<>();

    private Values(Workbook workbook, Map<String, SheetValues> sheets) {
        this.workbook = workbook;
        this.sheets = sheets;
    }

    /** @throws Refusal where the workbook would take too long or too much memory */
    public static Values of(Workbook workbook) {
        return new Values(workbook, new Calculation(workbook).run());
    }

    public Workbook workbook() {
        return workbook;
    }

    /** A measure of the memory taken: the number of values held, with long text counting as several. */
    public int size() {
        return sheets.values().stream().mapToInt(SheetValues::size).sum();
    }

    public Value get(SheetCell cell) {
        return get(cell.sheet(), cell.address());
    }

    /** Blank for an empty cell, and for a sheet that does not exist. */
    public Value get(String sheet, CellAddress cell) {
        SheetValues values = sheets.get(sheet);
        return values == null ? Value.BLANK : values.column(cell.column()).value(cell.row());
    }

    /** What a formula would give if it stood in a cell, with all other values as they are. */
    public Value evaluate(Formula formula, SheetCell site) {
        return Evaluator.evaluate(formula, site, new Reader(workbook, sheets));
    }

    /** False for a formula that was kept from a file without being understood, and for what depends on one. */
    public boolean isLive(SheetCell cell) {
        return !dependents
                .computeIfAbsent(Source.KEPT, any -> new Dependents(workbook, Content.Kept.class::isInstance))
                .contains(cell);
    }

    /** Whether the cell depends on a random draw or on today's date. */
    public boolean isVolatile(SheetCell cell) {
        Predicate<Content> draws = content -> content instanceof Content.Calculated calculated
                && calculated.formula().root().find(Expr.Call.class).stream()
                        .anyMatch(call -> call.function().matches("RAND.*|TODAY"));
        return dependents
                .computeIfAbsent(Source.VOLATILE, any -> new Dependents(workbook, draws))
                .contains(cell);
    }

    /** NaN where the cell holds no number. */
    public double number(SheetCell cell) {
        return get(cell) instanceof Value.Num number ? number.value() : Double.NaN;
    }

    /** What the grid shows in a cell that is wide enough. */
    public String text(SheetCell cell) {
        return workbook.findSheet(cell.sheet())
                .map(sheet -> sheet.style(cell.address())
                        .format()
                        .show(get(cell), Integer.MAX_VALUE, workbook.datesFrom1904()))
                .orElse("");
    }

    /** How many cells of a row or column are left without its empty end, which for {@code B:B} is nearly all of it. */
    public int filledLength(SheetRange line) {
        CellRange range = line.range();
        return workbook.findSheet(line.sheet()).stream()
                .flatMap(sheet -> sheet.cells().runsIn(range).stream())
                .mapToInt(run -> run.bottom() - range.top() + run.column() - range.left() + 1)
                .max()
                .orElse(0);
    }

    public String seriesName(ChartDefinition chart, int index) {
        ChartDefinition.Series series = chart.series().get(index);
        SheetCell cell = series.nameCell();
        String name = cell == null ? series.name() : text(cell);
        return name.isBlank() ? "Series " + (index + 1) : name;
    }

    /** Whether the cell is a heading that fits its column and has numbers under it, and so is aligned with them. */
    public boolean headsNumbers(Sheet sheet, CellAddress cell) {
        if (sheet.style(cell).role() != CellStyle.Role.HEADING || cell.row() == CellAddress.ROWS - 1) {
            return false;
        }
        Value below = get(sheet.name(), new CellAddress(cell.row() + 1, cell.column()));
        return !(below instanceof Value.Text)
                && get(sheet.name(), cell).plainText().length() <= sheet.width(cell.column()) + 2;
    }
}
