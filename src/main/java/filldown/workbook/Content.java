package filldown.workbook;

import filldown.formula.CellAddress;
import filldown.formula.Formula;
import filldown.formula.SyntaxException;
import filldown.formula.Value;
import java.util.Optional;

/** What a filled cell was given. */
public sealed interface Content {
    record Constant(Value value) implements Content {}

    record Calculated(Formula formula) implements Content {}

    /**
     * A formula from a file that cannot be calculated here, with the result that the file stored for it.
     *
     * @param formula as the file spells it, without the {@code =}
     */
    record Kept(String formula, Value value) implements Content {
        /** Empty where it is not only a function that is unknown, but the syntax too. */
        public Optional<Formula> parsed(CellAddress address) {
            try {
                return Optional.of(Formula.parse(formula, address));
            } catch (SyntaxException unreadable) {
                return Optional.empty();
            }
        }
    }

    /** What the formula bar shows for the cell at {@code address}. */
    default String asInput(CellAddress address) {
        return CellInput.write(this, address);
    }
}
