package filldown.coach;

import static filldown.lesson.Lessons.assertNear;
import static org.assertj.core.api.Assertions.assertThat;

import filldown.Book;
import filldown.lesson.Lessons;
import filldown.workbook.Edit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoachTest {
    private static final Book TABLE =
            Book.of("A1 α", "B1 1.535", "A2 β", "B2 0.000783", "A4 n", "B4 x", "A5 0", "B5 50", "A6:A45 =A5+1");
    private static final String RIGHT = "=$B$1*B5*EXP(-$B$2*B5)";

    static List<Hint> hints(Book book) {
        return book.workbook().sheets().stream()
                .flatMap(sheet -> Coach.hints(book.values(), sheet).stream())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            B6:B45 =B1*B5*EXP(-B2*B5) # slid-reference
            B6:B45 =$B1*B5*EXP(-$B$2*B5) # slid-reference
            B6:B7 =B1*B5*EXP(-$B$2*B5) # slid-reference
            B6:B45 =$B$1*$B$5*EXP(-$B$2*B$5) # fixed-previous
            B6:B45 =1.535*B5*EXP(-$B$2*B5) # retyped-parameter
            B6:B45 =$B$1*B5*e^(-$B$2*B5) # power-of-e
            B6:B45 =$B$1*B5EXP(-$B$2*B5) # missing-times
            B6:B45 =$B$1*B5*EXP(-$B$2*B5) | B7 400 # overwritten
            B6:B45 =$B$1*B5*EXP(-$B$2*B5) | B20 =B19*2 | B21 7 # overwritten
            """)
    void aSlipIsNamedAndOneClickMendsIt(String entries, String kind) {
        Book book = TABLE.with(entries.split(" \\| "));
        Hint hint = hints(book).get(0);
        assertThat(hint.kind()).hasToString(kind);
        Book mended = Book.of(book.workbook().apply(hint.fix()));
        assertThat(mended.input("B6")).isEqualTo(RIGHT);
        assertNear(mended.number("B7"), 1.535 * 73.8032956023 * Math.exp(-0.000783 * 73.8032956023));
        assertThat(hints(mended)).isEmpty();
        assertThat(hints(book.apply(new Edit.Dismiss(hint.key())))).isEmpty();
    }

    @Test
    void theMessageSaysWhereTheReferenceWent() {
        assertThat(hints(TABLE.with("B6:B45 =$B$1*B5*EXP(-B2*B5)")))
                .extracting(Hint::message)
                .containsExactly("B2 holds β. In row 7 this reference has slid to B3, which is empty. Write $B$2.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            A1 N | B1 r | A2 5 | B2 0.1 | A3:A20 =A2*(1+B2) # A3 # =A2*(1+$B$2)
            D2 K | E2 9 | A2 5 | A3:A20 =A2+E2 # A3 # =A2+$E$2
            A1 r | B1 2 | A3 5 | B3:K3 =A3*B$1 # B3 # =A3*$B$1
            A1 1 | B1 2 | A2 3 | B2 4 | A5:B5 1 | A6:A20 =SUMPRODUCT(A1:B1,A5:B5) # A6 # =SUMPRODUCT($A$1:$B$1,A5:B5)
            A1 3 | B1 =EXP(-A1^2) # B1 # =EXP(-(A1^2))
            A1 3 | A2 4 | B1 =A1A2 # B1 # =A1*A2
            """)
    void otherLayoutsAreMendedToo(String entries, String cell, String mended) {
        Book book = Book.of(entries.split(" \\| "));
        assertThat(Book.of(book.workbook().apply(hints(book).get(0).fix())).input(cell))
                .isEqualTo(mended);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A1 F0 | A2 F1 | B1 1 | B2 1 | B3:B20 =B1+B2",
                "A1 N | B1 stocked | A2 5 | B2 100 | A3:A20 =A2*0.9+B2",
                "A1 1 | A2 4 | A4 2 | A5 8 | A6 3 | B1:B6 =A1*2",
                "A1 deer | A2 elk | A3 fox | A4 owl | A5 rat | B1 4 | B2 7 | B4 1 | B5 9 | C1:C5 =B1*2",
                "A1 0 | A2:A9 =A1+1 | B1 7 | B2:B9 =$B$1*1.1^A2 | C1 7 | C2:C9 =$C$1",
                "A1 0 | A2:A20 =A1+1 | B1 7 | B2:B20 =B1*3 | A10 0 | B10 9",
                "A1 3 | B1 =-A1^3 | B2 =1-A1^2 | B3 =(-A1)^2 | B4 =-1^A1",
                "A1 r | B1 2 | A3 1 | A4:A9 =$B$1*A3/2"
            })
    void aRightSheetGetsNoHint(String entries) {
        assertThat(hints(Book.of(entries.split(" \\| ")))).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("filldown.lesson.EveryLessonTest#slugs")
    void noLessonRaisesAHintInAnySet(String slug) {
        Book book = Lessons.open(slug);
        assertThat(hints(book)).isEmpty();
        book.workbook()
                .sets()
                .forEach(set -> assertThat(hints(book.set("set=" + set.name()))).isEmpty());
    }

    @Test
    void missingSignsArePutIntoAFormulaThatDoesNotParse() {
        assertThat(Coach.withTimesSigns("=2B5(1-B5)(3)")).contains("=2*B5*(1-B5)*(3)");
        assertThat(Coach.withTimesSigns("=150 000")).isEmpty();
        assertThat(Coach.withTimesSigns("=1+")).isEmpty();
    }
}
