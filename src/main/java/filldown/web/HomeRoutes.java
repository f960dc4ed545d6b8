package filldown.web;

import filldown.lesson.Catalogue;
import filldown.store.Revision;
import filldown.store.Secret;
import filldown.store.Store;
import filldown.workbook.Edit;
import filldown.workbook.Limit;
import filldown.workbook.Workbook;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The home page, and what it does to the visitor's own workbooks. */
final class HomeRoutes {
    private static final String COPY = " (copy)";

    private record RecoveryView(@Nullable String link) {}

    private final Store store;
    private final Catalogue catalogue;
    private final Sources sources;
    private final Editing editing;
    private final Templates templates;
    private final Site site;

    HomeRoutes(Store store, Catalogue catalogue, Sources sources, Editing editing, Templates templates, Site site) {
        this.store = store;
        this.catalogue = catalogue;
        this.sources = sources;
        this.editing = editing;
        this.templates = templates;
        this.site = site;
    }

    void register(RoutesConfig routes) {
        routes.get("/", this::home);
        routes.get("/recover", request -> templates.send(request, "recover", new RecoveryView(null)));
        routes.post("/recover", this::recover);
        routes.post("/recovery-link", this::recoveryLink);
        routes.post("/w/{id}/rename", this::rename);
        routes.post("/w/{id}/duplicate", this::duplicate);
        routes.post("/w/{id}/delete", this::delete);
    }

    private void home(Context request) {
        List<Store.Summary> own = Site.owner(request).isPresent() ? store.list(site.remember(request)) : List.of();
        templates.send(
                request,
                "home",
                HomeView.of(
                        catalogue,
                        own,
                        Site.owner(request).map(store.shares()::list).orElse(List.of()),
                        Query.of(request).text("q").orElse("")));
    }

    private void recoveryLink(Context request) {
        request.header("Cache-Control", "no-store");
        templates.send(
                request,
                "recover",
                new RecoveryView(
                        site.link(request, "/recover#" + site.remember(request).text())));
    }

    private void recover(Context request) {
        String key = Objects.requireNonNullElse(request.formParam("key"), "")
                .replaceFirst(".*#", "")
                .strip();
        if (!Site.KEY_SHAPE.matcher(key).matches() || !store.transfer(Site.owner(request), new Secret(key))) {
            throw new Rejection(
                    HttpStatus.FORBIDDEN, "No workbook belongs to this recovery link. Check that it was copied whole.");
        }
        site.remember(request, new Secret(key));
        backToList(request);
    }

    private void rename(Context request) {
        editing.change(
                owned(request),
                Change.of(new Edit.Retitle(Objects.requireNonNullElse(request.formParam("title"), ""))));
        backToList(request);
    }

    private void duplicate(Context request) {
        Workbook workbook = sources.revision(request.pathParam("id")).workbook();
        String title =
                workbook.title().substring(0, Math.min(workbook.title().length(), Limit.TITLE.most() - COPY.length()));
        store.create(workbook.withTitle(title + COPY), Secret.fresh(), site.remember(request));
        backToList(request);
    }

    private void delete(Context request) {
        store.delete(owned(request).id());
        backToList(request);
    }

    private Revision owned(Context request) {
        Revision revision = sources.revision(request.pathParam("id"));
        Site.requireOwner(request, revision);
        return revision;
    }

    private static void backToList(Context request) {
        request.redirect("/#my-workbooks", HttpStatus.SEE_OTHER);
    }
}
