package filldown.workbook;

import filldown.formula.CellAddress;
import filldown.formula.Value;
import java.util.Optional;

/** The words that people put next to their numbers. */
public final class Labels {
    private static final int MAX_LENGTH = 40;

    private Labels() {}

    /** The text to the left of {@code cell}, perhaps across a gap or an equals sign, or else the text above it. */
    public static Optional<String> beside(Sheet sheet, CellAddress cell) {
        int row = cell.row();
        int column = cell.column();
        boolean gap = sheet.cells().runAt(row, column - 1) == null
                || sheet.constant(row, column - 1).plainText().strip().equals("=");
        return at(sheet, row, column - 1)
                .or(() -> at(sheet, row - 1, column))
                .or(() -> gap ? at(sheet, row, column - 2) : Optional.empty());
    }

    /** The text at this place, without a closing = or colon. */
    public static Optional<String> at(Sheet sheet, int row, int column) {
        if (!(sheet.constant(row, column) instanceof Value.Text text)) {
            return Optional.empty();
        }
        String words =
                text.value().substring(0, Math.min(MAX_LENGTH, text.value().length()));
        return Optional.of(
                        words.replaceAll("\\s+", " ").replaceAll("[ =:]+$", "").strip())
                .filter(label -> !label.isEmpty());
    }
}
