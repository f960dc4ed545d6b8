package filldown.store;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import filldown.workbook.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SqliteStoreTest extends StoreContract {
    @TempDir
    private Path folder;

    @Override
    Store open() {
        return Store.in(folder.resolve("made at first start"));
    }

    @Test
    void aFileThatIsNoDatabaseIsExplained() throws IOException {
        Files.writeString(folder.resolve("filldown.db"), "These are not the bytes of a database. ".repeat(20));
        assertThatThrownBy(() -> Store.in(folder)).isInstanceOf(Refusal.class).hasMessageContaining("--data");
    }
}
