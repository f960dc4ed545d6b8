package filldown.formula;

import static filldown.formula.Argument.scalar;
import static filldown.formula.ErrorCode.DIV0;
import static filldown.formula.ErrorCode.NUM;
import static filldown.formula.FunctionDefinition.define;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.CombinatoricsUtils;

/** Powers, logarithms, counting and angles. */
final class MathFunctions {
    private static final Argument NUMBER = scalar("number");
    private static final Argument ANGLE = scalar("radians");
    private static final int LARGEST_FACTORIAL = 170;
    /** Beyond this Excel refuses an angle, as too few of its digits say where on the circle it lies. */
    private static final double LARGEST_ANGLE = 1 << 27;

    private MathFunctions() {}

    static List<FunctionDefinition> all() {
        return Stream.of(powers(), counting(), angles()).flatMap(List::stream).toList();
    }

    private static List<FunctionDefinition> powers() {
        return List.of(
                define("ABS", "The number without its sign.", Kernel.of(Math::abs, "SIGN(x)"), NUMBER),
                define(
                        "SIGN",
                        "1, 0 or -1, as the number is positive, zero or negative.",
                        Kernel.of(Math::signum, "0"),
                        NUMBER),
                define(
                        "SQRT",
                        "The square root.",
                        Kernel.of(Math::sqrt, "1/(2*SQRT(x))").failing((x, y) -> x < 0, NUM, "0 or more"),
                        NUMBER),
                define("EXP", "e raised to this power.", Kernel.of(Math::exp, "EXP(x)"), NUMBER),
                define("LN", "The natural logarithm.", aboveZero(Kernel.of(Math::log, "1/x")), NUMBER),
                define("LOG10", "The logarithm to base 10.", aboveZero(Kernel.of(Math::log10, "1/(x*LN(10))")), NUMBER),
                define(
                        "LOG",
                        "The logarithm to a base, which is 10 unless given.",
                        aboveZero(Kernel.of(MathFunctions::log, "1/(x*LN(y))", "-LN(x)/(y*LN(y)^2)"))
                                .withSecondByDefault(10)
                                .failing((x, base) -> base <= 0, NUM, "a base above 0")
                                .failing((x, base) -> base == 1, DIV0, "a base other than 1"),
                        NUMBER,
                        scalar("base").optional()),
                define(
                        "POWER",
                        "The number raised to a power, as with ^.",
                        Kernel.of(Arithmetic::power, "y*x^(y-1)", "x^y*LN(x)")
                                .failing((x, y) -> x == 0 && y < 0, DIV0, "a positive power of 0")
                                .failing((x, y) -> x == 0, NUM, "a positive power of 0")
                                .failing((x, y) -> x < 0 && y % 1 != 0, NUM, "a whole power of a negative number"),
                        NUMBER,
                        scalar("power")));
    }

    private static List<FunctionDefinition> counting() {
        return List.of(
                define(
                        "FACT",
                        "The factorial: 1·2·…·number.",
                        Kernel.of(MathFunctions::factorial, "0").failing((x, y) -> x < 0, NUM, "0 or more"),
                        NUMBER),
                define(
                        "COMBIN",
                        "The number of ways to choose some items from a set.",
                        Kernel.of(MathFunctions::combinations, "0", "0")
                                .failing((n, k) -> k < 0 || n < k, NUM, "between 0 and all of the items chosen"),
                        scalar("items"),
                        scalar("chosen")));
    }

    private static List<FunctionDefinition> angles() {
        return List.of(
                define("PI", "The number π.", arguments -> Value.of(Math.PI)),
                define("SIN", "The sine.", circular(Math::sin, "COS(x)"), ANGLE),
                define("COS", "The cosine.", circular(Math::cos, "-SIN(x)"), ANGLE),
                define("TAN", "The tangent.", circular(Math::tan, "1/COS(x)^2"), ANGLE),
                define("ASIN", "The angle with this sine.", withinOne(Kernel.of(Math::asin, "1/SQRT(1-x^2)")), NUMBER),
                define(
                        "ACOS",
                        "The angle with this cosine.",
                        withinOne(Kernel.of(Math::acos, "-1/SQRT(1-x^2)")),
                        NUMBER),
                define("ATAN", "The angle with this tangent.", Kernel.of(Math::atan, "1/(1+x^2)"), NUMBER),
                define(
                        "ATAN2",
                        "The angle of the point (x, y), from -π to π.",
                        Kernel.of(MathFunctions::angleOf, "-y/(x^2+y^2)", "x/(x^2+y^2)")
                                .failing((x, y) -> x == 0 && y == 0, DIV0, "a point other than the origin"),
                        scalar("x"),
                        scalar("y")),
                define("SINH", "The hyperbolic sine.", Kernel.of(Math::sinh, "COSH(x)"), NUMBER),
                define("COSH", "The hyperbolic cosine.", Kernel.of(Math::cosh, "SINH(x)"), NUMBER),
                define("TANH", "The hyperbolic tangent.", Kernel.of(Math::tanh, "1-TANH(x)^2"), NUMBER),
                define("RADIANS", "Degrees as radians.", Kernel.of(Math::toRadians, "PI()/180"), scalar("degrees")),
                define("DEGREES", "Radians as degrees.", Kernel.of(Math::toDegrees, "180/PI()"), ANGLE));
    }

    private static Kernel aboveZero(Kernel kernel) {
        return kernel.failing((x, y) -> x <= 0, NUM, "a number above 0");
    }

    private static Kernel withinOne(Kernel kernel) {
        return kernel.failing((x, y) -> Math.abs(x) > 1, NUM, "a number from -1 to 1");
    }

    private static Kernel circular(DoubleUnaryOperator operation, String slope) {
        return Kernel.of(x -> Math.abs(x) < LARGEST_ANGLE ? operation.applyAsDouble(x) : Double.NaN, slope)
                .failing((x, y) -> true, NUM, "an angle below 2^27");
    }

    /** Going through base 10 makes LOG(1000) exactly 3. */
    private static double log(double number, double base) {
        if (base <= 0) {
            return Double.NaN;
        }
        return base == 10 ? Math.log10(number) : Math.log(number) / Math.log(base);
    }

    /** Adding 0 turns a negative zero, which no cell can tell from 0, into 0. */
    private static double angleOf(double x, double y) {
        return x == 0 && y == 0 ? Double.NaN : Math.atan2(y + 0.0, x + 0.0);
    }

    private static double factorial(double number) {
        if (number < 0 || number >= LARGEST_FACTORIAL + 1) {
            return Double.NaN;
        }
        return IntStream.rangeClosed(2, (int) number).asDoubleStream().reduce(1, (product, next) -> product * next);
    }

    private static double combinations(double items, double chosen) {
        int n = (int) items;
        int k = (int) chosen;
        // The smaller side of any coefficient that fits a double is below 515.
        if (chosen < 0 || items < 0 || n < k || items > Integer.MAX_VALUE || Math.min(k, n - k) > 515) {
            return Double.NaN;
        }
        return CombinatoricsUtils.binomialCoefficientDouble(n, k);
    }
}
