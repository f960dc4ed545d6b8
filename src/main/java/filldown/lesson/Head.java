package filldown.lesson;

import filldown.formula.Expr;
import filldown.formula.Operator;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.stream.IntStream;

/**
 * The left side of an equation: what the line defines.
 *
 * @param index the letter that counts steps or measures time
 * @param offset the step that is defined: 1 in {@code x(n+1)}, 0 in {@code x(n)}, and 2 in {@code x(2)}
 */
record Head(Kind kind, String symbol, String index, int offset) {
    enum Kind {
        /** {@code x(n+1) =} */
        STEP,
        /** {@code x(n+1) - x(n) =} or {@code Δx =} */
        CHANGE,
        /** {@code dx/dt =} */
        RATE,
        /** {@code x(0) =} */
        START,
        /** {@code a =} */
        DEFINITION
    }

    private static final String SYMBOL = "\"?(\\p{L}+?(?:_?\\d+|_\\{\\d+})?)\"?";
    private static final String SHIFT = "(\\p{L})\\s*([+-]\\s*\\d{1,2})?";
    private static final String STEP =
            SYMBOL + "\\s*(?:_?[(\\[{]\\s*" + SHIFT + "\\s*[)\\]}]|_?([ntki])\\s*(\\+\\s*\\d)|_([nt]))";
    private static final String EQUALS = "\\s*=";

    /** Reads up to and including the equals sign. */
    static Head read(Cursor cursor) {
        int from = cursor.next();
        MatchResult match = cursor.read("d\\s*" + SYMBOL + "(?:\\(\\p{L}\\))?\\s*/\\s*d\\s*(\\p{L}+)" + EQUALS);
        if (match != null || (match = cursor.read(SYMBOL + "'\\((t)\\)" + EQUALS)) != null) {
            return new Head(Kind.RATE, canonical(match.group(1)), Notation.letter(match.group(2)), 0);
        } else if ((match = cursor.read("(?:Δ|Delta\\s)\\s*" + SYMBOL + "(?:_?[({]?([nt])[)}]?)?" + EQUALS)) != null) {
            String symbol = canonical(match.group(1));
            return new Head(Kind.CHANGE, symbol, Objects.requireNonNullElse(match.group(2), defaultIndex(symbol)), 1);
        } else if ((match = cursor.read(STEP + EQUALS)) != null) {
            return step(Kind.STEP, match);
        } else if ((match = cursor.read(STEP + "\\s*-\\s*\\1\\s*_?[(\\[{]?\\p{L}[)\\]}]?" + EQUALS)) != null
                && step(Kind.CHANGE, match).offset() == 1) {
            return step(Kind.CHANGE, match);
        } else if (match == null && (match = cursor.read(SYMBOL + "[(\\[](\\d{1,2})[)\\]]" + EQUALS)) != null) {
            return new Head(Kind.START, canonical(match.group(1)), "", Integer.parseInt(match.group(2)));
        }
        cursor.moveTo(from);
        match = cursor.read("\"?(\\p{L}+\\d*(?:_\\w+|_\\{\\w+})?)\"?" + EQUALS);
        if (match == null) {
            throw unreadable(cursor, from);
        }
        return new Head(Kind.DEFINITION, canonical(match.group(1)), "", 0);
    }

    private static Head step(Kind kind, MatchResult match) {
        int group = IntStream.of(2, 4, 6)
                .filter(index -> match.group(index) != null)
                .findFirst()
                .orElseThrow();
        String shift = group == 6 ? null : match.group(group + 1);
        return new Head(
                kind,
                canonical(match.group(1)),
                match.group(group),
                shift == null ? 0 : Integer.parseInt(shift.replaceAll("\\s", "")));
    }

    private static Question unreadable(Cursor cursor, int from) {
        MatchResult primed = cursor.read(SYMBOL + "'(?=" + EQUALS + ")");
        if (primed != null) {
            String symbol = primed.group(1);
            return cursor.ask(
                    "Does " + symbol + "′ mean the value at the next step, or the rate of change?",
                    from,
                    cursor.at(),
                    symbol + "(" + defaultIndex(symbol) + "+1)",
                    "d" + symbol + "/dt");
        } else if (cursor.sees("d\\^?\\(?2|\\p{L}+''")) {
            return cursor.fault(
                    "Write a second derivative as two equations: dx/dt = v, and dv/dt = the rest.", from, cursor.end());
        }
        int equals = cursor.text(from, cursor.end()).indexOf('=');
        return cursor.fault(
                "Start each line with what it defines, as in x(n+1) = or dx/dt =.",
                from,
                equals < 0 ? cursor.end() : from + equals);
    }

    private static String defaultIndex(String symbol) {
        return symbol.equals("n") ? "t" : "n";
    }

    /** One spelling for each symbol: {@code alpha_1} and <code>α_{1}</code> are both α1. */
    static String canonical(String written) {
        String[] parts = written.replaceAll("[{}]", "").split("(?=[_\\d])", 2);
        return Notation.letter(parts[0]) + (parts.length == 1 ? "" : parts[1].replaceFirst("^_(\\d+)$", "$1"));
    }

    boolean definesState() {
        return kind == Kind.STEP || kind == Kind.CHANGE || kind == Kind.RATE;
    }

    /** The name under which a state's value {@code shift} steps from this line's index is typeset. */
    String termName(String state, int shift) {
        if (kind != Kind.STEP && kind != Kind.CHANGE) {
            return state;
        }
        String step = index + (shift == 0 ? "" : "%+d".formatted(shift));
        String[] parts = state.split("(?<=^\\p{L})(?=\\d)", 2);
        return parts[0] + "_{" + (parts.length == 1 ? "" : parts[1] + ",") + step + "}";
    }

    /** The name of a state's value at step {@code step}: x0, but N1(0), as N10 would mislead. */
    static String startName(String state, int step) {
        return state.matches("\\p{L}{1,2}") ? state + step : state + "(" + step + ")";
    }

    Expr tree() {
        Expr next = new Expr.Name(termName(symbol, offset));
        return switch (kind) {
            case STEP, DEFINITION -> next;
            case CHANGE -> new Expr.Binary(Operator.SUBTRACT, next, new Expr.Name(termName(symbol, 0)));
            case START -> new Expr.Name(startName(symbol, offset));
            case RATE -> new Expr.Binary(Operator.DIVIDE, differential(symbol), differential(index));
        };
    }

    private static Expr differential(String symbol) {
        return new Expr.Binary(Operator.MULTIPLY, new Expr.Name("d"), new Expr.Name(symbol));
    }
}
