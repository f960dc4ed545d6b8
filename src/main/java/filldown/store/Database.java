package filldown.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import filldown.workbook.Refusal;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.sqlite.SQLiteConfig;

/** A pool of connections to SQLite or PostgreSQL, with its schema brought up to date. */
final class Database implements AutoCloseable {
    private static final int BUSY_TIMEOUT_MILLIS = 10_000;

    /** A request must be told soon that the database is away, so that the page can say "not saved". */
    private static final int CONNECTION_TIMEOUT_MILLIS = 3000;

    private final HikariDataSource pool;
    private final Jdbi jdbi;

    /** SQLite lets one writer in at a time, and has the others sleep and try again. A queue is fairer and quicker. */
    private final Semaphore writers;

    private Database(HikariDataSource pool, boolean embedded) {
        this.pool = pool;
        this.jdbi = Jdbi.create(pool);
        this.writers = new Semaphore(embedded ? 1 : Integer.MAX_VALUE, true);
    }

    static Database open(String jdbcUrl) {
        boolean embedded = jdbcUrl.startsWith("jdbc:sqlite:");
        if (!embedded && !jdbcUrl.startsWith("jdbc:postgresql:")) {
            throw new Refusal(
                    "--database must start with jdbc:sqlite: or jdbc:postgresql:, as in jdbc:postgresql://localhost/filldown?user=filldown.");
        }
        // What follows the question mark may hold a password.
        String shown = jdbcUrl.replaceFirst("\\?.*", "").replaceFirst("//[^/]*@", "//");
        HikariDataSource pool = connect(jdbcUrl, embedded, shown);
        try {
            // Without this, Flyway would accept a schema from a later release, which this one could damage.
            Flyway.configure()
                    .dataSource(pool)
                    .locations("classpath:migrations")
                    .ignoreMigrationPatterns(new String[0])
                    .load()
                    .migrate();
            return new Database(pool, embedded);
        } catch (FlywayException unusable) {
            pool.close();
            throw new Refusal("The database at " + shown
                    + " is not one that this release can use. If a newer Filldown wrote it, run that one. "
                    + String.valueOf(unusable.getMessage()).strip());
        }
    }

    private static HikariDataSource connect(String jdbcUrl, boolean embedded, String shown) {
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl(jdbcUrl);
        config.setMaximumPoolSize(embedded ? 4 : 10);
        config.setConnectionTimeout(CONNECTION_TIMEOUT_MILLIS);
        config.setValidationTimeout(CONNECTION_TIMEOUT_MILLIS / 3);
        if (embedded) {
            SQLiteConfig sqlite = new SQLiteConfig();
            sqlite.setJournalMode(SQLiteConfig.JournalMode.WAL);
            // FULL syncs the log at every commit, so an edit is on disk before it is acknowledged.
            sqlite.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
            sqlite.setBusyTimeout(BUSY_TIMEOUT_MILLIS);
            sqlite.enforceForeignKeys(true);
            config.setDataSourceProperties(sqlite.toProperties());
        } else {
            config.addDataSourceProperty("socketTimeout", "30");
        }
        try {
            return new HikariDataSource(config);
        } catch (RuntimeException unreachable) {
            throw new Refusal("Cannot open the database at " + shown + ". "
                    + (embedded
                            ? "Check that it is a Filldown database in a folder you may write to, or choose another with --data. "
                            : "Check that it is running, and the user and password. ")
                    + String.valueOf(unreachable.getMessage()).replace(jdbcUrl, shown));
        }
    }

    <T> T query(Function<Handle, T> work) {
        try {
            return jdbi.withHandle(work::apply);
        } catch (JdbiException failure) {
            throw new Store.Unavailable(failure);
        }
    }

    /** In one transaction, whose first statement must be one that writes. */
    <T> T change(Function<Handle, T> work) {
        writers.acquireUninterruptibly();
        try {
            return query(connection -> connection.inTransaction(work::apply));
        } finally {
            writers.release();
        }
    }

    @Override
    public void close() {
        pool.close();
    }
}
