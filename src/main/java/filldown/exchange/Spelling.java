package filldown.exchange;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two ways of writing numbers. */
enum Spelling {
    POINT('.', ','),
    COMMA(',', '.');

    private static final int LONGEST = 80;
    private static final Pattern PARTS =
            Pattern.compile("(\\()?([-+]?)[$€£¥]? ?([-+]?)([\\d.,' ]*\\d[.,]?)([eE][-+]?\\d{1,3})? ?([%$€£]?)(\\)|-)?");
    private static final Pattern WHOLE = Pattern.compile("-?\\d{1,15}");

    private final char decimal;
    private final Pattern digits;

    Spelling(char decimal, char thousands) {
        this.decimal = decimal;
        this.digits = Pattern.compile(
                "(?:\\d*|[1-9]\\d{0,2}(?:[%2$s]\\d{3})+|[1-9]\\d{0,2}(?:[ ']\\d{3})+|[1-9]\\d?(?:[%2$s]\\d\\d)+[%2$s]\\d{3})(?:[%1$s]\\d*)?"
                        .formatted(decimal, thousands));
    }

    /** NaN where the field is no number in this spelling. */
    double read(String field) {
        if (WHOLE.matcher(field).matches()) {
            return Double.parseDouble(field);
        }
        Matcher parts = PARTS.matcher(field.length() > LONGEST ? "" : plain(field));
        if (!parts.matches()
                || !digits.matcher(parts.group(4)).matches()
                || (parts.group(1) != null) != ")".equals(parts.group(7))) {
            return Double.NaN;
        }
        String signs = parts.group(2) + parts.group(3) + (parts.group(7) == null ? "" : "-");
        String plain = parts.group(4).replaceAll("[^\\d" + decimal + "]", "").replace(decimal, '.');
        double size = new BigDecimal(plain + Objects.requireNonNullElse(parts.group(5), ""))
                .scaleByPowerOfTen(parts.group(6).equals("%") ? -2 : 0)
                .doubleValue();
        return signs.length() > 1 || Double.isInfinite(size) ? Double.NaN : signs.equals("-") ? -size : size;
    }

    /** East Asian keyboards type digits and signs in a wide form. */
    private static String plain(String field) {
        StringBuilder plain = new StringBuilder();
        field.chars()
                .forEach(sign -> plain.append((char)
                        (sign >= '！' && sign <= '～' ? sign - '！' + '!' : Character.isSpaceChar(sign) ? ' ' : sign)));
        return plain.toString()
                .replace('−', '-')
                .replace('–', '-')
                .replace('’', '\'')
                .strip();
    }

    Spelling other() {
        return this == POINT ? COMMA : POINT;
    }

    static boolean isNumber(String field) {
        return !Double.isNaN(POINT.read(field)) || !Double.isNaN(COMMA.read(field));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
