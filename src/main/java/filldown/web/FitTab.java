package filldown.web;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.benmanes.caffeine.cache.Cache;
import filldown.calc.Values;
import filldown.chart.Figures;
import filldown.chart.Plot;
import filldown.dynamics.Curve;
import filldown.fit.Fit;
import filldown.fit.Suggestion;
import filldown.lesson.GrowthModels;
import filldown.workbook.Refusal;
import filldown.workbook.Sheet;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the Fit tab asks for. It keeps nothing on the server: the form, and any estimates, travel in the address.
 *
 * @param rankings those made lately, by their data, as the table and the picture both need one
 */
record FitTab(Source source, Query query, Cache<String, List<GrowthModels.Candidate>> rankings) {
    private static final List<String> FIGURE_OPTIONS = List.of("_fit", "_best", "_growth", "_w", "sheet");

    Values values() {
        return source.values();
    }

    Sheet sheet() {
        return query.sheet(source.workbook());
    }

    /** The form as it was filled in, or else as the sheet suggests. */
    Optional<Fields> asked() {
        return query.text("_fit")
                .map(json -> Fields.parse(json.getBytes(StandardCharsets.UTF_8)))
                .or(() -> Suggestion.on(values(), sheet()).map(suggestion -> {
                    ObjectNode form = JsonNodeFactory.instance
                            .objectNode()
                            .put("sheet", sheet().name())
                            .put("observed", suggestion.observed().range().toString())
                            .put("model", suggestion.model().range().toString());
                    ArrayNode parameters = form.putArray("parameters");
                    suggestion.parameters().forEach(cell -> parameters.add(cell.toString()));
                    return new Fields(form);
                }));
    }

    Fit fit() {
        return RequestedFit.read(
                asked().orElseThrow(() -> new Refusal("Give the cells of the observations and of the model.")),
                values());
    }

    GrowthModels growth() {
        return new GrowthModels(
                values(), Fields.parseRanges(query.text("_growth").orElse(""), sheet().name()));
    }

    List<GrowthModels.Candidate> ranked() {
        GrowthModels models = growth();
        return rankings.get(
                Arrays.toString(models.data().xs())
                        + Arrays.toString(models.data().ys()),
                data -> models.ranked());
    }

    String figure(String name) {
        return source.address(
                "/fit/" + name + ".png", query.only(FIGURE_OPTIONS).with("_r", source.revision()));
    }

    Plot plot(String name) {
        if (name.equals("growth")) {
            GrowthModels models = growth();
            Map<String, Curve> curves = new LinkedHashMap<>();
            ranked().forEach(candidate -> curves.put(candidate.name(), candidate.curve()));
            return Figures.against("Growth models", models.headings(), models.data(), curves);
        }
        Fit fit = fit();
        if (name.equals("residuals")) {
            return Figures.residuals(new Curve(fit.times(), fit.residuals(fit.present())), fit.isLogarithmic());
        }
        double[] best = RequestedFit.estimates(query.text("_best").orElse(""), fit);
        if (name.matches("\\d\\d?") && Integer.parseInt(name) < best.length) {
            int index = Integer.parseInt(name);
            double error = fit.report(best).estimates().get(index).standardError();
            double size = best[index] == 0 ? 1 : Math.abs(best[index]);
            return Figures.profile(
                    fit.name(index),
                    fit.profile(best, index, error > 1e-6 * size ? Math.min(3 * error, size) : size / 5),
                    best[index]);
        }
        Map<String, Curve> curves = new LinkedHashMap<>();
        curves.put("fitted", new Curve(fit.times(), fit.model(best)));
        curves.put("the sheet now", new Curve(fit.times(), fit.model(fit.present())));
        return Figures.against("Before and after", List.of("", ""), new Curve(fit.times(), fit.observations()), curves);
    }
}
