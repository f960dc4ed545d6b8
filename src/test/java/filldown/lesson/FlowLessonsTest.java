package filldown.lesson;

import static filldown.lesson.Lessons.assertNear;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import filldown.Book;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values were calculated apart from Filldown, with NumPy and SciPy, or follow from theory. */
class FlowLessonsTest {
    @ParameterizedTest
    @CsvSource({
        "logistic-growth, x0=0.1, 107, 0.942825618574",
        "constant-harvest, x0=0.3, 408, 0.799981568",
        "constant-harvest, x0=0.5, 408, 0.799996313",
        "constant-harvest, x0=0.8, 408, 0.8",
        "constant-harvest, H=0.25 x0=0.5, 408, 0.5",
        "constant-harvest, H=0.25 x0=0.8, 408, 0.542857143",
        "constant-harvest, r=0.5 K=2000 H=160 x0=600 dt=0.1, 408, 0.799981568",
        "proportional-harvest, E=0.5, 208, 0.501266565",
        "proportional-harvest, E=1, 208, 0.088888889",
        "proportional-harvest, E=2, 208, 2.01781537e-5",
        "proportional-harvest, r=2 K=100 E=1 x0=80 dt=0.025, 208, 0.501266565",
        "logistic-growth, r=0.5 K=800 x0=80 dt=0.1, 107, 0.942825618574"
    })
    void rungeKuttaAndTheExactSolutionMeetTheKnownValue(String slug, String settings, int row, double scaled) {
        Book book = Lessons.open(slug, settings.split(" "));
        assertThat(book.number("F" + row)).isCloseTo(scaled, within(1e-8));
        assertThat(book.number("E" + row) / book.number("B2")).isCloseTo(scaled, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "0.16, 0.1, 0.93269",
        "0.25, 0.1, 0.5",
        "0.25, 0.3, 3",
        "0.3, 0.1, 0.39894",
        "0.3, 0.3, 1.88069",
        "0.3, 0.5, 5.14413",
        "0.3, 0.8, 9.30444"
    })
    void anOverharvestedStockIsGoneOnTimeAndStaysGone(String harvest, String start, double gone) {
        Book book = Lessons.open("constant-harvest", "H=" + harvest, "x0=" + start);
        assertThat(book.number("G5")).isCloseTo(gone, within(5e-6));
        double[] stock = book.numbers("D8:D408");
        long alive = Arrays.stream(stock).takeWhile(x -> x > 0).count();
        assertThat(0.05 * alive).isCloseTo(gone, within(0.0501));
        assertThat(Arrays.stream(stock).skip(alive)).containsOnly(0.0);
    }

    @Test
    void equilibriaAndYieldsAreWorkedOut() {
        assertThat(Lessons.open("constant-harvest").numbers("G1:G4"))
                .containsExactly(new double[] {0.16, 0.25, 0.8, 0.2}, within(1e-12));
        assertThat(Lessons.open("constant-harvest", "H=0.3").text("G3")).isEqualTo("none");
        assertThat(Lessons.open("proportional-harvest").numbers("G1:G4")).containsExactly(0.5, 0.5, 0.25, 0.25);
    }

    @ParameterizedTest
    @CsvSource({
        "x0=0.3, 0.000797475",
        "x0=0.4, 0.4",
        "x0=0.5, 0.999904246",
        "r=0.01 K=100 threshold=40 x0=50, 0.999904246"
    })
    void theThresholdDecidesAnIsolatedPopulationsFate(String settings, double scaled) {
        Book book = Lessons.open("isolation", settings.split(" "));
        assertNear(book.number("B408"), 20);
        assertThat(book.number("F408")).isCloseTo(scaled, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"10, 5", "30, 12"})
    void lotkaVolterraConservesItsQuantity(double hares, double lynx) {
        Book book = Lessons.open("lotka-volterra", "x0=" + hares, "y0=" + lynx);
        double conserved = 0.075 * hares - 1.5 * Math.log(hares) + 0.1 * lynx - Math.log(lynx);
        assertThat(Arrays.stream(book.numbers("D10:D310"))).allMatch(value -> Math.abs(value - conserved) < 1e-5);
    }

    @ParameterizedTest
    @CsvSource({"coexist, 75, 50, coexist", "first-wins, 100, 0, 1 wins", "second-wins, 0, 80, 2 wins"})
    void competitorsEndWhereTheNullclinesSay(String set, double x, double y, String outcome) {
        Book book = Lessons.open("competition", "set=" + set, "steps=1000");
        assertThat(book.numbers("B1012:C1012")).containsExactly(new double[] {x, y}, within(1e-6));
        assertThat(book.text("G3")).isEqualTo(outcome);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.2})
    void anEpidemicEndsAtItsFinalSize(double beta) {
        Book book = Lessons.open("sir", "beta=" + beta, "steps=1000");
        double left = book.number("B1009");
        assertThat(Math.log(999 / left)).isCloseTo(beta / 0.1 * (1000 - left) / 1000, within(1e-6));
        assertThat(Arrays.stream(book.numbers("C9:C1009")).max().orElseThrow())
                .isCloseTo(book.number("G3"), within(0.1));
    }
}
