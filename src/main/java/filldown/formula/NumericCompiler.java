package filldown.formula;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the arithmetic that most model formulas consist of into code that allocates nothing.
 *
 * <p>A result that is not finite means "ask the {@link Evaluator}". So no operation here may turn such an operand into
 * a finite result, as {@code 1/∞} and {@code NaN^0} would. Operations run in the order written.
 */
public final class NumericCompiler {
    /** Supplies the code for references, names and functions of one range, or null for one that is not a plain number. */
    public interface Leaves {
        @Nullable
        Numeric compile(Expr leaf);
    }

    private final Leaves leaves;

    public NumericCompiler(Leaves leaves) {
        this.leaves = leaves;
    }

    /** Code with the same result as the evaluator has for a whole cell; empty if the formula needs more than numbers. */
    public Optional<Numeric> compileCell(Formula formula) {
        Numeric code = formula.root() instanceof Expr.Binary last ? lastOperation(last) : number(formula.root());
        return code == null ? Optional.empty() : Optional.of((row, column) -> Decimals.flush(code.at(row, column)));
    }

    private @Nullable Numeric lastOperation(Expr.Binary node) {
        return switch (node.operator()) {
            case ADD -> both(node.left(), node.right(), (a, b) -> Decimals.snap(a + b, a));
            case SUBTRACT -> both(node.left(), node.right(), (a, b) -> Decimals.snap(a - b, a));
            default -> binary(node);
        };
    }

    private @Nullable Numeric number(Expr node) {
        if (node instanceof Expr.Literal literal) {
            return literal.value() instanceof Value.Num number ? constant(number.value()) : null;
        } else if (node instanceof Expr.Binary binary) {
            return binary(binary);
        } else if (node instanceof Expr.Call call) {
            return call(call);
        } else if (node instanceof Expr.Bracketed bracketed) {
            return number(bracketed.inner());
        } else if (node instanceof Expr.Signed signed) {
            Numeric operand = number(signed.operand());
            return operand == null || !signed.negative() ? operand : (row, column) -> -operand.at(row, column);
        } else if (node instanceof Expr.Percent percent) {
            Numeric operand = number(percent.operand());
            return operand == null ? null : (row, column) -> operand.at(row, column) / 100;
        }
        return node instanceof Expr.ArrayLiteral || node instanceof Expr.Element ? null : leaves.compile(node);
    }

    private static Numeric constant(double number) {
        return (row, column) -> number;
    }

    private @Nullable Numeric binary(Expr.Binary node) {
        Numeric left = number(node.left());
        Numeric right = number(node.right());
        if (left == null || right == null) {
            return null;
        }
        return switch (node.operator()) {
            case ADD -> (row, column) -> left.at(row, column) + right.at(row, column);
            case SUBTRACT -> (row, column) -> left.at(row, column) - right.at(row, column);
            case MULTIPLY -> (row, column) -> left.at(row, column) * right.at(row, column);
            case DIVIDE -> guarded(left, right, (a, b) -> a / b);
            case POWER -> guarded(left, right, Arithmetic::power);
            default -> null;
        };
    }

    private @Nullable Numeric call(Expr.Call call) {
        List<Expr> arguments = call.arguments();
        if (arguments.size() == 1 && arguments.get(0) instanceof Expr.Reference range && !range.isCell()) {
            return leaves.compile(call);
        }
        return switch (call.function()) {
            case "IF" -> arguments.size() == 3 ? choice(arguments) : null;
            case "MIN" -> fold(arguments, this::number, Math::min);
            case "MAX" -> fold(arguments, this::number, Math::max);
            case "SUM" -> fold(arguments, this::number, Double::sum);
            case "PI" -> constant(Math.PI);
            default ->
                FunctionCatalogue.find(call.function())
                        .map(FunctionDefinition::kernel)
                        .map(kernel -> both(
                                arguments.get(0),
                                arguments.size() > 1 ? arguments.get(1) : Expr.number(kernel.secondByDefault()),
                                kernel.operation()))
                        .orElse(null);
        };
    }

    private @Nullable Numeric choice(List<Expr> arguments) {
        Numeric test = truth(arguments.get(0));
        if (test == null) {
            return null;
        }
        // A branch that gives text or an error need not spoil the shortcut for the rows that take the other one.
        Numeric then = Objects.requireNonNullElse(number(arguments.get(1)), constant(Double.NaN));
        Numeric otherwise = Objects.requireNonNullElse(number(arguments.get(2)), constant(Double.NaN));
        return (row, column) -> {
            double holds = test.at(row, column);
            return Double.isFinite(holds) ? (holds != 0 ? then : otherwise).at(row, column) : Double.NaN;
        };
    }

    /** Code for a test, which gives 0 for FALSE. */
    private @Nullable Numeric truth(Expr node) {
        if (node instanceof Expr.Bracketed bracketed) {
            return truth(bracketed.inner());
        } else if (node instanceof Expr.Binary binary && binary.operator().isComparison()) {
            Operator operator = binary.operator();
            return both(binary.left(), binary.right(), (a, b) -> operator.holds(a, b) ? 1 : 0);
        } else if (node instanceof Expr.Call call && call.function().equals("AND")) {
            return fold(call.arguments(), this::truth, (a, b) -> a != 0 && b != 0 ? 1 : 0);
        } else if (node instanceof Expr.Call call && call.function().equals("OR")) {
            return fold(call.arguments(), this::truth, (a, b) -> a != 0 || b != 0 ? 1 : 0);
        }
        return number(node);
    }

    private static @Nullable Numeric fold(List<Expr> arguments, Leaves compiler, DoubleBinaryOperator operation) {
        Numeric result = compiler.compile(arguments.get(0));
        for (Expr argument : arguments.subList(1, arguments.size())) {
            Numeric next = compiler.compile(argument);
            result = result == null || next == null ? null : guarded(result, next, operation);
        }
        return result;
    }

    private @Nullable Numeric both(Expr first, Expr second, DoubleBinaryOperator operation) {
        return fold(List.of(first, second), this::number, operation);
    }

    private static Numeric guarded(Numeric left, Numeric right, DoubleBinaryOperator operation) {
        return (row, column) -> {
            double a = left.at(row, column);
            double b = right.at(row, column);
            return Double.isFinite(a) && Double.isFinite(b) ? operation.applyAsDouble(a, b) : Double.NaN;
        };
    }
}
