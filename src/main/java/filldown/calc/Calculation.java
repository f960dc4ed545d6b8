package filldown.calc;

import filldown.formula.CellAddress;
import filldown.formula.ErrorCode;
import filldown.formula.Evaluator;
import filldown.formula.Expr;
import filldown.formula.Formula;
import filldown.formula.Numeric;
import filldown.formula.NumericCompiler;
import filldown.formula.SheetCell;
import filldown.formula.Value;
import filldown.workbook.Limit;
import filldown.workbook.Refusal;
import filldown.workbook.Sheet;
import filldown.workbook.Workbook;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One calculation of a workbook. It goes through each sheet row by row, the order in which most models are written.
 * A cell that reads one not yet calculated waits on an explicit stack, so no dependency graph is built, a chain may be
 * of any length and run in any direction, and references that only show while evaluating (OFFSET) need no special case.
 */
final class Calculation {
    /** Rows between the first and last filled cell of each column, summed. Each takes 9 bytes or more. */
    private static final long MAX_SPAN = 8_000_000;
    /** The evaluator is so much slower than a read of a cell, for each part of a formula. */
    private static final int EVALUATOR_COST = 4;

    private static final int LONGEST_LOOP_NAMED = 8;

    private record Waiting(ColumnValues column, int row, Demand demand) {}

    private final Workbook workbook;
    private final Map<String, SheetValues> sheets = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Reader reader;
    private final Deque<Waiting> waiting = new ArrayDeque<>();
    private long characters;

    Calculation(Workbook workbook) {
        this.workbook = workbook;
        this.reader = new Reader(workbook, sheets);
    }

    Map<String, SheetValues> run() {
        checkSpan();
        workbook.sheets().forEach(sheet -> sheets.put(sheet.name(), new SheetValues(sheet)));
        countText(sheets.values().stream().mapToLong(SheetValues::characters).sum());
        List<List<Program>> programs = workbook.sheets().stream()
                .map(sheet -> compiled(Objects.requireNonNull(sheets.get(sheet.name()))))
                .toList();
        programs.forEach(this::sweep);
        return sheets;
    }

    private void checkSpan() {
        long span = 0;
        for (Sheet sheet : workbook.sheets()) {
            for (int column : sheet.cells().filledColumns()) {
                span += ColumnValues.height(sheet.cells().column(column));
            }
        }
        if (span > MAX_SPAN) {
            throw new Refusal("The filled cells lie too far apart to calculate. Move those far down the sheet up.");
        }
    }

    private void countText(long more) {
        characters += more;
        if (characters > Limit.ALL_TEXT.most()) {
            throw new Refusal(String.format(
                    Locale.US,
                    "The limit is %,d characters of text in a workbook. Fill fewer rows, or shorten the text.",
                    Limit.ALL_TEXT.most()));
        }
    }

    private List<Program> compiled(SheetValues sheet) {
        NumericCompiler compiler = new NumericCompiler(leaf -> reader.compile(leaf, sheet.name()));
        Map<Formula, Numeric> known = new IdentityHashMap<>();
        List<Program> programs = sheet.programs();
        for (Program program : programs) {
            program.code = known.computeIfAbsent(
                    program.run.item(), formula -> compiler.compileCell(formula).orElse(Program.NOT_COMPILED));
            program.size = program.run.item().root().find(Expr.class).size();
            reader.spend((long) program.size * program.run.length());
        }
        return programs;
    }

    /** Cuts the sheet into bands of rows in which the same runs are under way, and calculates each row by row. */
    private void sweep(List<Program> programs) {
        List<Program> active = new ArrayList<>();
        int next = 0;
        int row = 0;
        while (next < programs.size() || !active.isEmpty()) {
            while (next < programs.size() && programs.get(next).run.top() == row) {
                active.add(programs.get(next++));
            }
            active.sort(Comparator.comparingInt(program -> program.run.column()));
            int nextStart = next < programs.size() ? programs.get(next).run.top() : CellAddress.ROWS;
            int end = active.stream()
                    .mapToInt(program -> program.run.bottom() + 1)
                    .reduce(nextStart, Math::min);
            calculateBand(active.toArray(Program[]::new), row, end);
            active.removeIf(program -> program.run.bottom() < end);
            row = end;
        }
    }

    private void calculateBand(Program[] band, int top, int end) {
        for (int row = top; row < end; row++) {
            for (Program program : band) {
                if (!program.column.isSettled(row) && !attempt(program, row)) {
                    meetDemands();
                }
            }
        }
    }

    /** Calculates a cell, or else leaves it waiting. */
    private boolean attempt(Program program, int row) {
        double number = program.code.at(row, program.column.index);
        if (Double.isFinite(number)) {
            program.column.settle(row, number);
            return true;
        }
        Demand demand = reader.takeDemand();
        if (demand == null) {
            demand = evaluate(program, row);
        }
        if (demand != null) {
            program.column.markWaiting(row);
            waiting.push(new Waiting(program.column, row, demand));
        }
        return demand == null;
    }

    private @Nullable Demand evaluate(Program program, int row) {
        reader.spend((long) EVALUATOR_COST * program.size);
        try {
            Value value = Evaluator.evaluate(program.run.item(), program.column.cell(row), reader);
            if (value instanceof Value.Text) {
                countText(value.plainText().length());
            }
            program.column.settle(row, value);
            return null;
        } catch (Reader.NotReady notReady) {
            return reader.takeDemand();
        }
    }

    private void meetDemands() {
        while (!waiting.isEmpty()) {
            Waiting top = waiting.element();
            Demand demand = top.demand();
            if (!demand.advance()) {
                waiting.pop();
                attempt(top.column().programAt(top.row()), top.row());
            } else if (demand.column().isWaiting(demand.row())) {
                breakLoop(demand.column(), demand.row());
            } else {
                attempt(demand.column().programAt(demand.row()), demand.row());
            }
        }
    }

    /** The loop is the top of the stack, down to the cell that has just been met again. */
    private void breakLoop(ColumnValues column, int row) {
        Deque<Waiting> loop = new ArrayDeque<>();
        do {
            loop.push(waiting.pop());
        } while (loop.element().column() != column || loop.element().row() != row);
        SheetCell origin = column.cell(row);
        String path = loop.stream()
                .limit(LONGEST_LOOP_NAMED)
                .map(link -> link.column().cell(link.row()))
                .map(cell ->
                        cell.sheet().equals(origin.sheet()) ? cell.address().toString() : cell.toString())
                .collect(Collectors.joining(" → ", "", loop.size() > LONGEST_LOOP_NAMED ? " → … → " : " → "));
        String reason = "Circular reference: " + path + origin.address() + ". A cell cannot depend on its own value.";
        Value error = new Value.Err(ErrorCode.REF, origin, reason);
        loop.forEach(link -> link.column().settle(link.row(), error));
    }
}
