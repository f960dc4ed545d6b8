package filldown.web;

import filldown.formula.SyntaxException;
import filldown.store.Store;
import filldown.workbook.Refusal;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns whatever went wrong into a sentence: as JSON for programs and the page's own code, and as a page for people. */
final class Failures {
    private static final Logger LOG = LoggerFactory.getLogger(Failures.class);

    private record Problem(String error) {}

    private final Templates templates;

    Failures(Templates templates) {
        this.templates = templates;
    }

    void register(RoutesConfig routes) {
        routes.exception(
                Refusal.class, (refusal, request) -> answer(request, HttpStatus.BAD_REQUEST, refusal.getMessage()));
        routes.exception(
                Rejection.class, (rejection, request) -> answer(request, rejection.status(), rejection.getMessage()));
        routes.exception(
                SyntaxException.class,
                (fault, request) -> request.status(HttpStatus.BAD_REQUEST)
                        .json(Map.of("error", String.valueOf(fault.getMessage()), "position", fault.position())));
        routes.exception(HttpResponseException.class, this::fromJavalin);
        routes.exception(Store.Unavailable.class, (failure, request) -> {
            LOG.error("The database did not answer", failure);
            answer(request, HttpStatus.SERVICE_UNAVAILABLE, failure.getMessage());
        });
        routes.exception(Exception.class, (failure, request) -> {
            LOG.error("A {} request failed", request.method(), failure);
            answer(
                    request,
                    HttpStatus.INTERNAL_SERVER_ERROR,
                    "Filldown made a mistake of its own, and has written it to the server's log.");
        });
    }

    /** Out of memory or of stack. What failed has been let go by now, so the server can carry on. */
    static void answerError(HttpServletResponse response, Error error) {
        LOG.error("A request failed", error);
        response.setStatus(HttpStatus.INTERNAL_SERVER_ERROR.getCode());
        response.setContentType("application/json");
        try {
            response.getOutputStream()
                    .print(
                            "{\"error\": \"This was more than the server could hold, and nothing was changed. Try it with fewer cells.\"}");
        } catch (IOException | IllegalStateException alreadyAnswering) {
            LOG.debug("The failure could not be told", alreadyAnswering);
        }
    }

    private void fromJavalin(HttpResponseException failure, Context request) {
        HttpStatus status = HttpStatus.forStatus(failure.getStatus());
        answer(
                request,
                status,
                switch (status) {
                    case NOT_FOUND ->
                        "There is nothing at this address. Check it for a slip, or start from the home page.";
                    case CONTENT_TOO_LARGE -> "This request is too large: the limit is 4 MB. Send it in smaller parts.";
                    default -> "This request cannot be read: " + status.getMessage() + ".";
                });
    }

    private void answer(Context request, HttpStatus status, @Nullable String message) {
        Problem problem = new Problem(String.valueOf(message));
        request.status(status).res().setHeader("Content-Disposition", null);
        if (request.path().startsWith("/api/")
                || request.path().equals("/health")
                || request.header("X-Filldown") != null) {
            request.json(problem);
        } else {
            templates.send(request, "problem", problem);
        }
    }
}
