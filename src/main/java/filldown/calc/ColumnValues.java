package filldown.calc;

import filldown.formula.CellAddress;
import filldown.formula.SheetCell;
import filldown.formula.Value;
import filldown.workbook.Content;
import filldown.workbook.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The values of one column, from its first filled row to its last. */
final class ColumnValues {
    static final ColumnValues EMPTY = new ColumnValues("", 0, List.of());

    private static final byte SETTLED = 0;
    private static final byte PENDING = 1;
    /** Tried, and waiting for cells that it reads. To meet such a cell again is to have gone round a loop. */
    private static final byte WAITING = 2;

    final String sheet;
    final int index;
    private final int top;
    /** NaN for everything but a number, which lets compiled formulas read a cell with one load. */
    private final double[] numbers;

    private final byte[] states;
    private final List<Program> programs = new ArrayList<>();
    private Value @Nullable [] others;
    /** No row before this one is pending, so that ranges which share a start are not searched again and again. */
    private int settledUntil;

    private long characters;

    ColumnValues(String sheet, int index, List<Run<Content>> runs) {
        this.sheet = sheet;
        this.index = index;
        this.top = runs.isEmpty() ? 0 : runs.get(0).top();
        this.numbers = new double[height(runs)];
        this.states = new byte[numbers.length];
        this.settledUntil = top;
        Arrays.fill(numbers, Double.NaN);
        for (Run<Content> run : runs) {
            if (run.item() instanceof Content.Calculated calculated) {
                programs.add(new Program(this, run.holding(calculated.formula())));
                Arrays.fill(states, run.top() - top, run.bottom() - top + 1, PENDING);
            } else {
                settleConstant(
                        run,
                        run.item() instanceof Content.Kept kept
                                ? kept.value()
                                : ((Content.Constant) run.item()).value());
            }
        }
    }

    static int height(List<Run<Content>> runs) {
        return runs.isEmpty()
                ? 0
                : runs.get(runs.size() - 1).bottom() - runs.get(0).top() + 1;
    }

    private void settleConstant(Run<Content> run, Value value) {
        for (int row = run.top(); row <= run.bottom(); row++) {
            settle(
                    row,
                    value instanceof Value.Err error
                            ? new Value.Err(
                                    error.code(), cell(row), cell(row).address() + " holds " + error.code() + ".")
                            : value);
        }
    }

    SheetCell cell(int row) {
        return new SheetCell(sheet, new CellAddress(row, index));
    }

    int size() {
        return numbers.length;
    }

    /** The length of all text settled so far. */
    long characters() {
        return characters;
    }

    /** The row after the last filled one. */
    int end() {
        return top + numbers.length;
    }

    double number(int row) {
        return holds(row) ? numbers[row - top] : Double.NaN;
    }

    Value value(int row) {
        double number = number(row);
        if (!Double.isNaN(number)) {
            return Value.of(number);
        }
        return others == null || !holds(row) ? Value.BLANK : Objects.requireNonNullElse(others[row - top], Value.BLANK);
    }

    boolean isSettled(int row) {
        return !holds(row) || states[row - top] == SETTLED;
    }

    boolean isWaiting(int row) {
        return states[row - top] == WAITING;
    }

    void markWaiting(int row) {
        states[row - top] = WAITING;
    }

    void settle(int row, double number) {
        numbers[row - top] = number;
        states[row - top] = SETTLED;
    }

    void settle(int row, Value value) {
        if (value instanceof Value.Num number) {
            settle(row, number.value());
            return;
        }
        if (others == null) {
            others = new Value[numbers.length];
        }
        if (value instanceof Value.Text) {
            characters += value.plainText().length();
        }
        others[row - top] = value;
        states[row - top] = SETTLED;
    }

    /** The first row from {@code from} to {@code to} that is not calculated yet, or -1. */
    int firstUnsettled(int from, int to) {
        while (settledUntil < end() && isSettled(settledUntil)) {
            settledUntil++;
        }
        for (int row = Math.max(from, settledUntil); row <= Math.min(to, end() - 1); row++) {
            if (!isSettled(row)) {
                return row;
            }
        }
        return -1;
    }

    /** The formulas of this column, from the top. */
    List<Program> programs() {
        return programs;
    }

    Program programAt(int row) {
        int low = 0;
        int high = programs.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (programs.get(middle).run.bottom() < row) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return programs.get(low);
    }

    private boolean holds(int row) {
        return row >= top && row - top < numbers.length;
    }
}
