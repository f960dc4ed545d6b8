package filldown.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import filldown.Book;
import filldown.formula.CellAddress;
import filldown.formula.Expr;
import filldown.formula.Formula;
import filldown.formula.Trees;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class FillTest {
    @Test
    void onlyTheHalvesWithoutADollarMove() {
        Book book = Book.of("C3:D4 =$A$1+A$1+$A1+A1");
        assertThat(book.input("D4")).isEqualTo("=$A$1+B$1+$A2+B2");
    }

    @Test
    void bracketsSurvive() {
        Book book = Book.of("A1:A2 3", "B1:B2 =-(A1^2)");
        assertThat(book.input("B2")).isEqualTo("=-(A2^2)");
        assertThat(book.number("B2")).isEqualTo(-9);
    }

    @Test
    void aFilledFormulaIsOneRun() {
        assertThat(Book.of("A2:A100000 =A1+1")
                        .workbook()
                        .sheets()
                        .get(0)
                        .cells()
                        .runs())
                .hasSize(1);
    }

    @Test
    void aPairContinuesAsASeriesAndOneNumberRepeats() {
        assertThat(Book.of("A1 0", "A2 0.1").fill("A1:A2", "A1:A4").numbers("A1:A4"))
                .containsExactly(0, 0.1, 0.2, 0.3);
        assertThat(Book.of("A1:A3 7").numbers("A1:A3")).containsExactly(7, 7, 7);
    }

    @Test
    void fillDownContinuesAPairBesideAFormula() {
        Book book = Book.of("A1 0", "A2 1", "B1 =2*A1");
        assertThat(book.apply(new Edit.FillDown(book.range("A1:B4"))).numbers("A4:B4"))
                .containsExactly(3, 6);
    }

    @Test
    void aReferenceFilledOffTheSheetIsLost() {
        assertThat(Book.of("B2 =A1+1").fill("B2", "B1:B2").input("B1")).isEqualTo("=#REF!+1");
    }

    @Test
    void aFillPastTheLimitIsRefusedByName() {
        assertThatThrownBy(() -> Book.of("A1:Z100000 1"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("1,000,000 filled cells");
    }

    @Property(seed = "4", tries = 150)
    void fillingEqualsTypingEachFormula(@ForAll("trees") Expr tree) {
        String first = new Formula(tree).print(new CellAddress(3, 3));
        Book start = Book.of("A1:C8 1.5", "D1:F3 2");
        Book typed = start;
        for (int row = 0; row < 5; row++) {
            for (int column = 0; column < 3; column++) {
                typed = typed.with(new CellAddress(3 + row, 3 + column) + " " + shifted(first, row, column));
            }
        }
        Book filled = start.with("D4:F8 " + first);
        assertThat(filled.workbook()).isEqualTo(typed.workbook());
        assertThat(filled.texts("D4:F8")).isEqualTo(typed.texts("D4:F8"));
    }

    /** Rewrites the text, as a student would, without the parser. */
    private static String shifted(String formula, int rows, int columns) {
        return Pattern.compile("(?<![\\w.])(\\$?)([A-C])(\\$?)(\\d)")
                .matcher(formula)
                .replaceAll(match -> Matcher.quoteReplacement(match.group(1)
                        + (char) (match.group(2).charAt(0) + (match.group(1).isEmpty() ? columns : 0))
                        + match.group(3)
                        + (Integer.parseInt(match.group(4)) + (match.group(3).isEmpty() ? rows : 0))));
    }

    @Provide
    Arbitrary<Expr> trees() {
        return Trees.numeric();
    }
}
