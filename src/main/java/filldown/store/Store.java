package filldown.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import filldown.formula.Value;
import filldown.workbook.Content;
import filldown.workbook.Refusal;
import filldown.workbook.Workbook;
import java.io.IOException;
import java.io.Serial;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.JdbiException;

/**
 * The stored workbooks. Each has a line of snapshots and a position on it, so undo survives a restart. A change names
 * the revision that it builds on, and fails if that is no longer the newest; nothing is ever overwritten unseen.
 */
public final class Store implements AutoCloseable {
    private static final int UNDO_DEPTH = 100;

    /** A large workbook keeps fewer undo steps, so that they come to about this much. */
    private static final long UNDO_BYTES = 50_000_000;
    /** In runs of cells, each of which takes about 80 bytes. */
    private static final long CACHE_WEIGHT = 1_000_000;

    private static final int ID_BYTES = 15;

    /** A line in "My workbooks". */
    public record Summary(String id, String title, Instant changed) {}

    /** The database did not answer. Nothing was changed. */
    public static final class Unavailable extends RuntimeException {
        @Serial
        private static final long serialVersionUID = 1;

        Unavailable(JdbiException cause) {
            super("The database did not answer, so nothing was saved. Try again in a moment.", cause);
        }
    }

    private final Database database;
    private final Shares shares;
    private final Cache<String, Revision> latest = Caffeine.newBuilder()
            .maximumWeight(CACHE_WEIGHT)
            .<String, Revision>weigher((id, revision) -> weight(revision.workbook()))
            .build();

    private Store(Database database) {
        this.database = database;
        this.shares = new Shares(database);
    }

    /** In runs of cells. Long text counts by its length. */
    static int weight(Workbook workbook) {
        return 300
                + workbook.sheets().stream()
                        .flatMap(sheet -> sheet.cells().runs())
                        .mapToInt(run -> run.item() instanceof Content.Constant constant
                                ? constant.value() instanceof Value.Text text
                                        ? 1 + text.value().length() / 50
                                        : 1
                                : 6)
                        .sum();
    }

    Database database() {
        return database;
    }

    public Shares shares() {
        return shares;
    }

    public static Store open(String jdbcUrl) {
        return new Store(Database.open(jdbcUrl));
    }

    /** The store in {@code directory}, both of which are created if they are not there. */
    public static Store in(Path directory) {
        try {
            Files.createDirectories(directory);
        } catch (IOException unwritable) {
            throw new Refusal("Cannot create the folder " + directory + ". Choose one you may write to with --data.");
        }
        return open("jdbc:sqlite:" + directory.resolve("filldown.db").toAbsolutePath());
    }

    /** A store that is gone once it is closed, for one thread at a time. */
    public static Store inMemory() {
        return open("jdbc:sqlite:file:" + UUID.randomUUID() + "?mode=memory&cache=shared");
    }

    /** Throws {@link Unavailable} unless the database answers. */
    public void check() {
        database.query(handle ->
                handle.select("SELECT 1 FROM workbook LIMIT 1").mapTo(int.class).findOne());
    }

    /** Stores a new workbook, which both its own {@code key} and its {@code owner}'s can change. */
    public Revision create(Workbook workbook, Secret key, Secret owner) {
        Revision.Head head = new Revision.Head(Secret.randomText(ID_BYTES), 1, 0, 0, 0, key.hash(), owner.hash(), "");
        byte[] document = WorkbookDocument.write(workbook);
        database.change(handle -> {
            handle.createUpdate("""
                            INSERT INTO workbook
                                (id, key_hash, owner_hash, title, revision, position, oldest, newest, receipt, changed)
                            VALUES (:id, :keyHash, :ownerHash, :title, 1, 0, 0, 0, '', :changed)""")
                    .bind("id", head.id())
                    .bind("keyHash", head.keyHash())
                    .bind("ownerHash", head.ownerHash())
                    .bind("title", workbook.title())
                    .bind("changed", System.currentTimeMillis())
                    .execute();
            return addSnapshot(handle, head, document);
        });
        return remember(new Revision(head, workbook));
    }

    public Optional<Revision> find(String id) {
        if (!id.matches("[\\w-]+")) {
            return Optional.empty();
        }
        return database.query(handle -> {
            Revision known = latest.getIfPresent(id);
            // One statement reads the head with its document, and leaves the document out when it is known already.
            return handle.createQuery("""
                            SELECT w.*, CASE WHEN w.revision <> :known THEN s.document END AS document
                            FROM workbook w JOIN snapshot s ON s.workbook_id = w.id AND s.position = w.position
                            WHERE w.id = :id""")
                    .bind("id", id)
                    .bind("known", known == null ? 0 : known.number())
                    .map((row, context) -> known != null && row.getLong("revision") == known.number()
                            ? known.ownedBy(row.getString("owner_hash"))
                            : remember(new Revision(
                                    new Revision.Head(
                                            id,
                                            row.getLong("revision"),
                                            row.getLong("position"),
                                            row.getLong("oldest"),
                                            row.getLong("newest"),
                                            row.getString("key_hash"),
                                            row.getString("owner_hash"),
                                            row.getString("receipt")),
                                    WorkbookDocument.read(row.getBytes("document")))))
                    .findOne();
        });
    }

    /**
     * Makes {@code workbook} the revision after {@code base}, as one undo step.
     *
     * @param receipt names the request, for {@link Revision#cameFrom}; may be empty
     * @return empty if the workbook has moved on since {@code base}
     */
    public Optional<Revision> save(Revision base, Workbook workbook, String receipt) {
        long position = base.head().position() + 1;
        byte[] document = WorkbookDocument.write(workbook);
        long depth = Math.min(UNDO_DEPTH, UNDO_BYTES / document.length);
        Revision.Head head = next(base, position, Math.max(base.head().oldest(), position - depth), position, receipt);
        return advance(new Revision(head, workbook), handle -> {
            handle.execute(
                    "DELETE FROM snapshot WHERE workbook_id = ? AND (position < ? OR position >= ?)",
                    head.id(),
                    head.oldest(),
                    position);
            addSnapshot(handle, head, document);
        });
    }

    /** As {@link #save}, but back to the snapshot before. */
    public Optional<Revision> undo(Revision base, String receipt) {
        if (!base.canUndo()) {
            throw new Refusal("There is nothing to undo.");
        }
        return moveTo(base, base.head().position() - 1, receipt);
    }

    public Optional<Revision> redo(Revision base, String receipt) {
        if (!base.canRedo()) {
            throw new Refusal("There is nothing to redo.");
        }
        return moveTo(base, base.head().position() + 1, receipt);
    }

    /** The owner's workbooks, the last changed first. */
    public List<Summary> list(Secret owner) {
        return database.query(handle -> handle.select(
                        "SELECT id, title, changed FROM workbook WHERE owner_hash = ? ORDER BY changed DESC, id",
                        owner.hash())
                .map((row, context) -> new Summary(
                        row.getString("id"), row.getString("title"), Instant.ofEpochMilli(row.getLong("changed"))))
                .list());
    }

    /** Gives all of one owner's workbooks and shares to another. Tells whether that one has any of their own. */
    public boolean transfer(Optional<Secret> from, Secret to) {
        boolean known = !list(to).isEmpty() || !shares.list(to).isEmpty();
        from.filter(any -> known)
                .ifPresent(old -> database.change(handle -> Stream.of("workbook", "share")
                        .mapToInt(table -> handle.execute(
                                "UPDATE " + table + " SET owner_hash = ? WHERE owner_hash = ?", to.hash(), old.hash()))
                        .sum()));
        return known;
    }

    public void delete(String id) {
        database.change(handle -> handle.execute("DELETE FROM workbook WHERE id = ?", id));
        latest.invalidate(id);
    }

    @Override
    public void close() {
        database.close();
    }

    private Optional<Revision> moveTo(Revision base, long position, String receipt) {
        Revision.Head head =
                next(base, position, base.head().oldest(), base.head().newest(), receipt);
        return database.query(handle -> handle.select(
                                "SELECT document FROM snapshot WHERE workbook_id = ? AND position = ?",
                                base.id(),
                                position)
                        .mapTo(byte[].class)
                        .findOne())
                .flatMap(document -> advance(new Revision(head, WorkbookDocument.read(document)), handle -> {}));
    }

    private static Revision.Head next(Revision base, long position, long oldest, long newest, String receipt) {
        Revision.Head head = base.head();
        return new Revision.Head(
                head.id(), head.revision() + 1, position, oldest, newest, head.keyHash(), head.ownerHash(), receipt);
    }

    private Optional<Revision> advance(Revision next, Consumer<Handle> alongside) {
        Revision.Head head = next.head();
        boolean advanced = database.change(handle -> {
            int changed = handle.execute(
                    """
                    UPDATE workbook SET revision = ?, position = ?, oldest = ?, newest = ?, receipt = ?, title = ?, changed = ?
                    WHERE id = ? AND revision = ?""",
                    head.revision(),
                    head.position(),
                    head.oldest(),
                    head.newest(),
                    head.receipt(),
                    next.workbook().title(),
                    System.currentTimeMillis(),
                    head.id(),
                    head.revision() - 1);
            if (changed == 1) {
                alongside.accept(handle);
            }
            return changed == 1;
        });
        return advanced ? Optional.of(remember(next)) : Optional.empty();
    }

    private static int addSnapshot(Handle handle, Revision.Head head, byte[] document) {
        return handle.execute(
                "INSERT INTO snapshot (workbook_id, position, document) VALUES (?, ?, ?)",
                head.id(),
                head.position(),
                document);
    }

    private Revision remember(Revision revision) {
        latest.put(revision.id(), revision);
        return revision;
    }
}
