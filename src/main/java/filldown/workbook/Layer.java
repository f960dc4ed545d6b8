package filldown.workbook;

import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One property of a sheet's cells, kept as runs down each column. Equal neighbours always merge into one run, so a
 * column typed cell by cell equals the same column filled. A change shares every column that it does not touch.
 */
public final class Layer<T> {
    private final NavigableMap<Integer, List<Run<T>>> columns;

    private Layer(NavigableMap<Integer, List<Run<T>>> columns) {
        this.columns = columns;
    }

    /** The runs may come in any order, but must not overlap. */
    public static <T> Layer<T> of(List<Run<T>> runs) {
        return new Layer<T>(new TreeMap<>()).with(runs);
    }

    public @Nullable T get(CellAddress cell) {
        Run<T> run = runAt(cell.row(), cell.column());
        return run == null ? null : run.item();
    }

    /** The whole run through this place, which may lie outside the sheet. */
    public @Nullable Run<T> runAt(int row, int column) {
        List<Run<T>> runs = column(column);
        int index = firstEndingAtOrAfter(runs, row);
        return index < runs.size() && runs.get(index).top() <= row ? runs.get(index) : null;
    }

    /** The runs of one column, from the top. */
    public List<Run<T>> column(int column) {
        return columns.getOrDefault(column, List.of());
    }

    public Set<Integer> filledColumns() {
        return Collections.unmodifiableSet(columns.keySet());
    }

    /** Every run, column by column. */
    public Stream<Run<T>> runs() {
        return columns.values().stream().flatMap(List::stream);
    }

    /** The parts of runs that lie in {@code range}, column by column. */
    public List<Run<T>> runsIn(CellRange range) {
        List<Run<T>> found = new ArrayList<>();
        for (List<Run<T>> runs :
                columns.subMap(range.left(), true, range.right(), true).values()) {
            int index = firstEndingAtOrAfter(runs, range.top());
            while (index < runs.size() && runs.get(index).top() <= range.bottom()) {
                found.add(runs.get(index++).between(range.top(), range.bottom()));
            }
        }
        return found;
    }

    /** The filled parts of one column, whatever they are filled with. */
    public List<CellRange> stretches(int column) {
        List<CellRange> stretches = new ArrayList<>();
        List<Run<T>> runs = column(column);
        int first = 0;
        for (int index = 0; index < runs.size(); index++) {
            if (index == runs.size() - 1
                    || runs.get(index + 1).top() > runs.get(index).bottom() + 1) {
                stretches.add(new CellRange(
                        runs.get(first).top(), column, runs.get(index).bottom(), column));
                first = index + 1;
            }
        }
        return stretches;
    }

    /** From A1 to the last filled row and column; empty where nothing is filled. */
    public Optional<CellRange> extent() {
        return columns.values().stream()
                .map(runs -> runs.get(runs.size() - 1).bottom())
                .max(Integer::compare)
                .map(bottom -> new CellRange(0, 0, bottom, columns.lastKey()));
    }

    long cellCount() {
        return runs().mapToLong(Run::length).sum();
    }

    Layer<T> without(CellRange range) {
        NavigableMap<Integer, List<Run<T>>> changed = new TreeMap<>(columns);
        columns.subMap(range.left(), true, range.right(), true).forEach((column, runs) -> {
            List<Run<T>> kept = new ArrayList<>(runs.size() + 1);
            for (Run<T> run : runs) {
                if (run.top() < range.top()) {
                    kept.add(run.between(run.top(), range.top() - 1));
                }
                if (run.bottom() > range.bottom()) {
                    kept.add(run.between(range.bottom() + 1, run.bottom()));
                }
            }
            changed.compute(column, (key, old) -> kept.isEmpty() ? null : List.copyOf(kept));
        });
        return new Layer<>(changed);
    }

    /** With these runs laid over what is there. */
    public Layer<T> overlaid(List<Run<T>> cells) {
        Layer<T> rest = this;
        Layer<T> added = of(cells);
        for (int column : added.filledColumns()) {
            for (CellRange stretch : added.stretches(column)) {
                rest = rest.without(stretch);
            }
        }
        return rest.with(cells);
    }

    /** Empties {@code range} and lays {@code runs}, which lie inside it, there. */
    Layer<T> replacing(CellRange range, List<Run<T>> runs) {
        return without(range).with(runs);
    }

    private Layer<T> with(List<Run<T>> added) {
        NavigableMap<Integer, List<Run<T>>> changed = new TreeMap<>(columns);
        added.stream().collect(Collectors.groupingBy(Run::column)).forEach((column, runs) -> {
            List<Run<T>> all = new ArrayList<>(column(column));
            all.addAll(runs);
            all.sort(Comparator.comparingInt(Run::top));
            changed.put(column, merged(all));
        });
        return new Layer<>(changed);
    }

    private static <T> List<Run<T>> merged(List<Run<T>> sorted) {
        List<Run<T>> merged = new ArrayList<>(sorted.size());
        for (Run<T> run : sorted) {
            Run<T> above = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (above != null && above.bottom() >= run.top()) {
                throw new IllegalArgumentException(above.range() + " overlaps " + run.range());
            } else if (above != null
                    && above.bottom() + 1 == run.top()
                    && above.item().equals(run.item())) {
                merged.set(merged.size() - 1, new Run<>(run.column(), above.top(), run.bottom(), above.item()));
            } else {
                merged.add(run);
            }
        }
        return List.copyOf(merged);
    }

    private static <T> int firstEndingAtOrAfter(List<Run<T>> runs, int row) {
        int low = 0;
        int high = runs.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (runs.get(middle).bottom() < row) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Layer<?> layer && columns.equals(layer.columns);
    }

    @Override
    public int hashCode() {
        return columns.hashCode();
    }

    @Override
    public String toString() {
        return columns.values().toString();
    }
}
