package filldown.lesson;

import filldown.formula.Expr;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the symbols in one equation, and tells state variables, with their steps, from constants. */
final class SymbolReader {
    private static final String GREEK = "\\p{IsGreek}";
    private static final String WORD = GREEK + "|[\\p{L}&&[^" + GREEK + "]]+";
    private static final String NUMBERED = "\\d+|_\\d+|_\\{\\d+}";
    /** Up to this length an unknown word may as well be letters side by side. */
    private static final int SHORT_WORD = 3;

    private final Cursor cursor;
    private final Head head;
    private final Set<String> states;
    private final Set<String> defined;
    private final Map<String, Equation.Term> terms = new LinkedHashMap<>();

    SymbolReader(Cursor cursor, Head head, List<Head> heads) {
        this.cursor = cursor;
        this.head = head;
        this.states =
                heads.stream().filter(Head::definesState).map(Head::symbol).collect(Collectors.toSet());
        this.defined = heads.stream().map(Head::symbol).collect(Collectors.toSet());
    }

    Map<String, Equation.Term> terms() {
        return terms;
    }

    boolean isDefined(String symbol) {
        return defined.contains(symbol);
    }

    Expr read() {
        int from = cursor.next();
        MatchResult quoted = cursor.read("\"(\\p{L}[\\p{L}\\d_]*)\"");
        MatchResult word = quoted == null ? cursor.read(WORD) : quoted;
        if (word == null) {
            throw cursor.fault("Quotation marks go around one word, to keep it as one symbol.", from, from + 1);
        }
        String letters = quoted == null ? Notation.letter(word.group()) : quoted.group(1);
        String symbol = Head.canonical(letters + attached(NUMBERED));
        if (states.contains(symbol)) {
            return term(symbol, from);
        } else if (states.contains(letters)) {
            return new Expr.Name(Head.startName(letters, startStep(symbol.substring(letters.length()), from)));
        } else if (isStateWithIndex(symbol)) {
            return term(symbol.substring(0, symbol.length() - 1), 0, from);
        } else if (quoted == null && !defined.contains(symbol)) {
            askIfAmbiguous(letters, from, word.end());
        }
        return constant(symbol, from);
    }

    /** What matches directly after the last token, with no space between. */
    private String attached(String regex) {
        MatchResult match = cursor.next() == cursor.at() ? cursor.read(regex) : null;
        return match == null ? "" : match.group();
    }

    private boolean isStateWithIndex(String word) {
        return !head.index().isEmpty()
                && head.kind() != Head.Kind.RATE
                && states.stream().anyMatch(state -> word.equals(state + head.index()));
    }

    private int startStep(String digits, int from) {
        if (digits.length() > 2) {
            throw cursor.fault("Only the first steps can be named like this.", from, cursor.at());
        }
        return Integer.parseInt(digits);
    }

    private String indexPattern() {
        String index = head.index().isEmpty() ? "[nt]" : Pattern.quote(head.index());
        return "_?[(\\[{]\\s*" + index + "\\s*([+-]\\s*\\d{1,2})?\\s*[)\\]}]|_" + index;
    }

    private Expr term(String state, int from) {
        String start = attached("[(\\[]\\d{1,2}[)\\]]");
        if (!start.isEmpty()) {
            return new Expr.Name(Head.startName(state, Integer.parseInt(start.replaceAll("\\D", ""))));
        }
        String index = attached(indexPattern());
        if (index.isEmpty()) {
            refuseOtherIndex(from);
            return term(state, presentShift(), from);
        } else if (index.length() == 2 && cursor.next() == cursor.at() && cursor.accept("-\\d(?![\\d.,])")) {
            String written = cursor.text(from, cursor.at());
            throw cursor.ask(
                    "Is this an earlier step, or a subtraction?",
                    from,
                    cursor.at(),
                    written.replaceFirst("_(.*)", "_{$1}"),
                    written.replace("-", " - "));
        }
        return term(state, shift(index), from);
    }

    private static int shift(String index) {
        String shift = index.replaceAll("[^-\\d]", "");
        return shift.isEmpty() ? 0 : Integer.parseInt(shift);
    }

    /** The step that a symbol without an index means: the one before the step that the line defines. */
    private int presentShift() {
        return head.kind() == Head.Kind.STEP ? head.offset() - 1 : 0;
    }

    private void refuseOtherIndex(int from) {
        if (!attached("_\\{?\\p{L}|\\([nt]\\s*([+-]\\s*\\d+)?\\)").isEmpty()) {
            throw cursor.fault(
                    "The left side counts with " + head.index() + ". Use the same letter here.", from, cursor.at());
        }
    }

    private Expr term(String state, int shift, int from) {
        boolean stepped = head.kind() == Head.Kind.STEP || head.kind() == Head.Kind.CHANGE;
        int lag = head.offset() - shift;
        if (!stepped && shift != 0) {
            throw cursor.fault(
                    "A delay only works in an equation that goes in steps, such as x(n+1) =.", from, cursor.at());
        } else if (stepped && (lag < 0 || lag == 0 && state.equals(head.symbol()))) {
            throw cursor.fault(
                    "This step is not known yet. Solve the equation for the latest step first.", from, cursor.at());
        }
        String name = head.termName(state, shift);
        terms.put(name, new Equation.Term(state, stepped ? lag : 0));
        return new Expr.Name(name);
    }

    private Expr constant(String symbol, int from) {
        String index = head.definesState() ? attached(indexPattern()) : "";
        if (!index.isEmpty()) {
            if (!defined.contains(symbol)) {
                throw cursor.fault(
                        symbol + " seems to change with " + head.index()
                                + ", but has no equation. Add one, or write * if" + " it multiplies the bracket.",
                        from,
                        cursor.at());
            } else if (shift(index) != presentShift()) {
                throw cursor.fault(
                        symbol + " can only be read at the present step. Write it out here instead.",
                        from,
                        cursor.at());
            }
            return new Expr.Name(symbol);
        } else if (symbol.matches("[fg]")
                && !defined.contains(symbol)
                && cursor.next() == cursor.at()
                && cursor.sees("\\(")) {
            throw cursor.ask(
                    "If " + symbol + " is a function, write it out in its place. Or is it a constant that multiplies?",
                    from,
                    cursor.at(),
                    symbol + " * ");
        }
        String name = Head.canonical(symbol + attached("_\\w+|_\\{\\w+}"));
        return name.equals("π") ? Expr.call("PI") : new Expr.Name(name);
    }

    private void askIfAmbiguous(String word, int from, int to) {
        if (word.equals("e") && cursor.at() == to && !cursor.sees("_")) {
            throw cursor.ask("Is e Euler's number, or a constant of the model?", from, to, "exp(1)", "\"e\"");
        }
        List<String> pieces = pieces(word);
        String last = pieces.get(pieces.size() - 1);
        boolean endsInKnown = states.contains(last)
                        && (word.length() <= SHORT_WORD + 1
                                || cursor.sees(indexPattern())
                                || pieces.size() <= SHORT_WORD)
                || last.equals("exp")
                || last.equals("e") && cursor.sees("\\^");
        boolean timeStep = word.equals("dt") && head.kind() != Head.Kind.RATE;
        if (pieces.size() > 1 && !timeStep && (word.length() <= SHORT_WORD || endsInKnown)) {
            throw cursor.ask(
                    "Is “" + word + "” a product, or one symbol?",
                    from,
                    to,
                    String.join(" ", pieces),
                    "\"" + word + "\"");
        }
    }

    /** The word cut into known symbols, the longest first, and single letters. */
    private List<String> pieces(String word) {
        String known = Stream.of(
                        defined.stream(),
                        Notation.greekNames().stream().filter(name -> name.length() > 2),
                        Stream.of("exp"))
                .flatMap(names -> names)
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|"));
        return Pattern.compile(known + "|.")
                .matcher(word)
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
