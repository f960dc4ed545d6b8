package filldown.coach;

import filldown.calc.Values;
import filldown.formula.CellAddress;
import filldown.formula.Expr;
import filldown.formula.Formula;
import filldown.formula.SyntaxException;
import filldown.workbook.Limit;
import filldown.workbook.Sheet;
import filldown.workbook.Workbook;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a sheet for slips. It speaks only where the sheet is very unlikely to be meant as it is. */
public final class Coach {
    private static final int MOST_HINTS = 20;
    private static final int MOST_BLOCKS = 5000;
    private static final int MOST_MISSING_SIGNS = 12;

    private Coach() {}

    /** Without those that were dismissed. */
    public static List<Hint> hints(Values values, Sheet sheet) {
        Workbook workbook = values.workbook();
        RetypedParameters retyped = new RetypedParameters(workbook, sheet);
        return Block.on(sheet).stream()
                .filter(block -> !(block.formula().root() instanceof Expr.Element))
                .limit(MOST_BLOCKS)
                .flatMap(block -> Stream.of(
                                new Anchors(values, block).hints().stream(),
                                new Overwrites(block).hints(),
                                retyped.hints(block),
                                new Notations(workbook, block).hints())
                        .flatMap(hints -> hints))
                .filter(hint -> !workbook.dismissedHints().contains(hint.key()))
                .limit(MOST_HINTS)
                .toList();
    }

    /** A formula that does not parse, with the * put in where that is all it lacks. */
    public static Optional<String> withTimesSigns(String typed) {
        StringBuilder text = new StringBuilder(typed);
        for (int added = 0; added <= MOST_MISSING_SIGNS && typed.length() <= Limit.FORMULA.most(); added++) {
            try {
                Formula.parse(text.toString(), CellAddress.A1);
                return Optional.of(text.toString()).filter(mended -> !mended.equals(typed));
            } catch (SyntaxException fault) {
                if (!String.valueOf(fault.getMessage()).contains("multiply")
                        || text.substring(0, fault.position()).matches(".*\\d +")
                                && Character.isDigit(text.charAt(fault.position()))) {
                    break;
                }
                text.insert(fault.position(), '*');
            }
        }
        return Optional.empty();
    }
}
