package filldown.web;

import filldown.fit.Fit;
import filldown.fit.FitReport;
import filldown.fit.GoalSeek;
import filldown.fit.Pairing;
import filldown.formula.Decimals;
import filldown.formula.SheetCell;
import filldown.workbook.Parameter;
import filldown.workbook.Parameters;
import filldown.workbook.Refusal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The Fit tab.
 *
 * @param status how the sheet's present values fit
 */
record FitView(
        String observed,
        String model,
        boolean log,
        List<Choice> choices,
        @Nullable String problem,
        @Nullable String status,
        @Nullable String residuals,
        @Nullable Result result,
        @Nullable Ranking ranking,
        @Nullable Goal goal) {
    record Choice(String cell, String symbol, boolean varied, String min, String max) {}

    record Result(
            String estimates,
            List<String> warnings,
            List<Row> rows,
            String summary,
            String curves,
            List<String> profiles) {}

    record Row(String symbol, String value, String error, String interval) {}

    record Ranking(@Nullable String problem, String note, String picture, List<Ranked> models) {}

    record Ranked(String name, String equation, String aicc, String rmse, String warning) {}

    /** @param value empty where there is no solution */
    record Goal(String words, String cell, String value) {}

    static FitView of(FitTab tab) {
        Optional<Fields> asked = tab.asked();
        List<SheetCell> varied = asked.stream()
                .flatMap(fields -> fields.strings("parameters").stream())
                .map(cell -> Fields.parseCell(cell, tab.sheet().name()))
                .toList();
        List<Choice> choices = Parameters.of(tab.values().workbook()).stream()
                .map(parameter -> choice(parameter, varied.contains(parameter.cell()), asked))
                .toList();
        String problem = null;
        String status = null;
        Result result = null;
        try {
            status = asked.map(any -> status(tab.fit())).orElse(null);
            result = tab.query()
                    .text("_best")
                    .filter(any -> asked.isPresent())
                    .map(best -> result(tab, best))
                    .orElse(null);
        } catch (Refusal refusal) {
            problem = refusal.getMessage();
        }
        return new FitView(
                asked.map(fields -> fields.text("observed", "")).orElse(""),
                asked.map(fields -> fields.text("model", "")).orElse(""),
                asked.filter(fields -> fields.text("residuals", "").equals("log"))
                        .isPresent(),
                choices,
                problem,
                status,
                status == null ? null : tab.figure("residuals"),
                result,
                tab.query().text("_growth").map(any -> ranking(tab)).orElse(null),
                tab.query().text("_goal").map(goal -> goal(tab, goal)).orElse(null));
    }

    private static Choice choice(Parameter parameter, boolean varied, Optional<Fields> asked) {
        String cell = parameter.cell().toString();
        Optional<Fields> bounds = asked.filter(fields -> fields.has("bounds"))
                .map(fields -> fields.object("bounds"))
                .filter(all -> all.has(cell))
                .map(all -> all.object(cell));
        return new Choice(
                cell,
                parameter.symbol(),
                varied,
                bounds.map(own -> own.text("min", "")).orElse(""),
                bounds.map(own -> own.text("max", "")).orElse(""));
    }

    private static String status(Fit fit) {
        Pairing pairing = fit.pairing();
        double sse = fit.sse(fit.present());
        return (Double.isFinite(sse) && !pairing.pairs().isEmpty()
                        ? "SSE " + number(sse, 6) + ", RMSE "
                                + number(Math.sqrt(sse / pairing.pairs().size()), 5)
                        : "The model lacks some values")
                + " over " + pairing.pairs().size() + " points" + (pairing.byTime() ? ", matched by time." : ".")
                + (pairing.missing() > 0 ? " Skipped as missing: " + pairing.missing() + "." : "")
                + (pairing.unmatched() > 0
                        ? " Skipped, as the model has no row for them: " + pairing.unmatched() + "."
                        : "");
    }

    private static Result result(FitTab tab, String best) {
        Fit fit = tab.fit();
        FitReport report = fit.report(RequestedFit.estimates(best, fit));
        List<Row> rows = IntStream.range(0, report.estimates().size())
                .mapToObj(index -> {
                    FitReport.Estimate one = report.estimates().get(index);
                    return new Row(
                            fit.name(index),
                            number(one.value(), 7),
                            number(one.standardError(), 3),
                            Double.isNaN(one.low()) ? "–" : number(one.low(), 5) + " to " + number(one.high(), 5));
                })
                .toList();
        return new Result(
                best,
                report.warnings(),
                rows,
                "SSE " + number(report.sse(), 7) + " · RMSE " + number(report.rmse(), 5) + " · R² "
                        + number(report.rSquared(), 5) + " · AICc " + number(report.aicc(), 5),
                tab.figure("curves"),
                IntStream.range(0, rows.size())
                        .mapToObj(index -> tab.figure(Integer.toString(index)))
                        .toList());
    }

    private static Ranking ranking(FitTab tab) {
        try {
            return new Ranking(
                    null,
                    "The lowest AICc is best, and a difference below 2 is a tie. A step is "
                            + number(tab.growth().step(), 6) + " in the units of the times.",
                    tab.figure("growth"),
                    tab.ranked().stream()
                            .map(one -> new Ranked(
                                    one.name(),
                                    one.equation(),
                                    number(one.report().aicc(), 5),
                                    number(one.report().rmse(), 4),
                                    String.join(" ", one.report().warnings())))
                            .toList());
        } catch (Refusal refusal) {
            return new Ranking(refusal.getMessage(), "", "", List.of());
        }
    }

    private static Goal goal(FitTab tab, String json) {
        try {
            Fields goal = Fields.parse(json.getBytes(StandardCharsets.UTF_8));
            SheetCell changed = goal.cell("by", tab.sheet().name());
            double value =
                    GoalSeek.solve(tab.values(), goal.cell("cell", tab.sheet().name()), goal.number("value"), changed);
            return new Goal(
                    goal.text("cell") + " is " + goal.text("value") + " when " + changed.address() + " is "
                            + number(value, 10) + ".",
                    changed.toString(),
                    Decimals.exactText(value));
        } catch (Refusal refusal) {
            return new Goal(String.valueOf(refusal.getMessage()), "", "");
        }
    }

    private static String number(double value, int digits) {
        return Double.isFinite(value) ? Decimals.shortText(value, digits).replaceFirst("^-", "−") : "–";
    }
}
