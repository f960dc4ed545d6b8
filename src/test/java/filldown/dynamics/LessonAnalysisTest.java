package filldown.dynamics;

import static filldown.lesson.Lessons.assertNear;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import filldown.Book;
import filldown.lesson.Lessons;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values were calculated apart from Filldown, with NumPy and SciPy, or follow from algebra. */
class LessonAnalysisTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            tigers # p0=150 # 0 stable # 0
            emigration # leaving=3000 # 150000 unstable # 150000
            emigration # leaving=2900 # 145000 unstable # unbounded
            emigration # growth=0 # '' # unbounded
            fission # a=2 # 0 unstable # unbounded
            discrete-vs-continuous # a=2 # 0 unstable # unbounded
            cobweb # alpha=0.8 # 0 stable # 0
            cobweb # M=10 # 20 stable # 20
            cobweb # alpha=-1 # 0 borderline # cycle 2
            fibonacci # F0=1 # (0, 0) saddle # unbounded
            predator-prey # a=0.4 # (0, 0) saddle # unbounded
            predator-prey # a=0.5 b=1 c=0.1 d=0.3 # (0, 0) stable # (0, 0)
            cohorts # P1=100 # (0, 0, 0) saddle # unbounded
            ricker # alpha=1.535 # 0 unstable; 547.293 stable # 547.293
            ricker # alpha=6.535 # 0 unstable; 2397.41 stable # 2397.41
            ricker # alpha=7.38 # 0 unstable; 2552.71 stable # 2552.71
            ricker # alpha=7.4 # 0 unstable; 2556.17 unstable # cycle 2
            ricker # alpha=15.535 # 0 unstable; 3503.31 unstable # cycle 10
            ricker # alpha=1 # 0 semi-stable # 0
            salmon # r=0.5 # −346.574 unstable; 0 stable # 0
            salmon # r=4 # 0 unstable; 693.147 stable # 693.147
            salmon # r=8 # 0 unstable; 1039.72 unstable # cycle 2
            salmon # r=13 # 0 unstable; 1282.47 unstable # cycle 4
            salmon # r=14.5 # 0 unstable; 1337.07 unstable # cycle 8
            salmon # r=20 # 0 unstable; 1497.87 unstable # chaos
            salmon # r=23 # 0 unstable; 1567.75 unstable # cycle 3
            logistic-map # r=2.5 K=10 # 0 unstable; 6 stable # 6
            logistic-map # r=3 # 0 unstable; 0.666667 borderline # 0.666667
            logistic-map # r=4 # 0 unstable; 0.75 unstable # chaos
            verhulst # r=0.35 # 0 unstable; 300 stable # 300
            logistic-growth # r=0.4 K=800 # 0 unstable; 800 stable # 800
            constant-harvest # H=0.16 # 0.2 unstable; 0.8 stable # 0.8
            constant-harvest # H=0.16 x0=0.1 # 0.2 unstable; 0.8 stable # 0
            constant-harvest # H=0.25 # 0.5 semi-stable # 0.5
            constant-harvest # r=0.3 K=700 H=52.5 x0=600 # 350 semi-stable # 350
            constant-harvest # H=0.3 # '' # 0
            proportional-harvest # E=0.5 # 0 unstable; 0.5 stable # 0.5
            proportional-harvest # E=1 # 0 semi-stable # 0
            proportional-harvest # E=2 # −1 unstable; 0 stable # 0
            isolation # x0=0.3 # 0 stable; 0.4 unstable; 1 stable # 0
            isolation # x0=0.4 # 0 stable; 0.4 unstable; 1 stable # 0.4
            isolation # x0=0.5 # 0 stable; 0.4 unstable; 1 stable # 1
            lotka-volterra # x0=20.02 y0=10 # (0, 0) saddle; (20, 10) borderline # cycle 5.1302
            competition # r1=1 # (0, 0) unstable; (0, 80) saddle; (75, 50) stable; (100, 0) saddle # (75, 50)
            sir # beta=0.3 # (59.4478, 0) borderline # (59.4478, 0)
            """)
    void equilibriaAndTheLongRunAreFoundFromTheCells(String slug, String settings, String equilibria, String longRun) {
        Model model = Models.lesson(slug, settings.split(" "));
        assertThat(Models.equilibria(model) + " → " + Models.longRun(model)).isEqualTo(equilibria + " → " + longRun);
    }

    @ParameterizedTest
    @CsvSource({
        "1.535, 547.292951519, 0.571469619, -0.5595",
        "6.535, 2397.41040495, -0.877172347, -0.1311",
        "15.535, 3503.31486953, -1.743095543, -0.0573"
    })
    void rickersSlopesAndExponents(String alpha, double state, double slope, double lyapunov) {
        Analysis analysis = Models.lesson("ricker", "alpha=" + alpha).analyse();
        Equilibrium positive = analysis.equilibria().get(1);
        assertNear(positive.state().get(0), state);
        assertNear(positive.eigenvalues().get(0).re(), slope);
        assertThat(positive.oscillates()).isEqualTo(slope < 0);
        assertThat(analysis.longRun().lyapunov()).isCloseTo(lyapunov, within(5e-5));
    }

    @Test
    void theReasonIsASentence() {
        assertThat(Models.lesson("ricker", "alpha=6.535")
                        .analyse()
                        .equilibria()
                        .get(1)
                        .reason())
                .isEqualTo(
                        "|f′(2397.41)| = 0.877 < 1, and the slope is negative, so nearby populations return in a damped oscillation.");
        assertThat(Models.lesson("ricker", "alpha=15.535").analyse().longRun().reason())
                .contains("between 373.816 and 7298.55");
        assertThat(Models.lesson("tigers").analyse().outlook()).contains("The population dies out.");
        assertThat(Models.lesson("emigration", "leaving=3100").analyse().outlook())
                .anyMatch(line -> line.contains("negative at step 174"));
    }

    @Test
    void chaosHasItsKnownExponent() {
        assertThat(Models.lesson("salmon", "r=20").analyse().longRun().lyapunov())
                .isCloseTo(0.385, within(0.005));
        assertThat(Models.lesson("logistic-map", "r=4").analyse().longRun().lyapunov())
                .isCloseTo(Math.log(2), within(0.001));
    }

    @Test
    void linearSystemsHaveTheirEigenvaluesAndSolutions() {
        assertThat(eigenvalues("fibonacci"))
                .containsExactly(new double[] {1.61803398875, -0.61803398875}, within(1e-11));
        assertThat(eigenvalues("predator-prey")).containsExactly(new double[] {1.9, 0.9}, within(1e-12));
        assertThat(eigenvalues("cohorts"))
                .containsExactly(new double[] {1.00354961598, 0.985, 0.87551705068}, within(1e-11));
        assertThat(Models.lesson("predator-prey")
                        .analyse()
                        .linear()
                        .orElseThrow()
                        .sentences())
                .contains("From this start, the state at step n is 7 · 1.9ⁿ · (1, 1) + 13 · 0.9ⁿ · (1, 0.230769).");
        LinearSystem cohorts = Models.lesson("cohorts").analyse().linear().orElseThrow();
        assertThat(Vectors.times(0.32180453 + 0.40162787 + 0.85740124, Vectors.array(cohorts.stableDistribution())))
                .containsExactly(new double[] {0.32180453, 0.40162787, 0.85740124}, within(1e-8));
        assertNear(
                cohorts.elasticities().stream()
                        .flatMap(List::stream)
                        .mapToDouble(Double::doubleValue)
                        .sum(),
                1);
        assertThat(cohorts.sentences().get(0)).contains("doubles every 195.6 steps");
    }

    private static double[] eigenvalues(String slug) {
        return Models.lesson(slug).analyse().equilibria().get(0).eigenvalues().stream()
                .mapToDouble(Equilibrium.Eigenvalue::re)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"0.1, 14.745", "0, 25", "0.5, 1000"})
    void theDoublingsAreFoundInAnyRange(double from, double to) {
        List<Bifurcation> points =
                Models.sweep(Models.lesson("salmon"), "r", from, to).bifurcations();
        assertThat(points.stream().limit(5).mapToDouble(Bifurcation::value).toArray())
                .containsExactly(new double[] {1, 7.389056099, 12.509241934, 14.244249269, 14.652681530}, within(1e-7));
        assertThat(points.stream().limit(6).map(Bifurcation::period)).containsExactly(1, 1, 2, 4, 8, 16);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            ricker # α # 10 # 13 # period-doubling 12.50924 (2)
            ricker # β # 0.0001 # 0.01 # ''
            logistic-map # r # 0.5 # 3.5 # transcritical 1 (1); period-doubling 3 (1); period-doubling 3.44949 (2)
            logistic-map # r # 3.82 # 3.845 # fold 3.828427 (3); period-doubling 3.841499 (3)
            constant-harvest # H # 0 # 0.5 # fold 0.25 (1)
            constant-harvest # K # 0.1 # 5 # fold 0.64 (1)
            proportional-harvest # E # 0 # 2 # transcritical 1 (1)
            cobweb # α # -2 # 2 # period-doubling −1 (1); transcritical 1 (1)
            competition # a21 # 0.1 # 1.5 # transcritical 0.8 (1)
            lotka-volterra # a # 0.1 # 2 # ''
            """)
    void bifurcationsHaveTheirKindAndPlace(String slug, String symbol, double from, double to, String expected) {
        Sweep sweep = Models.sweep(Models.lesson(slug), symbol, from, to);
        assertThat(Models.bifurcations(sweep)).isEqualTo(expected);
        assertThat(sweep.isComplete()).isTrue();
    }

    @Test
    void theRangeOfStabilityIsNamed() {
        assertThat(Models.sweep(Models.lesson("ricker"), "α", 0.1, 25).sentences())
                .contains("An equilibrium is stable for 1 < α < 7.389056.", "Zero is stable for 0.1 ≤ α < 1.");
    }

    @Test
    void aStepThatIsTooLargeIsWarnedOf() {
        Book book = Lessons.open("logistic-growth");
        assertThat(Models.at(book, "C20").analyse().warnings()).isEmpty();
        assertThat(Models.at(book.set("dt=2.2"), "C20").analyse().warnings().get(0))
                .contains("move away from 1");
        assertThat(Models.equilibria(Models.at(book.set("dt=2.2"), "C20"))).isEqualTo("0 unstable; 1 stable");
        assertThat(Models.at(Lessons.open("lotka-volterra"), "E20")
                        .analyse()
                        .warnings()
                        .get(0))
                .contains("spiral away");
        assertThat(Models.lesson("lotka-volterra").analyse().warnings()).isEmpty();
    }

    @Test
    void aRungeKuttaSheetIsTypesetAsItsRate() {
        assertThat(Jsoup.parse(Models.lesson("constant-harvest").equations().get(0))
                        .text()
                        .replace(" ", ""))
                .isEqualTo("dxdt=rx(1−xK)−H");
    }
}
