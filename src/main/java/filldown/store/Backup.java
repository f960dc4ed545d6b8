package filldown.store;

import filldown.workbook.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.transaction.TransactionIsolationLevel;

/** Copies a whole installation to a SQLite file and back. The same copy moves one between SQLite and PostgreSQL. */
public final class Backup {
    /** Each after those that it refers to. */
    private static final List<String> TABLES = List.of("workbook", "snapshot", "share", "share_version");

    private Backup() {}

    /**
     * The copy is of one moment, also while servers are running. The file only gets its name once it is whole.
     *
     * @return the number of workbooks
     */
    public static int write(Store store, Path file) throws IOException {
        if (Files.exists(file)) {
            throw new Refusal(file + " exists already. Choose another name, so that no backup is overwritten.");
        }
        Path unfinished = Files.createTempFile(file.toAbsolutePath().getParent(), "unfinished-backup", ".db");
        try {
            int workbooks;
            try (Database target = Database.open("jdbc:sqlite:" + unfinished)) {
                workbooks = copy(store.database(), target);
            }
            Files.move(unfinished, file);
            return workbooks;
        } finally {
            Files.deleteIfExists(unfinished);
        }
    }

    /**
     * Opening a database migrates it, so a copy of the file is opened and the backup stays as it is.
     *
     * @return the number of workbooks
     */
    public static int restore(Path file, Store store) throws IOException {
        if (!Files.isRegularFile(file) || Files.size(file) == 0 || Files.exists(Path.of(file + "-wal"))) {
            throw new Refusal(file + " is no finished backup. Make one with the backup command.");
        }
        Path copy = Files.createTempFile("filldown-restore", ".db");
        try (Database source =
                Database.open("jdbc:sqlite:" + Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING))) {
            return copy(source, store.database());
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    private static int copy(Database source, Database target) {
        return source.query(reading -> reading.inTransaction(
                TransactionIsolationLevel.SERIALIZABLE,
                from -> target.change(to -> {
                    if (count(to, "workbook") + count(to, "share") > 0) {
                        throw new Refusal(
                                "This database already holds workbooks. Restore into an empty one, with another --data or --database.");
                    }
                    TABLES.forEach(table -> from.createQuery("SELECT * FROM " + table)
                            .setFetchSize(20)
                            .mapToMap()
                            .forEach(row -> to.execute(
                                    "INSERT INTO " + table + " (" + String.join(", ", row.keySet()) + ") VALUES (?"
                                            + ", ?".repeat(row.size() - 1) + ")",
                                    row.values().toArray())));
                    return count(to, "workbook");
                })));
    }

    private static int count(Handle handle, String table) {
        return handle.select("SELECT COUNT(*) FROM " + table).mapTo(int.class).one();
    }
}
