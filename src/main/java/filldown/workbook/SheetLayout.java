package filldown.workbook;

import filldown.formula.CellRange;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What a sheet has besides its cells.
 *
 * @param widths in characters, of the columns that do not have the default width
 * @param frozenRows how many rows stay in sight when the sheet is scrolled
 * @param notes the text of a file's text boxes, which lie over the cells and not in them
 */
public record SheetLayout(
        SortedMap<Integer, Integer> widths, int frozenRows, List<CellRange> merges, List<String> notes) {
    public static final int MOST_FROZEN_ROWS = 15;
    static final SheetLayout PLAIN = new SheetLayout(new TreeMap<>(), 0, List.of(), List.of());

    public SheetLayout {
        widths = Collections.unmodifiableSortedMap(new TreeMap<>(widths));
        merges = List.copyOf(merges);
        notes = List.copyOf(notes);
    }
}
