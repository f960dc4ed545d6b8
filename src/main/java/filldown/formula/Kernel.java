package filldown.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * A function of one or two plain numbers, which both the evaluator and compiled formulas run.
 *
 * @param operation gives NaN or an infinity wherever the function has no value
 * @param secondByDefault the second argument where the call has only one
 * @param slopes the derivative by each argument, as formulas in {@code x} and {@code y}
 */
record Kernel(DoubleBinaryOperator operation, double secondByDefault, List<Rule> rules, List<String> slopes) {
    interface Condition {
        boolean holds(double x, double y);
    }

    /** Explains a missing value: where {@code broken} holds, the function gives {@code code}. */
    record Rule(Condition broken, ErrorCode code, String need) {}

    static Kernel of(DoubleUnaryOperator operation, String slope) {
        return new Kernel((x, unused) -> operation.applyAsDouble(x), 0, List.of(), List.of(slope));
    }

    static Kernel of(DoubleBinaryOperator operation, String slopeByX, String slopeByY) {
        return new Kernel(operation, 0, List.of(), List.of(slopeByX, slopeByY));
    }

    Kernel withSecondByDefault(double second) {
        return new Kernel(operation, second, rules, slopes);
    }

    Kernel failing(Condition broken, ErrorCode code, String need) {
        List<Rule> more = new ArrayList<>(rules);
        more.add(new Rule(broken, code, need));
        return new Kernel(operation, secondByDefault, List.copyOf(more), slopes);
    }

    Value evaluate(Arguments arguments) {
        double x = arguments.number(0);
        double y = arguments.count() > 1 ? arguments.number(1) : secondByDefault;
        double result = operation.applyAsDouble(x, y);
        for (Rule rule : rules) {
            if (!Double.isFinite(result) && rule.broken().holds(x, y)) {
                String got =
                        Decimals.shortText(x, 6) + (arguments.count() > 1 ? " and " + Decimals.shortText(y, 6) : "");
                throw arguments.failure(rule.code(), "needs " + rule.need() + ", but got " + got);
            }
        }
        return arguments.finite(result);
    }
}
