package filldown.web;

import filldown.workbook.Refusal;
import io.javalin.http.HttpStatus;
import java.io.Serial;
import java.util.function.Supplier;

/** A refusal that has a status of its own. Any other is a 400. */
final class Rejection extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1;

    private final HttpStatus status;

    Rejection(HttpStatus status, String message) {
        super(message);
        this.status = status;
    }

    /** Runs {@code work} on a request that was understood, so that what it refuses is a 422. */
    static <T> T unprocessable(Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            throw new Rejection(HttpStatus.UNPROCESSABLE_CONTENT, String.valueOf(refusal.getMessage()));
        }
    }

    HttpStatus status() {
        return status;
    }
}
