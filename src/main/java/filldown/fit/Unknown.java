package filldown.fit;

import filldown.formula.SheetCell;
import filldown.formula.Value;
import filldown.workbook.Refusal;
import filldown.workbook.Workbook;

/** A cell whose number is to be found, between two bounds that may be infinite. */
public record Unknown(SheetCell cell, double min, double max) {
    public Unknown {
        if (!(min < max)) {
            throw new Refusal(
                    "The lower bound of " + cell.address() + " must be below its upper bound. Swap or clear them.");
        }
    }

    public static Unknown unbounded(SheetCell cell) {
        return new Unknown(cell, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    double clamp(double value) {
        return Math.max(min, Math.min(max, value));
    }

    /** @throws Refusal unless the cell holds a typed number */
    double typedIn(Workbook workbook) {
        if (workbook.sheet(cell.sheet())
                        .constant(cell.address().row(), cell.address().column())
                instanceof Value.Num number) {
            return number.value();
        }
        throw new Refusal(cell.address()
                + " must hold a typed number to be varied. Choose a constant, or type a first guess into it.");
    }
}
