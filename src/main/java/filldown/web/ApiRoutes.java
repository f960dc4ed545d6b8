package filldown.web;

import filldown.calc.Values;
import filldown.exchange.Opened;
import filldown.formula.CellRange;
import filldown.formula.FunctionCatalogue;
import filldown.formula.SheetRange;
import filldown.lesson.Catalogue;
import filldown.store.Revision;
import filldown.store.Secret;
import filldown.store.Store;
import filldown.workbook.Edit;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Map;

/** The JSON routes for lessons, functions and workbooks. */
final class ApiRoutes {
    private record LessonEntry(String slug, String title) {}

    private record Created(String id, String key, long revision, List<String> warnings) {}

    private record Edited(long revision, List<String> warnings) {}

    private final Store store;
    private final Catalogue catalogue;
    private final Sources sources;
    private final Editing editing;

    ApiRoutes(Store store, Catalogue catalogue, Sources sources, Editing editing) {
        this.store = store;
        this.catalogue = catalogue;
        this.sources = sources;
        this.editing = editing;
    }

    void register(RoutesConfig routes) {
        routes.get("/health", this::health);
        // Javalin would answer a load balancer's HEAD with 200 without asking the database.
        routes.head("/health", this::health);
        routes.get("/api/lessons", this::lessons);
        routes.get("/api/functions", request -> request.json(Map.of("functions", FunctionCatalogue.entries())));
        routes.post("/api/workbooks", this::create);
        routes.get("/api/workbooks/{id}", request -> request.json(WorkbookJson.of(sources.open(request, Query.NONE))));
        routes.get("/api/workbooks/{id}/cells", this::cells);
        routes.get("/api/workbooks/{id}/hints", this::hints);
        routes.post("/api/workbooks/{id}/edits", this::edit);
    }

    private void health(Context request) {
        store.check();
        request.json(Map.of("status", "ok"));
    }

    private void lessons(Context request) {
        request.json(Map.of(
                "lessons",
                catalogue.lessons().stream()
                        .map(lesson -> new LessonEntry(lesson.slug(), lesson.title()))
                        .toList()));
    }

    private void create(Context request) {
        Query query = Query.of(request);
        byte[] file = Uploads.body(request);
        if (file.length > 0 || query.text("name").isPresent()) {
            Opened opened = Uploads.open(file, query);
            store(request, Values.of(opened.workbook()), Uploads.warnings(opened));
            return;
        }
        Source start;
        if (query.entries().containsKey("share")) {
            start = sources.shared(sources.share(request, query.text("share").orElse("")), query.settings());
        } else {
            start = query.entries().containsKey("lesson")
                    ? sources.lesson(query.text("lesson").orElse(""), query.settings())
                    : sources.blank(query.settings());
        }
        store(request, start.values(), new Edit.Adjust(start.settings().entries()).remarks());
    }

    private void store(Context request, Values values, List<String> warnings) {
        Secret key = Secret.fresh();
        Source created = editing.create(values, key, Site.owner(request).orElse(key));
        request.status(HttpStatus.CREATED).header("Location", "/api/workbooks/" + created.id());
        request.json(new Created(created.id(), key.text(), created.revision(), warnings));
    }

    private void cells(Context request) {
        Source source = sources.open(request, Query.NONE);
        Query query = Query.of(request);
        String sheet = query.sheet(source.workbook()).name();
        SheetRange range = query.text("range")
                .map(text -> Fields.parseRange(text, sheet))
                .orElse(new SheetRange(sheet, CellRange.WHOLE_SHEET));
        request.contentType("application/json").result(CellsJson.of(source.values(), range));
    }

    private void hints(Context request) {
        Source source = sources.open(request, Query.NONE);
        request.json(
                Map.of("hints", HintView.on(source.values(), Query.of(request).sheet(source.workbook()))));
    }

    private void edit(Context request) {
        Revision revision = sources.revision(request.pathParam("id"));
        Site.requireOwner(request, revision);
        Change change = Change.read(request.bodyAsBytes());
        request.json(new Edited(editing.change(revision, change).revision(), change.remarks()));
    }
}
