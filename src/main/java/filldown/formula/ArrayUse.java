package filldown.formula;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds out from a formula's shape whether the {@link Evaluator} will work through a range cell by cell. */
final class ArrayUse {
    private final Predicate<String> namesRange;

    ArrayUse(Predicate<String> namesRange) {
        this.namesRange = namesRange;
    }

    boolean foundIn(Expr node, boolean insideTable) {
        if (node instanceof Expr.Call call) {
            return FunctionCatalogue.find(call.function())
                    .map(function -> foundInCall(function, call.arguments(), insideTable))
                    .orElse(false);
        }
        boolean takesScalars = !(node instanceof Expr.Bracketed) && !isSpan(node);
        return node.children().stream()
                .anyMatch(child -> insideTable && takesScalars && mayBeRange(child) || foundIn(child, insideTable));
    }

    /** Whether a range stands where one value is wanted, outside every argument that takes a table. */
    boolean spreads(Expr node) {
        List<Expr> parts = node.children();
        Optional<FunctionDefinition> function =
                node instanceof Expr.Call call ? FunctionCatalogue.find(call.function()) : Optional.empty();
        return mayBeRange(node)
                || IntStream.range(0, parts.size())
                        .filter(index -> function.filter(
                                        known -> known.argument(index).kind() == Argument.Kind.TABLE)
                                .isEmpty())
                        .anyMatch(index -> spreads(parts.get(index)));
    }

    private boolean foundInCall(FunctionDefinition function, List<Expr> arguments, boolean insideTable) {
        for (int i = 0; i < arguments.size(); i++) {
            Argument.Kind kind = function.argument(i).kind();
            Expr argument = arguments.get(i);
            if (insideTable && kind == Argument.Kind.SCALAR && mayBeRange(argument)
                    || foundIn(argument, insideTable || kind == Argument.Kind.TABLE)) {
                return true;
            }
        }
        return false;
    }

    private boolean mayBeRange(Expr node) {
        return node instanceof Expr.Reference reference && !reference.isCell()
                || node instanceof Expr.Name name && namesRange.test(name.name())
                || node instanceof Expr.Bracketed bracketed && mayBeRange(bracketed.inner())
                || node instanceof Expr.Call call && LookupFunctions.MAY_GIVE_RANGES.contains(call.function())
                || isSpan(node);
    }

    private static boolean isSpan(Expr node) {
        return node instanceof Expr.Binary binary && binary.operator() == Operator.SPAN;
    }
}
