package filldown.workbook;

import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.formula.ErrorCode;
import filldown.formula.Expr;
import filldown.formula.Formula;
import filldown.formula.SyntaxException;
import filldown.formula.TypedNumber;
import filldown.formula.Value;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads what a person types into a cell, and writes it back for editing. */
final class CellInput {
    private static final String TEXT_MARK = "'";
    private static final Pattern STARTS_WITH_SIGN = Pattern.compile("[+-][\\w$(.].*");

    private CellInput() {}

    /** Null for an empty cell. */
    static @Nullable Content read(String input, CellAddress address) {
        Limit.TEXT.check(input.length());
        if (input.isBlank()) {
            return null;
        } else if (input.startsWith(TEXT_MARK)) {
            return new Content.Constant(Value.of(input.substring(1)));
        } else if (input.startsWith("{=") && input.endsWith("}")) {
            return new Content.Calculated(
                    formula(input.substring(1, input.length() - 1), address).elementAt(CellRange.of(address), address));
        } else if (input.stripLeading().startsWith("=")) {
            return new Content.Calculated(formula(input, address));
        }
        return plainValue(input)
                .<Content>map(Content.Constant::new)
                .or(() -> formulaAfterSign(input, address))
                .orElseGet(() -> new Content.Constant(Value.of(input)));
    }

    /** A formula is stored as it prints, and {@code A1 : B2} without its spaces is another tree. That one is kept. */
    private static Formula formula(String input, CellAddress address) {
        Limit.FORMULA.check(input.length());
        return Formula.parse(Formula.parse(input, address).print(address), address);
    }

    private static Optional<Value> plainValue(String input) {
        String word = input.strip();
        if (word.equalsIgnoreCase("TRUE") || word.equalsIgnoreCase("FALSE")) {
            return Optional.of(Value.of(word.equalsIgnoreCase("TRUE")));
        }
        return TypedNumber.parse(word)
                .map(number -> Value.of(number.value()))
                .or(() -> ErrorCode.parse(word).map(Value::error));
    }

    /** Excel takes {@code -B1*2} as a formula too. Words that merely start with a dash stay text. */
    private static Optional<Content> formulaAfterSign(String input, CellAddress address) {
        if (!STARTS_WITH_SIGN.matcher(input).matches()) {
            return Optional.empty();
        }
        try {
            Formula formula = formula(input, address);
            boolean wordsOnly = formula.references().isEmpty()
                    && !formula.root().find(Expr.Name.class).isEmpty();
            return wordsOnly ? Optional.empty() : Optional.of(new Content.Calculated(formula));
        } catch (SyntaxException notAFormula) {
            return Optional.empty();
        }
    }

    static String write(Content content, CellAddress address) {
        if (content instanceof Content.Calculated calculated) {
            String formula = calculated.formula().print(address);
            return calculated.formula().root() instanceof Expr.Element ? "{" + formula + "}" : formula;
        }
        if (content instanceof Content.Kept kept) {
            return "=" + kept.formula();
        }
        String text = ((Content.Constant) content).value().plainText();
        boolean readsBack =
                !text.stripLeading().startsWith("=") && !text.startsWith("{=") && content.equals(read(text, address));
        return readsBack ? text : TEXT_MARK + text;
    }
}
