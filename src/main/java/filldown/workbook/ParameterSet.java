package filldown.workbook;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/**
 * Values that belong together, such as those of one regime.
 *
 * @param name its name in an address
 * @param values by parameter name, and perhaps {@code steps}
 */
public record ParameterSet(String name, String title, String note, Map<String, Double> values) {
    public ParameterSet {
        Limit.TITLE.check(title.length());
        Limit.NOTE.check(note.length());
        if (title.isBlank()) {
            throw new Refusal("A set needs a name. Type at least one character.");
        }
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    /** A title as it reads in an address. */
    public static String nameFor(String title) {
        String name = title.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}.]+", "-")
                .replaceAll("^-|-$", "");
        return name.isEmpty() ? "set" : name;
    }
}
