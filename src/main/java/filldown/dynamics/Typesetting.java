package filldown.dynamics;

import filldown.dynamics.Term.Op;
import filldown.formula.Expr;
import filldown.formula.Formula;
import filldown.formula.MathMl;
import filldown.formula.Operator;
import filldown.workbook.Limit;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A recurrence as mathematics in the sheet's own labels, and as a formula again. */
record Typesetting(Recurrence recurrence) {
    /** In nodes. A longer rule would run off any screen. */
    private static final int LONGEST = 160;

    private static final int SHORT_CONSTANT = 10;

    /** MathML, or nothing where the rule is too long to read. */
    List<String> equations() {
        List<Term> rule = recurrence.flow == null ? recurrence.step : recurrence.flow.rates();
        int count = recurrence.lines().size();
        if (rule.stream().anyMatch(term -> term.size > LONGEST)) {
            return List.of();
        }
        return IntStream.range(0, count)
                .mapToObj(index -> equation(left(index), rule.get(index), recurrence.flow == null))
                .toList();
    }

    /** The constants of the rule that cells work out from others. */
    List<String> definitions() {
        return Term.within(recurrence.law()).stream()
                .filter(term ->
                        term.op == Op.ALIAS && recurrence.symbols.isLabelled(term) && term.part(0).size <= LONGEST / 4)
                .map(alias -> equation(new Expr.Name(recurrence.symbols.of(alias)), alias.part(0), false))
                .limit(8)
                .toList();
    }

    /** f′(x), for a rule of one variable. */
    Optional<String> slope() {
        Term slope = recurrence
                .calculus
                .derivatives(recurrence.law(), recurrence.states.get(0))
                .get(0);
        return recurrence.size() > 1 || slope.size > LONGEST
                ? Optional.empty()
                : Optional.of(equation(new Expr.Name("f′(" + recurrence.symbol(0) + ")"), slope, false));
    }

    /** The step of a map of one variable, as a formula of {@code state} that reads the sheet's own constants. */
    Formula formula(Expr state) {
        Term step = recurrence.step.get(0);
        Limit.FORMULA.check(step.size);
        return new Formula(tree(step, leaf -> {
            if (leaf.op == Op.STATE) {
                return state;
            }
            Constants constants = recurrence.constants;
            return constants.unfollowed(leaf).isPresent()
                    ? Expr.number(constants.numbers().getOrDefault(leaf, 0.0))
                    : constants.cell(leaf).asRange().asFormula().root();
        }));
    }

    private Expr left(int variable) {
        String symbol = recurrence.symbol(variable);
        return recurrence.flow == null
                ? new Expr.Name(symbol + "_{n+1}")
                : new Expr.Binary(Operator.DIVIDE, differential(symbol), differential("t"));
    }

    private static Expr differential(String symbol) {
        return new Expr.Binary(Operator.MULTIPLY, new Expr.Name("d"), new Expr.Name(symbol));
    }

    private String equation(Expr left, Term right, boolean indexed) {
        return MathMl.of(new Expr.Binary(Operator.EQUAL, left, written(right, indexed)));
    }

    private Expr written(Term term, boolean indexed) {
        return tree(
                term,
                leaf -> leaf.op == Op.ALIAS
                                && !recurrence.symbols.isLabelled(leaf)
                                && Term.within(List.of(leaf)).size() <= SHORT_CONSTANT
                        ? written(leaf.part(0), indexed)
                        : new Expr.Name(name(leaf, indexed)));
    }

    private String name(Term leaf, boolean indexed) {
        if (leaf.op != Op.STATE) {
            return leaf.op == Op.OUTSIDE ? leaf.name : recurrence.symbols.of(leaf);
        }
        int variable = recurrence.states.indexOf(leaf);
        int back = recurrence.variables.get(variable).lag() - 1;
        return recurrence.symbol(variable) + (!indexed ? "" : back == 0 ? "_{n}" : "_{n-" + back + "}");
    }

    private static Expr tree(Term term, Function<Term, Expr> leaves) {
        List<Expr> parts = term.op == Op.ALIAS
                ? List.of()
                : term.parts.stream().map(part -> tree(part, leaves)).toList();
        return switch (term.op) {
            case NUMBER -> Double.isFinite(term.number) ? Expr.number(term.number) : Expr.call("NA");
            case STATE, INPUT, ALIAS, OUTSIDE -> leaves.apply(term);
            case ADD, SUBTRACT, MULTIPLY, DIVIDE ->
                new Expr.Binary(Operator.valueOf(term.op.name()), parts.get(0), parts.get(1));
            case COMPARE -> new Expr.Binary(Operator.valueOf(term.name), parts.get(0), parts.get(1));
            case NEGATE -> new Expr.Signed(true, parts.get(0));
            case FUNCTION -> new Expr.Call(term.name, parts);
            case MIN, MAX -> new Expr.Call(term.op.name(), parts);
            case CHOICE -> new Expr.Call("IF", parts);
            case FALLBACK -> new Expr.Call("IFERROR", parts);
        };
    }
}
