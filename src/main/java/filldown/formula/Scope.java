package filldown.formula;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a formula can see of the workbook around it. */
public interface Scope {
    /** One sheet's values. */
    interface Cells {
        String name();

        /** Every row from this one on is empty. */
        int rows();

        /** Every column from this one on is empty. */
        int columns();

        /** Announces that {@code range} is about to be read. It may throw, to have those cells calculated first. */
        void demand(CellRange range);

        Value value(int row, int column);
    }

    @Nullable
    Cells sheet(String name);

    /** What a defined name stands for. */
    @Nullable
    Formula definition(String name);

    /** Accounts for {@code steps} of work that reads no cell. It may throw, to end a calculation that is too long. */
    void spend(long steps);

    /** Decides every random draw. */
    long seed();

    boolean datesFrom1904();

    Optional<String> formulaText(SheetCell cell);

    ArrayResults arrayResults();
}
