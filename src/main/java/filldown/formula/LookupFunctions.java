package filldown.formula;

import static filldown.formula.Argument.branch;
import static filldown.formula.Argument.scalar;
import static filldown.formula.Argument.table;
import static filldown.formula.FunctionDefinition.define;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finding values in ranges, and making references. */
final class LookupFunctions {
    /** Functions that can give a range although none of their single arguments is one. */
    static final Set<String> MAY_GIVE_RANGES = Set.of("INDEX", "OFFSET", "ROW", "COLUMN", "XLOOKUP");

    private static final Argument WANTED = scalar("value");
    private static final Argument RANGE = table("range");
    private static final Argument SORTED = scalar("sorted").optional();

    private LookupFunctions() {}

    static List<FunctionDefinition> all() {
        return Stream.concat(searches().stream(), places().stream()).toList();
    }

    private static List<FunctionDefinition> searches() {
        return List.of(
                define(
                        "INDEX",
                        "The cell at this row and column of a range.",
                        LookupFunctions::index,
                        RANGE,
                        scalar("row"),
                        scalar("column").optional()),
                define(
                        "MATCH",
                        "The place of a value in a row or column. Give 0 as the type for an exact match.",
                        LookupFunctions::match,
                        WANTED,
                        RANGE,
                        scalar("type").optional()),
                define(
                        "VLOOKUP",
                        "Finds a value in the first column, and gives a cell of its row.",
                        arguments -> lookUp(arguments, true),
                        WANTED,
                        RANGE,
                        scalar("column"),
                        SORTED),
                define(
                        "HLOOKUP",
                        "Finds a value in the first row, and gives a cell of its column.",
                        arguments -> lookUp(arguments, false),
                        WANTED,
                        RANGE,
                        scalar("row"),
                        SORTED),
                define(
                                "XLOOKUP",
                                "Finds a value in one range, and gives the matching cell of another.",
                                LookupFunctions::crossLookUp,
                                WANTED,
                                table("keys"),
                                table("results"),
                                branch("otherwise").optional(),
                                scalar("match").optional(),
                                scalar("order").optional())
                        .prefixedInFiles());
    }

    private static List<FunctionDefinition> places() {
        return List.of(
                define(
                        "OFFSET",
                        "The cells so many rows and columns away from a range.",
                        LookupFunctions::offset,
                        RANGE,
                        scalar("rows"),
                        scalar("columns"),
                        scalar("height").optional(),
                        scalar("width").optional()),
                define("ROW", "The row number of a cell, or of this one.", LookupFunctions::row, RANGE.optional()),
                define(
                        "COLUMN",
                        "The column number of a cell, or of this one.",
                        LookupFunctions::column,
                        RANGE.optional()),
                define(
                        "ROWS",
                        "How many rows a range has.",
                        arguments -> Value.of(arguments.table(0).rows()),
                        RANGE),
                define(
                        "COLUMNS",
                        "How many columns a range has.",
                        arguments -> Value.of(arguments.table(0).columns()),
                        RANGE));
    }

    /** A row or column of 0 means all of them. In a single row, one number is the column. */
    private static Operand index(Arguments arguments) {
        Table table = arguments.table(0);
        boolean alongRow = table.rows() == 1 && arguments.count() == 2;
        int row = alongRow ? 0 : arguments.integer(1, 0);
        int column = arguments.integer(alongRow ? 1 : 2, 0);
        if (row < 0 || column < 0) {
            throw arguments.failure(ErrorCode.VALUE, "cannot take a negative row or column");
        } else if (row > table.rows() || column > table.columns()) {
            throw arguments.failure(ErrorCode.REF, "reaches past the end of its range");
        }
        return table.slice(
                Math.max(0, row - 1),
                Math.max(0, column - 1),
                row == 0 ? table.rows() : 1,
                column == 0 ? table.columns() : 1);
    }

    private static Value match(Arguments arguments) {
        Table line = arguments.table(1);
        if (line.rows() > 1 && line.columns() > 1) {
            throw arguments.failure(ErrorCode.NA, "needs a single row or column");
        }
        Search search = new Search(line, arguments.value(0));
        int type = arguments.count() > 2 ? (int) Math.signum(arguments.number(2)) : 1;
        return Value.of(found(type == 0 ? search.exact(true, false) : search.inSorted(type), arguments) + 1);
    }

    private static Operand lookUp(Arguments arguments, boolean down) {
        Value wanted = Coercion.orFail(arguments.value(0));
        Table table = arguments.table(1);
        int across = arguments.integer(2, 0) - 1;
        boolean sorted = arguments.count() < 4 || arguments.truth(3);
        if (arguments.operand(1) instanceof Value.Text) {
            throw arguments.failure(ErrorCode.VALUE, "needs a range to look in");
        } else if (across < 0) {
            throw arguments.failure(ErrorCode.VALUE, "counts rows and columns from 1");
        } else if (across >= (down ? table.columns() : table.rows())) {
            throw arguments.failure(ErrorCode.REF, "reaches past the end of its range");
        }
        Search search = new Search(table.slice(0, 0, down ? table.rows() : 1, down ? 1 : table.columns()), wanted);
        int place = found(sorted ? search.inSorted(1) : search.exact(true, false), arguments);
        return table.slice(down ? place : across, down ? across : place, 1, 1).get(0, 0);
    }

    private static Operand crossLookUp(Arguments arguments) {
        Table keys = arguments.table(1);
        Table results = arguments.table(2);
        boolean down = keys.columns() == 1 && keys.rows() == results.rows();
        if (!down && (keys.rows() != 1 || keys.columns() != results.columns())) {
            throw arguments.failure(ErrorCode.VALUE, "needs one row or column of keys, and results of the same length");
        }
        int mode = arguments.integer(4, 0);
        int order = arguments.integer(5, 1);
        if (mode < -1 || mode > 2 || order == 0 || Math.abs(order) > 2) {
            throw arguments.failure(ErrorCode.VALUE, "takes -1, 0, 1 or 2 as its match, and ±1 or ±2 as its order");
        }
        Search search = new Search(keys, arguments.value(0));
        int place = Math.abs(mode) == 1 ? search.nearest(mode, order == -1) : search.exact(mode == 2, order == -1);
        if (place < 0 && arguments.given(3)) {
            return arguments.operand(3);
        }
        return down
                ? results.slice(found(place, arguments), 0, 1, results.columns())
                : results.slice(0, found(place, arguments), results.rows(), 1);
    }

    private static int found(int place, Arguments arguments) {
        if (place < 0) {
            throw arguments.failure(
                    ErrorCode.NA,
                    "did not find “" + Site.abbreviate(arguments.value(0).plainText()) + "”");
        }
        return place;
    }

    /** A negative height or width reaches up or left from the corner. */
    private static Operand offset(Arguments arguments) {
        Area area = arguments.area(0);
        long top = (long) area.range().top() + arguments.integer(1, 0);
        long left = (long) area.range().left() + arguments.integer(2, 0);
        int height = arguments.integer(3, area.rows());
        int width = arguments.integer(4, area.columns());
        long bottom = top + height - Integer.signum(height);
        long right = left + width - Integer.signum(width);
        if (height == 0 || width == 0 || !CellAddress.exists(top, left) || !CellAddress.exists(bottom, right)) {
            throw arguments.failure(ErrorCode.REF, "reaches outside the sheet");
        }
        return area.movedTo(
                CellRange.between(new CellAddress((int) top, (int) left), new CellAddress((int) bottom, (int) right)));
    }

    private static Operand row(Arguments arguments) {
        CellRange range = subject(arguments);
        return ValueArray.tabulate(
                arguments.wantsTable() ? range.rows() : 1, 1, (row, column) -> Value.of(range.top() + row + 1));
    }

    private static Operand column(Arguments arguments) {
        CellRange range = subject(arguments);
        return ValueArray.tabulate(
                1, arguments.wantsTable() ? range.columns() : 1, (row, column) -> Value.of(range.left() + column + 1));
    }

    private static CellRange subject(Arguments arguments) {
        return arguments.given(0)
                ? arguments.area(0).range()
                : CellRange.of(arguments.site().cell().address());
    }
}
