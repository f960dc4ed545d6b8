package filldown.lesson;

import static filldown.lesson.Lessons.assertNear;
import static filldown.lesson.Lessons.open;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import filldown.Book;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    @Test
    void fissionMultiplies() {
        assertThat(open("fission").numbers("A15:D15")).containsExactly(10, 100, 1024, 1024);
        assertNear(open("fission", "x0=10", "a=1.2").number("C15"), 61.917364224);
        assertNear(open("fission", "x0=10", "a=0.8").number("D15"), 1.073741824);
    }

    @Test
    void stepsMeetTheExponentialAsTheyShrink() {
        Book book = open("discrete-vs-continuous");
        assertNear(book.number("C10"), 73.8905609893);
        assertNear(book.number("C38"), 88861105.2051);
        assertNear(book.number("E10"), 1.13869505615);
        assertThat(book.number("D10")).isEqualTo(74);
        assertNear(book.number("B10"), 10 * Math.pow(1.5, 4));
        assertThat(book.set("dt=0.001", "steps=1000").number("B1006")).isCloseTo(73.89, within(0.15));
    }

    @Test
    void theCobwebStartsOnTheAxisAndTurnsAtTheCurveAndTheDiagonal() {
        Book book = open("cobweb", "M=10");
        assertThat(book.numbers("Cobweb!B2:C5")).containsExactly(40, 0, 40, 30, 30, 30, 30, 25);
        assertThat(book.texts("F6:F7")).containsExactly("20", "stable");
        assertThat(Stream.of("0.8", "1.8", "-0.8", "-1")
                        .map(slope -> open("cobweb", "alpha=" + slope).text("F7")))
                .containsExactly("stable", "unstable", "stable", "borderline");
        assertNear(book.set("steps=30").number("Cobweb!C62"), 20 + 20 * Math.pow(0.5, 30));
    }

    @Test
    void fibonacciAndLucasNumbersHaveTheSameEigenvalues() {
        assertThat(open("fibonacci").numbers("G5:G6"))
                .containsExactly(new double[] {1.61803398875, -0.61803398875}, within(1e-11));
        assertThat(open("fibonacci").numbers("B15:C15")).containsExactly(new double[] {89, 89}, within(1e-9));
        assertThat(open("fibonacci", "F0=2").numbers("B15:C15")).containsExactly(new double[] {123, 123}, within(1e-9));
    }

    @Test
    void tigersAndDeerLeaveASaddle() {
        Book book = open("predator-prey");
        assertThat(book.numbers("B19:E19"))
                .containsExactly(
                        new double[] {4296.27920018, 4292.79241578, 4296.27920018, 4292.79241578}, within(1e-7));
        assertThat(book.numbers("Eigen!B10:C10")).containsExactly(new double[] {1.9, 0.9}, within(1e-12));
        assertNear(book.number("Eigen!B13") / book.number("Eigen!B14"), 1);
        assertNear(book.number("Eigen!C13") / book.number("Eigen!C14"), 13.0 / 3);
        assertThat(book.text("Eigen!B7")).isEqualTo("a saddle");
        assertThat(book.set("c=0", "d=0").text("Eigen!B7")).isEqualTo("borderline");
    }

    @ParameterizedTest
    @CsvSource({
        "a=0.5 b=1 c=0 d=0.04, real, stable",
        "a=0.5 b=1 c=0.1 d=0.3, complex, stable",
        "a=0.5 b=1 c=0.5 d=0.25, repeated, borderline"
    })
    void theGeneralSolutionHoldsForEveryKindOfEigenvalue(String settings, String kind, String verdict) {
        Book book = open("predator-prey", settings.split(" "));
        assertThat(book.texts("Eigen!B7:B8")).containsExactly(verdict, kind);
        assertThat(book.numbers("D19:E19")).containsExactly(book.numbers("B19:C19"), within(1e-9));
    }

    @Test
    void cohortsApproachTheLeadingEigenvector() {
        assertThat(open("cohorts").numbers("B8:D8"))
                .containsExactly(new double[] {98.8666667, 101.6733333, 200.96}, within(1e-7));
        Book book = open("cohorts", "P3=100");
        assertThat(book.numbers("B27:D27"))
                .containsExactly(new double[] {95.67985614, 117.67604324, 150.13757869}, within(1e-8));
        assertThat(book.numbers("F57:G57")).containsExactly(new double[] {1.247744063, 2.044467033}, within(1e-9));
        assertThat(book.numbers("Matrix!C15:D15"))
                .containsExactly(new double[] {1.248049155, 2.664354162}, within(1e-9));
        assertThat(book.numbers("Matrix!B12:D12"))
                .containsExactly(new double[] {1.00354961598, 0.985, 0.87551705068}, within(1e-11));
        assertThat(book.numbers("Matrix!B16:D16"))
                .containsExactly(new double[] {0.32180453, 0.40162787, 0.85740124}, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({
        "P1=200 P2=400 P3=400, 111 244 66 122",
        "P1=400 P2=300 P3=300, 271 127 35 98",
        "P1=200 P2=500 P3=300, 66 262 28 89"
    })
    void eachCohortAndTheTotalDoubleInTheirOwnYear(String start, String years) {
        assertThat(open("cohorts", start.split(" ")).texts("B5:E5")).containsExactly(years.split(" "));
    }
}
