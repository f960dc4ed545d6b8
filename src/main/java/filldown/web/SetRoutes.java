package filldown.web;

import filldown.calc.Values;
import filldown.chart.Plot;
import filldown.dynamics.Model;
import filldown.exchange.SetTable;
import filldown.workbook.Edit;
import filldown.workbook.Parameter;
import filldown.workbook.ParameterSet;
import filldown.workbook.Parameters;
import filldown.workbook.Workbook;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The Sets tab: the list, the comparison, and the CSV. */
final class SetRoutes {
    private static final int MOST_COMPARED = 7;

    private record SetsView(
            List<Entry> sets,
            String csv,
            List<String> symbols,
            List<Compared> compared,
            @Nullable String picture) {}

    private record Entry(String name, String title, String note, boolean chosen) {}

    private record Compared(String title, List<String> numbers, String longRun) {}

    private final Sources sources;
    private final Templates templates;
    private final Pictures pictures;

    SetRoutes(Sources sources, Templates templates, Pictures pictures) {
        this.sources = sources;
        this.templates = templates;
        this.pictures = pictures;
    }

    void register(RoutesConfig routes) {
        for (String path : Sources.PATHS) {
            routes.get(path + "/sets", this::tab);
            routes.get(path + "/sets/compared.png", this::picture);
            routes.get(path + "/sets/all.csv", request -> {
                Workbook workbook = sources.open(request).workbook();
                DownloadRoutes.attach(
                        request, SetTable.csv(workbook), DownloadRoutes.CSV, workbook.title() + " - sets", ".csv");
            });
        }
    }

    private void tab(Context request) {
        Source source = sources.open(request);
        Query query = Query.of(request);
        Workbook workbook = source.workbook();
        Map<ParameterSet, Values> chosen = chosen(workbook, query);
        List<Parameter> parameters = Parameters.of(workbook);
        List<Parameter> differing = parameters.stream()
                .filter(parameter -> chosen.size() == 1
                        || chosen.values().stream()
                                        .map(values -> values.get(parameter.cell()))
                                        .distinct()
                                        .count()
                                > 1)
                .toList();
        templates.send(
                request,
                "sets",
                new SetsView(
                        workbook.sets().stream()
                                .map(set -> new Entry(set.name(), set.title(), set.note(), chosen.containsKey(set)))
                                .toList(),
                        source.address("/sets/all.csv"),
                        differing.stream().map(Parameter::symbol).toList(),
                        chosen.entrySet().stream()
                                .map(set -> new Compared(
                                        set.getKey().title(),
                                        differing.stream()
                                                .map(parameter -> set.getValue().text(parameter.cell()))
                                                .toList(),
                                        longRun(set.getValue())))
                                .toList(),
                        chosen.isEmpty() || workbook.charts().isEmpty()
                                ? null
                                : source.address(
                                        "/sets/compared.png",
                                        query.only(List.of("_compare", "_w")).with("_r", source.revision()))));
    }

    private void picture(Context request) {
        Source source = sources.open(request);
        Query query = Query.of(request);
        request.contentType("image/png")
                .result(pictures.one(
                                source,
                                "sets" + query,
                                () -> new PictureSize(PictureSize.of(query).width(), 300)
                                        .draw(Plot.comparing(
                                                source.workbook().chart(0),
                                                chosen(source.workbook(), query).entrySet().stream()
                                                        .map(set -> Map.entry(
                                                                set.getKey().title(), set.getValue()))
                                                        .toList())))
                        .png());
    }

    private static Map<ParameterSet, Values> chosen(Workbook workbook, Query query) {
        List<String> names = List.of(query.text("_compare").orElse("").split(",", -1));
        Map<ParameterSet, Values> chosen = new LinkedHashMap<>();
        workbook.sets().stream()
                .filter(set -> names.contains(set.name()))
                .limit(MOST_COMPARED)
                .forEach(set ->
                        chosen.put(set, Values.of(new Edit.Adjust(Map.of("set", set.name())).applyTo(workbook))));
        return chosen;
    }

    private static String longRun(Values values) {
        return Model.main(values)
                .filter(model -> model.obstacle().isEmpty())
                .map(model -> model.analyse().longRun().reason())
                .orElse("");
    }
}
