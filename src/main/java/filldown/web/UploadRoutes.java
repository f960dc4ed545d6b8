package filldown.web;

import filldown.calc.Values;
import filldown.exchange.Opened;
import filldown.exchange.Reading;
import filldown.exchange.TextTable;
import filldown.store.Secret;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.List;

/** Files that the pages send. A doubtful reading is asked about before anything is stored. */
final class UploadRoutes {
    /** @param address of the new workbook; empty while there are doubts */
    private record Answer(String address, List<String> remarks, List<Reading.Doubt> doubts, String text) {}

    private final Editing editing;
    private final Site site;

    UploadRoutes(Editing editing, Site site) {
        this.editing = editing;
        this.site = site;
    }

    void register(RoutesConfig routes) {
        routes.post("/open", this::open);
        routes.post("/table", this::table);
    }

    private void open(Context request) {
        Query query = Query.of(request);
        Opened opened = Uploads.open(Uploads.body(request), query);
        if (!opened.doubts().isEmpty() && query.text("_sure").isEmpty()) {
            request.json(new Answer("", List.of(), opened.doubts(), ""));
            return;
        }
        Source created = editing.create(Values.of(opened.workbook()), Secret.fresh(), site.remember(request));
        request.json(new Answer(created.path(), opened.remarks(), List.of(), ""));
    }

    /** Gives the table back as plain text with tabs and decimal points, which the page then pastes. */
    private void table(Context request) {
        Query query = Query.of(request);
        TextTable table = Opened.table(Uploads.body(request), Uploads.reading(query));
        request.json(new Answer(
                "", List.of(), query.text("_sure").isEmpty() ? table.doubts() : List.of(), table.plainText()));
    }
}
