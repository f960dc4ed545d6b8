package filldown.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import filldown.workbook.Refusal;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.sqlite.SQLiteConfig;

/** Opens the database and brings its schema up to date. */
final class Database {
    private static final int BUSY_TIMEOUT_MILLIS = 10_000;

    private Database() {}

    static HikariDataSource open(String jdbcUrl) {
        if (!jdbcUrl.startsWith("jdbc:sqlite:")) {
            throw new Refusal("--database must be a SQLite address, such as jdbc:sqlite:/srv/filldown.db.");
        }
        HikariDataSource pool = connect(jdbcUrl);
        try {
            // Without this, Flyway would accept a schema from a later release, which this one could damage.
            Flyway.configure()
                    .dataSource(pool)
                    .locations("classpath:migrations")
                    .ignoreMigrationPatterns(new String[0])
                    .load()
                    .migrate();
            return pool;
        } catch (FlywayException unusable) {
            pool.close();
            throw new Refusal("The database at " + jdbcUrl + " is not one that this release can use. If a newer"
                    + " Filldown wrote it, run that one. "
                    + String.valueOf(unusable.getMessage()).strip());
        }
    }

    private static HikariDataSource connect(String jdbcUrl) {
        SQLiteConfig sqlite = new SQLiteConfig();
        sqlite.setJournalMode(SQLiteConfig.JournalMode.WAL);
        // FULL syncs the log at every commit, so an edit is on disk before it is acknowledged.
        sqlite.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        sqlite.setTransactionMode(SQLiteConfig.TransactionMode.IMMEDIATE);
        sqlite.setBusyTimeout(BUSY_TIMEOUT_MILLIS);
        sqlite.enforceForeignKeys(true);
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl(jdbcUrl);
        config.setDataSourceProperties(sqlite.toProperties());
        config.setMaximumPoolSize(4);
        try {
            return new HikariDataSource(config);
        } catch (HikariPool.PoolInitializationException unreachable) {
            throw new Refusal("Cannot open the database at " + jdbcUrl + ". Check that it is a Filldown database in a"
                    + " folder you may write to, or choose another with --data. " + unreachable.getMessage());
        }
    }
}
