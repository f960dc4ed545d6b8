package filldown.workbook;

import filldown.formula.NumberFormat;

/** How a cell is shown. The tint of a parameter is not stored, as it follows from the formulas. */
public record CellStyle(NumberFormat format, Role role) {
    public static final CellStyle PLAIN = new CellStyle(NumberFormat.GENERAL, Role.PLAIN);

    public enum Role {
        PLAIN,
        HEADING,
        /** A remark beside the numbers. */
        NOTE,
        /** Text that appears when the model stops making sense. The page repeats it beside the chart. */
        WARNING
    }
}
