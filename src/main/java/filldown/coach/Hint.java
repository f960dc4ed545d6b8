package filldown.coach;

import filldown.formula.CellAddress;
import filldown.workbook.Edit;
import java.util.List;
import java.util.Locale;

/**
 * A slip in one cell.
 *
 * @param fix only {@link Edit.Enter} and {@link Edit.Fill}
 * @param key names the slip wherever its cells are moved to, so that it can be dismissed
 */
public record Hint(CellAddress cell, Kind kind, String message, List<Edit> fix, String key) {
    public enum Kind {
        SLID_REFERENCE,
        FIXED_PREVIOUS,
        OVERWRITTEN,
        RETYPED_PARAMETER,
        NEGATIVE_POWER,
        POWER_OF_E,
        MISSING_TIMES;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
