package filldown.workbook;

import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.formula.SheetRange;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Inserts or deletes whole rows or columns.
 *
 * @param count how many are inserted before {@code at}; below 0, how many are deleted from there on
 */
public record Shift(String sheet, boolean rows, int at, int count) implements Edit {
    @Override
    public Workbook applyTo(Workbook workbook) {
        Sheet shifted = workbook.sheet(sheet);
        Optional<CellRange> extent = shifted.cells().extent();
        int end = extent.map(rows ? CellRange::bottom : CellRange::right).orElse(-1);
        if (end >= at && (long) end + count > last()) {
            throw new Refusal("That would push filled cells off the sheet. Insert fewer.");
        }
        Relocation.Rule rule = new Relocation.Rule() {
            @Override
            public Optional<SheetRange> reference(SheetRange cells) {
                return cells.sheet().equals(shifted.name())
                        ? moved(cells.range()).map(range -> new SheetRange(cells.sheet(), range))
                        : Optional.of(cells);
            }

            @Override
            public List<Integer> borders() {
                return rows ? List.of(at, at - Math.min(0, count)) : List.of();
            }
        };
        return Relocation.apply(
                workbook,
                rule,
                workbook.sheets().stream()
                        .map(any -> any == shifted ? relaid(any) : any)
                        .toList());
    }

    private Sheet relaid(Sheet before) {
        SheetLayout layout = before.layout();
        SortedMap<Integer, Integer> widths = new TreeMap<>();
        layout.widths()
                .forEach((column, width) -> moved(new CellRange(0, column, CellAddress.ROWS - 1, column))
                        .ifPresent(range -> widths.put(range.left(), width)));
        int frozen = rows && at < layout.frozenRows() ? Math.max(at, layout.frozenRows() + count) : layout.frozenRows();
        return before.withLayout(new SheetLayout(
                widths, Math.min(SheetLayout.MOST_FROZEN_ROWS, frozen), layout.merges(), layout.notes()));
    }

    /** A range grows by what is inserted into it, and shrinks by what is deleted from it. */
    private Optional<CellRange> moved(CellRange range) {
        int low = rows ? range.top() : range.left();
        int high = rows ? range.bottom() : range.right();
        if (low == 0 && high == last()) {
            return Optional.of(range);
        }
        int newLow = low < at ? low : Math.max(at, low + count);
        int newHigh = Math.min(last(), high < at ? high : Math.max(at - 1, high + count));
        return newLow > newHigh
                ? Optional.empty()
                : Optional.of(
                        rows
                                ? new CellRange(newLow, range.left(), newHigh, range.right())
                                : new CellRange(range.top(), newLow, range.bottom(), newHigh));
    }

    private int last() {
        return (rows ? CellAddress.ROWS : CellAddress.COLUMNS) - 1;
    }
}
