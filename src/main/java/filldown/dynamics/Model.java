package filldown.dynamics;

import filldown.calc.Values;
import filldown.formula.Expr;
import filldown.formula.Formula;
import filldown.formula.SheetCell;
import filldown.workbook.Parameter;
import filldown.workbook.Refusal;
import filldown.workbook.Workbook;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The recurrence that a cell belongs to, as it is written. Not thread-safe. */
public final class Model {
    private static final int MOST_TRIED = 12;

    /** A typed number that the model depends on, with a range to sweep it over. */
    public record Input(SheetCell cell, String symbol, double value, double from, double to) {}

    final Recurrence recurrence;

    private Model(Recurrence recurrence) {
        this.recurrence = recurrence;
    }

    /** @throws Refusal with the reason, where the cell is not part of a recurrence */
    public static Model at(Values values, SheetCell cell) {
        return new Model(Recurrence.at(values, cell));
    }

    /** The workbook's chief model: the first that a chart shows, or else that of a long filled column or row. */
    public static Optional<Model> main(Values values) {
        Workbook workbook = values.workbook();
        Stream<SheetCell> charted = workbook.charts().stream()
                .flatMap(chart -> chart.series().stream().limit(2))
                .map(series -> series.y().cell(Math.max(0, values.filledLength(series.y()) - 1) / 2));
        Stream<SheetCell> filled = workbook.sheets().stream()
                .flatMap(sheet -> sheet.formulas()
                        .limit(2000)
                        .sorted(Comparator.comparingInt(run -> -run.length()))
                        .limit(MOST_TRIED)
                        .map(run -> new SheetCell(sheet.name(), run.range().cell(run.length() / 2))));
        for (SheetCell cell : Stream.concat(charted.limit(MOST_TRIED), filled)
                .limit(3L * MOST_TRIED)
                .toList()) {
            try {
                return Optional.of(at(values, cell));
            } catch (Refusal noRecurrence) {
                continue;
            }
        }
        return Optional.empty();
    }

    /** One of its cells, from which it can be found again. */
    public SheetCell cell() {
        Line line = recurrence.lines().get(0);
        return line.cell(line.middle());
    }

    /** The cell that holds the first variable's start. */
    public SheetCell start() {
        return recurrence.startCell();
    }

    /**
     * One step as a formula of {@code state}, which reads the constants from their cells.
     *
     * @throws Refusal unless this is a map of one variable
     */
    public Formula rule(Expr state) {
        requireNoObstacle();
        if (recurrence.size() > 1 || isFlow()) {
            throw new Refusal("A cobweb needs a model of one variable that goes in steps. Select the column of one.");
        }
        return new Typesetting(recurrence).formula(state);
    }

    public boolean isFlow() {
        return recurrence.flow != null;
    }

    /** The symbols of the state, in sheet order, then any older lags. */
    public List<String> variables() {
        return IntStream.range(0, recurrence.size())
                .mapToObj(index -> recurrence.symbol(index)
                        + (recurrence.variables.get(index).lag() == 1
                                ? ""
                                : "(n−" + (recurrence.variables.get(index).lag() - 1) + ")"))
                .toList();
    }

    /** What kind of model it is and where it stands, in a sentence. */
    public String description() {
        List<Line> lines = recurrence.lines();
        String places = Words.list(IntStream.range(0, lines.size())
                .mapToObj(index ->
                        recurrence.symbol(index) + " in " + lines.get(index).name())
                .toList());
        Flow flow = recurrence.flow;
        return flow == null
                ? "A map, which goes in steps, with " + places + "."
                : "A flow in continuous time, stepped by " + recurrence.symbols.of(flow.stepSize()) + ", with " + places
                        + "." + (flow.floored().contains(true) ? " The sheet keeps it from going below 0." : "");
    }

    /** As MathML, followed by the constants that cells work out. Empty where the rule is too long to read. */
    public List<String> equations() {
        Typesetting typesetting = new Typesetting(recurrence);
        List<String> equations = typesetting.equations();
        return equations.isEmpty()
                ? equations
                : Stream.concat(equations.stream(), typesetting.definitions().stream())
                        .toList();
    }

    /** Why equilibria and stability do not apply to this model, or cannot be worked out. */
    public Optional<String> obstacle() {
        if (!recurrence.obstacles.isEmpty()) {
            return Optional.of("This rule " + recurrence.obstacles.get(0)
                    + ". Equilibria and stability need a rule that is known, and the same in every step.");
        }
        if (!recurrence.constants.values().isLive(cell())) {
            return Optional.of(
                    "This rule depends on a formula that Filldown cannot calculate, so its behaviour is undecided.");
        }
        Optional<String> faulty = recurrence.inputs().stream()
                .filter(input ->
                        recurrence.constants.numbers().getOrDefault(input, 0.0).isNaN())
                .map(input -> "The rule reads "
                        + recurrence.constants.cell(input).address() + ", which holds no number. Mend that cell first.")
                .findFirst();
        return faulty.or(
                () -> Vectors.isFinite(recurrence.start)
                        ? Optional.empty()
                        : Optional.of(
                                "The run does not start from numbers. Check the cells before its first formula, and the $ signs in it."));
    }

    /** What the sheet's own values show, which holds whatever the rule. */
    public List<String> observations() {
        return new Remarks(recurrence).onSheetValues();
    }

    /** The range is that of a lesson's slider, and otherwise from 0 to ten times the value. */
    public List<Input> inputs() {
        Values values = recurrence.constants.values();
        return recurrence.inputs().stream()
                .filter(term -> recurrence.constants.unfollowed(term).isEmpty())
                .filter(term -> Double.isFinite(values.number(recurrence.constants.cell(term))))
                .map(term -> input(term, recurrence.constants.cell(term), values))
                .sorted(Comparator.<Input>comparingInt(
                                input -> input.cell().address().row())
                        .thenComparingInt(input -> input.cell().address().column()))
                .toList();
    }

    private Input input(Term term, SheetCell cell, Values values) {
        double value = values.number(cell);
        Parameter.Slider range = values.workbook().declaredParameters().stream()
                .filter(parameter -> parameter.cell().equals(cell))
                .map(parameter -> parameter.slider().reaching(value))
                .findFirst()
                .orElseGet(() -> Parameter.Slider.around(4 * value));
        return new Input(cell, recurrence.symbols.of(term), value, range.min(), range.max());
    }

    /** @throws Refusal with the {@link #obstacle}, if there is one */
    public Analysis analyse() {
        requireNoObstacle();
        return new Analysis(recurrence);
    }

    /** @throws Refusal where the cell is not a typed number that the analysis can follow into the rule */
    public Sweep sweep(SheetCell parameter, double from, double to) {
        requireNoObstacle();
        Constants constants = recurrence.constants;
        if (recurrence.inputs().stream().anyMatch(input -> constants.feeds(parameter, input))) {
            throw new Refusal(parameter.address()
                    + " reaches the rule through a function that a sweep cannot follow. Choose another parameter.");
        }
        Term input = constants.at(parameter);
        if (!Term.within(recurrence.law()).contains(input)) {
            throw new Refusal(parameter.address() + " is not a constant of this rule. Its constants are in "
                    + (inputs().isEmpty()
                            ? "no cell"
                            : Words.list(inputs().stream()
                                    .map(own -> own.cell().address().toString())
                                    .toList()))
                    + ".");
        }
        return new Sweep(recurrence, input, from, to);
    }

    private void requireNoObstacle() {
        obstacle().ifPresent(reason -> {
            throw new Refusal(reason);
        });
    }
}
