package filldown.formula;

import static filldown.formula.Argument.scalar;
import static filldown.formula.ErrorCode.DIV0;
import static filldown.formula.ErrorCode.NUM;
import static filldown.formula.FunctionDefinition.define;

import java.math.RoundingMode;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/** Rounding and remainders. */
final class RoundingFunctions {
    private static final Argument NUMBER = scalar("number");
    private static final Argument PLACES = scalar("places");
    private static final Argument STEP = scalar("step");
    private static final Argument DIVISOR = scalar("divisor");

    private RoundingFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                define(
                        "ROUND",
                        "Rounds to so many decimal places, with halves away from zero.",
                        rounding(RoundingMode.HALF_UP),
                        NUMBER,
                        PLACES),
                define("ROUNDUP", "Rounds away from zero.", rounding(RoundingMode.UP), NUMBER, PLACES),
                define("ROUNDDOWN", "Rounds towards zero.", rounding(RoundingMode.DOWN), NUMBER, PLACES),
                define("TRUNC", "Cuts off the decimals.", rounding(RoundingMode.DOWN), NUMBER, PLACES.optional()),
                define("INT", "The whole number at or below this one.", Kernel.of(Decimals::floor, "0"), NUMBER),
                define(
                        "CEILING",
                        "Rounds up to a multiple of the step.",
                        stepping(RoundingFunctions::ceiling),
                        NUMBER,
                        STEP),
                define(
                        "FLOOR",
                        "Rounds down to a multiple of the step.",
                        stepping(RoundingFunctions::floor),
                        NUMBER,
                        STEP),
                define(
                        "MOD",
                        "The remainder of a division, with the divisor's sign.",
                        dividing(Kernel.of(RoundingFunctions::remainder, "1", "-INT(x/y)")),
                        NUMBER,
                        DIVISOR),
                define(
                                "QUOTIENT",
                                "The whole part of a division.",
                                dividing(Kernel.of(RoundingFunctions::quotient, "0", "0")),
                                NUMBER,
                                DIVISOR)
                        .refusingBooleans());
    }

    private static Kernel rounding(RoundingMode mode) {
        return Kernel.of((number, places) -> Decimals.round(number, places, mode), "0", "0");
    }

    private static Kernel stepping(DoubleBinaryOperator operation) {
        return Kernel.of(operation, "0", "0")
                .failing((number, step) -> step == 0, DIV0, "a step other than 0")
                .failing((number, step) -> step < 0, NUM, "a positive step for a positive number");
    }

    private static Kernel dividing(Kernel kernel) {
        return kernel.failing((number, divisor) -> divisor == 0, DIV0, "a divisor other than 0");
    }

    private static double ceiling(double number, double step) {
        return step == 0 ? 0 : multiple(number, step, RoundingMode.CEILING);
    }

    private static double floor(double number, double step) {
        return number == 0 ? 0 : multiple(number, step, RoundingMode.FLOOR);
    }

    private static double multiple(double number, double step, RoundingMode mode) {
        double steps = number / step;
        if (!Double.isFinite(steps) || number > 0 && step < 0) {
            return Double.NaN;
        }
        return Decimals.round(steps, 0, mode) * step;
    }

    private static double remainder(double number, double divisor) {
        double remainder = number % divisor;
        return remainder != 0 && remainder < 0 != divisor < 0 ? remainder + divisor : remainder;
    }

    private static double quotient(double number, double divisor) {
        double ratio = number / divisor;
        return ratio < 0 ? Math.ceil(ratio) : Math.floor(ratio);
    }
}
