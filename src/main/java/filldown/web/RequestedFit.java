package filldown.web;

import filldown.calc.Values;
import filldown.fit.Fit;
import filldown.fit.FitReport;
import filldown.fit.Pairing;
import filldown.fit.Unknown;
import filldown.formula.SheetCell;
import filldown.formula.SheetRange;
import filldown.formula.TypedNumber;
import filldown.workbook.Edit;
import filldown.workbook.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A fit in JSON, as the route and the page both ask for it. */
final class RequestedFit {
    /** The fields of its request. */
    static final String FIELDS = "observed model parameters bounds residuals observedTime modelTime";

    record Answer(
            boolean converged,
            @Nullable Double sse,
            @Nullable Double rmse,
            @Nullable Double rSquared,
            @Nullable Double aicc,
            int points,
            int skipped,
            List<Estimate> parameters,
            List<String> warnings) {}

    record Estimate(
            String cell,
            String sheet,
            double value,
            @Nullable Double standardError,
            @Nullable Double low,
            @Nullable Double high) {}

    private RequestedFit() {}

    static Fit read(Fields fields, Values values) {
        String sheet = values.workbook()
                .sheet(fields.text("sheet", values.workbook().sheets().get(0).name()))
                .name();
        SheetRange observed = fields.range("observed", sheet);
        SheetRange model = fields.range("model", sheet);
        String residuals = fields.text("residuals", "plain");
        if (!residuals.matches("plain|log")) {
            throw new Refusal("“residuals” must be plain or log, not " + Refusal.quote(residuals) + ".");
        }
        List<String> cells = fields.strings("parameters");
        Optional<Fields> bounds = Optional.of("bounds")
                .filter(fields::has)
                .map(name -> fields.object(name).allowing(cells.toArray(String[]::new)));
        return new Fit(
                values,
                fields.has("observedTime") || fields.has("modelTime")
                        ? Pairing.byTime(
                                values,
                                observed,
                                model,
                                fields.range("observedTime", sheet),
                                fields.range("modelTime", sheet))
                        : Pairing.of(values, observed, model),
                cells.stream()
                        .map(cell -> unknown(
                                Fields.parseCell(cell, sheet),
                                bounds.filter(all -> all.has(cell))
                                        .map(all -> all.object(cell).allowing("min", "max"))))
                        .toList(),
                residuals.equals("log"));
    }

    private static Unknown unknown(SheetCell cell, Optional<Fields> bounds) {
        BiFunction<String, Double, Double> bound =
                (name, otherwise) -> bounds.filter(own -> !own.text(name, "").isBlank())
                        .map(own -> own.number(name))
                        .orElse(otherwise);
        return new Unknown(
                cell, bound.apply("min", Double.NEGATIVE_INFINITY), bound.apply("max", Double.POSITIVE_INFINITY));
    }

    /** The numbers of a fit, with commas between them. */
    static double[] estimates(String text, Fit fit) {
        double[] numbers = Stream.of(text.split(",", -1))
                .mapToDouble(
                        part -> TypedNumber.parse(part).map(TypedNumber::value).orElse(Double.NaN))
                .filter(Double::isFinite)
                .toArray();
        if (numbers.length != fit.unknowns().size()) {
            throw new Refusal("A number is needed for each parameter, with commas between them.");
        }
        return numbers;
    }

    static Edit applying(Fields edit, String sheet) {
        return workbook -> {
            Fit fit = read(edit, Values.of(workbook));
            fit.present();
            return fit.applied(estimates(edit.text("values"), fit));
        };
    }

    static Answer answer(Fit fit, FitReport report) {
        return new Answer(
                report.converged(),
                known(report.sse()),
                known(report.rmse()),
                known(report.rSquared()),
                known(report.aicc()),
                fit.pairing().pairs().size(),
                fit.pairing().missing() + fit.pairing().unmatched(),
                report.estimates().stream()
                        .map(one -> new Estimate(
                                one.cell().address().toString(),
                                one.cell().sheet(),
                                one.value(),
                                known(one.standardError()),
                                known(one.low()),
                                known(one.high())))
                        .toList(),
                report.warnings());
    }

    private static @Nullable Double known(double number) {
        return Double.isFinite(number) ? number : null;
    }
}
