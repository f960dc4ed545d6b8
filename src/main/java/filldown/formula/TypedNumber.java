package filldown.formula;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as people type it: {@code 3%}, {@code .5}, {@code 1e-3}, {@code 150 000}, {@code 150,000} or {@code 0,97}.
 *
 * @param percent whether it was written with a percent sign
 * @param ambiguous whether its comma could as well have been a decimal comma, as in {@code 1,500}
 */
public record TypedNumber(double value, boolean percent, boolean ambiguous) {
    private static final int MAX_LENGTH = 400;
    private static final Pattern PARTS = Pattern.compile("([+-]?)([\\d., ]+?)([eE][+-]?\\d{1,4})? ?(%?)");
    private static final Pattern PLAIN = Pattern.compile("\\d+\\.?\\d*|\\.\\d+");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
    private static final Pattern SPACE_GROUPS = Pattern.compile("[1-9]\\d{0,2}( \\d{3})+([.,]\\d+)?");
    private static final Pattern POINT_GROUPS = Pattern.compile("[1-9]\\d{0,2}(\\.\\d{3})+(,\\d+)?");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d*,\\d+");

    public static Optional<TypedNumber> parse(String text) {
        return parse(text, true);
    }

    /** Text inside a formula is read as English Excel reads it, so that an exported workbook agrees. */
    static Optional<TypedNumber> parseInFormula(String text) {
        return parse(text, false);
    }

    private static Optional<TypedNumber> parse(String text, boolean anyCountry) {
        if (text.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        Matcher parts =
                PARTS.matcher(text.replace('−', '-').replaceAll("\\h", " ").strip());
        String digits = parts.matches() ? plainDigits(parts.group(2), anyCountry) : null;
        if (digits == null) {
            return Optional.empty();
        }
        boolean percent = !parts.group(4).isEmpty();
        BigDecimal written = new BigDecimal(parts.group(1) + digits + Objects.requireNonNullElse(parts.group(3), ""));
        double value = written.scaleByPowerOfTen(percent ? -2 : 0).doubleValue();
        boolean ambiguous = parts.group(2).matches("[1-9]\\d{0,2},\\d{3}");
        return Double.isFinite(value) ? Optional.of(new TypedNumber(value, percent, ambiguous)) : Optional.empty();
    }

    private static @Nullable String plainDigits(String written, boolean anyCountry) {
        if (PLAIN.matcher(written).matches()) {
            return written;
        } else if (COMMA_GROUPS.matcher(written).matches()) {
            return written.replace(",", "");
        } else if (!anyCountry) {
            return null;
        } else if (DECIMAL_COMMA.matcher(written).matches()
                || SPACE_GROUPS.matcher(written).matches()) {
            return written.replace(" ", "").replace(',', '.');
        }
        return POINT_GROUPS.matcher(written).matches()
                ? written.replace(".", "").replace(',', '.')
                : null;
    }

    /**
     * The value, for a place where no remark can say which reading was taken.
     *
     * @throws SyntaxException where the comma could mean either
     */
    public double unambiguous(String what) {
        if (ambiguous) {
            throw new SyntaxException(
                    String.format(
                            Locale.US,
                            "For %s, is %,.0f thousands or a decimal? Write %2$.0f or %s.",
                            what,
                            value,
                            Decimals.exactText(value / 1000)),
                    0);
        }
        return value;
    }
}
