package filldown.formula;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleBinaryOperator;

/**
 * A function of one or two plain numbers, for code that works on formulas as mathematics.
 *
 * @param operation gives NaN or an infinity where the function has no value
 * @param slopes the derivative by each argument, in the names {@code x} and {@code y}
 */
public record PlainFunction(DoubleBinaryOperator operation, double secondByDefault, List<Expr> slopes) {
    private static final Map<String, PlainFunction> KNOWN = new ConcurrentHashMap<>();

    /** Empty for a function that takes ranges, text or choices, and for an unknown one. */
    public static Optional<PlainFunction> named(String name) {
        return FunctionCatalogue.find(name)
                .map(FunctionDefinition::kernel)
                .map(kernel -> KNOWN.computeIfAbsent(
                        name,
                        key -> new PlainFunction(
                                kernel.operation(),
                                kernel.secondByDefault(),
                                kernel.slopes().stream()
                                        .map(slope -> Parser.formula(slope, CellAddress.A1))
                                        .toList())));
    }
}
