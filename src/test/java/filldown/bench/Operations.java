package filldown.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import filldown.Book;
import filldown.calc.Values;
import filldown.chart.Figures;
import filldown.chart.Plot;
import filldown.dynamics.Model;
import filldown.dynamics.Sweep;
import filldown.exchange.Opened;
import filldown.exchange.Reading;
import filldown.exchange.TextTable;
import filldown.exchange.XlsxExport;
import filldown.fit.Fit;
import filldown.fit.Pairing;
import filldown.fit.Unknown;
import filldown.lesson.Lessons;
import filldown.store.Secret;
import filldown.store.Store;
import filldown.web.Server;
import filldown.workbook.ChartDefinition;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.CookieManager;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;

/** Prints the figures in {@code docs/performance.md}. Each is a warm median, beside a plain yardstick from the same run. */
public final class Operations {
    private static final Duration WARM_UP = Duration.ofSeconds(2);
    private static final Duration MEASURE = Duration.ofSeconds(2);

    /** Keeps results in use, so that the compiler cannot drop the work. */
    private static volatile Object sink;

    private Operations() {}

    public static void main(String[] arguments) throws IOException {
        System.out.printf(
                "Java %s, %d cores%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
        scaling();
        editAndChart();
        analysis();
        opening();
        Book verhulst = Lessons.open("verhulst");
        report("The Verhulst fit of r and K", Double.NaN, () -> {
            Fit fit = new Fit(
                    verhulst.values(),
                    Pairing.of(verhulst.values(), verhulst.range("E7:E25"), verhulst.range("F7:F25")),
                    Stream.of("B2", "B3")
                            .map(verhulst::cell)
                            .map(Unknown::unbounded)
                            .toList(),
                    false);
            return fit.report(fit.search((share, rmse) -> true));
        });
    }

    private static void opening() {
        Random random = new Random(1);
        String data = Stream.generate(
                        () -> random.doubles(6).mapToObj(Double::toString).collect(Collectors.joining("\t")))
                .limit(20_000)
                .collect(Collectors.joining("\n"));
        Book book = Book.ricker(20).set("steps=20000");
        byte[] file = XlsxExport.of(
                book.apply(TextTable.of(data, Reading.ANY).at(book.cell("D5"))).values());
        report(
                "Opening %.1f MB with 40,000 formulas".formatted(file.length / 1e6),
                Double.NaN,
                () -> Opened.of(file, Reading.ANY));
    }

    private static void analysis() {
        List<Values> lessons = Lessons.CATALOGUE.lessons().stream()
                .map(lesson -> Values.of(lesson.workbook()))
                .collect(Collectors.toList());
        lessons.add(Lessons.open("ricker", "alpha=20").values());
        Function<Values, Object> analyse = values -> Model.main(values).map(Model::analyse);
        times(() -> lessons.stream().map(analyse).toList(), WARM_UP);
        Values slowest = Collections.max(
                lessons,
                Comparator.comparingDouble(values -> times(() -> analyse.apply(values), Duration.ofMillis(300))[0]));
        report("The slowest analysis: " + slowest.workbook().title(), Double.NaN, () -> analyse.apply(slowest));
        Book ricker = Book.ricker(20);
        report("A diagram of 1,000 values by 1,000 steps, with pictures", Double.NaN, () -> {
            Sweep sweep = Model.at(ricker.values(), ricker.cell("B9")).sweep(ricker.cell("B1"), 1, 25);
            Sweep.Diagram diagram = sweep.diagram(1000);
            return List.of(
                    Figures.attractors(sweep, diagram, "x").draw(540, 324, 2),
                    Figures.lyapunov(sweep, diagram).draw(540, 150, 2));
        });
    }

    /** With a running total beside the model. */
    private static void scaling() throws IOException {
        Map<String, Double> smallest = new HashMap<>();
        try (Store store = Store.in(Files.createTempDirectory(Path.of("target"), "benchmark"))) {
            for (int rows : new int[] {1000, 10_000, 100_000}) {
                Book book = Book.ricker(20)
                        .with("C5:C45 =SUM($B$5:B5)")
                        .chart("A4:B45", ChartDefinition.Style.BOTH)
                        .set("steps=" + rows);
                Map<String, Supplier<Object>> work = new LinkedHashMap<>();
                work.put("edit and recalculate", () -> book.with("B1 19").values());
                work.put("store", () -> store.create(book.workbook(), Secret.fresh(), Secret.fresh()));
                work.put(
                        "chart",
                        () -> Plot.of(book.workbook().chart(0), book.values()).draw(540, 320, 2));
                work.put("export", () -> XlsxExport.of(book.values()));
                work.forEach((name, one) -> smallest.putIfAbsent(
                        name, report(rows + " rows: " + name, smallest.getOrDefault(name, Double.NaN), one)));
                System.out.println(rows + " rows: " + allocated(work.get("edit and recalculate")) / 1000
                        + " kB allocated by an edit");
            }
        }
    }

    private static long allocated(Supplier<Object> work) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        sink = work.get();
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    private static void editAndChart() throws IOException {
        Path folder = Files.createTempDirectory(Path.of("target"), "benchmark");
        try (Store store = Store.in(folder);
                Server server = Server.start(store, Lessons.CATALOGUE, "127.0.0.1", 0, "", false)) {
            HttpClient client = HttpClient.newBuilder()
                    .cookieHandler(new CookieManager())
                    .version(HttpClient.Version.HTTP_1_1)
                    .build();
            Random random = new Random(1);
            Function<String, HttpRequest> edit = path -> HttpRequest.newBuilder(
                            server.address().resolve(path + "/edits"))
                    .POST(HttpRequest.BodyPublishers.ofString("{\"edits\":[{\"op\":\"set\",\"cell\":\"B1\",\"input\":\""
                            + (1 + 19 * random.nextDouble()) + "\"}]}"))
                    .build();
            String path = Jsoup.parse(send(client, edit.apply("/lessons/ricker")))
                    .select("#state")
                    .attr("data-path");
            Function<String, HttpRequest> get = address ->
                    HttpRequest.newBuilder(server.address().resolve(address)).build();
            double health = report("A request that does nothing", Double.NaN, () -> send(client, get.apply("/health")));
            report(
                    "Ricker: an edit, stored and rendered, and its chart",
                    health,
                    () -> send(client, edit.apply(path))
                            + send(client, get.apply(path + "/charts/0.png?_w=540&_h=320")));
        }
    }

    private static String send(HttpClient client, HttpRequest request) {
        HttpResponse<String> response =
                client.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
        assertThat(response.statusCode()).isEqualTo(200);
        return response.body();
    }

    /** Gives the median in milliseconds. */
    private static double report(String name, double yardstick, Supplier<Object> work) {
        times(work, WARM_UP);
        double[] times = times(work, MEASURE);
        double median = times[times.length / 2];
        String ratio = Double.isNaN(yardstick) ? "" : String.format(Locale.US, "%7.1f times", median / yardstick);
        System.out.printf(Locale.US, "%-60s %8.2f ms %s%n", name, median, ratio);
        return median;
    }

    private static double[] times(Supplier<Object> work, Duration duration) {
        DoubleStream.Builder times = DoubleStream.builder();
        long end = System.nanoTime() + duration.toNanos();
        for (long start = System.nanoTime(); start < end; start = System.nanoTime()) {
            sink = work.get();
            times.add((System.nanoTime() - start) / 1e6);
        }
        return times.build().sorted().toArray();
    }
}
