package filldown.formula;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The results of array formulas within one calculation, so that each is worked out once and not for each of its cells. */
public final class ArrayResults {
    private record Key(SheetCell anchor, String formula) {}

    private final Map<Key, Operand> results = new HashMap<>();

    Operand of(Expr.Element element, SheetCell cell, Supplier<Operand> work) {
        Optional<CellRange> block = element.block(cell.address()).filter(range -> range.size() > 1);
        if (block.isEmpty()) {
            return work.get();
        }
        Key key = new Key(
                new SheetCell(cell.sheet(), block.get().first()), new Formula(element.inner()).print(cell.address()));
        Operand known = results.get(key);
        if (known == null) {
            known = work.get();
            results.put(key, known);
        }
        return known;
    }
}
