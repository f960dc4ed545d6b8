package filldown.coach;

import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.formula.Expr;
import filldown.formula.Formula;
import filldown.formula.SheetCell;
import filldown.workbook.Edit;
import filldown.workbook.Sheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A rectangle of cells that share one formula, as a fill leaves them. It may be a single cell. */
record Block(Sheet sheet, CellRange range, Formula formula) {
    static List<Block> on(Sheet sheet) {
        List<Block> blocks = new ArrayList<>();
        Map<Integer, Integer> lastAtRow = new HashMap<>();
        sheet.formulas().forEach(run -> {
            Integer index = lastAtRow.get(run.top());
            Block left = index == null ? null : blocks.get(index);
            if (index != null
                    && left != null
                    && left.range.right() == run.column() - 1
                    && left.range.bottom() == run.bottom()
                    && left.formula.equals(run.item())) {
                blocks.set(index, new Block(sheet, left.range.span(run.range()), left.formula));
            } else {
                lastAtRow.put(run.top(), blocks.size());
                blocks.add(new Block(sheet, run.range(), run.item()));
            }
        });
        return blocks;
    }

    CellAddress first() {
        return range.first();
    }

    /** The ways in which it was filled. */
    List<Stride> strides() {
        return Stream.of(Stride.values())
                .filter(stride -> stride.length(range) > 1)
                .toList();
    }

    /** A hint whose fix is another formula for the whole block. */
    Hint hint(Hint.Kind kind, String message, Expr mended) {
        List<Edit> fix = new ArrayList<>(
                List.of(new Edit.Enter(new SheetCell(sheet.name(), first()), new Formula(mended).print(first()))));
        if (range.size() > 1) {
            fix.add(new Edit.Fill(sheet.name(), CellRange.of(first()), range));
        }
        return new Hint(first(), kind, message, fix, key(kind, formula));
    }

    /** A part of the formula, as it is written in the first cell. */
    String text(Expr part) {
        return new Formula(part).print(first()).substring(1);
    }

    static String key(Hint.Kind kind, Formula formula) {
        return kind + ":" + Integer.toHexString(formula.root().toString().hashCode());
    }
}
