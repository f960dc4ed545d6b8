package filldown.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import filldown.Book;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParametersTest {
    private static List<String> found(Book book) {
        return Parameters.of(book.workbook()).stream()
                .map(parameter -> parameter.name() + " " + parameter.cell().address())
                .toList();
    }

    @Test
    void fixedReferencesAndStartsAreFoundAndNamedFromTheirLabels() {
        assertThat(found(Book.ricker(1.535))).containsExactly("alpha B1", "beta B2", "x0 B5");
    }

    @Test
    void aConstantThatIsWorkedOutLeadsToItsInputs() {
        Book book = Book.of("A1 births", "A2 0.3", "B1 deaths", "B2 0.1", "C2 =1+A2-B2", "A5 =100", "A6:A9 =C$2*A5");
        assertThat(found(book)).containsExactly("births A2", "deaths B2");
    }

    @Test
    void stepsLengthensTheTableAndWhatReadsIt() {
        Book book = Book.ricker(1.535)
                .with("D1 =COUNT(B5:B45)", "D2 =B45")
                .chart("A4:B45", ChartDefinition.Style.POINTS)
                .set("steps=100");
        assertThat(book.number("A105")).isEqualTo(100);
        assertThat(book.number("D1")).isEqualTo(101);
        assertThat(book.input("D2")).isEqualTo("=B105");
        assertThat(book.workbook().chart(0).series().get(0).y()).isEqualTo(book.range("B5:B105"));
    }

    @Test
    void shorteningAndLengtheningAgainRestoresTheWorkbook() {
        Book book = Book.ricker(1.535).chart("A4:B45", ChartDefinition.Style.POINTS);
        assertThat(book.set("steps=5").input("B11")).isEmpty();
        assertThat(book.set("steps=5").set("steps=40").workbook()).isEqualTo(book.workbook());
    }

    @Test
    void aLongerTableOverwritesNothing() {
        assertThatThrownBy(() -> Book.ricker(2).with("B50 my note").set("steps=60"))
                .hasMessageContaining("overwrite B50");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gamma=1      | The parameters are alpha, beta, x0, steps.
            alpha=lots   | alpha must be a number
            steps=2.5    | whole number
            steps=1e9    | 100,000
            set=chaos    | This workbook has none
            """)
    void aBadSettingIsExplained(String setting, String words) {
        assertThatThrownBy(() -> Book.ricker(2).set(setting))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(words);
    }
}
