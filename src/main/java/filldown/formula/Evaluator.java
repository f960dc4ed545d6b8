package filldown.formula;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates one formula in one cell, for values of every type. This class defines what formulas mean;
 * {@link NumericCompiler} is a shortcut that must agree with it to the bit.
 *
 * <p>Inside an argument that takes a table, operators and functions work through ranges cell by cell. Elsewhere a
 * range gives its cell in the formula's own row or column, as in a file that Excel opens.
 */
public final class Evaluator {
    private static final int MAX_NAME_DEPTH = 8;
    private static final int MAX_ARRAY_SIZE = 2 * CellAddress.ROWS;
    private static final int MAX_ARRAY_TEXT = 10_000_000;

    private final Scope scope;
    private final Site site;
    private final Expr root;
    private int nameDepth;
    private @Nullable SplittableRandom chance;

    private Evaluator(Scope scope, SheetCell cell, Expr root) {
        this.scope = scope;
        this.site = new Site(cell);
        this.root = root;
    }

    /** The value that {@code formula} has in {@code cell}. It is never blank: an empty cell reads as 0. */
    public static Value evaluate(Formula formula, SheetCell cell, Scope scope) {
        Evaluator evaluator = new Evaluator(scope, cell, formula.root());
        Value value = evaluator.single(evaluator.operand(formula.root(), false));
        if (value instanceof Value.Num number) {
            return Value.of(Decimals.flush(number.value()));
        }
        return value instanceof Value.Blank ? Value.of(0) : value;
    }

    Site site() {
        return site;
    }

    Scope scope() {
        return scope;
    }

    /** Between 0 and 1. It follows from the seed and the cell alone, so the order of calculation does not matter. */
    double draw() {
        if (chance == null) {
            SheetCell cell = site.cell();
            long sheet = new SplittableRandom(scope.seed() ^ (long) cell.sheet().hashCode() << 32).nextLong();
            chance = new SplittableRandom(new SplittableRandom(sheet
                            + (long) cell.address().row() * CellAddress.COLUMNS
                            + cell.address().column())
                    .nextLong());
        }
        return Math.max(Double.MIN_NORMAL, chance.nextDouble());
    }

    Operand operand(Expr node, boolean elementwise) {
        try {
            return visit(node, elementwise);
        } catch (Failure failure) {
            return failure.error();
        }
    }

    private Operand visit(Expr node, boolean elementwise) {
        if (node instanceof Expr.Literal literal) {
            return literal(literal.value());
        } else if (node instanceof Expr.Reference reference) {
            return area(reference);
        } else if (node instanceof Expr.Binary binary) {
            return binary.operator() == Operator.SPAN ? span(binary) : binary(binary, elementwise);
        } else if (node instanceof Expr.Call call) {
            return call(call, elementwise);
        } else if (node instanceof Expr.Bracketed bracketed) {
            return operand(bracketed.inner(), elementwise);
        } else if (node instanceof Expr.Signed signed) {
            return signed.negative()
                    ? unary(signed.operand(), elementwise, number -> -number)
                    : operand(signed.operand(), elementwise);
        } else if (node instanceof Expr.Percent percent) {
            return unary(percent.operand(), elementwise, number -> number / 100);
        } else if (node instanceof Expr.Element element) {
            return element(
                    scope.arrayResults().of(element, site.cell(), () -> operand(element.inner(), true)),
                    element.row(),
                    element.column());
        } else if (node instanceof Expr.Name name) {
            return name(name.name(), elementwise);
        }
        List<List<Value>> rows = ((Expr.ArrayLiteral) node).rows();
        return ValueArray.tabulate(
                rows.size(),
                rows.get(0).size(),
                (row, column) -> literal(rows.get(row).get(column)));
    }

    private Value literal(Value value) {
        if (!(value instanceof Value.Err error)) {
            return value;
        }
        return site.error(
                error.code(),
                error.code() == ErrorCode.REF
                        ? "{} refers to a cell that is no longer on the sheet."
                        : "The formula in {} gives " + error.code() + ".");
    }

    private Area area(Expr.Reference reference) {
        String sheet = Objects.requireNonNullElse(reference.sheet(), site.cell().sheet());
        Scope.Cells cells = scope.sheet(sheet);
        if (cells == null) {
            throw site.failure(ErrorCode.REF, "{} refers to a sheet named “" + sheet + "”, and there is none.");
        } else if (!reference.existsFrom(site.cell().address())) {
            throw site.failure(ErrorCode.REF, "{} refers to a cell outside the sheet.");
        }
        return new Area(cells, reference.resolve(site.cell().address()));
    }

    private Operand span(Expr.Binary node) {
        Operand left = operand(node.left(), false);
        Operand right = operand(node.right(), false);
        if (left instanceof Area first
                && right instanceof Area last
                && first.sheet().equals(last.sheet())) {
            return first.movedTo(first.range().span(last.range()));
        } else if (left instanceof Value.Err || right instanceof Value.Err) {
            return left instanceof Value.Err ? left : right;
        }
        throw site.failure(ErrorCode.VALUE, "In {}, the : needs cells of one sheet on both sides. To divide, write /.");
    }

    private Operand name(String name, boolean elementwise) {
        Formula definition = scope.definition(name);
        if (definition == null) {
            throw site.failure(
                    ErrorCode.NAME, "{} uses “" + name + "”, which is not a cell, a function or a defined name.");
        } else if (nameDepth == MAX_NAME_DEPTH) {
            throw site.failure(ErrorCode.NAME, "{} uses “" + name + "”, whose definition goes round in a circle.");
        }
        scope.spend(definition.root().find(Expr.class).size());
        nameDepth++;
        Operand meaning = operand(definition.root(), elementwise);
        nameDepth--;
        return meaning;
    }

    private Operand unary(Expr source, boolean elementwise, DoubleUnaryOperator operation) {
        return combine(
                List.of(operand(source, elementwise)),
                elementwise,
                pick -> Value.of(operation.applyAsDouble(site.number(pick.get(0), source))));
    }

    private Operand binary(Expr.Binary node, boolean elementwise) {
        // Identity matters here: an equal subtree further in is not the formula's last operation.
        boolean last = node == root;
        return combine(
                List.of(operand(node.left(), elementwise), operand(node.right(), elementwise)),
                elementwise,
                pick -> Arithmetic.apply(node, pick.get(0), pick.get(1), site, last));
    }

    private Operand call(Expr.Call call, boolean elementwise) {
        FunctionDefinition function = FunctionCatalogue.find(call.function())
                .orElseThrow(() -> site.failure(
                        ErrorCode.NAME, "{} calls " + call.function() + ", and Filldown has no such function."));
        return new Arguments(function, call.arguments(), this, elementwise).run();
    }

    /** Applies {@code operation} once, or once for each element where some operands are tables. */
    private Operand combine(List<Operand> operands, boolean elementwise, Function<List<Value>, Value> operation) {
        if (operands.stream().noneMatch(operand -> spreads(operand, elementwise))) {
            return operation.apply(operands.stream().map(this::single).toList());
        }
        return spread(
                operands,
                (row, column) -> operation.apply(operands.stream()
                        .map(operand -> element(operand, row, column))
                        .toList()));
    }

    static boolean spreads(Operand operand, boolean elementwise) {
        return operand instanceof Table table && !table.isSingle() && (elementwise || table instanceof ValueArray);
    }

    /** An array as large as the largest of {@code operands}. */
    ValueArray spread(List<Operand> operands, ValueArray.Element element) {
        int rows = operands.stream()
                .mapToInt(operand -> Table.of(operand).rows())
                .max()
                .orElse(1);
        int columns = operands.stream()
                .mapToInt(operand -> Table.of(operand).columns())
                .max()
                .orElse(1);
        if ((long) rows * columns > MAX_ARRAY_SIZE) {
            throw site.failure(ErrorCode.NUM, "{} works through more than " + MAX_ARRAY_SIZE + " cells at once.");
        }
        scope.spend(8L * rows * columns);
        AtomicLong characters = new AtomicLong();
        return ValueArray.tabulate(rows, columns, (row, column) -> {
            Value value = valueOrError(element, row, column);
            if (value instanceof Value.Text
                    && characters.addAndGet(value.plainText().length()) > MAX_ARRAY_TEXT) {
                throw site.failure(
                        ErrorCode.NUM, "{} works through more than " + MAX_ARRAY_TEXT + " characters at once.");
            }
            return value;
        });
    }

    private static Value valueOrError(ValueArray.Element element, int row, int column) {
        try {
            return element.at(row, column);
        } catch (Failure failure) {
            return failure.error();
        }
    }

    /** A single row or column repeats to fill the array; past the end of a longer one there is nothing. */
    Value element(Operand operand, int row, int column) {
        if (!(operand instanceof Table table)) {
            return (Value) operand;
        }
        int ownRow = table.rows() == 1 ? 0 : row;
        int ownColumn = table.columns() == 1 ? 0 : column;
        return ownRow < table.rows() && ownColumn < table.columns()
                ? table.get(ownRow, ownColumn)
                : site.error(ErrorCode.NA, "{} combines ranges of different sizes.");
    }

    /** The one value that {@code operand} gives where no table is wanted. */
    Value single(Operand operand) {
        if (!(operand instanceof Area area) || area.isSingle()) {
            return element(operand, 0, 0);
        }
        CellRange range = area.range();
        CellAddress own = site.cell().address();
        CellAddress crossing = new CellAddress(
                area.rows() == 1 ? range.top() : own.row(), area.columns() == 1 ? range.left() : own.column());
        if (range.contains(crossing)) {
            return area.movedTo(CellRange.of(crossing)).get(0, 0);
        }
        return site.error(
                ErrorCode.VALUE, "{} uses the range " + range + " where one value is needed. Pick a cell, or use SUM.");
    }
}
