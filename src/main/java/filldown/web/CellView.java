package filldown.web;

import filldown.calc.Values;
import filldown.formula.CellAddress;
import filldown.formula.NumberFormat;
import filldown.formula.SheetCell;
import filldown.formula.Value;
import filldown.workbook.CellStyle;
import filldown.workbook.Content;
import filldown.workbook.Sheet;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * One cell of the grid. What is null is left out of the page.
 *
 * @param input what the formula bar shows
 * @param span the number of columns, where long text runs on over empty cells
 */
record CellView(
        String address,
        String text,
        @Nullable String classes,
        @Nullable String input,
        @Nullable String reason,
        @Nullable String format,
        @Nullable Integer span) {
    private static final int LONGEST_TEXT = 300;

    static CellView of(Values values, Sheet sheet, CellAddress address, boolean isInput, int lastColumn) {
        Content content = sheet.cells().get(address);
        CellStyle style = sheet.style(address);
        Value value = values.get(sheet.name(), address);
        String text = style.format().show(value, sheet.width(address.column()));
        StringJoiner classes = new StringJoiner(" ");
        if (value instanceof Value.Num || value instanceof Value.Text && values.headsNumbers(sheet, address)) {
            classes.add("number");
        } else if (value instanceof Value.Err || value instanceof Value.Bool) {
            classes.add(value instanceof Value.Err ? "error" : "truth");
        }
        if (style.role() != CellStyle.Role.PLAIN) {
            classes.add(style.role().name().toLowerCase(Locale.ROOT));
        }
        if (isInput) {
            classes.add("input");
        }
        boolean runsOn = value instanceof Value.Text && !values.headsNumbers(sheet, address);
        int span = runsOn ? span(sheet, address, text.length(), lastColumn) : 1;
        return new CellView(
                address.toString(),
                text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text,
                classes.length() == 0 ? null : classes.toString(),
                content == null ? null : content.asInput(address),
                value instanceof Value.Err error ? reason(error, new SheetCell(sheet.name(), address)) : null,
                style.format().equals(NumberFormat.GENERAL)
                        ? null
                        : style.format().code(),
                span > 1 ? span : null);
    }

    private static int span(Sheet sheet, CellAddress address, int length, int lastColumn) {
        int column = address.column();
        int room = sheet.width(column);
        while (room < length && column < lastColumn && sheet.cells().runAt(address.row(), column + 1) == null) {
            room += sheet.width(++column) + 1;
        }
        return column - address.column() + 1;
    }

    private static String reason(Value.Err error, SheetCell cell) {
        SheetCell origin = error.origin();
        if (origin == null || origin.equals(cell)) {
            return error.reason();
        }
        return "This error begins in " + (origin.sheet().equals(cell.sheet()) ? origin.address() : origin) + ". "
                + error.reason();
    }
}
