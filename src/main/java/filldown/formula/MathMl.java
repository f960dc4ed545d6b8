package filldown.formula;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Typesets a syntax tree as MathML, with the brackets that mathematics needs and no others. A name is a symbol:
 * {@code x0}, {@code K_max} and <code>x_{n+1}</code> get subscripts. All text is escaped, so the result is safe in a page.
 */
public final class MathMl {
    private static final int COMPARISON = 1;
    private static final int SUM = 2;
    private static final int PRODUCT = 3;
    private static final int POWER = 4;
    private static final int ATOM = 5;
    private static final Pattern SUBSCRIPTED = Pattern.compile("(.+?)_\\{(.+)}|([^_]+)_([^_]+)|(\\p{L})(\\d+)");
    private static final Pattern SUBSCRIPT_PART = Pattern.compile("\\p{L}+|\\d+|.");
    private static final Map<Operator, String> SIGNS = Map.of(
            Operator.SUBTRACT,
            "−",
            Operator.NOT_EQUAL,
            "≠",
            Operator.LESS_OR_EQUAL,
            "≤",
            Operator.GREATER_OR_EQUAL,
            "≥");

    private MathMl() {}

    /** A {@code math} element. */
    public static String of(Expr tree) {
        return "<math displaystyle=\"true\">" + typeset(tree.rewrite(MathMl::unbracketed)) + "</math>";
    }

    private static Expr unbracketed(Expr node) {
        return node instanceof Expr.Bracketed bracketed ? bracketed.inner() : node;
    }

    private static String typeset(Expr node) {
        if (node instanceof Expr.Literal literal) {
            return literal.value() instanceof Value.Num number
                    ? number(number.value())
                    : token("mtext", literal.value().plainText());
        } else if (node instanceof Expr.Name name) {
            return symbol(name.name());
        } else if (node instanceof Expr.Binary binary) {
            return binary(binary);
        } else if (node instanceof Expr.Call call) {
            return call(call.function(), call.arguments());
        } else if (node instanceof Expr.Signed signed) {
            return row(
                    signed.negative() ? "<mo form=\"prefix\">−</mo>" : "", operand(signed.operand(), PRODUCT, false));
        } else if (node instanceof Expr.Percent percent) {
            return row(operand(percent.operand(), ATOM, false), token("mo", "%"));
        }
        return token("mtext", new Formula(node).printForFile(CellAddress.A1));
    }

    private static String binary(Expr.Binary node) {
        Expr left = node.left();
        Expr right = node.right();
        return switch (node.operator()) {
            case DIVIDE -> element("mfrac", typeset(left), typeset(right));
            case POWER -> element("msup", operand(left, ATOM, false), typeset(right));
            case MULTIPLY -> row(operand(left, PRODUCT, true), times(left, right), operand(right, PRODUCT, false));
            default ->
                row(
                        operand(left, precedence(node), true),
                        token("mo", SIGNS.getOrDefault(node.operator(), node.operator().symbol)),
                        operand(
                                right,
                                precedence(node) + (node.operator() == Operator.ADD ? 0 : 1),
                                node.operator().isComparison()));
        };
    }

    /** Letters stand side by side. A dot is needed before a digit, and around words. */
    private static String times(Expr left, Expr right) {
        Expr first = right;
        while (first instanceof Expr.Binary binary && binary.operator().precedence >= Operator.MULTIPLY.precedence) {
            first = binary.left();
        }
        Expr last =
                left instanceof Expr.Binary binary && binary.operator() == Operator.MULTIPLY ? binary.right() : left;
        boolean dot = first instanceof Expr.Literal || isWord(first) || isWord(last);
        return dot ? token("mo", "·") : "<mspace width=\"0.14em\"></mspace>";
    }

    private static boolean isWord(Expr node) {
        return node instanceof Expr.Name name && !name.name().matches("\\p{L}′?(\\d*|_.*)");
    }

    private static String call(String function, List<Expr> arguments) {
        return switch (function) {
            case "EXP" -> element("msup", symbol("e"), typeset(arguments.get(0)));
            case "SQRT" -> element("msqrt", typeset(arguments.get(0)));
            case "ABS" -> row(token("mo", "|"), typeset(arguments.get(0)), token("mo", "|"));
            case "POWER" -> binary(new Expr.Binary(Operator.POWER, arguments.get(0), arguments.get(1)));
            case "PI" -> symbol("π");
            case "IF" -> arguments.size() == 3 ? cases(arguments) : application(function, arguments);
            default -> application(function, arguments);
        };
    }

    private static String cases(List<Expr> arguments) {
        return row(
                token("mo", "{"),
                element(
                        "mtable",
                        caseRow(arguments.get(1), token("mtext", "if\u00A0") + typeset(arguments.get(0))),
                        caseRow(arguments.get(2), token("mtext", "otherwise"))));
    }

    private static String caseRow(Expr value, String condition) {
        return element("mtr", element("mtd", typeset(value)), element("mtd", condition));
    }

    private static String application(String function, List<Expr> arguments) {
        String list = arguments.stream().map(MathMl::typeset).collect(Collectors.joining(token("mo", ",")));
        return row(word(function.toLowerCase(Locale.ROOT)), bracketed(list));
    }

    /** @param leads whether nothing stands before it, so that a minus sign needs no brackets */
    private static String operand(Expr node, int leastPrecedence, boolean leads) {
        boolean needsBrackets = precedence(node) < leastPrecedence || !leads && startsWithMinus(node);
        return needsBrackets ? bracketed(typeset(node)) : typeset(node);
    }

    private static boolean startsWithMinus(Expr node) {
        return node instanceof Expr.Signed signed && signed.negative()
                || node instanceof Expr.Literal literal
                        && literal.value() instanceof Value.Num number
                        && number.value() < 0
                || node instanceof Expr.Binary binary
                        && binary.operator() == Operator.MULTIPLY
                        && startsWithMinus(binary.left());
    }

    private static int precedence(Expr node) {
        if (node instanceof Expr.Binary binary) {
            return switch (binary.operator()) {
                case ADD, SUBTRACT, JOIN -> SUM;
                case MULTIPLY, DIVIDE -> PRODUCT;
                case POWER, SPAN -> POWER;
                default -> COMPARISON;
            };
        } else if (node instanceof Expr.Call call) {
            return call.function().equals("EXP") || call.function().equals("POWER") ? POWER : ATOM;
        }
        return node instanceof Expr.Signed ? PRODUCT : ATOM;
    }

    private static String bracketed(String inner) {
        String fence = inner.contains("<mfrac>") || inner.contains("<mtable>") ? "<mo>" : "<mo stretchy=\"false\">";
        return row(fence + "(</mo>", inner, fence + ")</mo>");
    }

    private static String number(double number) {
        String[] parts = Decimals.shortText(number, 9).replace('-', '−').split("E\\+?", -1);
        return parts.length == 1
                ? token("mn", parts[0])
                : row(
                        token("mn", parts[0]),
                        token("mo", "×"),
                        element("msup", token("mn", "10"), token("mn", parts[1].replaceFirst("^(−?)0", "$1"))));
    }

    private static String symbol(String name) {
        Matcher parts = SUBSCRIPTED.matcher(name);
        if (!parts.matches()) {
            return word(name);
        }
        int group = IntStream.of(1, 3, 5)
                .filter(index -> parts.group(index) != null)
                .findFirst()
                .orElseThrow();
        String subscript = SUBSCRIPT_PART
                .matcher(parts.group(group + 1))
                .results()
                .map(part -> Character.isLetter(part.group().charAt(0))
                        ? word(part.group())
                        : token(
                                Character.isDigit(part.group().charAt(0)) ? "mn" : "mo",
                                part.group().replace('-', '−')))
                .collect(Collectors.joining());
        return element("msub", word(parts.group(group)), row(subscript));
    }

    /** The style sheet slants single letters, which works with any serif font and not only with a mathematical one. */
    private static String word(String text) {
        return (text.matches("\\p{L}′?") ? "<mi class=\"letter\">" : "<mi>") + escaped(text) + "</mi>";
    }

    private static String token(String tag, String text) {
        return element(tag, escaped(text));
    }

    private static String row(String... children) {
        return element("mrow", children);
    }

    private static String element(String tag, String... children) {
        return "<" + tag + ">" + String.join("", children) + "</" + tag + ">";
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
