package filldown.fit;

import static filldown.lesson.Lessons.assertNear;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import filldown.Book;
import filldown.exchange.Reading;
import filldown.exchange.TextTable;
import filldown.lesson.GrowthModels;
import filldown.lesson.Lessons;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitTest {
    /** NIST's Statistical Reference Datasets, Rat42: pasture yield, from Ratkowsky (1983). */
    private static final String RAT42 =
            "9 8.93\n14 10.8\n21 18.59\n28 22.33\n42 39.35\n57 56.11\n63 61.73\n70 64.62\n79 67.08";

    private static Fit fit(Book book, String observed, String model, boolean log, String... cells) {
        return new Fit(
                book.values(),
                Pairing.of(book.values(), book.range(observed), book.range(model)),
                Stream.of(cells).map(cell -> Unknown.unbounded(book.cell(cell))).toList(),
                log);
    }

    private static FitReport run(Fit fit) {
        return fit.report(fit.search((share, rmse) -> true));
    }

    private static void assertDigits(
            FitReport report, ToDoubleFunction<FitReport.Estimate> figure, int digits, double... expected) {
        assertThat(report.converged()).isTrue();
        for (int index = 0; index < expected.length; index++) {
            assertThat(figure.applyAsDouble(report.estimates().get(index)))
                    .isCloseTo(expected[index], within(Math.abs(expected[index]) * Math.pow(10, -digits)));
        }
    }

    private static Book withData(Book book, String cell, String table) {
        return book.apply(TextTable.of(table, new Reading("space", "point", "")).at(book.cell(cell)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"F7:F25", "B7:B27"})
    void verhulstIsFittedThroughALookUpOrByTime(String model) {
        FitReport held = run(fit(Lessons.open("verhulst"), "E7:E25", model, false, "B2", "B3"));
        assertDigits(held, FitReport.Estimate::value, 6, 0.32752776, 305.276819);
        assertDigits(held, FitReport.Estimate::standardError, 4, 0.00586016, 13.656018);
        assertNear(held.sse(), 838.591102);
        assertThat(held.estimates().get(1).high()).isCloseTo(305.276819 + 2.109816 * 13.656018, within(1e-2));
        FitReport free = run(fit(Lessons.open("verhulst"), "E7:E25", model, false, "B1", "B2", "B3"));
        assertDigits(free, FitReport.Estimate::value, 6, 7.2461195, 0.25189656, 392.83304);
        assertNear(free.sse(), 326.333557);
    }

    @ParameterizedTest
    @CsvSource({"sweden, 16, 0.00721827115796, 0.992128087", "us-geometric, 24, 0.0200511066265, 0.962266654"})
    void logResidualsGiveTheLeastSquaresLine(String slug, int last, double slope, double explained) {
        FitReport report = run(fit(Lessons.open(slug), "B6:B" + last, "E6:E" + last, true, "B1", "B2"));
        assertDigits(report, FitReport.Estimate::value, 7, slope);
        assertNear(report.rSquared(), explained);
    }

    @ParameterizedTest
    @CsvSource({"100, 1, 0.1", "75, 2.5, 0.07"})
    void rat42MeetsItsCertifiedValues(String b1, String b2, String b3) {
        Book book =
                withData(Book.of("E1 " + b1, "E2 " + b2, "E3 " + b3, "C1:C9 =$E$1/(1+EXP($E$2-$E$3*A1))"), "A1", RAT42);
        FitReport report = run(fit(book, "B1:B9", "C1:C9", false, "E1", "E2", "E3"));
        assertDigits(report, FitReport.Estimate::value, 7, 72.462237576, 2.6180768402, 0.067359200066);
        assertDigits(report, FitReport.Estimate::standardError, 5, 1.7340283401, 0.088295217536, 0.0034465663377);
        assertNear(report.sse(), 8.0565229338);
    }

    @Property(tries = 60, seed = "1")
    void knownParametersAreRecoveredFromStartsAHundredTimesOff(@ForAll long seed) {
        Random random = new Random(seed);
        String rule = List.of(
                        "=C1*(1+$E$1)/(1+$E$1*C1/$E$2)",
                        "=C1*EXP($E$1*(1-C1/$E$2))",
                        "=$E$2*(1-EXP(-$E$1*A2))",
                        "=$E$2*A2/(1/$E$1+A2)")
                .get(random.nextInt(4));
        double rate = 0.2 + 0.5 * random.nextDouble();
        Book truth = Book.of("E1 " + rate, "E2 " + 1e6 * rate, "A1:A25 =ROW()-1", "C1 5000", "C2:C25 " + rule);
        Book book = withData(
                        truth,
                        "B1",
                        Arrays.stream(truth.numbers("C1:C25"))
                                .mapToObj(Double::toString)
                                .collect(Collectors.joining("\n")))
                .with(
                        "E1 " + rate * (random.nextBoolean() ? 100 : 0.01),
                        "E2 " + 1e6 * rate * (random.nextBoolean() ? 100 : 0.01));
        assertDigits(
                run(fit(book, "B1:B25", "C1:C25", false, "E1", "E2")), FitReport.Estimate::value, 6, rate, 1e6 * rate);
    }

    @Test
    void whatStandsInTheWayOfTrustIsSaid() {
        Book book = withData(
                Book.of("E1 1", "E2 2", "E3 5", "C1:C6 =$E$1*$E$2*A1"),
                "A1",
                "1 3.1\n2 5.9\n3 NA\n4 12.2\n5 14.8\n6 18.1");
        assertThat(fit(book, "B1:B6", "C1:C6", false, "E1").pairing().missing()).isEqualTo(1);
        assertThat(run(fit(book, "B1:B6", "C1:C6", false, "E1", "E2")).warnings())
                .anyMatch(words -> words.contains("cannot tell"));
        assertThat(run(fit(book, "B1:B6", "C1:C6", false, "E1", "E3")).warnings())
                .anyMatch(words -> words.contains("does not change the model"));
        assertThatThrownBy(() -> run(fit(book, "B1:B2", "C1:C2", false, "E1", "E2")))
                .hasMessageContaining("too few points");
        Fit bounded = new Fit(
                book.values(),
                Pairing.of(book.values(), book.range("B1:B6"), book.range("C1:C6")),
                List.of(new Unknown(book.cell("E1"), 0, 1.2)),
                false);
        assertThat(run(bounded).estimates().get(0).value()).isEqualTo(1.2);
        assertThat(run(bounded).warnings()).anyMatch(words -> words.contains("on its bound"));
        Fit cancelled = fit(Lessons.open("verhulst"), "E7:E25", "F7:F25", false, "B2", "B3");
        AtomicInteger trials = new AtomicInteger();
        assertThat(cancelled
                        .report(cancelled.search((share, rmse) -> trials.incrementAndGet() < 3))
                        .converged())
                .isFalse();
    }

    @Test
    void applyingAddsLiveResidualsOnce() {
        Book book = withData(Book.of("E1 1", "C1:C4 =$E$1*A1"), "A1", "1 2\n2 4\n3 6\n4 9");
        Book fitted = Book.of(fit(book, "B1:B4", "C1:C4", false, "E1").applied(new double[] {2}));
        assertThat(fitted.texts("G1:J1")).containsExactly("SSE", "1", "RMSE", "0.5");
        assertThat(Book.of(fit(fitted, "B1:B4", "C1:C4", false, "E1").applied(new double[] {3}))
                        .texts("H1:L1"))
                .containsExactly("23", "RMSE", "2.397915762", "", "");
    }

    @ParameterizedTest
    @CsvSource({
        "verhulst, E7:E25, F7:F25, 2",
        "curve-fitting, B7:B11, C7:C11, 2",
        "sweden, B6:B16, E6:E16, 1",
        "us-geometric, B6:B24, E6:E24, 1"
    })
    void theLessonsSuggestTheirOwnFit(String slug, String observed, String model, int parameters) {
        Book book = Lessons.open(slug);
        Suggestion suggestion =
                Suggestion.on(book.values(), book.workbook().sheets().get(0)).orElseThrow();
        assertThat(List.of(suggestion.observed(), suggestion.model()))
                .containsExactly(book.range(observed), book.range(model));
        assertThat(suggestion.parameters()).hasSize(parameters);
    }

    @Test
    void growthModelsAreRankedAndVerhulstsIsTheKnownFit() {
        Book book = Lessons.open("verhulst");
        GrowthModels models = new GrowthModels(book.values(), List.of(book.range("D6:E25")));
        List<GrowthModels.Candidate> ranked = models.ranked();
        assertThat(ranked)
                .allMatch(one -> one.report().converged())
                .last()
                .extracting(GrowthModels.Candidate::name)
                .isEqualTo("Geometric");
        assertNear(Book.of(models.added("Verhulst")).number("Verhulst!I1"), 326.333557);
    }

    @Test
    void goalsAreSoughtOrSaidToBeOutOfReach() {
        Book city = Lessons.open("emigration", "leaving=100");
        assertThat(GoalSeek.solve(city.values(), city.cell("B16"), 150_000, city.cell("B2")))
                .isEqualTo(3000);
        Book loan = Lessons.open("savings-and-loans");
        assertNear(
                GoalSeek.solve(loan.values(), loan.cell("D128"), 0, loan.cell("B4")),
                100 / (1 - Math.pow(1.005, -120)));
        Book book = Book.of("A1 5", "B1 =(A1-2)^2", "B2 =1/(A1-1)", "B3 =INT(A1)", "B4 =7");
        assertThat(GoalSeek.solve(book.values(), book.cell("B1"), 0, book.cell("A1")))
                .isCloseTo(2, within(1e-6));
        Map.of("B1", -1.0, "B2", 0.0, "B3", 2.5)
                .forEach((cell, wanted) -> assertThatThrownBy(
                                () -> GoalSeek.solve(book.values(), book.cell(cell), wanted, book.cell("A1")))
                        .hasMessageContaining("No solution"));
        assertThatThrownBy(() -> GoalSeek.solve(book.values(), book.cell("B4"), 1, book.cell("A1")))
                .hasMessageContaining("does not follow");
    }
}
