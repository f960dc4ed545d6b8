package filldown.dynamics;

import filldown.dynamics.Term.Op;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A rule that steps through continuous time.
 *
 * @param stepSize the constant by which time advances
 * @param rates the derivative of one step by that constant, at 0. That is the same for every scheme of any order.
 * @param floored for each variable, whether the sheet holds it at 0 and above
 */
record Flow(Term stepSize, List<Term> rates, List<Boolean> floored) {
    private static final Pattern NAMES_A_STEP = Pattern.compile("(?i)(?:d|Δ|∆|delta) ?t|time ?step|step ?size");

    /** Empty unless a constant both advances time and, at 0, would leave the state as it is. */
    static Optional<Flow> find(
            List<Term> step, List<Term> states, double[] start, LineGraph graph, Constants constants, Symbols symbols) {
        Algebra algebra = constants.algebra();
        Calculus calculus = new Calculus(algebra);
        List<Term> smooth = step.stream().map(Calculus::unfloored).toList();
        for (Term constant : Term.within(smooth)) {
            if ((constant.op == Op.INPUT || constant.op == Op.ALIAS)
                    && (NAMES_A_STEP.matcher(symbols.of(constant)).matches()
                            || advancesTime(constant, graph, constants))) {
                Map<Term, Term> atZero = Map.of(constant, algebra.number(0));
                if (leavesAlone(new Tape(algebra.substitute(smooth, atZero), states, constants.numbers()), start)) {
                    return Optional.of(new Flow(
                            constant,
                            algebra.substitute(calculus.derivatives(smooth, constant), atZero).stream()
                                    .map(calculus::gathered)
                                    .toList(),
                            IntStream.range(0, step.size())
                                    .mapToObj(index -> smooth.get(index) != step.get(index))
                                    .toList()));
                }
            }
        }
        return Optional.empty();
    }

    /** As in {@code =A5+$B$1}, or {@code =A6*$B$1} beside a counter. */
    private static boolean advancesTime(Term constant, LineGraph graph, Constants constants) {
        double size = constants.values().number(constants.cell(constant));
        return graph.lines().stream().anyMatch(line -> {
            double stride = Constants.number(line.value(constants.values(), line.last()))
                    - Constants.number(line.value(constants.values(), line.last() - 1));
            return graph.stride(line).filter(constant::equals).isPresent() && ModelLines.counts(line, graph)
                    || graph.rule(line).term().parts.contains(constant)
                            && graph.upstream(line).stream().noneMatch(graph::isDynamic)
                            && Symbols.of(line, constants.values())
                                    .filter(name -> name.matches("(?i)t|time.*"))
                                    .isPresent()
                            && Math.abs(stride - size) <= 1e-9 * Math.abs(size);
        });
    }

    private static boolean leavesAlone(Tape step, double[] start) {
        return DoubleStream.of(1, 0.37, 2.9).allMatch(factor -> {
            double[] state = IntStream.range(0, start.length)
                    .mapToDouble(index -> factor * (Math.abs(start[index]) + 0.1 * (index + 1)))
                    .toArray();
            return Vectors.distance(step.at(state), state, state) < 1e-12;
        });
    }
}
