package filldown.dynamics;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * A piece of mathematics. An {@link Algebra} makes each term once, so equal terms are the same object, and a helper
 * column that is read many times is still worked out once.
 */
final class Term {
    enum Op {
        NUMBER,
        /** A column's value so many steps ago. */
        STATE,
        /** A cell that keeps its value from step to step. */
        INPUT,
        /** A constant that a cell works out; its one part says how. */
        ALIAS,
        /** Time, chance, data, or a function that cannot be followed. */
        OUTSIDE,
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        NEGATE,
        FUNCTION,
        MIN,
        MAX,
        /** 1 or 0. Its name is that of an {@link Operator}. */
        COMPARE,
        /** Test, then, otherwise. */
        CHOICE,
        /** Its first part, or the second where the first has no value. */
        FALLBACK
    }

    final Op op;
    final String name;
    final double number;
    final List<Term> parts;

    /** Whether it can differ from one step to the next. */
    final boolean varies;

    /** The number of nodes when it is written out, which saturates. */
    final int size;

    Term(Op op, String name, double number, List<Term> parts) {
        this.op = op;
        this.name = name;
        this.number = number;
        this.parts = parts;
        this.varies = op == Op.STATE || op == Op.OUTSIDE || parts.stream().anyMatch(part -> part.varies);
        this.size = op == Op.ALIAS
                ? 1
                : (int) Math.min(
                        1_000_000,
                        1 + parts.stream().mapToLong(part -> part.size).sum());
    }

    Term part(int index) {
        return parts.get(index);
    }

    boolean is(double value) {
        return op == Op.NUMBER && number == value;
    }

    /** Every term that these are made of, once, each after its parts. */
    static Set<Term> within(List<Term> roots) {
        Set<Term> ordered = new LinkedHashSet<>();
        Deque<Term> stack = new ArrayDeque<>(roots);
        while (!stack.isEmpty()) {
            Term top = stack.element();
            Optional<Term> missing =
                    top.parts.stream().filter(part -> !ordered.contains(part)).findFirst();
            if (missing.isPresent()) {
                stack.push(missing.get());
            } else {
                ordered.add(stack.pop());
            }
        }
        return ordered;
    }

    /** Works a result out for each root from those of its parts, without recursion. */
    static <T> List<T> fold(List<Term> roots, BiFunction<Term, List<T>, T> rule) {
        Map<Term, T> results = new HashMap<>();
        for (Term term : within(roots)) {
            results.put(
                    term, rule.apply(term, term.parts.stream().map(results::get).toList()));
        }
        return roots.stream().map(results::get).toList();
    }
}
