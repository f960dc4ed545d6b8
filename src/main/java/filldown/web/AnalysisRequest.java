package filldown.web;

import filldown.dynamics.Model;
import filldown.dynamics.Sweep;
import filldown.workbook.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the Analysis tab asks for: a model, by a cell of it, and perhaps a parameter and its range. */
record AnalysisRequest(Source source, Query query, Model model) {
    /** The selected cell's model, or else the one shown last, or else the workbook's chief one. */
    static AnalysisRequest of(Source source, Query query) {
        String sheet = query.sheet(source.workbook()).name();
        Refusal first = null;
        for (String cell : Stream.of("_cell", "_last")
                .flatMap(name -> query.text(name).stream())
                .toList()) {
            try {
                return new AnalysisRequest(
                        source,
                        query,
                        Model.at(source.values(), Fields.parseRange(cell, sheet).cell(0)));
            } catch (Refusal refusal) {
                first = first == null ? refusal : first;
            }
        }
        Refusal reason = first == null
                ? new Refusal("There is no filled recurrence here yet. Write one step, and fill it down.")
                : first;
        return new AnalysisRequest(source, query, Model.main(source.values()).orElseThrow(() -> reason));
    }

    int cobwebSteps() {
        return query.integer("_steps", 20, 1, 200);
    }

    Optional<Model.Input> input() {
        return chosen().or(() -> model.inputs().stream().findFirst());
    }

    Sweep sweep() {
        Model.Input input =
                input().orElseThrow(() -> new Refusal("This rule has no constant in a cell of its own to sweep."));
        return model.sweep(input.cell(), query.number("_from", input.from()), query.number("_to", input.to()));
    }

    String figure(String name) {
        Query options =
                query.only(name.equals("0") ? List.of("_steps", "_w") : List.of("_parameter", "_from", "_to", "_w"));
        return source.address(
                "/analysis/" + name + ".png",
                options.with("_cell", model.cell()).with("_r", source.revision()));
    }

    private Optional<Model.Input> chosen() {
        return model.inputs().stream()
                .filter(input ->
                        query.text("_parameter").equals(Optional.of(input.cell().toString())))
                .findFirst();
    }
}
