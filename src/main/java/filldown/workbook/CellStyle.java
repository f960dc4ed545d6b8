package filldown.workbook;

import filldown.formula.NumberFormat;

/** How a cell is shown. The tint of a parameter is not stored, as it follows from the formulas. */
public record CellStyle(NumberFormat format, Role role, Face face) {
    public static final CellStyle PLAIN = new CellStyle(NumberFormat.GENERAL, Role.PLAIN, Face.PLAIN);

    public enum Role {
        PLAIN,
        HEADING,
        /** A remark beside the numbers. */
        NOTE,
        /** Text that appears when the model stops making sense. The page repeats it beside the chart. */
        WARNING
    }

    public enum Alignment {
        GENERAL,
        LEFT,
        CENTER,
        RIGHT
    }

    /** @param fill as RGB, or {@link #NO_FILL} */
    public record Face(boolean bold, boolean italic, Alignment alignment, int fill) {
        public static final int NO_FILL = -1;
        public static final Face PLAIN = new Face(false, false, Alignment.GENERAL, NO_FILL);

        /** Whether white text reads better on the fill than black does. */
        public boolean isDark() {
            double light = 0.2126 * Math.pow((fill >> 16 & 255) / 255.0, 2.2)
                    + 0.7152 * Math.pow((fill >> 8 & 255) / 255.0, 2.2)
                    + 0.0722 * Math.pow((fill & 255) / 255.0, 2.2);
            return fill != NO_FILL && light < 0.18;
        }
    }

    public CellStyle with(NumberFormat other) {
        return new CellStyle(other, role, face);
    }

    public CellStyle with(Role other) {
        return new CellStyle(format, other, face);
    }
}
