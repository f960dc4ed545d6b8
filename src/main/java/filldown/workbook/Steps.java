package filldown.workbook;

import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.formula.Decimals;
import filldown.formula.Expr;
import filldown.formula.Formula;
import filldown.formula.SheetRange;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The number of steps that a workbook's tables show, and the way to change it. */
public final class Steps {
    public static final String NAME = "steps";

    private static final int SHORTEST_FOUND_RUN = 3;

    private final Workbook workbook;
    private final List<StepTable> tables;

    private Steps(Workbook workbook, List<StepTable> tables) {
        this.workbook = workbook;
        this.tables = tables;
    }

    /** Empty where nothing is iterated, or where the formulas that were have been removed. */
    public static Optional<Steps> of(Workbook workbook) {
        List<StepTable> tables = workbook.declaredTables().isEmpty() ? found(workbook) : workbook.declaredTables();
        boolean usable = !tables.isEmpty()
                && tables.stream().allMatch(table -> new TableResize(workbook, table).count() >= table.least());
        return usable ? Optional.of(new Steps(workbook, tables)) : Optional.empty();
    }

    /** The table of the longest run that reads the row above it. */
    private static List<StepTable> found(Workbook workbook) {
        List<StepTable> table = List.of();
        int longest = SHORTEST_FOUND_RUN - 1;
        for (Sheet sheet : workbook.sheets()) {
            for (Run<Formula> run : sheet.formulas().toList()) {
                int lag = lagOnOwnColumn(run.item());
                if (run.length() > longest && lag > 0 && sheet.cells().runAt(run.top() - lag, run.column()) != null) {
                    longest = run.length();
                    CellRange start = CellRange.of(new CellAddress(run.top() - lag, run.column()));
                    table = List.of(new StepTable(new SheetRange(sheet.name(), start), 1, lag + 2));
                }
            }
        }
        return table;
    }

    private static int lagOnOwnColumn(Formula formula) {
        return formula.references().stream()
                .filter(reference -> reference.sheet() == null && reference.isCell())
                .map(Expr.Reference::first)
                .filter(corner -> !corner.rowFixed() && !corner.columnFixed() && corner.column() == 0)
                .mapToInt(Direction.DOWN::lag)
                .max()
                .orElse(0);
    }

    public int count() {
        return new TableResize(workbook, tables.get(0)).count();
    }

    public int least() {
        return tables.stream().mapToInt(StepTable::least).max().orElseThrow();
    }

    Workbook resizedTo(double steps) {
        if (steps != Math.rint(steps) || steps < least() || steps > Limit.STEPS.most()) {
            throw new Refusal(String.format(
                    Locale.US,
                    "steps must be a whole number from %d to %,d, not %s.",
                    least(),
                    Limit.STEPS.most(),
                    Decimals.exactText(steps)));
        }
        Workbook resized = workbook;
        for (StepTable table : tables) {
            resized = new TableResize(resized, table).to((int) steps);
        }
        return resized;
    }
}
