package filldown.dynamics;

import filldown.dynamics.Term.Op;
import filldown.formula.Expr;
import filldown.formula.Operator;
import filldown.formula.PlainFunction;
import filldown.formula.Value;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Exact derivatives, and the other rewritings of a rule that the analysis needs. */
record Calculus(Algebra algebra) {
    private static final int LARGEST_GATHERED = 5000;
    private static final Set<String> ROUNDING =
            Set.of("ROUND", "ROUNDUP", "ROUNDDOWN", "TRUNC", "INT", "CEILING", "FLOOR");

    List<Term> derivatives(List<Term> terms, Term by) {
        return Term.<Term>fold(
                terms,
                (term, slopes) -> term == by
                        ? algebra.number(1)
                        : slopes.stream().allMatch(slope -> slope.is(0))
                                ? algebra.number(0)
                                : derivative(term, slopes));
    }

    private Term derivative(Term term, List<Term> slopes) {
        return switch (term.op) {
            case ADD, SUBTRACT, NEGATE -> algebra.like(term, slopes);
            case ALIAS -> slopes.get(0);
            case MULTIPLY -> algebra.add(times(term.part(1), slopes.get(0)), times(term.part(0), slopes.get(1)));
            case DIVIDE ->
                algebra.subtract(
                        algebra.divide(slopes.get(0), term.part(1)),
                        algebra.multiply(term, algebra.divide(slopes.get(1), term.part(1))));
            case FUNCTION -> chained(term, slopes);
            case MIN, MAX -> extreme(term, slopes);
            case CHOICE -> algebra.choice(term.part(0), slopes.get(1), slopes.get(2));
            case FALLBACK -> algebra.choice(hasValue(term.part(0)), slopes.get(0), slopes.get(1));
            default -> algebra.number(0);
        };
    }

    /** Written as on a board: the factor in front, and x/K in place of x·(1/K). */
    private Term times(Term factor, Term slope) {
        if (slope.op == Op.NEGATE) {
            return algebra.negate(times(factor, slope.part(0)));
        } else if (slope.op == Op.DIVIDE && slope.part(0).is(1) && slope.part(1).op != Op.NUMBER) {
            return algebra.divide(factor, slope.part(1));
        }
        return slope.varies ? algebra.multiply(factor, slope) : algebra.multiply(slope, factor);
    }

    private Term hasValue(Term term) {
        return algebra.of(Op.FALLBACK, algebra.compare(Operator.EQUAL, term, term), algebra.number(0));
    }

    /** At a tie the part that moves counts, as a population at a floor of 0 can only leave it that way. */
    private Term extreme(Term term, List<Term> slopes) {
        int moving = slopes.get(0).is(0) ? 1 : 0;
        Operator wins = term.op == Op.MAX ? Operator.GREATER_OR_EQUAL : Operator.LESS_OR_EQUAL;
        return algebra.choice(
                algebra.compare(wins, term.part(moving), term.part(1 - moving)),
                slopes.get(moving),
                slopes.get(1 - moving));
    }

    private Term chained(Term call, List<Term> slopes) {
        PlainFunction function = PlainFunction.named(call.name).orElseThrow();
        Term second = call.parts.size() > 1 ? call.part(1) : algebra.number(function.secondByDefault());
        return algebra.sum(IntStream.range(0, slopes.size())
                .mapToObj(index -> algebra.multiply(
                        slopes.get(index), declared(function.slopes().get(index), call.part(0), second)))
                .toList());
    }

    /** A slope as the function catalogue writes it. */
    private Term declared(Expr slope, Term x, Term y) {
        List<Term> parts =
                slope.children().stream().map(child -> declared(child, x, y)).toList();
        if (slope instanceof Expr.Name name) {
            return name.name().equals("x") ? x : y;
        } else if (slope instanceof Expr.Literal literal) {
            return algebra.number(((Value.Num) literal.value()).value());
        } else if (slope instanceof Expr.Binary binary) {
            return algebra.binary(binary.operator(), parts.get(0), parts.get(1));
        } else if (slope instanceof Expr.Call call) {
            return parts.isEmpty() ? algebra.number(Math.PI) : algebra.function(call.function(), parts);
        }
        return slope instanceof Expr.Signed ? algebra.negate(parts.get(0)) : parts.get(0);
    }

    /** The size that each term would have if nothing in it cancelled. Its rounding error is a small share of that. */
    List<Term> magnitudes(List<Term> terms) {
        return Term.<Term>fold(terms, (term, sizes) -> switch (term.op) {
            case NUMBER -> algebra.number(Math.abs(term.number));
            case ADD, SUBTRACT -> algebra.add(sizes.get(0), sizes.get(1));
            case MULTIPLY -> algebra.multiply(sizes.get(0), sizes.get(1));
            case DIVIDE -> algebra.divide(sizes.get(0), absolute(term.part(1)));
            case NEGATE, ALIAS -> sizes.get(0);
            case CHOICE -> algebra.choice(term.part(0), sizes.get(1), sizes.get(2));
            case FUNCTION ->
                term.name.matches("LN|LOG.*|SIN|COS|TAN")
                        ? algebra.add(absolute(term), sensitivity(term))
                        : absolute(term);
            default -> absolute(term);
        });
    }

    /** A logarithm near 1, or a sine near π, is small although the rounding of its argument is not. */
    private Term sensitivity(Term call) {
        return call.name.startsWith("L") ? algebra.number(1) : absolute(call.part(0));
    }

    private Term absolute(Term term) {
        return algebra.function("ABS", List.of(term));
    }

    /** {@code next - state}, with the state cancelled by algebra where the rule adds a change to it. */
    Term change(Term next, Term state) {
        Term first = next;
        while (first.op == Op.ADD || first.op == Op.SUBTRACT) {
            first = first.part(0);
        }
        if (next.op == Op.CHOICE) {
            return algebra.choice(next.part(0), change(next.part(1), state), change(next.part(2), state));
        }
        return first == state && next != state
                ? algebra.like(next, List.of(change(next.part(0), state), next.part(1)))
                : algebra.subtract(next, state);
    }

    /** With like terms gathered, so that the four stages of Runge-Kutta at a step of 0 are the one rate again. */
    Term gathered(Term term) {
        Map<Term, Double> weights = new LinkedHashMap<>();
        gather(term, 1, weights);
        return algebra.sum(weights.entrySet().stream()
                .map(entry -> algebra.multiply(
                        algebra.number(new BigDecimal(entry.getValue(), new MathContext(14)).doubleValue()),
                        entry.getKey()))
                .toList());
    }

    private void gather(Term term, double weight, Map<Term, Double> weights) {
        boolean scaled =
                term.op == Op.MULTIPLY && isPlain(term.part(0)) || term.op == Op.DIVIDE && isPlain(term.part(1));
        if (term.size < LARGEST_GATHERED && (term.op == Op.ADD || term.op == Op.SUBTRACT)) {
            gather(term.part(0), weight, weights);
            gather(term.part(1), term.op == Op.ADD ? weight : -weight, weights);
        } else if (scaled && term.op == Op.MULTIPLY) {
            gather(term.part(1), weight * plain(term.part(0)), weights);
        } else if (scaled) {
            gather(term.part(0), weight / plain(term.part(1)), weights);
        } else {
            weights.merge(
                    term.op == Op.NEGATE ? term.part(0) : term, term.op == Op.NEGATE ? -weight : weight, Double::sum);
        }
    }

    private static boolean isPlain(Term term) {
        return Math.abs(plain(term)) > 1e-9 && Math.abs(plain(term)) < 1e9;
    }

    /** The value of a number or a fraction of numbers, and otherwise NaN. */
    private static double plain(Term term) {
        return term.op == Op.NUMBER
                ? term.number
                : term.op == Op.DIVIDE ? plain(term.part(0)) / plain(term.part(1)) : Double.NaN;
    }

    /** Rounding has no useful slope, so it is left out. {@code x - INT(x)} is no rounding but a remainder, and stays. */
    List<Term> unrounded(List<Term> terms) {
        Set<Term> remainders = Term.within(terms).stream()
                .filter(term -> term.op == Op.SUBTRACT && term.part(1).parts.contains(term.part(0)))
                .map(term -> term.part(1))
                .filter(term -> term.name.equals("INT"))
                .collect(Collectors.toSet());
        return Term.<Term>fold(
                terms,
                (term, parts) -> term.op == Op.FUNCTION
                                && term.varies
                                && ROUNDING.contains(term.name)
                                && !remainders.contains(term)
                        ? parts.get(0)
                        : algebra.like(term, parts));
    }

    /** The rule under {@code MAX(0, …)} or {@code IF(… < 0, 0, …)}. */
    static Term unfloored(Term term) {
        boolean testsZero = term.op == Op.CHOICE
                && term.part(0).op == Op.COMPARE
                && term.part(0).parts.stream().anyMatch(side -> side.is(0));
        List<Term> branches = term.op == Op.MAX ? term.parts : testsZero ? term.parts.subList(1, 3) : List.of();
        int zero = branches.isEmpty()
                ? -1
                : branches.get(0).is(0) ? 0 : branches.get(1).is(0) ? 1 : -1;
        return zero < 0 ? term : unfloored(branches.get(1 - zero));
    }

    /** Whether each term is a constant plus constants times states. */
    static boolean areAffine(List<Term> terms) {
        return !Term.<Boolean>fold(
                        terms,
                        (term, affine) -> !term.varies
                                || !affine.contains(false)
                                        && switch (term.op) {
                                            case STATE, ADD, SUBTRACT, NEGATE -> true;
                                            case MULTIPLY -> !term.part(0).varies || !term.part(1).varies;
                                            case DIVIDE -> !term.part(1).varies;
                                            case CHOICE -> !term.part(0).varies;
                                            default -> false;
                                        })
                .contains(false);
    }
}
