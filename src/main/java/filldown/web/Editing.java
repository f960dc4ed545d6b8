package filldown.web;

import filldown.calc.Values;
import filldown.store.Revision;
import filldown.store.Secret;
import filldown.store.Store;
import filldown.workbook.Refusal;
import io.javalin.http.HttpStatus;
import java.util.Optional;

/** Changes workbooks. Each is calculated before it is stored, so one that is too heavy to show is never kept. */
final class Editing {
    private final Store store;
    private final Sources sources;

    Editing(Store store, Sources sources) {
        this.store = store;
        this.sources = sources;
    }

    Source create(Values values, Secret key, Secret owner) {
        return sources.stored(store.create(values.workbook(), key, owner), values);
    }

    /** Makes a copy for {@code owner}, with the change as its first undo step. A refused change leaves no copy. */
    Source changeCopy(Source original, Change change, Secret owner) {
        if (change.kind() != Change.Kind.EDITS) {
            throw new Refusal("You have not changed this workbook yet, so there is nothing to undo, redo or reset.");
        }
        Values values = Values.of(original.workbook().apply(change.edits()));
        Revision copy = store.create(original.workbook(), Secret.fresh(), owner);
        return sources.stored(
                store.save(copy, values.workbook(), change.receipt()).orElseThrow(), values);
    }

    /** A change that names no revision goes on top of the newest, whatever that has become. */
    Source change(Revision found, Change change) {
        for (Revision base = found; ; base = sources.revision(found.id())) {
            if (base.cameFrom(change.receipt())) {
                return sources.stored(base, Query.NONE);
            } else if (change.revision().orElse(base.number()) != base.number()) {
                throw new Rejection(
                        HttpStatus.CONFLICT,
                        "This workbook has been changed elsewhere, and is now at revision " + base.number()
                                + ". Look at it again, then repeat your change.");
            }
            Optional<Source> changed = attempt(base, change);
            if (changed.isPresent()) {
                return changed.get();
            }
        }
    }

    private Optional<Source> attempt(Revision base, Change change) {
        return switch (change.kind()) {
            case UNDO -> store.undo(base, change.receipt()).map(revision -> sources.stored(revision, Query.NONE));
            case REDO -> store.redo(base, change.receipt()).map(revision -> sources.stored(revision, Query.NONE));
            case EDITS, RESET -> {
                Values values = Values.of(
                        change.kind() == Change.Kind.RESET
                                ? sources.original(base.workbook())
                                : base.workbook().apply(change.edits()));
                yield store.save(base, values.workbook(), change.receipt())
                        .map(revision -> sources.stored(revision, values));
            }
        };
    }
}
