package filldown.coach;

import filldown.formula.CellAddress;
import filldown.formula.Corner;
import filldown.formula.Decimals;
import filldown.formula.Expr;
import filldown.formula.Formula;
import filldown.formula.Operator;
import filldown.formula.SheetCell;
import filldown.formula.Value;
import filldown.workbook.Content;
import filldown.workbook.Labels;
import filldown.workbook.Sheet;
import filldown.workbook.Workbook;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A constant's value typed into a filled formula, so that changing its cell does nothing there. */
final class RetypedParameters {
    private final Workbook workbook;
    private final Sheet sheet;
    private final Map<Double, List<CellAddress>> constants = new HashMap<>();
    private final Map<CellAddress, Boolean> used = new HashMap<>();

    RetypedParameters(Workbook workbook, Sheet sheet) {
        this.workbook = workbook;
        this.sheet = sheet;
        sheet.cells().runs().forEach(run -> {
            if (run.length() <= 2
                    && run.item() instanceof Content.Constant constant
                    && constant.value() instanceof Value.Num number
                    && isLabelled(run.first())) {
                constants
                        .computeIfAbsent(number.value(), value -> new ArrayList<>())
                        .add(run.first());
            }
        });
    }

    Stream<Hint> hints(Block block) {
        if (block.range().size() == 1) {
            return Stream.empty();
        }
        Expr root = block.formula().root();
        return candidates(root)
                .distinct()
                .flatMap(literal -> Stream.of(1.0, -1.0)
                        .flatMap(sign -> {
                            double number = ((Value.Num) literal.value()).value();
                            return constants.getOrDefault(sign * number, List.of()).stream()
                                    .filter(cell -> isRetyped(number, cell, block)
                                            && (sign > 0
                                                    || root.find(Expr.Signed.class)
                                                            .contains(new Expr.Signed(true, literal))))
                                    .map(cell ->
                                            hint(block, sign > 0 ? literal : new Expr.Signed(true, literal), cell));
                        })
                        .limit(1));
    }

    /** Exponents and the places of a rounding are part of a formula's form. */
    private static Stream<Expr.Literal> candidates(Expr node) {
        if (node instanceof Expr.Literal literal) {
            return literal.value() instanceof Value.Num ? Stream.of(literal) : Stream.empty();
        }
        boolean onlyFirst = node instanceof Expr.Binary power
                        && power.operator() == Operator.POWER
                        && power.right().equals(Expr.number(2))
                || node instanceof Expr.Call call && call.function().matches("ROUND.*|.LOOKUP|INDEX|MATCH");
        return node.children().stream().limit(onlyFirst ? 1 : Long.MAX_VALUE).flatMap(RetypedParameters::candidates);
    }

    /** A round number can equal a constant by chance, so it only counts where nothing at all reads that constant. */
    private boolean isRetyped(double number, CellAddress cell, Block block) {
        SheetCell own = new SheetCell(sheet.name(), cell);
        boolean distinctive =
                new BigDecimal(Decimals.exactText(number)).stripTrailingZeros().precision() >= 3
                        && number != Math.rint(number);
        return number != 0
                && number != 1
                && (!isUsed(own) || distinctive && !reads(block.formula(), sheet, block.first(), own));
    }

    private boolean isUsed(SheetCell cell) {
        return used.computeIfAbsent(
                cell.address(),
                address -> workbook.sheets().stream()
                        .anyMatch(any -> any.formulas().anyMatch(run -> reads(run.item(), any, run.first(), cell))));
    }

    private boolean reads(Formula formula, Sheet on, CellAddress site, SheetCell cell) {
        return workbook.reads(formula, new SheetCell(on.name(), site)).stream().anyMatch(range -> range.contains(cell));
    }

    private Hint hint(Block block, Expr typed, CellAddress cell) {
        Corner corner = new Corner(cell.row(), true, cell.column(), true);
        Expr reference = new Expr.Reference(null, corner, corner);
        return block.hint(
                Hint.Kind.RETYPED_PARAMETER,
                "%s is the value of %s, typed into the formula, so changing %s does nothing here. Write %s."
                        .formatted(
                                block.text(typed),
                                Labels.beside(sheet, cell).orElse("a constant"),
                                cell,
                                block.text(reference)),
                replaced(block.formula().root(), typed, reference));
    }

    private static Expr replaced(Expr node, Expr typed, Expr reference) {
        if (node instanceof Expr.Binary power
                && power.operator() == Operator.POWER
                && power.right().equals(Expr.number(2))) {
            return new Expr.Binary(Operator.POWER, replaced(power.left(), typed, reference), power.right());
        }
        return node.equals(typed) ? reference : node.mapChildren(child -> replaced(child, typed, reference));
    }

    /** With a label on one side and no number on the other, which would make it the first of a row or column of data. */
    private boolean isLabelled(CellAddress cell) {
        return Stream.of(Stride.values())
                .anyMatch(side -> Labels.at(sheet, cell.row() - side.rows, cell.column() - side.columns)
                                .isPresent()
                        && !(sheet.constant(cell.row() + side.rows, cell.column() + side.columns) instanceof Value.Num)
                        && sheet.formula(cell.row() + side.rows, cell.column() + side.columns) == null);
    }
}
