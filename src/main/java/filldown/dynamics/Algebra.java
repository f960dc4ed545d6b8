package filldown.dynamics;

import filldown.dynamics.Term.Op;
import filldown.formula.Operator;
import filldown.workbook.Refusal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes terms. It simplifies only where no bit of a finite result changes, so a chaotic rule still follows its sheet. */
final class Algebra {
    private static final int MOST_TERMS = 200_000;

    private record Key(Op op, String name, double number, List<Term> parts) {}

    private final Map<Key, Term> made = new HashMap<>();

    Term number(double value) {
        return make(Op.NUMBER, "", value + 0.0, List.of());
    }

    /** A 0 that can be told from others: an empty cell in a range, which counts in products but not in MIN or AVERAGE. */
    Term blank() {
        return make(Op.NUMBER, "blank", 0, List.of());
    }

    Term leaf(Op op, String name) {
        return make(op, name, 0, List.of());
    }

    Term alias(String name, Term meaning) {
        return make(Op.ALIAS, name, 0, List.of(meaning));
    }

    Term add(Term a, Term b) {
        if (a.is(0) || b.is(0)) {
            return a.is(0) ? b : a;
        }
        return b.op == Op.NEGATE
                ? subtract(a, b.part(0))
                : numbers(a, b) ? number(a.number + b.number) : of(Op.ADD, a, b);
    }

    Term subtract(Term a, Term b) {
        if (a.is(0) || b.is(0)) {
            return b.is(0) ? a : negate(b);
        } else if (a == b || numbers(a, b)) {
            return number(a.number - b.number);
        }
        return b.op == Op.NEGATE ? add(a, b.part(0)) : of(Op.SUBTRACT, a, b);
    }

    Term multiply(Term a, Term b) {
        if (a.is(0) || b.is(0) || numbers(a, b)) {
            return number(numbers(a, b) ? a.number * b.number : 0);
        } else if (isNegated(a) || isNegated(b)) {
            return negate(isNegated(a) ? multiply(negate(a), b) : multiply(a, negate(b)));
        }
        return a.is(1) ? b : b.is(1) ? a : of(Op.MULTIPLY, a, b);
    }

    Term divide(Term a, Term b) {
        if (a.is(0) && !b.is(0) || b.is(1)) {
            return a;
        }
        return isNegated(a) ? negate(divide(negate(a), b)) : of(Op.DIVIDE, a, b);
    }

    Term negate(Term a) {
        return a.op == Op.NEGATE ? a.part(0) : a.op == Op.NUMBER ? number(-a.number) : of(Op.NEGATE, a);
    }

    /** A {@link PlainFunction}. A power of 0 is 1 even at 0, as the derivative of x^1 needs. */
    Term function(String name, List<Term> arguments) {
        if (name.equals("POWER") && (arguments.get(1).is(0) || arguments.get(1).is(1))) {
            return arguments.get(1).is(0) ? number(1) : arguments.get(0);
        }
        return make(Op.FUNCTION, name, 0, arguments);
    }

    Term compare(Operator operator, Term a, Term b) {
        return make(Op.COMPARE, operator.name(), 0, List.of(a, b));
    }

    Term choice(Term test, Term then, Term otherwise) {
        if (test.op == Op.NUMBER || then == otherwise) {
            return test.is(0) ? otherwise : then;
        }
        return of(Op.CHOICE, test, then, otherwise);
    }

    Term binary(Operator operator, Term a, Term b) {
        return switch (operator) {
            case ADD -> add(a, b);
            case SUBTRACT -> subtract(a, b);
            case MULTIPLY -> multiply(a, b);
            case DIVIDE -> divide(a, b);
            case POWER -> function("POWER", List.of(a, b));
            default -> compare(operator, a, b);
        };
    }

    Term sum(List<Term> terms) {
        return terms.stream().reduce(number(0), this::add);
    }

    Term of(Op op, Term... parts) {
        return make(op, "", 0, List.of(parts));
    }

    /** A term like {@code model}, made of other parts. */
    Term like(Term model, List<Term> parts) {
        return switch (model.op) {
            case ADD -> add(parts.get(0), parts.get(1));
            case SUBTRACT -> subtract(parts.get(0), parts.get(1));
            case MULTIPLY -> multiply(parts.get(0), parts.get(1));
            case DIVIDE -> divide(parts.get(0), parts.get(1));
            case NEGATE -> negate(parts.get(0));
            case FUNCTION -> function(model.name, parts);
            case CHOICE -> choice(parts.get(0), parts.get(1), parts.get(2));
            default -> make(model.op, model.name, model.number, parts);
        };
    }

    List<Term> substitute(List<Term> terms, Map<Term, Term> replacements) {
        return Term.fold(
                terms, (term, parts) -> replacements.containsKey(term) ? replacements.get(term) : like(term, parts));
    }

    private static boolean isNegated(Term term) {
        return term.op == Op.NEGATE || term.op == Op.NUMBER && term.number < 0;
    }

    private static boolean numbers(Term a, Term b) {
        return a.op == Op.NUMBER && b.op == Op.NUMBER;
    }

    private Term make(Op op, String name, double number, List<Term> parts) {
        if (made.size() > MOST_TERMS) {
            throw new Refusal("These formulas are too large to analyse. Try a model with fewer columns.");
        }
        return made.computeIfAbsent(new Key(op, name, number, parts), key -> new Term(op, name, number, parts));
    }
}
