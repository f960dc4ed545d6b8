package filldown.formula;

import java.io.Serial;

/** Typed text that cannot be read. The message is a sentence for the person who typed it. */
public final class SyntaxException extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1;

    private final int position;

    public SyntaxException(String message, int position) {
        super(message);
        this.position = position;
    }

    /** Where in the text the fault lies, counted from 0. */
    public int position() {
        return position;
    }
}
