package filldown.dynamics;

import filldown.dynamics.Term.Op;
import filldown.formula.Operator;
import filldown.formula.PlainFunction;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;

/** Terms compiled to a flat list of operations. Those that do not depend on the state are run once. Not thread-safe. */
final class Tape {
    private record Step(Op op, int result, int a, int b, int c, DoubleBinaryOperator function) {}

    private final Map<Term, Integer> places = new HashMap<>();
    private final double[] registers;
    private Step[] fixed;
    private final Step[] moving;
    private final int[] outputs;
    private final int states;

    Tape(List<Term> results, List<Term> states, Map<Term, Double> inputs) {
        this.states = states.size();
        states.forEach(state -> places.put(state, places.size()));
        Set<Term> terms = Term.within(results);
        terms.forEach(term -> places.putIfAbsent(term, places.size()));
        this.registers = new double[places.size()];
        terms.forEach(term ->
                registers[place(term)] = term.op == Op.NUMBER ? term.number : inputs.getOrDefault(term, Double.NaN));
        this.fixed = steps(terms, false);
        this.moving = steps(terms, true);
        this.outputs = results.stream().mapToInt(this::place).toArray();
        run(fixed);
    }

    /** Gives a constant another value, as if typed over its cell. Constants that are worked out from it follow. */
    void set(Term input, double value) {
        if (places.containsKey(input)) {
            registers[place(input)] = value;
            fixed = Arrays.stream(fixed)
                    .filter(step -> step.result() != place(input))
                    .toArray(Step[]::new);
            run(fixed);
        }
    }

    double[] at(double... state) {
        double[] results = new double[outputs.length];
        at(state, results);
        return results;
    }

    /** The two arrays may be the same one. */
    void at(double[] state, double[] results) {
        for (int index = 0; index < states; index++) {
            registers[index] = state[index];
        }
        run(moving);
        for (int index = 0; index < outputs.length; index++) {
            results[index] = registers[outputs[index]];
        }
    }

    /** A measure of the work of one run. */
    int cost() {
        return moving.length + outputs.length;
    }

    private void run(Step[] steps) {
        double[] values = registers;
        for (Step step : steps) {
            double a = values[step.a()];
            double b = values[step.b()];
            values[step.result()] = switch (step.op()) {
                case ADD -> a + b;
                case SUBTRACT -> a - b;
                case MULTIPLY -> a * b;
                case DIVIDE -> b == 0 ? Double.NaN : a / b;
                case NEGATE -> -a;
                case ALIAS -> a;
                case MIN -> Math.min(a, b);
                case MAX -> Math.max(a, b);
                case CHOICE -> Double.isNaN(a) ? a : a != 0 ? b : values[step.c()];
                case FALLBACK -> Double.isFinite(a) ? a : b;
                default -> step.function().applyAsDouble(a, b);
            };
        }
    }

    private Step[] steps(Set<Term> terms, boolean varying) {
        return terms.stream()
                .filter(term -> term.varies == varying && !term.parts.isEmpty())
                .map(term -> {
                    int last = term.parts.size() - 1;
                    return new Step(
                            term.op,
                            place(term),
                            place(term.part(0)),
                            place(term.part(Math.min(1, last))),
                            place(term.part(last)),
                            function(term));
                })
                .toArray(Step[]::new);
    }

    private static DoubleBinaryOperator function(Term term) {
        if (term.op == Op.COMPARE) {
            Operator operator = Operator.valueOf(term.name);
            return (a, b) -> Double.isNaN(a + b) ? Double.NaN : operator.holds(a, b) ? 1 : 0;
        } else if (term.op != Op.FUNCTION) {
            return (a, b) -> Double.NaN;
        }
        PlainFunction function = PlainFunction.named(term.name).orElseThrow();
        DoubleBinaryOperator operation = function.operation();
        return switch (term.name) {
            case "EXP" -> (a, b) -> Math.exp(a);
            case "ABS" -> (a, b) -> Math.abs(a);
            case "POWER" -> (a, b) -> b == 0 ? 1 : Double.isFinite(b) ? operation.applyAsDouble(a, b) : Double.NaN;
            default ->
                (a, b) -> Double.isFinite(a) && Double.isFinite(b)
                        ? operation.applyAsDouble(a, term.parts.size() > 1 ? b : function.secondByDefault())
                        : Double.NaN;
        };
    }

    private int place(Term term) {
        return Objects.requireNonNull(places.get(term));
    }
}
