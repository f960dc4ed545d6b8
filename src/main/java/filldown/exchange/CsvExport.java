package filldown.exchange;

import filldown.calc.Values;
import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.formula.Value;
import filldown.workbook.Refusal;
import filldown.workbook.Sheet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes a sheet's values as CSV, with numbers at full precision. */
public final class CsvExport {
    /** Without it Excel reads UTF-8 as a Windows code page, and α becomes two other letters. */
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private static final long MOST_FIELDS = 20_000_000;
    private static final Pattern LIKE_A_FORMULA = Pattern.compile("\\s*[-=+@]|[\\t\\r]");

    private CsvExport() {}

    public static byte[] of(Values values, Sheet sheet) {
        CellRange extent = sheet.cells().extent().orElse(null);
        if (extent != null && extent.size() > MOST_FIELDS) {
            throw new Refusal("This sheet reaches to " + extent.last() + ", too far for a CSV. Download the .xlsx.");
        }
        String text = extent == null ? "" : print(values, sheet, extent, CSVFormat.RFC4180);
        return (BYTE_ORDER_MARK + text).getBytes(StandardCharsets.UTF_8);
    }

    /** With tabs between the fields, as other spreadsheets paste them. */
    public static String forClipboard(Values values, Sheet sheet, CellRange cells) {
        return print(
                values,
                sheet,
                cells,
                CSVFormat.RFC4180.builder().setDelimiter('\t').get());
    }

    /** Rows of words, none of which a spreadsheet would run. */
    public static String ofTexts(List<List<String>> rows) {
        return rows.stream()
                .map(row -> CSVFormat.RFC4180.format(
                                row.stream().map(text -> field(Value.of(text))).toArray()) + "\r\n")
                .collect(Collectors.joining());
    }

    private static String print(Values values, Sheet sheet, CellRange cells, CSVFormat format) {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(text, format)) {
            for (int row = cells.top(); row <= cells.bottom(); row++) {
                for (int column = cells.left(); column <= cells.right(); column++) {
                    Value value = values.get(sheet.name(), new CellAddress(row, column));
                    printer.print(value instanceof Value.Blank ? null : field(value));
                }
                printer.println();
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    /** A spreadsheet would run text such as {@code =1+1} on opening the file, so it gets an apostrophe in front. */
    private static String field(Value value) {
        String text = value.plainText();
        return value instanceof Value.Text && LIKE_A_FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }
}
