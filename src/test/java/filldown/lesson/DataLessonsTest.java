package filldown.lesson;

import static filldown.lesson.Lessons.assertNear;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import filldown.Book;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values were calculated apart from Filldown, with NumPy and SciPy, or follow from algebra. */
class DataLessonsTest {
    @ParameterizedTest
    @CsvSource({
        "sweden, 0.00721827115796, 5.50065496046e-6, 0.992128087",
        "us-geometric, 0.0200511066265, 1.67183260173e-15, 0.962266654"
    })
    void leastSquaresByHandAndBuiltInAgreeWithTheKnownLine(String slug, double slope, double factor, double explained) {
        for (String column : List.of("Line!H", "Line!I")) {
            assertNear(Lessons.open(slug).number(column + 7), slope);
            assertNear(Lessons.open(slug).number(column + 9), factor);
            assertNear(Lessons.open(slug).number(column + 11), explained);
        }
    }

    @Test
    void theGeometricCurveOvershootsTheLastCensusAndOwnGuessesAreFollowed() {
        assertThat(Lessons.open("us-geometric").number("D24")).isCloseTo(-108.0, within(0.05));
        assertNear(Lessons.open("us-geometric", "rate=0.01", "first=5").number("E24"), 5 * Math.exp(2));
        assertNear(Lessons.open("sweden", "rate=0.01", "first=2").number("E16"), 2 * Math.exp(2.1));
    }

    @Test
    void verhulstIsMatchedToTheCensusesByYear() {
        Book book = Lessons.open("verhulst");
        assertNear(book.number("B8"), 5.09397613552);
        assertNear(book.number("B26"), 237.908872798);
        assertNear(book.number("B27"), 251.398673946);
        assertThat(book.number("G5")).isCloseTo(13.0282157, within(1e-7));
        assertNear(book.set("r=0.32752776", "K=305.276819").number("G4"), 838.591102);
        assertNear(book.set("P0=7.2461195", "r=0.25189656", "K=392.83304").number("G4"), 326.333557);
    }

    @Test
    void theRmseFallsBelowTheToleranceNearTheBestRate() {
        assertThat(Lessons.open("curve-fitting").text("E15")).isEqualTo("keep going");
        assertThat(Lessons.open("curve-fitting", "a=0.5").text("E15")).isEqualTo("close enough");
        assertNear(Lessons.open("curve-fitting", "a=0").number("E13"), 7 * 7 + 16 * 16 + 36 * 36 + 62 * 62 + 113 * 113);
    }

    @Test
    void savingsAndLoansFollowTheAnnuityFormula() {
        Book book = Lessons.open("savings-and-loans");
        double annuity = (Math.pow(1.005, 120) - 1) / 0.005;
        assertThat(book.numbers("B128:C128"))
                .containsExactly(new double[] {100 * annuity, 100 * annuity}, within(1e-7));
        assertNear(book.number("F2"), 20_000 * Math.pow(1.005, 120) / annuity);
        assertThat(book.set("payment=" + book.number("F2")).numbers("D128:E128"))
                .containsExactly(new double[] {0, 0}, within(1e-7));
        assertThat(book.set("rate=0", "payment=100").numbers("B128:E128")).containsExactly(12_000, 12_000, 8000, 8000);
    }
}
