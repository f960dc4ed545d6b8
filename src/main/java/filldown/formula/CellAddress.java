package filldown.formula;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place on a sheet. Rows and columns count from 0, so {@code B6} is row 5, column 1. */
public record CellAddress(int row, int column) {
    public static final int ROWS = 1_048_576;
    public static final int COLUMNS = 16_384;
    public static final CellAddress A1 = new CellAddress(0, 0);

    private static final Pattern SHAPE = Pattern.compile("\\$?([A-Za-z]{1,3})\\$?([0-9]{1,7})");

    public CellAddress {
        if (!exists(row, column)) {
            throw new IllegalArgumentException("No cell at row " + row + ", column " + column);
        }
    }

    /** Reads {@code B6} or {@code $B$6}; empty when the text names no cell on a sheet. */
    public static Optional<CellAddress> parse(String text) {
        Matcher shape = SHAPE.matcher(text.strip());
        if (!shape.matches()) {
            return Optional.empty();
        }
        int row = Integer.parseInt(shape.group(2)) - 1;
        int column = columnIndex(shape.group(1));
        return exists(row, column) ? Optional.of(new CellAddress(row, column)) : Optional.empty();
    }

    public static boolean exists(long row, long column) {
        return row >= 0 && row < ROWS && column >= 0 && column < COLUMNS;
    }

    public static String columnName(int column) {
        StringBuilder letters = new StringBuilder();
        for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
            letters.append((char) ('A' + (rest - 1) % 26));
        }
        return letters.reverse().toString();
    }

    static int columnIndex(String letters) {
        int number = 0;
        for (char letter : letters.toUpperCase(Locale.ROOT).toCharArray()) {
            number = number * 26 + letter - 'A' + 1;
        }
        return number - 1;
    }

    @Override
    public String toString() {
        return columnName(column) + (row + 1);
    }
}
