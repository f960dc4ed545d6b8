package filldown.store;

import static filldown.lesson.Lessons.assertNear;
import static org.assertj.core.api.Assertions.assertThat;

import filldown.Book;
import filldown.workbook.ChartDefinition;
import filldown.workbook.Parameter;
import filldown.workbook.ParameterSet;
import filldown.workbook.Workbook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What each released format stored must open, whole, in every later release. These fixtures are never made again. */
class ReleasedFormatsTest {
    private static final Path FIXTURES = Path.of("src", "test", "resources", "format-1");

    private static void assertWhole(Workbook workbook) {
        Book book = Book.of(workbook);
        assertThat(workbook.title()).isEqualTo("Format 1");
        assertNear(book.number("B45"), 2393.48585032);
        assertThat(book.input("B45")).isEqualTo("=$B$1*B44*EXP(-$B$2*B44)");
        assertThat(book.input("H2")).isEqualTo("{=TRANSPOSE(B5:B6)}");
        assertThat(book.texts("G3:G6")).containsExactly("TRUE", "#N/A", "=text", "13%");
        assertThat(workbook.nameOf(book.cell("B2"))).contains("crowding");
        assertThat(workbook.sets())
                .hasSize(7)
                .last()
                .extracting(ParameterSet::note)
                .isEqualTo("A note");
        assertThat(workbook.declaredParameters()).extracting(Parameter::symbol).containsExactly("α", "β", "x0");
        assertThat(workbook.chart(0).series().get(0).trend()).isEqualTo(ChartDefinition.Trend.LINEAR);
        assertThat(workbook.sheets().get(0).layout().frozenRows()).isEqualTo(4);
        assertThat(workbook.sheets()
                        .get(0)
                        .style(book.cell("G6").address())
                        .face()
                        .bold())
                .isTrue();
    }

    @Test
    void aStoredWorkbookOpens() throws IOException {
        assertWhole(WorkbookDocument.read(Files.readAllBytes(FIXTURES.resolve("workbook.json.gz"))));
    }

    @Test
    void aDatabaseOpensWithItsHistoryAndItsShares(@TempDir Path folder) throws IOException {
        Files.copy(FIXTURES.resolve("filldown.db"), folder.resolve("filldown.db"));
        Secret owner = new Secret("format-1-owner-format-1-owner-format-1-owne");
        try (Store store = Store.in(folder)) {
            Revision revision = store.find(store.list(owner).get(0).id()).orElseThrow();
            assertWhole(revision.workbook());
            assertThat(store.undo(revision, "").orElseThrow().workbook().title())
                    .isEqualTo("The Ricker model");
            Share share = store.shares()
                    .find(store.shares().list(owner).get(0).code(), 0)
                    .orElseThrow();
            assertWhole(share.solution().orElseThrow());
            assertThat(share.workbook().handout().orElseThrow().instructions()).isEqualTo("Fill it *down*.");
        }
    }
}
