package filldown.formula;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The A1 spelling of references, in both directions. */
final class ReferenceText {
    private static final Pattern CORNER = Pattern.compile("(?:(\\$?)([A-Za-z]+))?(?:(\\$?)([0-9]+))?");
    private static final int LAST_ROW = CellAddress.ROWS - 1;
    private static final int LAST_COLUMN = CellAddress.COLUMNS - 1;

    private ReferenceText() {}

    static Expr read(@Nullable String sheet, Token token, CellAddress origin) {
        String[] ends = token.text().split(":", -1);
        Corner first = corner(ends[0], origin, 0, 0);
        Corner last = corner(ends[ends.length - 1], origin, LAST_ROW, LAST_COLUMN);
        Expr.Reference reference = new Expr.Reference(sheet, first, last);
        if (reference.existsFrom(origin)) {
            return reference;
        } else if (sheet == null && token.text().matches("[A-Za-z0-9]+")) {
            // x0 and ZZZ1 look like cells but lie outside the sheet, which leaves them free to be names.
            return new Expr.Name(token.text());
        }
        throw new SyntaxException(
                token.text() + " is outside the sheet, which runs from A1 to XFD1048576.", token.position());
    }

    /** The half that whole columns or whole rows leave unsaid is fixed at the sheet's edge. */
    private static Corner corner(String text, CellAddress origin, int edgeRow, int edgeColumn) {
        Matcher parts = CORNER.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException(text);
        }
        boolean columnFixed = !"".equals(parts.group(1));
        boolean rowFixed = !"".equals(parts.group(3));
        int column = parts.group(2) == null ? edgeColumn : CellAddress.columnIndex(parts.group(2));
        int row = parts.group(4) == null ? edgeRow : Integer.parseInt(parts.group(4)) - 1;
        return new Corner(
                rowFixed ? row : row - origin.row(),
                rowFixed,
                columnFixed ? column : column - origin.column(),
                columnFixed);
    }

    static String write(Expr.Reference reference, CellAddress origin) {
        Corner first = reference.first();
        Corner last = reference.last();
        if (first.rowFixed() && last.rowFixed() && first.row() == 0 && last.row() == LAST_ROW) {
            return column(first, origin) + ":" + column(last, origin);
        } else if (first.columnFixed() && last.columnFixed() && first.column() == 0 && last.column() == LAST_COLUMN) {
            return row(first, origin) + ":" + row(last, origin);
        }
        String start = column(first, origin) + row(first, origin);
        return reference.isCell() ? start : start + ":" + column(last, origin) + row(last, origin);
    }

    private static String column(Corner corner, CellAddress origin) {
        return (corner.columnFixed() ? "$" : "") + CellAddress.columnName(corner.columnFrom(origin.column()));
    }

    private static String row(Corner corner, CellAddress origin) {
        return (corner.rowFixed() ? "$" : "") + (corner.rowFrom(origin.row()) + 1);
    }
}
