package filldown.web;

import filldown.lesson.Catalogue;
import filldown.lesson.Lesson;
import filldown.store.Revision;
import filldown.workbook.Edit;
import filldown.workbook.Refusal;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The page with the grid, the parts of it that follow an edit, and the edits that it sends. */
final class SheetRoutes {
    private record PageView(
            WorkbookView view,
            Lesson.@Nullable Text lesson,
            List<String> equations,
            @Nullable String exercise) {}

    private record PartsView(WorkbookView view) {}

    private final Catalogue catalogue;
    private final Sources sources;
    private final Editing editing;
    private final Templates templates;
    private final Site site;

    SheetRoutes(Catalogue catalogue, Sources sources, Editing editing, Templates templates, Site site) {
        this.catalogue = catalogue;
        this.sources = sources;
        this.editing = editing;
        this.templates = templates;
        this.site = site;
    }

    void register(RoutesConfig routes) {
        for (String path : Sources.PATHS) {
            routes.get(path, this::page);
            routes.get(path + "/parts", this::parts);
            routes.post(path + "/edits", this::edit);
        }
    }

    /** A link with a slip in it still opens, with its other values, and says what it left out. */
    private void page(Context request) {
        List<String> notices = new ArrayList<>();
        Source source = sources.open(request, Query.NONE);
        Query usable = Query.NONE;
        for (Map.Entry<String, String> setting :
                Query.of(request).settings().entries().entrySet()) {
            try {
                Edit adjust = new Edit.Adjust(Map.of(setting.getKey(), setting.getValue()));
                source.workbook().apply(List.of(adjust));
                notices.addAll(adjust.remarks());
                usable = usable.with(setting.getKey(), setting.getValue());
            } catch (Refusal refusal) {
                notices.add(refusal.getMessage() + " That part of the address was left out.");
                request.status(HttpStatus.BAD_REQUEST);
            }
        }
        Optional<Lesson> lesson = source.workbook().lesson().flatMap(catalogue::find);
        templates.send(
                request,
                "workbook",
                new PageView(
                        view(request, sources.open(request, usable), notices),
                        lesson.map(Lesson::text).orElse(null),
                        lesson.map(Lesson::equations).orElse(List.of()),
                        lesson.filter(any -> source.workbook().handout().isEmpty())
                                .map(own -> "/exercises/" + own.slug())
                                .orElse(null)));
    }

    /** Whoever does not own the workbook gets a copy with the change in it. */
    private void edit(Context request) {
        Source source = sources.open(request);
        Change change = Change.read(request.bodyAsBytes());
        Revision stored = source.stored();
        Source changed = stored != null && source.belongsTo(Site.owner(request))
                ? editing.change(stored, change.after(source.settings()))
                : editing.changeCopy(source, change, site.remember(request));
        WorkbookView view = WorkbookView.of(changed, Query.of(request), true, handout(changed, true), change.remarks());
        // The chart can then be drawn while the browser is still laying out the cells.
        Optional.ofNullable(view.chart()).ifPresent(chart -> request.header("X-Chart", chart.picture()));
        templates.send(request, "parts", new PartsView(view));
    }

    private void parts(Context request) {
        templates.send(request, "parts", new PartsView(view(request, sources.open(request), List.of())));
    }

    private WorkbookView view(Context request, Source source, List<String> notices) {
        boolean owned = source.belongsTo(Site.owner(request));
        return WorkbookView.of(source, Query.of(request), owned, handout(source, owned), notices);
    }

    private @Nullable HandoutView handout(Source source, boolean owned) {
        return source.workbook()
                .handout()
                .map(handout -> HandoutView.of(handout, owned, sources.newest(handout)))
                .orElse(null);
    }
}
