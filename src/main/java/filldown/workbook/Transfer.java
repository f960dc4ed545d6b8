package filldown.workbook;

import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.formula.SheetCell;
import filldown.formula.SheetRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Cells that are copied, cut or pasted. */
public sealed interface Transfer extends Edit {
    /** Formulas keep their offsets. A target that is a whole number of copies is tiled with them. */
    record Copy(SheetRange from, SheetRange to) implements Transfer {
        @Override
        public Workbook applyTo(Workbook workbook) {
            Sheet source = workbook.sheet(from.sheet());
            return new Paste(source.cells(), Optional.of(source.styles()), from.range(), to).applyTo(workbook);
        }
    }

    /**
     * Lays a block of contents over cells.
     *
     * @param styles empty to leave the target's own
     * @param block the part of the layers that is laid down
     */
    record Paste(Layer<Content> contents, Optional<Layer<CellStyle>> styles, CellRange block, SheetRange to)
            implements Transfer {
        @Override
        public Workbook applyTo(Workbook workbook) {
            CellRange wanted = to.range();
            boolean tiles = wanted.rows() % block.rows() == 0 && wanted.columns() % block.columns() == 0;
            CellRange target = tiles ? wanted : placed(block, wanted.first());
            long copies = target.size() / block.size();
            Limit.CELLS.check(copies
                    * Math.max(
                            1,
                            contents.runsIn(block).stream()
                                    .mapToLong(Run::length)
                                    .sum()));
            Sheet sheet = workbook.sheet(to.sheet());
            Sheet filled =
                    sheet.withCells(sheet.cells().replacing(target, Filling.keptOnSheet(tiled(contents, target))));
            return workbook.withSheet(styles.map(
                            layer -> filled.withStyles(sheet.styles().replacing(target, tiled(layer, target))))
                    .orElse(filled));
        }

        private <T> List<Run<T>> tiled(Layer<T> layer, CellRange target) {
            List<Run<T>> source = layer.runsIn(block);
            List<Run<T>> runs = new ArrayList<>();
            for (int left = target.left(); left <= target.right(); left += block.columns()) {
                for (int top = target.top(); top <= target.bottom(); top += block.rows()) {
                    for (Run<T> run : source) {
                        runs.add(new Run<>(
                                run.column() - block.left() + left,
                                run.top() - block.top() + top,
                                run.bottom() - block.top() + top,
                                run.item()));
                    }
                }
            }
            return runs;
        }
    }

    /** Formulas go on reading the same cells, and those that read the moved cells follow them. */
    record Move(SheetRange from, SheetCell to) implements Transfer {
        @Override
        public Workbook applyTo(Workbook workbook) {
            SheetRange source = workbook.locate(from);
            SheetRange target = workbook.locate(new SheetRange(to.sheet(), placed(from.range(), to.address())));
            Relocation.Rule rule = new Relocation.Rule() {
                @Override
                public Optional<SheetRange> reference(SheetRange cells) {
                    if (!holds(source, cells)) {
                        return holds(target, cells) ? Optional.empty() : Optional.of(cells);
                    }
                    CellAddress corner = new CellAddress(
                            cells.range().top()
                                    - source.range().top()
                                    + target.range().top(),
                            cells.range().left()
                                    - source.range().left()
                                    + target.range().left());
                    return Optional.of(new SheetRange(target.sheet(), placed(cells.range(), corner)));
                }

                @Override
                public List<Integer> borders() {
                    return List.of(
                            source.range().top(),
                            source.range().bottom() + 1,
                            target.range().top(),
                            target.range().bottom() + 1);
                }
            };
            return Relocation.apply(workbook, rule, workbook.sheets());
        }

        private static boolean holds(SheetRange outer, SheetRange inner) {
            return outer.sheet().equals(inner.sheet())
                    && outer.range().span(inner.range()).equals(outer.range());
        }
    }

    private static CellRange placed(CellRange block, CellAddress corner) {
        long bottom = (long) corner.row() + block.rows() - 1;
        long right = (long) corner.column() + block.columns() - 1;
        if (!CellAddress.exists(bottom, right)) {
            throw new Refusal(
                    "The cells would run off the sheet. Paste whole columns into row 1, and whole rows into column A.");
        }
        return new CellRange(corner.row(), corner.column(), (int) bottom, (int) right);
    }
}
