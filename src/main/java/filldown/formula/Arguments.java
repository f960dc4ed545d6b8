package filldown.formula;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The arguments of one call. A function's body asks for each as the type it needs, and is spared the conversions. */
final class Arguments {
    private final FunctionDefinition function;
    private final List<Expr> sources;
    private final Evaluator evaluator;
    private final boolean elementwise;
    private final @Nullable Operand[] evaluated;

    /** The element being worked on while the function is spread over tables, and otherwise -1. */
    private int row = -1;

    private int column;

    Arguments(FunctionDefinition function, List<Expr> sources, Evaluator evaluator, boolean elementwise) {
        this.function = function;
        this.sources = sources;
        this.evaluator = evaluator;
        this.elementwise = elementwise;
        this.evaluated = new Operand[sources.size()];
    }

    Operand run() {
        boolean spreads = elementwise
                && IntStream.range(0, count())
                        .anyMatch(i -> kind(i) == Argument.Kind.SCALAR && Evaluator.spreads(whole(i), true));
        if (!spreads) {
            return function.body().apply(this);
        }
        List<Operand> shapes = IntStream.range(0, count())
                .filter(i -> kind(i) != Argument.Kind.TABLE)
                .mapToObj(this::whole)
                .toList();
        return evaluator.spread(shapes, (elementRow, elementColumn) -> {
            row = elementRow;
            column = elementColumn;
            return evaluator.element(function.body().apply(this), 0, 0);
        });
    }

    int count() {
        return sources.size();
    }

    /** Whether the argument was written. In {@code F(1,,3)} the second was not. */
    boolean given(int index) {
        return index < count() && !sources.get(index).equals(new Expr.Literal(Value.BLANK));
    }

    /** Whether the caller would use a whole table as the result, and not only its first value. */
    boolean wantsTable() {
        return elementwise;
    }

    Site site() {
        return evaluator.site();
    }

    Scope scope() {
        return evaluator.scope();
    }

    double draw() {
        return evaluator.draw();
    }

    Operand operand(int index) {
        boolean picksElement = row >= 0 && kind(index) != Argument.Kind.TABLE;
        return picksElement ? evaluator.element(whole(index), row, column) : whole(index);
    }

    /** One value, which may be an error. */
    Value value(int index) {
        return evaluator.single(operand(index));
    }

    double number(int index) {
        return site().number(value(index), sources.get(index));
    }

    double number(int index, double otherwise) {
        return given(index) ? number(index) : otherwise;
    }

    int integer(int index, int otherwise) {
        return (int) number(index, otherwise);
    }

    boolean truth(int index) {
        Value value = value(index);
        if (value instanceof Value.Text text) {
            return Coercion.readBoolean(text.value())
                    .orElseThrow(() -> failure(
                            ErrorCode.VALUE, "needs TRUE or FALSE, but got “" + Site.abbreviate(text.value()) + "”"));
        }
        return number(index) != 0;
    }

    Table table(int index) {
        Operand operand = operand(index);
        return Table.of(operand instanceof Value value ? Coercion.orFail(value) : operand);
    }

    Area area(int index) {
        if (table(index) instanceof Area area) {
            return area;
        }
        throw failure(
                ErrorCode.VALUE,
                "needs a cell or a range as its " + function.argument(index).name());
    }

    /** The numbers in all arguments. In a range, text and Booleans are passed over; written directly, they count. */
    double[] numbers() {
        return numbersFrom(0);
    }

    double[] numbersFrom(int first) {
        DoubleStream.Builder numbers = DoubleStream.builder();
        for (int i = first; i < count(); i++) {
            if (operand(i) instanceof Table table) {
                table.forEachFilled(value -> {
                    if (Coercion.orFail(value) instanceof Value.Num number) {
                        numbers.add(number.value());
                    }
                });
            } else {
                numbers.add(number(i));
            }
        }
        return numbers.build().toArray();
    }

    /** {@code result} as a value, or {@code #NUM!} where it has overflowed. */
    Value finite(double result) {
        if (!Double.isFinite(result)) {
            throw site().overflow();
        }
        return Value.of(result);
    }

    /** @param complaint goes on from the function's name: "needs a number above 0" */
    Failure failure(ErrorCode code, String complaint) {
        return site().failure(code, "In {}, " + function.name() + " " + complaint + ".");
    }

    private Argument.Kind kind(int index) {
        return function.argument(index).kind();
    }

    private Operand whole(int index) {
        Operand operand = evaluated[index];
        if (operand == null) {
            operand = evaluator.operand(sources.get(index), elementwise || kind(index) == Argument.Kind.TABLE);
            evaluated[index] = operand;
        }
        return operand;
    }
}
