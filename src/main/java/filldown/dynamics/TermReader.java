package filldown.dynamics;

import filldown.dynamics.Term.Op;
import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.formula.Corner;
import filldown.formula.Expr;
import filldown.formula.Formula;
import filldown.formula.Operator;
import filldown.formula.PlainFunction;
import filldown.formula.SheetCell;
import filldown.formula.Value;
import filldown.workbook.Workbook;
import java.io.Serial;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Reads one formula as mathematics. */
final class TermReader {
    private static final int LARGEST_RANGE = 500;
    private static final int DEEPEST_NAME = 8;

    /** What the cells that a formula reaches mean to it. */
    interface Surroundings {
        boolean isFilled();

        /** Whether the corner is another cell in each step. */
        boolean moves(Corner corner);

        Term moving(SheetCell cell);

        /** Something that makes the rule differ from step to step, or that cannot be followed. */
        Term outside(String symbol, String reason);
    }

    /** Thrown from the middle of a call whose arguments have a form that cannot be followed. */
    private static final class Unfollowable extends RuntimeException {
        @Serial
        private static final long serialVersionUID = 1;
    }

    private final Constants constants;
    private final Algebra algebra;
    private final Workbook workbook;
    private final SheetCell site;
    private final Surroundings surroundings;
    private int nameDepth;

    TermReader(Constants constants, SheetCell site, Surroundings surroundings) {
        this.constants = constants;
        this.algebra = constants.algebra();
        this.workbook = constants.values().workbook();
        this.site = site;
        this.surroundings = surroundings;
    }

    Term read(Expr node) {
        try {
            return followed(node);
        } catch (Unfollowable beyondUs) {
            return unfollowed(node);
        }
    }

    private Term followed(Expr node) {
        if (node instanceof Expr.Literal literal) {
            return algebra.number(Constants.number(literal.value()));
        } else if (node instanceof Expr.Reference reference) {
            return single(reference);
        } else if (node instanceof Expr.Name name) {
            return named(name, this::read);
        } else if (node instanceof Expr.Bracketed bracketed) {
            return read(bracketed.inner());
        } else if (node instanceof Expr.Signed signed) {
            return signed.negative() ? algebra.negate(read(signed.operand())) : read(signed.operand());
        } else if (node instanceof Expr.Percent percent) {
            return algebra.divide(read(percent.operand()), algebra.number(100));
        } else if (node instanceof Expr.Binary binary && isArithmetic(binary)) {
            Term left = read(binary.left());
            Term right = read(binary.right());
            boolean comparesText = binary.operator().isComparison() && (hasNoNumber(left) || hasNoNumber(right));
            return comparesText ? unfollowed(node) : algebra.binary(binary.operator(), left, right);
        } else if (node instanceof Expr.Element element) {
            return table(element.inner()).at(element.row(), element.column());
        } else if (node instanceof Expr.Call call) {
            return call(call.function(), call.arguments());
        }
        throw new Unfollowable();
    }

    private boolean hasNoNumber(Term term) {
        return Double.isNaN(constants.numbers().getOrDefault(term, term.number));
    }

    private static boolean isArithmetic(Expr.Binary binary) {
        return binary.operator() != Operator.JOIN && binary.operator() != Operator.SPAN;
    }

    private Term unfollowed(Expr node) {
        List<String> calls =
                node.find(Expr.Call.class).stream().map(Expr.Call::function).toList();
        String what = calls.isEmpty() ? new Formula(node).print(site.address()).substring(1) : calls.get(0);
        boolean moves = node.find(Expr.Reference.class).stream()
                .anyMatch(reference -> surroundings.moves(reference.first()) || surroundings.moves(reference.last()));
        if (surroundings.isFilled() && calls.stream().anyMatch(call -> call.startsWith("RAND"))) {
            return surroundings.outside("chance", "depends on chance, as " + site.address() + " draws a random number");
        } else if (surroundings.isFilled() && (calls.contains("ROW") || calls.contains("COLUMN"))) {
            return surroundings.outside(
                    "n", "depends on time, as " + site.address() + " uses its own place in the sheet");
        } else if (moves) {
            return surroundings.outside(
                    what, "uses " + what + " in " + site.address() + " in a way that the analysis cannot follow");
        }
        return constants.valueOf(node, site);
    }

    private <T> T named(Expr.Name name, Function<Expr, T> reader) {
        Formula definition = workbook.definition(name.name())
                .filter(found -> nameDepth < DEEPEST_NAME)
                .orElseThrow(Unfollowable::new);
        nameDepth++;
        try {
            return reader.apply(definition.root());
        } finally {
            nameDepth--;
        }
    }

    /** A range where one value is needed gives its cell in the formula's own row or column. */
    private Term single(Expr.Reference reference) {
        CellRange range = reference.resolve(site.address());
        CellAddress crossing = new CellAddress(
                range.rows() == 1 ? range.top() : site.address().row(),
                range.columns() == 1 ? range.left() : site.address().column());
        if (!range.contains(crossing)) {
            throw new Unfollowable();
        }
        SheetCell cell = new SheetCell(sheet(reference), crossing);
        Corner corner =
                range.size() == 1 ? reference.first() : new Corner(0, range.rows() == 1, 0, range.columns() == 1);
        return surroundings.moves(corner) ? surroundings.moving(cell) : constants.at(cell);
    }

    private String sheet(Expr.Reference reference) {
        return workbook.findSheet(Objects.requireNonNullElse(reference.sheet(), site.sheet()))
                .orElseThrow(Unfollowable::new)
                .name();
    }

    private Term call(String function, List<Expr> arguments) {
        return switch (function) {
            case "IF", "IFS" -> choices(arguments, algebra.number(function.equals("IF") ? 0 : Double.NaN));
            case "IFERROR" -> algebra.of(Op.FALLBACK, read(arguments.get(0)), read(arguments.get(1)));
            case "AND" -> all(arguments).stream().map(this::truth).reduce(algebra.number(1), algebra::multiply);
            case "OR" ->
                truth(algebra.sum(all(arguments).stream().map(this::truth).toList()));
            case "NOT" -> algebra.compare(Operator.EQUAL, read(arguments.get(0)), algebra.number(0));
            case "SUM" -> algebra.sum(all(arguments));
            case "SUMSQ" ->
                algebra.sum(all(arguments).stream()
                        .map(term -> algebra.multiply(term, term))
                        .toList());
            case "AVERAGE" ->
                algebra.divide(
                        algebra.sum(all(arguments)),
                        algebra.number(all(arguments).size()));
            case "PRODUCT" -> all(arguments).stream().reduce(algebra::multiply).orElse(algebra.number(0));
            case "MIN", "MAX" ->
                all(arguments).stream()
                        .reduce((a, b) -> algebra.of(Op.valueOf(function), a, b))
                        .orElse(algebra.number(0));
            case "SUMPRODUCT" ->
                algebra.sum(arguments.stream()
                        .map(this::table)
                        .reduce((a, b) -> paired(a, b, Operator.MULTIPLY))
                        .orElseThrow()
                        .entries());
            case "MMULT" -> table(new Expr.Call(function, arguments)).entries().get(0);
            case "INDEX" -> index(arguments);
            default -> {
                PlainFunction.named(function).orElseThrow(Unfollowable::new);
                yield algebra.function(
                        function, arguments.stream().map(this::read).toList());
            }
        };
    }

    private Term choices(List<Expr> arguments, Term otherwise) {
        if (arguments.size() < 2) {
            return arguments.isEmpty() ? otherwise : read(arguments.get(0));
        }
        return algebra.choice(
                read(arguments.get(0)),
                read(arguments.get(1)),
                choices(arguments.subList(2, arguments.size()), otherwise));
    }

    private Term truth(Term term) {
        return term.op == Op.COMPARE ? term : algebra.compare(Operator.NOT_EQUAL, term, algebra.number(0));
    }

    private Term index(List<Expr> arguments) {
        List<Term> places = arguments.stream().skip(1).map(this::read).toList();
        if (!places.stream().allMatch(place -> place.op == Op.NUMBER && place.number >= 1)) {
            throw new Unfollowable();
        }
        Table table = table(arguments.get(0));
        int row = (int) places.get(0).number - 1;
        return table.entry(places.size() == 1 ? row : row * table.columns() + (int) places.get(1).number - 1);
    }

    /** The numbers in all arguments, without the empty cells and the text in ranges. */
    private List<Term> all(List<Expr> arguments) {
        return arguments.stream()
                .flatMap(argument -> table(argument).entries().stream())
                .filter(term -> term != algebra.blank())
                .toList();
    }

    private record Table(int columns, List<Term> entries) {
        int rows() {
            return entries.size() / columns;
        }

        Term entry(int index) {
            if (index >= entries.size()) {
                throw new Unfollowable();
            }
            return entries.get(index);
        }

        /** A single row or column repeats. */
        Term at(int row, int column) {
            return entry((rows() == 1 ? 0 : row) * columns + (columns == 1 ? 0 : column));
        }

        static Table of(int rows, int columns, BiFunction<Integer, Integer, Term> entry) {
            return new Table(
                    columns,
                    IntStream.range(0, rows * columns)
                            .mapToObj(index -> entry.apply(index / columns, index % columns))
                            .toList());
        }
    }

    private Table table(Expr node) {
        if (node instanceof Expr.Reference reference) {
            return cells(reference);
        } else if (node instanceof Expr.Name name) {
            return named(name, this::table);
        } else if (node instanceof Expr.Bracketed bracketed) {
            return table(bracketed.inner());
        } else if (node instanceof Expr.Binary binary && isArithmetic(binary) && hasRange(node)) {
            return paired(table(binary.left()), table(binary.right()), binary.operator());
        } else if (node instanceof Expr.Call call && call.function().equals("TRANSPOSE")) {
            Table inner = table(call.arguments().get(0));
            return Table.of(inner.columns(), inner.rows(), (row, column) -> inner.at(column, row));
        } else if (node instanceof Expr.Call call && call.function().equals("MMULT")) {
            Table left = table(call.arguments().get(0));
            Table right = table(call.arguments().get(1));
            return Table.of(
                    left.rows(),
                    right.columns(),
                    (row, column) -> algebra.sum(IntStream.range(0, left.columns())
                            .mapToObj(inner -> algebra.multiply(left.at(row, inner), right.at(inner, column)))
                            .toList()));
        } else if (hasRange(node)) {
            throw new Unfollowable();
        }
        return new Table(1, List.of(read(node)));
    }

    /** Whether it stands for more than one number. A range inside a total does not count. */
    private boolean hasRange(Expr node) {
        if (node instanceof Expr.Call call
                && call.function().matches("SUM.*|MIN|MAX|AVERAGE|PRODUCT|AND|OR|INDEX|.LOOKUP")) {
            return false;
        }
        return node.children().isEmpty()
                ? workbook.reads(new Formula(node), site).stream()
                        .anyMatch(cells -> cells.range().size() > 1)
                : node.children().stream().anyMatch(this::hasRange);
    }

    private Table paired(Table left, Table right, Operator operator) {
        return Table.of(
                Math.max(left.rows(), right.rows()),
                Math.max(left.columns(), right.columns()),
                (row, column) -> algebra.binary(operator, left.at(row, column), right.at(row, column)));
    }

    private Table cells(Expr.Reference reference) {
        CellRange range = reference.resolve(site.address());
        boolean moves = surroundings.moves(reference.first());
        if (moves != surroundings.moves(reference.last()) || range.size() > LARGEST_RANGE) {
            throw new Unfollowable();
        }
        return Table.of(range.rows(), range.columns(), (row, column) -> {
            SheetCell cell = new SheetCell(sheet(reference), new CellAddress(range.top() + row, range.left() + column));
            Value value = constants.values().get(cell);
            Value typed = workbook.sheet(cell.sheet())
                    .constant(cell.address().row(), cell.address().column());
            if (value instanceof Value.Blank || typed instanceof Value.Text) {
                return algebra.blank();
            }
            // The typed zeros of a matrix are its structure.
            return moves
                    ? surroundings.moving(cell)
                    : range.size() > 1 && typed.equals(Value.of(0)) ? algebra.number(0) : constants.at(cell);
        });
    }
}
