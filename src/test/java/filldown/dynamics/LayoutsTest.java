package filldown.dynamics;

import static filldown.lesson.Lessons.assertNear;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import filldown.Book;
import filldown.workbook.Edit;
import filldown.workbook.Refusal;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The same few models, written into sheets in the many ways that people write them. */
class LayoutsTest {
    private static final String LOGISTIC = "0 unstable; 200 stable";
    private static final Book CONSTANTS = Book.of("A1 r", "B1 0.5", "A2 K", "B2 200");

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            B9 # B5 10 | B6:B30 =B5+B$1*B5*(1-B5/B$2)
            B5 # B5 10 | C5:C30 =$B$1*B5 | D5:D30 =C5*B5/$B$2 | B6:B30 =B5+C5-D5
            C9 # B5 10 | C6:C30 =$B$1*B5 | D6:D30 =C6*B5/$B$2 | B6:B30 =SUM(B5,C6,-D6)
            B9 # B5 10 | C5 0 | C6:C30 =$B$1*B5*(1-B5/$B$2) | B6:B30 =B5+C6
            C9 # B5 10 | C5:C30 =B5+$B$1*B5*(1-B5/$B$2) | B6:B30 =C5
            F5 # B5 10 | C5:Z5 =B5+$B1*B5*(1-B5/$B2)
            B9 # B30 10 | B5:B29 =B6+$B$1*B6*(1-B6/$B$2)
            B9 # B5 10 | D1 =1+B1 | D2 =B1/B2 | B6:B30 =$D$1*B5-$D$2*B5^2
            B9 # B5 10 | B6:B30 =IF(AND(B5>=0,$B$1>0),B5+$B$1*B5*(1-B5/MAX($B$1:$B$2)),2*B5)
            B9 # B5 10 | C5 200 | C6:C30 =C5 | D5:D30 0.5 | B6:B30 =B5+D5*B5*(1-B5/C5)
            B9 # B5 10 | B6:B30 =B5+VLOOKUP("r",$A$1:$B$2,2,FALSE)*B5*(1-B5/$B$2)
            D9 # A5 0 | A6:A30 =A5+1 | B5 10 | B6:B30 =B5+$B$1*B5*(1-B5/$B$2) | C5 0 | C6:C30 =C5+B6 | D6:D30 =LN(B6/B5)/A6
            C9 # B5 10 | C5 20 | B6:C30 =B5+$B$1*B5*(1-B5/$B$2)
            B9 # B5 10 | B6:B30 =B5+D55 | D55:D80 =$B$1*B5*(1-B5/$B$2)
            B6 # B5 10 | B6:B7 =B5+$B$1*B5*(1-B5/$B$2)
            """)
    void logisticGrowthIsFoundInAnyLayout(String cell, String entries) {
        Model model = Models.at(CONSTANTS.with(entries.split(" \\| ")), cell);
        assertThat(Models.equilibria(model)).isEqualTo(LOGISTIC);
        assertThat(model.isFlow()).isFalse();
        assertThat(model.recurrence.start).hasSize(1).containsAnyOf(10, 20);
    }

    @Test
    void namesAndOtherSheetsAreFollowedAndTheSheetsLabelsAreUsed() {
        Book book = CONSTANTS
                .apply(new Edit.AddSheet("Run"))
                .apply(new Edit.DefineName("rate", CONSTANTS.range("B1")))
                .with("Run!A1 N(t)", "Run!A2 10", "Run!A3:A20 =A2+rate*A2*(1-A2/Sheet1!$B$2)");
        Model model = Models.at(book, "Run!A1");
        assertThat(Models.equilibria(model)).isEqualTo(LOGISTIC);
        assertThat(Jsoup.parse(model.equations().get(0)).text().replace(" ", ""))
                .isEqualTo("Nn+1=Nn+rate·Nn(1−NnK)");
    }

    @Test
    void aStepCellThatAdvancesTimeMakesAFlowAlsoAcrossTheSheet() {
        Model model = Models.at(
                CONSTANTS.with(
                        "B3 0.1",
                        "B5 0",
                        "C5:Z5 =B5+$B$3",
                        "B6 10",
                        "B7:Z7 =$B$1*B6*(1-B6/$B$2)",
                        "C6:Z6 =MAX(0,B6+B7*$B$3)"),
                "E6");
        assertThat(model.isFlow()).isTrue();
        assertNear(model.analyse().equilibria().get(1).eigenvalues().get(0).re(), -0.5);
    }

    @Test
    void aLastAgeClassIsStateAndATotalIsNot() {
        Model model = Models.at(
                Book.of("A1:C1 10", "A2:A20 =A1+4*B1", "B2:B20 =0.5*A1", "C2:C20 =0.8*B1", "D1:D20 =SUM(A1:C1)"), "D5");
        assertThat(Vectors.array(model.analyse().linear().orElseThrow().stableDistribution()))
                .containsExactly(new double[] {1 / 1.35, 0.25 / 1.35, 0.1 / 1.35}, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            A5 0 | A6:A30 =A5+1 | B5 1 | B6:B30 =B5*(1+SIN(A5)) # depends on time
            B5 1 | B6:B30 =B5*ROW() # depends on time
            C5 1 | C6 3 | C7 2 | B5 1 | B6:B30 =B5*C5 # another value of column C
            B5 1 | B6:B30 =B5*MEDIAN(B5,1,2) # cannot follow
            B5 1 | B6:B30 =SUM($B$5:B5) # cannot follow
            B5 0 | B6:B30 =B5+1 # only counts
            A5 0 | A6:A30 =A5+1 | B5:B30 =2^A5 # no recurrence
            B9 7 # not part of a filled formula
            B5 1 | B6:B30 =B5*$A$1 # holds no number
            """)
    void whatCannotBeAnalysedIsRefusedWithTheReason(String entries, String reason) {
        assertThatThrownBy(() ->
                        Models.at(CONSTANTS.with(entries.split(" \\| ")), "B9").analyse())
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(reason);
    }

    @Test
    void aSweepRefusesWhatItCannotFollow() {
        Book book = CONSTANTS.with("D1 =MEDIAN(B1:B2,0)", "B5 1", "B6:B30 =$D$1*B5");
        assertThatThrownBy(() -> Models.at(book, "B9").sweep(book.cell("B1"), 0, 1))
                .hasMessageContaining("cannot follow");
        assertThatThrownBy(() -> Models.at(book, "B9").sweep(book.cell("B5"), 0, 1))
                .hasMessageContaining("not a constant of this rule");
    }
}
