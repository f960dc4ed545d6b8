package filldown.formula;

import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a syntax tree as formula text, adding the brackets that a tree built by a program needs. */
final class Printer {
    enum Spelling {
        TYPED,
        FILE
    }

    private static final int PERCENT = 6;
    private static final int SIGN = 7;
    private static final int PRIMARY = 9;
    private static final Pattern PLAIN_SHEET = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");
    private static final Pattern LIKE_A_REFERENCE = Pattern.compile("(?i)[A-Z]{1,3}\\d+|(R\\d*)?(C\\d*)?|TRUE|FALSE");

    private final CellAddress origin;
    private final Spelling spelling;

    Printer(CellAddress origin, Spelling spelling) {
        this.origin = origin;
        this.spelling = spelling;
    }

    static String sheetPrefix(String sheet) {
        boolean plain = PLAIN_SHEET.matcher(sheet).matches()
                && !LIKE_A_REFERENCE.matcher(sheet).matches();
        return (plain ? sheet : "'" + sheet.replace("'", "''") + "'") + "!";
    }

    String print(Expr node) {
        if (node instanceof Expr.Literal literal) {
            return literal(literal.value());
        } else if (node instanceof Expr.Reference reference) {
            String sheet = reference.sheet();
            return (sheet == null ? "" : sheetPrefix(sheet)) + ReferenceText.write(reference, origin);
        } else if (node instanceof Expr.Binary binary) {
            Operator operator = binary.operator();
            return operand(binary.left(), operator.precedence)
                    + operator.symbol
                    + operand(binary.right(), operator.precedence + 1);
        } else if (node instanceof Expr.Call call) {
            return call(call);
        } else if (node instanceof Expr.Signed signed) {
            return (signed.negative() ? "-" : "+") + operand(signed.operand(), SIGN);
        } else if (node instanceof Expr.Percent percent) {
            return operand(percent.operand(), PERCENT) + "%";
        } else if (node instanceof Expr.Bracketed bracketed) {
            return "(" + print(bracketed.inner()) + ")";
        } else if (node instanceof Expr.Name name) {
            return name.name();
        } else if (node instanceof Expr.Element element) {
            return print(element.inner());
        }
        return array((Expr.ArrayLiteral) node);
    }

    private String operand(Expr node, int leastPrecedence) {
        return precedence(node) < leastPrecedence ? "(" + print(node) + ")" : print(node);
    }

    private static int precedence(Expr node) {
        if (node instanceof Expr.Binary binary) {
            return binary.operator().precedence;
        } else if (node instanceof Expr.Percent) {
            return PERCENT;
        }
        return node instanceof Expr.Signed ? SIGN : PRIMARY;
    }

    private String call(Expr.Call call) {
        String name = spelling == Spelling.FILE ? FunctionCatalogue.nameInFile(call.function()) : call.function();
        return call.arguments().stream().map(this::print).collect(Collectors.joining(",", name + "(", ")"));
    }

    private static String array(Expr.ArrayLiteral array) {
        return array.rows().stream()
                .map(row -> row.stream().map(Printer::literal).collect(Collectors.joining(",")))
                .collect(Collectors.joining(";", "{", "}"));
    }

    private static String literal(Value value) {
        return value instanceof Value.Text text ? '"' + text.value().replace("\"", "\"\"") + '"' : value.plainText();
    }
}
