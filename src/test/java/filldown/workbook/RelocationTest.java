package filldown.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import filldown.Book;
import filldown.formula.NumberFormat;
import filldown.formula.Value;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected formulas are those that Excel's rules give. */
class RelocationTest {
    private static final Book BOOK = Book.ricker(1.535)
            .with("D1 =SUM(B5:B45)", "C5:C45 =SUM($B$5:B5)")
            .chart("A4:B45", ChartDefinition.Style.POINTS);

    @Test
    void referencesFollowInsertedRowsAndColumns() {
        Book book = BOOK.apply(new Edit.DefineName("beta", BOOK.range("B2")))
                .apply(new Shift("Sheet1", true, 1, 2))
                .apply(new Shift("Sheet1", false, 0, 1));
        assertThat(book.input("C8")).isEqualTo("=$C$1*C7*EXP(-$C$4*C7)");
        assertThat(book.workbook().nameOf(book.cell("C4"))).contains("beta");
        assertThat(book.workbook().chart(0).series().get(0).y()).isEqualTo(book.range("C7:C47"));
        Book split = BOOK.apply(new Shift("Sheet1", true, 9, 1));
        assertThat(List.of(split.input("B10"), split.input("B11"), split.input("D1")))
                .containsExactly("", "=$B$1*B9*EXP(-$B$2*B9)", "=SUM(B5:B46)");
    }

    @Test
    void whatIsDeletedBecomesAnErrorAndRangesShrink() {
        Book book = BOOK.apply(new Shift("Sheet1", true, 9, -3));
        assertThat(List.of(book.input("B10"), book.input("C10"), book.input("D1")))
                .containsExactly("=$B$1*#REF!*EXP(-$B$2*#REF!)", "=SUM($B$5:B10)", "=SUM(B5:B42)");
        assertThat(BOOK.apply(new Shift("Sheet1", false, 1, -1)).workbook().charts())
                .isEmpty();
    }

    @Test
    void copiesKeepOffsetsAndMovesKeepTargets() {
        assertThat(BOOK.apply(new Transfer.Copy(BOOK.range("B6:B7"), BOOK.range("F2:G5")))
                        .input("G5"))
                .isEqualTo("=$B$1*G4*EXP(-$B$2*G4)");
        assertThat(BOOK.apply(new Transfer.Copy(BOOK.range("A6"), BOOK.range("F1")))
                        .input("F1"))
                .isEqualTo("=#REF!+1");
        Book moved =
                BOOK.apply(new Edit.AddSheet("In")).apply(new Transfer.Move(BOOK.range("A1:B2"), BOOK.cell("In!C3")));
        assertThat(moved.input("B6")).isEqualTo("=In!$D$3*B5*EXP(-In!$D$4*B5)");
        assertThat(moved.apply(new SheetEdit.Rename("In", "My rates")).input("B6"))
                .startsWith("='My rates'!$D$3");
        assertThat(moved.apply(new SheetEdit.Delete("In")).text("B6")).isEqualTo("#REF!");
    }

    @Property(tries = 100, seed = "1")
    void insertingAndDeletingAgainChangesNothingAndMovingChangesNoValue(@ForAll long seed) {
        Random random = new Random(seed);
        boolean rows = random.nextBoolean();
        int at = random.nextInt(rows ? 50 : 5);
        int count = 1 + random.nextInt(4);
        assertThat(BOOK.apply(new Shift("Sheet1", rows, at, count))
                        .apply(new Shift("Sheet1", rows, at, -count))
                        .workbook())
                .isEqualTo(BOOK.workbook());
        int top = 1 + random.nextInt(40);
        Book moved = BOOK.apply(new Transfer.Move(
                BOOK.range("A" + top + ":B" + (top + count)), BOOK.cell("G" + (1 + random.nextInt(50)))));
        assertThat(moved.number("B45")).isEqualTo(BOOK.number("B45"));
    }

    @ParameterizedTest
    @CsvSource({
        "General, 1, 0.0000",
        "General, -1, 0.00",
        "0.0, -1, 0",
        "0%, 1, 0.0%",
        "0.00E+00, 1, 0.000E+00",
        "'#,##0', 1, '#,##0.0'"
    })
    void decimalsCountFromWhatIsShown(String code, int change, String expected) {
        assertThat(new NumberFormat(code).withMoreDecimals(change, Value.of(-12.345)))
                .isEqualTo(expected);
    }
}
