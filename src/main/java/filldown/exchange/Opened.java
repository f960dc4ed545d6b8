package filldown.exchange;

import filldown.calc.Values;
import filldown.formula.SheetCell;
import filldown.formula.SheetRange;
import filldown.formula.Value;
import filldown.workbook.Content;
import filldown.workbook.Refusal;
import filldown.workbook.Workbook;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A file, read and recalculated.
 *
 * @param remarks what differs from the file and what was left behind, in sentences
 * @param differences the cells whose results are not those that the file stored
 */
public record Opened(
        Workbook workbook, List<String> remarks, List<Reading.Doubt> doubts, List<Difference> differences) {
    public record Difference(SheetCell cell, Value stored, Value calculated) {}

    /** @throws Refusal with the way out, for a file that cannot be opened */
    public static Opened of(byte[] file, Reading reading) {
        FileKind kind = FileKind.of(file);
        if (kind == FileKind.TEXT) {
            TextTable table = TextTable.of(file, reading);
            return new Opened(
                    Workbook.blank().withSheets(List.of(table.sheet())), List.of(), table.doubts(), List.of());
        }
        Arrival arrival = kind == FileKind.XLS ? XlsImport.read(file) : XlsxImport.read(file);
        Workbook workbook = whole(arrival);
        Values values = Values.of(workbook);
        List<Difference> differences = arrival.stored().stream()
                .filter(stored -> workbook.findSheet(stored.cell().sheet()).isPresent())
                .map(stored -> new Difference(stored.cell(), stored.value(), values.get(stored.cell())))
                .filter(found -> !agree(found.stored(), found.calculated()) && !values.isVolatile(found.cell()))
                .toList();
        return new Opened(workbook, remarks(workbook, differences, arrival.leftBehind()), List.of(), differences);
    }

    /** The text table in a file, to be laid into a workbook that is open. */
    public static TextTable table(byte[] file, Reading reading) {
        if (FileKind.of(file) != FileKind.TEXT) {
            throw new Refusal("This is a whole workbook. Open it from the home page, or choose a CSV or text file.");
        }
        return TextTable.of(file, reading);
    }

    private static Workbook whole(Arrival arrival) {
        try {
            return Manifest.detached(Staircases.restored(arrival.workbook()));
        } catch (IllegalArgumentException cellsOnTopOfEachOther) {
            throw FileKind.damaged();
        }
    }

    /** To 1e-9 of their size, as some files keep only ten digits, or to 1e-8 for a balance that ends at zero. */
    private static boolean agree(Value stored, Value calculated) {
        if (stored instanceof Value.Num theirs && calculated instanceof Value.Num ours) {
            double gap = Math.abs(theirs.value() - ours.value());
            return gap <= 1e-9 * Math.abs(theirs.value()) || gap <= 1e-8 && Math.abs(theirs.value()) <= 1e-8;
        }
        return stored.getClass() == calculated.getClass() && stored.plainText().equals(calculated.plainText());
    }

    private static List<String> remarks(Workbook workbook, List<Difference> differences, Set<String> leftBehind) {
        List<String> remarks = new ArrayList<>();
        if (!differences.isEmpty()) {
            Difference first = differences.get(0);
            remarks.add("Recalculated, " + count(differences.size(), "result differs", "results differ")
                    + " from what the file had stored. The first is " + first.cell() + ": "
                    + Refusal.quote(first.stored().plainText()) + " in the file, "
                    + Refusal.quote(first.calculated().plainText()) + " here.");
        }
        List<SheetRange> kept = workbook.sheets().stream()
                .flatMap(sheet -> sheet.cells()
                        .runs()
                        .filter(run -> run.item() instanceof Content.Kept)
                        .map(run -> new SheetRange(sheet.name(), run.range())))
                .toList();
        if (!kept.isEmpty()) {
            SheetCell first = kept.get(0).cell(0);
            String formula = Objects.requireNonNull(
                            workbook.sheet(first.sheet()).cells().get(first.address()))
                    .asInput(first.address());
            remarks.add(
                    count(kept.stream().mapToLong(range -> range.range().size()).sum(), "formula", "formulas")
                            + " cannot be calculated here, such as " + Refusal.quote(formula) + " in " + first
                            + ". Such cells keep the file's results, and are hatched as not live, with all that depends on them.");
        }
        if (!leftBehind.isEmpty()) {
            remarks.add("Left behind: " + leftBehind.stream().sorted().collect(Collectors.joining("; ")) + ".");
        }
        return remarks;
    }

    private static String count(long number, String one, String several) {
        return String.format(Locale.US, "%,d %s", number, number == 1 ? one : several);
    }
}
