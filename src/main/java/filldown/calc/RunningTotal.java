package filldown.calc;

import filldown.formula.CellRange;
import filldown.formula.Expr;
import filldown.formula.Numeric;
import filldown.formula.Value;
import org.jspecify.annotations.Nullable;

/**
 * SUM, AVERAGE, COUNT, MIN or MAX of one column from a fixed row on, as in {@code SUM($A$2:A2)}. Each row goes on from
 * the one before, so a filled column takes time in step with its length. It adds in the evaluator's order, to the bit.
 */
final class RunningTotal implements Numeric {
    private final String function;
    private final Expr.Reference range;
    private final SheetValues sheet;
    private final Reader reader;
    private int column = -1;
    private int next;
    private int count;
    private double total;

    private RunningTotal(String function, Expr.Reference range, SheetValues sheet, Reader reader) {
        this.function = function;
        this.range = range;
        this.sheet = sheet;
        this.reader = reader;
    }

    /** Null where the call has another shape. */
    static @Nullable Numeric of(Expr.Call call, Expr.Reference range, SheetValues sheet, Reader reader) {
        return call.function().matches("SUM|AVERAGE|COUNT|MIN|MAX")
                        && range.first().rowFixed()
                ? new RunningTotal(call.function(), range, sheet, reader)
                : null;
    }

    @Override
    public double at(int row, int ownColumn) {
        int wanted = range.first().columnFrom(ownColumn);
        int last = range.last().rowFrom(row);
        if (wanted != range.last().columnFrom(ownColumn) || last < range.first().row()) {
            return Double.NaN;
        } else if (wanted != column || last < next - 1) {
            column = wanted;
            next = range.first().row();
            count = 0;
            total = 0;
        }
        ColumnValues cells = sheet.column(column);
        for (int end = Math.min(last, cells.end() - 1); next <= end; next++) {
            reader.spend(1);
            if (!cells.isSettled(next)) {
                reader.demand(sheet, new CellRange(next, column, end, column));
                return Double.NaN;
            } else if (!Double.isNaN(cells.number(next))) {
                add(cells.number(next));
            } else if (cells.value(next) instanceof Value.Err && !function.equals("COUNT")) {
                return Double.NaN;
            }
        }
        return function.equals("COUNT") ? count : function.equals("AVERAGE") ? total / count : total;
    }

    private void add(double number) {
        total = switch (function) {
            case "MIN" -> count == 0 ? number : Math.min(total, number);
            case "MAX" -> count == 0 ? number : Math.max(total, number);
            default -> total + number;
        };
        count++;
    }
}
