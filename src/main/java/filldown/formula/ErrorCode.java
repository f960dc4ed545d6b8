package filldown.formula;

import java.util.Arrays;
import java.util.Optional;

/** Excel's error values. {@link #toString} is their spelling in a cell. */
public enum ErrorCode {
    NULL("#NULL!"),
    DIV0("#DIV/0!"),
    VALUE("#VALUE!"),
    REF("#REF!"),
    NAME("#NAME?"),
    NUM("#NUM!"),
    NA("#N/A");

    private final String spelling;

    ErrorCode(String spelling) {
        this.spelling = spelling;
    }

    public static Optional<ErrorCode> parse(String text) {
        return Arrays.stream(values())
                .filter(code -> code.spelling.equalsIgnoreCase(text))
                .findFirst();
    }

    @Override
    public String toString() {
        return spelling;
    }
}
