package filldown.dynamics;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.stat.StatUtils;

/**
 * What the run from the sheet's own start comes to.
 *
 * @param period in steps for a map, and in time for a flow; NaN where it does not repeat
 * @param lyapunov the largest Lyapunov exponent, for each step or unit of time; not finite where there is none to give
 * @param state where it comes to rest, or a point of its cycle; otherwise empty
 * @param reason the verdict in sentences
 */
public record LongRun(Kind kind, double period, double lyapunov, List<Double> state, String reason) {
    public enum Kind {
        EQUILIBRIUM,
        CYCLE,
        QUASIPERIODIC,
        CHAOS,
        UNBOUNDED,
        UNDECIDED;

        @Override
        public String toString() {
            return Words.of(this);
        }
    }

    static LongRun rest(double[] state, double lyapunov, String more) {
        return new LongRun(
                Kind.EQUILIBRIUM,
                1,
                lyapunov,
                Vectors.list(state),
                "The run settles at " + Words.state(state) + "." + more);
    }

    static LongRun unbounded(double lyapunov) {
        return without(Kind.UNBOUNDED, lyapunov, "The run grows in size without bound.");
    }

    static LongRun undecided(double lyapunov, String why) {
        return without(Kind.UNDECIDED, lyapunov, "The long run is undecided: " + why + ".");
    }

    /**
     * Judges a bounded run that never repeated.
     *
     * @param exponents estimates from equal stretches of the run
     * @param negligible an exponent below this is not told from 0
     * @param steady whether the run's extent has stopped changing
     */
    static LongRun irregular(double[] exponents, double negligible, boolean steady, String length) {
        double mean = StatUtils.mean(exponents);
        double error = Math.sqrt(StatUtils.variance(exponents) / exponents.length);
        if (mean > Math.max(negligible, 4 * error)
                && Arrays.stream(exponents).filter(part -> part > 0).count() >= exponents.length - 1) {
            return without(
                    Kind.CHAOS,
                    mean,
                    "The run is chaotic: over " + length
                            + " it stays bounded and never repeats, and nearby starts part.");
        } else if (Math.abs(mean) < negligible / 2 && steady) {
            return without(
                    Kind.QUASIPERIODIC,
                    mean,
                    "The run is quasi-periodic: over " + length
                            + " it keeps circling without repeating, and nearby starts stay near.");
        }
        return undecided(mean, "after " + length + " it has neither settled nor shown chaos");
    }

    private static LongRun without(Kind kind, double lyapunov, String reason) {
        return new LongRun(kind, Double.NaN, lyapunov, List.of(), reason);
    }
}
