package filldown.formula;

import filldown.formula.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Parses Excel's formula grammar, loosest rule first. A sign binds tighter than {@code ^}, so {@code -2^2} is 4.
 *
 * <pre>
 * formula    = "="? comparison
 * comparison = join (("=" | "&lt;&gt;" | "&lt;" | "&lt;=" | "&gt;" | "&gt;=") join)*
 * join       = sum ("&amp;" sum)*
 * sum        = product (("+" | "-") product)*
 * product    = power (("*" | "/") power)*
 * power      = percent ("^" percent)*
 * percent    = signed "%"*
 * signed     = ("-" | "+") signed | span
 * span       = primary (":" primary)*
 * primary    = literal | array | SHEET? REFERENCE | NAME | FUNCTION arguments ")" | "(" comparison ")"
 * </pre>
 */
final class Parser {
    private static final int MAX_NESTING = 64;
    /** Keeps every recursive walk over a tree well inside a thread's stack. */
    private static final int MAX_HEIGHT = 300;

    private final List<Token> tokens;
    private final CellAddress origin;
    private int at;
    private int nesting;

    private Parser(String text, CellAddress origin) {
        this.tokens = Lexer.tokens(text);
        this.origin = origin;
    }

    static Expr formula(String text, CellAddress origin) {
        Parser parser = new Parser(text, origin);
        parser.accept("=");
        Expr root = parser.comparison();
        if (parser.peek().kind() != Kind.END) {
            throw unexpected(parser.peek());
        }
        if (height(root) > MAX_HEIGHT) {
            throw new SyntaxException(
                    "A formula can chain at most " + MAX_HEIGHT + " operations. Use SUM, or several cells.", 0);
        }
        return root;
    }

    /** The reference that {@code text} consists of, as seen from A1. */
    static Optional<Expr.Reference> reference(String text) {
        try {
            return formula(text, CellAddress.A1) instanceof Expr.Reference reference
                    ? Optional.of(reference)
                    : Optional.empty();
        } catch (SyntaxException notAReference) {
            return Optional.empty();
        }
    }

    private Expr comparison() {
        return chain(this::join, Operator.EQUAL);
    }

    private Expr join() {
        return chain(this::sum, Operator.JOIN);
    }

    private Expr sum() {
        return chain(this::product, Operator.ADD);
    }

    private Expr product() {
        return chain(this::power, Operator.MULTIPLY);
    }

    private Expr power() {
        return chain(this::percent, Operator.POWER);
    }

    private Expr percent() {
        Expr operand = signed();
        while (accept("%")) {
            operand = new Expr.Percent(operand);
        }
        return operand;
    }

    private Expr signed() {
        boolean negative = accept("-");
        return negative || accept("+") ? new Expr.Signed(negative, nested(this::signed)) : span();
    }

    private Expr span() {
        return chain(this::primary, Operator.SPAN);
    }

    /** Operands joined by operators that bind as tightly as {@code peer}. */
    private Expr chain(Supplier<Expr> operand, Operator peer) {
        Expr left = operand.get();
        for (Operator next = acceptPeerOf(peer); next != null; next = acceptPeerOf(peer)) {
            left = new Expr.Binary(next, left, operand.get());
        }
        return left;
    }

    private @Nullable Operator acceptPeerOf(Operator peer) {
        for (Operator operator : Operator.values()) {
            if (operator.precedence == peer.precedence && accept(operator.symbol)) {
                return operator;
            }
        }
        return null;
    }

    private Expr primary() {
        Token token = next();
        Value literal = literal(token);
        if (literal != null) {
            return new Expr.Literal(literal);
        } else if (token.is("(")) {
            Expr inner = nested(this::comparison);
            close(token.position());
            return new Expr.Bracketed(inner);
        } else if (token.is("{")) {
            return array(token);
        }
        return switch (token.kind()) {
            case REFERENCE -> ReferenceText.read(null, token, origin);
            case SHEET -> referenceOn(token);
            case NAME -> new Expr.Name(token.text());
            case FUNCTION -> nested(() -> call(token));
            case END ->
                throw new SyntaxException(
                        "The formula ends too soon. A number or a cell is missing here.", token.position());
            default ->
                throw new SyntaxException(
                        "A number or a cell is missing before " + token.text() + ".", token.position());
        };
    }

    private static @Nullable Value literal(Token token) {
        return switch (token.kind()) {
            case NUMBER -> number(token);
            case TEXT -> Value.of(token.text());
            case ERROR -> Value.error(ErrorCode.parse(token.text()).orElseThrow());
            case NAME -> Coercion.readBoolean(token.text()).map(Value::of).orElse(null);
            default -> null;
        };
    }

    private static Value number(Token token) {
        double number = Double.parseDouble(token.text());
        if (Double.isInfinite(number)) {
            throw new SyntaxException("This number is too large. The largest is about 1.8E+308.", token.position());
        }
        return Value.of(number);
    }

    private Expr referenceOn(Token sheet) {
        Token cells = next();
        if (cells.kind() == Kind.ERROR) {
            return new Expr.Literal(Value.error(ErrorCode.REF));
        } else if (cells.kind() != Kind.REFERENCE) {
            throw new SyntaxException("A cell or a range must follow the sheet's name.", cells.position());
        }
        return ReferenceText.read(sheet.text(), cells, origin);
    }

    private Expr call(Token name) {
        String function = FunctionCatalogue.canonicalName(name.text());
        if (CellAddress.parse(function).isPresent()
                && FunctionCatalogue.find(function).isEmpty()) {
            throw new SyntaxException(
                    "Put * between " + function + " and the bracket to multiply.",
                    name.position() + name.text().length());
        }
        List<Expr> arguments = new ArrayList<>();
        if (!peek().is(")")) {
            do {
                boolean leftOut = peek().is(",") || peek().is(";") || peek().is(")");
                arguments.add(leftOut ? new Expr.Literal(Value.BLANK) : comparison());
            } while (accept(",") || accept(";"));
        }
        close(name.position() + name.text().length());
        FunctionCatalogue.find(function)
                .flatMap(definition -> definition.complaintAbout(arguments.size()))
                .ifPresent(complaint -> {
                    throw new SyntaxException(complaint, name.position());
                });
        return new Expr.Call(function, List.copyOf(arguments));
    }

    private Expr array(Token brace) {
        List<List<Value>> rows = new ArrayList<>();
        do {
            List<Value> row = new ArrayList<>();
            do {
                row.add(arrayElement());
            } while (accept(","));
            rows.add(List.copyOf(row));
        } while (accept(";"));
        if (!accept("}")
                || rows.stream().anyMatch(row -> row.size() != rows.get(0).size())) {
            throw new SyntaxException("Write an array as {1,2;3,4}, with rows of equal length.", brace.position());
        }
        return new Expr.ArrayLiteral(List.copyOf(rows));
    }

    private Value arrayElement() {
        boolean negative = accept("-");
        Token token = next();
        Value element = literal(token);
        if (element instanceof Value.Num number && negative) {
            return Value.of(-number.value());
        } else if (element == null || negative) {
            throw new SyntaxException("An array in braces holds plain values only.", token.position());
        }
        return element;
    }

    private Expr nested(Supplier<Expr> rule) {
        if (++nesting > MAX_NESTING) {
            throw new SyntaxException(
                    "A formula can nest at most " + MAX_NESTING + " levels. Split it over several cells.",
                    peek().position());
        }
        Expr inner = rule.get();
        nesting--;
        return inner;
    }

    private void close(int openedAt) {
        if (peek().kind() == Kind.END) {
            throw new SyntaxException("This bracket is never closed. Add a ) to match it.", openedAt);
        } else if (!accept(")")) {
            throw unexpected(peek());
        }
    }

    private static SyntaxException unexpected(Token token) {
        String message;
        if (token.is(")")) {
            message = "This bracket closes nothing. Remove it, or add a ( to match it.";
        } else if (token.is(",") || token.is(";")) {
            message = "A " + token.text() + " only parts the arguments of a function. Write decimals as in 0.97.";
        } else {
            message = "An operator is missing here. To multiply, write *.";
        }
        return new SyntaxException(message, token.position());
    }

    private static int height(Expr root) {
        int height = 0;
        for (List<Expr> level = List.of(root); !level.isEmpty(); height++) {
            level = level.stream().flatMap(node -> node.children().stream()).toList();
        }
        return height;
    }

    private boolean accept(String symbol) {
        boolean found = peek().is(symbol);
        if (found) {
            at++;
        }
        return found;
    }

    private Token next() {
        Token token = peek();
        at++;
        return token;
    }

    private Token peek() {
        return tokens.get(Math.min(at, tokens.size() - 1));
    }
}
