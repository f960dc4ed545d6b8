package filldown.workbook;

import filldown.formula.CellRange;
import filldown.formula.SheetCell;
import filldown.formula.SheetRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A scatter chart, defined on ranges of cells.
 *
 * @param sheet the sheet that it sits on in an exported workbook
 */
public record ChartDefinition(String title, String sheet, Axis x, Axis y, boolean gridlines, List<Series> series) {
    public ChartDefinition {
        Limit.TITLE.check(title.length());
        Limit.SERIES.check(series.size());
        if (series.isEmpty()) {
            throw new Refusal("A chart needs at least one series. Give it a range of y values.");
        }
        series = List.copyOf(series);
    }

    /** A bound that is null follows the data. */
    public record Axis(
            String title,
            boolean logarithmic,
            @Nullable Double min,
            @Nullable Double max) {
        public Axis {
            Limit.TITLE.check(title.length());
            if (min != null && max != null && min >= max) {
                throw new Refusal("An axis must run from a smaller number to a larger one. Swap or clear its bounds.");
            } else if (logarithmic && (min != null && min <= 0 || max != null && max <= 0)) {
                throw new Refusal("A logarithmic axis cannot reach 0 or below. Raise or clear its bounds.");
            }
        }

        public static Axis titled(String title) {
            return new Axis(title, false, null, null);
        }
    }

    /**
     * @param nameCell where it is given, that cell's text is the name
     * @param x null to number the points from 1
     */
    public record Series(
            String name,
            @Nullable SheetCell nameCell,
            @Nullable SheetRange x,
            SheetRange y,
            Style style,
            @Nullable Trend trend) {
        public Series(String name, @Nullable SheetCell nameCell, @Nullable SheetRange x, SheetRange y, Style style) {
            this(name, nameCell, x, y, style, null);
        }

        /** The same series on other cells. */
        Series on(@Nullable SheetCell otherName, @Nullable SheetRange otherX, SheetRange otherY) {
            return new Series(name, otherName, otherX, otherY, style, trend);
        }

        public Series {
            Limit.TITLE.check(name.length());
            for (SheetRange cells : x == null ? List.of(y) : List.of(x, y)) {
                if (cells.range().rows() > 1 && cells.range().columns() > 1) {
                    throw new Refusal("A series takes one column or one row, and " + cells.range() + " is a block.");
                }
            }
            if (x != null && x.range().size() != y.range().size()) {
                throw new Refusal("The x values " + x.range() + " and the y values " + y.range()
                        + " differ in length. Give both the same number of cells.");
            }
        }
    }

    /** A least-squares curve through a series. */
    public enum Trend {
        LINEAR,
        EXPONENTIAL,
        LOGARITHMIC,
        POWER,
        QUADRATIC,
        CUBIC,
        QUARTIC,
        QUINTIC,
        SEXTIC;

        public static Trend parse(String word) {
            return Refusal.choice(values(), word, "trendline");
        }

        /** Of the polynomial, in whichever of x and y are taken as logarithms. */
        public int degree() {
            return Math.max(1, ordinal() - POWER.ordinal() + 1);
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public enum Style {
        POINTS,
        LINES,
        BOTH,
        STEPS,
        DASHED,
        COLUMNS;

        public static Style parse(String word) {
            return Refusal.choice(values(), word, "style of series");
        }

        public boolean hasMarkers() {
            return this == POINTS || this == BOTH;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The chart that Excel would make of a selection: x from its first column, and names from its headings. */
    public static ChartDefinition of(Sheet sheet, List<CellRange> selection, Style style) {
        return new ChartSelection(sheet, selection).chart(style);
    }

    /** The colour of the series at {@code index}, as RGB, from Okabe and Ito's colour-blind-safe palette. */
    public static int colour(int index) {
        int[] palette = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000};
        return palette[index % palette.length];
    }

    public ChartDefinition withSeries(List<Series> changed) {
        return new ChartDefinition(title, sheet, x, y, gridlines, changed);
    }

    ChartDefinition withRanges(UnaryOperator<SheetRange> change) {
        List<Series> changed = new ArrayList<>();
        for (Series one : series) {
            SheetRange oldX = one.x();
            SheetRange newY = change.apply(one.y());
            SheetRange newX = oldX == null ? null : change.apply(oldX);
            boolean stillPaired =
                    newX == null || newX.range().size() == newY.range().size();
            changed.add(stillPaired ? one.on(one.nameCell(), newX, newY) : one);
        }
        return withSeries(changed);
    }
}
