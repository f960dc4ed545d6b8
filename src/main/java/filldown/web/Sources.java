package filldown.web;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import filldown.calc.Values;
import filldown.lesson.Catalogue;
import filldown.lesson.Lesson;
import filldown.store.Revision;
import filldown.store.Store;
import filldown.workbook.Edit;
import filldown.workbook.Refusal;
import filldown.workbook.Workbook;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the workbook behind an address, and keeps the values of those that were asked for lately. */
final class Sources {
    private static final String BLANK = "/new";

    /** The forms of {@link Source#path}. */
    static final List<String> PATHS = List.of("/lessons/{slug}", "/w/{id}", BLANK);

    /** In cells, each of which takes about 10 bytes. */
    private static final long CACHE_WEIGHT = 4_000_000;

    private static final int WEIGHT_OF_A_WORKBOOK = 2000;

    private final Store store;
    private final Catalogue catalogue;
    private final Cache<Source.Version, Values> calculated = Caffeine.newBuilder()
            .maximumWeight(CACHE_WEIGHT)
            .<Source.Version, Values>weigher((version, values) -> WEIGHT_OF_A_WORKBOOK + values.size())
            .build();

    Sources(Store store, Catalogue catalogue) {
        this.store = store;
        this.catalogue = catalogue;
    }

    /** The workbook at the request's address, with the values that the address sets. */
    Source open(Context request) {
        return open(request, Query.of(request).settings());
    }

    Source open(Context request, Query settings) {
        Map<String, String> path = request.pathParamMap();
        if (path.containsKey("id")) {
            return stored(revision(path.get("id")), settings);
        }
        return path.containsKey("slug") ? lesson(path.get("slug"), settings) : blank(settings);
    }

    Source blank(Query settings) {
        return source(BLANK, null, Workbook.blank(), settings);
    }

    Source lesson(String slug, Query settings) {
        Lesson lesson = catalogue
                .find(slug)
                .orElseThrow(() -> new Rejection(
                        HttpStatus.NOT_FOUND,
                        "There is no lesson named " + Refusal.quote(slug) + ". The home page lists them all."));
        return source("/lessons/" + slug, null, lesson.workbook(), settings);
    }

    Source stored(Revision revision, Query settings) {
        return source(Source.pathOf(revision.id()), revision, revision.workbook(), settings);
    }

    /** For a revision whose values are known already. */
    Source stored(Revision revision, Values values) {
        Source source = new Source(Source.pathOf(revision.id()), revision, Query.NONE, values);
        calculated.put(source.version(), values);
        return source;
    }

    Revision revision(String id) {
        return store.find(id)
                .orElseThrow(() -> new Rejection(
                        HttpStatus.NOT_FOUND,
                        "There is no workbook at this address. It may have been deleted, or the address cut short."));
    }

    private Source source(String path, @Nullable Revision stored, Workbook workbook, Query settings) {
        Source.Version version = new Source.Version(path, stored == null ? 0 : stored.number(), settings);
        Values values =
                calculated.get(version, key -> Values.of(new Edit.Adjust(settings.entries()).applyTo(workbook)));
        return new Source(path, stored, settings, values);
    }
}
