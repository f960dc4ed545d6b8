package filldown.formula;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DataFormatter;

/** One of Excel's number formats, such as {@code 0.00} or {@code #,##0}. */
public record NumberFormat(String code) {
    public static final NumberFormat GENERAL = new NumberFormat("General");

    /** General uses at most this many characters, apart from a minus sign. */
    private static final int GENERAL_WIDTH = 11;

    private static final Pattern DIGITS = Pattern.compile("(?<![eE][+-]|[0#.,])([#,]*0+)(?:\\.([0#]*))?");
    private static final Pattern LITERAL_PARTS = Pattern.compile("\"[^\"]*+\"|\\\\.|\\[[^\\[\\]]*+]|[_*].");
    private static final Pattern PLACEHOLDERS =
            Pattern.compile("(?:[-+$€£/():!^&'~{}<>= 0#?.,%@;ymdhsYMDHS]|[eE][+-])*+");
    /** POI's formatter is not thread-safe, and keeps every format that it has met. */
    private static final ThreadLocal<DataFormatter> FORMATTER =
            ThreadLocal.withInitial(() -> new DataFormatter(Locale.US));

    /** The format with this code; empty when Excel would refuse a file that used it. */
    public static Optional<NumberFormat> parse(String code) {
        if (code.isBlank() || code.equalsIgnoreCase(GENERAL.code)) {
            return Optional.of(GENERAL);
        }
        String placeholders = LITERAL_PARTS.matcher(code).replaceAll("").replace("AM/PM", "");
        boolean valid = code.length() <= 255
                && code.chars().noneMatch(Character::isISOControl)
                && PLACEHOLDERS.matcher(placeholders).matches()
                && placeholders.split(";", -1).length <= 4;
        return valid ? Optional.of(new NumberFormat(code)) : Optional.empty();
    }

    /**
     * The text for a column of {@code width} characters. A number that cannot fit is hashes, never cut short.
     *
     * @param from1904 whether day 0 is 1 January 1904, as in files from old Macs
     */
    public String show(Value value, int width, boolean from1904) {
        if (!(value instanceof Value.Num number)) {
            return value.plainText();
        }
        String text = equals(GENERAL)
                ? general(number.value(), width)
                : formatted(number.value(), from1904).strip();
        // Points, commas and spaces are about half as wide as digits.
        long narrow = text.chars()
                .filter(character -> ".,:-/ ()".indexOf(character) >= 0)
                .count();
        return text.length() - narrow / 2 <= width ? text : "#".repeat(width);
    }

    /** The code with more or fewer decimals. General starts from those that it shows for {@code sample}. */
    public String withMoreDecimals(int change, Value sample) {
        String shown = sample instanceof Value.Num ? show(sample, Integer.MAX_VALUE, false) : "0";
        String start = equals(GENERAL)
                ? shown.replaceAll("\\d", "0").replaceFirst("^-?0+", "0").replaceFirst("E.*", "E+00")
                : code;
        return DIGITS.matcher(start).replaceAll(match -> {
            int places = Math.max(
                    0, Math.min(15, (match.group(2) == null ? 0 : match.group(2).length()) + change));
            return match.group(1) + (places == 0 ? "" : "." + "0".repeat(places));
        });
    }

    private String formatted(double number, boolean from1904) {
        try {
            return FORMATTER.get().formatRawCellContents(number, -1, code, from1904);
        } catch (IllegalArgumentException | IndexOutOfBoundsException beyondPoi) {
            return general(number, GENERAL_WIDTH + 1);
        }
    }

    private static String general(double number, int width) {
        if (number < 0) {
            return "-" + general(-number, width - 1);
        }
        int room = Math.min(width, GENERAL_WIDTH);
        BigDecimal decimal = Decimals.toFifteenDigits(number).stripTrailingZeros();
        int exponent = Decimals.exponent(decimal);
        if (exponent < room) {
            int places = Math.max(0, room - Math.max(exponent, 0) - 2);
            BigDecimal fixed = decimal.setScale(places, RoundingMode.HALF_UP).stripTrailingZeros();
            boolean keepsEnough = exponent >= -4 && fixed.signum() != 0 || fixed.compareTo(decimal) == 0;
            if (keepsEnough && fixed.toPlainString().length() <= room) {
                return fixed.toPlainString();
            }
        }
        int digits = Math.max(1, room - (Math.abs(exponent) < 100 ? 5 : 6));
        return Decimals.scientific(decimal.round(new MathContext(digits, RoundingMode.HALF_UP)));
    }
}
