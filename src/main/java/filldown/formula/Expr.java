package filldown.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A node of a formula's syntax tree. Trees are immutable, and equal when they are written alike. */
public sealed interface Expr {
    /** A number, text, Boolean or error written into the formula; {@link Value#BLANK} for an argument left out. */
    record Literal(Value value) implements Expr {}

    /** An array written in braces, row by row. */
    record ArrayLiteral(List<List<Value>> rows) implements Expr {}

    /** A cell (both corners are the same) or a range. Without a sheet it means the formula's own. */
    record Reference(@Nullable String sheet, Corner first, Corner last) implements Expr {
        public boolean isCell() {
            return first.equals(last);
        }

        public boolean existsFrom(CellAddress origin) {
            return first.existsFrom(origin) && last.existsFrom(origin);
        }

        /** The cells that this reference means in a formula that stands at {@code origin}. */
        public CellRange resolve(CellAddress origin) {
            return CellRange.between(first.from(origin), last.from(origin));
        }
    }

    /** A defined name in a sheet, or a symbol in an equation. */
    record Name(String name) implements Expr {}

    /** A leading minus or plus. */
    record Signed(boolean negative, Expr operand) implements Expr {}

    record Percent(Expr operand) implements Expr {}

    record Binary(Operator operator, Expr left, Expr right) implements Expr {}

    /** A call by its name in capitals. The name need not be in the catalogue. */
    record Call(String function, List<Expr> arguments) implements Expr {}

    /** Brackets that the author wrote. They are kept, so that a formula reads back as it was typed. */
    record Bracketed(Expr inner) implements Expr {}

    /**
     * One cell's share of an array formula. It is only ever the root of a tree. The references in {@code inner} are
     * counted from this cell, so it prints alike in every cell of the block.
     */
    record Element(Expr inner, int row, int column, int rows, int columns) implements Expr {
        /** All the cells of the array, where this element stands in {@code cell}. */
        public Optional<CellRange> block(CellAddress cell) {
            int top = cell.row() - row;
            int left = cell.column() - column;
            return CellAddress.exists(top, left) && CellAddress.exists(top + rows - 1L, left + columns - 1L)
                    ? Optional.of(new CellRange(top, left, top + rows - 1, left + columns - 1))
                    : Optional.empty();
        }
    }

    static Expr number(double number) {
        return new Literal(Value.of(number));
    }

    static Expr call(String function, Expr... arguments) {
        return new Call(function, List.of(arguments));
    }

    default List<Expr> children() {
        if (this instanceof Binary binary) {
            return List.of(binary.left(), binary.right());
        } else if (this instanceof Call call) {
            return call.arguments();
        } else if (this instanceof Signed signed) {
            return List.of(signed.operand());
        } else if (this instanceof Percent percent) {
            return List.of(percent.operand());
        } else if (this instanceof Bracketed bracketed) {
            return List.of(bracketed.inner());
        } else if (this instanceof Element element) {
            return List.of(element.inner());
        }
        return List.of();
    }

    /** This node with {@code change} applied to each of its children. */
    default Expr mapChildren(UnaryOperator<Expr> change) {
        if (this instanceof Binary binary) {
            return new Binary(binary.operator(), change.apply(binary.left()), change.apply(binary.right()));
        } else if (this instanceof Call call) {
            return new Call(
                    call.function(), call.arguments().stream().map(change).toList());
        } else if (this instanceof Signed signed) {
            return new Signed(signed.negative(), change.apply(signed.operand()));
        } else if (this instanceof Percent percent) {
            return new Percent(change.apply(percent.operand()));
        } else if (this instanceof Bracketed bracketed) {
            return new Bracketed(change.apply(bracketed.inner()));
        } else if (this instanceof Element element) {
            return new Element(
                    change.apply(element.inner()), element.row(), element.column(), element.rows(), element.columns());
        }
        return this;
    }

    /** This tree with {@code change} applied to every node, leaves first. */
    default Expr rewrite(UnaryOperator<Expr> change) {
        return change.apply(mapChildren(child -> child.rewrite(change)));
    }

    /** Every node of one kind, in the order written. */
    default <T extends Expr> List<T> find(Class<T> kind) {
        List<T> found = new ArrayList<>();
        collect(this, kind, found);
        return found;
    }

    private static <T extends Expr> void collect(Expr node, Class<T> kind, List<T> found) {
        if (kind.isInstance(node)) {
            found.add(kind.cast(node));
        }
        for (Expr child : node.children()) {
            collect(child, kind, found);
        }
    }
}
