package filldown.coach;

import filldown.calc.Values;
import filldown.formula.ErrorCode;
import filldown.formula.Expr;
import filldown.formula.Formula;
import filldown.formula.Operator;
import filldown.formula.SheetCell;
import filldown.formula.SheetRange;
import filldown.formula.Value;
import filldown.workbook.Content;
import filldown.workbook.Labels;
import filldown.workbook.Parameter;
import filldown.workbook.Parameters;
import filldown.workbook.Refusal;
import filldown.workbook.Run;
import filldown.workbook.Sheet;
import filldown.workbook.Workbook;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Judges a student's formulas by what they do. Each is given the solution's values for the cells that it reads, and must
 * give the solution's value for its own: one step at a time, so that rounding cannot build up in a chaotic model. That
 * is done with the solution's parameters and with two other sets, which pasted numbers do not follow.
 */
public final class Marking {
    private static final int TRIALS = 3;
    private static final double SPREAD = 0.08;
    private static final int MOST_CELLS = 50_000;

    /** @param guided the student's workbook with the solution's values in the cells that were to be filled */
    private record Trial(Values solution, Values student, Values guided) {}

    private final Workbook solution;
    private final Workbook student;
    private final List<SheetCell> cells;
    private final List<Trial> trials = new ArrayList<>();

    private Marking(Workbook solution, List<SheetRange> emptied, Workbook student) {
        this.solution = solution;
        this.student = student.withSeed(solution.seed());
        this.cells = cells(solution, emptied);
    }

    public static Mark of(Workbook solution, List<SheetRange> emptied, Workbook student) {
        return new Marking(solution, emptied, student).mark();
    }

    /**
     * The cells that are judged, column by column: those of the ranges that the solution calculates or has a number in.
     *
     * @throws Refusal where there are none, or too many
     */
    public static List<SheetCell> cells(Workbook solution, List<SheetRange> emptied) {
        List<SheetCell> cells = emptied.stream()
                .flatMap(range -> solution.sheet(range.sheet()).cells().runsIn(range.range()).stream()
                        .filter(run -> run.item() instanceof Content.Calculated
                                || run.item() instanceof Content.Constant constant
                                        && constant.value() instanceof Value.Num)
                        .flatMap(run -> IntStream.range(0, run.length())
                                .mapToObj(row -> new SheetCell(
                                        solution.sheet(range.sheet()).name(),
                                        run.range().cell(row)))))
                .distinct()
                .limit(MOST_CELLS + 1L)
                .toList();
        if (cells.isEmpty() || cells.size() > MOST_CELLS) {
            throw new Refusal(
                    "An exercise needs from 1 to 50,000 formulas in the cells to empty. Choose other ranges.");
        }
        return cells;
    }

    private Mark mark() {
        List<SheetCell> parameters = Parameters.of(solution).stream()
                .map(Parameter::cell)
                .filter(cell -> !cells.contains(cell)
                        && content(solution, cell) instanceof Content.Constant constant
                        && constant.value() instanceof Value.Num)
                .toList();
        Optional<Mark> moved = Stream.concat(parameters.stream(), cells.stream().limit(1))
                .flatMap(cell -> movedAt(cell, parameters.contains(cell)).stream())
                .findFirst();
        if (moved.isPresent()
                || cells.stream()
                        .anyMatch(cell -> student.findSheet(cell.sheet()).isEmpty())) {
            return moved.orElseGet(() -> new Mark(
                    false,
                    "",
                    "layout changed",
                    "A sheet of the exercise is missing. Give it its name back, or start again from the original."));
        }
        Random random = new Random(1);
        IntStream.range(0, TRIALS).forEach(trial -> trials.add(trial(parameters, trial == 0 ? null : random)));
        for (SheetCell cell : cells) {
            for (int trial = 0; trial < TRIALS; trial++) {
                if (!agrees(cell, trials.get(trial))) {
                    return slip(cell, trial);
                }
            }
        }
        return new Mark(
                true,
                "",
                "",
                "Your sheet is right. It behaves like the solution, also with other values of the parameters.");
    }

    /** The cells are compared by their addresses, so rows that were put in or taken out would make nonsense of it. */
    private Optional<Mark> movedAt(SheetCell cell, boolean isParameter) {
        Sheet own = student.findSheet(cell.sheet()).orElse(null);
        boolean inPlace = own != null
                && (!isParameter
                        || !(content(student, cell) == null
                                        || own.constant(
                                                        cell.address().row(),
                                                        cell.address().column())
                                                instanceof Value.Text)
                                && Labels.beside(own, cell.address())
                                        .equals(Labels.beside(solution.sheet(cell.sheet()), cell.address())));
        return inPlace
                ? Optional.empty()
                : Optional.of(new Mark(
                        false,
                        cell.toString(),
                        "layout changed",
                        "The constants and their labels must stay where they were given, and " + cell
                                + " has not. Undo that change, or start again from the original."));
    }

    /** Whole numbers stay whole, as they may count something, and a parameter at 0 is moved off it. */
    private Trial trial(List<SheetCell> parameters, @Nullable Random random) {
        Workbook theirs = student;
        Workbook ours = solution;
        for (SheetCell cell : parameters) {
            double given = ((Value.Num) solution.sheet(cell.sheet())
                            .constant(cell.address().row(), cell.address().column()))
                    .value();
            double share =
                    random == null ? 0 : SPREAD * (0.3 + 0.7 * random.nextDouble()) * (random.nextBoolean() ? 1 : -1);
            double moved = given == 0 ? Math.abs(share) : given * (1 + share);
            double value = given == Math.rint(given) && Math.abs(given) >= 25 ? Math.rint(moved) : moved;
            theirs = theirs.withNumber(cell, value);
            ours = ours.withNumber(cell, value);
        }
        Values right = Values.of(ours);
        return new Trial(right, Values.of(theirs), Values.of(guided(theirs, right)));
    }

    private Workbook guided(Workbook theirs, Values right) {
        Workbook guided = theirs;
        for (Map.Entry<String, List<SheetCell>> onSheet :
                cells.stream().collect(Collectors.groupingBy(SheetCell::sheet)).entrySet()) {
            Sheet sheet = theirs.sheet(onSheet.getKey());
            guided = guided.withSheet(sheet.withCells(sheet.cells()
                    .overlaid(onSheet.getValue().stream()
                            .map(cell -> Run.<Content>at(cell.address(), new Content.Constant(right.get(cell))))
                            .toList())));
        }
        return guided;
    }

    private boolean agrees(SheetCell cell, Trial trial) {
        Value wanted = trial.solution().get(cell);
        Content written = content(student, cell);
        if (written == null
                || written instanceof Content.Kept
                || isCircular(trial.student().get(cell))
                || isPasted(cell)) {
            return false;
        }
        Value found = written instanceof Content.Calculated calculated
                ? trial.guided().evaluate(calculated.formula(), cell)
                : trial.student().get(cell);
        if (wanted instanceof Value.Num right && found instanceof Value.Num theirs) {
            return Math.abs(right.value() - theirs.value())
                    <= 1e-9 * Math.abs(right.value()) + 1e-12 * sizeOfInputs(cell, trial.solution());
        }
        return wanted instanceof Value.Err
                || wanted.getClass() == found.getClass() && wanted.plainText().equalsIgnoreCase(found.plainText());
    }

    /** A difference of two large numbers is only as exact as they are. */
    private double sizeOfInputs(SheetCell cell, Values values) {
        return content(solution, cell) instanceof Content.Calculated calculated
                ? solution.reads(calculated.formula(), cell).stream()
                        .mapToDouble(range -> Math.abs(values.number(range.cell(0))))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0)
                : 0;
    }

    private static boolean isCircular(Value value) {
        return value instanceof Value.Err error && error.code() == ErrorCode.REF;
    }

    /** A counter may be typed as a series. Any other formula must be met by a formula. */
    private boolean isPasted(SheetCell cell) {
        return content(student, cell) instanceof Content.Constant
                && content(solution, cell) instanceof Content.Calculated calculated
                && !(calculated.formula().root() instanceof Expr.Binary sum
                        && sum.operator() == Operator.ADD
                        && sum.children().stream().anyMatch(Expr.Literal.class::isInstance)
                        && sum.children().stream()
                                .allMatch(part -> part.children().isEmpty()));
    }

    private Mark slip(SheetCell cell, int trial) {
        Content written = content(student, cell);
        String place = (solution.sheets().get(0).name().equals(cell.sheet()) ? cell.address() : cell).toString();
        BiFunction<String, String, Mark> failing = (slip, words) -> new Mark(false, place, slip, place + " " + words);
        if (written == null) {
            return failing.apply(
                    "empty", "is empty. Write its formula, or fill the one before it on to the end of the table.");
        } else if (written instanceof Content.Constant) {
            return failing.apply(
                    "typed number",
                    "holds a typed or pasted value that does not follow the model. It needs a formula.");
        } else if (!(written instanceof Content.Calculated calculated)) {
            return failing.apply(
                    "unknown function", "uses a function that Filldown cannot calculate, so it cannot be checked.");
        } else if (isSlid(cell, calculated.formula())) {
            return failing.apply(
                    "missing $",
                    "is wrong although the cell before it is right. A reference has moved that should stay, or stayed that should move: check the $ signs.");
        } else if (trials.get(trial).student().get(cell) instanceof Value.Err error) {
            return failing.apply("error", "gives " + error.code() + ". " + error.reason());
        }
        return trial > 0
                ? failing.apply(
                        "ignores a parameter",
                        "is right for these parameter values but not for others. Refer to the parameters' cells, and do not type their values.")
                : failing.apply(
                        "wrong formula",
                        "does not give the model's value. Compare its formula with the equation: its signs, its brackets, and the cells that it reads.");
    }

    /** The first copy of a formula was right, and the second is not. */
    private boolean isSlid(SheetCell cell, Formula formula) {
        Sheet sheet = student.sheet(cell.sheet());
        return Stream.of(Stride.values())
                .anyMatch(stride -> stride.from(cell.address(), -1)
                        .filter(before -> formula.equals(sheet.formula(before.row(), before.column())))
                        .filter(before -> !formula.equals(
                                sheet.formula(before.row() - stride.rows, before.column() - stride.columns)))
                        .filter(before -> cells.contains(new SheetCell(cell.sheet(), before)))
                        .isPresent());
    }

    private static @Nullable Content content(Workbook workbook, SheetCell cell) {
        return workbook.sheet(cell.sheet()).cells().get(cell.address());
    }
}
