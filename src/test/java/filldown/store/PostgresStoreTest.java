package filldown.store;

import java.io.IOException;

/** Everything that holds for the store on SQLite holds on PostgreSQL. */
class PostgresStoreTest extends StoreContract {
    private String database;

    @Override
    Store open() throws IOException {
        if (database == null) {
            database = Postgres.server().newDatabase();
        }
        return Store.open(database);
    }
}
