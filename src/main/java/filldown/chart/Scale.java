package filldown.chart;

import filldown.formula.Decimals;
import filldown.workbook.ChartDefinition;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The range of one axis, and the mapping that brings its values near 1. XChart only ever sees mapped values, because
 * its tick search fails on ranges such as 0 to 1E+308, or 1E-300 to 1 on a log axis.
 */
record Scale(Kind kind, int exponent, double unit, double low, double high) {
    /** Values that differ by less than this share are one value with rounding noise, and draw as a flat line. */
    private static final double FLAT = 1e-9;
    /** Up to so many decades XChart's own log axis has room for its labels. Past that we plot the exponent. */
    private static final int MOST_NATIVE_DECADES = 6;
    /** Points outside fixed bounds are pulled in to so many axis lengths, as Java 2D is slow on far coordinates. */
    private static final double FARTHEST = 50;

    enum Kind {
        LINEAR,
        LOG,
        EXPONENT
    }

    private Scale(Kind kind, int exponent, double low, double high) {
        this(kind, exponent, Math.pow(10, exponent), low, high);
    }

    /** @param fromZero whether, as in Excel, the axis starts at 0 unless the values lie close together */
    static Scale of(ChartDefinition.Axis axis, DoubleSummaryStatistics data, boolean fromZero) {
        double fallback = axis.logarithmic() ? 1 : 0;
        double min = Objects.requireNonNullElse(axis.min(), data.getCount() == 0 ? fallback : data.getMin());
        double max = Objects.requireNonNullElse(axis.max(), data.getCount() == 0 ? fallback : data.getMax());
        if (min > max) {
            min = axis.min() == null ? max : min;
            max = min;
        }
        return axis.logarithmic() ? logarithmic(axis, min, max) : linear(axis, min, max, fromZero);
    }

    private static Scale logarithmic(ChartDefinition.Axis axis, double min, double max) {
        double low = axis.min() == null ? Math.floor(Math.log10(min)) : Math.log10(min);
        double high = axis.max() == null ? Math.ceil(Math.log10(max)) : Math.log10(max);
        if (high - low < FLAT) {
            low--;
            high++;
        }
        if (high - low > MOST_NATIVE_DECADES || Math.abs(low) > 290) {
            return new Scale(Kind.EXPONENT, 0, low, high);
        }
        int exponent = (int) Math.floor(low);
        return new Scale(Kind.LOG, exponent, Math.pow(10, low - exponent), Math.pow(10, high - exponent));
    }

    private static Scale linear(ChartDefinition.Axis axis, double min, double max, boolean fromZero) {
        double largest = Math.max(Math.abs(min), Math.abs(max));
        int exponent = largest == 0 ? 0 : Math.max(-307, (int) Math.floor(Math.log10(largest)));
        double unit = Math.pow(10, exponent);
        double low = min / unit;
        double high = max / unit;
        if (high - low <= FLAT * Math.abs(high)) {
            double margin = largest == 0 ? 1 : Math.abs(high) / 5;
            low -= axis.min() != null && axis.max() == null ? 0 : margin;
            high += axis.max() != null && axis.min() == null ? 0 : margin;
        }
        if (fromZero && axis.min() == null && low > 0 && low < high * 5 / 6) {
            low = 0;
        }
        double tick = roundStep((high - low) / 10);
        return new Scale(
                Kind.LINEAR,
                exponent,
                axis.min() == null && fromZero ? Math.floor(low / tick + FLAT) * tick : low,
                axis.max() == null && fromZero ? Math.ceil(high / tick - FLAT) * tick : high);
    }

    private static double roundStep(double atLeast) {
        double decade = Math.pow(10, Math.floor(Math.log10(atLeast)));
        return decade
                * IntStream.of(1, 2, 5)
                        .filter(digit -> digit * decade >= atLeast)
                        .findFirst()
                        .orElse(10);
    }

    boolean isNativeLog() {
        return kind == Kind.LOG;
    }

    /** Whether ticks between the powers of ten would crowd. */
    boolean spansManyDecades() {
        return high / low > 100;
    }

    double place(double value) {
        double placed = kind == Kind.EXPONENT ? Math.log10(value) : value / unit;
        double reach = FARTHEST * (high - low);
        return Math.max(kind == Kind.LOG ? low / 1e30 : low - reach, Math.min(high + reach, placed));
    }

    /** How far along the axis a placed value lies, from 0 to 1. */
    double share(double placed) {
        return kind == Kind.LOG ? Math.log(placed / low) / Math.log(high / low) : (placed - low) / (high - low);
    }

    String label(double placed) {
        BigDecimal tick =
                BigDecimal.valueOf(placed).setScale(12, RoundingMode.HALF_UP).stripTrailingZeros();
        if (kind == Kind.EXPONENT) {
            return tick.scale() <= 0
                    ? powerOfTen(BigDecimal.ONE, tick.intValue())
                    : Decimals.shortText(Math.pow(10, Math.min(308, placed)), 2);
        } else if (tick.signum() == 0) {
            return "0";
        }
        int magnitude = kind == Kind.LOG ? exponent + tick.precision() - tick.scale() - 1 : exponent;
        if (magnitude < -4 || magnitude > 8) {
            int own = tick.precision() - tick.scale() - 1;
            return powerOfTen(tick.movePointLeft(own), own + exponent);
        }
        BigDecimal value = tick.scaleByPowerOfTen(exponent);
        // Years have four digits and take no comma.
        String format = "%" + (magnitude > 3 ? "," : "") + "." + Math.max(0, value.scale()) + "f";
        return String.format(Locale.US, format, value).replace('-', '−');
    }

    private static String powerOfTen(BigDecimal mantissa, int power) {
        StringBuilder label = new StringBuilder();
        if (mantissa.compareTo(BigDecimal.ONE) != 0) {
            label.append(mantissa.toPlainString().replace('-', '−')).append('×');
        }
        label.append("10");
        Integer.toString(power)
                .chars()
                .forEach(digit -> label.append("⁻⁰¹²³⁴⁵⁶⁷⁸⁹".charAt("-0123456789".indexOf(digit))));
        return label.toString();
    }
}
