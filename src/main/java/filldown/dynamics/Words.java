package filldown.dynamics;

import filldown.formula.Decimals;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.hipparchus.complex.Complex;

/** Numbers as they are written in a sentence. */
final class Words {
    private Words() {}

    static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static String number(double value) {
        return number(value, 6);
    }

    static String number(double value, int digits) {
        return Double.isFinite(value)
                ? Decimals.shortText(value, digits).replaceFirst("^-", "−")
                : value < 0 ? "−∞" : "∞";
    }

    /** With three digits, or as many more as it takes to tell it from 1. */
    static String besideOne(double value) {
        return number(value, (int) Math.max(3, Math.min(11, 2 - Math.log10(Math.abs(Math.abs(value) - 1) + 1e-9))));
    }

    static String state(double[] state) {
        return state.length == 1
                ? number(state[0])
                : Arrays.stream(state).mapToObj(Words::number).collect(Collectors.joining(", ", "(", ")"));
    }

    /** A pair of complex values is written once, with ±. */
    static String eigenvalues(List<Complex> values) {
        double noise = 1e-12 * values.stream().mapToDouble(Complex::norm).max().orElse(0);
        return list(values.stream()
                .filter(value -> value.getImaginary() >= 0)
                .map(value -> number(Math.abs(value.getReal()) < noise ? 0 : value.getReal())
                        + (value.getImaginary() == 0 ? "" : " ± " + number(value.getImaginary()) + "i"))
                .toList());
    }

    static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
