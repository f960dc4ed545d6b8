package filldown.dynamics;

import static filldown.lesson.Lessons.assertNear;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import filldown.calc.Values;
import filldown.lesson.CohortSheet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Models that no lesson has, against algebra or published constants. */
class OtherModelsTest {
    private static final String LORENZ =
            "dx/dt = 10 (y - x); dy/dt = x (r - z) - y; dz/dt = x y - 8 z/3; r = 28; x0 = 1; y0 = 1; z0 = 1; dt = 0.01";
    private static final String HENON = "x(n+1) = 1 - a x^2 + y; y(n+1) = 0.3 x; a = 1.4; x0 = 0; y0 = 0";

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            x(n+1) = 4 x^2/(3 + x^2); x0 = 2 # 0 stable; 1 unstable; 3 stable # 3
            x(n+1) = x + 1/x; x0 = 1 # '' # unbounded
            x(n+1) = x^2 + 0.25; x0 = 0 # 0.5 semi-stable # 0.5
            x(n+1) = x^2 + 0.249999; x0 = 0 # 0.499 stable; 0.501 unstable # 0.499
            x(n+1) = x^2 - 1; x0 = 0.1 # −0.618034 unstable; 1.61803 unstable # cycle 2
            x(n+1) = cos(x); x0 = 1 # 0.739085 stable # 0.739085
            x(n+1) = (x + 2/x)/2; x0 = 1 # −1.41421 stable; 1.41421 stable # 1.41421
            x(n+1) = x + x (1 - (x/9)^0.5); x0 = 1 # 0 unstable; 9 stable # 9
            x(n+1) = x exp(0.5 ln(80/x)); x0 = 1 # 80 stable # 80
            x(n+1) = 1.5 min(x, 1 - x); x0 = 0.2 # 0 unstable; 0.6 unstable # chaos
            x(n+1) = max(0, x + x (1 - x) - 0.16); x0 = 0.1 # 0 stable; 0.2 unstable; 0.8 stable # 0
            x(n+1) = x + 1e-8 x (1 - x/1000); x0 = 1 # 0 unstable; 1000 stable # undecided
            x(n+1) = ln(x); x0 = 3 # '' # undecided
            x(n+1) = round(0.97 x); x0 = 150 # 0 stable # 16
            x(n+1) = 1.9 x(n) (1 - x(n-1)); x0 = 0.1; x1 = 0.1 # (0, 0) saddle; (0.473684, 0.473684) stable # (0.473684, 0.473684)
            x(n+1) = 2.1 x(n) (1 - x(n-1)); x0 = 0.1; x1 = 0.1 # (0, 0) saddle; (0.52381, 0.52381) unstable # quasiperiodic
            x(n+1) = (1 + x(n))/x(n-1); x0 = 1; x1 = 2 # (−0.618034, −0.618034) borderline; (1.61803, 1.61803) borderline # cycle 5
            x(n+1) = 0.6 x - 0.8 y; y(n+1) = 0.8 x + 0.6 y; x0 = 1; y0 = 0 # (0, 0) borderline # quasiperiodic
            dx/dt = x (x - 1e-6) (1e9 - x)/1e18; x0 = 5 # 0 stable; 1E-06 unstable; 1000000000 stable # 1000000000
            dx/dt = -(x - 3)^2 (x - 7); x0 = 1 # 3 semi-stable; 7 stable # 3
            dx/dt = -x^3; x0 = 1 # 0 borderline # 0
            dx/dt = x exp(-x); x0 = 1 # 0 unstable # unbounded
            dx/dt = y; dy/dt = (1 - x^2) y - x; x0 = 0.1; y0 = 0 # (0, 0) unstable # cycle 6.6633
            dx/dt = y; dy/dt = -0.02 y - x; x0 = 1; y0 = 0 # (0, 0) stable # (0, 0)
            dx/dt = x - y; dy/dt = x + y; x0 = 1; y0 = 0 # (0, 0) unstable # unbounded
            dx/dt = 1 - 2.5 x + x^2 y; dy/dt = 1.5 x - x^2 y; x0 = 2; y0 = 2 # (1, 1.5) stable # (1, 1.5)
            """)
    void equilibriaAndTheLongRunFollowFromAlgebra(String equations, String equilibria, String longRun) {
        Model model = Models.typed(equations);
        assertThat(Models.equilibria(model) + " → " + Models.longRun(model)).isEqualTo(equilibria + " → " + longRun);
    }

    @Test
    void henonAndLorenzAreChaoticWithTheirPublishedExponents() {
        assertThat(Models.equilibria(Models.typed(HENON)))
                .isEqualTo("(−1.13135, −0.339406) saddle; (0.631354, 0.189406) saddle");
        assertThat(Models.typed(HENON).analyse().longRun().lyapunov()).isCloseTo(0.4192, within(0.005));
        assertThat(Models.equilibria(Models.typed(LORENZ)))
                .isEqualTo("(−8.48528, −8.48528, 27) saddle; (0, 0, 0) saddle; (8.48528, 8.48528, 27) saddle");
        LongRun lorenz = Models.typed(LORENZ).analyse().longRun();
        assertThat(lorenz.kind()).isEqualTo(LongRun.Kind.CHAOS);
        assertThat(lorenz.lyapunov()).isCloseTo(0.906, within(0.05));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                HENON + " # a # -0.3 # 1 # fold −0.1225 (1); period-doubling 0.3675 (1); period-doubling 0.9125 (2)",
                LORENZ + " # r # 0 # 30 # pitchfork 1 (1); hopf 24.73684 (1)",
                "x(n+1) = r x(n) (1 - x(n-1)); r = 1.5; x0 = 0.1; x1 = 0.1 # r # 0.5 # 2.1 # transcritical 1 (1); neimark-sacker 2 (1)",
                "x(n+1) = r x - x^3; r = 0.5; x0 = 0.1 # r # 0 # 2.1 # pitchfork 1 (1); period-doubling 2 (1)",
                "x(n+1) = x^2 + c; c = 0; x0 = 0.1 # c # -1.3 # 1 # period-doubling −1.25 (2); period-doubling −0.75 (1); fold 0.25 (1)",
                "x(n+1) = x exp(r (1 - x/100)); r = 2 g; g = 0.5; x0 = 5 # g # 0.1 # 1.1 # period-doubling 1 (1)",
                "dx/dt = h + x - x^3; h = 0; x0 = 0.5 # h # -1 # 1 # fold −0.3849002 (1); fold 0.3849002 (1)",
                "dx/dt = 1 - (b + 1) x + x^2 y; dy/dt = b x - x^2 y; b = 1; x0 = 2; y0 = 2 # b # 0.5 # 4 # hopf 2 (1)",
                "dx/dt = x (1 - x/K) - x y/(1 + x); dy/dt = x y/(1 + x) - 0.5 y; K = 2; x0 = 1; y0 = 1 # K # 0.5 # 5 # transcritical 1 (1); hopf 3 (1)"
            })
    void everyKindOfBifurcationIsToldApart(String equations, String symbol, double from, double to, String expected) {
        assertThat(Models.bifurcations(Models.sweep(Models.typed(equations), symbol, from, to)))
                .isEqualTo(expected);
    }

    @Test
    void twentyClassesThatBreedOnceHaveTheTwentiethRootAsGrowthRate() {
        String matrix = IntStream.range(0, 20)
                .mapToObj(row -> IntStream.range(0, 20)
                        .mapToObj(column -> column != (row + 19) % 20 ? "0" : row == 0 ? "1000" : "0.9")
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining("\n"));
        Model model =
                Model.main(Values.of(CohortSheet.of(matrix, "5 ".repeat(20)))).orElseThrow();
        LinearSystem linear = model.analyse().linear().orElseThrow();
        assertNear(linear.growthRate(), Math.pow(1000 * Math.pow(0.9, 19), 0.05));
        assertNear(
                linear.stableDistribution().get(1) / linear.stableDistribution().get(0), 0.9 / linear.growthRate());
        assertThat(linear.sentences()).anyMatch(line -> line.contains("need not approach"));
    }
}
