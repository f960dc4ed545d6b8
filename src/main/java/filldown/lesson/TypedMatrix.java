package filldown.lesson;

import filldown.formula.Decimals;
import filldown.formula.TypedNumber;
import filldown.workbook.Refusal;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads numbers in rows, however they are parted. A comma may part two numbers or be a decimal comma, so every way of
 * parting them is tried, and the shape that is needed picks the right one.
 */
final class TypedMatrix {
    private static final int LONGEST = 20_000;
    private static final List<String> SEPARATORS = List.of("\\s*[\\t;&]\\s*", "\\s+", "\\s*,\\s*", "\\s*,\\s+");
    private static final Pattern FRACTION = Pattern.compile("(-?\\d+(?:\\.\\d+)?)/(0*[1-9]\\d*)");

    private TypedMatrix() {}

    /** Each entry as it is typed into a cell. */
    static List<List<String>> square(String text) {
        String plain = checked(text).replaceAll("[\\])}]\\s*[,;]?\\s*[\\[({]|\\\\\\\\", "\n");
        List<String> rows = lines(plain.lines().count() > 1 ? plain : plain.replace(';', '\n'));
        if (rows.isEmpty()) {
            throw new Refusal("Type the matrix, with one row to a line.");
        }
        return reading(
                rows,
                rows.size(),
                "The matrix has " + rows.size() + " rows, so each needs " + rows.size() + " numbers");
    }

    /** In one row or in one column. */
    static List<String> vector(String text, int size) {
        List<String> rows = lines(checked(text));
        String need = "The start needs " + size + " numbers, one for each row of the matrix";
        if (rows.size() != 1 && rows.size() != size) {
            throw new Refusal(need + ".");
        }
        return reading(rows, rows.size() == 1 ? size : 1, need).stream()
                .flatMap(List::stream)
                .toList();
    }

    private static String checked(String text) {
        if (text.length() > LONGEST) {
            throw new Refusal("This is too much text for a matrix. Paste only its numbers.");
        }
        return text.strip().replace('−', '-');
    }

    private static List<String> lines(String text) {
        return text.replaceAll("[\\[\\](){}]", " ")
                .lines()
                .map(line -> line.strip().replaceFirst("[,;]$", ""))
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private static List<List<String>> reading(List<String> rows, int width, String need) {
        List<List<List<String>>> shaped = SEPARATORS.stream()
                .map(separator -> rows.stream()
                        .map(row -> List.of(row.split(separator, -1)))
                        .toList())
                .filter(cut -> cut.stream().allMatch(row -> row.size() == width))
                .distinct()
                .toList();
        if (shaped.isEmpty()) {
            String odd = rows.stream()
                    .filter(row -> SEPARATORS.stream().noneMatch(separator -> row.split(separator, -1).length == width))
                    .findFirst()
                    .orElseThrow(
                            () -> new Refusal("The rows are parted in different ways. Use spaces in all of them."));
            throw new Refusal(need + ". Check " + Refusal.quote(odd) + ".");
        }
        List<List<List<String>>> numeric = shaped.stream()
                .filter(cut -> cut.stream().flatMap(List::stream).allMatch(TypedMatrix::isNumber))
                .toList();
        if (numeric.size() > 1) {
            throw new Refusal("These commas can be read in two ways. Write decimals with a point, as in 0.5.");
        }
        return (numeric.isEmpty() ? shaped : numeric)
                .get(0).stream()
                        .map(row -> row.stream().map(TypedMatrix::input).toList())
                        .toList();
    }

    private static boolean isNumber(String entry) {
        return FRACTION.matcher(entry).matches() || TypedNumber.parse(entry).isPresent();
    }

    private static String input(String entry) {
        if (FRACTION.matcher(entry).matches()) {
            return "=" + entry;
        }
        return Decimals.exactText(TypedNumber.parse(entry)
                .orElseThrow(() ->
                        new Refusal(Refusal.quote(entry) + " is not a number. Give numbers only, without headings."))
                .unambiguous("an entry"));
    }
}
