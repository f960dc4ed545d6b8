package filldown.workbook;

import filldown.formula.CellRange;
import filldown.formula.SheetRange;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The terms on which a workbook was handed to students. No edit can change them, and every copy keeps them.
 *
 * @param code of the share; empty for a lesson's own exercise
 * @param instructions in Markdown
 * @param ranges those that {@code lock} speaks of
 * @param emptied the cells that students fill in; empty unless it is an exercise
 */
public record Handout(
        String code, int version, String instructions, Lock lock, List<SheetRange> ranges, List<SheetRange> emptied) {
    public enum Lock {
        NOTHING,
        ALL_BUT_RANGES,
        RANGES
    }

    public Handout {
        Limit.TEXT.check(instructions.length());
        ranges = List.copyOf(ranges);
        emptied = List.copyOf(emptied);
    }

    public boolean isExercise() {
        return !emptied.isEmpty();
    }

    /** What students get of {@code whole}. Its parameters are declared, as empty cells could no longer show them. */
    public Workbook of(Workbook whole) {
        Workbook workbook = isExercise()
                ? whole.withParameters(Parameters.of(whole).stream()
                        .filter(parameter -> emptied.stream().noneMatch(range -> range.contains(parameter.cell())))
                        .toList())
                : whole;
        for (SheetRange range : emptied) {
            workbook = new Edit.Clear(range).applyTo(workbook);
        }
        return workbook.withDismissedHints(isExercise() ? List.of() : workbook.dismissedHints())
                .withHandout(this);
    }

    /**
     * Judges the outcome and not the edits, so no kind of edit can get past it. The length of a table is a parameter.
     *
     * @throws Refusal where a locked cell, or a name, is no longer as it was
     */
    void checkLocks(Workbook before, Workbook after) {
        if (lock == Lock.NOTHING) {
            return;
        }
        Optional<Integer> steps = Steps.of(after).map(Steps::count);
        Workbook expected = Steps.of(before)
                .filter(own -> steps.isPresent() && own.count() != steps.get() && lock == Lock.ALL_BUT_RANGES)
                .map(own -> own.resizedTo(steps.orElseThrow()))
                .orElse(before);
        boolean kept = after.names().containsAll(expected.names())
                && expected.sheets().stream()
                        .allMatch(sheet -> after.findSheet(sheet.name())
                                .filter(other -> locked(other).equals(locked(sheet)))
                                .isPresent());
        if (!kept) {
            String places = ranges.stream()
                    .limit(8)
                    .map(range -> range.range().toString())
                    .collect(Collectors.joining(", ", "", ranges.size() > 8 ? ", …" : ""));
            throw new Refusal("Your instructor has locked these cells. "
                    + (lock == Lock.RANGES
                            ? "You can change all but " + places + "."
                            : ranges.isEmpty()
                                    ? "This workbook is only to look at."
                                    : "You can change " + places + "."));
        }
    }

    private Object locked(Sheet sheet) {
        List<CellRange> own = ranges.stream()
                .filter(range -> range.sheet().equalsIgnoreCase(sheet.name()))
                .map(SheetRange::range)
                .toList();
        if (lock == Lock.RANGES) {
            return own.stream().map(sheet.cells()::runsIn).toList();
        }
        Layer<Content> rest = sheet.cells();
        for (CellRange range : own) {
            rest = rest.without(range);
        }
        return rest;
    }
}
