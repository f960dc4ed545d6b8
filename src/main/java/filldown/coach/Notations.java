package filldown.coach;

import filldown.formula.CellAddress;
import filldown.formula.Expr;
import filldown.formula.Formula;
import filldown.formula.FunctionCatalogue;
import filldown.formula.Operator;
import filldown.formula.Value;
import filldown.workbook.DefinedName;
import filldown.workbook.Workbook;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Mathematics that Excel reads in another way than the board does. */
record Notations(Workbook workbook, Block block) {
    private static final Pattern FACTOR = Pattern.compile("[A-Za-z]{1,3}\\d+");

    Stream<Hint> hints() {
        return Stream.of(
                        hint(
                                Hint.Kind.NEGATIVE_POWER,
                                Notations::negativePower,
                                "Excel applies the minus before the power, so it reads %s as %s. For the minus of the power, write %s."),
                        hint(Hint.Kind.POWER_OF_E, this::powerOfE, "Excel has no e, so it cannot read %s. Write %3$s."),
                        hint(
                                Hint.Kind.MISSING_TIMES,
                                this::product,
                                "Excel does not multiply things that stand side by side, so it cannot read %s. Write %3$s."))
                .flatMap(Optional::stream);
    }

    /** @param mending gives a node itself where it has no slip */
    private Optional<Hint> hint(Hint.Kind kind, UnaryOperator<Expr> mending, String message) {
        Expr root = block.formula().root();
        return root.find(Expr.class).stream()
                .filter(node -> mending.apply(node) != node)
                .findFirst()
                .map(node -> block.hint(
                        kind,
                        message.formatted(
                                block.text(node), block.text(spelledOut(node)), block.text(mending.apply(node))),
                        mended(root, mending)));
    }

    /** A product that takes a factor's place joins the product around it, so that no brackets appear. */
    private static Expr mended(Expr root, UnaryOperator<Expr> mending) {
        return root.rewrite(node -> node instanceof Expr.Binary outer
                        && outer.operator() == Operator.MULTIPLY
                        && outer.right() instanceof Expr.Binary inner
                        && inner.operator() == Operator.MULTIPLY
                ? new Expr.Binary(
                        Operator.MULTIPLY,
                        new Expr.Binary(Operator.MULTIPLY, outer.left(), inner.left()),
                        inner.right())
                : mending.apply(node));
    }

    private static Expr spelledOut(Expr node) {
        return node instanceof Expr.Binary power
                ? new Expr.Binary(power.operator(), new Expr.Bracketed(power.left()), power.right())
                : node;
    }

    /** With an odd power both readings agree, and -1^n is how an alternating sign is written. */
    private static Expr negativePower(Expr node) {
        if (node instanceof Expr.Binary power
                && power.operator() == Operator.POWER
                && power.left() instanceof Expr.Signed base
                && base.negative()
                && !base.operand().equals(Expr.number(1))
                && !(power.right() instanceof Expr.Literal literal
                        && literal.value() instanceof Value.Num number
                        && number.value() % 2 == 1)) {
            return new Expr.Signed(true, new Expr.Binary(Operator.POWER, base.operand(), power.right()));
        }
        return node;
    }

    private Expr powerOfE(Expr node) {
        if (node instanceof Expr.Binary power
                && power.operator() == Operator.POWER
                && power.left() instanceof Expr.Name name
                && name.name().matches("(?i)e|exp")
                && workbook.definition(name.name()).isEmpty()) {
            return Expr.call(
                    "EXP", power.right() instanceof Expr.Bracketed bracketed ? bracketed.inner() : power.right());
        }
        return node;
    }

    /** Without $ signs or digits to part them, such factors are read as one unknown name or function. */
    private Expr product(Expr node) {
        if (node instanceof Expr.Name name && workbook.definition(name.name()).isEmpty()) {
            return factors(name.name()).orElse(node);
        }
        if (!(node instanceof Expr.Call call) || FunctionCatalogue.has(call.function())) {
            return node;
        }
        for (int cut = 1; cut <= call.function().length(); cut++) {
            String rest = call.function().substring(cut);
            Optional<Expr> front = factors(call.function().substring(0, cut));
            if (front.isPresent() && (rest.isEmpty() ? call.arguments().size() == 1 : FunctionCatalogue.has(rest))) {
                return new Expr.Binary(
                        Operator.MULTIPLY,
                        front.get(),
                        rest.isEmpty()
                                ? new Expr.Bracketed(call.arguments().get(0))
                                : new Expr.Call(rest, call.arguments()));
            }
        }
        return node;
    }

    /** The word as a product of defined names and filled cells. */
    private Optional<Expr> factors(String word) {
        Stream<String> names = workbook.names().stream()
                .map(DefinedName::name)
                .filter(name -> word.regionMatches(true, 0, name, 0, name.length()));
        Matcher cell = FACTOR.matcher(word);
        Stream<String> cells = cell.lookingAt()
                ? Stream.of(cell.group())
                        .filter(text -> CellAddress.parse(text)
                                .map(block.sheet().cells()::get)
                                .isPresent())
                : Stream.empty();
        return Stream.concat(names, cells)
                .max(Comparator.comparingInt(String::length))
                .flatMap(first -> {
                    Expr factor = Formula.parse(first, block.first()).root();
                    return first.length() == word.length()
                            ? Optional.of(factor)
                            : factors(word.substring(first.length()))
                                    .map(rest -> new Expr.Binary(Operator.MULTIPLY, factor, rest));
                });
    }
}
