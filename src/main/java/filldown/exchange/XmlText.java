package filldown.exchange;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Users' text in the forms that an .xlsx file can hold. */
final class XmlText {
    private static final String ILLEGAL = "[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]";
    private static final Pattern ILLEGAL_CHARACTER = Pattern.compile(ILLEGAL);
    private static final Pattern NEEDS_ESCAPE = Pattern.compile(ILLEGAL + "|_(?=x\\p{XDigit}{4}_)");

    private XmlText() {}

    /** For a cell, where {@code _x0007_} stands for a character that XML forbids, and so must itself be escaped. */
    static String escaped(String text) {
        return NEEDS_ESCAPE
                .matcher(text)
                .replaceAll(match -> "_x%04X_".formatted((int) match.group().charAt(0)));
    }

    static String unescaped(String text) {
        return !text.contains("_x")
                ? text
                : Pattern.compile("_x(\\p{XDigit}{4})_")
                        .matcher(text)
                        .replaceAll(match ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(match.group(1), 16))));
    }

    /** For a title or a formula, which have no such escape. Nearly all are plain, and are spared the pattern. */
    static String legal(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (text.charAt(index) < ' ' || text.charAt(index) >= 0xFFFE) {
                return ILLEGAL_CHARACTER.matcher(text).replaceAll(" ");
            }
        }
        return text;
    }
}
