package filldown.dynamics;

import filldown.calc.Values;
import filldown.dynamics.Term.Op;
import filldown.formula.Corner;
import filldown.formula.Expr;
import filldown.formula.Formula;
import filldown.formula.SheetCell;
import filldown.formula.SheetRange;
import filldown.formula.Value;
import filldown.workbook.Content;
import filldown.workbook.Run;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cells that a rule reads in every step. One that is itself a formula is followed, so that a sweep reaches through it. */
final class Constants {
    private static final int DEEPEST = 24;
    private static final int MOST_TRACED = 5000;

    private final Values values;
    private final Algebra algebra;
    private final Map<SheetCell, Term> terms = new LinkedHashMap<>();
    private final Map<Term, SheetCell> cells = new HashMap<>();
    private final Map<Term, Double> numbers = new HashMap<>();
    private final Map<Term, Formula> unfollowed = new HashMap<>();
    private int depth;

    Constants(Values values, Algebra algebra) {
        this.values = values;
        this.algebra = algebra;
    }

    Values values() {
        return values;
    }

    Algebra algebra() {
        return algebra;
    }

    /** The value of each input. */
    Map<Term, Double> numbers() {
        return numbers;
    }

    SheetCell cell(Term term) {
        return Objects.requireNonNull(cells.get(term));
    }

    /** The part of a formula that an input stands for, where it is no cell of its own. */
    Optional<Formula> unfollowed(Term input) {
        return Optional.ofNullable(unfollowed.get(input));
    }

    Term at(SheetCell cell) {
        Term known = terms.get(cell);
        if (known != null) {
            return known;
        }
        Formula formula = formula(cell);
        Term term = algebra.leaf(Op.INPUT, cell.toString());
        numbers.put(term, number(values.get(cell)));
        if (formula != null && depth < DEEPEST && values.get(cell) instanceof Value.Num) {
            depth++;
            term = algebra.alias(cell.toString(), new TermReader(this, cell, new Lone(this)).read(formula.root()));
            depth--;
        }
        terms.put(cell, term);
        cells.put(term, cell);
        return term;
    }

    /** A part of a formula, such as a look-up, that is only known by its value. */
    Term valueOf(Expr part, SheetCell site) {
        Formula formula = new Formula(part);
        Term term = algebra.leaf(Op.INPUT, site + formula.print(site.address()));
        numbers.put(term, number(values.evaluate(formula, site)));
        cells.put(term, site);
        unfollowed.put(term, formula);
        return term;
    }

    /** Whether a change of {@code source} could change this input, in a way that the terms do not show. */
    boolean feeds(SheetCell source, Term input) {
        SheetCell site = cell(input);
        Formula first = unfollowed.containsKey(input) ? unfollowed.get(input) : formula(site);
        Deque<SheetRange> waiting =
                new ArrayDeque<>(first == null ? List.of() : values.workbook().reads(first, site));
        Set<SheetRange> seen = new HashSet<>(waiting);
        while (!waiting.isEmpty()) {
            SheetRange range = waiting.pop();
            if (seen.size() > MOST_TRACED || range.contains(source)) {
                return true;
            }
            for (Run<Content> run :
                    values.workbook().sheet(range.sheet()).cells().runsIn(range.range())) {
                if (run.item() instanceof Content.Calculated calculated) {
                    Stream.of(run.first(), run.range().last())
                            .flatMap(end ->
                                    values
                                            .workbook()
                                            .reads(calculated.formula(), new SheetCell(range.sheet(), end))
                                            .stream())
                            .filter(seen::add)
                            .forEach(waiting::add);
                }
            }
        }
        return false;
    }

    static double number(Value value) {
        if (value instanceof Value.Bool truth) {
            return truth.value() ? 1 : 0;
        }
        return value instanceof Value.Num number ? number.value() : value instanceof Value.Blank ? 0 : Double.NaN;
    }

    private @Nullable Formula formula(SheetCell cell) {
        return values.workbook()
                .sheet(cell.sheet())
                .formula(cell.address().row(), cell.address().column());
    }

    /** In a formula that is worked out once, nothing moves. */
    private record Lone(Constants constants) implements TermReader.Surroundings {
        @Override
        public boolean moves(Corner corner) {
            return false;
        }

        @Override
        public boolean isFilled() {
            return false;
        }

        @Override
        public Term moving(SheetCell cell) {
            return constants.at(cell);
        }

        @Override
        public Term outside(String symbol, String reason) {
            return constants.algebra.number(Double.NaN);
        }
    }
}
