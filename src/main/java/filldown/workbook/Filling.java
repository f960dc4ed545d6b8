package filldown.workbook;

import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.formula.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What the fill handle does: repeats formulas and formats, and continues numbers as a series. */
final class Filling {
    private Filling() {}

    /** Fills the cells of {@code target} from {@code source}. The target may hold the source, or lie apart from it. */
    static Sheet fill(Sheet sheet, CellRange source, CellRange target) {
        CellRange span = source.span(target);
        Limit.CELLS.check(span.size());
        CellRange tall = new CellRange(span.top(), source.left(), span.bottom(), source.right());
        Sheet filled = across(down(sheet, source, tall), tall, span);
        return sheet.withCells(sheet.cells()
                        .replacing(target, keptOnSheet(filled.cells().runsIn(target))))
                .withStyles(sheet.styles().replacing(target, filled.styles().runsIn(target)));
    }

    /** Ctrl+D: copies the top row down, but continues a pair of numbers that has only empty cells under it. */
    static Sheet fillDown(Sheet sheet, CellRange range) {
        if (range.rows() == 1 && range.top() == 0) {
            throw new Refusal("There is no row above row 1 to fill from. Select the formula and the cells under it.");
        }
        Limit.CELLS.check(range.size());
        int top = range.rows() == 1 ? range.top() - 1 : range.top();
        Sheet filled = sheet;
        for (int column = range.left(); column <= range.right(); column++) {
            CellRange line = new CellRange(top, column, range.bottom(), column);
            boolean pair = line.rows() > 2
                    && sheet.constant(top, column) instanceof Value.Num
                    && sheet.constant(top + 1, column) instanceof Value.Num
                    && sheet.cells().runsIn(line).stream().allMatch(run -> run.bottom() <= top + 1);
            filled = fill(filled, new CellRange(top, column, pair ? top + 1 : top, column), line);
        }
        return filled;
    }

    private static Sheet down(Sheet sheet, CellRange source, CellRange target) {
        List<Run<Content>> cells = new ArrayList<>();
        List<Run<CellStyle>> styles = new ArrayList<>();
        for (int column = source.left(); column <= source.right(); column++) {
            CellRange line = new CellRange(source.top(), column, source.bottom(), column);
            Sequence<Content> contents = Sequence.continuing(read(sheet.cells(), line));
            Sequence<CellStyle> formats = Sequence.repeating(read(sheet.styles(), line));
            cells.addAll(contents.down(column, source.top(), target.top(), target.bottom()));
            styles.addAll(formats.down(column, source.top(), target.top(), target.bottom()));
        }
        return sheet.withCells(Layer.of(cells)).withStyles(Layer.of(styles));
    }

    private static Sheet across(Sheet sheet, CellRange source, CellRange target) {
        if (source.equals(target)) {
            return sheet;
        }
        List<Run<Content>> cells = new ArrayList<>();
        List<Run<CellStyle>> styles = new ArrayList<>();
        for (int row = source.top(); row <= source.bottom(); row++) {
            CellRange line = new CellRange(row, source.left(), row, source.right());
            Sequence<Content> contents = Sequence.continuing(read(sheet.cells(), line));
            Sequence<CellStyle> formats = Sequence.repeating(read(sheet.styles(), line));
            cells.addAll(contents.across(row, source.left(), target.left(), target.right()));
            styles.addAll(formats.across(row, source.left(), target.left(), target.right()));
        }
        return sheet.withCells(Layer.of(cells)).withStyles(Layer.of(styles));
    }

    private static <T> List<Optional<T>> read(Layer<T> layer, CellRange line) {
        return IntStream.range(0, (int) line.size())
                .mapToObj(index -> Optional.ofNullable(layer.get(line.cell(index))))
                .toList();
    }

    /** Splits off the cells whose references have slid over the edge of the sheet, and gives them {@code #REF!}. */
    static List<Run<Content>> keptOnSheet(List<Run<Content>> runs) {
        List<Run<Content>> kept = new ArrayList<>();
        for (Run<Content> run : runs) {
            if (run.item() instanceof Content.Calculated calculated
                    && !(calculated.formula().fitsAt(run.first())
                            && calculated.formula().fitsAt(run.range().last()))) {
                for (int row = run.top(); row <= run.bottom(); row++) {
                    CellAddress cell = new CellAddress(row, run.column());
                    kept.add(Run.at(
                            cell, new Content.Calculated(calculated.formula().placedAt(cell))));
                }
            } else {
                kept.add(run);
            }
        }
        return kept;
    }
}
