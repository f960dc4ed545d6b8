package filldown.bench;

import com.fasterxml.jackson.databind.JsonNode;
import filldown.Jar;
import filldown.store.Secret;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.hipparchus.stat.StatUtils;

/**
 * A lecture hall against the packaged jar: the students open one share within ten seconds, and then each makes an edit
 * every five seconds and fetches its chart. One more person sweeps and fits all the while.
 */
public final class Hall {
    private static final int STUDENTS = Integer.getInteger("students", 500);
    private static final int SECONDS = Integer.getInteger("seconds", 120);

    /** Whether the students use the JSON routes, where they would otherwise ask for what the page does. */
    private static final boolean JSON = Boolean.getBoolean("json");

    private static final Pattern ID = Pattern.compile("(?:data-path=\"/w/|\"id\":\")([\\w-]+)");

    /** What a phone's page asks for. */
    private static final String VIEW = JSON ? "" : "?_w=340&_h=260&_rows=43&_columns=6";

    private final List<Double> openings = Collections.synchronizedList(new ArrayList<>());
    private final List<Double> edits = Collections.synchronizedList(new ArrayList<>());
    private final AtomicInteger errors = new AtomicInteger();
    private final URI server;
    private final long start = System.nanoTime();

    private Hall(URI server) {
        this.server = server;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        System.setProperty("http.maxConnections", Integer.toString(STUDENTS));
        long launched = System.nanoTime();
        try (Jar jar = new Jar(Files.createTempDirectory(Path.of("target"), "hall"))) {
            System.out.printf(Locale.US, "Ready after %.1f s%n", (System.nanoTime() - launched) / 1e9);
            letItWarmUp();
            JsonNode own = jar.post("/api/workbooks?lesson=ricker", "", "");
            String code = jar.post(
                            "/api/workbooks/" + own.path("id").asText() + "/shares",
                            own.path("key").asText(),
                            "")
                    .path("code")
                    .asText();
            Hall hall = new Hall(jar.address());
            List<Thread> people = IntStream.range(0, STUDENTS)
                    .mapToObj(seat -> new Thread(() -> hall.student(seat, code)))
                    .collect(Collectors.toList());
            people.add(new Thread(hall::explorer));
            people.forEach(Thread::start);
            for (Thread person : people) {
                person.join();
            }
            report("Opening the share, with its chart", hall.openings);
            report("An edit, with its chart", hall.edits);
            System.out.println(STUDENTS + " students, " + hall.errors + " errors");
        }
    }

    /** The instructor starts the server a minute before the class comes in. */
    static void letItWarmUp() throws InterruptedException {
        Thread.sleep(Integer.getInteger("pause", 60) * 1000L);
    }

    static void report(String name, List<Double> times) {
        double[] all = times.stream().mapToDouble(Double::doubleValue).toArray();
        System.out.printf(
                Locale.US,
                "%-40s %6d times, median %6.1f ms, p95 %6.1f ms%n",
                name,
                all.length,
                StatUtils.percentile(all, 50),
                StatUtils.percentile(all, 95));
    }

    /** Each time counts from when the request was due, so a server that falls behind cannot hide it. */
    private void student(int seat, String code) {
        Random random = new Random(seat);
        String cookie = "filldown_owner=" + Secret.fresh().text();
        long due = waitUntil(start + (long) (1e9 + 1e10 * seat / STUDENTS));
        String id =
                idIn(JSON ? send("/api/workbooks?share=" + code, cookie, "") : send("/s/" + code, cookie, null), "");
        send(path(code, id) + "/charts/0.png" + VIEW, cookie, null);
        openings.add((System.nanoTime() - due) / 1e6);
        long first = start + (long) (11e9 + 5e9 * seat / STUDENTS);
        for (int turn = 0; turn < SECONDS / 5; turn++) {
            due = waitUntil(first + turn * 5_000_000_000L);
            String edit =
                    "{\"edits\":[{\"op\":\"set\",\"cell\":\"B1\",\"input\":" + (1 + 19 * random.nextDouble()) + "}]}";
            id = idIn(send((JSON ? "/api/workbooks/" + id : path(code, id)) + "/edits" + VIEW, cookie, edit), id);
            send(path(code, id) + "/charts/0.png" + VIEW, cookie, null);
            edits.add((System.nanoTime() - due) / 1e6);
        }
    }

    private static String idIn(String answer, String otherwise) {
        Matcher id = ID.matcher(answer);
        return id.find() ? id.group(1) : otherwise;
    }

    private static String path(String code, String id) {
        return id.isEmpty() ? "/s/" + code : "/w/" + id;
    }

    private void explorer() {
        for (int turn = 0; turn < SECONDS / 5; turn++) {
            waitUntil(start + (long) (11e9 + 5e9 * turn));
            send(
                    turn % 2 == 0
                            ? "/lessons/ricker/analysis/diagram.png?_to=" + (20 + turn)
                            : "/lessons/verhulst/fit/progress?K=" + (300 + turn),
                    "a=b",
                    null);
        }
    }

    private static long waitUntil(long due) {
        while (System.nanoTime() < due) {
            LockSupport.parkNanos(due - System.nanoTime());
        }
        return due;
    }

    /** The start of the answer. The plain blocking client leaves the most of the two cores to the server. */
    private String send(String path, String cookie, String body) {
        try {
            URLConnection connection = server.resolve(path).toURL().openConnection(Proxy.NO_PROXY);
            connection.setRequestProperty("Cookie", cookie);
            connection.setRequestProperty("Accept-Encoding", "gzip");
            if (body != null) {
                connection.setDoOutput(true);
                connection.setRequestProperty("Content-Type", "application/json");
                connection.getOutputStream().write(body.getBytes(StandardCharsets.UTF_8));
            }
            try (InputStream answer = connection.getInputStream()) {
                InputStream bytes = new ByteArrayInputStream(answer.readAllBytes());
                try (InputStream text = connection.getContentEncoding() == null ? bytes : new GZIPInputStream(bytes)) {
                    return new String(text.readNBytes(600), StandardCharsets.ISO_8859_1);
                }
            }
        } catch (IOException failure) {
            errors.incrementAndGet();
            return "";
        }
    }
}
