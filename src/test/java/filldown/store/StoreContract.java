package filldown.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import filldown.Book;
import filldown.lesson.Catalogue;
import filldown.lesson.Lesson;
import filldown.workbook.Edit;
import filldown.workbook.Workbook;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the store promises on every database. */
abstract class StoreContract {
    private final Secret key = Secret.fresh();
    private final Secret owner = Secret.fresh();
    private final Workbook first = Book.ricker(1.535).workbook();
    private final Workbook second = Book.ricker(6.535).workbook();

    private Store store;

    /** Empty at a test's first call, and the same store at each later one. */
    abstract Store open() throws IOException;

    @BeforeEach
    void start() throws IOException {
        store = open();
    }

    @AfterEach
    void stop() {
        if (store != null) {
            store.close();
        }
    }

    private Revision afterRestart(Revision revision) {
        stop();
        assertThatNoException().isThrownBy(this::start);
        return store.find(revision.id()).orElseThrow();
    }

    @Test
    void everyLessonComesBackWhole() {
        for (Lesson lesson : Catalogue.load().lessons()) {
            assertThat(WorkbookDocument.read(WorkbookDocument.write(lesson.workbook())))
                    .isEqualTo(lesson.workbook());
        }
    }

    @Test
    void everyKindOfCellComesBackAfterARestart() {
        Book book = Book.of(
                "A1 0.1", "A2 '12", "A3 TRUE", "A4 #N/A", "A5 1E-300", "A7:A9 α", "B1:B9 =SUM($A$1:A1,A:A)", "C1 3%");
        Workbook workbook = book.apply(new Edit.AddSheet("It's"))
                .apply(new Edit.DefineName("rate", book.range("C1")))
                .workbook();
        assertThat(afterRestart(store.create(workbook, key, owner)).workbook()).isEqualTo(workbook);
    }

    @Test
    void aChangeOnAnOldRevisionIsNotSaved() {
        Revision base = store.create(first, key, owner);
        store.save(base, second, "");
        assertThat(store.save(base, Workbook.blank(), "")).isEmpty();
        assertThat(afterRestart(base).workbook()).isEqualTo(second);
    }

    @Test
    void undoAndRedoSurviveARestart() {
        Revision saved = afterRestart(
                store.save(store.create(first, key, owner), second, "").orElseThrow());
        Revision undone = afterRestart(store.undo(saved, "").orElseThrow());
        assertThat(undone.workbook()).isEqualTo(first);
        assertThat(undone.number()).isEqualTo(3);
        assertThat(store.redo(undone, "").orElseThrow().workbook()).isEqualTo(second);
    }

    @Test
    void anEditAfterAnUndoEndsTheRedo() {
        Revision undone = store.undo(
                        store.save(store.create(first, key, owner), second, "").orElseThrow(), "")
                .orElseThrow();
        assertThat(store.save(undone, Workbook.blank(), "").orElseThrow().canRedo())
                .isFalse();
    }

    @Test
    void theHistoryHoldsAHundredSteps() {
        Revision revision = store.create(first, key, owner);
        for (int step = 1; step <= 105; step++) {
            revision = store.save(revision, first.withTitle("Step " + step), "").orElseThrow();
        }
        while (revision.canUndo()) {
            revision = store.undo(revision, "").orElseThrow();
        }
        assertThat(revision.workbook().title()).isEqualTo("Step 5");
    }

    @Test
    void onlyItsKeyAndItsOwnerOpenAWorkbookAndNeitherIsStored(@TempDir Path folder) throws IOException {
        Revision revision = afterRestart(store.create(first, key, owner));
        assertThat(Stream.of(key, owner, Secret.fresh()).map(revision::opensWith))
                .containsExactly(true, true, false);
        Backup.write(store, folder.resolve("everything.db"));
        assertThat(Files.readString(folder.resolve("everything.db"), StandardCharsets.ISO_8859_1))
                .contains(revision.id())
                .doesNotContain(key.text(), owner.text());
    }
}
