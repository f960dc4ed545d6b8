package filldown.lesson;

import filldown.formula.Expr;
import filldown.formula.Operator;
import filldown.formula.TypedNumber;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.MatchResult;

/**
 * Parses the right side of an equation. This is mathematics, not Excel: {@code -x^2} is −(x²), powers group from the
 * right, and factors may stand side by side. Where readers disagree, as on {@code a/b c}, it asks.
 *
 * <pre>
 * sum     = product (("+" | "-") product)*
 * product = signed (("*" | "/") signed | power)*
 * signed  = ("-" | "+") signed | power
 * power   = atom ("^" signed)?
 * atom    = NUMBER "%"? | symbol | FUNCTION "(" sum ("," sum)* ")" | "frac" atom atom | "(" sum ")" | "|" sum "|"
 * </pre>
 */
final class MathParser {
    private static final int MAX_NESTING = 40;
    private static final int MAX_ATOMS = 200;
    private static final String OPENING = "[(\\[{]";
    private static final String FACTOR = "[\\p{L}\"(\\[{.\\d]";
    private static final String EULER = "e(?=\\s*\\^)";
    private static final String FUNCTION =
            "(?i)(exp|ln|log10|log_\\{?10}?|log|sqrt|abs|sinh?|cosh?|tanh?|min|max|floor|round)(?![\\p{L}\\d_])";

    private final Cursor cursor;
    private final SymbolReader symbols;
    private int nesting;
    private int atoms;

    MathParser(Cursor cursor, SymbolReader symbols) {
        this.cursor = cursor;
        this.symbols = symbols;
    }

    Expr rightSide() {
        Expr right = sum();
        int next = cursor.next();
        if (next < cursor.end()) {
            String message = cursor.sees("[)\\]}]") ? "This bracket closes nothing." : "This cannot be read here.";
            throw cursor.fault(message + " Put each equation on a line of its own.", next, next + 1);
        }
        return right;
    }

    private Expr sum() {
        Expr left = product();
        for (MatchResult sign = cursor.read("[+-]"); sign != null; sign = cursor.read("[+-]")) {
            left = new Expr.Binary(sign.group().equals("+") ? Operator.ADD : Operator.SUBTRACT, left, product());
        }
        return left;
    }

    private Expr product() {
        int from = cursor.next();
        Expr left = signed();
        while (true) {
            if (cursor.accept("/")) {
                left = new Expr.Binary(Operator.DIVIDE, left, divisor(from));
            } else if (cursor.accept("\\*")) {
                left = new Expr.Binary(Operator.MULTIPLY, left, signed());
            } else if (cursor.sees(FACTOR)) {
                left = new Expr.Binary(Operator.MULTIPLY, left, adjacentFactor());
            } else {
                return left;
            }
        }
    }

    private Expr adjacentFactor() {
        if (cursor.sees("[.\\d]")) {
            int next = cursor.next();
            throw cursor.fault("An operator is missing before this number. To multiply, write *.", next, next + 1);
        }
        return power();
    }

    private Expr divisor(int productStart) {
        int from = cursor.next();
        Expr divisor = signed();
        if (cursor.sees(FACTOR)) {
            int end = cursor.at();
            while (cursor.sees(FACTOR)) {
                adjacentFactor();
            }
            throw cursor.ask(
                    "How much of this stands under the fraction line?",
                    productStart,
                    cursor.at(),
                    "(" + cursor.text(productStart, end) + ")" + cursor.text(end, cursor.at()),
                    cursor.text(productStart, from) + "(" + cursor.text(from, cursor.at()) + ")");
        }
        return divisor;
    }

    private Expr signed() {
        MatchResult sign = cursor.read("[+-]");
        if (sign == null) {
            return power();
        }
        Expr operand = nested(this::signed);
        return sign.group().equals("-") ? new Expr.Signed(true, operand) : operand;
    }

    private Expr power() {
        int from = cursor.next();
        boolean euler = !symbols.isDefined("e") && cursor.accept(EULER);
        Expr base = euler ? new Expr.Name("e") : atom();
        if (!cursor.accept("\\^")) {
            return base;
        }
        int exponentStart = cursor.next();
        boolean enclosed = cursor.sees(OPENING);
        Expr exponent = nested(this::signed);
        boolean mayGoOn =
                euler ? cursor.sees(FACTOR + "|[*/]") : cursor.sees(FACTOR) && !(exponent instanceof Expr.Literal);
        if (!enclosed && mayGoOn) {
            throw askAboutExponent(from, exponentStart);
        }
        return euler ? Expr.call("EXP", bare(exponent)) : new Expr.Binary(Operator.POWER, base, exponent);
    }

    private Question askAboutExponent(int from, int exponentStart) {
        int end = cursor.at();
        while (cursor.accept("[*/]") || cursor.sees(FACTOR)) {
            signed();
        }
        String base = cursor.text(from, exponentStart);
        return cursor.ask(
                "How much of this is the exponent?",
                from,
                cursor.at(),
                base + "(" + cursor.text(exponentStart, cursor.at()) + ")",
                base + "(" + cursor.text(exponentStart, end) + ")" + cursor.text(end, cursor.at()));
    }

    private Expr atom() {
        int from = cursor.next();
        if (++atoms > MAX_ATOMS) {
            throw cursor.fault(
                    "This equation is too long. Give a part of it a name, on a line of its own.", from, from);
        } else if (cursor.sees("\\.?\\d")) {
            return number();
        } else if (cursor.accept(OPENING)) {
            return new Expr.Bracketed(enclosed(from, "[)\\]}]"));
        } else if (cursor.accept("\\|")) {
            return Expr.call("ABS", enclosed(from, "\\|"));
        } else if (cursor.accept("frac(?=\\s*\\{)")) {
            return new Expr.Binary(Operator.DIVIDE, bare(nested(this::atom)), bare(nested(this::atom)));
        } else if (cursor.sees(FUNCTION)) {
            return call();
        } else if (cursor.sees("[\\p{L}\"]")) {
            return symbols.read();
        }
        throw cursor.fault("A number or a symbol is missing here.", from, Math.min(from + 1, cursor.end()));
    }

    private Expr number() {
        int from = cursor.next();
        // In a line with min or max, a comma parts their arguments.
        boolean commas = !cursor.line().matches("(?i).*m(in|ax)\\s*\\(.*");
        String digits = commas ? "\\d+(?:,\\d+)*(?:\\.\\d*)?|\\.\\d+" : "\\d+\\.?\\d*|\\.\\d+";
        cursor.read("(?:" + digits + ")(?:[eE][+-]?\\d+)?%?");
        String written = cursor.text(from, cursor.at());
        TypedNumber number = TypedNumber.parse(written)
                .orElseThrow(() ->
                        cursor.fault("This number cannot be read. Write it as in 1.5 or 2e-3.", from, cursor.at()));
        if (number.ambiguous()) {
            throw cursor.ask(
                    "Is this comma for thousands, or for decimals?",
                    from,
                    cursor.at(),
                    written.replace(",", ""),
                    written.replace(',', '.'));
        }
        return Expr.number(number.value());
    }

    private Expr call() {
        int from = cursor.next();
        String name = Objects.requireNonNull(cursor.read(FUNCTION))
                .group()
                .toUpperCase(Locale.ROOT)
                .replaceAll("[_{}]", "");
        if (name.equals("LOG")) {
            throw cursor.ask("Is this the natural logarithm, or the one to base 10?", from, cursor.at(), "ln", "log10");
        } else if (!cursor.accept(OPENING)) {
            throw cursor.fault("Put brackets around what this function is applied to.", from, cursor.at());
        }
        int opening = cursor.at() - 1;
        List<Expr> arguments = new ArrayList<>(List.of(nested(this::sum)));
        while (name.matches("MIN|MAX") && cursor.accept(",")) {
            arguments.add(nested(this::sum));
        }
        close(opening, "[)\\]}]");
        if (name.equals("ROUND")) {
            arguments.add(Expr.number(0));
        }
        return new Expr.Call(name.equals("FLOOR") ? "INT" : name, List.copyOf(arguments));
    }

    private Expr enclosed(int opening, String closing) {
        Expr inner = nested(this::sum);
        close(opening, closing);
        return inner;
    }

    private void close(int opening, String closing) {
        if (!cursor.accept(closing)) {
            throw cursor.fault("This bracket is never closed.", opening, opening + 1);
        }
    }

    private Expr nested(Supplier<Expr> rule) {
        if (++nesting > MAX_NESTING) {
            throw cursor.fault("This equation nests too deeply. Give a part of it a name.", cursor.at(), cursor.at());
        }
        Expr inner = rule.get();
        nesting--;
        return inner;
    }

    private static Expr bare(Expr node) {
        return node instanceof Expr.Bracketed bracketed ? bracketed.inner() : node;
    }
}
