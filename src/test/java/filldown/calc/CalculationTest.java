package filldown.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import filldown.Book;
import filldown.formula.CellAddress;
import filldown.formula.ErrorCode;
import filldown.formula.Expr;
import filldown.formula.Formula;
import filldown.formula.Trees;
import filldown.formula.Value;
import filldown.workbook.Edit;
import filldown.workbook.Refusal;
import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class CalculationTest {
    @Test
    void aChainOfAHundredThousandCellsRunsDownOrUp() {
        assertThat(Book.of("A1 1", "A2:A100000 =A1+1").number("A100000")).isEqualTo(100_000);
        assertThat(Book.of("A100000 1", "A1:A99999 =A2+1").number("A1")).isEqualTo(100_000);
    }

    @Test
    void aChainOfAHundredThousandCellsRunsAcrossInEitherDirection() {
        Book rightward = Book.of("A1 1", "A2:A10 =NTP1+1", "B1:NTP10 =A1+1");
        Book leftward = Book.of("NTP10 1", "NTP1:NTP9 =A2+1", "A1:NTO10 =B1+1");
        assertThat(rightward.number("NTP10")).isEqualTo(100_000);
        assertThat(leftward.number("A1")).isEqualTo(100_000);
    }

    @Test
    void theLogisticMapIsWorkedOutInTheOrderWrittenToTheLastBit() {
        double[] expected =
                DoubleStream.iterate(0.3, x -> 4 * x * (1 - x)).limit(300).toArray();
        assertThat(Book.of("B1 4", "A1 0.3", "A2:A300 =$B$1*A1*(1-A1)").numbers("A1:A300"))
                .containsExactly(expected);
    }

    @Test
    void anErrorSaysWhereItBeganAndWhy() {
        Book book = Book.of("C8 =1/B7", "C9 =C8+1");
        assertThat(book.value("C9"))
                .isEqualTo(new Value.Err(ErrorCode.DIV0, book.cell("C8"), "B7 is empty, and C8 divides by it."));
    }

    @Test
    void aCircularReferenceNamesItsLoopAndSparesTheRest() {
        Book book = Book.of("A1 =B1+1", "B1 =SUM(C1:C2)", "C1 =A1", "D1 =A1", "E1 =2*3");
        assertThat(book.reason("D1")).contains("A1 → B1 → C1 → A1");
        assertThat(book.number("E1")).isEqualTo(6);
    }

    @Test
    void aBranchThatIsNotTakenMakesNoLoop() {
        assertThat(Book.of("A1 =IF(TRUE,1,B1)", "B1 =A1+1").number("B1")).isEqualTo(2);
    }

    @Test
    void formulasReachOtherSheetsAndNames() {
        Book book = Book.of().apply(new Edit.AddSheet("Rates")).with("Rates!B1 =Sheet1!A1/100", "A1 3");
        assertThat(book.apply(new Edit.DefineName("growth", book.range("Rates!B1")))
                        .with("A2 =200*(1+GROWTH)")
                        .number("A2"))
                .isEqualTo(206);
    }

    @Test
    void aWorkbookThatWouldTakeTooLongIsRefused() {
        Book book = Book.of("A1:A100000 1", "B1:B100000 =SUMPRODUCT($A$1:$A$100000*ROW())");
        assertThatThrownBy(book::values).isInstanceOf(Refusal.class).hasMessageContaining("too long");
    }

    /** CHOOSE is never compiled, and so sends the same formula through the evaluator. */
    @Property(seed = "3", tries = 600)
    void compiledFormulasAgreeWithTheEvaluatorToTheBit(@ForAll("trees") Expr tree) {
        String text = new Formula(tree).print(new CellAddress(3, 3)).substring(1);
        Book cells = Book.of("A1 2.5", "B1 -3", "C1 0", "A2 text", "B2 1E200", "A3 TRUE", "B3 =1/0", "C3 0.7");
        assertThat(cells.with("D4 =(" + text + ")").value("D4"))
                .isEqualTo(cells.with("D4 =CHOOSE(1," + text + ")").value("D4"));
    }

    @Provide
    Arbitrary<Expr> trees() {
        return Trees.numeric();
    }

    @Test
    void runningTotalsOfALongColumnAreWithinTheBudgetAndEqualTheEvaluators() {
        Book book = Book.ricker(20).set("steps=100000").with("B9 text", "B10 3");
        for (String function : List.of("SUM", "AVERAGE", "COUNT", "MIN", "MAX")) {
            Book totals = book.with("C5:C100005 =" + function + "($B$5:B5)", "D1 =" + function + "((B5:B100005))");
            assertThat(totals.number("C100005")).isEqualTo(totals.number("D1"));
        }
        assertThat(Book.of("A1 1", "A2 =1/0", "B1:B3 =SUM(A$1:A1)").texts("B1:B3"))
                .containsExactly("1", "#DIV/0!", "#DIV/0!");
    }

    @Test
    void typedAndCalculatedTextCountTowardsOneLimit() {
        Book typed = Book.of("A1:A500 " + "x".repeat(20_000));
        assertThat(typed.with("B1:B500 =A1").texts("B500:B500").get(0)).hasSize(20_000);
        assertThatThrownBy(() -> typed.with("B1:B500 =A1&1").value("B1"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("20,000,000 characters");
    }

    @Test
    void anArrayOfTooMuchTextIsAnError() {
        Book book = Book.of("A1 " + "x".repeat(20_000), "B1:B100000 7", "C1 =SUMPRODUCT(--(A1&B1:B100000=A1))");
        assertThat(book.value("C1"))
                .isEqualTo(new Value.Err(
                        ErrorCode.NUM, book.cell("C1"), "C1 works through more than 10000000 characters at once."));
    }
}
