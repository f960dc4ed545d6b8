package filldown.chart;

import filldown.dynamics.Curve;
import filldown.dynamics.Portrait;
import filldown.dynamics.Sweep;
import filldown.workbook.ChartDefinition;
import filldown.workbook.ChartDefinition.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;

/** The pictures of an analysis and of a fit. */
public final class Figures {
    private static final int MARKER = 0xD55E00;

    private Figures() {}

    public static Plot of(Portrait portrait) {
        return Plot.of(
                portrait.title(),
                axis(portrait.xTitle(), portrait.low()[0], portrait.high()[0]),
                axis(portrait.yTitle(), portrait.low()[1], portrait.high()[1]),
                portrait.strokes().stream()
                        .map(stroke -> trace(stroke.name(), stroke.curve(), stroke.style(), stroke.colour()))
                        .toList());
    }

    /** The bifurcation diagram, with the sheet's own value marked. */
    public static Plot attractors(Sweep sweep, Sweep.Diagram diagram, String variable) {
        List<Trace> traces = sweep.showsBranches()
                ? List.of(
                        trace("stable", diagram.attractors(), Style.LINES, ChartDefinition.colour(0)),
                        trace("not stable", diagram.repellers(), Style.DASHED, ChartDefinition.colour(6)))
                : List.of(trace("", diagram.attractors(), Style.POINTS, ChartDefinition.colour(0)));
        return alongParameter(sweep, "", ChartDefinition.Axis.titled(variable), traces);
    }

    /** Its x axis lines up with that of {@link #attractors}. The narrow dips to minus infinity are cut off. */
    public static Plot lyapunov(Sweep sweep, Sweep.Diagram diagram) {
        double[] sorted = Arrays.stream(diagram.lyapunov().ys())
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double low = sorted.length == 0 ? -1 : Math.min(0, sorted[sorted.length / 40]);
        double high = sorted.length == 0 ? 1 : Math.max(0, sorted[sorted.length - 1]);
        Curve zero = new Curve(new double[] {sweep.from(), sweep.to()}, new double[2]);
        return alongParameter(
                sweep,
                sweep.symbol(),
                axis("Lyapunov", low, high + 0.1 * (high - low)),
                List.of(
                        trace("", zero, Style.DASHED, ChartDefinition.colour(6)),
                        trace("", diagram.lyapunov(), Style.LINES, ChartDefinition.colour(2))));
    }

    /** @param titles of the x and the y axis */
    public static Plot against(String title, List<String> titles, Curve data, Map<String, Curve> models) {
        List<Trace> traces = new ArrayList<>(List.of(trace("observed", data, Style.POINTS, ChartDefinition.colour(6))));
        models.forEach((name, curve) -> traces.add(trace(
                name,
                curve,
                traces.size() == 1 ? Style.LINES : Style.DASHED,
                ChartDefinition.colour(traces.size() - 1))));
        DoubleSummaryStatistics seen = Arrays.stream(data.ys()).summaryStatistics();
        double room = (seen.getMax() - seen.getMin()) / 3;
        // A poor guess can be off by many powers of ten, and would flatten everything else.
        return Plot.of(
                title,
                ChartDefinition.Axis.titled(titles.get(0)),
                axis(titles.get(1), seen.getMin() < 0 ? seen.getMin() - room : 0, seen.getMax() + room),
                traces);
    }

    public static Plot residuals(Curve residuals, boolean logarithmic) {
        return Plot.of(
                "",
                ChartDefinition.Axis.titled(""),
                ChartDefinition.Axis.titled(logarithmic ? "log residual" : "residual"),
                List.of(
                        trace("", residuals, Style.POINTS, ChartDefinition.colour(0)),
                        trace(
                                "",
                                new Curve(residuals.xs(), new double[residuals.xs().length]),
                                Style.DASHED,
                                ChartDefinition.colour(6))));
    }

    /** The RMSE against one parameter, with its estimate marked. */
    public static Plot profile(String symbol, Curve rmse, double estimate) {
        return Plot.of(
                        "",
                        ChartDefinition.Axis.titled(symbol),
                        ChartDefinition.Axis.titled("RMSE"),
                        List.of(trace("", rmse, Style.LINES, ChartDefinition.colour(0))))
                .markedAt(estimate, MARKER);
    }

    private static Plot alongParameter(Sweep sweep, String xTitle, ChartDefinition.Axis y, List<Trace> traces) {
        return Plot.of("", axis(xTitle, sweep.from(), sweep.to()), y, traces).markedAt(sweep.present(), MARKER);
    }

    private static ChartDefinition.Axis axis(String title, double min, double max) {
        return min < max && Double.isFinite(max - min)
                ? new ChartDefinition.Axis(title, false, min, max)
                : ChartDefinition.Axis.titled(title);
    }

    private static Trace trace(String name, Curve curve, Style style, int colour) {
        return new Trace(name, curve.xs(), curve.ys(), style, colour);
    }
}
