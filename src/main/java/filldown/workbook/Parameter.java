package filldown.workbook;

import filldown.formula.SheetCell;
import java.math.BigDecimal;
import java.util.stream.IntStream;

/**
 * An input cell with a slider.
 *
 * @param name its name in addresses and sets, such as {@code alpha}
 * @param symbol its name on the screen, such as α
 */
public record Parameter(String name, String symbol, String meaning, SheetCell cell, Slider slider) {
    /** The range that the slider covers. A typed value may lie outside it. */
    public record Slider(double min, double max, double step) {
        /** This slider, or one around a value that it does not reach, such as one in other units. */
        public Slider reaching(double value) {
            return value < min || value > max ? around(value) : this;
        }

        /** A round range that has {@code value} well inside it. */
        public static Slider around(double value) {
            if (value == 0) {
                return new Slider(-1, 1, 0.01);
            }
            double reach = 2 * Math.min(1e300, Math.max(1e-300, Math.abs(value)));
            int exponent = (int) Math.floor(Math.log10(reach));
            double leading = reach / Math.pow(10, exponent);
            int roundLeading = IntStream.of(1, 2, 5)
                    .filter(digit -> digit >= leading)
                    .findFirst()
                    .orElse(10);
            double end =
                    BigDecimal.valueOf(roundLeading).scaleByPowerOfTen(exponent).doubleValue();
            double step = BigDecimal.ONE.scaleByPowerOfTen(exponent - 2).doubleValue();
            return new Slider(value < 0 ? -end : 0, end, step);
        }
    }
}
