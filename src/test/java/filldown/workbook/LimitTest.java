package filldown.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LimitTest {
    @Test
    void theManualListsEveryLimit() throws IOException {
        assertThat(Files.readAllLines(Path.of("docs", "limits.md")))
                .containsSequence(Stream.of(Limit.values())
                        .map(limit -> String.format(Locale.US, "| %,d | %s |", limit.most(), limit.what()))
                        .toList());
    }
}
