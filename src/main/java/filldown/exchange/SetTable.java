package filldown.exchange;

import filldown.calc.Values;
import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.formula.Value;
import filldown.workbook.CellStyle;
import filldown.workbook.Content;
import filldown.workbook.Edit;
import filldown.workbook.Limit;
import filldown.workbook.Parameter;
import filldown.workbook.ParameterSet;
import filldown.workbook.Parameters;
import filldown.workbook.Refusal;
import filldown.workbook.Run;
import filldown.workbook.Sheet;
import filldown.workbook.SheetLayout;
import filldown.workbook.Steps;
import filldown.workbook.Workbook;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Parameter sets as a table: a row for each, with its name, title and note, and a column for each parameter. */
public final class SetTable {
    private static final String NAME = "set";
    private static final String TITLE = "set title";
    private static final String NOTE = "set note";

    private SetTable() {}

    public static byte[] csv(Workbook workbook) {
        Sheet sheet = sheet(workbook, "Sets");
        return CsvExport.of(Values.of(Workbook.blank().withSheets(List.of(sheet))), sheet);
    }

    /** @throws Refusal that names the row of the first unknown parameter or bad value */
    public static List<ParameterSet> read(Workbook workbook, TextTable table) {
        return read(workbook, table.sheet());
    }

    static Sheet sheet(Workbook workbook, String name) {
        List<String> parameters = workbook.sets().stream()
                .flatMap(set -> set.values().keySet().stream())
                .distinct()
                .toList();
        List<List<Content>> rows = new ArrayList<>();
        rows.add(Stream.concat(Stream.of(NAME, TITLE, NOTE), parameters.stream())
                .map(Manifest::text)
                .toList());
        workbook.sets()
                .forEach(set -> rows.add(Stream.concat(
                                Stream.of(set.name(), set.title(), set.note()).map(Manifest::text),
                                parameters.stream()
                                        .map(parameter -> Optional.ofNullable(
                                                        set.values().get(parameter))
                                                .map(Manifest::number)
                                                .orElse(Manifest.text(""))))
                        .toList()));
        return laidOut(name, rows)
                .restyled(new CellRange(0, 0, 0, parameters.size() + 2), style -> style.with(CellStyle.Role.HEADING))
                .withLayout(new SheetLayout(new TreeMap<>(Map.of(0, 16, 1, 24, 2, 30)), 0, List.of(), List.of()));
    }

    /** Empty text leaves its cell empty. */
    static Sheet laidOut(String name, List<List<Content>> rows) {
        SheetBuilder sheet = new SheetBuilder(name, new AtomicInteger());
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                if (!rows.get(row).get(column).equals(Manifest.text(""))) {
                    sheet.put(new CellAddress(row, column), rows.get(row).get(column));
                }
            }
        }
        return sheet.build();
    }

    static List<ParameterSet> read(Workbook workbook, Sheet sheet) {
        CellRange extent = sheet.cells().extent().orElse(CellRange.of(CellAddress.A1));
        int top = sheet.cells().runs().mapToInt(Run::top).min().orElse(0);
        List<String> known = Stream.concat(
                        Parameters.of(workbook).stream().map(Parameter::name),
                        Steps.of(workbook).map(steps -> Steps.NAME).stream())
                .toList();
        List<String> headings = IntStream.range(0, extent.columns())
                .mapToObj(column -> heading(sheet.constant(top, column).plainText(), column, known, top))
                .toList();
        List<ParameterSet> sets = new ArrayList<>();
        for (int row = top + 1; row <= extent.bottom(); row++) {
            if (!sheet.cells()
                    .runsIn(new CellRange(row, 0, row, extent.right()))
                    .isEmpty()) {
                Limit.SETS.check(sets.size() + 1L);
                sets.add(set(workbook, sheet, row, headings, sets));
            }
        }
        if (sets.isEmpty()) {
            throw new Refusal(
                    "The table has no sets. Put the headings in its first row, and a set in each row under it.");
        }
        return sets;
    }

    private static String heading(String written, int column, List<String> known, int row) {
        if (known.contains(written) && column > 0 || written.isEmpty()) {
            return written;
        } else if (written.matches("(?i)(set )?(title|note)")) {
            return written.toLowerCase(Locale.ROOT).endsWith("title") ? TITLE : NOTE;
        } else if (column == 0 && !known.contains(written)) {
            return NAME;
        }
        throw new Refusal("Row " + (row + 1) + ": "
                + (column == 0
                        ? "the first column must name the sets."
                        : "there is no parameter named " + Refusal.quote(written) + ".")
                + " The parameters are " + String.join(", ", known) + ".");
    }

    private static ParameterSet set(
            Workbook workbook, Sheet sheet, int row, List<String> headings, List<ParameterSet> earlier) {
        Function<String, String> field =
                heading -> sheet.constant(row, headings.indexOf(heading)).plainText();
        Map<String, Double> values = new LinkedHashMap<>();
        try {
            for (int column = 0; column < headings.size(); column++) {
                Value value = sheet.constant(row, column);
                String heading = headings.get(column);
                if (!Set.of(NAME, TITLE, NOTE).contains(heading) && !(value instanceof Value.Blank)) {
                    new Edit.Adjust(Map.of(heading, value.plainText())).applyTo(workbook);
                    if (!(value instanceof Value.Num number) || values.put(heading, number.value()) != null) {
                        throw new Refusal(heading + " must be given once, as a number.");
                    }
                }
            }
            String title = field.apply(TITLE).isBlank() ? field.apply(NAME) : field.apply(TITLE);
            ParameterSet set = new ParameterSet(
                    ParameterSet.nameFor(field.apply(NAME).isBlank() ? title : field.apply(NAME)),
                    title,
                    field.apply(NOTE),
                    values);
            if (earlier.stream().anyMatch(other -> other.name().equals(set.name()))) {
                throw new Refusal("the name " + Refusal.quote(set.name()) + " is used twice.");
            }
            return set;
        } catch (Refusal refusal) {
            throw new Refusal("Row " + (row + 1) + ": " + refusal.getMessage());
        }
    }
}
