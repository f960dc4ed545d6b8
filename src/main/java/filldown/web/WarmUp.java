package filldown.web;

import filldown.lesson.Catalogue;
import filldown.store.Revision;
import filldown.store.Secret;
import filldown.store.Store;
import filldown.workbook.Workbook;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Proxy;
import java.net.URI;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Rehearses a class, so that the code is loaded and compiled before one comes. It only reads from the server, stores
 * its edits in memory, and stands back whenever a visitor is there.
 */
final class WarmUp {
    private static final Logger LOG = LoggerFactory.getLogger(WarmUp.class);
    private static final String AGENT = "Filldown warm-up";
    private static final int ROUNDS = 1500;
    private static final Duration QUIET = Duration.ofMillis(500);
    private static final List<String> PAGES = List.of(
            "/",
            "/lessons/ricker",
            "/lessons/ricker/analysis",
            "/lessons/ricker.xlsx",
            "/lessons/verhulst/fit",
            "/lessons/verhulst/fit/progress");

    private final Catalogue catalogue;
    private volatile long lastVisit = System.nanoTime() - QUIET.toNanos();

    WarmUp(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    void notice(Context request) {
        if (!AGENT.equals(request.userAgent()) && !request.path().equals("/health")) {
            lastVisit = System.nanoTime();
        }
    }

    void start(URI server) {
        Thread thread = new Thread(() -> rehearse(server), "warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    private void rehearse(URI server) {
        try {
            for (String page : PAGES) {
                visit(server.resolve(page));
            }
            try (Store store = Store.inMemory()) {
                Workbook lesson = catalogue.find("ricker").orElseThrow().workbook();
                String id = "";
                for (int round = 0; round < ROUNDS; round++) {
                    String alpha = Double.toString(1 + round * 7 % 190 / 10.0 + round / 1e5);
                    String view = "?_w=320&_h=200&_rows=30&_columns=7&alpha=" + alpha;
                    visit(server.resolve("/lessons/ricker" + (round % 5 == 0 ? "" : "/parts") + view));
                    visit(server.resolve("/lessons/ricker/charts/0.png" + view));
                    id = round % 5 == 0
                            ? store.create(lesson, Secret.fresh(), Secret.fresh())
                                    .id()
                            : id;
                    edit(store, store.find(id).orElseThrow(), alpha);
                }
            }
        } catch (IOException stopped) {
            LOG.debug("The warm-up ended early", stopped);
        }
    }

    private static void edit(Store store, Revision base, String alpha) {
        Change change = Change.read(("{\"edits\": [{\"op\": \"set\", \"cell\": \"B1\", \"input\": " + alpha + "}]}")
                .getBytes(StandardCharsets.UTF_8));
        store.save(base, base.workbook().apply(change.edits()), "");
    }

    private void visit(URI address) throws IOException {
        while (System.nanoTime() - lastVisit < QUIET.toNanos()) {
            LockSupport.parkNanos(QUIET.toNanos());
        }
        URLConnection connection = address.toURL().openConnection(Proxy.NO_PROXY);
        connection.setRequestProperty("User-Agent", AGENT);
        connection.setRequestProperty("Accept-Encoding", "gzip");
        try (InputStream answer = connection.getInputStream()) {
            answer.transferTo(OutputStream.nullOutputStream());
        }
    }
}
