package filldown.web;

import filldown.dynamics.Analysis;
import filldown.dynamics.LinearSystem;
import filldown.dynamics.Model;
import filldown.dynamics.Portrait;
import filldown.formula.Decimals;
import filldown.workbook.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The Analysis tab.
 *
 * @param problem why there is no model, or why the rest does not apply to it
 */
record AnalysisView(
        @Nullable String problem,
        @Nullable Written model,
        @Nullable Findings findings) {
    private static final int LARGEST_MATRIX_SHOWN = 8;

    record Written(String cell, String description, List<String> equations, List<String> observations) {}

    record Findings(
            List<String> outlook,
            List<String> warnings,
            List<String> slope,
            List<Rest> equilibria,
            List<String> scope,
            List<String> linear,
            List<Matrix> matrices,
            List<Figure> portraits,
            @Nullable Integer cobwebSteps,
            @Nullable Along along) {}

    record Rest(String name, String stability, String reason, List<Matrix> jacobian) {}

    record Matrix(String title, List<List<String>> rows) {}

    record Figure(String address, String description) {}

    record Along(
            List<Choice> choices,
            String cell,
            String symbol,
            String from,
            String to,
            List<String> sentences,
            List<Figure> figures) {}

    record Choice(String cell, String symbol, boolean current) {}

    static AnalysisView of(AnalysisRequest request) {
        Model model = request.model();
        Written written = new Written(
                model.cell().toString(),
                model.description(),
                model.equations(),
                model.obstacle().isEmpty() ? List.of() : model.observations());
        return new AnalysisView(
                model.obstacle().orElse(null), written, model.obstacle().isEmpty() ? findings(request, model) : null);
    }

    private static Findings findings(AnalysisRequest request, Model model) {
        Analysis analysis = model.analyse();
        Optional<LinearSystem> linear = analysis.linear();
        List<Supplier<Portrait>> portraits = analysis.portraits(request.cobwebSteps());
        return new Findings(
                analysis.outlook(),
                analysis.warnings(),
                analysis.slope().stream().toList(),
                analysis.equilibria().stream()
                        .map(found -> new Rest(
                                analysis.name(found),
                                found.stability().toString(),
                                found.reason(),
                                linear.isPresent() ? List.of() : matrix("Jacobian", found.jacobian())))
                        .toList(),
                analysis.scope(),
                linear.map(LinearSystem::sentences).orElse(List.of()),
                linear.stream()
                        .flatMap(system -> Stream.concat(
                                matrix("Matrix", system.matrix()).stream(),
                                matrix("Elasticities", system.elasticities()).stream()))
                        .toList(),
                IntStream.range(0, portraits.size())
                        .mapToObj(index -> new Figure(
                                request.figure(Integer.toString(index)),
                                portraits.get(index).get().title() + ", which the sentences above describe."))
                        .toList(),
                analysis.hasCobweb() ? request.cobwebSteps() : null,
                request.input().map(input -> along(request, model, input)).orElse(null));
    }

    private static Along along(AnalysisRequest request, Model model, Model.Input input) {
        List<Choice> choices = model.inputs().stream()
                .map(other -> new Choice(other.cell().toString(), other.symbol(), other.equals(input)))
                .toList();
        List<String> sentences;
        List<Figure> figures = List.of();
        try {
            sentences = request.sweep().sentences();
            figures = List.of(
                    new Figure(
                            request.figure("diagram"),
                            "Bifurcation diagram: the long run against " + input.symbol() + "."),
                    new Figure(
                            request.figure("lyapunov"),
                            "The largest Lyapunov exponent against " + input.symbol() + "."));
        } catch (Refusal refusal) {
            sentences = List.of(String.valueOf(refusal.getMessage()));
        }
        return new Along(
                choices,
                input.cell().toString(),
                input.symbol(),
                request.query().text("_from").orElse(Decimals.exactText(input.from())),
                request.query().text("_to").orElse(Decimals.exactText(input.to())),
                sentences,
                figures);
    }

    private static List<Matrix> matrix(String title, List<List<Double>> rows) {
        if (rows.size() < 2 || rows.size() > LARGEST_MATRIX_SHOWN) {
            return List.of();
        }
        return List.of(new Matrix(
                title,
                rows.stream()
                        .map(row -> row.stream()
                                .map(entry -> Decimals.shortText(entry, 4).replaceFirst("^-", "−"))
                                .toList())
                        .toList()));
    }
}
