package filldown.web;

import filldown.chart.Figures;
import filldown.chart.Picture;
import filldown.dynamics.Model;
import filldown.dynamics.Portrait;
import filldown.dynamics.Sweep;
import filldown.formula.SheetCell;
import filldown.workbook.Refusal;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The analysis as JSON, as the tab on the page, and as pictures. */
final class AnalysisRoutes {
    private static final int DIAGRAM_COLUMNS = 1000;
    private static final int LYAPUNOV_HEIGHT = 150;

    private final Sources sources;
    private final Templates templates;
    private final Pictures pictures;

    AnalysisRoutes(Sources sources, Templates templates, Pictures pictures) {
        this.sources = sources;
        this.templates = templates;
        this.pictures = pictures;
    }

    void register(RoutesConfig routes) {
        routes.get("/api/workbooks/{id}/analysis", this::analysis);
        routes.get("/api/workbooks/{id}/bifurcations", this::bifurcations);
        for (String path : Sources.PATHS) {
            routes.get(path + "/analysis", this::tab);
            routes.get(
                    path + "/analysis/{figure}.png",
                    request -> request.contentType("image/png")
                            .result(figure(request).png()));
            routes.get(
                    path + "/analysis/{figure}.json",
                    request -> request.json(figure(request).frame()));
        }
    }

    private void analysis(Context request) {
        Model model = model(sources.open(request, Query.NONE), Query.of(request));
        request.json(Rejection.unprocessable(() -> AnalysisJson.of(model)));
    }

    private void bifurcations(Context request) {
        Source source = sources.open(request, Query.NONE);
        Query query = Query.of(request);
        Model model = model(source, query);
        String name =
                query.text("parameter").orElseThrow(() -> new Refusal("Name the cell to sweep, as in parameter=B1."));
        SheetCell cell = source.cell(name, query);
        Optional<Model.Input> input =
                model.inputs().stream().filter(any -> any.cell().equals(cell)).findFirst();
        double from = query.number("from", input.map(Model.Input::from).orElse(0.0));
        double to = query.number("to", input.map(Model.Input::to).orElse(1.0));
        request.json(Rejection.unprocessable(() -> AnalysisJson.of(model.sweep(cell, from, to))));
    }

    private static Model model(Source source, Query query) {
        Optional<SheetCell> cell = query.text("cell").map(text -> source.cell(text, query));
        return Rejection.unprocessable(() -> cell.map(given -> Model.at(source.values(), given))
                .or(() -> Model.main(source.values()))
                .orElseThrow(
                        () -> new Refusal("No filled recurrence was found. Name one of its cells, as in cell=B6.")));
    }

    private void tab(Context request) {
        Source source = sources.open(request);
        AnalysisView view;
        try {
            view = AnalysisView.of(AnalysisRequest.of(source, Query.of(request)));
        } catch (Refusal refusal) {
            view = new AnalysisView(refusal.getMessage(), null, null);
        }
        templates.send(request, "analysis", view);
    }

    private Picture figure(Context request) {
        Source source = sources.open(request);
        Query query = Query.of(request);
        String name = request.pathParam("figure");
        int width = PictureSize.of(query).width();
        PictureSize size = new PictureSize(width, Math.max(240, width * 3 / 5));
        if (name.equals("diagram") || name.equals("lyapunov")) {
            return pictures.all(source, "sweep" + query, () -> sweep(AnalysisRequest.of(source, query), size))
                    .get(name.equals("diagram") ? 0 : 1);
        }
        return pictures.one(source, "portrait " + name + query, () -> {
            AnalysisRequest asked = AnalysisRequest.of(source, query);
            List<Supplier<Portrait>> portraits = asked.model().analyse().portraits(asked.cobwebSteps());
            if (!name.matches("\\d") || Integer.parseInt(name) >= portraits.size()) {
                throw new Rejection(
                        HttpStatus.NOT_FOUND, "This model has no such picture. Open its Analysis tab again.");
            }
            return size.draw(Figures.of(portraits.get(Integer.parseInt(name)).get()));
        });
    }

    private static List<Picture> sweep(AnalysisRequest asked, PictureSize size) {
        Sweep sweep = asked.sweep();
        Sweep.Diagram diagram = sweep.diagram(DIAGRAM_COLUMNS);
        return List.of(
                size.draw(Figures.attractors(
                        sweep, diagram, asked.model().variables().get(0))),
                new PictureSize(size.width(), LYAPUNOV_HEIGHT).draw(Figures.lyapunov(sweep, diagram)));
    }
}
