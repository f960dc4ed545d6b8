package filldown;

import filldown.calc.Values;
import filldown.formula.SheetCell;
import filldown.formula.SheetRange;
import filldown.formula.Value;
import filldown.workbook.ChartDefinition;
import filldown.workbook.Content;
import filldown.workbook.Edit;
import filldown.workbook.Workbook;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A workbook for tests to type into, so that they read as "set cells, expect text". */
public final class Book {
    private final Workbook workbook;
    private Values values;

    private Book(Workbook workbook) {
        this.workbook = workbook;
    }

    public static Book of(Workbook workbook) {
        return new Book(workbook);
    }

    /** A blank workbook with these entries, as for {@link #with}. */
    public static Book of(String... entries) {
        return of(Workbook.blank()).with(entries);
    }

    /** The sheet of the Ricker lecture, as a student builds it. */
    public static Book ricker(double alpha) {
        return of(
                "A1 alpha",
                "B1 " + alpha,
                "A2 beta",
                "B2 0.000783",
                "A4 n",
                "B4 x",
                "A5 0",
                "B5 50",
                "A6:A45 =A5+1",
                "B6:B45 =$B$1*B5*EXP(-$B$2*B5)");
    }

    /** Each entry is a cell, a space and what is typed. With a range, its first cell is typed and filled over it. */
    public Book with(String... entries) {
        Book book = this;
        for (String entry : entries) {
            String[] parts = entry.split(" ", 2);
            SheetRange cells = range(parts[0]);
            book = book.apply(new Edit.Enter(cells.cell(0), parts[1]));
            if (cells.range().size() > 1) {
                book = book.fill(cells.cell(0).toString(), parts[0]);
            }
        }
        return book;
    }

    public Book fill(String from, String to) {
        return apply(new Edit.Fill(
                range(from).sheet(), range(from).range(), range(to).range()));
    }

    /** Takes settings such as {@code alpha=2}, as an address has them. */
    public Book set(String... settings) {
        Map<String, String> byName = new LinkedHashMap<>();
        Stream.of(settings).map(setting -> setting.split("=")).forEach(pair -> byName.put(pair[0], pair[1]));
        return apply(new Edit.Adjust(byName));
    }

    public Book chart(String selection, ChartDefinition.Style style) {
        SheetRange cells = range(selection);
        return apply(new Edit.PutChart(
                workbook.charts().size(),
                ChartDefinition.of(workbook.sheet(cells.sheet()), List.of(cells.range()), style)));
    }

    public Book apply(Edit edit) {
        return new Book(edit.applyTo(workbook));
    }

    public Workbook workbook() {
        return workbook;
    }

    public Values values() {
        if (values == null) {
            values = Values.of(workbook);
        }
        return values;
    }

    public SheetRange range(String text) {
        return SheetRange.parse(text, workbook.sheets().get(0).name()).orElseThrow();
    }

    public SheetCell cell(String text) {
        return range(text).cell(0);
    }

    public Value value(String cell) {
        return values().get(cell(cell));
    }

    public double number(String cell) {
        return values().number(cell(cell));
    }

    public double[] numbers(String range) {
        return cells(range).mapToDouble(values()::number).toArray();
    }

    public String text(String cell) {
        return values().text(cell(cell));
    }

    public List<String> texts(String range) {
        return cells(range).map(values()::text).toList();
    }

    public String reason(String cell) {
        return ((Value.Err) value(cell)).reason();
    }

    /** What the formula bar shows. */
    public String input(String text) {
        SheetCell cell = cell(text);
        Content content = workbook.sheet(cell.sheet()).cells().get(cell.address());
        return content == null ? "" : content.asInput(cell.address());
    }

    private Stream<SheetCell> cells(String text) {
        SheetRange range = range(text);
        return IntStream.range(0, (int) range.range().size()).mapToObj(range::cell);
    }
}
