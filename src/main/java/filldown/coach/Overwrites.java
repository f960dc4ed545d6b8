package filldown.coach;

import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.formula.Value;
import filldown.workbook.Content;
import filldown.workbook.Edit;
import filldown.workbook.Run;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A number or an odd formula in the middle of a filled run. */
record Overwrites(Block block) {
    private static final int LONGEST_GAP = 3;

    /** Looks at what follows the block, where the same formula goes on after it. */
    Stream<Hint> hints() {
        return Stream.of(Stride.values())
                .flatMap(stride -> IntStream.range(0, stride.other().length(block.range()))
                        .limit(30)
                        .mapToObj(lane -> stride.other()
                                .from(block.first(), lane)
                                .flatMap(first -> stride.from(first, stride.length(block.range()) - 1))
                                .orElseThrow())
                        .flatMap(last -> after(last, stride).stream()));
    }

    private Optional<Hint> after(CellAddress last, Stride stride) {
        int gap = (int) IntStream.rangeClosed(1, LONGEST_GAP + 1)
                .takeWhile(step -> isOdd(content(last, stride, step)))
                .count();
        if (gap == 0 || gap > LONGEST_GAP || !isOwn(content(last, stride, gap + 1))) {
            return Optional.empty();
        }
        long around = IntStream.rangeClosed(-8, gap + 9)
                .filter(step -> isOwn(content(last, stride, step)))
                .count();
        long odd = IntStream.rangeClosed(-8, gap + 9)
                .filter(step -> isOdd(content(last, stride, step))
                        && isOwn(content(last, stride, step - 1))
                        && isOwn(content(last, stride, step + 1)))
                .count();
        CellAddress cell = stride.from(last, 1).orElseThrow();
        boolean acrossATable = stride == Stride.ACROSS && isInColumnRun(cell);
        if (around < 3 * gap + 1 || around < 3 * odd + 1 || acrossATable || startsAnotherTable(cell, stride)) {
            return Optional.empty();
        }
        String what = content(last, stride, 1).orElseThrow() instanceof Content.Constant
                ? "a typed number"
                : "another formula";
        CellRange mended =
                CellRange.of(last).span(CellRange.of(stride.from(last, gap).orElseThrow()));
        return Optional.of(new Hint(
                cell,
                Hint.Kind.OVERWRITTEN,
                cell + " holds " + what
                        + ", while the cells before and after it share one formula. Fill that formula over it, unless the exception is meant.",
                List.of(new Edit.Fill(block.sheet().name(), CellRange.of(last), mended)),
                Block.key(Hint.Kind.OVERWRITTEN, block.formula()) + ":"
                        + Integer.toHexString(
                                String.valueOf(content(last, stride, 1)).hashCode())));
    }

    private boolean isInColumnRun(CellAddress cell) {
        Run<Content> run = block.sheet().cells().runAt(cell.row(), cell.column());
        return run != null && run.length() > 1;
    }

    /** Where the lane beside it breaks at the same place, a new table or a subtotal begins there. */
    private boolean startsAnotherTable(CellAddress cell, Stride stride) {
        return IntStream.of(-1, 1)
                .mapToObj(side -> stride.other().from(cell, side))
                .flatMap(Optional::stream)
                .anyMatch(beside -> {
                    Optional<Content> before = content(beside, stride, -1);
                    Optional<Content> here = content(beside, stride, 0);
                    return before.orElse(null) instanceof Content.Calculated
                                    && !before.equals(here)
                                    && before.equals(content(beside, stride, 1))
                            || here.orElse(null) instanceof Content.Constant label
                                    && label.value() instanceof Value.Text
                                    && !isText(before)
                                    && !isText(content(beside, stride, 1));
                });
    }

    private static boolean isText(Optional<Content> content) {
        return content.orElse(null) instanceof Content.Constant constant && constant.value() instanceof Value.Text;
    }

    private boolean isOwn(Optional<Content> content) {
        return content.equals(Optional.of(new Content.Calculated(block.formula())));
    }

    private boolean isOdd(Optional<Content> content) {
        return content.isPresent() && !isOwn(content) && !isText(content);
    }

    private Optional<Content> content(CellAddress from, Stride stride, int steps) {
        return stride.from(from, steps).map(block.sheet().cells()::get);
    }
}
