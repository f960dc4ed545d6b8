package filldown.exchange;

import filldown.calc.Values;
import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.formula.Decimals;
import filldown.formula.NumberFormat;
import filldown.formula.SheetCell;
import filldown.formula.Value;
import filldown.workbook.CellStyle;
import filldown.workbook.Content;
import filldown.workbook.Edit;
import filldown.workbook.Limit;
import filldown.workbook.Refusal;
import filldown.workbook.Sheet;
import filldown.workbook.Transfer;
import filldown.workbook.Workbook;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A table from a text file or the clipboard. Each field stays in its place, and no text becomes a formula. */
public final class TextTable {
    private static final Pattern SEPARATOR_LINE = Pattern.compile("\"?sep=(.)\"?\\R");
    private static final Pattern ISO_DATE = Pattern.compile("(19|2\\d)\\d\\d-\\d\\d-\\d\\d");
    private static final Pattern GUARDED = Pattern.compile("'[-=+@].*");
    private static final int DAYS_TO_1970 = 25_569;

    private final Separator separator;
    private final Reading reading;
    private final List<Reading.Doubt> doubts = new ArrayList<>();
    private final Map<Integer, Set<Spelling>> evidence = new HashMap<>();
    private final SheetBuilder cells = new SheetBuilder("Sheet1", new AtomicInteger());
    private CellRange extent = CellRange.of(CellAddress.A1);
    private int row;

    private TextTable(String whole, Reading reading) {
        this.reading = reading;
        Matcher declared = SEPARATOR_LINE.matcher(whole);
        Optional<Separator> said =
                declared.lookingAt() ? Separator.withSign(declared.group(1).charAt(0)) : Optional.empty();
        String text = said.isPresent() ? whole.substring(declared.end()) : whole;
        List<Separator> likely = reading.separator().isEmpty()
                ? said.map(List::of).orElseGet(() -> Separator.of(text))
                : List.of(Separator.valueOf(reading.separator().toUpperCase(Locale.ROOT)));
        this.separator = likely.get(0);
        if (likely.size() > 1) {
            doubts.add(new Reading.Doubt(
                    "Each " + separator + " was taken to part two columns.",
                    "separator",
                    Map.of(
                            likely.get(1).toString(),
                            likely.get(1) == Separator.NONE
                                    ? "It is one column"
                                    : "Part them at each " + likely.get(1))));
        }
        separator.split(text, this::weigh);
        separator.split(text, this::place);
    }

    /** @throws Refusal where there is nothing in it, or too much */
    public static TextTable of(String text, Reading reading) {
        if (text.isBlank()) {
            throw new Refusal("There is nothing in this table. Check that it was saved or copied with its data.");
        }
        return new TextTable(text, reading);
    }

    static TextTable of(byte[] bytes, Reading reading) {
        Decoding decoding = Decoding.of(bytes, reading.encoding());
        if (Pattern.compile("\\s*(<[?!a-zA-Z]|\\{\\\\rtf|[\\[{]\\s*[\"{])")
                .matcher(decoding.text())
                .lookingAt()) {
            throw new Refusal(
                    "This file is a web page, XML, JSON or rich text, whatever its name. Open it in a spreadsheet, and save it as .xlsx or CSV.");
        }
        TextTable table = of(decoding.text(), reading);
        table.doubts.addAll(decoding.doubts());
        return table;
    }

    public List<Reading.Doubt> doubts() {
        return List.copyOf(doubts);
    }

    /** Lays the table down with its first field in {@code corner}. */
    public Edit at(SheetCell corner) {
        Sheet sheet = sheet();
        return new Transfer.Paste(
                sheet.cells(),
                Optional.of(sheet.styles()).filter(styles -> styles.extent().isPresent()),
                extent,
                corner.asRange());
    }

    /** With tabs and decimal points, which can be read in one way only. */
    public String plainText() {
        Sheet sheet = sheet();
        return CsvExport.forClipboard(Values.of(Workbook.blank().withSheets(List.of(sheet))), sheet, extent);
    }

    Sheet sheet() {
        return cells.build();
    }

    /** A field such as 1.5 or 1,25 can be read in one way only, and so tells how its column is spelt. */
    private void weigh(List<String> fields) {
        if (fields.size() > CellAddress.COLUMNS) {
            throw new Refusal(
                    "A line of this table has more than 16,384 fields, the width of a sheet. Check its separator.");
        }
        for (int column = 0; column < fields.size(); column++) {
            String field = fields.get(column);
            Set<Spelling> seen = evidence.computeIfAbsent(column, any -> EnumSet.noneOf(Spelling.class));
            if (seen.isEmpty()
                    && Double.isNaN(Spelling.POINT.read(field)) != Double.isNaN(Spelling.COMMA.read(field))) {
                seen.add(Double.isNaN(Spelling.POINT.read(field)) ? Spelling.COMMA : Spelling.POINT);
            }
        }
    }

    private void place(List<String> fields) {
        for (int column = 0; column < fields.size(); column++) {
            String field = fields.get(column).strip();
            if (!field.isEmpty()) {
                if (row >= CellAddress.ROWS) {
                    throw new Refusal(
                            "This table has more than 1,048,576 lines, the height of a sheet. Open a part of it.");
                }
                CellAddress cell = new CellAddress(row, column);
                extent = extent.span(CellRange.of(cell));
                put(cell, field);
            }
        }
        row++;
    }

    private void put(CellAddress cell, String field) {
        Limit.TEXT.check(field.length());
        OptionalLong date = date(field);
        double number = date.isPresent() ? date.getAsLong() : number(field, cell.column());
        boolean truth = field.equalsIgnoreCase("TRUE") || field.equalsIgnoreCase("FALSE");
        cells.put(
                cell,
                new Content.Constant(
                        !Double.isNaN(number)
                                ? Value.of(number)
                                : truth
                                        ? Value.of(field.equalsIgnoreCase("TRUE"))
                                        : Value.of(GUARDED.matcher(field).matches() ? field.substring(1) : field)));
        if (date.isPresent() || !Double.isNaN(number) && field.endsWith("%")) {
            cells.style(cell, CellStyle.PLAIN.with(new NumberFormat(date.isPresent() ? "yyyy-mm-dd" : "0.00%")));
        }
    }

    /** Only the order of year, month and day cannot be misread. */
    private static OptionalLong date(String field) {
        try {
            return ISO_DATE.matcher(field).matches() && field.compareTo("1900-03") > 0
                    ? OptionalLong.of(LocalDate.parse(field).toEpochDay() + DAYS_TO_1970)
                    : OptionalLong.empty();
        } catch (DateTimeException noDate) {
            return OptionalLong.empty();
        }
    }

    private double number(String field, int column) {
        double withPoint = Spelling.POINT.read(field);
        double withComma = Spelling.COMMA.read(field);
        if (Double.isNaN(withPoint) || Double.isNaN(withComma) || withPoint == withComma) {
            return Double.isNaN(withPoint) ? withComma : withPoint;
        }
        return spelling(field, column).read(field);
    }

    /** For a field such as 1,500: as it was asked for, or as its column or the whole table is spelt, or as is usual. */
    private Spelling spelling(String field, int column) {
        Set<Spelling> own = evidence.getOrDefault(column, Set.of());
        Set<Spelling> seen =
                own.isEmpty() ? evidence.values().stream().flatMap(Set::stream).collect(Collectors.toSet()) : own;
        if (!reading.decimal().isEmpty()) {
            return Spelling.valueOf(reading.decimal().toUpperCase(Locale.ROOT));
        } else if (seen.size() == 1) {
            return seen.iterator().next();
        }
        Spelling usual = separator == Separator.SEMICOLON ? Spelling.COMMA : Spelling.POINT;
        boolean plain = separator == Separator.COMMA && field.contains(".");
        if (!plain && doubts.stream().noneMatch(doubt -> doubt.option().equals("decimal"))) {
            doubts.add(new Reading.Doubt(
                    Refusal.quote(field) + " was read as " + Decimals.exactText(usual.read(field)) + ".",
                    "decimal",
                    Map.of(
                            usual.other().toString(),
                            "Read it as " + Decimals.exactText(usual.other().read(field)))));
        }
        return usual;
    }
}
