package filldown.web;

import filldown.calc.Values;
import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.formula.NumberFormat;
import filldown.formula.SheetCell;
import filldown.formula.Value;
import filldown.workbook.CellStyle;
import filldown.workbook.Content;
import filldown.workbook.Sheet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the cells of one sheet into what the grid shows.
 *
 * @param marks a class for some cells, such as the tint of an input
 */
record CellViews(Values values, Sheet sheet, Map<CellAddress, String> marks, boolean showsFormulas) {
    private static final int LONGEST_TEXT = 300;

    /** As HTML. */
    String row(CellRange row) {
        StringBuilder html = new StringBuilder(
                "<tr aria-rowindex=\"" + (row.top() + 2) + "\"><th scope=\"row\">" + (row.top() + 1) + "</th>");
        int column = row.left();
        while (column <= row.right()) {
            CellView cell = view(new CellAddress(row.top(), column), row.right());
            cell.appendTo(html);
            column += Objects.requireNonNullElse(cell.span(), 1);
        }
        return html.append("</tr>").toString();
    }

    private CellView view(CellAddress address, int lastColumn) {
        Content content = sheet.cells().get(address);
        CellStyle style = sheet.style(address);
        if (content == null
                && style.equals(CellStyle.PLAIN)
                && sheet.layout().merges().isEmpty()) {
            return new CellView(address.toString(), "", marks.get(address), null, null, null, null, null);
        }
        Value value = values.get(sheet.name(), address);
        String input = content == null ? null : content.asInput(address);
        int merged = sheet.layout().merges().stream()
                .filter(merge -> merge.first().equals(address))
                .mapToInt(CellRange::columns)
                .findFirst()
                .orElse(0);
        int width = IntStream.range(0, Math.max(1, merged))
                .map(offset -> sheet.width(address.column() + offset))
                .sum();
        boolean asFormula = showsFormulas && input != null && !(content instanceof Content.Constant);
        String text = asFormula && input != null
                ? input
                : style.format().show(value, width, values.workbook().datesFrom1904());
        boolean leftText = asFormula || value instanceof Value.Text && !values.headsNumbers(sheet, address);
        boolean runsOn = leftText && style.face().alignment().compareTo(CellStyle.Alignment.LEFT) <= 0;
        int span = merged > 0
                ? Math.min(merged, lastColumn - address.column() + 1)
                : runsOn ? span(address, text.length(), lastColumn) : 1;
        SheetCell cell = new SheetCell(sheet.name(), address);
        boolean live = content == null || values.isLive(cell);
        String classes = classes(address, style, asFormula ? Value.of("") : value, leftText, live);
        return new CellView(
                address.toString(),
                text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text,
                classes.isEmpty() ? null : classes,
                input,
                !live ? whyNotLive(content) : value instanceof Value.Err error ? reason(error, cell) : null,
                style.format().equals(NumberFormat.GENERAL)
                        ? null
                        : style.format().code(),
                span > 1 ? span : null,
                style.face().fill() == CellStyle.Face.NO_FILL
                        ? null
                        : "#%06x".formatted(style.face().fill()));
    }

    private String classes(CellAddress address, CellStyle style, Value value, boolean leftText, boolean live) {
        CellStyle.Face face = style.face();
        return Stream.of(
                        value instanceof Value.Num || value instanceof Value.Text && !leftText ? "number" : "",
                        value instanceof Value.Err ? "error" : value instanceof Value.Bool ? "truth" : "",
                        style.role() == CellStyle.Role.PLAIN
                                ? ""
                                : style.role().name().toLowerCase(Locale.ROOT),
                        face.alignment() == CellStyle.Alignment.GENERAL
                                ? ""
                                : face.alignment().name().toLowerCase(Locale.ROOT),
                        face.bold() ? "bold" : "",
                        face.italic() ? "italic" : "",
                        face.isDark() ? "dark" : "",
                        live ? "" : "not-live",
                        marks.getOrDefault(address, ""))
                .filter(name -> !name.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private int span(CellAddress address, int length, int lastColumn) {
        int column = address.column();
        int room = sheet.width(column);
        while (room < length && column < lastColumn && sheet.cells().runAt(address.row(), column + 1) == null) {
            room += sheet.width(++column) + 1;
        }
        return column - address.column() + 1;
    }

    private static String whyNotLive(@Nullable Content content) {
        return content instanceof Content.Kept
                ? "Not live: Filldown cannot calculate this formula, so it shows the result that the file had."
                : "Not live: this depends on a formula that Filldown cannot calculate.";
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
