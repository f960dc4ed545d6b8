package filldown.web;

import filldown.dynamics.Analysis;
import filldown.dynamics.Equilibrium;
import filldown.dynamics.LongRun;
import filldown.dynamics.Model;
import filldown.dynamics.Sweep;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@code GET /api/workbooks/{id}/analysis} answers. A number that is not finite is null. */
record AnalysisJson(
        String kind,
        List<String> variables,
        List<Rest> equilibria,
        Run longRun,
        @Nullable Linear linear,
        List<String> searched,
        List<String> warnings) {
    record Rest(
            List<Double> state,
            List<Equilibrium.Eigenvalue> eigenvalues,
            String stability,
            boolean oscillates,
            String reason) {}

    record Run(
            String kind, @Nullable Number period, @Nullable Double lyapunov, String reason) {}

    record Linear(double growthRate, @Nullable List<Double> stableDistribution, List<List<Double>> matrix) {}

    record Points(List<Point> points, boolean complete) {}

    record Point(String kind, double value, int period) {}

    static AnalysisJson of(Model model) {
        Analysis analysis = model.analyse();
        LongRun run = analysis.longRun();
        return new AnalysisJson(
                model.isFlow() ? "flow" : "map",
                model.variables(),
                analysis.equilibria().stream()
                        .map(found -> new Rest(
                                found.state(),
                                found.eigenvalues(),
                                found.stability().toString(),
                                found.oscillates(),
                                found.reason()))
                        .toList(),
                new Run(
                        run.kind().toString(),
                        period(run.period()),
                        Double.isFinite(run.lyapunov()) ? run.lyapunov() : null,
                        String.join(" ", analysis.outlook())),
                analysis.linear()
                        .filter(any -> !model.isFlow())
                        .map(linear -> new Linear(
                                linear.growthRate(),
                                linear.stableDistribution().isEmpty() ? null : linear.stableDistribution(),
                                linear.matrix()))
                        .orElse(null),
                analysis.scope(),
                analysis.warnings());
    }

    static Points of(Sweep sweep) {
        return new Points(
                sweep.bifurcations().stream()
                        .map(point -> new Point(point.kind().toString(), point.value(), point.period()))
                        .toList(),
                sweep.isComplete());
    }

    private static @Nullable Number period(double period) {
        if (period == Math.rint(period)) {
            return (int) period;
        }
        return Double.isNaN(period) ? null : period;
    }
}
