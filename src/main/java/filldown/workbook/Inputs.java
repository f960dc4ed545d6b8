package filldown.workbook;

import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.formula.Expr;
import filldown.formula.Formula;
import filldown.formula.Operator;
import filldown.formula.SheetCell;
import filldown.formula.Value;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the typed numbers that filled formulas reach through a fixed reference or a name, or start from. */
final class Inputs {
    /** A small fixed range is a matrix of rates. A larger one is data. */
    private static final int LARGEST_RANGE = 25;

    private static final int LONGEST_LAG = 12;

    /** Where a constant is worked out with any other function of a range, such as SLOPE, that range is data. */
    private static final Set<String> TOTALS = Set.of("SUM", "PRODUCT", "SUMPRODUCT", "MMULT");

    private final Workbook workbook;
    private final Set<SheetCell> reached = new HashSet<>();
    private final Set<SheetCell> starts = new HashSet<>();
    private final Set<String> namesFollowed = new HashSet<>();
    private final Deque<SheetCell> toFollow = new ArrayDeque<>();

    Inputs(Workbook workbook) {
        this.workbook = workbook;
        for (Sheet sheet : workbook.sheets()) {
            sheet.formulas().forEach(run -> readRun(sheet, run));
        }
        while (!toFollow.isEmpty()) {
            followLoneFormula(toFollow.pop());
        }
    }

    /** In reading order. */
    List<SheetCell> cells() {
        List<String> sheets = workbook.sheets().stream().map(Sheet::name).toList();
        return reached.stream()
                .filter(cell -> workbook.sheet(cell.sheet())
                                .constant(cell.address().row(), cell.address().column())
                        instanceof Value.Num)
                .sorted(Comparator.<SheetCell>comparingInt(cell -> sheets.indexOf(cell.sheet()))
                        .thenComparingInt(cell -> cell.address().row())
                        .thenComparingInt(cell -> cell.address().column()))
                .toList();
    }

    boolean isStart(SheetCell cell) {
        return starts.contains(cell);
    }

    private void readRun(Sheet sheet, Run<Formula> run) {
        Direction direction = direction(sheet, run.first());
        if (direction == null) {
            return;
        }
        followNames(run.item(), sheet);
        boolean beginsHere =
                !run.item().equals(sheet.formula(run.top() - direction.rows, run.column() - direction.columns));
        for (Expr.Reference reference : run.item().references()) {
            if (direction.holds(reference.first()) && direction.holds(reference.last())) {
                reach(reference, sheet, run.first());
            } else if (beginsHere && reference.sheet() == null && !counts(run, sheet, direction)) {
                reachStarts(reference, sheet, run.first(), direction);
            }
        }
    }

    /** Null for a formula that stands alone. */
    private static @Nullable Direction direction(Sheet sheet, CellAddress cell) {
        Formula formula = sheet.formula(cell.row(), cell.column());
        for (Direction direction : Direction.values()) {
            for (int side : new int[] {-1, 1}) {
                Formula neighbour =
                        sheet.formula(cell.row() + side * direction.rows, cell.column() + side * direction.columns);
                if (neighbour != null && neighbour.equals(formula)) {
                    return direction;
                }
            }
        }
        return null;
    }

    /** Whether the run adds 1, or heads a table and adds a constant, so that its start is a time and not a population. */
    private static boolean counts(Run<Formula> run, Sheet sheet, Direction direction) {
        if (!(run.item().root() instanceof Expr.Binary sum) || sum.operator() != Operator.ADD) {
            return false;
        }
        boolean headsTable = sheet.cells().runAt(run.top() - direction.columns, run.column() - direction.rows) == null
                && sheet.formula(run.top() + direction.columns, run.column() + direction.rows) != null;
        boolean addsConstant = sum.children().stream()
                .anyMatch(part -> part instanceof Expr.Literal
                        || part instanceof Expr.Name
                        || part instanceof Expr.Reference reference && direction.holds(reference.first()));
        return sum.children().stream()
                        .anyMatch(
                                part -> part instanceof Expr.Reference reference && !direction.holds(reference.first()))
                && (sum.children().contains(Expr.number(1)) || headsTable && addsConstant);
    }

    /** A start value lies just before a run, in a line that goes on as formulas. Data go on as numbers. */
    private void reachStarts(Expr.Reference reference, Sheet sheet, CellAddress first, Direction direction) {
        int lag = direction.lag(reference.first());
        CellRange range = reference.resolve(first);
        if (direction.holds(reference.first()) || lag > LONGEST_LAG || range.size() > LARGEST_RANGE) {
            return;
        }
        for (int index = 0; index < range.size(); index++) {
            CellAddress read = range.cell(index);
            boolean goesOn =
                    sheet.formula(read.row() + lag * direction.rows, read.column() + lag * direction.columns) != null;
            for (int step = 0; goesOn && step < lag; step++) {
                SheetCell start = new SheetCell(
                        sheet.name(),
                        new CellAddress(read.row() + step * direction.rows, read.column() + step * direction.columns));
                starts.add(start);
                reach(start);
            }
        }
    }

    /** A constant may itself be worked out, as a growth factor is from birth and death rates. */
    private void followLoneFormula(SheetCell cell) {
        Sheet sheet = workbook.sheet(cell.sheet());
        Formula formula = sheet.formula(cell.address().row(), cell.address().column());
        if (formula != null && (starts.contains(cell) || direction(sheet, cell.address()) == null)) {
            boolean totals =
                    formula.root().find(Expr.Call.class).stream().allMatch(call -> TOTALS.contains(call.function()));
            formula.references().stream()
                    .filter(reference -> totals || reference.isCell())
                    .forEach(reference -> reach(reference, sheet, cell.address()));
            followNames(formula, sheet);
        }
    }

    private void followNames(Formula formula, Sheet sheet) {
        Deque<Expr.Name> names = new ArrayDeque<>(formula.root().find(Expr.Name.class));
        while (!names.isEmpty()) {
            String name = names.pop().name();
            if (namesFollowed.add(name)) {
                workbook.definition(name).ifPresent(definition -> {
                    definition.references().forEach(reference -> reach(reference, sheet, CellAddress.A1));
                    names.addAll(definition.root().find(Expr.Name.class));
                });
            }
        }
    }

    private void reach(Expr.Reference reference, Sheet own, CellAddress origin) {
        CellRange range = reference.resolve(origin);
        Optional<Sheet> sheet = workbook.findSheet(Objects.requireNonNullElse(reference.sheet(), own.name()));
        for (int index = 0; sheet.isPresent() && range.size() <= LARGEST_RANGE && index < range.size(); index++) {
            CellAddress cell = range.cell(index);
            // The zeros of a matrix are its structure, not rates to try out.
            if (range.size() == 1
                    || !sheet.get().constant(cell.row(), cell.column()).equals(Value.of(0))) {
                reach(new SheetCell(sheet.get().name(), cell));
            }
        }
    }

    private void reach(SheetCell cell) {
        if (reached.add(cell)) {
            toFollow.add(cell);
        }
    }
}
