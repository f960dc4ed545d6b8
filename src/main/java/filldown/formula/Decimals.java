package filldown.formula;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The places where a spreadsheet treats a double as a decimal number of 15 digits. */
public final class Decimals {
    private static final MathContext FIFTEEN_DIGITS = new MathContext(15, RoundingMode.HALF_UP);
    private static final int SNAP_ULPS = 8;
    private static final int MAX_PLACES = 330;

    private Decimals() {}

    static BigDecimal toFifteenDigits(double number) {
        return new BigDecimal(number, FIFTEEN_DIGITS);
    }

    /** Takes 15 digits first, so that 1.005, which is stored as 1.00499999999999989..., rounds up to 1.01. */
    static double round(double number, double places, RoundingMode mode) {
        int scale = (int) Math.max(-MAX_PLACES, Math.min(MAX_PLACES, places));
        return toFifteenDigits(number).setScale(scale, mode).doubleValue();
    }

    /** The whole number at or below {@code number}, where 2.9999999999999996 counts as 3. */
    static double floor(double number) {
        double nearest = Math.rint(number);
        return compare(number, nearest) == 0 ? nearest : Math.floor(number);
    }

    /** Orders two finite numbers, which are equal when their first 15 digits are. */
    static int compare(double left, double right) {
        if (left == right) {
            return 0;
        } else if (Math.abs(left - right) > 1e-13 * Math.abs(left)) {
            return left < right ? -1 : 1;
        }
        return toFifteenDigits(left).compareTo(toFifteenDigits(right));
    }

    /** A formula's last sum or difference is 0 when it is only the rounding noise of its {@code operand}. */
    static double snap(double result, double operand) {
        return Math.abs(result) < SNAP_ULPS * Math.ulp(operand) ? 0 : result;
    }

    /** Excel has no subnormal numbers, so a population that shrinks for ever ends at 0 and not at 5E-324. */
    static double flush(double number) {
        return Math.abs(number) < Double.MIN_NORMAL ? 0 : number;
    }

    /** The shortest text that reads back as exactly {@code number}. */
    public static String exactText(double number) {
        if (number == Math.rint(number) && Math.abs(number) < 1e15) {
            return Long.toString((long) number);
        }
        BigDecimal rounded = toFifteenDigits(number);
        return text(rounded.doubleValue() == number ? rounded : BigDecimal.valueOf(number));
    }

    /** The text of a number inside a formula, as in {@code ="x = "&A1}. */
    static String fifteenDigitText(double number) {
        return text(toFifteenDigits(number));
    }

    /** {@code number} to so many significant {@code digits}, for a sentence or a label. */
    public static String shortText(double number, int digits) {
        BigDecimal rounded = toFifteenDigits(number).round(new MathContext(digits, RoundingMode.HALF_UP));
        int exponent = exponent(rounded);
        return exponent < -5 || exponent > 9 ? scientific(rounded) : text(rounded);
    }

    private static String text(BigDecimal number) {
        int exponent = exponent(number);
        return exponent < -9 || exponent > 19
                ? scientific(number)
                : number.stripTrailingZeros().toPlainString();
    }

    static String scientific(BigDecimal number) {
        int exponent = exponent(number);
        String mantissa = number.movePointLeft(exponent).stripTrailingZeros().toPlainString();
        return mantissa + (exponent < 0 ? "E-" : "E+") + (Math.abs(exponent) < 10 ? "0" : "") + Math.abs(exponent);
    }

    static int exponent(BigDecimal number) {
        return number.signum() == 0 ? 0 : number.precision() - number.scale() - 1;
    }
}
