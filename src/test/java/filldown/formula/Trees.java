package filldown.formula;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Random formulas for property tests. Their moving references reach up to three cells up and to the left. */
public final class Trees {
    private Trees() {}

    /** Numbers, references, operators and functions of them. */
    public static Arbitrary<Expr> numeric() {
        return grown(Arbitraries.oneOf(numbers(), references()));
    }

    static Arbitrary<Expr> any() {
        Arbitrary<Expr> texts = Arbitraries.strings()
                .withChars("a\"'α ,;")
                .ofMaxLength(4)
                .map(text -> new Expr.Literal(Value.of(text)));
        Arbitrary<Expr> others = Arbitraries.of(
                new Expr.Name("growth_rate"),
                new Expr.Literal(Value.of(true)),
                new Expr.Literal(Value.error(ErrorCode.DIV0)),
                new Expr.Reference("It's data", new Corner(0, true, 0, true), new Corner(9, true, 1, false)));
        return grown(Arbitraries.oneOf(numbers(), references(), texts, others));
    }

    private static Arbitrary<Expr> numbers() {
        return Arbitraries.of(0.0, 1.0, 2.0, 3.0, 0.1, 0.000783, 1.0 / 3, 710.0, 1e-300, 1.5e308)
                .map(Expr::number);
    }

    private static Arbitrary<Expr> references() {
        Arbitrary<Boolean> fixed = Arbitraries.of(true, false);
        Arbitrary<Integer> distance = Arbitraries.integers().between(1, 3);
        return Combinators.combine(distance, fixed, distance, fixed)
                .as((row, rowFixed, column, columnFixed) -> new Corner(
                        rowFixed ? row - 1 : -row, rowFixed, columnFixed ? column - 1 : -column, columnFixed))
                .map(corner -> new Expr.Reference(null, corner, corner));
    }

    private static Arbitrary<Expr> grown(Arbitrary<Expr> leaves) {
        Arbitrary<Operator> operators = Arbitraries.of(
                Operator.ADD, Operator.SUBTRACT, Operator.MULTIPLY, Operator.DIVIDE, Operator.POWER, Operator.LESS);
        return Arbitraries.recursive(
                () -> leaves,
                part -> Arbitraries.oneOf(
                        part,
                        Combinators.combine(operators, part, part).as(Expr.Binary::new),
                        Combinators.combine(operators, part, part).as(Expr.Binary::new),
                        part.map(operand -> new Expr.Signed(true, operand)),
                        part.map(Expr.Percent::new),
                        Combinators.combine(Arbitraries.of("EXP", "LN", "SQRT", "ABS", "INT", "SIN"), part)
                                .as((name, x) -> Expr.call(name, x)),
                        Combinators.combine(Arbitraries.of("MAX", "SUM", "MOD", "ROUND", "POWER"), part, part)
                                .as((name, x, y) -> Expr.call(name, x, y)),
                        Combinators.combine(part, part, part).as((test, x, y) -> Expr.call("IF", test, x, y))),
                0,
                4);
    }
}
