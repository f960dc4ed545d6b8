package filldown.calc;

import filldown.formula.CellRange;
import filldown.formula.Formula;
import filldown.formula.SheetCell;
import filldown.formula.SheetRange;
import filldown.workbook.Content;
import filldown.workbook.Workbook;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The cells with some kind of content, and all that depend on them. */
final class Dependents {
    /** Past so many searches through the workbook, or so many ranges, the marks are left incomplete. */
    private static final int MOST_ROUNDS = 60;

    private static final int MOST_RANGES = 3000;

    private record Reader(SheetRange cells, Formula formula) {}

    private final Workbook workbook;
    private final List<SheetRange> ranges = new ArrayList<>();

    Dependents(Workbook workbook, Predicate<Content> source) {
        this.workbook = workbook;
        workbook.sheets()
                .forEach(sheet -> sheet.cells()
                        .runs()
                        .filter(run -> source.test(run.item()))
                        .forEach(run -> add(new SheetRange(sheet.name(), run.range()))));
        List<Reader> readers = new ArrayList<>();
        if (!ranges.isEmpty()) {
            workbook.sheets()
                    .forEach(sheet -> sheet.formulas()
                            .forEach(run ->
                                    readers.add(new Reader(new SheetRange(sheet.name(), run.range()), run.item()))));
        }
        boolean grew = true;
        for (int round = 0; grew && round < MOST_ROUNDS && ranges.size() < MOST_RANGES; round++) {
            grew = readers.removeIf(this::marks);
        }
    }

    boolean contains(SheetCell cell) {
        return ranges.stream().anyMatch(range -> range.contains(cell));
    }

    /** A filled run is marked whole as soon as any of its cells reads a marked one. */
    private boolean marks(Reader reader) {
        List<SheetRange> first = workbook.reads(reader.formula(), reader.cells().cell(0));
        List<SheetRange> last = workbook.reads(
                reader.formula(), reader.cells().cell(reader.cells().range().rows() - 1));
        boolean reads = IntStream.range(0, Math.min(first.size(), last.size())).anyMatch(index -> {
            CellRange swept = first.get(index).range().span(last.get(index).range());
            return ranges.stream()
                    .anyMatch(marked -> marked.sheet().equals(first.get(index).sheet())
                            && marked.range().overlaps(swept));
        });
        if (reads) {
            add(reader.cells());
        }
        return reads;
    }

    private void add(SheetRange cells) {
        SheetRange above = ranges.isEmpty() ? null : ranges.get(ranges.size() - 1);
        if (above != null
                && above.sheet().equals(cells.sheet())
                && above.range().left() == cells.range().left()
                && above.range().bottom() + 1 == cells.range().top()) {
            ranges.set(
                    ranges.size() - 1,
                    new SheetRange(above.sheet(), above.range().span(cells.range())));
        } else {
            ranges.add(cells);
        }
    }
}
