package filldown.workbook;

import filldown.formula.CellAddress;
import filldown.formula.Formula;
import filldown.formula.Value;

/** What a filled cell was given. */
public sealed interface Content {
    record Constant(Value value) implements Content {}

    record Calculated(Formula formula) implements Content {}

    /** What the formula bar shows for the cell at {@code address}. Typing it again gives the same content. */
    default String asInput(CellAddress address) {
        return CellInput.write(this, address);
    }
}
