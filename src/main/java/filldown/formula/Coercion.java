package filldown.formula;

import java.util.Optional;

/** How a value of one type stands in for another, and how values of any type are ordered. */
final class Coercion {
    private Coercion() {}

    /** NaN for an error, and for text that is no number. */
    static double toNumber(Value value) {
        if (value instanceof Value.Num number) {
            return number.value();
        } else if (value instanceof Value.Bool truth) {
            return truth.value() ? 1 : 0;
        } else if (value instanceof Value.Text text) {
            return TypedNumber.parseInFormula(text.value())
                    .map(TypedNumber::value)
                    .orElse(Double.NaN);
        }
        return value instanceof Value.Blank ? 0 : Double.NaN;
    }

    static String toText(Value value) {
        return orFail(value) instanceof Value.Num number
                ? Decimals.fifteenDigitText(number.value())
                : value.plainText();
    }

    static Optional<Boolean> readBoolean(String text) {
        boolean isTrue = text.equalsIgnoreCase("TRUE");
        return isTrue || text.equalsIgnoreCase("FALSE") ? Optional.of(isTrue) : Optional.empty();
    }

    /** The value itself, unless it is an error, which is passed on. */
    static Value orFail(Value value) {
        if (value instanceof Value.Err error) {
            throw new Failure(error);
        }
        return value;
    }

    /** Numbers come before text, and text before Booleans. A blank is 0, "" or FALSE, to suit the other side. */
    static int compare(Value left, Value right) {
        Value first = left instanceof Value.Blank ? emptyLike(right) : left;
        Value second = right instanceof Value.Blank ? emptyLike(left) : right;
        if (first.getClass() != second.getClass()) {
            return Integer.compare(rank(first), rank(second));
        } else if (first instanceof Value.Text text) {
            return text.value().compareToIgnoreCase(second.plainText());
        }
        return Decimals.compare(toNumber(first), toNumber(second));
    }

    private static Value emptyLike(Value other) {
        if (other instanceof Value.Text) {
            return Value.of("");
        }
        return other instanceof Value.Bool ? Value.of(false) : Value.of(0);
    }

    private static int rank(Value value) {
        if (value instanceof Value.Num) {
            return 0;
        }
        return value instanceof Value.Text ? 1 : 2;
    }
}
