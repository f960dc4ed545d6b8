package filldown.web;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/**
 * Heavy work takes turns, so that someone who sweeps, fits or uploads leaves processor time and memory for the hall.
 * Editing and charts never wait here.
 */
final class Lanes {
    private static final String HELD = Lanes.class.getName();
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);

    /** @param queue how many may wait. Each holds one of the server's 250 threads meanwhile. */
    private record Lane(Pattern paths, Semaphore places, int queue) {
        Lane(String paths, int places, int queue) {
            this(Pattern.compile(paths), new Semaphore(places, true), queue);
        }
    }

    private final List<Lane> lanes = List.of(
            new Lane("POST (/open|/table|/api/workbooks with a body|/api/shares/.*/marks)", 2, 20),
            new Lane("POST /api/workbooks/.*/(fit|goal)|GET .*/fit/progress", 2, 10),
            new Lane("GET .*\\.(xlsx|csv)", 2, 100),
            new Lane("GET /.+/(analysis|bifurcations|fit|sets|check)(/[^/]*)?", 1, 60));

    void enter(Context request) throws InterruptedException {
        boolean hasBody = request.req().getContentLengthLong() > 0 || request.header("Transfer-Encoding") != null;
        String asked = request.method() + " " + request.path().replaceFirst("/+$", "");
        String work = asked.equals("POST /api/workbooks") && hasBody ? asked + " with a body" : asked;
        for (Lane lane : lanes) {
            if (lane.paths().matcher(work).matches()) {
                if (lane.places().getQueueLength() >= lane.queue()
                        || !lane.places().tryAcquire(LONGEST_WAIT.toSeconds(), TimeUnit.SECONDS)) {
                    throw new Rejection(
                            HttpStatus.TOO_MANY_REQUESTS,
                            "Too many people are asking for this at once. Try again in a few seconds.");
                }
                request.attribute(HELD, lane.places());
                return;
            }
        }
    }

    static void leave(Context request) {
        Optional.ofNullable(request.<Semaphore>attribute(HELD)).ifPresent(Semaphore::release);
        request.attribute(HELD, null);
    }
}
