package filldown.formula;

import java.io.Serial;

/** Carries an error value out of the middle of an operator or a function. It never leaves the {@link Evaluator}. */
final class Failure extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1;

    private final transient Value.Err error;

    Failure(Value.Err error) {
        super(null, null, false, false);
        this.error = error;
    }

    Value.Err error() {
        return error;
    }
}
