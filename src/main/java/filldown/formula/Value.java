package filldown.formula;

import org.jspecify.annotations.Nullable;

/** What a cell can hold once it is calculated. */
public sealed interface Value extends Operand {
    Value BLANK = new Blank();

    /** Always finite, and never negative zero. */
    record Num(double value) implements Value {
        public Num {
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException("A cell cannot hold " + value);
            }
            value += 0.0;
        }
    }

    record Text(String value) implements Value {}

    record Bool(boolean value) implements Value {}

    /**
     * An error passes unchanged from cell to cell, so that it can always say where it began.
     *
     * @param origin the cell where it began; null while it is only typed, and not yet calculated
     * @param reason a sentence for the student
     */
    record Err(ErrorCode code, @Nullable SheetCell origin, String reason) implements Value {}

    record Blank() implements Value {}

    static Value of(double number) {
        return new Num(number);
    }

    static Value of(String text) {
        return new Text(text);
    }

    static Value of(boolean truth) {
        return new Bool(truth);
    }

    static Value error(ErrorCode code) {
        return new Err(code, null, "");
    }

    /** This value without a number format; a number has as many digits as it takes to read it back exactly. */
    default String plainText() {
        if (this instanceof Num number) {
            return Decimals.exactText(number.value());
        } else if (this instanceof Text text) {
            return text.value();
        } else if (this instanceof Bool truth) {
            return truth.value() ? "TRUE" : "FALSE";
        }
        return this instanceof Err error ? error.code().toString() : "";
    }
}
