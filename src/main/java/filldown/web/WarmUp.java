package filldown.web;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Proxy;
import java.net.URI;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Asks the server for what a first visitor would, so that the classes are loaded and compiled before one comes. */
final class WarmUp {
    private static final Logger LOG = LoggerFactory.getLogger(WarmUp.class);
    private static final int ROUNDS = 25;
    private static final List<String> ONCE = List.of(
            "/lessons/ricker", "/", "/lessons/ricker/analysis", "/lessons/ricker.xlsx", "/lessons/verhulst/fit");

    private WarmUp() {}

    /** It only reads, so nothing is stored. */
    static void start(URI server) {
        Stream<String> previews = IntStream.range(0, ROUNDS)
                .boxed()
                .flatMap(round -> Stream.of("parts", "charts/0.png")
                        .map(part -> "/lessons/ricker/" + part + "?_w=540&_h=320&x0=" + (round + 1)));
        Thread thread = new Thread(
                () -> Stream.of(ONCE.stream().limit(2), previews, ONCE.stream().skip(2))
                        .flatMap(paths -> paths)
                        .allMatch(path -> visit(server.resolve(path))),
                "warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    private static boolean visit(URI address) {
        try (InputStream answer = address.toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
            answer.transferTo(OutputStream.nullOutputStream());
            return true;
        } catch (IOException stopped) {
            LOG.debug("The warm-up ended early", stopped);
            return false;
        }
    }
}
