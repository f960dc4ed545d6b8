package filldown.coach;

import filldown.calc.Values;
import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.formula.Corner;
import filldown.formula.Expr;
import filldown.formula.Formula;
import filldown.formula.Operator;
import filldown.formula.Value;
import filldown.workbook.Labels;
import filldown.workbook.Sheet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Slips with the $: a constant that slid, and a previous value that was held fast. */
record Anchors(Values values, Block block) {
    /** More numbers than this in a row are data, not a list of constants. */
    private static final int MOST_CONSTANTS = 12;

    private record Slid(Expr.Reference reference, Stride stride) {}

    List<Hint> hints() {
        List<Slid> slid = block.strides().stream()
                .flatMap(stride ->
                        block.formula().references().stream().distinct().map(reference -> new Slid(reference, stride)))
                .filter(this::hasSlid)
                .toList();
        if (slid.isEmpty()) {
            return block.strides().stream()
                    .flatMap(stride -> heldFast(stride).stream())
                    .limit(1)
                    .toList();
        }
        Expr mended = block.formula()
                .root()
                .rewrite(node -> node instanceof Expr.Reference reference ? anchored(reference, slid) : node);
        return slid.stream()
                .map(one -> block.hint(Hint.Kind.SLID_REFERENCE, explain(one, slid), mended))
                .toList();
    }

    private boolean hasSlid(Slid slid) {
        Stride stride = slid.stride();
        Expr.Reference reference = slid.reference();
        Sheet sheet = sheet(reference).orElse(null);
        CellAddress target = reference.resolve(block.first()).first();
        if (sheet == null
                || stride.holds(reference.first())
                || stride.holds(reference.last())
                || !isLoneNumber(sheet, target, stride)
                || expectsGaps()) {
            return false;
        }
        int length = stride.length(block.range());
        int numbers = (int) IntStream.range(0, Math.min(length, MOST_CONSTANTS + 1))
                .takeWhile(step -> isNumber(value(sheet, target, stride, step)))
                .count();
        int lag = sheet == block.sheet() ? stride.lag(block.first(), target) : Integer.MAX_VALUE;
        boolean listed = hasLabel(sheet, target, stride.other())
                && !hasLabel(block.sheet(), block.first(), stride.other())
                && (numbers == 1
                        || stride.from(target, 1)
                                .filter(next -> hasLabel(sheet, next, stride.other()))
                                .isPresent());
        boolean runsIntoFormulas = IntStream.rangeClosed(1, numbers)
                .anyMatch(step -> stride.from(target, step)
                        .filter(next -> isFilled(sheet, next, stride))
                        .isPresent());
        if (numbers == length || numbers > MOST_CONSTANTS || runsIntoFormulas) {
            return listed
                    && lag > 1
                    && readsItsPast(stride, 1)
                    && !(stride.sharesLane(block.first(), target) && readsItsPast(stride, lag - 1));
        }
        boolean aboveTheTable = lag > numbers && lag < Integer.MAX_VALUE && (numbers <= 2 || 2 * numbers < length);
        boolean besideTheTable = reference.isCell()
                && staysEmpty(sheet, target, stride, numbers)
                && (listed && 2 * numbers <= length || numbers == 1 && !isAdded(reference));
        return listed && lag > numbers || aboveTheTable || besideTheTable;
    }

    private boolean readsItsPast(Stride stride, int lag) {
        return block.formula().references().stream()
                .anyMatch(reference -> reference.sheet() == null
                        && !stride.holds(reference.first())
                        && stride.from(block.first(), -lag)
                                .filter(reference.resolve(block.first())::contains)
                                .isPresent());
    }

    /** A column of data with gaps goes on after its first gap. */
    private boolean staysEmpty(Sheet sheet, CellAddress target, Stride stride, int from) {
        int length = Math.min(stride.length(block.range()), 50);
        return IntStream.range(from, length)
                        .filter(step -> isNumber(value(sheet, target, stride, step)))
                        .count()
                <= length / 5;
    }

    /** A column with one entry that is added, such as a single stocking, is no slip. */
    private boolean isAdded(Expr.Reference reference) {
        return block.formula().root().equals(reference)
                || block.formula().root().find(Expr.Binary.class).stream()
                        .anyMatch(sum -> (sum.operator() == Operator.ADD || sum.operator() == Operator.SUBTRACT)
                                && sum.children().contains(reference)
                                && !sum.children().contains(Expr.number(1)));
    }

    private boolean expectsGaps() {
        Expr root = block.formula().root();
        return root.find(Expr.Call.class).stream()
                        .anyMatch(call -> call.function().matches("ISBLANK|ISNUMBER|COUNTA?"))
                || root.find(Expr.Binary.class).stream()
                        .anyMatch(test -> test.children().contains(new Expr.Literal(Value.of(""))));
    }

    private boolean isLoneNumber(Sheet sheet, CellAddress cell, Stride stride) {
        return isNumber(values.get(sheet.name(), cell)) && !isFilled(sheet, cell, stride);
    }

    private static boolean isFilled(Sheet sheet, CellAddress cell, Stride stride) {
        Formula formula = sheet.formula(cell.row(), cell.column());
        return formula != null
                && IntStream.of(-1, 1)
                        .anyMatch(side -> formula.equals(
                                sheet.formula(cell.row() + side * stride.rows, cell.column() + side * stride.columns)));
    }

    private static boolean hasLabel(Sheet sheet, CellAddress cell, Stride side) {
        return Labels.at(sheet, cell.row() - side.rows, cell.column() - side.columns)
                .isPresent();
    }

    private static boolean isNumber(Value value) {
        return value instanceof Value.Num;
    }

    private Value value(Sheet sheet, CellAddress from, Stride stride, int steps) {
        return stride.from(from, steps)
                .map(cell -> values.get(sheet.name(), cell))
                .orElse(Value.BLANK);
    }

    private Optional<Sheet> sheet(Expr.Reference reference) {
        return values.workbook()
                .findSheet(Objects.requireNonNullElse(
                        reference.sheet(), block.sheet().name()));
    }

    /** In a block that was filled both ways, the half that did not slide may be meant to move. */
    private Expr anchored(Expr.Reference reference, List<Slid> slid) {
        boolean down = slid.contains(new Slid(reference, Stride.DOWN));
        boolean across = slid.contains(new Slid(reference, Stride.ACROSS));
        boolean both = (down || across) && block.strides().size() == 1;
        UnaryOperator<Corner> anchor = corner -> corner.anchored(
                block.first(), corner.rowFixed() || down || both, corner.columnFixed() || across || both);
        return new Expr.Reference(reference.sheet(), anchor.apply(reference.first()), anchor.apply(reference.last()));
    }

    private String explain(Slid one, List<Slid> all) {
        Sheet sheet = sheet(one.reference()).orElseThrow();
        CellRange cells = one.reference().resolve(block.first());
        CellAddress next = one.stride().from(cells.first(), 1).orElse(cells.first());
        Value found = values.get(sheet.name(), next);
        String holds = cells.size() > 1
                ? "constants"
                : Labels.beside(sheet, cells.first()).orElse("a constant");
        String there = found instanceof Value.Blank
                ? "is empty"
                : "holds "
                        + (found instanceof Value.Text
                                ? "text"
                                : Labels.beside(sheet, next).orElse("another number"));
        boolean wrongHalf = one.stride().other().holds(one.reference().first());
        return "%s holds %s. In %s this reference has slid to %s, which %s%s. Write %s."
                .formatted(
                        cells,
                        holds,
                        one.stride().place(one.stride().from(block.first(), 1).orElseThrow()),
                        next,
                        there,
                        wrongHalf ? ", as its $ is on the wrong half" : "",
                        block.text(anchored(one.reference(), all)));
    }

    private Optional<Hint> heldFast(Stride stride) {
        Expr root = block.formula().root();
        Optional<CellAddress> before = stride.from(block.first(), -1)
                .filter(cell -> isNumber(values.get(block.sheet().name(), cell)));
        Predicate<Expr.Reference> isPrevious = reference -> reference.sheet() == null
                && reference.isCell()
                && before.equals(Optional.of(reference.resolve(block.first()).first()));
        boolean same = block.formula().references().stream()
                        .allMatch(reference -> stride.holds(reference.first()) && stride.holds(reference.last()))
                && root.find(Expr.Call.class).stream()
                        .noneMatch(call -> call.function().matches("RAND.*|ROW|COLUMN"));
        if (!same
                || root instanceof Expr.Reference
                || block.formula().references().stream().noneMatch(isPrevious)) {
            return Optional.empty();
        }
        Expr mended = root.rewrite(node -> {
            if (node instanceof Expr.Reference reference
                    && (isPrevious.test(reference) || isOtherStart(reference, stride))) {
                Corner free = reference.first().anchored(block.first(), false, false);
                return new Expr.Reference(null, free, free);
            }
            return node;
        });
        return Optional.of(block.hint(
                Hint.Kind.FIXED_PREVIOUS,
                "The $ holds every step to %s, so they all give the same value. Write %1$s without $, and it moves on to the value before."
                        .formatted(before.orElseThrow()),
                mended));
    }

    /** The start of a coupled column, which has to move on as well. */
    private boolean isOtherStart(Expr.Reference reference, Stride stride) {
        CellAddress cell = reference.resolve(block.first()).first();
        return reference.sheet() == null
                && reference.isCell()
                && stride.lag(block.first(), cell) == 1
                && stride.from(cell, 1)
                        .filter(next -> isFilled(block.sheet(), next, stride))
                        .isPresent();
    }
}
