package filldown.workbook;

import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.formula.Formula;
import filldown.formula.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One sheet of a workbook. */
public final class Sheet {
    /** In characters, as Excel counts widths. It fits any number in the General format. */
    public static final int DEFAULT_WIDTH = 12;

    private static final Pattern LEGAL_NAME = Pattern.compile("(?!')[^\\\\/?*\\[\\]:\\p{Cntrl}]{1,31}(?<!')");

    private final String name;
    private final Layer<Content> cells;
    private final Layer<CellStyle> styles;
    private final SheetLayout layout;

    private Sheet(String name, Layer<Content> cells, Layer<CellStyle> styles, SheetLayout layout) {
        this.name = name;
        this.cells = cells;
        this.styles = styles;
        this.layout = layout;
    }

    /** An empty sheet. Names that Excel would refuse, or POI would cut short, are refused here. */
    public static Sheet named(String name) {
        if (name.isBlank() || name.length() > 31 || !LEGAL_NAME.matcher(name).matches()) {
            throw new Refusal(Refusal.quote(name) + " cannot name a sheet. Use 1 to 31 characters, none of them"
                    + " \\ / ? * [ ] or :, and no ' at either end.");
        }
        return new Sheet(name, Layer.of(List.of()), Layer.of(List.of()), SheetLayout.PLAIN);
    }

    public String name() {
        return name;
    }

    public Layer<Content> cells() {
        return cells;
    }

    public Layer<CellStyle> styles() {
        return styles;
    }

    public CellStyle style(CellAddress cell) {
        return Objects.requireNonNullElse(styles.get(cell), CellStyle.PLAIN);
    }

    /** Widths, frozen rows, merged cells and notes. */
    public SheetLayout layout() {
        return layout;
    }

    public int width(int column) {
        return layout.widths().getOrDefault(column, DEFAULT_WIDTH);
    }

    /** Every run of a formula, column by column. */
    public Stream<Run<Formula>> formulas() {
        return cells.runs()
                .filter(run -> run.item() instanceof Content.Calculated)
                .map(run -> run.holding(((Content.Calculated) run.item()).formula()));
    }

    /** The formula at this place, which may lie outside the sheet. */
    public @Nullable Formula formula(int row, int column) {
        Run<Content> run = cells.runAt(row, column);
        return run != null && run.item() instanceof Content.Calculated calculated ? calculated.formula() : null;
    }

    /** The typed value at this place, which may lie outside the sheet; blank where there is a formula or nothing. */
    public Value constant(int row, int column) {
        Run<Content> run = cells.runAt(row, column);
        return run != null && run.item() instanceof Content.Constant constant ? constant.value() : Value.BLANK;
    }

    public Sheet withCells(Layer<Content> changed) {
        return new Sheet(name, changed, styles, layout);
    }

    public Sheet withStyles(Layer<CellStyle> changed) {
        return new Sheet(name, cells, changed, layout);
    }

    public Sheet withLayout(SheetLayout changed) {
        return new Sheet(name, cells, styles, changed);
    }

    /** This sheet with {@code change} applied to the style of each cell in {@code range}. */
    public Sheet restyled(CellRange range, UnaryOperator<CellStyle> change) {
        List<Run<CellStyle>> runs = new ArrayList<>();
        for (int column = range.left(); column <= range.right(); column++) {
            int row = range.top();
            for (Run<CellStyle> run : styles.runsIn(new CellRange(range.top(), column, range.bottom(), column))) {
                runs.add(new Run<>(column, row, run.top() - 1, change.apply(CellStyle.PLAIN)));
                runs.add(run.holding(change.apply(run.item())));
                row = run.bottom() + 1;
            }
            runs.add(new Run<>(column, row, range.bottom(), change.apply(CellStyle.PLAIN)));
        }
        runs.removeIf(run -> run.length() == 0 || run.item().equals(CellStyle.PLAIN));
        return withStyles(styles.replacing(range, runs));
    }

    Sheet with(CellAddress cell, @Nullable Content content) {
        return withCells(
                cells.replacing(CellRange.of(cell), content == null ? List.of() : List.of(Run.at(cell, content))));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sheet sheet && parts().equals(sheet.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return parts().toString();
    }

    private List<Object> parts() {
        return List.of(name, cells, styles, layout);
    }
}
