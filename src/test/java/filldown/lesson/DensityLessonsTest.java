package filldown.lesson;

import static filldown.lesson.Lessons.assertNear;
import static filldown.lesson.Lessons.open;
import static org.assertj.core.api.Assertions.assertThat;

import filldown.Book;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values were calculated apart from Filldown, with NumPy and SciPy, or follow from algebra. */
class DensityLessonsTest {
    @ParameterizedTest
    @CsvSource({
        "1.535, 73.8032956023, 507.407712940, 547.292949251, 547.292951519, 0.571469619, stable",
        "6.535, 314.204909942, 2191.17208150, 2393.48585032, 2397.41040495, -0.877172347, stable",
        "15.535, 746.927815754, 7294.88473880, 7298.36056102, 3503.31486953, -1.743095543, unstable"
    })
    void rickerSettlesRingsOrCycles(
            String alpha, double x1, double x10, double x40, double equilibrium, double slope, String verdict) {
        Book book = open("ricker", "alpha=" + alpha);
        assertNear(book.number("B6"), x1);
        assertNear(book.number("B15"), x10);
        assertNear(book.number("B45"), x40);
        assertNear(book.number("E5"), equilibrium);
        assertNear(book.number("E6"), slope);
        assertThat(book.text("E7")).isEqualTo(verdict);
    }

    @Test
    void rickersCycleOfTenRunsBetweenItsKnownBounds() {
        double[] late = open("ricker", "alpha=15.535", "steps=2000").numbers("B1996:B2005");
        assertNear(Arrays.stream(late).min().orElseThrow(), 373.8158084);
        assertNear(Arrays.stream(late).max().orElseThrow(), 7298.547964);
    }

    @Test
    void salmonSettleFromEveryStartOrDieOut() {
        assertNear(open("salmon").number("D9"), 541.341132946);
        assertNear(open("salmon").number("G8"), 693.147180560);
        assertThat(Arrays.stream(open("salmon").numbers("B48:D48")))
                .allMatch(fish -> Math.abs(fish - 693.147180560) < 1e-8);
        assertThat(Arrays.stream(open("salmon", "r=0.5").numbers("B48:D48"))).allMatch(fish -> fish < 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"8, 2", "13, 4", "14.5, 8", "23, 3"})
    void salmonCycle(String r, int period) {
        double[] late = open("salmon", "r=" + r, "steps=1000").numbers("B961:B1008");
        assertThat(Arrays.stream(late).mapToLong(fish -> Math.round(100 * fish)).distinct())
                .hasSize(period);
    }

    @Test
    void theLogisticMapSettlesOrPartsNearbyStarts() {
        Book book = open("logistic-map", "r=2.5", "K=10");
        assertNear(book.number("G7"), 6);
        assertNear(book.number("B57"), 6);
        assertThat(Arrays.stream(open("logistic-map", "r=4").numbers("D7:D57"))
                        .max()
                        .orElseThrow())
                .isGreaterThan(0.5);
    }
}
