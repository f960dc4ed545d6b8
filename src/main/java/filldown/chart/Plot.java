package filldown.chart;

import filldown.calc.Values;
import filldown.formula.Decimals;
import filldown.workbook.ChartDefinition;
import filldown.workbook.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A chart with its numbers filled in. */
public final class Plot {
    private final String title;
    private final ChartDefinition.Axis x;
    private final ChartDefinition.Axis y;
    private final boolean gridlines;
    private final List<Trace> traces;
    private final List<String> omissions;
    private final @Nullable Mark mark;

    /** A vertical line. */
    record Mark(double x, int colour) {}

    private Plot(
            String title,
            ChartDefinition.Axis x,
            ChartDefinition.Axis y,
            boolean gridlines,
            List<Trace> traces,
            List<String> omissions,
            @Nullable Mark mark) {
        this.mark = mark;
        this.title = title;
        this.x = x;
        this.y = y;
        this.gridlines = gridlines;
        this.traces = List.copyOf(traces);
        this.omissions = List.copyOf(omissions);
    }

    public static Plot of(ChartDefinition chart, Values values) {
        SeriesReader reader = new SeriesReader(chart, values);
        List<Trace> traces = new ArrayList<>(
                IntStream.range(0, chart.series().size()).mapToObj(reader::read).toList());
        for (int index = 0; index < chart.series().size(); index++) {
            Trace data = traces.get(index);
            Optional.ofNullable(chart.series().get(index).trend())
                    .flatMap(trend -> Trendline.through(data, trend))
                    .ifPresent(traces::add);
        }
        return new Plot(chart.title(), chart.x(), chart.y(), chart.gridlines(), traces, reader.omissions(), null);
    }

    /** One series of a chart, as each of several named sets of values has it: the first that differs between them. */
    public static Plot comparing(ChartDefinition chart, List<Map.Entry<String, Values>> sets) {
        List<List<Trace>> read = sets.stream()
                .map(set ->
                        of(set.getValue().workbook().chart(0), set.getValue()).traces())
                .toList();
        int series = IntStream.range(0, chart.series().size())
                .filter(index -> read.stream()
                        .anyMatch(traces -> !Arrays.equals(
                                traces.get(index).ys(), read.get(0).get(index).ys())))
                .findFirst()
                .orElse(0);
        return of(
                chart.title(),
                chart.x(),
                chart.y(),
                IntStream.range(0, sets.size())
                        .mapToObj(index -> {
                            Trace trace = read.get(index).get(series);
                            return trace.restyled(
                                    sets.get(index).getKey(),
                                    trace.style() == ChartDefinition.Style.DASHED
                                            ? ChartDefinition.Style.LINES
                                            : trace.style(),
                                    ChartDefinition.colour(index));
                        })
                        .toList());
    }

    static Plot of(String title, ChartDefinition.Axis x, ChartDefinition.Axis y, List<Trace> traces) {
        return new Plot(title, x, y, true, traces, List.of(), null);
    }

    /** Marked plots also leave a fixed room for the y labels, so that two of them line up. */
    Plot markedAt(double place, int colour) {
        return new Plot(title, x, y, gridlines, traces, omissions, new Mark(place, colour));
    }

    /** Loads the font and the drawing code, so that a machine which lacks them says so before it serves anyone. */
    public static void prepare() {
        // Java 2D would keep a renderer of half a megabyte for each of the server's threads.
        System.setProperty("sun.java2d.renderer.useThreadLocal", "false");
        // Four samples down a pixel smooth a line as well as eight do, in half the time.
        System.setProperty("sun.java2d.renderer.subPixel_log2_Y", "2");
        try {
            Trace trace = new Trace("α", new double[] {0, 1}, new double[] {0, 1}, ChartDefinition.Style.BOTH, 0);
            ChartDefinition.Axis axis = ChartDefinition.Axis.titled("x₀");
            of("α", axis, axis, List.of(trace)).draw(400, 300, 1);
        } catch (LinkageError | InternalError | IllegalStateException missing) {
            throw new Refusal("Java cannot draw text on this machine, so there would be no charts. Install FreeType and"
                    + " Fontconfig. On Debian or Ubuntu: apt-get install libfreetype6 fontconfig libharfbuzz0b");
        }
    }

    /** Sentences that say which points are not shown, and why. */
    public List<String> omissions() {
        return omissions;
    }

    /** The chart in words, for those who cannot see it. */
    public String description() {
        StringJoiner words = new StringJoiner(" ");
        words.add((title.isEmpty() ? "Chart" : title) + ":");
        words.add(orElse(y.title(), "y") + " against " + orElse(x.title(), "x") + ".");
        traces.stream()
                .filter(trace -> !trace.name().isEmpty())
                .map(Plot::describe)
                .forEach(words::add);
        return words.toString();
    }

    private static String describe(Trace trace) {
        double[] ys = trace.points().mapToDouble(trace::y).toArray();
        if (ys.length == 0) {
            return trace.name() + " has no points.";
        }
        String lowest = Decimals.shortText(Arrays.stream(ys).min().orElseThrow(), 4);
        String highest = Decimals.shortText(Arrays.stream(ys).max().orElseThrow(), 4);
        if (lowest.equals(highest)) {
            return trace.name() + " stays at " + lowest + ".";
        }
        return "%s goes from %s to %s in %d points, between %s and %s."
                .formatted(
                        trace.name(),
                        Decimals.shortText(ys[0], 4),
                        Decimals.shortText(ys[ys.length - 1], 4),
                        ys.length,
                        lowest,
                        highest);
    }

    private static String orElse(String text, String otherwise) {
        return text.isEmpty() ? otherwise : text;
    }

    /** A picture of {@code width} by {@code height} CSS pixels, with {@code density} real pixels to each. */
    public Picture draw(int width, int height, int density) {
        return new Painting(this).draw(width, height, density);
    }

    /** For each series, where its points lie in a picture of this plot, as their left and top. A gap has NaN. */
    public List<double[][]> places(Picture picture) {
        Painting painting = new Painting(this);
        return IntStream.range(0, traces.size())
                .mapToObj(series -> painting.places(series, picture.frame()))
                .toList();
    }

    Optional<Mark> mark() {
        return Optional.ofNullable(mark);
    }

    String title() {
        return title;
    }

    ChartDefinition.Axis x() {
        return x;
    }

    ChartDefinition.Axis y() {
        return y;
    }

    boolean gridlines() {
        return gridlines;
    }

    List<Trace> traces() {
        return traces;
    }
}
