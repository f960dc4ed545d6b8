package filldown.dynamics;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Iterates a map from the sheet's start, in windows that double, until it can say what the run comes to. */
final class MapRun {
    private static final int FIRST_WINDOW = 256;
    private static final int MOST_STEPS = 1 << 18;
    private static final long BUDGET = 12_000_000;
    private static final int LONGEST_PERIOD = 512;
    private static final int STRETCHES = 8;
    private static final double HUGE = 1e100;

    private final Law law;
    private final Law exact;
    private final boolean rounds;
    private final Trend trend;
    private final double[] state;
    private final double[] displacement;
    private int steps;
    private double largest;

    /** @param exact the rule with any rounding, which is otherwise {@code law} itself */
    MapRun(Law law, Law exact, double[] start, List<Equilibrium> equilibria) {
        this.law = law;
        this.exact = exact;
        this.rounds = law != exact;
        this.trend = new Trend(law, equilibria);
        this.state = start.clone();
        this.displacement = law.someDisplacement();
    }

    LongRun outcome() {
        if (exact.imbalance(state) <= RootScan.NOISE) {
            return describe(new Orbit(state, 1));
        }
        double[] exponents = {};
        int budget = Math.max(32 * FIRST_WINDOW, Math.min(MOST_STEPS, law.affordable(BUDGET)));
        for (int window = FIRST_WINDOW; steps + window <= budget; window *= 2) {
            trend.openWindow();
            int length = window / STRETCHES;
            exponents = Vectors.of(STRETCHES, stretch -> advance(length));
            if (largest > HUGE) {
                return LongRun.unbounded(
                        law.isAffine
                                ? new Orbit(new double[law.size], 1)
                                        .spectrum(law)
                                        .exponent()
                                : Double.NaN);
            } else if (!Vectors.isFinite(state)) {
                return LongRun.undecided(Double.NaN, "at step " + steps + " the formula has no value");
            }
            Optional<Orbit> orbit = attractor(
                    exact,
                    state,
                    rounds ? 4 * LONGEST_PERIOD : Math.min(window / 2, LONGEST_PERIOD),
                    rounds || window == FIRST_WINDOW,
                    !rounds);
            if (orbit.isPresent()) {
                return describe(orbit.get());
            }
        }
        double[] last = exponents;
        String length = String.format(Locale.US, "%,d steps", steps);
        return trend.outcome(state, Double.NaN)
                .orElseGet(() -> rounds
                        ? LongRun.undecided(Double.NaN, "the rounded run has not repeated in " + length)
                        : LongRun.irregular(last, 1e-3, trend.isSteady(), length));
    }

    /** Gives the mean growth of the logarithm of a displacement. */
    private double advance(int length) {
        double sum = 0;
        for (int step = 0; step < length && largest <= HUGE && Vectors.isFinite(state); step++) {
            double growth = exact.stretch(state, displacement);
            sum += growth > 0 && Double.isFinite(growth) ? Math.log(growth) : 0;
            trend.see(state);
            double size = Vectors.largest(state);
            largest = size > largest ? size : largest;
            steps++;
        }
        return sum / length;
    }

    /**
     * The equilibrium or cycle that a state has reached or is closing in on.
     *
     * @param mayRepel whether an exact repeat counts although it is unstable
     * @param smooth whether the rule has slopes to find a cycle with before it is reached
     */
    static Optional<Orbit> attractor(Law law, double[] state, int longestPeriod, boolean mayRepel, boolean smooth) {
        double[] moved = state.clone();
        int tried = 0;
        for (int period = 1; period <= longestPeriod; period++) {
            law.step(moved);
            double gap = Vectors.distance(state, moved, law.scale);
            Orbit here = new Orbit(state.clone(), period);
            Optional<Orbit> found = smooth && gap < 1e-4 && tried++ < 3 ? polished(law, here) : Optional.empty();
            if (found.isPresent()) {
                return found;
            } else if (gap < 1e-13
                    && (mayRepel && Vectors.distance(state, moved, state) < 1e-13
                            || smooth && here.spectrum(law).margin() < 1e-7)) {
                return Optional.of(here.repeatsSooner(law, 1e-9) ? new Orbit(state.clone(), 1) : here);
            }
        }
        return Optional.empty();
    }

    /** A slowly damped swing looks like a cycle of 2, so the shortest period that attracts the run is the one. */
    private static Optional<Orbit> polished(Law law, Orbit seen) {
        return IntStream.rangeClosed(1, seen.period())
                .filter(period -> seen.period() % period == 0)
                .mapToObj(period -> Orbit.near(law, seen.state(), period))
                .flatMap(Optional::stream)
                .filter(orbit -> {
                    double gap = Vectors.distance(orbit.state(), seen.state(), law.scale);
                    double later = Vectors.distance(orbit.state(), seen.after(law, 16 * seen.period()), law.scale);
                    return gap < 1e-3
                            && (later < gap || later < 1e-11)
                            && !orbit.repeatsSooner(law, 1e-7)
                            && orbit.spectrum(law).stability() == Stability.STABLE;
                })
                .findFirst();
    }

    private LongRun describe(Orbit orbit) {
        Spectrum spectrum = orbit.spectrum(law);
        double lyapunov = rounds ? Double.NaN : spectrum.exponent() / orbit.period();
        String more = rounds || !(spectrum.margin() > 1e-7)
                ? ""
                : " It is there exactly, but the least disturbance would grow.";
        if (orbit.period() == 1) {
            return LongRun.rest(
                    Vectors.of(
                            law.size,
                            index -> Math.abs(orbit.state()[index]) < 1e-12 * law.scale[index]
                                    ? 0
                                    : orbit.state()[index]),
                    lyapunov,
                    more);
        }
        DoubleSummaryStatistics first = IntStream.range(0, orbit.period())
                .mapToDouble(step -> orbit.after(exact, step)[0])
                .summaryStatistics();
        return new LongRun(
                LongRun.Kind.CYCLE,
                orbit.period(),
                lyapunov,
                Vectors.list(orbit.state()),
                "The run ends in a cycle of " + orbit.period() + " steps, "
                        + (law.size > 1 ? "with its first variable " : "") + "between " + Words.number(first.getMin())
                        + " and " + Words.number(first.getMax()) + "." + more);
    }
}
