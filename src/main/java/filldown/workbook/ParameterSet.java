package filldown.workbook;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Values that belong together, such as those of one regime.
 *
 * @param name its name in an address
 * @param values by parameter name, and perhaps {@code steps}
 */
public record ParameterSet(String name, String title, Map<String, Double> values) {
    public ParameterSet {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }
}
