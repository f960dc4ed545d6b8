package filldown.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import filldown.Book;
import filldown.formula.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,23     | 1.23
            0,97     | 0.97
            150,000  | 150000
            150 000  | 150000
            3%       | 0.03
            1e-3     | 0.001
            .5       | 0.5
            −2       | -2
            -2*3     | -6
            """)
    void aNumberIsReadAsItWasMeant(String typed, double number) {
        assertThat(Book.of("A1 " + typed).number("A1")).isEqualTo(number);
    }

    @ParameterizedTest
    @ValueSource(strings = {"5d", "NaN", "Infinity", "0x10", "1,2,3", "1e999", "- a note", "-note"})
    void whatOnlyLooksLikeANumberStaysText(String typed) {
        assertThat(Book.of("A1 " + typed).value("A1")).isEqualTo(Value.of(typed));
    }

    @Test
    void anAmbiguousCommaGetsARemark() {
        assertThat(new Edit.Enter(Book.of().cell("A1"), "1,500").remarks())
                .singleElement()
                .asString()
                .contains("read as 1500");
    }

    @Test
    void anApostropheKeepsAFormulaAsText() {
        Book book = Book.of("A1 '=1+1");
        assertThat(book.value("A1")).isEqualTo(Value.of("=1+1"));
        assertThat(book.input("A1")).isEqualTo("'=1+1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"r", "c", "K1", "N1", "two words"})
    void aNameThatExcelWouldRefuseIsRefused(String name) {
        assertThatThrownBy(() ->
                        Book.of().apply(new Edit.DefineName(name, Book.of().range("A1"))))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("cannot be a name");
    }

    @Test
    void namesThatDifferOnlyInCaseAreOneName() {
        Book book = Book.of().apply(new Edit.DefineName("K", Book.of().range("A1")));
        assertThatThrownBy(() -> book.apply(new Edit.DefineName("k", book.range("A2"))))
                .hasMessageContaining("one name");
    }

    @Test
    void aSheetNameThatAFileWouldCutShortIsRefused() {
        assertThatThrownBy(() -> Book.of().apply(new Edit.AddSheet("x".repeat(32))))
                .hasMessageContaining("31 characters");
    }
}
