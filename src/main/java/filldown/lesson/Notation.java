package filldown.lesson;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The many ways that mathematics is typed or pasted, brought down to one. */
final class Notation {
    private static final List<String> GREEK_NAMES = List.of(
            "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu",
            "xi", "omicron", "pi", "rho", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega");
    private static final String GREEK_LETTERS = "αβγδεζηθικλμνξοπρστυφχψω";
    private static final Pattern SUPERSCRIPT = Pattern.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿᵗ]+");
    private static final Pattern SUBSCRIPT = Pattern.compile("[₀-₉₊₋ₙₜₖᵢ]+");

    private Notation() {}

    /** Plain signs in place of typographic ones and of LaTeX's. */
    static String plain(String text) {
        String raised = SUPERSCRIPT.matcher(text).replaceAll("^($0)");
        String lowered = SUBSCRIPT.matcher(raised).replaceAll("_{$0}");
        return Normalizer.normalize(lowered, Normalizer.Form.NFKD)
                .replaceAll("(?m)^\\s*(\\p{L}\\d*)\u0307", "d$1/dt")
                .replaceAll("\\\\(left|right|[,;! ])|\\$|&", " ")
                .replaceAll("[×·⋅∗]|\\\\cdot|\\\\times", "*")
                .replaceAll("[−–]", "-")
                .replaceAll("[′’]", "'")
                .replace("**", "^")
                .replace('÷', '/')
                .replace("√", " sqrt")
                .replace("\\\\", "\n")
                .replace('\\', ' ')
                .replaceAll("(?m)^\\s*frac\\s*\\{\\s*d\\s*([^{}]+)}\\s*\\{\\s*d\\s*(\\p{L}+)\\s*}", "d$1/d$2")
                .transform(composed -> Normalizer.normalize(composed, Normalizer.Form.NFC));
    }

    /** The Greek letter that {@code word} names, or else the word. */
    static String letter(String word) {
        int index = GREEK_NAMES.indexOf(word.substring(0, 1).toLowerCase(Locale.ROOT) + word.substring(1));
        if (index < 0) {
            return word;
        }
        String letter = GREEK_LETTERS.substring(index, index + 1);
        return Character.isUpperCase(word.charAt(0)) ? letter.toUpperCase(Locale.ROOT) : letter;
    }

    /** The symbol with its Greek letter spelt out, as a parameter is named in an address. */
    static String spelled(String symbol) {
        int index = GREEK_LETTERS.indexOf(Character.toLowerCase(symbol.charAt(0)));
        if (index < 0) {
            return symbol;
        }
        String name = GREEK_NAMES.get(index);
        return (Character.isUpperCase(symbol.charAt(0))
                        ? name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1)
                        : name)
                + symbol.substring(1);
    }

    static List<String> greekNames() {
        return GREEK_NAMES;
    }
}
