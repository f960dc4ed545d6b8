package filldown.web;

import io.javalin.http.HttpStatus;
import java.io.Serial;

/** A refusal that has a status of its own. Any other is a 400. */
final class Rejection extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1;

    private final HttpStatus status;

    Rejection(HttpStatus status, String message) {
        super(message);
        this.status = status;
    }

    HttpStatus status() {
        return status;
    }
}
