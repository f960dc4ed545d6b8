package filldown.web;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import filldown.calc.Values;
import filldown.lesson.Catalogue;
import filldown.lesson.Lesson;
import filldown.store.Revision;
import filldown.store.Share;
import filldown.store.Shares;
import filldown.store.Store;
import filldown.workbook.Edit;
import filldown.workbook.Handout;
import filldown.workbook.Refusal;
import filldown.workbook.Steps;
import filldown.workbook.Workbook;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the workbook behind an address, and keeps the values of those that were asked for lately. */
final class Sources {
    private static final String BLANK = "/new";

    /** The forms of {@link Source#path}. */
    static final List<String> PATHS =
            List.of("/lessons/{slug}", "/exercises/{exercise}", "/w/{id}", "/s/{code}", BLANK);

    /** In cells, each of which takes about 10 bytes. */
    private static final long CACHE_WEIGHT = 4_000_000;

    private static final int WEIGHT_OF_A_WORKBOOK = 2000;

    private final Store store;
    private final Catalogue catalogue;
    private final Rates rates;
    private final Cache<Source.Version, Values> calculated = Caffeine.newBuilder()
            .maximumWeight(CACHE_WEIGHT)
            .<Source.Version, Values>weigher((version, values) -> WEIGHT_OF_A_WORKBOOK + values.size())
            .build();

    Sources(Store store, Catalogue catalogue, Rates rates) {
        this.rates = rates;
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
        } else if (path.containsKey("code")) {
            return shared(share(request, path.get("code")), settings);
        } else if (path.containsKey("exercise")) {
            return source(
                    "/exercises/" + path.get("exercise"),
                    0,
                    null,
                    lesson(path.get("exercise")).exercise(),
                    settings);
        }
        return path.containsKey("slug") ? lesson(path.get("slug"), settings) : blank(settings);
    }

    Source blank(Query settings) {
        return source(BLANK, 0, null, Workbook.blank(), settings);
    }

    Source lesson(String slug, Query settings) {
        return source("/lessons/" + slug, 0, null, lesson(slug).workbook(), settings);
    }

    private Lesson lesson(String slug) {
        return catalogue
                .find(slug)
                .orElseThrow(() -> new Rejection(
                        HttpStatus.NOT_FOUND,
                        "There is no lesson named " + Refusal.quote(slug) + ". The home page lists them all."));
    }

    Source shared(Share share, Query settings) {
        return source("/s/" + share.code(), share.version(), null, share.workbook(), settings);
    }

    /** The newest version of a share that has not been withdrawn. */
    Share share(Context request, String code) {
        Share share = anyShare(request, code);
        if (share.withdrawn()) {
            throw new Rejection(
                    HttpStatus.GONE, "This share has been withdrawn. If you made a copy, it is on the home page.");
        }
        return share;
    }

    Share ownShare(Context request, String code) {
        Share share = anyShare(request, code);
        Site.requireKey(request, key -> store.shares().belongsTo(share.code(), key));
        return share;
    }

    private Share anyShare(Context request, String code) {
        return rates.guess(request, () -> store.shares().find(Shares.normal(code), 0))
                .orElseThrow(() -> new Rejection(
                        HttpStatus.NOT_FOUND,
                        "There is no share with the code " + Refusal.quote(code) + ". Check it against the slide."));
    }

    Optional<Share> newest(Handout handout) {
        return store.shares().find(handout.code(), 0);
    }

    /** A share or an exercise as it was given. */
    Workbook original(Workbook copy) {
        Handout handout = copy.handout()
                .orElseThrow(() ->
                        new Refusal("This workbook came from no share or exercise, so it has no original. Use Undo."));
        return handout.code().isEmpty()
                ? lesson(copy.lesson().orElse("")).exercise()
                : store.shares()
                        .find(handout.code(), handout.version())
                        .orElseThrow()
                        .workbook();
    }

    Workbook solution(Workbook copy, Handout handout) {
        return handout.code().isEmpty()
                ? lesson(copy.lesson().orElse("")).workbook()
                : store.shares()
                        .find(handout.code(), handout.version())
                        .flatMap(Share::solution)
                        .orElseThrow();
    }

    /** Where a workbook is a lesson with other values and no more, the lesson's address with those values. */
    Optional<String> readableAddress(Source source) {
        Workbook workbook = source.workbook();
        return workbook.lesson().flatMap(catalogue::find).flatMap(lesson -> {
            Workbook plain = lesson.workbook();
            Map<String, String> changed = new LinkedHashMap<>();
            Values defaults = lesson(lesson.slug(), Query.NONE).values();
            plain.declaredParameters().stream()
                    .filter(parameter -> !source.values().get(parameter.cell()).equals(defaults.get(parameter.cell())))
                    .forEach(parameter -> changed.put(
                            parameter.name(),
                            source.values().get(parameter.cell()).plainText()));
            Steps.of(workbook)
                    .map(Steps::count)
                    .filter(count -> !Steps.of(plain).map(Steps::count).equals(Optional.of(count)))
                    .ifPresent(count -> changed.put(Steps.NAME, count.toString()));
            try {
                return Optional.of("/lessons/" + lesson.slug() + new Query(changed))
                        .filter(any -> new Edit.Adjust(changed).applyTo(plain).equals(workbook));
            } catch (Refusal moreThanValues) {
                return Optional.empty();
            }
        });
    }

    Source stored(Revision revision, Query settings) {
        return source(Source.pathOf(revision.id()), revision.number(), revision, revision.workbook(), settings);
    }

    /** For a revision whose values are known already. */
    Source stored(Revision revision, Values values) {
        Source source = new Source(Source.pathOf(revision.id()), revision.number(), revision, Query.NONE, values);
        calculated.put(source.version(), values);
        return source;
    }

    Revision revision(String id) {
        return store.find(id)
                .orElseThrow(() -> new Rejection(
                        HttpStatus.NOT_FOUND,
                        "There is no workbook at this address. It may have been deleted, or the address cut short."));
    }

    private Source source(String path, long edition, @Nullable Revision stored, Workbook workbook, Query settings) {
        Values values = calculated.get(
                new Source.Version(path, edition, settings),
                key -> Values.of(workbook.apply(List.of(new Edit.Adjust(settings.entries())))));
        return new Source(path, edition, stored, settings, values);
    }
}
