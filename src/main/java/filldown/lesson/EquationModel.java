package filldown.lesson;

import filldown.formula.Decimals;
import filldown.formula.Expr;
import filldown.formula.MathMl;
import filldown.workbook.Parameters;
import filldown.workbook.Refusal;
import filldown.workbook.Workbook;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Typed equations that make one model: what changes, what stays constant, and which values are still needed. */
public final class EquationModel {
    static final String STEP_SIZE = "dt";
    private static final int MOST_STATES = 20;
    private static final double DEFAULT_STEP_SIZE = 0.1;

    public enum Scheme {
        EULER,
        RUNGE_KUTTA
    }

    /**
     * A number that the sheet needs.
     *
     * @param name its name as a parameter, such as {@code alpha}
     * @param given the value that the equations themselves give it, as text; may be empty
     */
    public record Input(String name, String symbol, String meaning, String given) {
        public String typeset() {
            return MathMl.of(new Expr.Name(symbol));
        }
    }

    private final String typed;
    private final List<Equation> equations;
    private final List<Equation> states;
    private final Map<String, Equation> definitions = new LinkedHashMap<>();
    private final String index;

    private EquationModel(String typed) {
        this.typed = typed;
        this.equations = Equation.parse(typed);
        this.states =
                equations.stream().filter(line -> line.head().definesState()).toList();
        if (states.isEmpty()) {
            throw new Refusal("No line says how anything changes. Start one with x(n+1) = or dx/dt =.");
        }
        this.index = states.get(0).head().index();
        Set<String> defined = new HashSet<>();
        for (Equation line : equations) {
            if (!defined.add(line.defines())) {
                throw new Refusal(line.defines() + " is defined twice. Keep one of its lines.");
            } else if (!line.head().definesState()) {
                definitions.put(line.defines(), line);
            }
        }
        checkStates(defined);
        checkOrder();
        checkStarts();
    }

    /**
     * @throws Question where a line is ambiguous or cannot be read
     * @throws Refusal where the lines do not make a model together
     */
    public static EquationModel parse(String typed) {
        return new EquationModel(typed);
    }

    /** Each line as MathML. */
    public List<String> typeset() {
        return equations.stream().map(Equation::typeset).toList();
    }

    public boolean isFlow() {
        return states.get(0).head().kind() == Head.Kind.RATE;
    }

    /** The constants in the order written, then the start values, then the step of a flow. */
    public List<Input> inputs() {
        Map<String, String> starts = starts();
        Map<String, String> meanings = new LinkedHashMap<>();
        equations.stream()
                .flatMap(line -> Stream.concat(line.symbols().stream(), Stream.of(line.defines())))
                .filter(symbol -> !symbol.equals(index)
                        && !starts.containsKey(symbol)
                        && state(symbol).isEmpty())
                .forEach(symbol -> meanings.put(symbol, ""));
        meanings.putAll(starts);
        if (isFlow()) {
            meanings.put(STEP_SIZE, "length of a step");
        }
        return meanings.entrySet().stream()
                .filter(entry -> !isWorkedOut(entry.getKey()))
                .map(entry -> input(entry.getKey(), entry.getValue()))
                .toList();
    }

    /**
     * @param values by the name of each input, as a person types numbers
     * @param scheme how a flow is stepped; a model in steps has no use for it
     */
    public Workbook workbook(Map<String, String> values, Scheme scheme) {
        return new EquationSheet(this, scheme).build(values);
    }

    String title() {
        String line = typed.strip().lines().findFirst().orElseThrow();
        return line.length() <= 60 ? line : line.substring(0, 60) + "…";
    }

    String index() {
        return index;
    }

    List<Equation> states() {
        return states;
    }

    /** The definitions that are more than a number. */
    List<Equation> workedOut() {
        return definitions.values().stream()
                .filter(line -> isWorkedOut(line.defines()))
                .toList();
    }

    /** Whether a definition has another value in each row. */
    boolean varies(Equation line) {
        return !line.terms().isEmpty()
                || line.symbols().stream()
                        .anyMatch(symbol -> symbol.equals(index)
                                || definitions.containsKey(symbol) && varies(definitions.get(symbol)));
    }

    /** The step of the first row: 0, unless the given starts begin later, as F(1) and F(2) do. */
    int firstStep() {
        return equations.stream()
                .map(Equation::head)
                .filter(head -> head.kind() == Head.Kind.START)
                .mapToInt(Head::offset)
                .min()
                .orElse(0);
    }

    /** How many rows of a state come before its formula has everything that it reads. */
    int startRows(Equation state) {
        boolean readsRowAbove = isFlow()
                || state.head().offset() > 0
                || workedOut().stream().anyMatch(line -> state.symbols().contains(line.defines()) && varies(line));
        return state.terms().values().stream().mapToInt(Equation.Term::lag).reduce(readsRowAbove ? 1 : 0, Math::max);
    }

    private Map<String, String> starts() {
        Map<String, String> starts = new LinkedHashMap<>();
        for (Equation state : states) {
            for (int row = 0; row < startRows(state); row++) {
                starts.put(
                        Head.startName(state.defines(), firstStep() + row),
                        state.defines() + (row == 0 ? " at the start" : " at step " + (firstStep() + row)));
            }
        }
        return starts;
    }

    private Input input(String symbol, String meaning) {
        String name = Notation.spelled(symbol);
        Equation definition = definitions.get(symbol);
        OptionalDouble given = definition != null
                ? definition.plainNumber()
                : isFlow() && symbol.equals(STEP_SIZE) ? OptionalDouble.of(DEFAULT_STEP_SIZE) : OptionalDouble.empty();
        return new Input(
                Parameters.isReserved(name) ? name + "_" : name,
                symbol,
                meaning,
                given.isPresent() ? Decimals.exactText(given.getAsDouble()) : "");
    }

    private boolean isWorkedOut(String symbol) {
        Equation definition = definitions.get(symbol);
        return definition != null && definition.plainNumber().isEmpty();
    }

    private Optional<Equation> state(String symbol) {
        return states.stream().filter(line -> line.defines().equals(symbol)).findFirst();
    }

    private void checkStates(Set<String> defined) {
        if (states.size() > MOST_STATES) {
            throw new Refusal("A model can have at most " + MOST_STATES + " variables. Leave some out.");
        } else if (defined.contains(index)) {
            throw new Refusal(
                    index + " counts the steps or the time, so it cannot be defined too. Use another letter.");
        }
        for (Equation state : states) {
            if (state.head().kind() == Head.Kind.RATE != isFlow()) {
                throw new Refusal("These lines mix rates and steps. Write all as dx/dt =, or all as x(n+1) =.");
            } else if (!state.head().index().equals(index)) {
                throw new Refusal("One line counts with " + index + " and another with "
                        + state.head().index() + ". Use the same letter in all.");
            }
        }
    }

    /** Within one row, it must be possible to work the lines out one after another. */
    private void checkOrder() {
        List<Equation> waiting = new ArrayList<>(isFlow() ? definitions.values() : equations);
        while (!waiting.isEmpty()) {
            Set<String> unknown = waiting.stream().map(Equation::defines).collect(Collectors.toSet());
            if (!waiting.removeIf(line -> readInOwnRow(line).noneMatch(unknown::contains))) {
                throw new Refusal("The lines for "
                        + waiting.stream().map(Equation::defines).collect(Collectors.joining(", "))
                        + " go round in a circle. Solve them so that each uses only what is already known.");
            }
        }
    }

    private static Stream<String> readInOwnRow(Equation line) {
        return Stream.concat(
                line.terms().values().stream().filter(term -> term.lag() == 0).map(Equation.Term::state),
                line.head().definesState() ? Stream.empty() : line.symbols().stream());
    }

    private void checkStarts() {
        Map<String, String> starts = starts();
        for (Equation line : definitions.values()) {
            boolean isStart = starts.containsKey(line.defines());
            boolean isRead =
                    equations.stream().anyMatch(other -> other.symbols().contains(line.defines()));
            if (line.head().kind() == Head.Kind.START && !isStart && !isRead) {
                throw new Refusal(line.head().symbol() + "(" + line.head().offset()
                        + ") is not a start that this model needs. Remove that line.");
            } else if ((isStart || line.defines().equals(STEP_SIZE) && isFlow()) && varies(line)) {
                throw new Refusal(
                        line.defines() + " must be known before the first step. Give it from constants alone.");
            }
        }
    }
}
