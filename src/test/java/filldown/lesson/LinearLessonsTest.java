package filldown.lesson;

import static filldown.lesson.Lessons.assertNear;
import static filldown.lesson.Lessons.open;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import filldown.Book;
import org.junit.jupiter.api.Test;

/** Expected values were calculated apart from Filldown, with NumPy and SciPy, or follow from algebra. */
class LinearLessonsTest {
    @Test
    void tigersDeclineAndRoundingEachYearIsAnotherModel() {
        Book book = open("tigers");
        double[] expected = {145.5, 141.135, 136.90095, 132.7939215};
        assertThat(book.numbers("B6:B9")).containsExactly(expected, within(1e-9));
        assertThat(book.numbers("D6:D9")).containsExactly(expected, within(1e-9));
        assertThat(book.texts("C6:C9")).containsExactly("146", "141", "137", "133");
        assertThat(book.numbers("E6:E9")).containsExactly(146, 142, 138, 134);
    }

    @Test
    void tigersBehaveAsTheAnswersSay() {
        Book book = open("tigers", "steps=150");
        assertThat(book.number("B27")).isGreaterThan(75);
        assertThat(book.number("B28")).isLessThan(75);
        assertThat(book.number("E155")).isEqualTo(16);
        assertNear(open("tigers", "decline=0.5", "p0=1024").number("B15"), 1);
    }

    @Test
    void emigrationBalancesGrowthButThatEquilibriumIsUnstable() {
        Book book = open("emigration");
        assertThat(book.numbers("B16:E16"))
                .containsExactly(new double[] {150_000, 182_849.163, 32_849.163, 150_000}, within(5e-4));
        assertThat(open("emigration", "leaving=2900").number("B56"))
                .isCloseTo(145_000 + 5000 * Math.pow(1.02, 50), within(1e-6));
        assertThat(open("emigration", "leaving=3100").number("B56"))
                .isCloseTo(155_000 - 5000 * Math.pow(1.02, 50), within(1e-6));
    }

    @Test
    void emigrationsClosedFormHoldsWithoutGrowthAndAnEmptyCityIsNamed() {
        Book book = open("emigration", "growth=0", "steps=60");
        assertThat(book.number("E16")).isEqualTo(120_000);
        assertThat(book.text("A4")).contains("empty");
    }
}
