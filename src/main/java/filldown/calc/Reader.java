package filldown.calc;

import filldown.formula.ArrayResults;
import filldown.formula.CellRange;
import filldown.formula.Corner;
import filldown.formula.Expr;
import filldown.formula.Formula;
import filldown.formula.Numeric;
import filldown.formula.Scope;
import filldown.formula.SheetCell;
import filldown.formula.Value;
import filldown.workbook.Content;
import filldown.workbook.Limit;
import filldown.workbook.Refusal;
import filldown.workbook.Workbook;
import java.io.Serial;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The workbook as formulas see it during a calculation. A read of a cell that is not calculated yet spoils the attempt,
 * and leaves a {@link Demand} for the {@link Calculation} to meet before it tries again.
 */
final class Reader implements Scope {
    /** A few seconds of work: a step is a cell read in a range, or a part of a formula. */
    private static final long BUDGET = Limit.WORK.most();

    private static final NotReady NOT_READY = new NotReady();

    private final Workbook workbook;
    private final Map<String, SheetValues> sheets;
    private final Map<String, Optional<Formula>> definitions = new HashMap<>();
    private final ArrayResults arrayResults = new ArrayResults();
    private @Nullable Demand demand;
    private long spent;

    /** Unwinds the evaluator. One instance without a stack trace serves every time. */
    static final class NotReady extends RuntimeException {
        @Serial
        private static final long serialVersionUID = 1;

        private NotReady() {
            super(null, null, false, false);
        }
    }

    Reader(Workbook workbook, Map<String, SheetValues> sheets) {
        this.workbook = workbook;
        this.sheets = sheets;
    }

    /** What the last attempt found missing, if anything. */
    @Nullable
    Demand takeDemand() {
        Demand taken = demand;
        demand = null;
        return taken;
    }

    @Override
    public Scope.@Nullable Cells sheet(String name) {
        SheetValues sheet = sheets.get(name);
        return sheet == null ? null : new SheetReader(sheet);
    }

    @Override
    public @Nullable Formula definition(String name) {
        return definitions.computeIfAbsent(name, workbook::definition).orElse(null);
    }

    @Override
    public void spend(long steps) {
        spent += steps;
        if (spent > BUDGET) {
            throw new Refusal("This workbook would take too long to calculate. Fill fewer rows, or use smaller ranges"
                    + " in the formulas that are filled.");
        }
    }

    @Override
    public long seed() {
        return workbook.seed();
    }

    @Override
    public boolean datesFrom1904() {
        return workbook.datesFrom1904();
    }

    @Override
    public Optional<String> formulaText(SheetCell cell) {
        return Optional.ofNullable(workbook.sheet(cell.sheet()).cells().get(cell.address()))
                .filter(content -> !(content instanceof Content.Constant))
                .map(content -> content.asInput(cell.address()));
    }

    @Override
    public ArrayResults arrayResults() {
        return arrayResults;
    }

    /** Code that reads a single cell, given directly or by a name, for formulas on {@code ownSheet}. */
    @Nullable
    Numeric compile(Expr leaf, String ownSheet) {
        if (leaf instanceof Expr.Call call && call.arguments().get(0) instanceof Expr.Reference range) {
            SheetValues summed = sheets.get(Objects.requireNonNullElse(range.sheet(), ownSheet));
            return summed == null ? null : RunningTotal.of(call, range, summed, this);
        }
        Formula definition = leaf instanceof Expr.Name name ? definition(name.name()) : null;
        if (!((definition == null ? leaf : definition.root()) instanceof Expr.Reference reference)
                || !reference.isCell()) {
            return null;
        }
        SheetValues sheet = sheets.get(Objects.requireNonNullElse(reference.sheet(), ownSheet));
        if (sheet == null) {
            return null;
        }
        Corner corner = reference.first();
        if (corner.rowFixed() && corner.columnFixed()) {
            double known = sheet.column(corner.column()).number(corner.row());
            if (!Double.isNaN(known)) {
                return (row, column) -> known;
            }
        }
        return (row, column) -> read(sheet, corner.rowFrom(row), corner.columnFrom(column));
    }

    /** Asks for cells to be calculated first, unless this attempt has asked already. */
    void demand(SheetValues sheet, CellRange range) {
        if (demand == null) {
            demand = new Demand(sheet, range);
        }
    }

    private double read(SheetValues sheet, int row, int column) {
        double number = sheet.column(column).number(row);
        if (Double.isNaN(number) && !sheet.column(column).isSettled(row)) {
            demand(sheet, new CellRange(row, column, row, column));
        }
        return number;
    }

    private final class SheetReader implements Scope.Cells {
        private final SheetValues sheet;

        SheetReader(SheetValues sheet) {
            this.sheet = sheet;
        }

        @Override
        public String name() {
            return sheet.name();
        }

        @Override
        public int rows() {
            return sheet.rows();
        }

        @Override
        public int columns() {
            return sheet.columns();
        }

        @Override
        public void demand(CellRange range) {
            Demand wanted = new Demand(sheet, range);
            if (wanted.advance()) {
                demand = wanted;
                throw NOT_READY;
            }
        }

        @Override
        public Value value(int row, int column) {
            spend(1);
            return sheet.column(column).value(row);
        }
    }
}
