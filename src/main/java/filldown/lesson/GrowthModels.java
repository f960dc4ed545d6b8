package filldown.lesson;

import filldown.calc.Values;
import filldown.dynamics.Curve;
import filldown.fit.Fit;
import filldown.fit.FitReport;
import filldown.fit.Pairing;
import filldown.fit.Unknown;
import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.formula.Decimals;
import filldown.formula.SheetRange;
import filldown.formula.Value;
import filldown.workbook.CellStyle;
import filldown.workbook.ChartDefinition;
import filldown.workbook.Edit;
import filldown.workbook.Parameter;
import filldown.workbook.Parameters;
import filldown.workbook.Refusal;
import filldown.workbook.SheetEdit;
import filldown.workbook.Steps;
import filldown.workbook.Workbook;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/** Tries the usual growth models on a series of counts. Each is built as a typed equation is, and fitted through its cells. */
public final class GrowthModels {
    private static final int MOST_STEPS = 1000;
    private static final int MOST_COUNTS = 1000;
    private static final int LEAST_COUNTS = 4;
    private static final Map<String, YamlNode> CANDIDATES = YamlNode.parse(
                    "../growth-models.yaml",
                    Catalogue.resource("/growth-models.yaml").orElseThrow())
            .entries();

    /** @param workbook the model's own sheet, with the estimates in it */
    public record Candidate(String name, String equation, FitReport report, Workbook workbook) {
        /** The fitted model against time. */
        public Curve curve() {
            Values values = Values.of(workbook);
            ChartDefinition.Series line = workbook.chart(0).series().get(1);
            Function<SheetRange, double[]> read =
                    cells -> IntStream.range(0, cells.range().rows())
                            .mapToDouble(row -> values.number(cells.cell(row)))
                            .toArray();
            return new Curve(read.apply(Objects.requireNonNull(line.x())), read.apply(line.y()));
        }
    }

    private final Values values;
    private final double[] times;
    private final double[] counts;
    private final List<String> headings;
    private final double step;

    /** @param selection times and counts, as they would be selected for a chart */
    public GrowthModels(Values values, List<SheetRange> selection) {
        ChartDefinition chart = ChartDefinition.of(
                values.workbook().sheet(selection.get(0).sheet()),
                selection.stream().map(SheetRange::range).toList(),
                ChartDefinition.Style.POINTS);
        SheetRange x = chart.series().get(0).x();
        SheetRange y = chart.series().get(0).y();
        if (x == null || chart.series().size() > 1) {
            throw new Refusal("Select two columns: the times, and the counts.");
        }
        List<Integer> rows = IntStream.range(0, (int) y.range().size())
                .filter(row -> Double.isFinite(values.number(x.cell(row)) + values.number(y.cell(row))))
                .boxed()
                .sorted(Comparator.comparingDouble(row -> values.number(x.cell(row))))
                .toList();
        this.values = values;
        this.times =
                rows.stream().mapToDouble(row -> values.number(x.cell(row))).toArray();
        this.counts =
                rows.stream().mapToDouble(row -> values.number(y.cell(row))).toArray();
        this.headings = List.of(
                chart.x().title().isEmpty() ? "time" : chart.x().title(),
                chart.y().title().isEmpty() ? "count" : chart.y().title());
        if (Arrays.stream(times).distinct().count() < LEAST_COUNTS
                || rows.size() > MOST_COUNTS
                || StatUtils.min(counts) < 0
                || StatUtils.max(counts) == 0) {
            throw new Refusal("Growth models need from " + LEAST_COUNTS
                    + " to 1,000 counts at different times, none of them negative.");
        }
        this.step = commonStep();
    }

    public Curve data() {
        return new Curve(times, counts);
    }

    /** The titles of the times and of the counts. */
    public List<String> headings() {
        return headings;
    }

    /** The time that one step of each model stands for. */
    public double step() {
        return step;
    }

    /** The best AICc first. Fits that did not converge come last. */
    public List<Candidate> ranked() {
        return CANDIDATES.keySet().stream()
                .map(this::fitted)
                .sorted(Comparator.<Candidate, Boolean>comparing(
                                one -> !one.report().converged())
                        .thenComparingDouble(one -> one.report().aicc())
                        .thenComparingDouble(one -> one.report().sse()))
                .toList();
    }

    /** The workbook with the fitted model of this name on a new sheet. */
    public Workbook added(String name) {
        Workbook workbook = values.workbook();
        Workbook own = fitted(name).workbook();
        Workbook renamed = new SheetEdit.Rename(own.sheets().get(0).name(), workbook.freeSheetName(name)).applyTo(own);
        Set<String> taken =
                Parameters.of(workbook).stream().map(Parameter::name).collect(Collectors.toSet());
        Stream<Parameter> parameters = renamed.declaredParameters().stream()
                .map(parameter -> new Parameter(
                        taken.contains(parameter.name())
                                ? parameter.cell().sheet() + " " + parameter.name()
                                : parameter.name(),
                        parameter.symbol(),
                        parameter.meaning(),
                        parameter.cell(),
                        Parameter.Slider.around(
                                renamed.sheets()
                                                        .get(0)
                                                        .constant(
                                                                parameter
                                                                        .cell()
                                                                        .address()
                                                                        .row(),
                                                                1)
                                                instanceof Value.Num number
                                        ? number.value()
                                        : 0)));
        return workbook.withSheets(Stream.concat(workbook.sheets().stream(), renamed.sheets().stream())
                        .toList())
                .withParameters(Stream.concat(workbook.declaredParameters().stream(), parameters)
                        .toList())
                .withCharts(Stream.concat(workbook.charts().stream(), renamed.charts().stream())
                        .toList());
    }

    /** The longest step that every time lies on, by Euclid's method, unless that would take too many steps. */
    private double commonStep() {
        double span = times[times.length - 1] - times[0];
        double common = span;
        for (double time : times) {
            for (double rest = time - times[0]; rest > 1e-7 * span; ) {
                double next = Math.abs(Math.IEEEremainder(common, rest));
                common = rest;
                rest = next;
            }
        }
        return new BigDecimal(span / Math.min(MOST_STEPS, Math.rint(span / common)), new MathContext(12)).doubleValue();
    }

    private Candidate fitted(String name) {
        EquationModel model = EquationModel.parse(Optional.ofNullable(CANDIDATES.get(name))
                .orElseThrow(() -> new Refusal("There is no growth model named " + Refusal.quote(name) + ". Use "
                        + String.join(", ", CANDIDATES.keySet()) + "."))
                .text());
        int steps = (int) Math.round((times[times.length - 1] - times[0]) / step);
        Values start = Values.of(withData(name, model.workbook(guesses(steps), EquationModel.Scheme.EULER), steps));
        ChartDefinition.Series points = start.workbook().chart(0).series().get(0);
        CellRange observed = points.y().range();
        SheetRange beside = new SheetRange(
                points.y().sheet(),
                new CellRange(observed.top(), observed.left() + 1, observed.bottom(), observed.left() + 1));
        Fit fit = new Fit(
                start,
                Pairing.of(start, points.y(), beside),
                start.workbook().declaredParameters().stream()
                        .map(parameter -> Unknown.unbounded(parameter.cell()))
                        .toList(),
                false);
        double[] best = fit.search((share, rmse) -> share < 0.1);
        return new Candidate(name, model.typeset().get(0), fit.report(best), fit.applied(best));
    }

    /** The rate of the first half, and a capacity a little beyond where the counts are heading. */
    private Map<String, String> guesses(int steps) {
        double[] positive = Arrays.stream(counts).filter(count -> count > 0).toArray();
        double rate = Math.log(positive[positive.length / 2] / positive[0]) / Math.max(1, steps / 2);
        double capacity = rate < 0 ? 0.8 * StatUtils.min(positive) : 1.2 * StatUtils.max(positive);
        return Map.of(
                "P0",
                Decimals.exactText(positive[0]),
                "r",
                Decimals.exactText(Math.min(0.5, Math.abs(rate) + 0.1 / steps)),
                "K",
                Decimals.exactText(capacity));
    }

    private Workbook withData(String name, Workbook built, int steps) {
        Workbook workbook = new Edit.Adjust(Map.of(Steps.NAME, Integer.toString(steps))).applyTo(built);
        SheetRange model = workbook.chart(0).series().get(0).y();
        int top = model.range().top() + 1;
        int last = top + counts.length - 1;
        Function<String, SheetRange> cells =
                range -> SheetRange.parse(range.formatted(top - 1, top, last, top + steps), model.sheet())
                        .orElseThrow();
        String column = model.asFormula().print(CellAddress.A1).replaceFirst("^.*!", "");
        Layout layout = new Layout(workbook.withCharts(List.of()).withTables(List.of()))
                .type(
                        cells.apply("E1"),
                        List.of(List.of(
                                "a step is",
                                Decimals.exactText(step),
                                "",
                                "SSE",
                                "=SUM(I%d:I%d)".formatted(top, last))))
                .type(
                        cells.apply("C%1$d"),
                        List.of(List.of(
                                "'" + headings.get(0),
                                "",
                                "'" + headings.get(0),
                                "observed",
                                "model",
                                "residual",
                                "squared")))
                .numbers(cells.apply("E%2$d:E%3$d"), times)
                .numbers(cells.apply("F%2$d:F%3$d"), counts)
                .type(cells.apply("C%2$d:C%4$d"), List.of(List.of("=$E$%d+A%1$d*$F$1".formatted(top))))
                .type(
                        cells.apply("G%2$d:I%3$d"),
                        List.of(List.of(
                                "=INDEX(%s,ROUND((E%d-$E$%2$d)/$F$1,0)+1)".formatted(column, top),
                                "=F%d-G%1$d".formatted(top),
                                "=H%d^2".formatted(top))))
                .mark(cells.apply("C%1$d"), CellStyle.Role.HEADING)
                .mark(cells.apply("E%1$d:I%1$d"), CellStyle.Role.HEADING)
                .widen(cells.apply("D:D"), 3);
        return layout.chart(chart(
                        name,
                        cells.apply("E%2$d:E%3$d"),
                        cells.apply("F%2$d:F%3$d"),
                        cells.apply("C%2$d:C%4$d"),
                        model))
                .workbook();
    }

    private ChartDefinition chart(
            String name, SheetRange observedTimes, SheetRange observed, SheetRange modelTimes, SheetRange model) {
        return new ChartDefinition(
                name + " growth",
                model.sheet(),
                ChartDefinition.Axis.titled(headings.get(0)),
                ChartDefinition.Axis.titled(headings.get(1)),
                true,
                List.of(
                        new ChartDefinition.Series(
                                "observed", null, observedTimes, observed, ChartDefinition.Style.POINTS),
                        new ChartDefinition.Series("model", null, modelTimes, model, ChartDefinition.Style.LINES)));
    }
}
