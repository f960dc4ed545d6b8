package filldown.lesson;

import filldown.formula.Expr;
import filldown.formula.MathMl;
import filldown.formula.Operator;
import filldown.formula.Value;
import filldown.workbook.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/**
 * One line of mathematics, as it was understood.
 *
 * @param terms the names in {@code right} that are values of a state variable; all others are constants or the index
 */
record Equation(Head head, Expr right, Map<String, Term> terms) {
    private static final int MAX_LENGTH = 4000;
    private static final Pattern LINE = Pattern.compile("[^\\n\\r;]*[^\\s;,.]");

    /** A state variable's value so many steps before the one that the equation defines. */
    record Term(String state, int lag) {}

    /**
     * Reads equations that belong together, one to a line.
     *
     * @throws Question where they are faulty or ambiguous
     */
    static List<Equation> parse(String typed) {
        if (typed.length() > MAX_LENGTH) {
            throw new Refusal("Equations can have at most " + MAX_LENGTH + " characters in all. Type fewer.");
        }
        String text = Notation.plain(typed);
        List<Cursor> lines = LINE.matcher(text)
                .results()
                .map(line -> new Cursor(text, line.start(), line.end()))
                .toList();
        List<Head> heads = lines.stream().map(Head::read).toList();
        List<Equation> equations = new ArrayList<>();
        for (int line = 0; line < lines.size(); line++) {
            SymbolReader symbols = new SymbolReader(lines.get(line), heads.get(line), heads);
            Expr right = new MathParser(lines.get(line), symbols).rightSide();
            equations.add(new Equation(heads.get(line), right, symbols.terms()));
        }
        return equations;
    }

    /** The symbol that this line gives a meaning to. */
    String defines() {
        return head.kind() == Head.Kind.START ? Head.startName(head.symbol(), head.offset()) : head.symbol();
    }

    /** The names on the right that are not state variables, in the order written. */
    List<String> symbols() {
        return right.find(Expr.Name.class).stream()
                .map(Expr.Name::name)
                .filter(name -> !terms.containsKey(name))
                .distinct()
                .toList();
    }

    /** The right side, where it is no more than a number. */
    OptionalDouble plainNumber() {
        Expr unsigned = right instanceof Expr.Signed signed ? signed.operand() : right;
        return unsigned instanceof Expr.Literal literal && literal.value() instanceof Value.Num number
                ? OptionalDouble.of(right instanceof Expr.Signed ? -number.value() : number.value())
                : OptionalDouble.empty();
    }

    String typeset() {
        return MathMl.of(new Expr.Binary(Operator.EQUAL, head.tree(), right));
    }
}
